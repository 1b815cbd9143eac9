"""A chapter's page: its theory, with an entry for each problem."""

import re
from html import escape
from urllib.parse import quote

from bs4 import BeautifulSoup

from thermokit.course.chapters import TEMPLATE, Chapter, Section, anchor
from thermokit.course.outline import headings
from thermokit.course.pages import markdown
from thermokit.course.site.cells import CellWriter, code_html
from thermokit.course.site.contents import Contents, address_of
from thermokit.course.site.links import use_english_anchors
from thermokit.course.site.plans import WIDGETS, widget_names
from thermokit.course.site.problem_page import widget_place
from thermokit.course.trees import html_of, tree_of
from thermokit.language.sentences import tr, tr_later

LAB = "<code>thermokit lab</code>"
_ABOUT_NOTEBOOKS = tr_later(
    "This page comes from a Jupyter notebook. What it says about running cells applies to that "
    "notebook, which {command} opens."
)
_WITHOUT_TOOLS = tr_later(
    "This copy of the page is for reading. The buttons, boxes and sliders that it mentions are on "
    "a live site, and in the notebook."
)
# Addresses from version 1.0 whose headings have changed, with the headings that took their place.
_FORMER_ANCHORS = {
    "00-start-here.ipynb": {
        "1.-Units": "A-calculator-with-units-and-tables",
        "2.-Lookups": "A-calculator-with-units-and-tables",
        "3.-A-problem-of-your-own": "Choose-a-notebook",
        "4.-Sliders": "The-explorer",
    }
}


def link_to(page: Chapter | Section, top: str, words: str = "", attributes: str = "") -> str:
    """A finished link. `top` leads from the page that holds it to the top of the site."""
    words = words or (page.heading if isinstance(page, Section) else page.title)
    return f'<a data-page href="{top}{quote(address_of(page))}"{attributes}>{escape(words)}</a>'


def chapter_body(
    chapter: Chapter, contents: Contents, writer: CellWriter, is_live: bool
) -> BeautifulSoup:
    cells = contents.cells(chapter)
    widgets = widget_names(chapter, cells) if is_live else {}
    pieces = [
        (section.span.start, _entry(section, contents)) for section in contents.problems_in(chapter)
    ]
    for cell in cells:
        html = writer.html(cell, "")
        if cell.index in widgets:
            html = widget_place(widgets[cell.index], html)
        if tool := next(filter(cell.calls, WIDGETS), ""):  # the search lists it
            html = f'<div data-tool="{tool}">{html}</div>'
        if cell.is_code and contents.solutions and cell.source.strip():
            name = re.match(r"# (.+)", cell.source)
            words = tr("Code: {purpose}", purpose=name[1]) if name else tr("Code")
            summary = f"<summary>{escape(words)}</summary>"
            html = f'<details class="code">{summary}{code_html(cell.source)}</details>{html}'
        pieces.append((cell.index, html))
    body = tree_of("\n".join(html for _, html in sorted(pieces, key=lambda piece: piece[0])))
    use_english_anchors(body, chapter)
    for former, present in _FORMER_ANCHORS.get(chapter.path.name, {}).items():
        if heading := body.find("h2", id=present):
            heading.insert_before(body.new_tag("span", id=former))
    if not (title := body.find("h1")):
        body.insert(0, title := body.new_tag("h1", string=chapter.title))
    # Ours keep what they say about running cells in cells that the site leaves out.
    is_about_python = chapter.path.name == TEMPLATE or not chapter.is_packaged
    if is_about_python and any(cell.is_code for cell in cells):
        title.insert_after(_aside(_ABOUT_NOTEBOOKS))
    elif not is_live and any(cell.calls(*WIDGETS) for cell in cells):
        title.insert_after(_aside(_WITHOUT_TOOLS))
    return body


def _aside(sentence: str) -> BeautifulSoup:
    return tree_of(f'<p class="aside">{escape(tr(sentence)).format(command=LAB)}</p>')


def _entry(section: Section, contents: Contents) -> str:
    """A problem's entry in its chapter, with its anchors. site.js forwards to its page."""
    paragraphs = tree_of(markdown(section.statement)).find_all("p")
    heading = f'<h2 id="{escape(anchor(section.heading))}">{link_to(section, "")}</h2>'
    inner = headings(contents.cells(section)[1:])
    heading += "".join(f'<span id="{escape(anchor(title.text))}"></span>' for title in inner)
    first = next((html_of(each) for each in paragraphs if not each.find("img")), "")
    return f'<div class="entry" data-problem="{escape(section.id)}">{heading}{first}</div>'
