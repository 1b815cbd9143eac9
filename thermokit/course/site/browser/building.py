"""Runs in Pyodide under Node, at export: tries each page, and packs the modules that they import.

Pyodide compiles the modules itself, because bytecode suits only one version of Python. This file
is run as a script, with the folders /libraries, /job and /bytecode mounted.
"""

import marshal
import sys
from collections.abc import Iterable, Iterator
from importlib import import_module
from types import CodeType, ModuleType
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from thermokit.course.site.browser.protocol import Plan

_STANDARD_LIBRARY = "/lib/python314.zip"
_DATA = (".so", ".txt", ".json", ".toml", ".pyi")
_UNUSED_FOLDERS = {"tests", "testsuite", "benchmarks", "include", "data", "bin", "__pycache__"}
_IMPORTER = "thermokit/course/site/browser/importer.py"


def build() -> None:
    zstd = import_module("compression.zstd")
    at_start = set(sys.modules)  # what Pyodide and the importer need before the archive is open
    import json
    from pathlib import Path

    files = dict(_files())
    sources = {_module_name(path): path for path in files if path.endswith(".py")}
    data = {path: content for path, content in files.items() if path.endswith(_DATA)}
    importer = ModuleType("importer")
    exec(files[_IMPORTER], vars(importer))
    used: dict[str, tuple[str, bytes]] = {}

    def find(name: str) -> tuple[str, bytes] | None:
        if name in sources and name not in used:
            used[name] = sources[name], _bytecode(sources[name], files[sources[name]])
        return used.get(name)

    importer.install(find, data)
    refusals = {
        code: dict(_refusals(code, Path("/job/catalogues", code).read_bytes(), plans))
        for code, plans in json.loads(Path("/job/plans.json").read_text("utf-8")).items()
    }
    for name in [*sys.modules, *(name for name in sources if name.startswith("thermokit"))]:
        find(name)
    for name, (path, code) in used.items():
        if not name.startswith("thermokit"):
            used[name] = path, marshal.dumps(_without_lines(marshal.loads(code)))
    first = [used.pop(name) for name in sorted(at_start) if name in used]
    first.append(("site_importer.py", _bytecode(_IMPORTER, files[_IMPORTER])))
    spare = {name: path for name, path in sources.items() if name not in {*used, *at_start}}
    results = {
        "start.zip": _zip_of(first),
        "modules.zst": zstd.compress(marshal.dumps((used, data, spare)), 19),
        "spare.zst": zstd.compress(marshal.dumps({n: files[p] for n, p in spare.items()}), 3),
        "refusals.json": json.dumps(refusals).encode(),
    }
    for name, content in results.items():
        Path("/job", name).write_bytes(content)


def _files() -> Iterator[tuple[str, bytes]]:
    """The files of the standard library, of the other libraries and of thermokit, by path."""
    import os
    from pathlib import Path
    from zipfile import ZipFile

    with ZipFile(_STANDARD_LIBRARY) as archive:
        yield from ((name, archive.read(name)) for name in archive.namelist() if name[-3:] == ".py")
    for top in ("/libraries", "/job/source"):
        for folder, inside, names in os.walk(top):
            inside[:] = sorted(n for n in inside if n not in _UNUSED_FOLDERS and "-info" not in n)
            for path in (Path(folder, name) for name in sorted(names)):
                if path.name.endswith((".py", *_DATA)):
                    yield str(path.relative_to(top)), path.read_bytes()


def _module_name(path: str) -> str:
    """
    >>> _module_name("sympy/core/__init__.py"), _module_name("html/parser.py")
    ('sympy.core', 'html.parser')
    """
    return path.removesuffix(".py").removesuffix("/__init__").replace("/", ".")


def _bytecode(path: str, source: bytes) -> bytes:
    """Kept for the next export. Docstrings are left out, except where Pyodide reads them."""
    import os
    from importlib.util import source_hash
    from pathlib import Path

    level = 0 if path.startswith(("_pyodide/", "pyodide/")) else 2
    kept = Path("/bytecode", source_hash(f"{path} {level}".encode() + source).hex())
    if not kept.exists():
        code = compile(source, f"/site/{path}", "exec", dont_inherit=True, optimize=level)
        unfinished = kept.with_name(os.urandom(9).hex())
        unfinished.write_bytes(marshal.dumps(code))
        unfinished.replace(kept)
    return kept.read_bytes()


def _without_lines(code: CodeType) -> CodeType:
    """Puts all of each function on its first line, since no reader sees a library's traceback."""
    eights, rest = divmod(len(code.co_code) // 2, 8)
    # An entry is a byte for "no columns" and up to eight instructions, and a line's increment.
    table = b"\xef\0" * eights + bytes([0xE7 + rest, 0]) * bool(rest)
    inner = (_without_lines(c) if isinstance(c, CodeType) else c for c in code.co_consts)
    return code.replace(co_linetable=table, co_consts=tuple(inner))


def _zip_of(modules: Iterable[tuple[str, bytes]]) -> bytes:
    from importlib.util import MAGIC_NUMBER
    from io import BytesIO
    from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

    content = BytesIO()
    with ZipFile(content, "w") as archive:
        for path, code in modules:
            archive.writestr(ZipInfo(f"{path}c"), MAGIC_NUMBER + bytes(12) + code, ZIP_DEFLATED)
    return content.getvalue()


def _refusals(code: str, catalogues: bytes, plans: "dict[str, Plan]") -> Iterator[tuple[str, str]]:
    """Uses each page as a reader would. Gives the address and the reason of each that fails."""
    from thermokit.course.site.browser.catalogues import speak
    from thermokit.course.site.browser.session import Session
    from thermokit.widgets.live import reason_of

    speak(code, catalogues)
    practised = set()
    for address, plan in plans.items():
        try:
            session = Session(plan)
            views = session.begin([])["views"]
        except Exception as error:
            yield address, reason_of(error)
            continue
        for name, view in views.items():
            changes = [
                (tab["name"], value)
                for tab in view.get("tabs", [])
                for value, _ in tab["options"][1:]
            ]
            # Practice is slow to prepare, and imports the same modules for a whole chapter.
            if name == "practice" and plan["notebook"] not in practised:
                practised.add(plan["notebook"])
                changes += [("original", ""), ("hint", ""), ("steps", "on"), ("check", "")]
            for change in changes:
                session.respond(name, {"id": "", "changes": [change]}, is_dragging=False)


if __name__ == "__main__":
    build()
