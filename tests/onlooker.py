"""Collects every word that a student can see of a notebook's outputs, with its widgets in use."""

import re

from matplotlib.figure import Figure
from matplotlib.text import Text

from thermokit import Schematic
from thermokit.course.pages import latex_output, markdown
from thermokit.course.running import Run
from thermokit.course.trees import tree_of
from thermokit.marking.attempts import Attempt
from thermokit.widgets.live import Live
from thermokit.widgets.practice import Practice

_WORDS = {"label", "text", "lead", "title", "alt", "note", "placeholder", "unit", "change"}
_MARKUP = {"html", "intro", "picture", "symbol"}


def in_html(html):
    """Without code, and without subscripts, which are names."""
    tree = tree_of(html)
    subscripts = "sub, tspan[dy], :is(msub, msubsup) > :nth-child(2)"
    for hidden in tree.select(f"code, pre, style, script, {subscripts}"):
        hidden.extract()
    for name in ("alt", "aria-label", "title", "placeholder"):
        yield from (element[name] for element in tree.select(f"[{name}]"))
    yield from tree.stripped_strings


def in_view(part, key=""):
    if isinstance(part, dict):
        for name in part.keys() - {"keep", "settings", "address", "download"}:
            yield from in_view(part[name], name)
        if part.get("kind") == "box" and not part.get("refused") and "mark" not in part:
            yield part["value"]
    elif key == "options":
        yield from (label for _, label in part)
    elif isinstance(part, list):
        for each in part:
            yield from in_view(each, key)
    elif key in _MARKUP and part:
        yield from in_html(part)
    elif key in _WORDS and isinstance(part, str):
        yield part


def controls_of(view):
    return [control for part in (view, *view["folds"]) for control in part.get("controls", ())]


def views_of(widget):
    """With every fold open, on each tab, with wrong answers, with hints, and with nonsense."""

    def send(*changes):
        return widget.respond({"id": "1", "changes": list(changes)})

    yield (view := widget.view())
    if isinstance(widget, Practice):
        yield (view := send(("start", ""), ("original", "")))
    yield (view := send(*((fold["name"], "on") for fold in view["folds"])))
    boxes = [control["name"] for control in controls_of(view) if control["kind"] == "box"]
    yield send(*((fold["name"], "") for fold in view["folds"]))
    for tabs in view.get("tabs", ()):
        yield from (send((tabs["name"], value)) for value, _ in tabs["options"][1:])
    if isinstance(widget, Practice):
        yield send(*((box, "7") for box in boxes if box.startswith("answer")), ("check", ""))
        yield send(*[("hint", "")] * 9)
    for typed in ("?", "-99999", "3 s"):
        yield send(
            *((box, typed) for box in boxes[:1]), *[("check", "")] * isinstance(widget, Practice)
        )


def in_thing(thing):
    if isinstance(thing, Attempt):
        thing = Practice(thing.another(seed=1))
    if isinstance(thing, Schematic):
        thing = thing.figure()
    if isinstance(thing, Live):
        for view in views_of(thing):
            yield from in_view(view)
    elif isinstance(thing, Figure):
        yield thing.alt
        yield from (re.sub(r"\$[^$]*\$", "", text.get_text()) for text in thing.findobj(Text))
    for kind, as_html in {"html": str, "markdown": markdown, "latex": latex_output}.items():
        if source := (getattr(thing, f"_repr_{kind}_", None) or str)():
            yield from in_html(as_html(source))
            break


def in_chapter(chapter, cells=None):
    """Each piece of text, with its cell's number."""
    run = Run(chapter)
    for cell in cells or chapter.cells:
        if cell.is_code:
            texts = [text for thing in run.shown([cell]) for text in in_thing(thing)]
            texts += re.findall(r"\A# (.*)", cell.source)
        else:
            texts = in_html(markdown(cell.source))
        yield from ((cell.index + 1, text) for text in texts)
