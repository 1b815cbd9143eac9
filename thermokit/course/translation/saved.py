"""Our notebooks in another language with their outputs. Each is run once, and then kept."""

import json
import os
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from hashlib import sha256
from pathlib import Path
from tempfile import NamedTemporaryFile

from thermokit.course.chapters import Chapter
from thermokit.course.kernel import outputs_of
from thermokit.course.site.downloads import cache_folder, remove_oldest
from thermokit.errors import ThermoError
from thermokit.language.current import folders, language
from thermokit.language.sentences import tr
from thermokit.resources import NOTEBOOKS

_AT_ONCE = min(4, os.cpu_count() or 1)


def folder_with(chapters: Iterable[Chapter], tell: Callable[[str], None]) -> Path:
    """A folder that holds at least these packaged chapters."""
    package = Path(__file__).parents[2]
    sources = [*package.rglob("*.py"), *NOTEBOOKS.rglob("*.toml"), *NOTEBOOKS.glob("*.ipynb")]
    sources += folders()[language()].glob("*.po")
    version = sha256(b"".join(path.read_bytes() for path in sorted(sources))).hexdigest()[:16]
    folder = cache_folder() / "notebooks" / f"{language()}-{version}"
    folder.mkdir(parents=True, exist_ok=True)
    os.utime(folder)
    remove_oldest(folder.parent)

    def save(chapter: Chapter) -> None:
        tell(tr("Preparing {notebook}. This is needed only once.", notebook=chapter.path.name))
        content = _with_outputs(chapter)
        with NamedTemporaryFile(dir=folder, prefix=".", delete=False) as file:
            file.write(content)
        Path(file.name).replace(folder / chapter.path.name)

    with ThreadPoolExecutor(_AT_ONCE) as pool:
        list(pool.map(save, [c for c in chapters if not (folder / c.path.name).exists()]))
    return folder


def _with_outputs(chapter: Chapter) -> bytes:
    notebook = json.loads(chapter.path.read_bytes())
    outputs = outputs_of(chapter, [cell for cell in chapter.cells if cell.is_code])
    for cell, saved in zip(chapter.cells, notebook["cells"], strict=True):
        saved["source"] = cell.source.splitlines(keepends=True)
        if not cell.is_code:
            continue
        for error in (each for each in outputs[cell.index] if each["output_type"] == "error"):
            raise ThermoError(
                f"{chapter.place_of(cell)} fails in the language {language()}, with "
                f"{error['ename']}: {error['evalue']}"
            )
        # A widget without its kernel would show an error.
        saved["outputs"] = [
            output
            for output in outputs[cell.index]
            if not any("widget-view" in kind for kind in output.get("data", ()))
        ]
    return f"{json.dumps(notebook, indent=1, ensure_ascii=False)}\n".encode()
