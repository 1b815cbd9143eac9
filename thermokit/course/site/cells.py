"""A notebook's cells as HTML, with their pictures as separate files."""

import re
from base64 import b64decode
from collections.abc import Callable
from html import escape
from io import BytesIO
from itertools import count
from typing import Any
from urllib.parse import quote, unquote, urlsplit

from bs4 import BeautifulSoup, Tag
from PIL import Image
from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers import PythonLexer

from thermokit.course.chapters import Cell, Chapter
from thermokit.course.formulas import break_formulas
from thermokit.course.pages import latex_output, markdown
from thermokit.course.site.outputs import SavedCell
from thermokit.course.site.pictures import figure_html, scenes_shown
from thermokit.course.trees import html_of, keep_punctuation, tree_of
from thermokit.language.sentences import tr
from thermokit.pictures.scene import Scene

_PICTURE_KINDS = {"image/png": ".png", "image/jpeg": ".jpg", "image/svg+xml": ".svg"}
_PICTURE_FILES = {".png", ".jpg", ".jpeg", ".svg", ".gif", ".webp"}


def code_html(source: str) -> str:
    return highlight(source, PythonLexer(), HtmlFormatter())


def code_style() -> str:
    def rules(style: str) -> str:
        return "\n".join(HtmlFormatter(style=style).get_token_style_defs(".highlight"))

    dark = "@media screen and (prefers-color-scheme: dark)"
    light = "@media print, (prefers-color-scheme: light)"
    return f"{light} {{\n{rules('xcode')}\n}}\n{dark} {{\n{rules('github-dark')}\n}}\n"


def fit_to_phones(page: BeautifulSoup) -> None:
    """Long formulas break. Whatever is still too wide scrolls, and a keyboard can reach it."""
    break_formulas(page)
    keep_punctuation(page)
    for wide in (*page.find_all("table"), *page.find_all("math", display="block")):
        if wide.find_parent(attrs={"data-table": True}):
            wide.wrap(page.new_tag("div", attrs={"class": "long"}))
        elif not wide.find_parent(class_="wide"):
            wide.wrap(page.new_tag("div", attrs={"class": "wide"}))
    for scrolls in (*page.find_all("pre"), *page.find_all(class_=["wide", "long"])):
        scrolls["tabindex"] = "0"


class CellWriter:
    """Writes the cells of one chapter. Pictures go to `write`, and remarks to `tell`."""

    def __init__(
        self,
        chapter: Chapter,
        saved: list[SavedCell],
        write: Callable[[str, bytes], None],
        tell: Callable[[str], None],
    ) -> None:
        self._chapter, self._saved, self._write, self._tell = chapter, saved, write, tell
        self._pictures: dict[bytes, str] = {}
        self.scenes: dict[int, list[Scene]] = {}
        """By a cell's index, the scenes of its picture, once that is written."""
        self._figures = count(1)

    def html(self, cell: Cell, top: str, under: str = "") -> str:
        """A cell's text or outputs, without its code. `top` leads from the page to the site.

        `under` is the heading above it, which its first words need not repeat.
        """
        saved = self._saved[cell.index]
        if cell.is_code:
            return "\n".join(
                self._output(cell, each, top, under) for each in saved.get("outputs", [])
            )
        return self._markdown(cell, cell.source, top, under)

    def _markdown(self, cell: Cell, text: str, top: str, under: str) -> str:
        if under:
            text = text.removeprefix(f"**{under}.** ").replace(f"**{under}. ", "**", 1)
        html = markdown(text)
        if not re.search(r"!\[|<img", text):  # the long tables need not be parsed twice
            return html
        tree = tree_of(html)
        for image in tree.find_all("img", src=True):
            self._link_image(cell, image, top)
        return html_of(tree)

    def _output(self, cell: Cell, output: dict[str, Any], top: str, under: str) -> str:
        about = output.get("metadata", {})
        data = {kind: "".join(content) for kind, content in output.get("data", {}).items()}
        if about.get("thermokit") == "saved-note" or any("widget-view" in kind for kind in data):
            return ""
        for kind, suffix in _PICTURE_KINDS.items():
            if kind in data:
                return self._figure(cell, data[kind], suffix, about.get(kind, {}), top)
        if "text/html" in data:
            return f'<div class="wide">{data["text/html"]}</div>'
        if "text/markdown" in data:
            return self._markdown(cell, data["text/markdown"], top, under)
        if "text/latex" in data:
            return latex_output(data["text/latex"])
        words = data.get("text/plain") or "".join(output.get("text", ""))
        if output["output_type"] == "error":
            words = f"{output['ename']}: {output['evalue']}"
        return f'<pre class="printed">{escape(words)}</pre>' if words.strip() else ""

    def _figure(self, cell: Cell, data: str, suffix: str, about: dict[str, Any], top: str) -> str:
        if scenes := about.get("alt") and scenes_shown(self._chapter, cell, about["alt"]):
            self.scenes[cell.index] = scenes
            return figure_html(scenes, about["alt"], f"picture-{next(self._figures)}")
        content, size = data.encode(), ""
        if suffix != ".svg":
            content = b64decode(data)
            width, height = Image.open(BytesIO(content)).size
            shown = int(about.get("width", width))
            size = f' width="{shown}" height="{round(height * shown / width)}"'
        address = top + self._picture(cell, content, suffix)
        alt = escape(about.get("alt", tr("The picture of cell {n}", n=cell.index + 1)))
        return (
            f'<figure class="picture"><img src="{address}" alt="{alt}"{size}>'
            f'<a data-page href="{address}">{escape(tr("Enlarge"))}</a></figure>'
        )

    def _picture(self, cell: Cell, content: bytes, suffix: str) -> str:
        if content not in self._pictures:
            name = f"pictures/{self._chapter.path.stem}-{cell.index + 1}-"
            name += f"{sum(other.startswith(name) for other in self._pictures.values())}{suffix}"
            self._pictures[content] = name
            self._write(name, content)
        return quote(self._pictures[content])

    def _link_image(self, cell: Cell, image: Tag, top: str) -> None:
        """A picture in Markdown is copied into the site, so that no page needs another host."""
        source = str(image["src"])
        if source.startswith("data:"):
            return
        if urlsplit(source).netloc:
            image.name, image.attrs, image.can_be_empty_element = "a", {"href": source}, False
            image.string = tr("Picture at {host}", host=urlsplit(source).netloc)
            return
        name, folder = unquote(source), self._chapter.path.parent.resolve()
        path = (folder / name).resolve()
        if bundle := cell.attachments.get(name.removeprefix("attachment:")):
            content = b64decode("".join(next(iter(bundle.values()))))
        elif (
            path.is_relative_to(folder) and path.suffix.lower() in _PICTURE_FILES and path.exists()
        ):
            content = path.read_bytes()
        else:
            self._tell(
                f"{self._chapter.path.name}, cell {cell.index + 1}: the picture {name} is left "
                "out. Put it in the course's folder."
            )
            image.decompose()
            return
        image["src"] = top + self._picture(cell, content, path.suffix)
