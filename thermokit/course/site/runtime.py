"""Assembles the Python for the browser, and finds out which pages it can run."""

import json
import shutil
from collections.abc import Callable, Iterator, Mapping
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple

from thermokit.course.site import downloads
from thermokit.course.site.browser.protocol import Plan
from thermokit.resources import NOTEBOOKS

_HERE = Path(__file__).parent
_PACKAGE = _HERE.parents[1]
_BUILT = ("start.zip", "modules.zst", "spare.zst")


class Runtime(NamedTuple):
    files: dict[str, bytes]
    refusals: dict[str, dict[str, str]]
    """Why a page cannot be live, by its language's code and its address."""
    licences: str


def build_runtime(
    plans: Mapping[str, Mapping[str, Plan]],
    catalogues: Mapping[str, bytes],
    tell: Callable[[str], None],
) -> Runtime:
    """Both are by language, and plans then by address. A build is reused while nothing changes."""
    core, libraries = downloads.pyodide(tell), downloads.libraries(tell)
    inputs = {f"source/{name}": path.read_bytes() for name, path in _own_files()}
    inputs["plans.json"] = json.dumps(plans).encode()
    inputs |= {f"catalogues/{code}": content for code, content in catalogues.items()}
    key = sha256(repr((core.name, libraries.name, sorted(inputs.items()))).encode()).hexdigest()

    def build(job: Path) -> None:
        count = sum(map(len, plans.values()))
        tell(f"Trying {count} pages in the browser's Python. This can take some minutes.")
        for name, content in inputs.items():
            (job / name).parent.mkdir(parents=True, exist_ok=True)
            (job / name).write_bytes(content)
        bytecode = downloads.cache_folder() / f"bytecode-{downloads.PYODIDE}"
        bytecode.mkdir(exist_ok=True)
        arguments = map(str, [_HERE / "static" / "build.mjs", core, libraries, job, bytecode])
        downloads.run([downloads.node_and_npm()[0], *arguments], "Building for the browser", job)
        shutil.rmtree(job / "source")

    built = downloads.kept(f"builds/{key[:16]}", build)
    downloads.remove_oldest(built.parent)
    lock = json.loads((core / "pyodide-lock.json").read_bytes()) | {"packages": {}}
    files = {name: (built / name).read_bytes() for name in _BUILT} | {
        # Some hosts do not know that a file which ends in .mjs is a script.
        "pyodide.js": (core / "pyodide.mjs").read_bytes(),
        "pyodide.asm.js": (core / "pyodide.asm.mjs").read_bytes(),
        "pyodide.asm.wasm": (core / "pyodide.asm.wasm").read_bytes(),
        "pyodide-lock.json": json.dumps(lock).encode(),
    }
    files["sizes.json"] = json.dumps({name: len(data) for name, data in files.items()}).encode()
    refusals = json.loads((built / "refusals.json").read_bytes())
    return Runtime(files, refusals, _licences(libraries))


def _own_files() -> Iterator[tuple[str, Path]]:
    """The parts of thermokit that a browser can use, by their paths in an installed package."""
    for path in sorted(_PACKAGE.rglob("*")):
        name = path.relative_to(_PACKAGE).as_posix()
        is_for_browser = not name.startswith(("cli/", "course/", "notebooks/")) or (
            path.name in ("__init__.py", "scrolling.py") or path.parent.name == "browser"
        )
        if is_for_browser and path.suffix in (".py", ".pyi", ".json", ".toml"):
            yield f"thermokit/{name}", path
    for path in sorted(NOTEBOOKS.glob("published/*.toml")):
        yield f"thermokit/notebooks/published/{path.name}", path


def _licences(libraries: Path) -> str:
    texts = {path.stem: path for path in sorted((_HERE / "licences").iterdir())}
    for about in sorted(libraries.glob("*.dist-info")):
        for path in sorted([*about.glob("LICENSE*"), *about.glob("licenses/*")]):
            texts[f"{about.stem}: {path.name}"] = path
    return licences_of(texts)


def licences_of(texts: Mapping[str, Path]) -> str:
    return "\n\n".join(
        f"{'=' * 80}\n{title}\n{'=' * 80}\n\n{path.read_text('utf-8', 'replace')}"
        for title, path in texts.items()
    )
