"""Writes a command's files: all of them, or none if one is in the way."""

from collections.abc import Iterable, Mapping
from pathlib import Path

from thermokit.errors import ThermoError


def require_room(folder: Path, names: Iterable[str], force: bool) -> None:
    paths = [folder / name for name in names]
    for parent in {above for path in paths for above in path.parents}:
        if parent.exists() and not parent.is_dir():
            raise ThermoError(f"{parent} is a file, where a folder is needed. Choose another name.")
    taken = [path for path in paths if path.exists()]
    if taken and not force:
        more = f" and {len(taken) - 1} more files exist" if len(taken) > 1 else " exists"
        raise ThermoError(
            f"{taken[0]}{more} already, so nothing was written. Choose another folder, or add "
            "--force to overwrite."
        )


def write_all(folder: Path, files: Mapping[str, str | bytes], force: bool) -> None:
    require_room(folder, files, force)
    for name, content in files.items():
        path = folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
