"""The front page: the ways in, a card for each problem, and the search's documents."""

import re
from collections.abc import Mapping
from html import escape
from urllib.parse import quote

from bs4 import BeautifulSoup

from thermokit.course.chapters import ANY_PLANT, START_PAGE, Chapter, Section
from thermokit.course.site.chapter_page import link_to
from thermokit.course.site.contents import Contents, address_of
from thermokit.course.site.markup import json_script, menu
from thermokit.course.site.search import documents, topics_in, vocabulary
from thermokit.language.sentences import all_of, tr, tr_later
from thermokit.text.step_lines import TABLES_NOTEBOOK

_DIFFICULTIES = {
    "easy": tr_later("Difficulty: easy"),
    "medium": tr_later("Difficulty: medium"),
    "hard": tr_later("Difficulty: hard"),
}


def front_body(
    contents: Contents,
    title: str,
    intro: str,
    bodies: Mapping[str, BeautifulSoup],
    thumbnails: Mapping[str, str],
) -> str:
    """`bodies` are the other pages, by address. `thumbnails` are by the problems' ids."""
    with_problems = [chapter for chapter in contents.chapters if contents.problems_in(chapter)]
    others = [chapter for chapter in contents.chapters if chapter not in with_problems]
    ways = [c for c in others if c.path.name in (START_PAGE, TABLES_NOTEBOOK, ANY_PLANT)]
    jumps = "".join(f'<a href="#{escape(_id(c))}">{escape(c.title)}</a>' for c in with_problems)
    searched = {"documents": list(documents(contents, bodies)), **vocabulary()}
    return "\n".join([
        f'<h1>{escape(title)}</h1><p id="found" role="status"></p><ol id="hits"></ol>',
        f'<div id="catalogue"><p class="lead">{intro}</p>',
        menu(tr("Ways in"), "".join(link_to(c, "") for c in ways), "ways"),
        f'<p class="aside">{_count(contents.problems)}</p>',
        menu(tr("Chapters"), jumps, "chips") * (len(with_problems) > 1),
        *(_listing(c, contents, bodies[address_of(c)], thumbnails) for c in with_problems + others),
        f"</div>{json_script('searched', searched)}",
    ])  # fmt: skip


def _id(chapter: Chapter) -> str:
    return f"chapter-{'-'.join(chapter.path.stem.split())}"


def _count(problems: list[Section]) -> str:
    wholes = [re.sub(r"(?<=\d)[a-z]$", "", section.id) for section in problems]
    split = [whole for whole in dict.fromkeys(wholes) if wholes.count(whole) > 1]
    if not split:
        return ""
    words = tr(
        "Problems: {problems}, on {pages} pages. The lettered parts of {names} take several "
        "pages, and each page says which parts it covers.",
        problems=len(set(wholes)),
        pages=len(problems),
        names=all_of(re.sub(r"_0*", " ", whole).capitalize() for whole in split),
    )
    return escape(words)


def _listing(
    chapter: Chapter, contents: Contents, page: BeautifulSoup, thumbnails: Mapping[str, str]
) -> str:
    problems = contents.problems_in(chapter)
    route = "".join(
        f'<li data-problem="{escape(s.id)}">{link_to(s, "", s.number or s.title, _named(s))}</li>'
        for s in chapter.route
        if s in problems
    )
    topics = "".join(
        f'<li><a data-page href="{quote(address_of(chapter))}#{escape(str(topic["id"]))}">'
        f"{escape(topic.get_text())}</a></li>"
        for topic in page.find_all("h2", id=True, recursive=False)
    )
    cards = "".join(_card(section, thumbnails.get(section.id, "")) for section in problems)
    evening = escape(tr("Short route, for one evening:"))
    return "".join([
        f'<section class="listing" id="{escape(_id(chapter))}"><h2>{link_to(chapter, "")}</h2>',
        f'<ul class="topics">{topics}</ul>' * bool(topics),
        f'<div class="route">{evening} <ol>{route}</ol></div>' * bool(route),
        f'<ul class="cards">{cards}</ul>' * bool(cards),
        "</section>",
    ])  # fmt: skip


def _named(section: Section) -> str:
    return f' title="{escape(section.heading)}"'


def _card(section: Section, thumbnail: str) -> str:
    facts = [section.chapter.title]
    if level := section.difficulty:
        is_usual = level in _DIFFICULTIES
        facts += [tr(_DIFFICULTIES[level]) if is_usual else tr("Difficulty: {level}", level=level)]
    spans = " ".join(f"<span>{escape(fact)}</span>" for fact in facts)
    return (
        f'<li class="card" data-problem="{escape(section.id)}">'
        f'<div class="thumbnail" aria-hidden="true">{thumbnail}</div><div>{link_to(section, "")}'
        f'<p>{escape(", ".join(topics_in(section)))}</p><p class="facts">{spans}</p></div></li>'
    )
