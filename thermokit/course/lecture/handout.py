"""A lecture as one file to print on A4."""

from collections.abc import Iterator, Sequence
from html import escape

from thermokit.course.formulas import break_formulas
from thermokit.course.lecture.steps import passages
from thermokit.course.lecture.style import style_of
from thermokit.course.lecture.things import Asked, Figure, LeftOut, html_of_thing
from thermokit.course.lecture.topics import Lecture, Part, Topic
from thermokit.course.pages import page
from thermokit.course.trees import html_of, keep_punctuation, tree_of
from thermokit.language.sentences import tr, tr_later
from thermokit.painting.svg import LivePicture
from thermokit.pictures.layout import page_size
from thermokit.pictures.scene import Scene
from thermokit.problems.working import Working
from thermokit.text.rich import Rich
from thermokit.widgets.explorer import Explorer

_TITLES = {
    "Reasoning": tr_later("Reasoning"),
    "Working": tr_later("Working"),
    "Explorer": tr_later("Diagram"),
    "Meaning": tr_later("What it means"),
    "Question": tr_later("Questions"),
}
_PICTURE_SCALE = 0.8
"""Of a picture's own size, at which its lettering has 7 points."""
_LINES_FOR_A_ROW, _LINES_FOR_AN_ANSWER = 2, 3


def handout(lecture: Lecture) -> str:
    topics = list(enumerate(lecture.topics, 1))
    entries = "".join(
        f'<li><a href="#topic-{number}">{escape(topic.heading)}</a></li>'
        for number, topic in topics
        if topic.heading != lecture.title
    )
    contents = f'<div class="contents"><h2>{escape(tr("Contents"))}</h2><ul>{entries}</ul></div>'
    articles = [_article(lecture, number, topic) for number, topic in topics]
    articles.insert(lecture.topics[0].heading == lecture.title, contents * bool(topics[1:]))
    credit = f"<footer>{lecture.credit}</footer>" * bool(lecture.credit)
    body = tree_of(f"<h1>{escape(lecture.title)}</h1>{''.join(articles)}{credit}")
    break_formulas(body)
    keep_punctuation(body)
    return page(lecture.title, html_of(body), style_of("handout"))


def _article(lecture: Lecture, number: int, topic: Topic) -> str:
    heading = f"<h2>{escape(topic.heading)}</h2>" * (topic.heading != lecture.title)
    plants = "".join(_figure(each.scenes(), each.in_words()) for each in topic.schematics)
    parts = topic.parts
    if parts[0].name == "Statement":
        words, data = map(html_of_thing, parts[0].things)
        opening, parts = f'<div class="statement">{heading}{words}{plants}{data}</div>', parts[1:]
    else:
        opening = heading + plants * any(part.name == "Working" for part in parts)
    rest = "".join(html for part in parts for html in _part(part, lecture.choice.leaves_room))
    kind = topic.parts[0].name.lower() if topic.section is None else "problem"
    return f'<article id="topic-{number}" class="{kind}">{opening}{rest}</article>'


def _part(part: Part, leaves_room: bool) -> Iterator[str]:
    if part.name in _TITLES:
        yield f"<h3>{escape(tr(_TITLES[part.name]))}</h3>"
    for thing in part.things:
        if isinstance(thing, Working):
            yield from _working(thing, leaves_room)
        elif isinstance(thing, Explorer):
            first = thing.pictures[0]
            yield _figure(first.scenes(thing.solution), first.in_words(thing.solution))
        elif isinstance(thing, Figure):
            yield _figure(*thing)
        elif isinstance(thing, Asked):
            question, answer = map(html_of_thing, thing)
            answer = _room(_LINES_FOR_AN_ANSWER) if leaves_room else answer
            yield f'<div class="question"><div class="asked">{question}</div>{answer}</div>'
        elif not isinstance(thing, LeftOut):
            yield html_of_thing(thing)


def _working(work: Working, leaves_room: bool) -> Iterator[str]:
    case = Rich()
    for passage in passages(work):
        if leaves_room and passage.role == "checks":
            continue  # they quote results
        if passage.role in ("part", "checks") and passage.case != case:
            case = passage.case
            yield f"<h4>{case.html}</h4>"
        is_blank = leaves_room and passage.role == "part"
        yield f"<h5>{passage.title.html}</h5>" * bool(passage.title)
        yield _room(_LINES_FOR_A_ROW * len(passage.rows)) if is_blank else "".join(passage.rows)


def _room(lines: int) -> str:
    return f'<div class="room">{"<hr>" * lines}</div>'


def _figure(scenes: Sequence[Scene], alt: str) -> str:
    width = _PICTURE_SCALE * page_size(scenes)[0]
    return (
        f'<figure style="width:{width:.2f}in">{LivePicture().paint(list(scenes), alt=alt)}</figure>'
    )
