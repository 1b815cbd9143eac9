"""Decides whose each hand-in is. What is not clear is listed, and not marked."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from thermokit.course.homework.hand_ins import HandIn
from thermokit.course.homework.record import Record, SetSheet
from thermokit.course.homework.roster import Student
from thermokit.course.homework.seating import same_id, same_name
from thermokit.course.homework.table_file import plain
from thermokit.errors import ThermoError, quoted
from thermokit.language.sentences import all_of, tr, tr_later

_KEYS: dict[str, Callable[[str], str]] = {
    "sheet": same_id,
    "name": plain,
    "words": same_name,
    "ID": same_id,
    "email": str.casefold,
}
_CLAIMS = {
    "sheet": tr_later("sheet {value}"),
    "name": tr_later("name {value}"),
    "ID": tr_later("ID {value}"),
    "email": tr_later("email {value}"),
}


@dataclass(eq=False)
class Entry:
    """One row of the marks. On sheets without names, several students may share a sheet."""

    sheet: SetSheet
    student: Student
    hand_ins: list[HandIn] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    """What the lecturer should check."""


class Register:
    """`entries` has every student of the list, and `strays` says what belongs to none of them."""

    def __init__(self, record: Record, hand_ins: Iterable[HandIn]) -> None:
        self._record, self.strays = record, list[str]()
        self._sheets = {sheet.number: sheet for sheet in record.sheets}
        listed = [sheet for sheet in record.sheets if sheet.is_listed]
        self._entries = {sheet.number: {"": Entry(sheet, sheet.student)} for sheet in listed}
        self._has_names = any(any(sheet.student) for sheet in listed)
        self._index = defaultdict[tuple[str, str], set[int]](set)
        for sheet in record.sheets:
            for kind, value in _claims(str(sheet.number), sheet.student).items():
                self._index[kind, _KEYS[kind](value)].add(sheet.number)
        for hand_in in hand_ins:
            self._take(hand_in)
        self.entries = [entry for own in self._entries.values() for entry in _once_each(own)]

    def _take(self, hand_in: HandIn) -> None:
        uploaders = self._with("words", hand_in.uploader)
        try:
            if hand_in.fault:
                raise ThermoError(hand_in.fault)
            number, note = self._sheet_of(hand_in)
            sheet = self._sheets[number]
            if uploaders and number not in uploaders:
                raise ThermoError(tr("It is the sheet of {name}.", name=quoted(sheet.student.name)))
            if hand_in.codes is not None and not fitting_problems(hand_in, sheet):
                uploaders = {number}
                raise ThermoError(
                    tr("It answers another homework, or an earlier version of this one.")
                )
            if not sheet.is_listed:
                raise ThermoError(tr("Sheet {number} is no longer on the list.", number=number))
        except ThermoError as error:
            if not (hand_in.answers or hand_in.fault or hand_in.codes or any(hand_in.student)):
                return
            message = f"{tr('{source} was not marked.', source=hand_in.source)} {error}"
            if len(uploaders) == 1 and (own := self._entries.get(min(uploaders))):
                own[""].notes.append(message)
            else:
                self.strays.append(message)
            return
        if hand_in.answers or hand_in.codes:  # an empty row is an absent student
            entry = self._entry(sheet, hand_in)
            entry.hand_ins.append(hand_in)
            entry.notes += [note] * bool(note)

    def _entry(self, sheet: SetSheet, hand_in: HandIn) -> Entry:
        student = hand_in.student._replace(name=hand_in.uploader or hand_in.student.name)
        if hand_in.student.name and plain(hand_in.uploader) in ("participant", "participante"):
            student = hand_in.student  # Moodle's anonymous marking
        who = same_id(student.id) or student.email.casefold() or same_name(student.name)
        return self._entries[sheet.number].setdefault(
            "" if self._has_names else who, Entry(sheet, student)
        )

    def _with(self, kind: str, value: str) -> set[int]:
        key = _KEYS[kind](value)
        return self._index.get((kind, key), set()) if key else set()

    def _sheet_of(self, hand_in: HandIn) -> tuple[int, str]:
        """Its number, and what had to be assumed."""
        claims = _claims(hand_in.sheet, hand_in.student)
        found = {kind: own for kind, value in claims.items() if (own := self._with(kind, value))}
        shown = {k: tr(_CLAIMS[k], value=quoted(v)) for k, v in claims.items() if k in _CLAIMS}
        said = ", ".join(shown.values())
        if "name" in found:
            del found["words"]
        if (
            not self._has_names
            and "sheet" not in claims
            and (self._record.is_exam or len(self._sheets) == 1)
        ):
            return min(self._entries), ""
        if not found:
            # Translators: the details are a list, such as "sheet '3', name 'Ana Gil'".
            unknown = tr("No sheet has the {details}.", details=said)
            raise ThermoError(unknown if said else tr("It names no student."))
        numbers = set.intersection(*found.values())
        if not numbers and hand_in.codes and len(found) > 1:
            # Another folder may number the sheets anew, and a file's code still proves its data.
            numbers = set.intersection(*(own for kind, own in found.items() if kind != "sheet"))
        if not numbers:
            raise ThermoError(tr("Its {details} belong to different students.", details=said))
        if len(numbers) > 1:
            raise ThermoError(tr("Its {details} fits several students.", details=said))
        (number,) = numbers
        name, listed = hand_in.student.name, self._sheets[number].student
        others = {"ID": listed.id, "email": listed.email}
        differing = [kind for kind, own in others.items() if own and kind in claims.keys() - found]
        if name and listed.name and not {"name", "words"} & found.keys():
            typed, known = (set(plain(each).split()) for each in (name, listed.name))
            if found.keys() == {"sheet"} and not (typed <= known or known <= typed):
                raise ThermoError(
                    tr(
                        "Sheet {number} is for {owner}, not {name}.",
                        number=number,
                        owner=quoted(listed.name),
                        name=quoted(name),
                    )
                )
            differing.append("name")
        elif differing and found.keys() == {"sheet"}:
            raise ThermoError(
                tr("Its {details} do not fit sheet {number}.", details=said, number=number)
            )
        told = all_of(shown[kind] for kind in differing)
        note = tr(
            "{source}: it was taken to be this student's, though it has the {details}.",
            source=hand_in.source,
            details=told,
        )
        return number, note * bool(told)


def _claims(sheet: str, student: Student) -> dict[str, str]:
    values = zip(_KEYS, (sheet, student.name, *student), strict=True)
    return {kind: value for kind, value in values if value}


def _once_each(entries: dict[str, Entry]) -> list[Entry]:
    """A sheet's own entry gives way to those of the students who named themselves on it."""
    own, *named = entries.values()
    if not named or own.hand_ins:
        return [own, *named]
    named[0].notes += own.notes
    return named


def fitting_problems(hand_in: HandIn, sheet: SetSheet) -> list[str]:
    """The ids of the sheet's problems whose data are those that the student saw."""
    codes = hand_in.codes
    return [id for id, drawn in sheet.drawn.items() if codes is None or codes.get(id) == drawn.code]
