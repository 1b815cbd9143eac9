"""What surrounds every page's body: its head, the menus and the credit."""

import posixpath
from collections.abc import Sequence
from dataclasses import dataclass
from html import escape
from itertools import pairwise
from typing import NamedTuple
from urllib.parse import quote

from thermokit.course.chapters import Chapter, Section, credit
from thermokit.course.site.browser.protocol import Plan
from thermokit.course.site.chapter_page import link_to
from thermokit.course.site.contents import INDEX, Contents, address_of
from thermokit.course.site.markup import json_script, menu
from thermokit.language.current import ENGLISH
from thermokit.language.sentences import tr


class Language(NamedTuple):
    code: str
    tag: str
    name: str
    folder: str
    """Such as "es/", or "" for the language at the top of the site."""


def site_title() -> str:
    return tr("Solved problems of thermal engineering")


def _address(page: Chapter | Section | None) -> str:
    return address_of(page) if page else INDEX


@dataclass(frozen=True)
class Frame:
    """The last three are folders, from the top of the site. A still site has no `runtime`."""

    contents: Contents
    language: Language
    languages: Sequence[Language]
    styles: str
    scripts: str
    runtime: str

    def page(
        self, page: Chapter | Section | None, body: str, plan: Plan | None, notice: str = ""
    ) -> str:
        """A whole document. None is the index. `notice` says why a page is not live."""
        top = "../" * isinstance(page, Section)
        title = page.heading if isinstance(page, Section) else page.title if page else site_title()
        live = f' data-runtime="{self._path(page, self.runtime)}/"' * bool(self.runtime)
        head = [
            '<meta charset="utf-8">',
            '<meta name="viewport" content="width=device-width, initial-scale=1">',
            f"<title>{escape(title)}</title>",
            '<link rel="icon" href="data:,">',
            f'<link rel="stylesheet" href="{self._path(page, self.styles)}/site.css">',
            f'<script defer src="{self._path(page, self.scripts)}/site.js"{live}></script>',
        ]
        problem = ""
        if isinstance(page, Section):
            problem = f' data-problem="{escape(page.id)}"'
        neighbours = self._neighbours(page, top) if page else ""
        licences = (
            f'<p><a href="{top}licences.txt">{escape(tr("Licences of the software"))}</a></p>'
        )
        lines = [
            f'<!DOCTYPE html>\n<html lang="{self.language.tag}">\n<head>',
            *head,
            f"</head>\n<body{problem}>",
            self._header(page, top),
            f'<main>\n<div class="notices"><div id="status" role="status">{escape(notice)}</div>',
            '<div id="offline" role="status"></div></div>',
            body,
            "</main>",
            f"<footer>{neighbours}{self._about_translation()}{self._credit(page)}{licences}</footer>",
            json_script("plan", plan) if plan else "",
            "</body>\n</html>\n",
        ]
        return "\n".join(lines)

    def _path(self, page: Chapter | Section | None, target: str) -> str:
        """The way from a page to a file or folder that is named from the top of the site."""
        here = posixpath.dirname(self.language.folder + _address(page))
        return quote(posixpath.relpath(f"/{target}", f"/{here}"))

    def _header(self, page: Chapter | Section | None, top: str) -> str:
        links = f'<a href="{top}{INDEX}">{escape(tr("All problems"))}</a>'
        if isinstance(page, Section):
            items = "".join(
                f'<li data-problem="{escape(other.id)}">'
                + link_to(other, top, attributes=' aria-current="page"' * (other is page))
                + "</li>"
                for other in self.contents.problems_in(page.chapter)
            )
            links += link_to(page.chapter, top)
            summary = f"<summary>{escape(tr('Contents'))}</summary>"
            links += f"<details>{summary}<ul>{items}</ul></details>"
        return (
            f"<header>{menu(tr('Course'), links)}"
            f'<form role="search" action="{top}{INDEX}">'
            f'<input type="search" name="q" aria-label="{escape(tr("Words to search for"))}" '
            f'placeholder="{escape(tr("Problems, theory, tables"))}">'
            f"<button>{escape(tr('Search'))}</button></form>{self._switch(page)}</header>"
        )

    def _switch(self, page: Chapter | Section | None) -> str:
        links = "".join(
            f'<a href="{self._path(page, other.folder + _address(page))}" lang="{other.tag}" '
            f'hreflang="{other.tag}">{escape(other.name)}</a>'
            for other in self.languages
            if other != self.language
        )
        return menu(tr("Language"), links, "languages") * bool(links)

    def _about_translation(self) -> str:
        # Translators: say who made your translation, if this is not true of it.
        words = tr("This translation is model-written, and has had no human review.")
        return f"<p>{escape(words)}</p>" * (self.language.code != ENGLISH)

    def _neighbours(self, page: Chapter | Section, top: str) -> str:
        pages = self.contents.problems if isinstance(page, Section) else self.contents.chapters
        place = next(index for index, other in enumerate(pages) if other is page)
        links = []
        for step, relation in ((-1, "prev"), (1, "next")):
            if 0 <= place + step < len(pages):
                other = pages[place + step]
                words = tr("Next: {title}" if step > 0 else "Previous: {title}", title=other.title)
                links.append(link_to(other, top, words, f' rel="{relation}"'))
        if isinstance(page, Section):
            route = [section for section in page.chapter.route if section in pages]
            links += [
                link_to(other, top, tr("Next on the short route: {title}", title=other.heading))
                for earlier, other in pairwise(route)
                if earlier is page
            ]
        return menu(tr("Previous and next"), "".join(links)) * bool(links)

    def _credit(self, page: Chapter | Section | None) -> str:
        if self.contents.course.is_packaged:
            return f"<p>{credit()}</p>"
        sections = self.contents.problems_in(page) if isinstance(page, Chapter) else None
        sections = [page] if isinstance(page, Section) else sections or self.contents.problems
        return "".join(f"<p>{c}</p>" for c in dict.fromkeys(s.credit for s in sections) if c)
