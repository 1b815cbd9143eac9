"""Writes a course as a static site, with one page for each problem."""

import json
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from hashlib import sha256
from pathlib import Path
from urllib.parse import quote

from bs4 import BeautifulSoup

from thermokit.course.chapters import Chapter, Course, Section
from thermokit.course.output import Output, writing
from thermokit.course.site.cells import CellWriter, code_style, let_scroll
from thermokit.course.site.contents import INDEX, Contents, address_of
from thermokit.course.site.frame import Frame
from thermokit.course.site.links import Links
from thermokit.course.site.listings import chapter_body, index_body
from thermokit.course.site.outputs import cells_with_outputs
from thermokit.course.site.plans import plan_of
from thermokit.course.site.problem_page import problem_body
from thermokit.course.site.runtime import Runtime, build_runtime
from thermokit.course.trees import html_of, tree_of
from thermokit.errors import ThermoError

RECORD = "thermokit-files.json"
"""Lists the files of an export, so that the next one can remove those that it does not write."""
_STATIC = Path(__file__).with_name("static")
_WIDGETS = Path(__file__).parents[2] / "widgets"
_TITLE = "Solved problems of thermal engineering"
_STILL = (
    "These pages are for reading. To run the cells and move the sliders, open the notebooks with "
    "<code>thermokit lab</code>."
)
_LIVE = (
    "Each problem has sliders, a working and practice with fresh data, all computed in your "
    "browser. After one visit the pages also work without a network. "
    '<a href="licences.txt">Licences of the software</a>.'
)
_QUESTIONS = "These pages have the statements and the data, without the solutions."


def export(
    folder: Path,
    force: bool = False,
    course: Course | None = None,
    *,
    only: Sequence[str] = (),
    solutions: bool = True,
    live: bool = False,
    tell: Callable[[str], None] = lambda remark: None,
) -> Path:
    """Writes the site into `folder`, and returns its index. `tell` gets progress and remarks."""
    if live and not solutions:
        raise ThermoError(
            "--no-solutions cannot go with --live, because a live page holds the code that solves "
            "its problem. Leave one of them out."
        )
    contents = Contents(course or Course(), only, solutions)
    pages: list[Chapter | Section] = [*contents.chapters, *contents.problems]
    expected = [INDEX, *map(address_of, pages)]
    with writing(folder, force, expected, _earlier_files(folder, contents.course)) as output:
        plans = {address_of(page): plan_of(page, contents) for page in pages if live}
        wanted = {address: plan for address, plan in plans.items() if plan}
        runtime = build_runtime(wanted, tell) if live else Runtime({}, {}, "")
        for address, reason in runtime.refusals.items():
            tell(f"{address} is a still page. {reason}")
            del wanted[address]
        frame = Frame(
            contents,
            _TITLE,
            _write_folder(output, "assets", _assets(live)),
            _write_folder(output, "python", runtime.files) if live else "",
        )
        bodies = _bodies(contents, set(wanted), output, tell)
        intro = _LIVE if live else _STILL if solutions else _QUESTIONS
        output.write(INDEX, frame.page(None, index_body(contents, _TITLE, bodies, intro), None))
        _resolve_links(pages, bodies)
        for page in pages:
            address = address_of(page)
            reason = runtime.refusals.get(address, "")
            notice = f"This page is not live. {reason}" if reason else ""
            output.write(
                address, frame.page(page, html_of(bodies[address]), wanted.get(address), notice)
            )
        if live:
            output.write("licences.txt", runtime.licences)
            output.write("service-worker.js", _service_worker(output, bodies))
        output.write(RECORD, json.dumps({"version": 1, "files": output.names()}, indent=0))
    for emptied in (*folder.glob("assets/*/"), *folder.glob("python/*/")):
        if emptied.is_dir() and not any(emptied.iterdir()):
            emptied.rmdir()
    return folder / INDEX


def _bodies(
    contents: Contents, live: set[str], output: Output, tell: Callable[[str], None]
) -> dict[str, BeautifulSoup]:
    """What is inside each page's frame, by its address."""
    bodies = {}
    for chapter in contents.chapters:
        problems = contents.problems_in(chapter)
        shown = [*contents.cells(chapter), *(c for s in problems for c in contents.cells(s))]
        saved = cells_with_outputs(chapter, sorted(shown, key=lambda cell: cell.index), tell)
        writer = CellWriter(chapter, saved, output.write, tell, compact=bool(live))
        address = address_of(chapter)
        bodies[address] = chapter_body(chapter, contents, writer, address in live)
        for section in problems:
            address = address_of(section)
            bodies[address] = problem_body(section, contents, writer, address in live)
    trees = {address: tree_of(html) for address, html in bodies.items()}
    for tree in trees.values():
        let_scroll(tree)
    return trees


def _resolve_links(pages: list[Chapter | Section], bodies: Mapping[str, BeautifulSoup]) -> None:
    links = Links()
    places = [
        ((page.chapter if isinstance(page, Section) else page).path.stem, address_of(page))
        for page in pages
    ]
    for notebook, address in places:
        links.add(notebook, address, bodies[address])
    for notebook, address in places:
        links.resolve(notebook, address, bodies[address])


def _assets(live: bool) -> dict[str, bytes]:
    paths = [_STATIC / "site.js", *sorted((_STATIC / "fonts").iterdir())]
    paths += [
        _STATIC / "live.js",
        _STATIC / "worker.js",
        _WIDGETS / "view.js",
        _WIDGETS / "kept.js",
    ] * live
    sheets = [_WIDGETS / "view.css"] * live + [_STATIC / "site.css"]
    style = b"\n".join([*(sheet.read_bytes() for sheet in sheets), code_style().encode()])
    return {path.name: path.read_bytes() for path in paths} | {"site.css": style}


def _write_folder(output: Output, kind: str, files: Mapping[str, bytes]) -> str:
    """The folder is named after its content, so a browser never mixes files of two exports."""
    folder = f"{kind}/{_digest(b''.join(sha256(files[name]).digest() for name in sorted(files)))}"
    for name, content in files.items():
        output.write(f"{folder}/{name}", content)
    return folder


def _digest(content: bytes) -> str:
    return sha256(content).hexdigest()[:12]


def _service_worker(output: Output, bodies: Mapping[str, BeautifulSoup]) -> str:
    """The worker's script. It changes with any file, so browsers fetch a new export."""
    # The picture that stands in for a widget is not needed offline, where the widget replaces it.
    images = (image for page in bodies.values() for image in page.find_all("img"))
    shown = {
        str(i.get("src")).removeprefix("../")
        for i in images
        if not i.find_parent(attrs={"data-widget": True})
    }
    names = [
        name
        for name in output.names()
        if not name.endswith("/spare.zst")
        and (not name.startswith("pictures/") or quote(name) in shown)
    ]
    files = {name: _digest(output.path(name).read_bytes()) for name in names}
    listing = json.dumps({"version": _digest(json.dumps(files).encode()), "files": files})
    script = (_STATIC / "service-worker.js").read_text("utf-8")
    return script.replace('{ version: "", files: {} }', listing)


def _earlier_files(folder: Path, course: Course) -> Iterator[str]:
    """What an earlier export wrote. If it stayed, it could show solutions that are now left out.

    It is a generator, so that it reads the folder after `writing` has undone a killed export.
    """
    try:
        names = json.loads((folder / RECORD).read_text("utf-8"))["files"]
    except (OSError, ValueError, KeyError, TypeError):
        # Version 1.0 kept no record. It wrote a page and numbered pictures for each chapter.
        names = []
        for chapter in course.chapters:
            pattern = re.compile(rf"{re.escape(chapter.path.stem)}-\d+-\d+\.png")
            pictures = [p.name for p in folder.glob("pictures/*") if pattern.fullmatch(p.name)]
            if pictures:
                names += [*(f"pictures/{name}" for name in pictures), address_of(chapter)]
    inside = (name for name in names if not Path(name).anchor and ".." not in Path(name).parts)
    yield from (name for name in inside if (folder / name).is_file())
