"""Writes a course as a static site, with one page for each problem."""

import json
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from hashlib import sha256
from pathlib import Path

from bs4 import BeautifulSoup

from thermokit.course import formulas
from thermokit.course.chapters import Chapter, Course, Section
from thermokit.course.output import Output, writing
from thermokit.course.site.cells import CellWriter, code_style, fit_to_phones
from thermokit.course.site.chapter_page import chapter_body
from thermokit.course.site.contents import INDEX, Contents, address_of
from thermokit.course.site.frame import Frame
from thermokit.course.site.front_page import front_body
from thermokit.course.site.links import Links
from thermokit.course.site.outputs import cells_with_outputs
from thermokit.course.site.pictures import picture_style, thumbnail
from thermokit.course.site.plans import plan_of
from thermokit.course.site.problem_page import problem_body, schematic_cell
from thermokit.course.site.runtime import Runtime, build_runtime, licences_of
from thermokit.course.trees import html_of, tree_of
from thermokit.errors import ThermoError

RECORD = "thermokit-files.json"
"""Lists the files of an export, so that the next one can remove those that it does not write."""
_STATIC = Path(__file__).with_name("static")
_WIDGETS = Path(__file__).parents[2] / "widgets"
_SCRIPTS = (
    "vendor/search-libraries",
    "search",
    "tables",
    "../../spots",
    "lighting",
    "progress",
    "history",
    "site",
)
"""They become one plain script, since a browser runs no module on a page opened as a file."""
_SHEETS = ("site", "front", "problem", "tables", "print")
_BUNDLED = {
    "STIX Two Math": _STATIC / "fonts" / "LICENSE.txt",
    "MiniSearch and stemmer": _STATIC / "vendor" / "LICENSE.txt",
}
_TITLE = "Solved problems of thermal engineering"
_STILL = (
    "These pages are for reading. To run the cells and move the sliders, open the notebooks with "
    "<code>thermokit lab</code>."
)
_LIVE = (
    "Each problem has sliders, a working and practice with fresh data, all computed in your "
    "browser."
)
_QUESTIONS = "These pages have the statements and the data, without the solutions."


def export(
    folder: Path,
    force: bool = False,
    course: Course | None = None,
    *,
    only: Sequence[str] = (),
    without: Sequence[str] = (),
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
    contents = Contents(course or Course(), only, solutions, without)
    for remark in contents.ways_round(live):
        tell(remark)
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
        bodies, thumbnails = _bodies(contents, set(wanted), output, tell)
        intro = _LIVE if live else _STILL if solutions else _QUESTIONS
        front = front_body(contents, _TITLE, intro, bodies, thumbnails)
        output.write(INDEX, frame.page(None, front, None))
        _resolve_links(pages, bodies)
        for page in pages:
            address = address_of(page)
            reason = runtime.refusals.get(address, "")
            notice = f"This page is not live. {reason}" if reason else ""
            output.write(
                address, frame.page(page, html_of(bodies[address]), wanted.get(address), notice)
            )
        output.write("licences.txt", "\n\n".join([licences_of(_BUNDLED), runtime.licences]))
        if live:
            output.write("service-worker.js", _service_worker(output))
        output.write(RECORD, json.dumps({"version": 1, "files": output.names()}, indent=0))
    for emptied in (*folder.glob("assets/*/"), *folder.glob("python/*/")):
        if emptied.is_dir() and not any(emptied.iterdir()):
            emptied.rmdir()
    return folder / INDEX


def _bodies(
    contents: Contents, live: set[str], output: Output, tell: Callable[[str], None]
) -> tuple[dict[str, BeautifulSoup], dict[str, str]]:
    """What is inside each page's frame, by its address; and each problem's small schematic."""
    bodies, thumbnails = {}, {}
    for chapter in contents.chapters:
        problems = contents.problems_in(chapter)
        shown = [*contents.cells(chapter), *(c for s in problems for c in contents.cells(s))]
        saved = cells_with_outputs(chapter, sorted(shown, key=lambda cell: cell.index), tell)
        writer = CellWriter(chapter, saved, output.write, tell)
        address = address_of(chapter)
        bodies[address] = chapter_body(chapter, contents, writer, address in live)
        for section in problems:
            address = address_of(section)
            bodies[address] = tree_of(problem_body(section, contents, writer, address in live))
            if cell := schematic_cell(section, writer):
                thumbnails[section.id] = thumbnail(writer.scenes[cell.index][0])
    for body in bodies.values():
        fit_to_phones(body)
    return bodies, thumbnails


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
    paths = sorted((_STATIC / "fonts").iterdir())
    paths += [
        _STATIC / "live.js",
        _STATIC / "worker.js",
        _WIDGETS / "view.js",
        _WIDGETS / "kept.js",
    ] * live
    sheets = [_WIDGETS / "view.css"] * live + [_STATIC / f"{name}.css" for name in _SHEETS]
    made = formulas.STYLE + code_style() + picture_style()
    style = [*(sheet.read_bytes() for sheet in sheets), made.encode()]
    script = [(_STATIC / f"{name}.js").read_bytes() for name in _SCRIPTS]
    joined = {"site.css": b"\n".join(style), "site.js": b"\n".join(script)}
    return {path.name: path.read_bytes() for path in paths} | joined


def _write_folder(output: Output, kind: str, files: Mapping[str, bytes]) -> str:
    """The folder is named after its content, so a browser never mixes files of two exports."""
    folder = f"{kind}/{_digest(b''.join(sha256(files[name]).digest() for name in sorted(files)))}"
    for name, content in files.items():
        output.write(f"{folder}/{name}", content)
    return folder


def _digest(content: bytes) -> str:
    return sha256(content).hexdigest()[:12]


def _service_worker(output: Output) -> str:
    """The worker's script. It changes with any file, so browsers fetch a new export."""
    names = [name for name in output.names() if not name.endswith("/spare.zst")]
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
