"""The body of one problem's page, with the places that a live page fills."""

from dataclasses import replace
from html import escape
from itertools import groupby

from thermokit.course.chapters import Cell, Section, anchor
from thermokit.course.site.cells import CellWriter, code_html
from thermokit.course.site.contents import Contents
from thermokit.course.site.plans import widget_names
from thermokit.course.trees import html_of, tree_of
from thermokit.text.markup import COMPARISON

_TITLES = {
    "practice": "Practice",
    "reasoning": "Reasoning",
    "working": "Working",
    "results": "Answers",
    "explorer": "Explorer",
    "meaning": "What it means",
}
_IN_THE_BAR = {"statement": "Problem"} | _TITLES | {"meaning": "Meaning"}
_SHOWN_UNDER = {"schematic": "statement", "solution": "reasoning"}
_PRACTICE_WAITS = '<p class="waiting">Practice appears here when Python has started.</p>'
_SLIDERS_WAIT = '<p class="waiting">The sliders appear here when Python has started.</p>'
_COVER = (
    '<p class="cover">The solution is hidden while you practise. '
    "<button>Show the solution</button></p>"
)
_CHANGED = '<p class="changed-note">The data on this page differ from the original ones.</p>'
_FIXED = '<p class="fixed-note">This part is for the original data, and not for your changes.</p>'


def widget_place(name: str, still: str) -> str:
    return f'<div data-widget="{name}">{still}</div>'


def _follower(name: str, still: str = "") -> str:
    """A part that a live page computes again for the data on the sliders."""
    return f'<div data-follows="{name}">{still}</div>'


def problem_body(section: Section, contents: Contents, writer: CellWriter, is_live: bool) -> str:
    cells = contents.cells(section)
    widgets = widget_names(section, cells)
    places = _Places(section.id, widgets)
    parts: list[tuple[str, str]] = []
    for cell in cells:
        if cell.is_code and cell.source.rstrip().endswith(f"{section.id}.code"):
            continue  # all the code is in one fold at the end
        if section.span.heading and cell.index == section.span.heading.cell:
            cell = replace(cell, source=cell.source[section.span.heading.end :])
        title = _TITLES.get(cell.part, "")
        html = "" if widgets.get(cell.index) == "practice" else writer.html(cell, "../", title)
        if cell is schematic_cell(section, writer):
            html = f'<div class="beside"><div>{html}</div></div>'
        parts.append(
            (_SHOWN_UNDER.get(cell.part, cell.part), places.around(cell, html) if is_live else html)
        )
    if is_live:
        parts += places.missing()
        # What a reader can do comes before what there is to read.
        first = ("statement", "practice", "explorer")
        parts.sort(key=lambda entry: first.index(entry[0]) if entry[0] in first else len(first))
    grouped = [
        (part, "\n".join(html for _, html in group))
        for part, group in groupby(filter(lambda entry: entry[1].strip(), parts), lambda e: e[0])
    ]
    titled = list(dict.fromkeys(part for part, _ in grouped if part in _TITLES))
    jumps = "".join(
        f'<a data-part href="#{part}">{_IN_THE_BAR[part]}</a>' for part in ("statement", *titled)
    )
    body = [f'<h1 id="{escape(anchor(section.heading))}">{escape(section.heading)}</h1>']
    body += [f'<nav class="parts" aria-label="Parts of this problem">{jumps}</nav>'] * bool(titled)
    classes = "with-schematic" * bool(schematic_cell(section, writer)) + " with-sliders" * is_live
    body += [f'<article id="statement" class="{classes.strip()}">', _CHANGED * is_live]
    for part, html in grouped:
        if part in titled:
            titled.remove(part)
            note = _FIXED * (is_live and part == "meaning")
            html = f'<h2 id="{part}">{_TITLES[part]}</h2>\n{note}{html}'
        body.append(f'<section class="{escape(part)}">\n{html}\n</section>')
        body.append(_COVER * (is_live and part == "practice"))
    if contents.solutions:
        code = code_html("\n\n\n".join(cell.source for cell in cells if cell.is_code))
        body.append(f'<details class="code"><summary>The same in Python</summary>{code}</details>')
    return "\n".join([*body, "</article>"])


def schematic_cell(section: Section, writer: CellWriter) -> Cell | None:
    """The first of the cells written so far that shows a schematic above the solution."""
    cells = section.part("statement", "schematic")
    return next((c for c in cells if any(s.spots for s in writer.scenes.get(c.index, ()))), None)


class _Places:
    """Marks the outputs that a live page replaces, and adds places for those that are absent."""

    def __init__(self, problem_id: str, widgets: dict[int, str]) -> None:
        self._widgets, self._found = widgets, set(widgets.values())
        self._id = problem_id

    def around(self, cell: Cell, html: str) -> str:
        if name := self._widgets.get(cell.index):
            waits = {"practice": _PRACTICE_WAITS, "explorer": _SLIDERS_WAIT}
            return widget_place(name, waits.get(name, "") + html)
        if not (cell.is_code and html):
            return html
        if cell.calls("Givens") and tree_of(html).table and self._is_first("data"):
            return _follower("data", html)
        shown = cell.source.strip().rpartition("\n")[2]
        if shown == f"working({self._id})" and self._is_first("working"):
            return _follower("working", html)
        if shown in (f"report({self._id})", f"{self._id}()") and self._is_first("results"):
            ours, rest = tree_of(html), ""
            if comparison := ours.find(class_=COMPARISON):
                comparison.insert(1, tree_of(_FIXED))  # below its summary
                rest = f'<div class="wide">{html_of(comparison.extract())}</div>'
            return _follower("answers", html_of(ours)) + _follower("states") + rest
        return _FIXED * (cell.part != "meaning" and self._id in cell.reads) + html

    def missing(self) -> list[tuple[str, str]]:
        places = {
            "practice": widget_place("practice", _PRACTICE_WAITS),
            "working": _follower("working"),
            "results": _follower("answers") + _follower("states"),
            "explorer": widget_place("explorer", _SLIDERS_WAIT),
        }
        return [(part, html) for part, html in places.items() if part not in self._found]

    def _is_first(self, name: str) -> bool:
        is_new = name not in self._found
        self._found.add(name)
        return is_new
