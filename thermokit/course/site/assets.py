"""The styles, scripts and catalogues that pages load, and the folders that hold them."""

import json
from collections.abc import Iterable, Mapping
from hashlib import sha256
from pathlib import Path

from thermokit.course import formulas
from thermokit.course.output import Output
from thermokit.course.site.browser.catalogues import packed
from thermokit.course.site.cells import code_style
from thermokit.course.site.pictures import picture_style
from thermokit.language.catalogues import compiled, script_in_language
from thermokit.language.current import PACKAGE, folders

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
    "languages",
    "site",
)
"""They become one plain script, since a browser runs no module on a page opened as a file."""
_MODULES = (_STATIC / "live.js", _STATIC / "worker.js", _WIDGETS / "view.js", _WIDGETS / "kept.js")
_SHEETS = ("site", "front", "problem", "tables", "print")
BUNDLED = {
    "STIX Two Math": _STATIC / "fonts" / "LICENSE.txt",
    "MiniSearch and stemmer": _STATIC / "vendor" / "LICENSE.txt",
}


def styles(live: bool) -> dict[str, bytes]:
    """With the font. All languages share them."""
    sheets = [_WIDGETS / "view.css"] * live + [_STATIC / f"{name}.css" for name in _SHEETS]
    made = formulas.STYLE + code_style() + picture_style()
    style = b"\n".join([*(sheet.read_bytes() for sheet in sheets), made.encode()])
    fonts = {path.name: path.read_bytes() for path in (_STATIC / "fonts").iterdir()}
    return fonts | {"site.css": style}


def scripts(live: bool) -> dict[str, bytes]:
    """With their words in the language in use."""
    files = {"site.js": [_STATIC / f"{name}.js" for name in _SCRIPTS]}
    files |= {module.name: [module] for module in _MODULES if live}
    return {name: script_in_language(*parts).encode() for name, parts in files.items()}


def catalogues(code: str) -> bytes:
    """Those that the browser's Python reads. A page's cells come to it already translated."""
    folder = folders().get(code)
    names = [PACKAGE, *(file.stem for file in folder.glob("*-answers.po"))] if folder else []
    return packed({name: compiled(code, name) for name in names})


def write_folder(output: Output, parent: str, files: Mapping[str, bytes]) -> str:
    """The folder is named after its content, so a browser never mixes files of two exports."""
    digests = b"".join(sha256(files[name]).digest() for name in sorted(files))
    folder = f"{parent}/{_digest(digests)}"
    for name, content in files.items():
        output.write(f"{folder}/{name}", content)
    return folder


def service_worker(output: Output, names: Iterable[str], top: str) -> str:
    """The script that keeps these files. It changes with any, so browsers fetch a new export.

    `top` leads from the script to the top of the site.
    """
    kept = (name for name in sorted(names) if not name.endswith("/spare.zst"))
    files = {name: _digest(output.path(name).read_bytes()) for name in kept}
    listing = {"version": _digest(json.dumps(files).encode()), "top": top, "files": files}
    script = (_STATIC / "service-worker.js").read_text("utf-8")
    return script.replace('{ version: "", top: "", files: {} }', json.dumps(listing))


def _digest(content: bytes) -> str:
    return sha256(content).hexdigest()[:12]
