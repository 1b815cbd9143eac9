"""Finds a class list's header, and which of its columns hold the name and the identity."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from thermokit.course.homework.table_file import ROWS_ABOVE_HEADER, Row, Table, plain
from thermokit.errors import ThermoError, quoted, suggestion

_STUDENT = r"(student|participant|alumn[oae]( a)?|estudiante?|participante|ikaslea)"
_SURNAME = (
    r"(ape(l|ll?idos?)?( s)?|cognom[se]?|llinatges?|abizenak?|sobrenome|nom de famille"
    r"|(sur|last ?|family ?|nach|familien)names?)"
)
_ONLY_FIRST = "prenom|vorname"
_FIRST = rf"(nombres?( s)?|nome?|izena|(first ?|given ?|fore)?names?( s)?|{_ONLY_FIRST})"
_ORDINAL = r"(primer|segundo|segon|first|second|paterno|materno|[12] ?(o|er|n|r)?)"
_OF_STUDENT = rf"( del?( la)? {_STUDENT})?"
_HEADERS = {
    "whole": rf"(your )?full ?name|nom(bre)? completo?( del usuario)?"
    rf"|({_SURNAME} (y |i |and )?{_FIRST}|{_FIRST} (y |i |and )?{_SURNAME}){_OF_STUDENT}",
    "student": rf"{_STUDENT}( s)?( name)?|your name|nom(bre)? del? {_STUDENT}",
    "plural": rf"{_STUDENT}s|alumnado",
    "first": rf"(student )?{_FIRST}|nombre de pila|primer nombre|first",
    "middle": r"middle( names?)?|segundo nombre",
    "last": rf"(student )?({_ORDINAL} )?{_SURNAME}( ?{_ORDINAL})?{_OF_STUDENT}|last",
    "id": r"(student )?id( ?number)?|student (number|no)|numero de (id|identificacion)|dni( .*)?"
    r"|ni[aefpu]|niub|nan|expediente|matricula|matrikelnummer",
    "user": r"user ?name|(nombre de )?usuario|identifier|identificador",
    "email": r"e? ?mail( add?resse?)?|(direccion (de )?)?(correo( electronico)?|email)"
    r"|(adreca|correu) electronica?|(adresse de )?courriel",
    "role": r"rol(e|es|s)?",
    "other": r"(.* )?(groups?|grup(os?|s)?|section|seccion|class|course|curso?|institut?[a-z]*"
    r"|departa?ment[os]?|status|estado?|city|ciudad|country|pais|degree|programme|program|major"
    r"|titulacion?|carrera|plan|asignatura|convocatoria|campus|centro|grades?|calificacion|notas?|notes?"
    r"|comments?|remarks?|observacion(e?s)?|access|acceso|availability|login|gender|sexo?)( .*)?",
}
_NAMES = ("whole", "student", "plural", "first", "last")
_FORMS_OWN = {"start time", "hora de inicio"}
"""Microsoft Forms has this column, and numbers its own rows under "ID"."""
_LIKE_A_NAME = re.compile(r"[^\d@:/=#%_]{2,}")


class Chosen(NamedTuple):
    """Headers that the lecturer names. An `id` of "" means that there is none."""

    names: Sequence[str] = ()
    id: str | None = None
    email: str | None = None


def kinds_of(header: Sequence[str]) -> list[str]:
    """For each cell a kind, such as "last" or "email", or "" where we do not know it."""
    words = [plain(cell[:100]) for cell in header]
    kinds = {
        own: next((kind for kind, known in _HEADERS.items() if re.fullmatch(known, own)), "")
        for own in set(words)
    }
    if any(re.fullmatch(_ONLY_FIRST, own) for own in kinds):
        kinds |= {"nom": "last", "name": "last"}  # in French and German
    kinds["id"] = "other" if _FORMS_OWN & kinds.keys() else "bare id"
    return [kinds[own] for own in words]


def as_email(cell: str) -> str:
    """A form writes "anonymous" where it has no address."""
    return cell * ("@" in cell)


@dataclass
class Header:
    path: Path
    table: Table
    position: int
    chosen: Chosen

    @property
    def cells(self) -> list[str]:
        return self.table.rows[self.position][1]

    @cached_property
    def below(self) -> list[Row]:
        """A printed list repeats its header on each page."""
        rows = [row for row in self.table.rows[self.position + 1 :] if row[1] != self.cells]
        if len(self.cells) == 1 and self.table.delimiter == ",":  # as in: García, Ana
            return [(number, [", ".join(filter(None, cells))]) for number, cells in rows]
        return rows

    @cached_property
    def kinds(self) -> list[str]:
        return kinds_of(self.cells)

    @cached_property
    def score(self) -> float:
        """How much the row is like a header. "Students" may be a title, so it counts for less."""
        if self.chosen.names:
            return len({*map(plain, self.chosen.names)} & {*map(plain, self.cells)})
        named = self.columns(*_NAMES)
        # "Student" may be a value, in a column of roles.
        others = [cells for _, cells in self.table.rows if cells != self.cells and any(cells[1:])]
        if all(any(cells[i : i + 1] == [self.cells[i]] for cells in others) for i in named):
            return 0
        return sum({"plural": 0.5, "": 0}.get(kind, 1) for kind in self.kinds)

    def columns(self, *kinds: str) -> list[int]:
        return [index for kind in kinds for index, own in enumerate(self.kinds) if own == kind]

    def values(self, index: int) -> list[str]:
        return [cells[index] for _, cells in self.below if cells[index:] and cells[index]]

    def title(self, index: int) -> str:
        return "".join(self.cells[index : index + 1]) or f"column {index + 1}"

    def titles(self, indices: Sequence[int]) -> str:
        return ", ".join(quoted(self.title(index)) for index in indices)

    def _flags(self, indices: Sequence[int]) -> str:
        return " ".join(f'--name-column "{self.title(index)}"' for index in indices)

    @cached_property
    def width(self) -> int:
        return max(len(cells) for cells in (self.cells, *(cells for _, cells in self.below)))

    @cached_property
    def ids(self) -> list[int]:
        """The first that is filled counts."""
        chosen = self.chosen.id
        return self.columns("id", "bare id", "user") if chosen is None else self._named(chosen)

    @cached_property
    def emails(self) -> list[int]:
        chosen = self.chosen.email
        return self.columns("email") if chosen is None else self._named(chosen)

    @cached_property
    def identities(self) -> list[int]:
        """Those two kinds, or else a column of codes or of running numbers, whatever its header."""
        if self.ids or self.emails or self.chosen.id is not None:
            return self.ids + self.emails
        for index in (index for index in range(self.width) if index not in self.names):
            codes = [value for value in self.values(index) if is_code(value)]
            is_no_grade = index < min(self.names) or all(len(code) > 5 for code in codes)
            if is_no_grade and len(set(codes)) == len(codes) >= max(2, len(self.below) / 2):
                return [index]
        return []

    @cached_property
    def names(self) -> list[int]:
        """The columns of the name, in the order in which they are joined."""
        if self.chosen.names:
            return [index for title in self.chosen.names for index in self._named(title)]
        found = self._known_names()
        is_whole = self.kinds[found[0]] == "whole"
        if not is_whole and (left := [i for i in range(self.width) if self._may_name(i, found)]):
            raise ThermoError(
                f"{self.path}: the names seem to be under {self.titles(found)}, but "
                f"{self.titles(left)} may be part of them too (it holds "
                f"{quoted(self.values(left[0])[0])}). If so, add {self._flags(found + left)}. "
                f"If not, add {self._flags(found)}."
            )
        return found

    def _named(self, title: str) -> list[int]:
        found = [i for i in range(self.width) if title and plain(self.title(i)) == plain(title)]
        if title and not found:
            raise ThermoError(
                f"{self.path} has no column {quoted(title)}.{suggestion(title, self.cells)} Its "
                f"header is {quoted(', '.join(self.cells), 200)}."
            )
        return found

    def _known_names(self) -> list[int]:
        first, last, whole = self.columns("first"), self.columns("last"), self.columns("whole")
        student = self.columns("student") or self.columns("plural")
        # "Primer apellido" comes before "Segundo apellido", wherever their columns are.
        last.sort(key=lambda i: bool(re.search("seg|second|materno|2", plain(self.cells[i]))))
        if len(first) == 1 and last:
            return first + self.columns("middle") + last
        if len(whole) == 1:
            return whole
        if len(first + student) == 1 and not whole:
            return first + student + self.columns("middle") + last
        titles = self.titles(sorted(self.columns(*_NAMES)))
        if not (first or student or whole):
            raise ThermoError(
                f"{self.path} has {titles}, but no column that we know for first names. Give "
                f"--name-column for the first names, and then {self._flags(last)}."
            )
        raise ThermoError(
            f"{self.path} has the columns {titles}, so it is not clear which holds the students' "
            f"names. Add those that do, of {self._flags(sorted(self.columns(*_NAMES)))}."
        )

    def _may_name(self, index: int, used: list[int]) -> bool:
        """Whether an unused column is like names, and adds words to those that are used."""
        kind = self.kinds[index] if self.kinds[index:] else ""
        if index in (*used, *self.ids, *self.emails) or kind not in ("", "middle", *_NAMES):
            return False
        values = self.values(index)
        alike = [v for v in values if _LIKE_A_NAME.fullmatch(v) and any(map(str.isalpha, v))]
        known = {word for i in used for value in self.values(i) for word in plain(value).split()}
        is_new = any(word not in known for value in alike for word in plain(value).split())
        is_category = len(alike) >= 6 * len(set(alike))  # such as "enrolled" or "withdrawn"
        return is_new and 2 * len(alike) > len(values) and not is_category


def is_code(cell: str) -> bool:
    """Whether it is like a student's number or address, and not like a word or a grade."""
    return bool(re.fullmatch(r"\S+@\S+|[\w./ -]*\d{3}[\w./ -]*|[\w-]*\d[\w-]*", cell))


def find_header(path: Path, tables: list[Table], chosen: Chosen) -> Header:
    def best_in(table: Table) -> Header:
        top = range(min(len(table.rows), ROWS_ABOVE_HEADER))
        return max((Header(path, table, n, chosen) for n in top), key=lambda header: header.score)

    headers = list(map(best_in, tables))
    found = [header for header in headers if header.score]
    if not found:
        first = max(headers, key=lambda header: len(header.cells)).cells
        missing = f"header {quoted(chosen.names[0])}" if chosen.names else "header for the names"
        raise ThermoError(
            f"{path} has no {missing}. It starts with {quoted(', '.join(first), 200)}. If that is "
            'its header, give --name-column for each column of the name. If not, put "Name" above '
            "the names."
        )
    if len(found) > 1 and found[0].table.sheet:
        sheets = " and ".join(quoted(header.table.sheet) for header in found)
        raise ThermoError(f"{path} has names in the sheets {sheets}. Save one of them alone.")
    return max(found, key=lambda header: (header.score, len(header.cells)))
