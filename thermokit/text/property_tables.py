"""Saturation and superheated tables of any real fluid, to read or to save as CSV."""

from collections.abc import Sequence, Sized
from dataclasses import dataclass
from itertools import groupby
from numbers import Real
from os import PathLike
from pathlib import Path
from typing import NamedTuple, cast

from thermokit.errors import ThermoError, quoted
from thermokit.language.sentences import tr, tr_n, with_own_mark
from thermokit.properties.fluids.catalogue import find_fluid
from thermokit.properties.fluids.fluid import PROPERTIES, Fluid, Point
from thermokit.properties.fluids.pairs import SATURATION_BAND
from thermokit.properties.fluids.printed_tables import TABLE_UNITS
from thermokit.properties.fluids.real import RealFluid
from thermokit.properties.fluids.states import si_value
from thermokit.properties.gases.names import with_subscripts
from thermokit.saving import checked_path, write_new
from thermokit.spreadsheets import csv_bytes
from thermokit.text import markup
from thermokit.units.display import format_number
from thermokit.units.quantity import Q, Quantity, make

Entries = Quantity | str | Sequence[Quantity | str]
"""One value with its unit, a list of such values, or an array quantity."""

MAX_ROWS = 2000
_DECIMALS = {"T": 2, "glide": 2, "u": 1, "h": 1, "s": 4}


class _Column(NamedTuple):
    name: str
    unit: str
    values: list[float]
    entered: bool = False
    """Whether these are the values asked for, which need no padding with zeros."""

    @property
    def head(self) -> str:
        letter, _, subscript = self.name.partition("_")
        symbol = f"<i>{letter}</i><sub>{subscript}</sub>"
        if self.name == "glide":
            symbol = markup.text(tr("glide"))
        return f"{symbol}<br>{markup.text(self.unit)}"

    def text(self, row: int) -> str:
        if self.entered:
            return with_own_mark(f"{self.values[row]:.7g}".replace("-", "−"))
        decimals = _DECIMALS.get(self.name.partition("_")[0])
        value = self.values[row]
        return format_number(value, 5 if abs(value) >= 1e-3 else 4, decimals=decimals)


@dataclass(frozen=True, repr=False)
class PropertyTable:
    """Made by `saturation_table` and `superheated_table`. `table["h_g"]` is a column."""

    title: str
    reference: str
    _columns: list[_Column]
    _note: str
    _in_blocks: bool = False
    """Whether each value of the first column gets a table of its own."""

    def __len__(self) -> int:
        return len(self._columns[0].values)

    def __getitem__(self, name: str) -> Quantity:
        for column in self._columns:
            if column.name == name:
                return Q(column.values, column.unit)
        names = ", ".join(column.name for column in self._columns)
        raise ThermoError(
            tr(
                "This table has no column {name}. Choose from {names}.",
                name=quoted(name),
                names=names,
            )
        )

    def save(
        self, name: str | PathLike[str], *, decimal_comma: bool = False, overwrite: bool = False
    ) -> Path:
        """Write a CSV file. `decimal_comma` is for an Excel that writes a half as 0,5."""
        head = [f"{column.name} ({column.unit})" for column in self._columns]
        rows = zip(*(column.values for column in self._columns), strict=True)
        # The words come last, so that the first line is the header that programs expect.
        reference = tr("Reference: {reference}", reference=self.reference)
        words = [[], [self.title], [reference], [self._note]]
        content = csv_bytes([head, *rows, *words], decimal_comma)
        return write_new(checked_path(name, [".csv"]), content, overwrite)

    def __repr__(self) -> str:
        return tr_n("{title}: {n} row", "{title}: {n} rows", len(self), title=self.title)

    def _repr_html_(self) -> str:
        first, *others = self._columns
        if self._in_blocks:
            body = "".join(
                '<div style="display:inline-block;vertical-align:top;margin-right:1.5em">'
                f"<i>p</i> = {with_own_mark(f'{level:.6g}')} {markup.text(first.unit)}"
                f"{_html(others, list(rows))}</div>"
                for level, rows in groupby(range(len(self)), first.values.__getitem__)
            )
        else:
            body = _html(self._columns, range(len(self)))
        return f"<p><b>{markup.text(self.title)}</b></p>{markup.scrolling(body)}" + markup.footnote(
            f"{self._note} {tr('Reference: {reference}', reference=self.reference)}."
        )


def _html(columns: Sequence[_Column], rows: Sequence[int]) -> str:
    cells = ([column.text(row) for column in columns] for row in rows)
    return markup.table([column.head for column in columns], "r" * len(columns), cells)


def saturation_table(
    fluid: str | Fluid,
    *,
    T: Entries | None = None,
    p: Entries | None = None,
    reference: str | None = None,
) -> PropertyTable:
    """Saturated liquid (f) and vapour (g) at each temperature, or at each pressure.

    fluid      a real fluid's name
    T, p       give one of them: a value with its unit, a list of those, or an array quantity
    reference  where h and s are zero, as for `state`

    >>> print(saturation_table("water", T=["100 °C", "200 °C"])["h_fg"].round(1))
    [2256.4 1939.7] kJ/kg
    """
    given = T if p is None else p
    if given is None or (T is not None and p is not None):
        raise ThermoError(
            tr(
                "A saturation table goes by T or by p, so give just one of them, as in {example}.",
                example="saturation_table('water', T=Q(range(10, 101, 10), '°C'))",
            )
        )
    entry, other = ("T", "p") if p is None else ("p", "T")
    values, unit = _read(entry, given)
    model = _boiling_fluid(fluid, reference)
    liquid, vapour = ([model.flash(**{entry: value}, x=x) for value in values] for x in (0, 1))
    columns = [_column(entry, liquid, unit)._replace(entered=True)]
    note = tr("f: saturated liquid; g: saturated vapour; fg: their difference.")
    if model.glides:
        columns += [_column(f"{other}_bubble", liquid), _column(f"{other}_dew", vapour)]
        note = tr(
            "f: liquid at its bubble point; g: vapour at its dew point, at the same {symbol}.",
            symbol=entry,
        )
        if entry == "p":
            columns.append(_difference("glide", "K", *columns[1:]))
    else:
        columns.append(_column(other, liquid))
    for name in "vuhs":
        columns += [_column(f"{name}_f", liquid), _column(f"{name}_g", vapour)]
        if name == "h" and not model.glides:
            columns.append(_difference("h_fg", "kJ/kg", *columns[-2:]))
    title = tr(
        "Saturated {fluid}, by temperature" if entry == "T" else "Saturated {fluid}, by pressure",
        fluid=with_subscripts(tr(model.name)),
    )
    return PropertyTable(title, tr(model.reference), columns, note)


def superheated_table(
    fluid: str | Fluid,
    *,
    p: Entries | None = None,
    T: Entries | None = None,
    reference: str | None = None,
) -> PropertyTable:
    """Vapour at each pressure: at its dew point, then at each temperature above that.

    fluid      a real fluid's name
    p, T       each a value with its unit, a list of those, or an array quantity
    reference  where h and s are zero, as for `state`

    >>> print(superheated_table("water", p="40 bar", T=["200 °C", "400 °C"])["h"].round(1))
    [2800.8 3214.5] kJ/kg
    """
    if p is None or T is None:
        raise ThermoError(
            tr(
                "A superheated table needs pressures and temperatures, as in {example}.",
                example="superheated_table('water', p='10 bar', T=Q(range(200, 501, 50), '°C'))",
            )
        )
    _limit_rows(_count(p) * (_count(T) + 1))
    (pressures, p_unit), (temperatures, T_unit) = _read("p", p), _read("T", T)
    model = _boiling_fluid(fluid, reference)
    points = []
    for pressure in pressures:
        coldest = 0.0
        if model.p_min <= pressure <= model.p_top:
            points.append(model.flash(p=pressure, x=1))
            coldest = points[-1].T + SATURATION_BAND
        points += [model.flash(p=pressure, T=t) for t in temperatures if t >= coldest]
    columns = [_column("p", points, p_unit), _column("T", points, T_unit)]
    columns += [_column(name, points) for name in "vuhs"]
    note = tr(
        "Where the fluid can boil, the first row is saturated vapour; colder rows are left out."
    )
    title = tr("Superheated vapour of {fluid}", fluid=with_subscripts(tr(model.name)))
    return PropertyTable(title, tr(model.reference), columns, note, True)


def _boiling_fluid(fluid: str | Fluid, reference: str | None) -> RealFluid:
    model = find_fluid(fluid, reference)
    if not isinstance(model, RealFluid):
        raise ThermoError(
            tr(
                "The model '{model}' has no saturation line, so it has no such table. Give a "
                "real fluid by its name, such as 'air' or 'water'.",
                model=tr(model.name),
            )
        )
    return model


def _is_single(given: Entries) -> bool:
    bare = given.magnitude if isinstance(given, Quantity) else given
    return isinstance(bare, str) or not isinstance(bare, Sized) or getattr(bare, "ndim", 1) == 0


def _count(given: Entries) -> int:
    try:
        return 1 if _is_single(given) else len(given)
    except OverflowError:  # a range too long for len
        return MAX_ROWS + 1


def _limit_rows(rows: int) -> None:
    if not 0 < rows <= MAX_ROWS:
        raise ThermoError(
            tr(
                "This table would have too many rows: it can have from 1 to {most}. Check the "
                "first value, the last and the step."
                if rows
                else "This table would have no rows: it can have from 1 to {most}. Check the first "
                "value, the last and the step.",
                most=MAX_ROWS,
            )
        )


def _read(name: str, given: Entries) -> tuple[list[float], str]:
    """The values in SI units, and the unit in which the first was given."""
    _limit_rows(_count(given))
    entries = cast(list[Quantity | str], [given] if _is_single(given) else list(given))
    if isinstance(entries[0], Real):
        raise ThermoError(
            tr(
                "{name} = {value} has no unit. Write {example}, or your own unit.",
                name=name,
                value=quoted(given),
                example=f'{name}=Q({given!r:.60}, "{TABLE_UNITS[name]}")',
            )
        )
    return [si_value(name, entry) for entry in entries], f"{Q(entries[0]).units:~P}"


def _column(name: str, points: Sequence[Point], unit: str | None = None) -> _Column:
    letter = name[0]
    unit, si_unit = unit or TABLE_UNITS[letter], PROPERTIES[letter][1]
    values = (make(getattr(point, letter), si_unit).to(unit).magnitude for point in points)
    # Without rounding, a spreadsheet would show 0 °C as 5.7e-14.
    return _Column(name, unit, [round(value, 11) + 0.0 for value in values])


def _difference(name: str, unit: str, first: _Column, second: _Column) -> _Column:
    return _Column(name, unit, [b - a for a, b in zip(first.values, second.values, strict=True)])
