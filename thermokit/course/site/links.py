"""Points links that were written for notebooks at the pages of the site."""

import posixpath
import re
from html import escape, unescape
from urllib.parse import quote, unquote, urlsplit

_LINK = re.compile(r'<a href="([^"]*)"([^>]*)>(.*?)</a>', re.DOTALL)
_HEADING = re.compile(r'<h\d id="([^"]*)"')


class Links:
    """Knows on which page each heading of each notebook is."""

    def __init__(self) -> None:
        self._pages: dict[tuple[str, str], str] = {}

    def add(self, notebook: str, address: str, html: str) -> None:
        """Notes a page of a notebook. The chapter's own comes first, and then its problems'."""
        self._pages.setdefault((notebook, ""), address)
        self._pages |= {(notebook, unescape(name)): address for name in _HEADING.findall(html)}

    def resolve(self, notebook: str, address: str, html: str) -> str:
        """The page's HTML with working links. A link to what is left out becomes plain text."""
        own = set(map(unescape, _HEADING.findall(html)))

        def replace(link: re.Match[str]) -> str:
            target = urlsplit(unescape(link[1]))
            if target.scheme or target.netloc:
                return link[0]
            stem = re.sub(r"^\./|\.(ipynb|html)$", "", unquote(target.path)) or notebook
            heading = unquote(target.fragment)
            is_here = stem == notebook and heading in own
            page = address if is_here else self._pages.get((stem, heading))
            if page is None and stem != notebook:
                page, heading = self._pages.get((stem, "")), ""
            if page is None:
                return link[3]
            path = quote(posixpath.relpath(page, posixpath.dirname(address) or "."))
            href = path * (page != address or not heading) + f"#{heading}" * bool(heading)
            return f'<a href="{escape(href)}"{link[2]}>{link[3]}</a>'

        return _LINK.sub(replace, html)
