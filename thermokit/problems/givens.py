"""A problem's data, each stated once with its unit, label and slider range."""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from numbers import Real

from thermokit.display_hooks import shown
from thermokit.errors import ThermoError, quoted
from thermokit.language.sentences import tr, tr_later, with_own_mark
from thermokit.properties.gases.names import english_name, shown_name
from thermokit.units.display import short_number, with_decimal_mark, with_unit
from thermokit.units.inputs import as_fraction, as_number, as_quantity, ready_to_multiply
from thermokit.units.meaning import COLDEST_KELVIN, DIFFERENCE, LEVEL
from thermokit.units.named import warn_if_name_is_unclear
from thermokit.units.names import EFFICIENCIES, read_name
from thermokit.units.quantity import Operand, Q, Quantity, make
from thermokit.values import unknown_name

_SAY_WHICH = tr_later("To say which, add difference=True or difference=False to its Given.")


class Given:
    """One input: a number with its unit, a name such as a fluid's, or a composition.

    value       the published value: a number in `unit`, a name, or shares by component
    unit        such as "bar", or "" for none
    label       what tables and sliders call it
    slider      the range that the explorer offers; other values can still be typed
    log         a logarithmic slider, for a range of several decades
    within      the values that are physically possible. A plain number whose slider stays
                between 0 and 1 is taken to be a fraction unless this says otherwise
    whole       only whole numbers, as for cylinders
    difference  whether 5 °C means 5 K. Unless you say, it does for a name such as dT_wall or
                T_rise, and for a value below 50 K whose name is not plainly a temperature's
    choices     the menu that the explorer offers
    symbol      its letter in the equations, such as "r_p", where its name is made of words
    vary        for practice and homework: False keeps it fixed, as for a gas constant, and
                (lowest, highest) draws it from that range; by default it moves a little
    """

    def __init__(
        self,
        value: float | str | Mapping[str, float],
        unit: str,
        label: str,
        *,
        slider: tuple[float, float] | None = None,
        log: bool = False,
        within: tuple[float, float] | None = None,
        whole: bool = False,
        difference: bool | None = None,
        choices: Sequence[float | str] = (),
        symbol: str | None = None,
        vary: bool | tuple[float, float] = True,
    ) -> None:
        self.vary = vary
        self.value, self.unit, self.label, self.symbol = value, unit, label, symbol
        self.slider, self.log, self.whole, self.choices = slider, log, whole, tuple(choices)
        self._within, self._difference = within, difference
        self.is_number = not isinstance(value, str | Mapping)
        if not self.is_number:
            if unit or slider:
                raise ThermoError(
                    tr(
                        "{label}: {value} is not a number, so it has no unit or slider. For a "
                        'quantity write Given(40, "bar", ...).',
                        label=label,
                        value=quoted(value),
                    )
                )
            return
        if not isinstance(value, Real):
            raise ThermoError(
                tr(
                    "{label}: {value} is not one plain number. Give the number and its unit apart, "
                    'as in Given(40, "bar", ...).',
                    label=label,
                    value=quoted(value),
                )
            )
        Q(value, unit)
        drawn = None if isinstance(vary, bool) else vary
        for name, ends in {"slider": slider, "within": within, "vary": drawn}.items():
            if ends is not None and not _is_pair_of_numbers(ends):
                raise ThermoError(
                    tr(
                        "{label}: {name} = {ends} is not a range. Give two plain numbers in the "
                        "given's own unit, as in {name}=(10, 200).",
                        label=label,
                        name=name,
                        ends=quoted(ends),
                    )
                )
        if slider is not None:
            low, high = slider
            if not low <= value <= high or low == high or (log and low <= 0):  # type: ignore[operator]
                raise ThermoError(
                    tr(
                        "{label}: a slider from {low} to {high} does not fit the value {value}. "
                        "Give (lowest, highest) around it, in its unit, above zero if logarithmic.",
                        label=label,
                        low=low,
                        high=high,
                        value=value,
                    )
                )

    def is_difference(self, name: str, value: object = None) -> bool:
        """Whether 5 °C means 5 K for this given. A `value` that is a difference may decide."""
        if self._difference is not None:
            return self._difference
        facts = make(0.0, self.unit).facts
        if facts.kind not in ("temperature", "pressure"):
            return False
        role, plain = read_name(name, facts.kind)
        if role == "difference" or facts.is_delta:
            return True
        if plain or facts.has_offset:
            return False
        cold = self.unit == "K" and self.value < COLDEST_KELVIN  # type: ignore[operator]
        known = isinstance(value, Quantity) and value.meaning == DIFFERENCE
        return known or cold

    def warn_if_unclear(self, name: str) -> None:
        """Warn if only an unclear name says whether this given's °C are a difference."""
        if self._difference is None and self.is_number and self.unit:
            default = self.default()
            if default.facts.has_offset:
                warn_if_name_is_unclear(name, default, tr(_SAY_WHICH), is_given=True)

    def default(self) -> Operand:
        """The default, as a caller would pass it."""
        return self.as_argument(self.value)

    def as_argument(self, value: Operand) -> Operand:
        """A value as tables show it, made ready to pass to the problem."""
        return self.from_number(value) if self.is_number else value

    def from_number(self, number: float) -> Operand:
        return make(float(number), self.unit) if self.unit else number

    def to_number(self, name: str, value: object) -> float:
        """A value in this given's own unit."""
        return as_number(value, self.unit, name, difference=self.is_difference(name, value))

    def accept(self, name: str, value: object) -> Operand:
        """The checked value as a solution gets it: temperatures in kelvin, ratios plain."""
        if isinstance(self.value, Mapping):
            return _composition(name, value, self.value)
        if isinstance(self.value, str):
            if not isinstance(value, str) or not value.strip():
                raise ThermoError(
                    tr(
                        "{name} = {value} is not a name like {example}.",
                        name=name,
                        value=quoted(value),
                        example=repr(self.as_text(self.value)),
                    )
                )
            return _as_known(value.strip(), (self.value, *self.choices))
        difference = self.is_difference(name, value)
        quantity = as_quantity(value, self.unit, name, difference=difference)
        number = float(quantity.magnitude)
        self._check_possible(name, number, value, signed=quantity.facts.has_offset)
        if self.whole:
            return self.from_number(round(number))
        if quantity.facts.kind == "ratio":
            return float(quantity.to("").magnitude)
        quantity = ready_to_multiply(quantity.meant_as(quantity.meaning))
        if difference:
            return quantity
        stated = self._difference is False or read_name(name, "temperature") == ("level", True)
        if stated and quantity.facts.kind == "temperature":
            return quantity.meant_as(LEVEL)
        return quantity

    def _check_possible(self, name: str, number: float, typed: object, signed: bool) -> None:
        low, high = self.slider or (self.value, math.inf)
        is_efficiency = read_name(name, "ratio").role in EFFICIENCIES and name != "eta"
        if self._within is not None:
            least, most = self._within
            if not least <= number <= most:
                refusal = tr(
                    "{name} = {value} cannot be: it must be at least {least}."
                    if most == math.inf
                    else "{name} = {value} cannot be: it must be from {least} to {most}.",
                    name=name,
                    value=self.as_text(number),
                    least=with_unit(with_own_mark(f"{least:g}"), self.unit * (most == math.inf)),
                    most=with_unit(with_own_mark(f"{most:g}"), self.unit),
                )
                plain = not self.unit and "%" not in str(typed)
                if plain and least <= number / 100 <= most < number:
                    refusal += " " + tr('For {number:g} %, write "{number:g} %".', number=number)
                raise ThermoError(refusal)
        elif not self.unit and (is_efficiency or (low >= 0 and high <= 1)):  # type: ignore[operator]
            bare = typed if isinstance(typed, str) and number > 1 else number  # for its advice
            as_fraction(make(100 * number, "%") if "%" in str(typed) else bare, name)
        elif self.unit == "%" and low >= 0 and high <= 100:  # type: ignore[operator]
            as_fraction(make(number, "%"), name)
        elif number < 0 <= low and not signed:  # type: ignore[operator]
            raise ThermoError(
                tr(
                    "{name} = {value} cannot be negative. Check its sign.",
                    name=name,
                    value=self.as_text(number),
                )
            )
        if self.whole and abs(number - round(number)) > 1e-9:
            raise ThermoError(
                tr("{name} = {number:g} cannot be. Give a whole number.", name=name, number=number)
            )

    def as_text(self, value: Operand) -> str:
        """A value in this given's unit, as tables and typed boxes show it."""
        if isinstance(value, Mapping):
            scale = 100 if sum(value.values()) < 2 else 1
            return "; ".join(
                f"{shown_name(part)}:\u00a0{with_decimal_mark(f'{share * scale:.6g}')}\u00a0%"
                for part, share in value.items()
            )
        if isinstance(value, str):
            return shown_name(value)
        return with_unit(short_number(value, 6), self.unit)

    def slider_value(self, share: float) -> float:
        """The value at a share of the slider's travel."""
        low, high = self.slider or (0, 0)
        value = low * (high / low) ** share if self.log else low + share * (high - low)
        return round(value) if self.whole else float(f"{value:.12g}")

    def slider_share(self, number: float) -> float:
        low, high = self.slider or (0, 1)
        if self.log:
            return math.log(max(number, 1e-300) / low) / math.log(high / low)
        return (number - low) / (high - low)


def _is_pair_of_numbers(ends: object) -> bool:
    return isinstance(ends, Sequence) and [isinstance(end, Real) for end in ends] == [True, True]


def _as_known(typed: str, own: Collection[object]) -> str:
    """A name that is typed as the page shows it, as the solution has it."""
    return typed if typed in own else english_name(typed)


def _composition(name: str, value: object, own: Collection[str]) -> dict[str, float]:
    """Shares by component, from a dict or from text. Their total is for the fuel to judge."""
    if isinstance(value, str) and len(value) <= 1000:
        entries = [entry.split(":") for entry in value.split(";") if entry.strip()]
        if entries and all(len(entry) == 2 for entry in entries):
            value = {_as_known(part.strip(), own): share for part, share in entries}
            if len(value) < len(entries):
                raise ThermoError(
                    tr("{name} names a component twice. Give each one once.", name=name)
                )
    if not isinstance(value, Mapping):
        raise ThermoError(
            tr(
                "{name} = {value} is not a composition. Write it like {{'C': 0.85, 'H': 0.15}}, or "
                "as the text 'C: 85 %; H: 15 %'.",
                name=name,
                value=quoted(value),
            )
        )
    return {
        part: as_number(share, "", f"{name}[{shown_name(part)!r}]") for part, share in value.items()
    }


class Givens(Mapping[str, Given]):
    """All the inputs of a problem, by name. Shows itself as the table of data.

    Pass each one as a keyword: `Givens(p_boiler=Given(40, "bar", "Boiler pressure"))`.
    """

    def __init__(self, **givens: Given) -> None:
        for name, given in givens.items():
            if not isinstance(given, Given):
                raise ThermoError(
                    tr(
                        '{name} = {given} lacks its label. Write it like {name}=Given(40, "bar", '
                        '"Boiler pressure", slider=(10, 200)).',
                        name=name,
                        given=quoted(given),
                    )
                )
            given.warn_if_unclear(name)
            given.accept(name, given.default())
        self._givens = givens

    def __getitem__(self, name: str) -> Given:
        if name not in self._givens:
            raise unknown_name(name, self._givens, tr("given"))
        return self._givens[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._givens)

    def __len__(self) -> int:
        return len(self._givens)

    def _repr_html_(self) -> str:
        return shown("givens", self)

    def __repr__(self) -> str:
        return "\n".join(f"{name} = {given.as_text(given.value)}" for name, given in self.items())
