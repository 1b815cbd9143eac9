"""Saves a table or a chart, and never over another file unless asked to."""

import os
from collections.abc import Sequence
from os import PathLike
from pathlib import Path
from tempfile import TemporaryDirectory

from thermokit.errors import ThermoError, quoted
from thermokit.language.sentences import one_of, tr


def checked_path(name: str | PathLike[str], endings: Sequence[str]) -> Path:
    """The path of a file whose name has one of these endings."""
    if not isinstance(name, str | PathLike) or Path(name).suffix.lower() not in endings:
        raise ThermoError(
            tr(
                "{name} is not a name for this file. Give one that ends in {endings}, such as "
                "'steam{ending}'.",
                name=quoted(name),
                endings=one_of(endings),
                ending=endings[0],
            )
        )
    return Path(name).expanduser()


def write_new(path: Path, content: bytes, overwrite: bool) -> Path:
    """Writes the whole file or, if that fails, leaves the disk as it was."""
    try:
        if not overwrite and os.path.lexists(path):
            raise FileExistsError
        target = path.resolve()
        if target.exists():
            target.open("r+b").close()  # a rename alone would replace a read-only file
        with TemporaryDirectory(dir=target.parent, prefix=".thermokit-") as folder:
            whole = Path(folder, target.name)
            whole.write_bytes(content)
            whole.replace(target)
    except FileExistsError:
        raise ThermoError(
            tr(
                "{path} exists already, so nothing was saved. Choose another name, or add "
                "overwrite=True.",
                path=path,
            )
        ) from None
    except (OSError, ValueError) as error:
        raise ThermoError(
            tr(
                "{path} cannot be written ({reason}). Check that its folder exists and that no "
                "other program has it open.",
                path=quoted(str(path)),
                reason=getattr(error, "strerror", error),
            )
        ) from None
    return path
