"""Writes a command's files so that a folder holds all of the old ones or all of the new ones.

The files are written into a hidden folder inside the target, and then renamed into place. All the
old files leave before the first new one arrives, so the two are never mixed. If the process is
killed outright during those renames, the next run in that folder first puts the old files back.
"""

import json
import os
import shutil
import signal
import sys
import threading
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryFile
from types import FrameType

from thermokit.errors import ThermoError

STAGING = ".thermokit-unfinished"
_STOP_SIGNALS = [
    getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP") if hasattr(signal, name)
]


class Output:
    """The new files of one command. They wait on disk until the `writing` block ends."""

    def __init__(self, folder: Path, stale: list[str]) -> None:
        self._folder, self.stale = folder, stale

    def path(self, name: str) -> Path:
        """Where to write the file that will become `name`, such as "sheets/sheet-001.html"."""
        if Path(name).anchor or ".." in Path(name).parts:
            raise ThermoError(f"{name} would be outside the output folder.")
        path = self._folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        return path

    def write(self, name: str, content: str | bytes) -> None:
        """Writes a whole file. Text is saved as UTF-8."""
        self.path(name).write_bytes(content.encode() if isinstance(content, str) else content)

    def names(self) -> list[str]:
        """The files written so far."""
        files = (path for path in self._folder.rglob("*") if path.is_file())
        return sorted(path.relative_to(self._folder).as_posix() for path in files)


@contextmanager
def writing(
    folder: Path, force: bool, expected: Iterable[str] = (), stale: Iterable[str] = ()
) -> Iterator[Output]:
    """Gives an `Output`, whose files move into `folder` if the block ends without an error.

    force: whether files that exist may be replaced.
    expected: names that will be written. They are checked before the block starts.
    stale: names of an earlier run's files, which are removed as the new files arrive.

    Other files in the folder are not touched.
    """
    staging = folder / STAGING
    try:
        with ExitStack() as cleanup:
            stop = cleanup.enter_context(_stop_signals())
            _require_folders(folder, [STAGING + "/lock"])
            cleanup.callback(_remove_empty, _missing(folder))
            staging.mkdir(parents=True, exist_ok=True)
            cleanup.enter_context(_locked(staging))
            _put_back(folder)
            shutil.rmtree(staging / "new", ignore_errors=True)
            shutil.rmtree(staging / "old", ignore_errors=True)
            stale = list(stale)  # only here, since a generator must see what was put back
            _require_room(folder, [*expected, *stale], force)
            output = Output(staging / "new", stale)
            with stop.allowed():
                yield output
                names = output.names()
                _require_room(folder, [*names, *stale], force)
                for name in names:  # some disks report that they are full only here
                    with output.path(name).open("r+b") as file:
                        os.fsync(file.fileno())
            _swap(folder, names, stale)
    except OSError as error:
        raise ThermoError(
            f"{folder} cannot be written ({error.strerror or error}), so nothing was changed."
        ) from None


def _require_room(folder: Path, names: Iterable[str], force: bool) -> None:
    """Raises a ThermoError unless each of these files can be written in the folder."""
    names = list(dict.fromkeys(names))
    _require_folders(folder, names)
    taken = [folder / name for name in names if os.path.lexists(folder / name)]
    for path in taken:
        if path.is_dir():
            raise ThermoError(f"{path} is a folder, where a file is needed. Nothing was written.")
    if taken and not force:
        more = f" and {len(taken) - 1} more files exist" if len(taken) > 1 else " exists"
        raise ThermoError(
            f"{taken[0]}{more} already, so nothing was written. Choose another folder, or add "
            "--force to overwrite."
        )
    for path in filter(Path.is_file, taken):
        try:
            path.open("r+b").close()
        except OSError as error:
            raise ThermoError(
                f"{path} cannot be replaced ({error.strerror}), so nothing was written. Check "
                "that it is not read-only, and that no other program has it open."
            ) from None


def _require_folders(folder: Path, names: list[str]) -> None:
    for parent in sorted({(folder / name).parent for name in names}):
        nearest = next(path for path in (parent, *parent.parents) if os.path.lexists(path))
        if not nearest.is_dir():
            raise ThermoError(
                f"{nearest} is a file, where a folder is needed. Choose another name."
            )
        try:
            TemporaryFile(dir=nearest).close()
        except OSError as error:
            raise ThermoError(
                f"{nearest} cannot be written ({error.strerror}). Choose another folder."
            ) from None


def _missing(folder: Path) -> list[Path]:
    """This folder and those above it, as far as they do not exist, the deepest first."""
    return [path for path in (folder, *folder.parents) if not path.exists()]


def _remove_empty(folders: Iterable[Path]) -> None:
    for folder in folders:
        with suppress(OSError):
            folder.rmdir()


@contextmanager
def _locked(staging: Path) -> Iterator[None]:
    """Keeps a second command out of the staging folder, and removes that folder at the end."""
    with (staging / "lock").open("ab") as lock:
        try:
            if sys.platform == "win32":
                import msvcrt

                msvcrt.locking(lock.fileno(), msvcrt.LK_NBLCK, 1)
            else:
                import fcntl

                fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except (BlockingIOError, PermissionError):
            raise ThermoError(
                f"Another thermokit command is writing to {staging.parent}. Wait until it ends."
            ) from None
        except OSError:
            pass  # some network drives have no locks
        try:
            yield
        finally:
            if sys.platform == "win32":
                lock.close()  # Windows removes no open file
            if not (staging / "moves.json").exists():  # or else old files still wait there
                shutil.rmtree(staging, ignore_errors=True)


def _swap(folder: Path, names: list[str], stale: list[str]) -> None:
    staging = folder / STAGING
    old = [name for name in dict.fromkeys([*names, *stale]) if os.path.lexists(folder / name)]
    made = {path.relative_to(folder) for name in names for path in _missing((folder / name).parent)}
    moves = {"old": old, "new": names, "folders": sorted(map(str, made), reverse=True)}
    (staging / "moves.part").write_text(json.dumps(moves))
    (staging / "moves.part").replace(staging / "moves.json")
    try:
        for name in old:
            _move(folder / name, staging / "old" / name)
        for name in names:
            _move(staging / "new" / name, folder / name)
        (staging / "moves.json").unlink()
    finally:
        _put_back(folder)


def _put_back(folder: Path) -> None:
    """Undoes a swap that did not finish, if there is one."""
    staging = folder / STAGING
    if not (staging / "moves.json").exists():
        return
    moves = json.loads((staging / "moves.json").read_text())
    for name in moves["new"]:
        if not (staging / "new" / name).exists() and (folder / name).exists():
            _move(folder / name, staging / "new" / name)
    for name in moves["old"]:
        if os.path.lexists(staging / "old" / name):
            _move(staging / "old" / name, folder / name)
    _remove_empty(folder / name for name in moves["folders"])
    (staging / "moves.json").unlink()


def _move(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    os.replace(source, target)


class _Stop:
    """Turns a stop signal into an exception, but only inside `allowed`. Elsewhere it waits."""

    def __init__(self) -> None:
        self._received: int | None = None
        self._is_allowed = False

    def receive(self, number: int, _frame: FrameType | None) -> None:
        self._received = number
        if self._is_allowed:
            self.raise_if_received()

    def raise_if_received(self) -> None:
        if self._received is not None:
            self._is_allowed = False  # a second Ctrl-C must not stop the cleaning up
            if self._received == signal.SIGINT:
                raise KeyboardInterrupt
            raise SystemExit(128 + self._received)

    @contextmanager
    def allowed(self) -> Iterator[None]:
        self._is_allowed = True
        try:
            self.raise_if_received()
            yield
            self.raise_if_received()  # a library may have caught the first exception
        finally:
            self._is_allowed = False


@contextmanager
def _stop_signals() -> Iterator[_Stop]:
    stop = _Stop()
    with ExitStack() as restore:
        if threading.current_thread() is threading.main_thread():
            for number in _STOP_SIGNALS:
                if signal.getsignal(number) not in (signal.SIG_IGN, None):
                    restore.callback(signal.signal, number, signal.signal(number, stop.receive))
        try:
            yield stop
        finally:
            stop.raise_if_received()
