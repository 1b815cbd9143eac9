"""The pages of a site in one language."""

from collections.abc import Callable, Mapping
from html import escape

from bs4 import BeautifulSoup

from thermokit.course.chapters import Chapter, Section
from thermokit.course.pages import language_tag
from thermokit.course.site.cells import CellWriter, fit_to_phones
from thermokit.course.site.chapter_page import LAB, chapter_body
from thermokit.course.site.contents import INDEX, Contents, address_of
from thermokit.course.site.frame import Frame, Language, site_title
from thermokit.course.site.front_page import front_body
from thermokit.course.site.links import Links, use_english_anchors
from thermokit.course.site.outputs import cells_with_outputs
from thermokit.course.site.pictures import thumbnail
from thermokit.course.site.plans import plan_of
from thermokit.course.site.problem_page import problem_body, schematic_cell
from thermokit.course.trees import html_of, tree_of
from thermokit.language.current import language
from thermokit.language.sentences import language_name, tr

Write = Callable[[str, str | bytes], None]


class Edition:
    """Make it and write it while its language is in use. Addresses start from its `folder`."""

    def __init__(self, contents: Contents, folder: str, live: bool) -> None:
        self.contents, self._is_live = contents, live
        self.language = Language(language(), language_tag(), language_name(), folder)
        pages: list[Chapter | Section] = [*contents.chapters, *contents.problems]
        self.pages = {address_of(page): page for page in pages}
        plans = {address: plan_of(page, contents) for address, page in self.pages.items() if live}
        self.plans = {address: plan for address, plan in plans.items() if plan}

    def write(
        self, frame: Frame, refusals: Mapping[str, str], write: Write, tell: Callable[[str], None]
    ) -> None:
        """`refusals` say why a page cannot be live, by its address."""
        plans = {address: plan for address, plan in self.plans.items() if address not in refusals}
        bodies, thumbnails = self._bodies(set(plans), write, tell)
        front = front_body(self.contents, site_title(), self._intro(), bodies, thumbnails)
        write(INDEX, frame.page(None, front, None))
        self._resolve_links(bodies)
        for address, page in self.pages.items():
            reason = refusals.get(address, "")
            notice = f"{tr('This page is not live.')} {reason}" if reason else ""
            write(address, frame.page(page, html_of(bodies[address]), plans.get(address), notice))

    def _intro(self) -> str:
        if self._is_live:
            words = tr(
                "Each problem has sliders, a working and practice with fresh data, all computed in "
                "your browser."
            )
        elif self.contents.solutions:
            words = tr(
                "These pages are for reading. To run the cells and move the sliders, open the "
                "notebooks with {command}."
            )
        else:
            words = tr("These pages have the statements and the data, without the solutions.")
        return escape(words).format(command=LAB)

    def _bodies(
        self, live: set[str], write: Write, tell: Callable[[str], None]
    ) -> tuple[dict[str, BeautifulSoup], dict[str, str]]:
        """What is inside each page's frame, by its address; and each problem's small schematic."""
        contents, bodies, thumbnails = self.contents, {}, {}
        for chapter in contents.chapters:
            problems = contents.problems_in(chapter)
            shown = [*contents.cells(chapter), *(c for s in problems for c in contents.cells(s))]
            saved = cells_with_outputs(chapter, sorted(shown, key=lambda cell: cell.index), tell)
            writer = CellWriter(chapter, saved, write, tell)
            address = address_of(chapter)
            bodies[address] = chapter_body(chapter, contents, writer, address in live)
            for section in problems:
                address = address_of(section)
                bodies[address] = tree_of(problem_body(section, contents, writer, address in live))
                use_english_anchors(bodies[address], chapter)
                if cell := schematic_cell(section, writer):
                    thumbnails[section.id] = thumbnail(writer.scenes[cell.index][0])
        for body in bodies.values():
            fit_to_phones(body)
        return bodies, thumbnails

    def _resolve_links(self, bodies: Mapping[str, BeautifulSoup]) -> None:
        links = Links()
        chapters = {a: p.chapter if isinstance(p, Section) else p for a, p in self.pages.items()}
        for address, chapter in chapters.items():
            links.add(chapter, address, bodies[address])
        for address, chapter in chapters.items():
            links.resolve(chapter.path.stem, address, bodies[address])
