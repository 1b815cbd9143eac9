"""The variants as Cloze questions in Moodle XML, with a category for each problem."""

import json
import re
from base64 import b64encode
from collections.abc import Iterator
from functools import cache
from html import escape
from math import gcd
from typing import IO

from thermokit.course.homework.exercises import Exercise, Variant
from thermokit.course.homework.our_words import in_our_words, takes_commas
from thermokit.course.pages import markdown_renderer
from thermokit.course.trees import html_of, tree_of
from thermokit.errors import ThermoError
from thermokit.language.sentences import latex_with_commas, tr, tr_as
from thermokit.text.markup import notice, table, text
from thermokit.text.rich import symbol
from thermokit.text.tables import givens_table, results_table
from thermokit.text.working import working_html
from thermokit.units.display import unit_text
from thermokit.units.si import si_factor

START = '<?xml version="1.0" encoding="UTF-8"?>\n<!-- Written by thermokit -->\n<quiz>\n'
_END = "</quiz>\n"
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Category:
    """The questions of one problem. They wait in the open file `spool`, one on each line."""

    def __init__(self, title: str, exercise: Exercise, spool: IO[str]) -> None:
        self._exercise, self._spool = exercise, spool
        section = exercise.section
        path = "/".join(map(_category_name, (title, f"{section.id} {section.title}")))
        self.opening = (
            f'<question type="category"><category>{_text(f"$course$/top/{path}")}</category>'
            "</question>\n"
        )

    def add(self, variant: Variant, number: int) -> None:
        print(json.dumps(self._question(variant, number)), file=self._spool)

    def questions(self) -> Iterator[str]:
        self._spool.seek(0)
        return map(json.loads, self._spool)

    def _question(self, variant: Variant, number: int) -> str:
        section = variant.section
        pictures = {f"schematic-{n}.png": p for n, p in enumerate(self._exercise.pictures, 1)}
        images = "".join(f"<p>{p.html(f'@@PLUGINFILE@@/{n}')}</p>" for n, p in pictures.items())
        files = "".join(
            f'<file name="{name}" path="/" encoding="base64">{b64encode(p.png).decode()}</file>'
            for name, p in pictures.items()
        )
        rows: list[list[str]] = []
        for result, field in zip(variant.asked, _fields(variant), strict=True):
            answer = result.answer
            letter = symbol(answer.symbol or result.name, answer.unit).html * (result.yes is None)
            label, unit = text(answer.label), text(unit_text(answer.unit))
            rows.append([_inert(label), _inert(letter), field, _inert(unit)])
        data = givens_table(variant.marker.work.givens, variant.data)
        credit = f"<p><small>{section.credit}</small></p>" if section.credit else ""
        head = [text(tr_as("column", "Find")), "", text(tr("Your answer")), ""]
        answers = table(head, "llll", rows, ' cellpadding="4"')
        # Moodle reads a point alike in every language. In English it reads 35,3 as 353.
        # Translators: Moodle needs the point, whichever mark your language has.
        how = tr(
            "Type each number without its unit. Use a decimal point, not a comma, and no thousands "
            "separator."
        )
        statement = _statement(section.statement, takes_commas(section))
        body = (
            f"<h4>{_inert(text(section.title))}</h4>"
            f"{_without_fields(_padded(in_our_words(section, statement)))}"
            f"{_without_fields(images)}{_inert(_padded(data))}<p>{text(how)}</p>"
            f"{answers}{credit}"
        )
        warnings = "".join(notice("caution", warning) for warning in variant.solution.warnings)
        feedback = results_table(variant.asked) + in_our_words(section, warnings)
        feedback = _inert(_padded(feedback + working_html(variant.marker.work, "")))
        name = tr("{problem}, variant {number:03}", problem=section.id, number=number)
        return (
            f'<question type="cloze"><name>{_text(name)}</name>\n'
            f'<questiontext format="html">{_text(body)}{files}</questiontext>\n'
            f'<generalfeedback format="html">{_text(feedback)}</generalfeedback>\n'
            "<penalty>0.3333333</penalty><hidden>0</hidden></question>\n"
        )


def moodle_files(categories: list[Category], limit: float) -> Iterator[tuple[str, bytes]]:
    """The names and contents of files of at most `limit` MB, which can be imported in any order."""
    room = limit * 1e6 - len(_END)
    content, number = bytearray(START.encode()), 1
    for category in categories:
        opening = pending = category.opening.encode()
        for question in (question.encode() for question in category.questions()):
            if (needed := len(START) + len(opening) + len(question)) > room:
                raise ThermoError(
                    f"One Moodle question takes {needed / 1e6:.2g} MB. Raise --upload-limit."
                )
            if len(content) + len(pending) + len(question) > room:
                yield _file_name(number), bytes(content) + _END.encode()
                content, number, pending = bytearray(START.encode()), number + 1, opening
            content += pending + question
            pending = b""
    yield _file_name(number), bytes(content) + _END.encode()


def _file_name(number: int) -> str:
    return "moodle.xml" if number == 1 else f"moodle-{number}.xml"


def _fields(variant: Variant) -> Iterator[str]:
    """A field for each asked answer. It holds no label or unit, so nothing in it needs escaping."""
    marker, points = variant.marker, variant.exercise.set.points
    hundredths = [round(100 * points.get(result.name, 1)) for result in variant.asked]
    for result, worth in zip(variant.asked, hundredths, strict=True):
        weight = worth // (gcd(100, *hundredths))  # it must be a whole number
        if result.ours is None:
            yes, no = tr("Yes"), tr("No")
            yield f"{{{weight}:MULTICHOICE:{f'={yes}~{no}' if result.yes else f'{yes}~={no}'}}}"
            continue
        step, factor = marker.work[result.name], si_factor(result.answer.unit)
        right = [
            (result.ours + (centre - step.number) / factor, margin / factor)
            for centre, margin in marker.accepted(step)
        ]
        numbers = (f"={round(value, 11):z.8g}:{round(margin, 11):.6g}" for value, margin in right)
        yield f"{{{weight}:NUMERICAL:{'~'.join(numbers)}}}"


@cache
def _statement(statement: str, decimal_comma: bool) -> str:
    def formula(latex: str, options: dict[str, bool]) -> str:
        latex = escape(latex_with_commas(latex) if decimal_comma else latex)
        return rf"\[{latex}\]" if options["display_mode"] else rf"\({latex}\)"

    return markdown_renderer(formula).render(statement)


def _without_fields(html: str) -> str:
    """Moodle reads "{1:" as the start of a field, and "{#1}" as the place of one."""
    return re.sub(r"\{(?=\d*:|#)", "&#123;", html)


def _inert(html: str) -> str:
    """HTML in which Moodle finds neither a field nor a formula."""
    return re.sub(r"\\(?=[(\[])", r"<span>\\</span>", _without_fields(html))


def _padded(html: str) -> str:
    """A question has no style sheet of ours, so its tables carry their own spacing."""
    tree = tree_of(html)
    for each in tree.find_all("table"):
        each["cellpadding"] = "4"
    return html_of(tree)


def _category_name(name: str) -> str:
    """Moodle drops tags from a name, reads "//" as a slash, and trims the spaces at its ends."""
    name = " ".join(name.split())[:200].translate(str.maketrans("<>", "‹›")).replace("/", "//")
    return re.sub("^/", " /", re.sub("/$", "/ ", name))


def _text(content: str) -> str:
    content = _NOT_IN_XML.sub("", content).replace("]]>", "]]]]><![CDATA[>")
    return f"<text><![CDATA[{content}]]></text>"
