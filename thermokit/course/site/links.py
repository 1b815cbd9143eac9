"""Points links that were written for notebooks at the pages of the site."""

import posixpath
from collections.abc import Mapping
from urllib.parse import quote, unquote, urlsplit

from bs4 import BeautifulSoup

from thermokit.course.chapters import Chapter

_HEADINGS = [f"h{level}" for level in range(1, 7)]


def _anchors(page: BeautifulSoup) -> list[str]:
    return [str(heading["id"]) for heading in page.find_all(_HEADINGS, id=True)]


def use_english_anchors(page: BeautifulSoup, chapter: Chapter) -> None:
    """So that an address leads to the same heading in every language."""
    for place in page.find_all([*_HEADINGS, "span"], id=True):
        if (english := chapter.english_anchors.get(own := str(place["id"]), own)) != own:
            place["id"], place["data-anchor"] = english, own


class Links:
    """Knows on which page each heading of each notebook is."""

    def __init__(self) -> None:
        self._pages: dict[tuple[str, str], str] = {}
        self._english: dict[str, Mapping[str, str]] = {}

    def add(self, chapter: Chapter, address: str, page: BeautifulSoup) -> None:
        """Notes a page of a notebook. The chapter's own comes first, and then its problems'."""
        notebook = chapter.path.stem
        self._english[notebook] = chapter.english_anchors
        self._pages.setdefault((notebook, ""), address)
        self._pages |= {(notebook, name): address for name in _anchors(page)}

    def resolve(self, notebook: str, address: str, body: BeautifulSoup) -> None:
        """Gives a page working links. A link to what is left out becomes plain text."""
        own = set(_anchors(body))
        for link in body.find_all("a", href=True):
            target = urlsplit(str(link["href"]))
            is_finished = link.has_attr("data-page") or link.has_attr("data-part")
            if target.scheme or target.netloc or is_finished:
                continue
            path = unquote(target.path).removeprefix("./")
            stem = path.removesuffix(".ipynb").removesuffix(".html") or notebook
            heading = unquote(target.fragment)
            heading = self._english.get(stem, {}).get(heading, heading)
            is_here = stem == notebook and heading in own
            page = address if is_here else self._pages.get((stem, heading))
            if page is None and stem != notebook:
                page, heading = self._pages.get((stem, "")), ""
            if page is None:
                link.unwrap()
                continue
            path = quote(posixpath.relpath(page, posixpath.dirname(address) or "."))
            link["href"] = path * (page != address or not heading) + f"#{heading}" * bool(heading)
