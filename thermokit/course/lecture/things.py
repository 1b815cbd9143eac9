"""What a notebook's cells show, without their code and without what they say about it."""

import re
from base64 import b64encode
from collections.abc import Container, Iterable, Iterator, Sequence
from functools import cache
from html import escape
from io import BytesIO
from typing import NamedTuple

import matplotlib.figure

import thermokit
from thermokit.course.cells import Cell
from thermokit.course.chapters import TEMPLATE, Chapter, chapters
from thermokit.course.pages import latex_output, markdown
from thermokit.course.running import Run
from thermokit.language.current import cached_words
from thermokit.language.sentences import tr, tr_later
from thermokit.painting.drawing import Drawing
from thermokit.pictures.scene import Scene
from thermokit.pictures.schematics.schematic import Schematic
from thermokit.problems.problem import Listing
from thermokit.text.markup import Html
from thermokit.text.prose import Prose
from thermokit.widgets.live import Live

_LEADS = (tr_later("Reasoning"), tr_later("What it means"))
_LINK = re.compile(r"(?<!!)\[((\w{2,}) [^\]\d]*)\]\([^)]*\)")
_SENTENCE_END = re.compile(r"(?<=[.?!]\s)|(?<=[.?!]\*\*\s)")


class Text(NamedTuple):
    markdown: str


class Asked(NamedTuple):
    question: Text
    answer: Text


class Figure(NamedTuple):
    scenes: Sequence[Scene]
    alt: str


class LeftOut(NamedTuple):
    """Stands for a cell that fails."""

    reason: str


def shown_by(chapter: Chapter, cells: Iterable[Cell], run: Run) -> Iterator[object]:
    code = _functions(chapter)
    leads = "|".join(map(re.escape, [*_LEADS, *map(tr, _LEADS)]))

    def text(source: str) -> Text:
        source = re.sub(r"```.*?```", "", source, flags=re.DOTALL)
        own = "\n\n".join(each for each in source.split("\n\n") if each not in _instructions())
        # Without its link, the title of a page or a section would read as part of the sentence.
        own = _LINK.sub(lambda link: f"<em>{link[1]}</em>" if link[2].istitle() else link[0], own)
        own = without_code(chapter.standing_alone(own, [cell]), code)
        return Text(re.sub(rf"\*\*({leads})\.\*\*", "", own).strip())

    for cell in cells:
        for thing in run.shown([cell]) if cell.is_code else [Prose(cell.source, {})]:
            if isinstance(thing, Prose):
                yield from filter(any, [text(thing.text)])
                pairs = (Asked(text(q), text(answer)) for q, answer in thing.questions.items())
                yield from (pair for pair in pairs if pair.question.markdown)
            elif isinstance(thing, Listing | Live):
                continue
            elif isinstance(thing, Schematic):
                yield Figure(thing.scenes(), thing.in_words())
            elif isinstance(thing, Drawing) and thing.scenes and chapter.is_packaged:
                yield Figure(thing.scenes, thing.alt)  # a lecturer may have added to theirs
            elif isinstance(thing, matplotlib.figure.Figure):
                yield _image(thing)
            elif source := _shown_as(thing, "markdown"):
                yield text(source)
            elif _shown_as(thing, "latex") or _shown_as(thing, "html"):
                yield thing


def _image(figure: matplotlib.figure.Figure) -> Html:
    figure.savefig(file := BytesIO(), format="png", dpi=150)
    address = f"data:image/png;base64,{b64encode(file.getvalue()).decode()}"
    alt = getattr(figure, "alt", "")
    return Html(f'<img src="{address}" alt="{escape(alt)}">', alt)


@cache
def _functions(chapter: Chapter) -> set[str]:
    return {*thermokit.__all__, *(name for cell in chapter.cells for name in cell.defines)}


@cached_words
def _instructions() -> set[str]:
    """The template's paragraphs, which speak to the lecturer and not to the class."""
    template = next(chapter for chapter in chapters() if chapter.path.name == TEMPLATE)
    cells = (*template.cells, *template.cells_as_saved)  # a renamed copy is not translated
    prose = "\n\n".join(cell.source for cell in cells if not cell.is_code)
    return {paragraph for paragraph in prose.split("\n\n") if not paragraph.startswith("#")}


def _shown_as(thing: object, kind: str) -> str:
    """What Jupyter would get from the thing's `_repr_html_` or the like."""
    method = None if isinstance(thing, type) else getattr(thing, f"_repr_{kind}_", None)
    shown = method() if method else ""
    return shown if isinstance(shown, str) else ""


def html_of_thing(thing: object) -> str:
    """For text, equations and tables, which are the same on a slide and on paper."""
    if isinstance(thing, Text):
        return markdown(thing.markdown)
    latex = _shown_as(thing, "latex")
    return latex_output(latex) if latex else _shown_as(thing, "html")


def without_code(text: str, functions: Container[str]) -> str:
    """Markdown without the sentences that name or call a function.

    >>> without_code("Find the state. `expand` does this. Type `5 bar`.", {"expand"})
    'Find the state. Type `5 bar`.'
    """

    def is_prose(sentence: str) -> bool:
        names = re.findall(r"`([\w.]+)(\(?)[^`]*`", sentence)
        return not any(call or name.partition(".")[0] in functions for name, call in names)

    paragraphs = text.split("\n\n")
    return "\n\n".join("".join(filter(is_prose, _SENTENCE_END.split(p))) for p in paragraphs)
