"""A lecture as screens of 1280 × 720. deck.js moves through them."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from html import escape
from itertools import pairwise
from pathlib import Path

from bs4 import Tag

from thermokit.course.formulas import break_formulas
from thermokit.course.lecture.heights import HEADINGS, size_of
from thermokit.course.lecture.screens import HEIGHT, Block, cut
from thermokit.course.lecture.steps import passages
from thermokit.course.lecture.style import style_of
from thermokit.course.lecture.things import Asked, Figure, LeftOut, html_of_thing
from thermokit.course.lecture.topics import Lecture, Part, Topic
from thermokit.course.pages import language_tag
from thermokit.course.trees import html_of, keep_punctuation, tree_of
from thermokit.language.catalogues import script_in_language
from thermokit.language.sentences import tr, tr_later
from thermokit.painting.svg import LivePicture
from thermokit.pictures.fitting import PLANT_SCALE, Room, on_a_slide
from thermokit.pictures.layout import page_size
from thermokit.pictures.scene import Scene
from thermokit.pictures.schematics.schematic import Schematic
from thermokit.problems.working import Working
from thermokit.text.markup import Html, notice
from thermokit.widgets.explorer import Explorer

# In pixels, as deck.css has them.
_WIDTH, _COLUMN, _BESIDE = 1224, 628, 600
_PLANT_IN_TEXT, _CHART_IN_TEXT = (_WIDTH, 470), (1000, 500)
EXPLORER_ROOM = 790, 520
_TYPE = {"Meaning": 32, "Question": 34}
_USUAL_TYPE, _TYPE_BESIDE = 28, 24
_WITH_THE_PLANT = ("Statement", "Working")
_CROWDED, _LARGE = 1.5, 2.0
"""A plant that must shrink so much stands under a text of theory, and is shown by regions."""
_WIDEST_LABEL = 15
"""In ems, beside an equation."""


class Deck:
    """`screens` and `steps` count what it shows. Its `explorers` are in their slides' order."""

    def __init__(self, lecture: Lecture) -> None:
        self.screens = self.steps = 0
        self.explorers: list[Explorer] = []
        self._by_step = not lecture.choice.by_section
        topics = list(lecture.topics)
        if lecture.credit:
            credit = Part(tr_later("Credit"), [Html(f"<p>{lecture.credit}</p>", "")])
            topics.append(Topic(tr(credit.name), [credit]))
        self.html = _with_style_and_script("".join(map(self._topic, topics)))

    def _topic(self, topic: Topic) -> str:
        screens = "".join(screen for part in topic.parts for screen in self._part(topic, part))
        return (
            f'<article data-heading="{escape(topic.heading)}">'
            f"<aside>{_plants(topic.schematics)}</aside>{screens}</article>"
        )

    def _part(self, topic: Topic, part: Part) -> Iterator[str]:
        has_plant = bool(topic.schematics) and part.name in _WITH_THE_PLANT
        groups = [[thing] for thing in part.things] if part.name == "Question" else [part.things]
        for things in groups:
            blocks = _introduced([block for thing in things for block in self._blocks(thing)])
            if part.name == "Theory" and self._by_step:
                blocks = [replace(b, is_step=b.node.name != "figure") for b in blocks]
            for run, picture in _by_pictures(blocks):
                em, width = _TYPE.get(part.name, _USUAL_TYPE), _WIDTH
                if has_plant or picture:
                    em, width = _TYPE_BESIDE, _COLUMN
                for screen in cut(run, em, width):
                    yield self._screen(part.name, screen, em, "beside" * has_plant, picture)
        if part.name == "Statement" and any(map(_is_large, topic.schematics)):
            yield self._screen(part.name, [], _USUAL_TYPE, "alone", "")

    def _screen(self, name: str, blocks: list[Block], em: int, plant: str, picture: str) -> str:
        steps = [block for block in blocks if block.is_step or block is blocks[0]]
        for block in steps if steps[1:] or name == "Working" else ():
            block.node["class"] = f"{block.node.get('class', '')} step".strip()
        self.screens += 1
        self.steps += max(len(steps), 1)
        nodes = filter(None, [blocks[0].top, *(block.node for block in blocks)] if blocks else [])
        return (
            f'<section data-part="{name}" data-title="{escape(tr(name))}" data-plant="{plant}">'
            f'<main style="font-size:{em}px">{"".join(map(html_of, nodes))}</main>'
            f"{picture}</section>"
        )

    def _blocks(self, thing: object) -> Iterator[Block]:
        if isinstance(thing, Working):
            yield from self._working(thing)
        elif isinstance(thing, Explorer):
            self.explorers.append(thing)
            yield Block(_node('<div class="explorer"></div>'))
        elif isinstance(thing, Asked):
            question, answer = map(html_of_thing, thing)
            yield Block(_node(f'<div class="asked"><b>{question}</b></div>'), leads_on=True)
            for number, block in enumerate(_text(answer)):
                yield replace(block, is_step=not number)
        elif isinstance(thing, Figure):
            room = _CHART_IN_TEXT if thing.scenes[0].axes else _PLANT_IN_TEXT
            first, *others = thing.scenes
            is_compact = not others and (
                first.axes or (first.spots and _shrinking([first]) < _CROWDED)
            )
            beside = _figure(*thing, (_BESIDE, 560)) if is_compact else ""
            yield Block(_node(_figure(*thing, room)), beside=beside)
        elif isinstance(thing, LeftOut):
            yield Block(_node(notice("caution", thing.reason, tr("Left out:"))))
        else:
            yield from _text(html_of_thing(thing))

    def _working(self, work: Working) -> Iterator[Block]:
        for number, passage in enumerate(passages(work)):
            case = _node(f'<h3 class="case">{passage.case.html}</h3>') if passage.case else None
            title = f"<h3>{passage.title.html}</h3>" * bool(passage.title)
            for index, row in enumerate(passage.rows):
                yield Block(
                    _node(f'<div data-section="{number}">{title * (not index)}{row}</div>'),
                    is_step=(self._by_step and passage.role != "data") or not index,
                    leads_on=not self._by_step and index < len(passage.rows) - 1,
                    top=case,
                    heading=_node(title) if title else None,
                )


def refusal(reason: str) -> str:
    """A deck of one screen, which says why there is no other."""
    advice = escape(tr("Correct the notebook, save it, and reload this page."))
    words = notice("impossible", reason, tr("Error:")) + f"<p>{advice}</p>"
    return _with_style_and_script(
        f'<article data-heading="{escape(tr("The slides cannot be made"))}"><aside></aside>'
        f'<section data-part="Error" data-title="{escape(tr("Error"))}"><main>{words}</main>'
        "</section></article>"
    )


def _with_style_and_script(topics: str) -> str:
    scripts = (Path(__file__).parents[1] / "spots.js", Path(__file__).with_name("deck.js"))
    return (
        f"<style>{style_of('deck')}</style>"
        f'<template id="thermokit-slides" lang="{language_tag()}">{topics}</template>'
        f"<script>{{{script_in_language(*scripts)}}}</script>"
    )


def _node(html: str) -> Tag:
    keep_punctuation(tree := tree_of(html))
    return next(iter(tree.find_all(True, recursive=False)))


def _text(html: str) -> Iterator[Block]:
    """Each paragraph, list and table, and each line of a set of equations."""
    tree = tree_of(html)
    break_formulas(tree)
    keep_punctuation(tree)
    for node in tree.children:
        if not isinstance(node, Tag):
            yield from [Block(_node(f"<p>{escape(str(node))}</p>"))] * bool(str(node).strip())
        elif rows := [row.find_all("td") for row in node.select("table.equations tr")]:
            label = min(
                max(size_of(cells[0], 100).width for cells in rows) / 100 + 0.2, _WIDEST_LABEL
            )
            for cells in rows:
                both = "".join(f"<div>{cell.decode_contents()}</div>" for cell in cells)
                size = f'data-label="{label:.1f}" style="--label:{label:.1f}em"'
                yield Block(
                    _node(f'<div class="equation" {size}>{both}</div>'),
                    leads_on=cells is not rows[-1],
                )
        else:
            yield Block(node)


def _introduced(blocks: list[Block]) -> list[Block]:
    """A heading stays with what follows, as does a paragraph before anything but another."""

    def leads_on(block: Block, following: Block) -> bool:
        is_heading = block.node.name in HEADINGS
        return block.leads_on or is_heading or block.node.name == "p" != following.node.name

    return [*(replace(a, leads_on=leads_on(a, b)) for a, b in pairwise(blocks)), *blocks[-1:]]


def _by_pictures(blocks: list[Block]) -> Iterator[tuple[list[Block], str]]:
    """Runs of blocks. The paragraphs around a picture have it beside them."""
    start = 0
    for index, block in enumerate(blocks):
        first, stop = index, index + 1
        while first > start and blocks[first - 1].node.name == "p":
            first -= 1
        while stop < len(blocks) and blocks[stop].node.name == "p" and not blocks[stop].leads_on:
            stop += 1
        if block.beside and (words := blocks[first:index] + blocks[index + 1 : stop]):
            yield blocks[start:first], ""
            yield (
                [replace(b, leads_on=False) for b in words],
                f'<aside class="still">{block.beside}</aside>',
            )
            start = stop
    yield blocks[start:], ""


def _figure(scenes: Sequence[Scene], alt: str, room: Room, kind: str = "") -> str:
    scenes = on_a_slide(scenes, room)
    width, height = (72 * inches for inches in page_size(scenes))
    scale = min(room[0] / width, room[1] / height, 1.25 * PLANT_SCALE)
    return (
        f'<figure class="{kind}" data-height="{scale * height:.0f}" '
        f'style="width:{scale * width:.1f}px">{LivePicture().paint(scenes, alt=alt)}</figure>'
    )


def _shrinking(scenes: Sequence[Scene]) -> float:
    """How many times smaller a plant must be to stand beside the text."""
    width, height = (72 * PLANT_SCALE * inches for inches in page_size(scenes))
    return max(width / _BESIDE, height / HEIGHT)


def _is_large(schematic: Schematic) -> bool:
    return _shrinking(schematic.scenes()) > _LARGE


def _plants(schematics: list[Schematic]) -> str:
    """Each plant whole beside the text, whole on the full screen, and if large, to show in part."""
    heights = [page_size(schematic.scenes())[1] for schematic in schematics]
    figures = []
    for schematic, height in zip(schematics, heights, strict=True):
        scenes, alt = schematic.scenes(), schematic.in_words()
        share = HEIGHT * height / sum(heights)
        figures.append(_figure(scenes, alt, (_BESIDE, share), "whole"))
        figures.append(_figure(scenes, alt, (_WIDTH, share), "full"))
        if _is_large(schematic) and not schematics[1:]:
            near = LivePicture().paint(scenes, alt=alt)
            figures.append(f'<figure class="near" data-scale="{PLANT_SCALE}">{near}</figure>')
    return "".join(figures)
