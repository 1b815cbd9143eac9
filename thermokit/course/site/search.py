"""What the front page's search looks through: problems, and each section of theory or tables."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from typing import TypedDict
from urllib.parse import quote

from bs4 import BeautifulSoup, PageElement, Tag

from thermokit.course.chapters import Chapter, Section
from thermokit.course.site.contents import Contents, address_of
from thermokit.language.current import ENGLISH, language
from thermokit.language.sentences import tr, tr_as, tr_later
from thermokit.plants.drafts import gallery
from thermokit.problems.question import topic_name, topics_of
from thermokit.properties.fluids.catalogue import other_names

_TOOLS = {
    "StateFinder": tr_later("State finder: properties of a fluid"),
    "UnitConverter": tr_later("Unit converter: convert units"),
    "RefrigerantCharts": tr_later("Log p-h charts to print, also called Mollier charts"),
    "PlantSolver": tr_later("Plant solver: a calculator for any cycle"),
}
_ALSO_CALLED = {
    "Saturation-tables": tr_later("Steam tables: saturated water"),
    "Superheated-tables": tr_later("Steam tables: superheated water"),
    "Compressed-liquid": tr_later("Steam tables: subcooled water"),
    "Charts-of-water": tr_later("Mollier h-s chart, and T-s chart"),
    "06-refrigeration.html": tr_later("Vapour compression cycles"),
}
"""By a heading's anchor or a chapter's address, what a reader who wants it would type."""
_UNREAD = ("math", "svg", "pre", "button", "style")


class Document(TypedDict, total=False):
    """`static/search.js` weighs the fields. A problem's result is its card on the front page."""

    problem: str
    address: str
    place: str
    title: str
    names: str
    topics: str
    text: str
    more: str


def topics_in(section: Section) -> list[str]:
    return [topic_name(topic) for topic in topics_of(section.id)] if section.is_ours else []


def vocabulary() -> dict[str, object]:
    """What the search must know of the language in use. `static/search.js` declares the same."""
    # Translators: your language's small words, which a search ignores.
    fillers = tr_as("search", "a an and for from how in is of on the to what with")
    # Translators: your language's endings. Words that differ only in these find each other.
    endings = tr_as("search", "-s -es -ed -ing")
    # Translators: any pairs of what a student may type and the course's own word.
    others = tr_as(
        "search",
        "vapor: vapour; sulfur: sulphur; gasoline: petrol; diagram: chart; calorific: heating; "
        "carbon dioxide: CO2; chp: cogeneration; combined heat and power: cogeneration; "
        "fridge: refrigerator; freon: refrigerant",
    )
    # "Steam" is a subject of its own here, and must not find every water heater.
    fluids = [[tr(names[0]), *names] for names in other_names() if names[0] != "water"]
    return {
        "isEnglish": language() == ENGLISH,
        "fillers": fillers,
        "endings": endings,
        "otherWords": [pair.split(":", 1) for pair in others.split(";") if ":" in pair],
        "sameNames": fluids,
    }


def documents(contents: Contents, bodies: Mapping[str, BeautifulSoup]) -> Iterator[Document]:
    """`bodies` are the pages, by address. The search reads only what they show."""
    for chapter in contents.chapters:
        yield from (_problem(s, bodies[address_of(s)]) for s in contents.problems_in(chapter))
        yield from _sections(chapter, bodies[address_of(chapter)])


def _problem(section: Section, page: BeautifulSoup) -> Document:
    whole = re.sub(r"(?<=\d)[a-z]$", "", section.id)
    names = [section.id, whole, section.heading.removesuffix(section.title), section.chapter.title]
    parts = defaultdict[object, list[Tag]](list)
    for part in (page.article or page).find_all("section", recursive=False):
        parts[part["class"]].append(part)
    explained = [*parts["reasoning"], *parts["results"], *parts["meaning"]]
    return Document(
        problem=section.id,
        title=section.title,
        names="; ".join(dict.fromkeys(names)),
        topics="; ".join(topics_in(section)),
        text=_words(parts["statement"]),
        more=" ".join(dict.fromkeys(_words(explained).lower().split())),
    )


def _sections(chapter: Chapter, page: BeautifulSoup) -> Iterator[Document]:
    headings = page.find_all(["h1", "h2", "h3"], recursive=False)
    for heading in headings:
        own = []
        for element in heading.find_next_siblings():
            if element.name in ("h1", "h2", "h3"):
                break
            if element.get("class") not in ("entry", "code", "aside"):
                own.append(element)
        tools = [str(each["data-tool"]) for each in own if each.has_attr("data-tool")]
        topics = [tr(_TOOLS[tool]) for tool in tools if tool in _TOOLS]
        place = address_of(chapter) if heading.name == "h1" else str(heading.get("id"))
        topics += filter(None, [tr(_ALSO_CALLED.get(place, ""))])
        topics += [tr(draft.title) for draft in gallery().values()] * ("PlantSolver" in tools)
        fragment = f"#{heading['id']}" if heading.name != "h1" and heading.has_attr("id") else ""
        yield Document(
            address=quote(address_of(chapter)) + fragment,
            place=chapter.title if heading.name != "h1" else "",
            title=heading.get_text(),
            topics="; ".join(topics),
            text=_words(own) * bool(fragment),
            more=_words(own) * (not fragment),  # a chapter's contents name all its problems
        )


def _words(elements: Iterable[Tag]) -> str:
    """Their prose, without numbers, code or the heads of the long tables."""
    words = " ".join(_texts(elements)).replace("\u00a0", " ").split()
    return " ".join(word for word in words if any(map(str.isalpha, word)))


def _texts(nodes: Iterable[PageElement]) -> Iterator[str]:
    for node in nodes:
        if not isinstance(node, Tag):
            yield str(node)
        elif node.name not in _UNREAD and node.get("class") != "long":
            yield from _texts(node.children)
