"""HTML as a tree, for what a notebook has saved and for changes to a finished page."""

from collections.abc import Iterable

from bs4 import BeautifulSoup, NavigableString, Tag
from bs4.dammit import EntitySubstitution
from bs4.formatter import HTMLFormatter

from thermokit.language.sentences import DECIMAL_POINT


class _AsWritten(HTMLFormatter):
    def attributes(self, tag: Tag) -> Iterable[tuple[str, str | None]]:
        return [(name, str(value) or None) for name, value in tag.attrs.items()]


_FORMAT = _AsWritten(
    EntitySubstitution.substitute_xml,
    void_element_close_prefix="",
    empty_attributes_are_booleans=True,
)


def tree_of(html: str) -> BeautifulSoup:
    # A wrapper keeps the library from asking whether a short text is a file's name.
    tree = BeautifulSoup(f"<x-root>{html}</x-root>", "html.parser", multi_valued_attributes=None)
    tree.contents[0].unwrap()  # type: ignore[attr-defined]
    return tree


def html_of(tree: Tag) -> str:
    return tree.decode(formatter=_FORMAT)


def keep_punctuation(tree: BeautifulSoup) -> None:
    """A browser would start a line with the comma that follows a formula.

    >>> keep_punctuation(tree := tree_of('<span class="math inline"><math></math></span>, so'))
    >>> tree.span.get_text(), tree.contents[-1]
    (',', ' so')
    """
    for piece in tree.select('span.math:has(> math), span[style="display:inline-block"]'):
        following = piece.next_sibling
        if isinstance(following, NavigableString) and following.startswith(tuple(",.;:")):
            piece["style"] = "display:inline-block" + ";white-space:nowrap" * bool(piece.math)
            piece.append(str(following)[0])
            following.replace_with(str(following)[1:])


def with_decimal_commas(html: str, cited: str = "") -> str:
    """Changes the numbers in a page's text, except in the citation whose HTML is `cited`.

    >>> with_decimal_commas('<p style="margin:0.5em">1.5 bar</p><em>In: No. 4.1</em>', "No. 4.1")
    '<p style="margin:0.5em">1,5 bar</p><em>In: No. 4.1</em>'
    """
    tree, cited = tree_of(html), cited and tree_of(cited).get_text().strip()
    for words in tree.find_all(string=DECIMAL_POINT):
        is_cited = cited and any(cited in em.get_text() for em in words.find_parents("em"))
        if type(words) is NavigableString and not is_cited:
            words.replace_with(DECIMAL_POINT.sub(",", words))
    return html_of(tree)
