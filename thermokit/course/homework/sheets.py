"""A student's sheet as HTML. In print each problem starts a page, and the page count is known.

Chromium adds no blank page for `break-before: right`. To keep each student on their own paper,
the pages are counted here, from a generous estimate of each problem's height.
"""

import math
import re
from base64 import b64encode
from dataclasses import dataclass
from functools import cache
from html import escape
from itertools import starmap
from pathlib import Path
from textwrap import wrap

from thermokit.course.homework.exercises import Exercise, Variant
from thermokit.course.homework.file_names import stem_of
from thermokit.course.homework.our_words import in_our_words
from thermokit.course.homework.points import points_in_words
from thermokit.course.homework.roster import Student
from thermokit.course.pages import markdown
from thermokit.course.trees import tree_of
from thermokit.language.catalogues import script_in_language
from thermokit.language.current import cached_words
from thermokit.language.sentences import tr, tr_as
from thermokit.problems.givens import Given
from thermokit.problems.question import Answer
from thermokit.text.markup import table
from thermokit.text.rich import Rich, listed, rich, symbol, tr_rich
from thermokit.text.tables import given_text
from thermokit.units.display import unit_text

Rows = list[list[Rich]]

_AS_TYPED = 'maxlength="200" autocomplete="off" autocapitalize="off" spellcheck="false"'

# Heights in mm, inside margins of 10 mm.
_LETTER_PAGE, _A4_PAGE = 259, 277
_LINE, _DATA_LINE, _ANSWER_ROW, _GAP = 4.2, 4.2, 6.9, 2.2
_TITLE, _HEADING, _CREDIT, _TABLE_HEAD = 15, 10, 9, 8
_SMALLEST_PICTURE, _LARGEST_PICTURE = 50, 100
_SPARE = 6  # for the margins of a picture, and for other fonts

STYLE = """
.sheet h2 small { float: right; margin-left: 1em; font: 0.7em/2 system-ui, sans-serif; }
.sheet .pictures, .sheet .tables { display: flex; gap: 0 1.5em; align-items: flex-start; }
.sheet .pictures img { min-width: 0; object-fit: contain; object-position: left top; }
.sheet .tables > * { flex: 0 1 50%; min-width: 0; }
.sheet .tables table { width: 100%; }
.sheet .tables th, .sheet .tables td { padding-inline: 0.3em; }
.sheet .tables td:first-child { white-space: normal; }
.sheet .tables tbody tr { background: none; border-bottom: 1px solid #ddd; }
.sheet .data td:last-child { width: 31%; }
.sheet .answers td:last-child { width: 47%; white-space: nowrap; }
.sheet input { font: inherit; color: inherit; background: none; border-radius: 0; }
.box { vertical-align: middle; width: 22mm; height: 5.4mm; margin: 0.3mm 0; padding: 0;
       border: 1px solid #444; }
.sheet [name=student] { width: 18em; max-width: 100%; border: 0; border-bottom: 1px solid #444; }
.to-print input { pointer-events: none; }
.to-print .how { display: none; }
.hand-in, .how { margin: 1em 0; padding: 0.8em 1em; background: #f0f4f8; }
.hand-in button { font: inherit; padding: 0.6em 1.2em; }
.spare { display: none; }
@page { margin: 10mm; }
@media screen {
  .sheet .box { width: 6.5em; height: 2em; padding: 0 0.3em; font-size: 16px; }
  .sheet label { display: inline-block; padding: 0.5em 0.8em 0.5em 0; }
  .sheet p, .sheet h1 { overflow-wrap: anywhere; }
}
@media screen and (max-width: 45em) {
  .sheet .pictures, .sheet .tables { display: block; }
  .sheet .answers td:last-child { white-space: normal; }
  .sheet .tables > div + div thead { display: none; }
  .sheet .tables table { margin: 0; }
  .sheet .answers { margin-top: 1.5em; }
  .sheet h1 { font-size: 1.5em; }
  .sheet h2 small { display: none; }
}
@media print {
  .hand-in, .how { display: none; }
  .sheet label input { margin: 0 1mm 0 0; vertical-align: middle; }
  .sheet label { margin-right: 3mm; }
  .sheet { font-size: 9pt; line-height: 1.3; }
  .sheet + .sheet { break-before: right; }
  .sheet article { min-height: var(--least); break-inside: auto; }
  .sheet article + article, .spare { display: block; break-before: page; }
  .sheet h1 { font-size: 1.4em; margin: 0; }
  .sheet h2 { font-size: 1.25em; margin: 0; padding-top: 0.3em; }
  .sheet p, .sheet .tables table, .sheet img { margin: 2mm 0; }
  .sheet img { max-height: 100mm; }
  .sheet .pictures img { max-height: var(--picture); }
  .sheet .tables table { font-size: 8.5pt !important; break-inside: auto; }
  .sheet .answers { break-inside: avoid; }
  .sheet th, .sheet td { padding-block: 0; }
  .sheet sub, .sheet sup { line-height: 0; }
  .sheet footer { margin-top: 2mm; font-size: 7pt; }
}
"""


@dataclass(frozen=True)
class Sheet:
    """What one student gets. `number` counts from 1."""

    number: int
    student: Student
    variants: list[Variant]

    @property
    def file_name(self) -> str:
        return f"sheets/sheet-{stem_of(self.number, self.student.name)}.html"

    @property
    def label(self) -> str:
        """HTML that tells whose a loose page is."""
        name = f", <bdi>{escape(self.student.name)}</bdi>" if any(self.student) else ""
        return escape(tr("Sheet {number}", number=self.number)) + name


@cached_words
def script() -> str:
    return script_in_language(Path(__file__).with_name("sheet.js"))


def sheet_html(title: str, sheet: Sheet) -> tuple[str, str]:
    """The sheet to type in, and the same with an even number of pages, to print on both sides."""
    name, identity = escape(sheet.student.name), escape(sheet.student.id or sheet.student.email)
    top = _top(title, sheet.number, name, identity)
    credits = dict.fromkeys(filter(None, (variant.section.credit for variant in sheet.variants)))
    articles, total = [], 0
    for number, variant in enumerate(sheet.variants, 1):
        is_first, is_last = number == 1, number == len(sheet.variants)
        around = _HEADING + _CREDIT * is_last
        around += (_TITLE + 7 * (len(title) // 55 + len(name + identity) // 70)) * is_first
        body, pages, picture = _laid_out(variant.exercise, variant, around)
        total += pages
        articles.append(
            f'<article data-problem="{escape(variant.section.id)}" '
            f'data-code="{variant.drawn.code}" '
            f'style="--picture:{picture:.0f}mm;--least:{(pages - 1) * _A4_PAGE + 5}mm">'
            f"{top * is_first}<h2><small>{sheet.label}</small>{number}. "
            f"{escape(variant.section.title)}{worth(variant)}</h2>\n{body}"
            f"{''.join(f'<footer>{credit}</footer>' for credit in credits) * is_last}</article>\n"
        )
    start = f'<section class="sheet">\n{"".join(articles)}'
    room = tr_rich("{sheet}: space for your working.", sheet=Rich(sheet.label, str(sheet.number)))
    spare = f'<p class="spare">{room.html}</p>' * (total % 2)
    return f"{start}{_hand_in(title, sheet)}</section>\n", f"{start}{spare}</section>\n"


def _top(title: str, number: int, name: str, identity: str) -> str:
    """`name` and `identity` are HTML."""
    box = f'<input name="student" aria-label="{escape(tr("Your name"))}" maxlength="200" required>'
    who = f"<b><bdi>{name}</bdi></b> &emsp; {identity}" if name else box
    how = tr(
        "Type your answers with four digits, and save them with the button at the end. A number "
        "alone has the unit beside its box. You may type another unit, and a decimal point or "
        "comma. Write no mark between thousands."
    )
    return (
        f"<h1>{escape(title)}</h1>\n<p>{escape(tr('Sheet {number}', number=number))} &emsp; "
        f'{escape(tr("Name:"))} {who}</p>\n<p class="how">{escape(how)}</p>'
    )


def worth(variant: Variant) -> str:
    """What follows a problem's title where the sheets show points."""
    points = variant.exercise.set.points
    total = sum(points.get(result.name, 1) for result in variant.asked)
    return f" ({points_in_words(total)})" * bool(points)


def _hand_in(title: str, sheet: Sheet) -> str:
    """sheet.js replaces its last sentence."""
    name, identity, email = sheet.student
    facts = {"title": title, "sheet": sheet.number, "student": name, "student-id": identity}
    facts |= {"email": email, "file": f"answers-{stem_of(sheet.number, name)}.json"}
    data = "".join(f' data-{key}="{escape(str(value))}"' for key, value in facts.items())
    status = tr("This viewer cannot keep or save answers. Open the file in a browser.")
    return (
        f'<div class="hand-in"{data}><button disabled>{escape(tr("Save my answers"))}</button>'
        f'<p role="status">{escape(status)}</p></div>'
    )


@cache
def _statement(source: str) -> str:
    """Neighbouring remarks in italics share one paragraph, which saves a line."""
    return markdown(re.sub(r"(?<=[^*\s])\*\n\n\*(?=[^*\s])", "* *", source))


def _laid_out(exercise: Exercise, variant: Variant, around: float) -> tuple[str, int, float]:
    """A problem's HTML, its number of pages, and the greatest height of its pictures in mm.

    around  the height of the headings and the credit on its pages
    """
    statement = in_our_words(variant.section, _statement(variant.section.statement))
    data = [
        [_labelled(name, given), rich(given_text(given, variant.data.get(name, given.value)))]
        for name, given in variant.marker.work.givens.items()
    ]
    answers, pictures = _halves(_answer_rows(variant)), exercise.pictures
    boxes = _tables_height(answers, 26, _ANSWER_ROW)
    room = _LETTER_PAGE - around - _prose_height(statement) - boxes
    below = _tables_height(_halves(data), 38, _DATA_LINE)
    beside = _tables_height([data], 38, _DATA_LINE)
    head = [tr("Given"), tr("Value")]
    is_tall = len(pictures) == 1 and pictures[0].height > 0.8 * pictures[0].width
    if is_tall and room - below < _LARGEST_PICTURE and room >= max(beside, _SMALLEST_PICTURE):
        middle = _tables("data", head, [data], first=_pictures(exercise))
        pages, picture = 1, room - _SPARE
    else:
        middle = _pictures(exercise) + _tables("data", head, _halves(data))
        pages, picture = 1, room - below - _SPARE
        if picture < _SMALLEST_PICTURE * bool(pictures):
            # The answer boxes move to the next page together, which can leave a gap.
            lacking = _LARGEST_PICTURE * bool(pictures) + boxes - picture
            pages, picture = 1 + math.ceil(lacking / _LETTER_PAGE), _LARGEST_PICTURE
    html = (
        statement
        + middle
        + _tables("answers", [tr_as("column", "Find"), tr("Your answer")], answers)
    )
    return html, pages, min(picture, _LARGEST_PICTURE)


def _labelled(name: str, quantity: Given | Answer) -> Rich:
    return listed(", ", [quantity.label, symbol(quantity.symbol or name, quantity.unit)])


def _pictures(exercise: Exercise) -> str:
    """Held in the page itself, so that a sheet can be sent on as one file."""
    images = (
        p.html(f"data:image/png;base64,{b64encode(p.png).decode()}") for p in exercise.pictures
    )
    return f'<div class="pictures">{"".join(images)}</div>\n'


def _answer_rows(variant: Variant) -> Rows:
    rows, points = [], variant.exercise.set.points
    for result in variant.asked:
        answer, name = result.answer, escape(f"{variant.section.id} {result.name}")
        if result.yes is None:
            label = _labelled(result.name, answer)
            box = (
                f'<input class="box" name="{name}" aria-label="{escape(answer.label)}" {_AS_TYPED}>'
            )
            field = Rich(f"{box} ") + unit_text(answer.unit)
        else:
            label = rich(answer.label)
            radio = f'<label><input type="radio" name="{name}" value="{{}}">{{}}</label>'
            choices = {"yes": tr("yes"), "no": tr("no")}
            field = Rich("".join(radio.format(key, escape(word)) for key, word in choices.items()))
        rows.append(
            [label + f" ({points_in_words(points.get(result.name, 1))})" * bool(points), field]
        )
    return rows


def _halves(rows: Rows) -> list[Rows]:
    middle = math.ceil(len(rows) / 2)
    return [half for half in (rows[:middle], rows[middle:]) if half]


def _tables(kind: str, head: list[str], parts: list[Rows], first: str = "") -> str:
    """A table for each part, side by side, after the HTML `first`."""
    cells = ([[cell.html for cell in row] for row in rows] for rows in parts)
    tables = "".join(f"<div>{table([*map(escape, head)], 'll', rows)}</div>" for rows in cells)
    return f'<div class="tables {kind}">{first}{tables}</div>'


def _lines(words: str, letters_per_line: int) -> int:
    return len(wrap(words.replace("_", ""), letters_per_line)) or 1


def _tables_height(parts: list[Rows], letters_per_label: int, least_row: float) -> float:
    """An estimate of the tables' height in mm, not less than the printed height."""

    def height(label: Rich, value: Rich) -> float:
        return max(
            least_row,
            _DATA_LINE * max(_lines(label.plain, letters_per_label), _lines(value.plain, 15)),
        )

    return _TABLE_HEAD + max((sum(starmap(height, rows)) for rows in parts), default=0)


@cache
def _prose_height(html: str) -> float:
    """An estimate of the text's height in mm, not less than the printed height."""
    tree = tree_of(html)
    blocks = [block.get_text() for block in tree.select("p, li, tr, pre, br, h1, h2, h3, h4")]
    tall = 12 * len(tree.select("[display=block]")) + _LARGEST_PICTURE * len(tree.select("img"))
    return tall + sum(_lines(block, 103) * _LINE + _GAP for block in blocks)
