"""Physical checks that a solution names: balances, and warnings of its own."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

from thermokit.errors import ThermoError
from thermokit.language.sentences import list_separator, tr, tr_as
from thermokit.units.display import engineering_unit, format_number, in_unit, with_unit
from thermokit.units.quantity import Operand, Q

# Flashes are good to about 1e-9; a forgotten feed pump is 1e-3.
CLOSURE = 1e-6


class Finding(NamedTuple):
    """A check's verdict. "caution" is poor practice; "impossible" breaks a law of physics."""

    level: Literal["ok", "note", "caution", "impossible"]
    text: str


class Check(ABC):
    @abstractmethod
    def findings(self) -> list[Finding]:
        """Worked out only when asked for, so that a check costs a sweep nothing."""

    def table(self) -> str:
        """HTML to show after the solution's states."""
        return ""


class Balance(Check):
    """What goes into a control volume against what comes out, each term from its own stream.

    name           what is balanced, such as "Mass"
    into, out      the terms by label, all quantities of one kind
    by_difference  the label of a term that was found from the others. The balance then closes by
                   construction, and says so
    unit           the unit to show the terms in

    >>> Balance("Mass", into={"steam": 5}, out={"bleed": 1, "exhaust": 3}).findings()[0].level
    'impossible'
    """

    useful: Collection[str] = ()
    destroyed: Collection[str] = ()
    """Terms that a picture colours without being told."""

    def __init__(
        self,
        name: str,
        *,
        into: Mapping[str, Operand],
        out: Mapping[str, Operand],
        by_difference: str | None = None,
        unit: str | None = None,
    ) -> None:
        if not (isinstance(into, Mapping) and isinstance(out, Mapping)):
            raise ThermoError(
                tr(
                    "The terms of the balance {name} need names. Write into={{'boiler': Q_in}}, "
                    "and the same for out.",
                    name=repr(name),
                )
            )
        into, out = (
            {label: Q(term) if isinstance(term, str) else term for label, term in side.items()}
            for side in (into, out)
        )
        if not into or not out or by_difference not in (None, *into, *out):
            raise ThermoError(
                tr(
                    "The balance {name} needs terms in both into and out, and by_difference must "
                    "name one of them.",
                    name=repr(name),
                )
            )
        self.name, self.into, self.out, self.by_difference = name, into, out, by_difference
        first = next(iter(into.values()))
        self.unit = engineering_unit(first) if unit is None else unit
        if unit is None and self.unit == "kW" and abs(in_unit(first, "MW")) > 20:
            self.unit = "MW"

    def numbers(self) -> tuple[dict[str, float], dict[str, float]]:
        """The terms in and the terms out, in this balance's unit."""
        into, out = (
            {name: float(in_unit(term, self.unit)) for name, term in side.items()}
            for side in (self.into, self.out)
        )
        return into, out

    def findings(self) -> list[Finding]:
        into, out = self.numbers()
        total_in, total_out = sum(into.values()), sum(out.values())
        slots = {"name": self.name, "into": self._sum(into), "out": self._sum(out)}
        scale = sum(map(abs, [*into.values(), *out.values()]))
        if abs(total_in - total_out) > CLOSURE * scale:
            gap = with_unit(format_number(abs(total_in - total_out)), self.unit)
            text = tr("{name} balance misses by {gap}: in, {into}; out, {out}.", gap=gap, **slots)
            return [Finding("impossible", text)]
        if self.by_difference:
            text = tr(
                "{name} balance: in, {into}; out, {out}. The term “{term}” was found by "
                "difference, so this balance checks nothing.",
                term=self.by_difference,
                **slots,
            )
            return [Finding("note", text)]
        if len(into) == len(out) == 1:
            text = tr_as(
                "one term on each side", "{name} balance closes: in, {into}; out, {out}.", **slots
            )
        else:
            text = tr("{name} balance closes: in, {into}; out, {out}.", **slots)
        return [Finding("ok", text)]

    def _sum(self, terms: dict[str, float]) -> str:
        total = with_unit(format_number(sum(terms.values()), 5), self.unit)
        if len(terms) == 1:
            return f"{total} ({next(iter(terms))})"
        parts = list_separator().join(
            tr_as("in a balance", "{term} {amount}", term=name, amount=format_number(value, 4))
            for name, value in terms.items()
        )
        return f"{total} ({parts})"


@dataclass(frozen=True)
class _Warning(Check):
    finding: Finding | None

    def findings(self) -> list[Finding]:
        return [self.finding] if self.finding else []


def warn_if(condition: object, text: str, *, impossible: bool = False) -> Check:
    """A check that shows `text` if `condition` is true.

    Pass `impossible=True` if the data then break a law of physics.
    """
    return _Warning(Finding("impossible" if impossible else "caution", text) if condition else None)
