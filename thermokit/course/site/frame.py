"""What surrounds every page's body: its head, the menus and the credit."""

import json
from dataclasses import dataclass
from html import escape
from itertools import pairwise

from thermokit.course.chapters import CREDIT, Chapter, Section
from thermokit.course.site.browser.protocol import Plan
from thermokit.course.site.chapter_page import link_to
from thermokit.course.site.contents import INDEX, Contents


def json_script(name: str, data: object) -> str:
    text = json.dumps(data, ensure_ascii=False).replace("<", "\\u003c")
    return f'<script type="application/json" id="{name}">{text}</script>'


@dataclass(frozen=True)
class Frame:
    """`assets` and `runtime` are folders of the site. A still site has "" for its runtime."""

    contents: Contents
    title: str
    assets: str
    runtime: str

    def page(
        self, page: Chapter | Section | None, body: str, plan: Plan | None, notice: str = ""
    ) -> str:
        """A whole document. None is the index. `notice` says why a page is not live."""
        top = "../" * isinstance(page, Section)
        title = page.heading if isinstance(page, Section) else page.title if page else self.title
        live = f' data-runtime="{top}{self.runtime}/"' * bool(self.runtime)
        head = [
            '<meta charset="utf-8">',
            '<meta name="viewport" content="width=device-width, initial-scale=1">',
            f"<title>{escape(title)}</title>",
            '<link rel="icon" href="data:,">',
            f'<link rel="stylesheet" href="{top}{self.assets}/site.css">',
            f'<script defer src="{top}{self.assets}/site.js"{live}></script>',
        ]
        problem = ""
        if isinstance(page, Section):
            problem = f' data-problem="{escape(page.id)}"'
        neighbours = self._neighbours(page, top) if page else ""
        licences = f'<p><a href="{top}licences.txt">Licences of the software</a></p>'
        lines = [
            '<!DOCTYPE html>\n<html lang="en">\n<head>',
            *head,
            f"</head>\n<body{problem}>",
            self._header(page, top),
            f'<main>\n<div class="notices"><div id="status" role="status">{escape(notice)}</div>',
            '<div id="offline" role="status"></div></div>',
            body,
            "</main>",
            f"<footer>{neighbours}{self._credit(page)}{licences}</footer>",
            json_script("plan", plan) if plan else "",
            "</body>\n</html>\n",
        ]
        return "\n".join(lines)

    def _header(self, page: Chapter | Section | None, top: str) -> str:
        links = f'<a href="{top}{INDEX}">All problems</a>'
        if isinstance(page, Section):
            items = "".join(
                f'<li data-problem="{escape(other.id)}">'
                + link_to(other, top, attributes=' aria-current="page"' * (other is page))
                + "</li>"
                for other in self.contents.problems_in(page.chapter)
            )
            links += link_to(page.chapter, top)
            links += f"<details><summary>Contents</summary><ul>{items}</ul></details>"
        return (
            f'<header><nav aria-label="Course">{links}</nav>'
            f'<form role="search" action="{top}{INDEX}">'
            '<input type="search" name="q" aria-label="Words to search for" '
            'placeholder="Problems, theory, tables">'
            "<button>Search</button></form></header>"
        )

    def _neighbours(self, page: Chapter | Section, top: str) -> str:
        pages = self.contents.problems if isinstance(page, Section) else self.contents.chapters
        place = next(index for index, other in enumerate(pages) if other is page)
        links = []
        for step, relation, word in ((-1, "prev", "Previous"), (1, "next", "Next")):
            if 0 <= place + step < len(pages):
                other = pages[place + step]
                links.append(link_to(other, top, f"{word}: {other.title}", f' rel="{relation}"'))
        if isinstance(page, Section):
            route = [section for section in page.chapter.route if section in pages]
            links += [
                link_to(other, top, f"Next on the short route: {other.heading}")
                for earlier, other in pairwise(route)
                if earlier is page
            ]
        return f'<nav aria-label="Previous and next">{"".join(links)}</nav>' * bool(links)

    def _credit(self, page: Chapter | Section | None) -> str:
        if self.contents.course.is_packaged:
            return f"<p>{CREDIT}</p>"
        sections = self.contents.problems_in(page) if isinstance(page, Chapter) else None
        sections = [page] if isinstance(page, Section) else sections or self.contents.problems
        return "".join(f"<p>{c}</p>" for c in dict.fromkeys(s.credit for s in sections) if c)
