"""The body of one problem's page, with the places that a live page fills."""

from dataclasses import replace
from html import escape
from itertools import groupby

from thermokit.course.chapters import Cell, Section, anchor
from thermokit.course.site.cells import CellWriter, code_html
from thermokit.course.site.contents import Contents
from thermokit.course.site.markup import menu
from thermokit.course.site.plans import widget_names
from thermokit.course.trees import html_of, tree_of
from thermokit.language.sentences import tr, tr_later
from thermokit.text.markup import COMPARISON

_TITLES = {
    "practice": tr_later("Practice"),
    "reasoning": tr_later("Reasoning"),
    "working": tr_later("Working"),
    "results": tr_later("Answers"),
    "explorer": tr_later("Explorer"),
    "meaning": tr_later("What it means"),
}
_IN_THE_BAR = {"statement": tr_later("Problem")} | _TITLES | {"meaning": tr_later("Meaning")}
_LETTERS_ACROSS_A_PHONE = 56
_SHOWN_UNDER = {"schematic": "statement", "solution": "reasoning"}
_WAITS = {
    "practice": tr_later("Practice appears here when Python has started."),
    "explorer": tr_later("The sliders appear here when Python has started."),
}


def _note(kind: str, words: str, more: str = "") -> str:
    return f'<p class="{kind}">{escape(words)}{more}</p>'


def _waiting(widget: str) -> str:
    return _note("waiting", tr(_WAITS[widget])) if widget in _WAITS else ""


def _fixed() -> str:
    words = tr("This part is for the original data, and not for your changes.")
    return _note("fixed-note", words)


def _beside_practice() -> str:
    words = tr(
        "This part uses the data of the statement. For those of your practice, open “{fold}”.",
        fold=tr("The whole working for these data"),
    )
    return _note("practice-note", words)


def _cover() -> str:
    button = f" <button>{escape(tr('Show the solution'))}</button>"
    return _note("cover", tr("The solution is hidden while you practise."), button)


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
        title = tr(_TITLES.get(cell.part, ""))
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
    body = [f'<h1 id="{escape(anchor(section.heading))}">{escape(section.heading)}</h1>']
    body += [_bar(["statement", *titled])] * bool(titled)
    classes = "with-schematic" * bool(schematic_cell(section, writer)) + " with-sliders" * is_live
    changed = _note("changed-note", tr("The data on this page differ from the original ones."))
    body += [f'<article id="statement" class="{classes.strip()}">', changed * is_live]
    for part, html in grouped:
        if part in titled:
            titled.remove(part)
            note = _fixed() * (is_live and part == "meaning")
            note += _beside_practice() * (is_live and part in ("explorer", "working", "results"))
            html = f'<h2 id="{part}">{escape(tr(_TITLES[part]))}</h2>\n{note}{html}'
        body.append(f'<section class="{escape(part)}">\n{html}\n</section>')
        body.append(_cover() * (is_live and part == "practice"))
    if contents.solutions:
        code = code_html("\n\n\n".join(cell.source for cell in cells if cell.is_code))
        summary = escape(tr("The same in Python"))
        body.append(f'<details class="code"><summary>{summary}</summary>{code}</details>')
    return "\n".join([*body, "</article>"])


def _bar(parts: list[str]) -> str:
    names = {part: tr(_IN_THE_BAR[part]) for part in parts}
    links = "".join(f'<a data-part href="#{p}">{escape(name)}</a>' for p, name in names.items())
    is_long = sum(map(len, names.values())) > _LETTERS_ACROSS_A_PHONE
    return menu(tr("Parts of this problem"), links, "parts" + " in-two-rows" * is_long)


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
            return widget_place(name, _waiting(name) + html)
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
                comparison.insert(1, tree_of(_fixed()))  # below its summary
                rest = f'<div class="wide">{html_of(comparison.extract())}</div>'
            return _follower("answers", html_of(ours)) + _follower("states") + rest
        return _fixed() * (cell.part != "meaning" and self._id in cell.reads) + html

    def missing(self) -> list[tuple[str, str]]:
        places = {
            "practice": widget_place("practice", _waiting("practice")),
            "working": _follower("working"),
            "results": _follower("answers") + _follower("states"),
            "explorer": widget_place("explorer", _waiting("explorer")),
        }
        return [(part, html) for part, html in places.items() if part not in self._found]

    def _is_first(self, name: str) -> bool:
        is_new = name not in self._found
        self._found.add(name)
        return is_new
