"""The saved notebooks as a linked static site."""

import json
from base64 import b64decode
from html import escape
from pathlib import Path
from typing import Any

from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers import PythonLexer

from thermokit.course.chapters import Chapter, anchor, chapters
from thermokit.course.output import write_all
from thermokit.course.pages import CREDIT, latex_output, markdown, page

Files = dict[str, str | bytes]
_FOR_READING = (
    "These pages are for reading. To run the cells and move the sliders, open the notebooks with "
    "<code>thermokit lab</code>."
)


def export(folder: Path, force: bool) -> Path:
    """Returns the index page."""
    files: Files = {"index.html": _index()}
    for chapter in chapters():
        files[_page_name(chapter)] = _chapter_page(chapter, files)
    write_all(folder, files, force)
    return folder / "index.html"


def _page_name(chapter: Chapter) -> str:
    return f"{chapter.path.stem}.html"


def _index() -> str:
    parts = [
        "<h1>Solved problems of thermal engineering</h1>",
        f"<p>{_FOR_READING}</p>",
    ]
    for chapter in chapters():
        name = _page_name(chapter)
        parts.append(f'<h2><a href="{name}">{escape(chapter.title)}</a></h2>')
        links = (
            f'<li><a href="{name}#{escape(anchor(s.heading))}">{escape(s.heading)}</a></li>'
            for s in chapter.sections
        )
        parts.append(f"<ul>{''.join(links)}</ul>" if chapter.sections else "")
    return page(
        "Solved problems of thermal engineering", "\n".join([*parts, f"<footer>{CREDIT}</footer>"])
    )


def _chapter_page(chapter: Chapter, files: Files) -> str:
    place = chapters().index(chapter)
    neighbours = [
        other for other in chapters()[max(0, place - 1) : place + 2] if other is not chapter
    ]
    links = ['<a href="index.html">All problems</a>']
    links += [f'<a href="{_page_name(other)}">{escape(other.title)}</a>' for other in neighbours]
    navigation = f"<nav>{' · '.join(links)}</nav>"
    parts = [navigation, f"<p><small>{_FOR_READING}</small></p>"]
    for number, cell in enumerate(json.loads(chapter.path.read_text("utf-8"))["cells"], 1):
        source = "".join(cell["source"])
        if cell["cell_type"] != "code":
            parts.append(markdown(source))
            continue
        if not cell["metadata"].get("jupyter", {}).get("source_hidden"):
            parts.append(highlight(source, PythonLexer(), HtmlFormatter()))
        for index, output in enumerate(cell["outputs"]):
            parts.append(
                _output(output, f"pictures/{chapter.path.stem}-{number}-{index}.png", files)
            )
    parts += [navigation, f"<footer>{CREDIT}</footer>"]
    return page(chapter.title, "\n".join(parts), HtmlFormatter().get_style_defs(".highlight"))


def _output(output: dict[str, Any], picture_name: str, files: Files) -> str:
    data = {kind: "".join(content) for kind, content in output.get("data", {}).items()}
    if "image/png" in data:
        files[picture_name] = b64decode(data["image/png"])
        about = output["metadata"]["image/png"]
        return f'<img src="{picture_name}" alt="{escape(about["alt"])}" width="{about["width"]}">'
    if "text/html" in data:
        return f'<div class="wide">{data["text/html"]}</div>'
    if "text/markdown" in data:
        return markdown(data["text/markdown"])
    if "text/latex" in data:
        return latex_output(data["text/latex"])
    words = data.get("text/plain") or "".join(output.get("text", ""))
    return f'<pre style="white-space:pre-wrap">{escape(words)}</pre>'
