"""Reads the files that students saved from their sheets. They are untrusted, and stay in memory."""

import json
import re
import zipfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial
from itertools import islice
from pathlib import Path, PurePosixPath
from typing import IO, Any

from thermokit.course.homework.record import Place
from thermokit.course.homework.roster import Student
from thermokit.course.homework.table_file import LARGEST_FILE, clean
from thermokit.errors import ThermoError
from thermokit.language.sentences import tr, tr_later
from thermokit.units.typed_text import MAX_TEXT_LENGTH

LARGEST_HAND_IN = 100_000
MOST_HAND_INS = 10_000
_MOODLES_PREFIX = re.compile(r"([^/]*)_\d+_assignsubmission_")
_SYSTEMS_OWN = re.compile(r"(^|/)(__MACOSX/|\.DS_Store$|\._|Thumbs\.db$|desktop\.ini$)")
_NOT_OURS = tr_later("It is not a file saved with a sheet's button.")


@dataclass
class HandIn:
    """One file, or one row of a table, with whom it says that it is from."""

    source: str
    sheet: str = ""
    student: Student = Student()
    answers: dict[Place, str] = field(default_factory=dict)
    units: dict[Place, str] = field(default_factory=dict)
    """Those of a table's headers, where they are not the sheet's."""
    codes: dict[str, str] | None = None
    """For a file, `Drawn.code` by the problems' ids."""
    saved: str = ""
    uploader: str = ""
    """The name under which Moodle filed it."""
    fault: str = ""
    """Why it cannot be read."""


def read_files(path: Path) -> list[HandIn]:
    """A folder with its subfolders, a zip, or one file."""
    if path.is_dir():
        files = (p for p in path.rglob("*") if p.is_symlink() or not p.is_dir())
        return _read_all(path, ((p.relative_to(path).as_posix(), partial(_open, p)) for p in files))
    if path.suffix.lower() != ".zip":
        return _read_all(path, iter([(path.name, partial(_open, path.resolve()))]))
    try:
        with zipfile.ZipFile(path) as archive:
            parts = (part for part in archive.infolist() if not part.filename.endswith("/"))
            return _read_all(path, ((p.filename, partial(_unpack, archive, p)) for p in parts))
    except (zipfile.BadZipFile, UnicodeError, NotImplementedError):
        raise ThermoError(f"{path} is damaged, or is not a zip. Download it again.") from None


def _open(path: Path) -> IO[bytes]:
    if path.is_symlink() or not path.is_file():
        raise ThermoError(tr("It is a link or a device, and was not opened."))
    return path.open("rb")


def _unpack(archive: zipfile.ZipFile, part: zipfile.ZipInfo) -> IO[bytes]:
    # Python unpacks the other methods without a limit.
    if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) or part.flag_bits & 1:
        raise ThermoError(tr("It has a password or an unusual compression, and was not opened."))
    return archive.open(part)


def _read_all(path: Path, found: Iterator[tuple[str, Callable[[], IO[bytes]]]]) -> list[HandIn]:
    files = list(islice((f for f in found if not _SYSTEMS_OWN.search(f[0])), MOST_HAND_INS + 1))
    if not files:
        raise ThermoError(f"{path} holds no files.")
    if len(files) > MOST_HAND_INS:
        raise ThermoError(f"{path} holds more than {MOST_HAND_INS:,} files, which is the limit.")
    hand_ins, total = [], 0
    for name, opened in sorted(files, key=lambda file: file[0]):
        prefix = _MOODLES_PREFIX.search(name[:400])
        hand_in = HandIn(_text(name), uploader=_text(prefix[1]) if prefix else "")
        hand_ins.append(hand_in)
        try:
            with opened() as file:
                content = file.read(LARGEST_HAND_IN + 1)
            total += len(content) * (len(content) <= LARGEST_HAND_IN)
            _fill(hand_in, content, PurePosixPath(name).suffix.lower())
        except ThermoError as error:
            hand_in.fault = str(error)
        except Exception:  # a damaged zip raises many kinds of error
            hand_in.fault = tr("It is damaged, or cannot be opened.")
        if total > LARGEST_FILE:
            raise ThermoError(f"{path} holds more than {LARGEST_FILE // 10**6} MB of small files.")
    return hand_ins


def _text(value: object) -> str:
    """One letter too many is kept, so that a long answer is refused and not read in part."""
    if not isinstance(value, str | int | float | None):
        raise TypeError(value)
    return clean("" if value is None else value)[: MAX_TEXT_LENGTH + 1]


def _fill(hand_in: HandIn, content: bytes, suffix: str) -> None:
    if suffix in (".csv", ".xlsx", ".zip"):
        advice = tr("To mark a table or a zip, name it in the command.")
        raise ThermoError(f"{tr(_NOT_OURS)} {advice}")
    if len(content) > LARGEST_HAND_IN:
        reason = tr("It is larger than {size} kB.", size=LARGEST_HAND_IN // 1000)
        raise ThermoError(f"{tr(_NOT_OURS)} {reason}")
    try:
        saved: dict[str, Any] = json.loads(content)
        if saved["format"] != "thermokit-answers":
            raise KeyError("format")
        is_later = saved["version"] > 1
        if not is_later:
            problems = {_text(id): entry for id, entry in saved["problems"].items()}
            codes = {id: _text(entry["data"]) for id, entry in problems.items()}
            answers = {
                Place(id, _text(name)): _text(typed)
                for id, entry in problems.items()
                for name, typed in entry["answers"].items()
            }
            who = Student(*(_text(saved.get(key)) for key in ("student", "student_id", "email")))
            hand_in.sheet, hand_in.saved = _text(saved["sheet"]), _text(saved.get("saved"))
            hand_in.student, hand_in.codes = who, codes
            hand_in.answers = {place: typed for place, typed in answers.items() if typed}
            return
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        raise ThermoError(tr(_NOT_OURS)) from None
    raise ThermoError(tr("It is from a later release of thermokit. Upgrade to mark it."))
