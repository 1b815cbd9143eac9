"""HTML pieces. Styles are inline and see-through, to survive sanitising and dark themes."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from html import escape

from thermokit.language.sentences import tr, tr_later

TINTS = {
    "ok": "0,158,115",
    "note": "128,128,128",
    "caution": "230,159,0",
    "impossible": "213,94,0",
}
COMPARISON = "thermokit-comparison"
"""The class of the fold that compares a report with the printed answers."""
LEADS = {
    "ok": "✓",
    "note": tr_later("Note:"),
    "caution": tr_later("Warning:"),
    "impossible": tr_later("Impossible:"),
}
# A name before "=" or "(" is part of a line of Python, which the reader is told to write.
_NAME = re.compile(r"\b([^\W_]+°?_\w+|eta|gamma|lambda|rho|phi|cp|cv|lhv|hhv)\b(?![=(])")


@dataclass(frozen=True, repr=False)
class Html:
    """A piece of a page, with a line of plain text for where HTML is not shown."""

    markup: str
    summary: str

    def _repr_html_(self) -> str:
        return self.markup

    def __repr__(self) -> str:
        return self.summary


def text(words: object) -> str:
    """Anyone's words as text: no tags, and no dollars for MathJax to pair up."""
    return escape(str(words)).replace("$", "<span>$</span>")


def cell(content: str, align: str, tag: str = "td") -> str:
    wrap = ";white-space:nowrap" if align == "r" and tag == "td" else ""
    side = "right" if align == "r" else "left"
    return f'<{tag} style="text-align:{side}{wrap}">{content}</{tag}>'


def row(cells: Sequence[str], aligns: str, tag: str = "td") -> str:
    return f"<tr>{''.join(cell(c, a, tag) for c, a in zip(cells, aligns, strict=True))}</tr>"


def table(
    head: Sequence[str], aligns: str, rows: Iterable[Sequence[str] | str], attributes: str = ""
) -> str:
    """Cells are HTML already; a row given as one string is a finished row."""
    body = "\n".join(entry if isinstance(entry, str) else row(entry, aligns) for entry in rows)
    return (
        f'<table{attributes} style="margin-left:0;table-layout:auto;font-size:0.95em">\n'
        f"<thead>{row(head, aligns, 'th')}</thead>\n<tbody>\n{body}\n</tbody></table>\n"
    )


def scrolling(html: str) -> str:
    """Something wide, which scrolls on a narrow screen, by the keyboard too."""
    return f'<div tabindex="0" style="overflow-x:auto">{html}</div>'


def with_symbols(words: str, symbols: Mapping[str, str]) -> str:
    """Words as HTML, in which each name of the code gives way to its HTML in `symbols`."""
    return _NAME.sub(lambda name: symbols.get(name[0], name[0]), text(words))


def notice(
    level: str, words: str, lead: str | None = None, symbols: Mapping[str, str] | None = None
) -> str:
    """A tinted line. Its first word carries the meaning, so the colour need not."""
    tint = TINTS[level]
    return (
        f'<div style="border-left:4px solid rgb({tint});background-color:rgba({tint},0.12);'
        f'padding:3px 8px;margin:3px 0;max-width:56em"><b>{lead or text(tr(LEADS[level]))}</b> '
        f"{with_symbols(words, symbols or {})}</div>\n"
    )


def footnote(words: str) -> str:
    return f'<p style="font-size:0.85em;max-width:64em">{text(words)}</p>\n'
