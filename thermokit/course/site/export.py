"""Writes a course as a static site, with one page for each problem."""

import json
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from thermokit.course.chapters import Course
from thermokit.course.output import Output, writing
from thermokit.course.site import assets
from thermokit.course.site.contents import INDEX, Contents, address_of
from thermokit.course.site.edition import Edition
from thermokit.course.site.frame import Frame
from thermokit.course.site.runtime import Runtime, build_runtime, licences_of
from thermokit.errors import ThermoError
from thermokit.language.current import language, speaking

RECORD = "thermokit-files.json"
"""Lists the files of an export, so that the next one can remove those that it does not write."""


def export(
    folder: Path,
    force: bool = False,
    course: Course | None = None,
    *,
    only: Sequence[str] = (),
    without: Sequence[str] = (),
    solutions: bool = True,
    live: bool = False,
    languages: Sequence[str] = (),
    tell: Callable[[str], None] = lambda remark: None,
) -> Path:
    """Writes the site into `folder`, and returns its index. `tell` gets progress and remarks.

    The first language is at the top, and each other one in a folder named by its code.
    """
    if live and not solutions:
        raise ThermoError(
            "--no-solutions cannot go with --live, because a live page holds the code that solves "
            "its problem. Leave one of them out."
        )
    given = None if course is None or course.is_packaged else course.given
    editions: list[Edition] = []
    for code in languages or [language()]:
        with speaking(code):
            contents = Contents(Course(given), only, solutions, without)
            editions.append(Edition(contents, f"{code}/" * bool(editions), live))
    for remark in contents.ways_round(live):
        tell(remark)
    expected = [e.language.folder + address for e in editions for address in (INDEX, *e.pages)]
    with writing(folder, force, expected, _earlier_files(folder, contents.course)) as output:
        site = _Site(editions, output, live, tell)
        for edition in editions:
            with speaking(edition.language.code):
                site.write(edition)
        output.write(RECORD, json.dumps({"version": 1, "files": output.names()}, indent=0))
    _remove_emptied(folder, output.stale)
    return folder / INDEX


class _Site:
    """Writes what the languages share, and then each of them."""

    def __init__(
        self, editions: Sequence[Edition], output: Output, live: bool, tell: Callable[[str], None]
    ) -> None:
        self._output, self._is_live, self._tell = output, live, tell
        self._languages = [edition.language for edition in editions]
        self._runtime, self._python = Runtime({}, {}, ""), ""
        if live:
            self._catalogues = {each.code: assets.catalogues(each.code) for each in self._languages}
            plans = {edition.language.code: edition.plans for edition in editions}
            self._runtime = build_runtime(plans, self._catalogues, tell)
            self._python = assets.write_folder(output, "python", self._runtime.files)
        self._styles = assets.write_folder(output, "assets", assets.styles(live))
        self._shared = output.names()

    def write(self, edition: Edition) -> None:
        output, code, folder = self._output, edition.language.code, edition.language.folder
        earlier = set(output.names())

        def write(name: str, content: str | bytes) -> None:
            output.write(folder + name, content)

        refusals = self._runtime.refusals.get(code, {})
        for address, reason in refusals.items():
            self._tell(f"{folder}{address} is a still page. {reason}")
        files = assets.scripts(self._is_live)
        files |= {"catalogues.zip": self._catalogues[code]} if self._is_live else {}
        scripts = assets.write_folder(output, f"{folder}assets", files)
        frame = Frame(
            edition.contents, edition.language, self._languages, self._styles, scripts, self._python
        )
        edition.write(frame, refusals, write, self._tell)
        write("licences.txt", "\n\n".join([licences_of(assets.BUNDLED), self._runtime.licences]))
        if self._is_live:
            kept = {*output.names()} - earlier | {*self._shared}
            write("service-worker.js", assets.service_worker(output, kept, "../" * bool(folder)))


def _remove_emptied(folder: Path, stale: Sequence[str]) -> None:
    """The folders that held only an earlier export's files, such as a language's."""
    parents = {folder / parent for name in stale for parent in Path(name).parents[:-1]}
    for parent in sorted(parents, reverse=True):
        with suppress(OSError):
            parent.rmdir()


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
