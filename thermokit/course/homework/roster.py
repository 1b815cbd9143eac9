"""Finds the students in a class list, by its English, Spanish or Catalan headers."""

import re
import unicodedata
from collections import Counter
from pathlib import Path
from typing import NamedTuple

from thermokit.course.homework.roster_file import SAVE_AGAIN, Table, read_tables
from thermokit.errors import ThermoError, quoted

_STUDENT = r"(student|participant|alumn[oae]( a)?|estudiante?|participante)"
_SURNAME = r"(apellidos?( s)?|cognoms?|surnames?|last ?names?|family ?names?)"
_FIRST = r"(nombres?( s)?|nom|first ?names?( s)?|given ?names?|forenames?|names?)"
_ORDINAL = r"(primer|segundo|segon|first|second|paterno|materno|[12] ?(o|er)?)"
_OF_STUDENT = rf"( del?( la)? {_STUDENT})?"
_HEADERS = {
    "full": rf"{_STUDENT}( s)?( name)?|full ?name"
    rf"|nom(bre)? (completo?( del usuario)?|del? {_STUDENT})"
    rf"|({_SURNAME} (y |i |and )?{_FIRST}|{_FIRST} (y |i |and )?{_SURNAME}){_OF_STUDENT}",
    "plural": rf"{_STUDENT}s|alumnado",
    "first": rf"(student )?{_FIRST}|nombre de pila|primer nombre",
    "middle": r"middle names?|segundo nombre",
    "last": rf"(student )?({_ORDINAL} )?{_SURNAME}( ?{_ORDINAL})?{_OF_STUDENT}",
    "id": r"(student )?id( ?number)?|student (number|no)|numero de (id|identificacion)|dni( .*)?"
    r"|ni[aefpu]|niub|expediente|matricula",
    "user": r"user ?name|(nombre de )?usuario|identifier|identificador",
    "email": r"e? ?mail( address)?|(direccion (de )?)?(correo( electronico)?|email)"
    r"|(adreca|correu) electronica?",
}
_TOTALS = r"(overall|group) average|promedio (general|del grupo)|total( de)?( \w+s)?( \d+)?"
_ROWS_ABOVE_HEADER = 30


class Student(NamedTuple):
    """All three are empty for a sheet without a name."""

    name: str = ""
    id: str = ""
    email: str = ""


class _Header(NamedTuple):
    table: Table
    position: int
    kinds: list[str]
    """For each column, its key in `_HEADERS`, or ""."""

    @property
    def score(self) -> float:
        """A cell such as "Students" may be a title, so it counts for less."""
        if not {"full", "plural", "first", "last"} & set(self.kinds):
            return 0
        return sum(0.5 if kind == "plural" else bool(kind) for kind in self.kinds)

    @property
    def cells(self) -> list[str]:
        return self.table.rows[self.position][1]

    def columns(self, *kinds: str) -> list[int]:
        return [index for kind in kinds for index, own in enumerate(self.kinds) if own == kind]


def read_roster(path: Path) -> tuple[list[Student], list[str]]:
    """The students of a CSV or xlsx file in its order, and remarks for the lecturer."""
    header = _find_header(path, read_tables(path.expanduser()))
    table, name_columns = header.table, _name_columns(path, header)
    students, remarks = [], []
    for number, row in table.rows[header.position + 1 :]:
        where = f"{path}, row {number},"
        if row == header.cells:
            continue
        if len(header.cells) == 1 and table.delimiter == ",":  # as in: García, Ana
            row = [", ".join(filter(None, row))]
        if table.delimiter and any(row[len(header.cells) :]):
            raise ThermoError(
                f"{where} has more cells than the header. If a name holds "
                f"{quoted(table.delimiter)}, put that name in quotation marks."
            )
        row = row + [""] * len(header.cells)
        student = Student(
            " ".join(row[index] for index in name_columns if row[index]),
            next(filter(None, (row[index] for index in header.columns("id", "user"))), ""),
            next((row[index] for index in header.columns("email")), ""),
        )
        is_total = any(re.fullmatch(_TOTALS, _plain(words)) for words in (student.name, row[0]))
        if is_total or not any(student):
            remarks.append(f"{where} names no student, and was skipped.")
        elif not any(map(str.isalpha, student.name)):
            raise ThermoError(f"{where} has no name. Add the name, or delete the row.")
        else:
            _require_readable(where, student.name, table.encoding)
            students.append(student)
    if not students:
        raise ThermoError(f"{path} has a header, but no students below it.")
    accented = next((student.name for student in students if not student.name.isascii()), "")
    if table.encoding == "cp1252" and accented:
        remarks.append(f"{path} was read as Windows-1252. Check that {quoted(accented)} is right.")
    for student, times in Counter(students).items():
        if times > 1:
            remarks.append(f"{quoted(student.name)} is in {path} {times} times, with a sheet each.")
    return students, remarks


def _plain(words: str) -> str:
    """The text in lower case, without accents or punctuation."""
    letters = (c for c in unicodedata.normalize("NFKD", words) if not unicodedata.combining(c))
    return " ".join(re.findall(r"[^\W_]+", "".join(letters).lower()))


def _kind(cell: str) -> str:
    words = _plain(cell)
    return next((kind for kind, known in _HEADERS.items() if re.fullmatch(known, words)), "")


def _find_header(path: Path, tables: list[Table]) -> _Header:
    def best_in(table: Table) -> _Header:
        top = enumerate(table.rows[:_ROWS_ABOVE_HEADER])
        rows = (_Header(table, position, list(map(_kind, row))) for position, (_, row) in top)
        return max(rows, key=lambda header: header.score)

    headers = [best_in(table) for table in tables if table.rows]
    if not headers:
        raise ThermoError(f"{path} is empty.")
    found = [header for header in headers if header.score]
    if not found:
        raise ThermoError(
            f"{path} has no header for the names. It starts with "
            f'{quoted(", ".join(headers[0].cells))}. Put "Name" above the names, or "First name" '
            'and "Last name", or "Nombre" and "Apellidos".'
        )
    if len(found) > 1 and found[0].table.sheet:
        sheets = " and ".join(quoted(header.table.sheet) for header in found)
        raise ThermoError(f"{path} has names in the sheets {sheets}. Save one of them alone.")
    return max(found, key=lambda header: (header.score, len(header.cells)))


def _name_columns(path: Path, header: _Header) -> list[int]:
    first, last = header.columns("first"), header.columns("last")
    full = header.columns("full") or header.columns("plural")
    # "Primer apellido" comes before "Segundo apellido", wherever their columns are.
    last.sort(key=lambda i: bool(re.search("seg|second|materno|2", _plain(header.cells[i]))))
    are_distinct = len({_plain(header.cells[index]) for index in last}) == len(last)
    if len(first) == 1 and last and are_distinct:
        return first + header.columns("middle") + last
    if len(full) == 1 and (not first or "complet" in _plain(header.cells[full[0]])):
        return full
    if len(first) == 1 and not (full or last):
        return first
    names = " and ".join(quoted(header.cells[index]) for index in sorted(first + last + full))
    if not (first or full):
        raise ThermoError(f'{path} has {names}, but no column "First name" or "Nombre". Add one.')
    raise ThermoError(
        f"{path} has the columns {names}, so it is not clear which holds the students' names. "
        "Delete or rename the others."
    )


def _require_readable(where: str, name: str, encoding: str) -> None:
    """Refuses the signs of a wrong encoding, such as Garc¡a or JosÃ©."""
    is_garbled = re.search("\ufffd|[ÃÂ][\u00a1-\u00bf]|Ã[‘“‰š]|[a-z]Ã", name) or (
        encoding == "cp1252"
        and re.search(r"[¡-©«-³µ-¹»-¿×÷‚ƒ„…†‡ˆ‰‹˜™›]|\w[–—]\w|[a-z][ŽŒŠ]", name)
    )
    if is_garbled:
        raise ThermoError(
            f"{where} reads as {quoted(name)}, so the file's encoding is not known. {SAVE_AGAIN}"
        )
