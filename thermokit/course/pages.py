"""Stand-alone HTML pages. Mathematics becomes MathML, so a page needs no script and no network."""

import re
from collections.abc import Callable
from html import escape
from xml.etree.ElementTree import tostring

from latex2mathml.converter import convert_to_element
from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline
from mdit_py_plugins.amsmath import amsmath_plugin
from mdit_py_plugins.dollarmath import dollarmath_plugin

from thermokit.course.chapters import anchor
from thermokit.language.current import language

_WITHIN_A_VALUE = re.compile(
    r"(?<=\d)[ \n](?=\d{3}\b|[%°]|(K|k[JWgP]a?|kcal|M[JW]|bar)\b)|(?<=kg|m³|m²) (?=K\))"
)
_FORMULA = re.compile(
    r"""\$\$
    | (?<!\d) \$ (?! \s ) [^$]+ (?<! \s ) \$ (?! \d )  # as in $2 x$, and not "$5 and $40"
    | \$ (?! \d ) [^$]* [\\^_=] [^$]* \$                 # with a sign of TeX, as in 10$^3$
    | \$ \s+ \w \s+ \$""",
    re.VERBOSE,
)
_COMMA = "</mn><mrow><mo>&#x0002C;</mo></mrow>"

STYLE = """
body { font: 16px/1.5 system-ui, sans-serif; color: #222; background: #fff;
       max-width: 56em; margin: 1.5em auto; padding: 0 1em; }
h2 { border-top: 1px solid #ccc; padding-top: 0.7em; margin-top: 1.5em; }
a { color: #0060a0; }
img { display: block; max-width: 100%; margin: 0.8em 0; }
table { border-collapse: collapse; margin: 0.8em 0; }
th, td { padding: 0.2em 0.7em; }
thead { border-bottom: 1px solid #888; }
tbody tr:nth-child(even) { background: #f5f5f5; }
pre { font-size: 13px; line-height: 1.35; overflow-x: auto; margin: 0.8em 0; }
.highlight pre { background: #f6f6f6; padding: 0.6em; }
summary { cursor: pointer; color: #555; }
math { font-size: 1.08em; font-family: "Cambria Math", "STIX Two Math", "Latin Modern Math",
       "DejaVu Math TeX Gyre", "Noto Sans Math", math; }
h2 small { float: right; margin-left: 1em; font: 0.6em/2.5 system-ui, sans-serif; }
.sheet td:first-child { white-space: nowrap; }
.wide, math[display=block] { overflow-x: auto; overflow-y: hidden; }
.equations td { text-align: left; padding: 0.4em 1.2em 0.4em 0; }
table.equations tr { background: none; }
footer { margin-top: 2em; font-size: 0.8em; color: #555; }
@page { margin: 16mm; }
@media print {
  body { font-size: 10.5pt; margin: 0; max-width: none; }
  nav { display: none; }
  img, table, article + article { break-inside: avoid; }
  h2, h3 { break-after: avoid; }
  h1 { font-size: 1.5em; margin: 0; }
  .sheet { font-size: 9.5pt; line-height: 1.3; }
  .sheet h2 { margin: 0.8em 0 0; }
  .sheet img { max-height: 100mm; object-fit: contain; object-position: left; }
  .sheet table { font-size: 9pt; }
  .sheet th, .sheet td { padding-block: 0; }
  .sheet sub { line-height: 0; }
  .sheet footer { margin-top: 1em; break-before: avoid; }
  .sheet + .sheet { break-before: page; }
}
"""


def language_tag() -> str:
    """HTML writes gettext's pt_BR as pt-BR."""
    return language().replace("_", "-")


def page(title: str, body: str, style: str = "", script: str = "") -> str:
    script = f'<script type="module">{script}</script>\n' * bool(script)
    return (
        f'<!DOCTYPE html>\n<html lang="{language_tag()}">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{escape(title)}</title>\n<style>{STYLE}{style}</style>\n{script}</head>\n"
        f"<body>\n{body}\n</body>\n</html>\n"
    )


def mathml(latex: str, block: bool = False) -> str:
    # The library knows only this one of the environments with several lines.
    latex = re.sub(r"(\\(?:begin|end))\{(aligned|eqnarray|gather|split)\*?\}", r"\1{align*}", latex)
    latex = latex.replace(r"\mathord,", "{,}")  # which the library does not know
    try:
        formula = convert_to_element(latex, display="block" if block else "inline")
    except Exception:  # the library has a class of error for each kind of unfinished formula
        return f"<code>{escape(latex)}</code>"
    for link in formula.iterfind(".//*[@href]"):
        del link.attrib["href"]
    for words in formula.iter("mtext"):  # browsers ignore spaces at a text's ends
        words.text = (words.text or "").replace(" ", "\u00a0")
    # The library puts character references into the tree as text.
    html = tostring(formula, encoding="unicode").replace("&amp;#", "&#")
    # A decimal comma is part of its number. As an operator it would get a space after it.
    return html.replace(f"{_COMMA}<mn>", ",").replace(_COMMA, ",</mn>")


def latex_output(latex: str) -> str:
    """A cell's mathematics. Our labelled equations become a table, which browsers align better."""
    latex = latex.strip().strip("$")
    rows = re.findall(r"^\\text\{(.*?)\} & (.*?)(?: \\\\\[.*\])?$", latex, re.MULTILINE)
    if not rows:
        return f'<div class="wide">{mathml(latex, block=True)}</div>'
    lines = "".join(
        f"<tr><td>{escape(label)}</td><td>{mathml(line)}</td></tr>" for label, line in rows
    )
    return f'<div class="wide"><table class="equations">{lines}</table></div>'


def markdown_renderer(formula: Callable[[str, dict[str, bool]], str]) -> MarkdownIt:
    """`formula` makes the HTML of a formula, from its LaTeX and the option `display_mode`."""
    renderer = MarkdownIt("commonmark").enable("table")
    renderer.use(dollarmath_plugin, renderer=formula, double_inline=True, allow_labels=False)
    renderer.use(amsmath_plugin, renderer=lambda latex: formula(latex, {"display_mode": True}))
    renderer.inline.ruler.before("math_inline", "price", _price)
    return renderer


def _price(state: StateInline, silent: bool) -> bool:
    """Takes a dollar sign that opens no formula as text."""
    if state.src[state.pos] != "$" or _FORMULA.match(state.src, state.pos):
        return False
    state.pending += "$" * (not silent)
    state.pos += 1
    return True


_RENDERER = markdown_renderer(lambda latex, options: mathml(latex, options["display_mode"]))


def markdown(text: str) -> str:
    """The course's own Markdown as HTML, with Jupyter's heading anchors and links to pages."""
    tokens = _RENDERER.parse(re.sub(r"(\]\([\w-]+)\.ipynb", r"\1.html", text))
    for token, following in zip(tokens, tokens[1:], strict=False):
        if token.type == "heading_open":
            token.attrSet("id", anchor(following.content))
        for words in (child for child in token.children or () if child.type == "text"):
            words.content = _WITHIN_A_VALUE.sub("\u00a0", words.content)
    return _RENDERER.renderer.render(tokens, _RENDERER.options, {})
