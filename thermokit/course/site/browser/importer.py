"""Imports modules from the site's archives. It runs before thermokit can be imported."""

import gc
import marshal
import os
import sys
from collections.abc import Callable, Mapping, Sequence
from contextlib import nullcontext
from functools import cache
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

ROOT = "/site"
Module = tuple[str, bytes]
"""A module's path below ROOT, and its marshalled code."""
_HEAVY = {
    "numpy": "NumPy",
    "scipy": "SciPy",
    "cantera": "Cantera",
    "matplotlib": "Matplotlib",
}


class Importer:
    """A finder and loader for `sys.meta_path`. `find` gives a module by its name, or None."""

    def __init__(self, find: Callable[[str], Module | None]) -> None:
        self._find = find

    def find_spec(
        self, name: str, path: Sequence[str] | None = None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if name in _HEAVY:
            from thermokit.language.sentences import tr

            reason = tr("This needs {library}, which a browser lacks.", library=_HEAVY[name])
            raise _unavailable()(reason, name=name)
        found = self._find(name)
        if found is None:
            return None
        origin = f"{ROOT}/{found[0]}"
        spec = ModuleSpec(name, self, origin=origin, loader_state=found[1])  # type: ignore[arg-type]
        spec.has_location = True
        if origin.endswith("/__init__.py"):
            spec.submodule_search_locations = [os.path.dirname(origin)]
        return spec

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        assert module.__spec__
        around = nullcontext()
        if module.__name__ == "CoolProp":
            around = import_module("thermokit.course.site.browser.quick_coolprop").importing()
        with around:
            exec(marshal.loads(module.__spec__.loader_state), vars(module))


@cache
def _unavailable() -> type[ModuleNotFoundError]:
    """Libraries catch it as a missing module, and widgets show it as a plain sentence."""
    from thermokit.errors import ThermoError

    return type("Unavailable", (ModuleNotFoundError, ThermoError), {})


def install(find: Callable[[str], Module | None], files: Mapping[str, bytes]) -> None:
    """Makes the modules importable, and writes the files that they read below ROOT."""
    for name, content in files.items():
        os.makedirs(os.path.dirname(f"{ROOT}/{name}"), exist_ok=True)
        with open(f"{ROOT}/{name}", "wb") as file:
            file.write(content)
    sys.meta_path.insert(2, Importer(find))  # after the built-in and the frozen modules


def start(
    archive: bytes, fetch_spare: Callable[[], bytes], language: str, catalogues: bytes
) -> ModuleType:
    """Installs the site's archive, and returns the module that serves a page in this language.

    The archive has the modules that the export saw imported. Other data can lead a library to
    import another one, which is then compiled from the spare archive of sources.
    """
    gc.disable()  # starting makes many objects and little garbage; the session enables it again
    decompress = import_module("compression.zstd").decompress
    modules, files, spare_paths = marshal.loads(decompress(archive))
    spare = cache(lambda: marshal.loads(decompress(fetch_spare())))

    def find(name: str) -> Module | None:
        if name not in spare_paths:
            return modules.get(name)
        path = spare_paths[name]
        return path, marshal.dumps(compile(spare()[name], f"{ROOT}/{path}", "exec"))

    install(find, files)
    import_module("thermokit.course.site.browser.catalogues").speak(language, catalogues)
    return import_module("thermokit.course.site.browser.session")
