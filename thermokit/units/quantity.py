"""The quantity class, and Q, which makes one."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterator
from functools import lru_cache, partial
from numbers import Real
from typing import Any

import pint
from pint.errors import PintTypeError

from thermokit.errors import ThermoError, quoted, warn
from thermokit.language.sentences import tr, with_own_mark
from thermokit.units.arithmetic import UnitClash, reworded
from thermokit.units.facts import UnitFacts, factor_and_shift, unit_facts
from thermokit.units.meaning import (
    COLDEST_KELVIN,
    DIFFERENCE,
    LEVEL,
    LIKELY_DIFFERENCE,
    LIKELY_LEVEL,
    UNDECIDED,
    USUAL_KELVIN,
    Meaning,
    guess_from_size,
    of_multiple,
    of_sum,
)
from thermokit.units.numbers import finite, split_number
from thermokit.units.pint_private import PintQuantity, UnitKey, overwrite, unit_key
from thermokit.units.registry import registry
from thermokit.units.spelling import parse_unit, with_degree_sign
from thermokit.units.watching import SAME, bare, watched, watched_ufunc

_LEVEL_KINDS = ("temperature", "pressure")
# NumPy's functions, by name.
_GIVE_DIFFERENCES = {"diff", "ediff1d", "ptp", "std"}
_KEEP_MEANING = {"max", "min", "amax", "amin", "mean", "average", "median", "sort", "linspace"}
_COMPARISONS = {operator.lt: "<", operator.le: "≤", operator.gt: ">", operator.ge: "≥"}

Operand = Any
"""The other side of an operator, or its result: a quantity, a number or an array."""


def _reworded(method: str, sign: str, reflected: bool = False) -> Callable[..., Operand]:
    """Pint's operator of that name, with its refusals in our words."""
    operate = getattr(PintQuantity, method)

    def checked(self: Quantity, other: Operand) -> Operand:
        try:
            return operate(self, other)
        except (PintTypeError, ValueError) as error:
            if isinstance(other, pint.Quantity) and not isinstance(other, Quantity):
                return getattr(self, method)(Q(other))
            left, right = (other, self) if reflected else (self, other)
            raise reworded(error, left, sign, right) from None

    return checked


def _in_place(method: str) -> Callable[..., Operand]:
    """`+=` and the like. As in Pint, they change an array and replace a single value."""

    def assign(self: Quantity, other: Operand) -> Operand:
        result = getattr(self, method)(other)
        if result is NotImplemented or isinstance(self.magnitude, Real):
            return result
        overwrite(self, result)
        self.meaning = result.meaning
        return self

    return assign


def _keeping_meaning(method: str) -> Callable[..., Quantity]:
    operate = getattr(PintQuantity, method)

    def kept(self: Quantity, *arguments: object) -> Quantity:
        result = operate(self, *arguments)
        result.meaning = LEVEL if self.facts.has_offset else self.meaning
        return result

    return kept


_add, _subtract = _reworded("__add__", "+"), _reworded("__sub__", "−")
_multiply, _divide = _reworded("__mul__", "×"), _reworded("__truediv__", "/")


class Quantity(PintQuantity):
    """A Pint quantity that reads Q's unit spellings, and tells a temperature from a difference."""

    meaning: Meaning | None = None
    """For a temperature or a pressure: whether it is a level or a difference."""
    chosen_unit = ""
    """The unit that `to` or `Q` was asked for, in which an answer is then shown."""

    def __new__(cls, value: object, units: str | pint.Unit | UnitKey | None = None) -> Quantity:
        if isinstance(value, str):
            return Q(value, units)  # type: ignore[arg-type]
        if not isinstance(units, str):
            return PintQuantity.__new__(cls, value, units)
        return value.to(units) if isinstance(value, Quantity) else make(value, units)

    def m_as(self, units: Any) -> Any:
        """The number in another unit."""
        return bare(self, self.to(units).magnitude)

    def __float__(self) -> float:
        return bare(self, super().__float__())

    def __int__(self) -> int:
        return bare(self, super().__int__())

    def __bool__(self) -> bool:
        return bare(self, super().__bool__())

    @property
    def facts(self) -> UnitFacts:
        return unit_facts(unit_key(self))

    @property
    def kelvins(self) -> float:
        """The size in K, without its sign; the largest of an array. 0 if it is no temperature."""
        size = abs(self.magnitude)
        return float(size if isinstance(size, Real) else size.max(initial=0)) * self.facts.kelvins

    def meant_as(self, meaning: Meaning | None) -> Quantity:
        """The same number and unit, with another meaning."""
        twin = _from_key(self.magnitude, unit_key(self))
        twin.meaning = meaning
        return twin

    @watched(SAME)
    def to(self, other: Any = None, *contexts: object, **options: object) -> Quantity:
        """The same quantity in the unit `other`, such as "kJ/kg".

        A difference converts to "delta_degC" or "delta_degF", and is refused in °C and °F.
        """
        key, unit = unit_key(self), other
        source = unit_facts(key)
        if isinstance(other, str):
            unit = parse_unit(with_degree_sign(other) if source.kelvins else other)
        line = None
        if isinstance(unit, registry.Unit) and not contexts and type(self.magnitude) is float:
            line = factor_and_shift(key, unit_key(unit))
        if line is None:
            converted = self._converted_by_pint(unit, other, *contexts, **options)
        else:
            converted = _from_key(self.magnitude * line[0] + line[1], unit_key(unit))
        if source.kind in _LEVEL_KINDS:
            target = converted.facts
            if target.has_offset and not source.has_offset:
                self._check_as_reading(converted, other)
            if source.has_offset or target.has_offset:
                converted.meaning = LEVEL
            else:
                converted.meaning = DIFFERENCE if target.is_delta else self.meaning
        elif source.counts and converted.facts.counts not in (None, source.counts):
            converted = converted * math.tau if source.counts == "turns" else converted / math.tau
        converted.chosen_unit = other if isinstance(other, str) else ""
        return converted

    def _converted_by_pint(
        self, unit: object, typed: object, *contexts: object, **options: object
    ) -> Quantity:
        try:
            return super().to(unit, *contexts, **options)
        except pint.DimensionalityError as error:
            target = Quantity(1.0, unit)  # type: ignore[arg-type]
            is_alike = self.dimensionality == target.dimensionality
            if is_alike and target.facts.has_offset:
                raise self._not_a_reading(target, typed) from error
            raise ThermoError(
                tr(
                    "{value} cannot be expressed in {unit}: a reading on a scale is not a "
                    "difference. Subtract another reading from it."
                    if is_alike
                    else "{value} cannot be expressed in {unit}: they are different kinds of "
                    "quantity. Check the unit, or the formula that gave this value.",
                    value=self,
                    unit=quoted(str(typed)),
                )
            ) from error

    def _not_a_reading(self, target: Quantity, typed_unit: object) -> ThermoError:
        return ThermoError(
            tr(
                "{value} cannot be expressed in {unit}: a difference is not a reading on a scale. "
                "Write .to({instead!r}).",
                value=self,
                unit=quoted(str(typed_unit)),
                instead=difference_unit(target),
            )
        )

    def _check_as_reading(self, reading: Quantity, typed_unit: object) -> None:
        """Refuse a difference as a reading in °C, °F or a gauge unit, and warn of a likely one."""
        if self.meaning == DIFFERENCE:
            raise self._not_a_reading(reading, typed_unit)
        if self._may_be_a_difference():
            unit, is_pressure = difference_unit(reading), self.facts.kind == "pressure"
            done = tr(
                "{value} was converted as a pressure, to {reading}."
                if is_pressure
                else "{value} was converted as a temperature, to {reading}.",
                value=self,
                reading=reading,
            )
            doubt = tr(
                "If it is a difference, it is {value}: write .to({unit!r}).",
                value=self.to(unit),
                unit=unit,
            )
            if self.meaning is None:
                remedy = tr("If not, the result is right.")
            elif is_pressure:
                remedy = tr(
                    "If not, convert to {unit} before you subtract.", unit=f"{reading.units:~P}"
                )
            else:
                remedy = tr(
                    "If not, write the differences that it was computed from in {unit}.", unit=unit
                )
            warn(f"{done} {doubt} {remedy}")

    def _may_be_a_difference(self) -> bool:
        if self.meaning in (LEVEL, UNDECIDED):
            return False
        # Nothing is known of a value such as q/cp, so it must be as large as a usual temperature.
        lowest = COLDEST_KELVIN if self.meaning else USUAL_KELVIN
        return self.meaning == LIKELY_DIFFERENCE or 0 < self.kelvins < lowest

    def ito(self, other: object = None, *contexts: object, **options: object) -> None:
        converted = self.to(other, *contexts, **options)
        overwrite(self, converted)
        self.meaning, self.chosen_unit = converted.meaning, converted.chosen_unit

    def _meaning_in_arithmetic(self, beside: Quantity | None = None) -> Meaning | None:
        """Its meaning, or for an undecided value a guess from its size and from the other term."""
        if self.facts.has_offset:
            return LEVEL
        if self.meaning != UNDECIDED:
            return self.meaning
        if self.facts.kind == "pressure":
            gauge = beside is not None and beside.facts.has_offset
            return LIKELY_DIFFERENCE if gauge else LIKELY_LEVEL
        guess = guess_from_size(self.kelvins)
        if guess == LIKELY_DIFFERENCE and beside is not None and beside.meaning == LEVEL:
            usual = beside.facts.has_offset or beside.kelvins >= USUAL_KELVIN
            return DIFFERENCE if usual else guess
        return guess

    def _meaning_of_sum(self, other: Quantity, sign: int) -> Meaning | None:
        return of_sum(self._meaning_in_arithmetic(other), other._meaning_in_arithmetic(self), sign)

    def _sum(self, other: Operand, sign: int) -> Operand:
        operate = _add if sign > 0 else _subtract
        if _is_one_float(self) and _is_one_float(other) and unit_key(self) == unit_key(other):
            result = _from_key(self.magnitude + sign * other.magnitude, unit_key(self))
            if self.meaning or other.meaning:
                result.meaning = self._meaning_of_sum(other, sign)
            return result
        if not isinstance(other, Quantity):
            result = operate(self, other)
            if isinstance(result, Quantity) and not isinstance(other, pint.Quantity):
                result.meaning = self.meaning  # sum() starts from a plain 0
            return result
        mine, theirs = self.facts, other.facts
        if mine.kind not in _LEVEL_KINDS or mine.kind != theirs.kind:
            return operate(self, self._counted_alike(other))
        if sign > 0 and mine.has_offset != theirs.has_offset:
            return self._reading_plus_difference(other)
        result = operate(self, other)
        if theirs.has_offset and not (mine.has_offset or mine.is_delta):
            # 673.15 K − 390 °C is a difference of 10 K, never the temperature −263.15 °C.
            return result.to((other - other).units)
        if mine.has_offset and not (theirs.has_offset or theirs.is_delta):
            # 400 °C − 10 K is 663.15 K, whether the 10 K is a difference or a temperature.
            result = result.to(other.units)
        result.meaning = LEVEL if result.facts.has_offset else self._meaning_of_sum(other, sign)
        return result

    def _product(self, other: Operand, operate: Callable[[Operand, Operand], Operand]) -> Operand:
        if _is_one_float(self):
            if type(other) is float:
                return _from_key(operate(self.magnitude, other), unit_key(self))
            if _is_one_float(other):
                unit = operate(unit_key(self), unit_key(other))
                return _from_key(operate(self.magnitude, other.magnitude), unit)
        return (_multiply if operate is operator.mul else _divide)(self, other)

    def _reading_plus_difference(self, other: Quantity) -> Quantity:
        """20 °C + 5 K is 25 °C. In 300 K + 5 °C, either term may be the difference."""
        reading, step = (self, other) if self.facts.has_offset else (other, self)
        if step.meaning != DIFFERENCE and _is_zero_of_a_scale(step):
            raise UnitClash(
                tr(
                    "{left} + {right} has two readings. To make a temperature absolute, write "
                    ".to('K'). To raise it, make it absolute first and then add."
                    if step.kelvins
                    else "{left} + {right} has two readings. To make a gauge pressure absolute, "
                    "write .to('bar'). To raise it, make it absolute first and then add.",
                    left=self,
                    right=other,
                )
            )
        small = step.kelvins < COLDEST_KELVIN or step.meaning == DIFFERENCE
        if step.facts.is_delta or (step.meaning != LEVEL and (step is other or small)):
            step = step.to((reading - reading).units)
            return _add(reading, step).meant_as(LEVEL)
        return _add(self, other)  # which Pint refuses

    def _counted_alike(self, other: Operand) -> Operand:
        """`other` in this quantity's unit, if one of them counts turns and the other radians."""
        counts = self.facts.counts
        if counts and isinstance(other, Quantity) and other.facts.counts not in (None, counts):
            return other.to(self.units) if other.dimensionality == self.dimensionality else other
        return other

    def _scaled(self, result: Operand, by: Operand, power: int) -> Operand:
        """Give `result`, which is this quantity times `by` to a power, its meaning."""
        if isinstance(by, Quantity) and by.facts.kind == "ratio":
            by = by.to("").magnitude
        if isinstance(by, float | int) and by and math.isfinite(by):
            small = result.facts.kelvins > 0 and result.kelvins < USUAL_KELVIN
            factor = by if power > 0 else 1 / by
            result.meaning = of_multiple(self._meaning_in_arithmetic(), factor, small)
        elif self.meaning == DIFFERENCE and hasattr(by, "dtype") and not isinstance(by, Quantity):
            result.meaning = LIKELY_DIFFERENCE
        return result

    @watched("{0} + {1}")
    def __add__(self, other: Operand) -> Operand:
        return self._sum(other, 1)

    @watched("{0} - {1}")
    def __sub__(self, other: Operand) -> Operand:
        return self._sum(other, -1)

    @watched("{1} + {0}")
    def __radd__(self, other: Operand) -> Operand:
        result = self._plus_plain_number(other)
        return result.meant_as(self.meaning) if isinstance(result, Quantity) else result

    @watched("{0} * {1}")
    def __mul__(self, other: Operand) -> Operand:
        result = self._product(other, operator.mul)
        if self.meaning and self.facts.kind in _LEVEL_KINDS:
            return self._scaled(result, other, 1)
        if isinstance(other, Quantity) and other.meaning and other.facts.kind in _LEVEL_KINDS:
            return other._scaled(result, self, 1)
        return result

    @watched("{1} * {0}")
    def __rmul__(self, other: Operand) -> Operand:
        is_plain = type(other) is float and _is_one_float(self)
        result = self._product(other, operator.mul) if is_plain else self._times_plain_number(other)
        return self._scaled(result, other, 1) if self.meaning else result

    @watched("{0} / {1}")
    def __truediv__(self, other: Operand) -> Operand:
        result = self._product(other, operator.truediv)
        if (alike := self._counted_alike(other)) is not other:
            warn(
                tr(
                    "{left} / {right} divides turns and radians with no 2π between them. For the "
                    "ratio of the two speeds, divide by {alike}: convert it with .to() first.",
                    left=self,
                    right=other,
                    alike=alike,
                )
            )
        return self._scaled(result, other, -1) if self.meaning else result

    @watched("{0} ** {1}")
    def __pow__(self, exponent: Operand) -> Operand:
        # The units of a ratio such as μ cp/k would no longer cancel after a power of 0.4.
        is_ratio = self.facts.kind == "ratio" and not isinstance(exponent, int)
        return (self.to(registry.dimensionless) if is_ratio else self)._raised(exponent)

    @watched("ceil({0})")
    def __ceil__(self) -> int:
        return math.ceil(float(self))

    @watched("floor({0})")
    def __floor__(self) -> int:
        return math.floor(float(self))

    @watched("-{0}")
    def __neg__(self) -> Quantity:
        result = super().__neg__()
        return self._scaled(result, -1, 1) if self.meaning else result

    @watched("abs({0})")
    def __abs__(self) -> Quantity:
        return super().__abs__().meant_as(self.meaning)

    _plus_plain_number = _reworded("__radd__", "+", reflected=True)
    _times_plain_number = _reworded("__rmul__", "×", reflected=True)
    __rsub__ = watched("{1} - {0}")(_reworded("__rsub__", "−", reflected=True))
    __rtruediv__ = watched("{1} / {0}")(_reworded("__rtruediv__", "/", reflected=True))
    _raised = _reworded("__pow__", "^")
    __rpow__ = watched("{1} ** {0}")(_reworded("__rpow__", "^", reflected=True))
    __lt__ = watched("{0} < {1}")(PintQuantity.__lt__)
    __le__ = watched("{0} <= {1}")(PintQuantity.__le__)
    __gt__ = watched("{0} > {1}")(PintQuantity.__gt__)
    __ge__ = watched("{0} >= {1}")(PintQuantity.__ge__)
    __iadd__, __isub__ = _in_place("__add__"), _in_place("__sub__")
    __imul__, __itruediv__ = _in_place("__mul__"), _in_place("__truediv__")
    __ipow__ = _in_place("__pow__")
    __copy__, __deepcopy__ = _keeping_meaning("__copy__"), _keeping_meaning("__deepcopy__")
    __round__, __pos__ = _keeping_meaning("__round__"), watched(SAME)(_keeping_meaning("__pos__"))
    __getitem__ = _keeping_meaning("__getitem__")
    to_base_units = watched(SAME)(_keeping_meaning("to_base_units"))
    to_root_units = _keeping_meaning("to_root_units")

    def __iter__(self) -> Iterator[Quantity]:
        return (element.meant_as(self.meaning) for element in super().__iter__())

    def __array_function__(self, function: Callable[..., object], *call: object) -> Operand:
        return self._from_numpy(function.__name__, super().__array_function__(function, *call))

    def __array_ufunc__(
        self, ufunc: Callable[..., object], method: str, *terms: object, **options: object
    ) -> Operand:
        call = watched_ufunc(ufunc, partial(super().__array_ufunc__, ufunc, method))
        result = call(*terms, **options)
        sign, other = {"add": 1, "subtract": -1}.get(ufunc.__name__), terms[-1]
        if sign and self is terms[0] and isinstance(other, Quantity) and _needs_meaning(result):
            return result.meant_as(self._meaning_of_sum(other, sign))
        return self._from_numpy(ufunc.__name__, result)

    def _from_numpy(self, function: str, result: Operand) -> Operand:
        """Give the result of a NumPy function of this quantity its meaning."""
        if not _needs_meaning(result):
            return result
        if function in _GIVE_DIFFERENCES:
            result.meaning = DIFFERENCE
        elif function in _KEEP_MEANING:
            result.meaning = self.meaning
        elif self.meaning in (DIFFERENCE, LIKELY_DIFFERENCE) and result.facts == self.facts:
            result.meaning = LIKELY_DIFFERENCE
        return result

    def compare(self, other: Operand, op: Callable[[Operand, Operand], Operand]) -> Operand:
        """Pint's <, ≤, > and ≥ all end here."""
        sign = _COMPARISONS.get(op, "?")  # type: ignore[call-overload]
        if isinstance(other, pint.Quantity):
            other = self._counted_alike(other if isinstance(other, Quantity) else Q(other))
            for reading, rest in ((self, other), (other, self)):
                if rest.meaning == DIFFERENCE and reading.facts.has_offset:
                    raise UnitClash(
                        tr(
                            "{left} {sign} {right} compares a difference with a reading on a "
                            "scale. Write {example}.",
                            left=self,
                            sign=sign,
                            right=other,
                            example=f"Q({reading.magnitude}, {difference_unit(reading)!r})",
                        )
                    )
        try:
            return super().compare(other, op)
        except (PintTypeError, ValueError) as error:
            raise reworded(error, self, sign, other) from None

    def __eq__(self, other: object) -> Operand:
        if isinstance(other, pint.Quantity):
            other = self._counted_alike(other if isinstance(other, Quantity) else Q(other))
            offset = self.facts.has_offset or other.facts.has_offset
            if offset and unit_key(self) != unit_key(other):
                # Pint takes any two zeros as equal, even 0 °C and 0 K.
                return PintQuantity.__eq__(self.to_root_units(), other.to_root_units())
        return super().__eq__(other)

    def __hash__(self) -> int:
        # 50 1/s equals both 50 Hz and 50 rad/s, so no hash of a speed can use its number.
        return hash("speed") if self.facts.kind == "speed" else super().__hash__()

    def __repr__(self) -> str:
        return str(self)

    # Pint's notebook forms show all sixteen digits.
    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(with_own_mark(str(self)))

    _repr_html_ = _repr_latex_ = None

    def __reduce__(self) -> tuple[object, ...]:
        # Pint would unpickle into its default registry, where kcal and rpm mean something else.
        return _unpickled, (self.to_tuple(),), {"meaning": self.meaning}


registry.Quantity = Quantity
_from_key = partial(PintQuantity.__new__, Quantity)


def _is_one_float(value: object) -> bool:
    """True where plain float arithmetic on the magnitude is right, and faster than Pint's."""
    return type(value) is Quantity and type(value.magnitude) is float and not value.facts.has_offset


def _needs_meaning(value: object) -> bool:
    """True for a temperature or a pressure whose unit fits a level and a difference alike."""
    return (
        isinstance(value, Quantity)
        and value.facts.kind in _LEVEL_KINDS
        and not value.facts.has_offset
    )


def _unpickled(magnitude_and_unit: tuple[object, object]) -> Quantity:
    return Quantity.from_tuple(magnitude_and_unit)


def difference_unit(reading: Quantity) -> str:
    """The unit for a difference between two readings: "delta_degF" for °F, "psi" for psig."""
    symbol = f"{reading.units:~P}"
    if symbol.startswith("°"):
        return f"delta_deg{symbol[1:]}"
    return "at" if symbol == "ate" else symbol.removesuffix("g")


def _is_zero_of_a_scale(value: Quantity) -> bool:
    """True for what people add to make a reading absolute: an atmosphere, 273 K or 460 °R."""
    if not isinstance(value.magnitude, float):
        return False
    if value.facts.kind == "pressure":
        return 0.7 <= value.to("bar").magnitude <= 1.1
    return 273 <= value.kelvins <= 273.2 or 255.3 <= value.kelvins <= 255.6


@lru_cache(maxsize=1024)
def _key_and_meaning(unit: str) -> tuple[UnitKey, Meaning | None]:
    key = unit_key(parse_unit(unit))
    facts = unit_facts(key)
    if facts.kind not in _LEVEL_KINDS:
        return key, None
    return key, LEVEL if facts.has_offset else DIFFERENCE if facts.is_delta else UNDECIDED


def make(value: object, unit: str) -> Quantity:
    """A quantity from a number that we computed ourselves: no checks."""
    key, meaning = _key_and_meaning(unit)
    quantity = _from_key(value, key)
    if meaning:
        quantity.meaning = meaning
    return quantity


def temperature(kelvin: float) -> Quantity:
    """A computed temperature, as opposed to a temperature difference. `kelvin` is not checked."""
    quantity = make(kelvin, "K")
    quantity.meaning = LEVEL
    return quantity


@watched(SAME)
def Q(value: object, unit: str | pint.Unit | None = None) -> Quantity:
    """A quantity, from a number (or an array) and its unit, or from text.

    value  a number, a list or array of numbers, text such as "40 bar", or a Pint quantity
    unit   such as "kJ/(kg K)". A value that has a unit already is converted to this one

    >>> print(Q(40, "bar").to("MPa"), Q("1,5 bar"), Q("20 000 kg/h").to("t/h"))
    4 MPa 1.5 bar 20 t/h
    """
    if not (unit is None or isinstance(unit, str | pint.Unit)):
        raise ThermoError(
            tr("The unit {unit} is not text. Write, for example, Q(40, 'bar').", unit=quoted(unit))
        )
    if isinstance(unit, pint.Unit):
        unit = f"{unit:D}"
    if isinstance(value, str):
        number, typed_unit = split_number(value, unit or "")
        if not typed_unit:
            return make(number, unit or "")
        quantity = make(number, typed_unit)
    elif isinstance(value, Quantity):
        quantity = Quantity(finite(value.magnitude), unit_key(value)).meant_as(value.meaning)
    elif isinstance(value, pint.Quantity):
        quantity = _from_another_registry(value)
    else:
        quantity = make(finite(value), unit or "")
        quantity.chosen_unit = unit or ""
        return quantity
    return quantity if unit is None else quantity.to(unit)


def _from_another_registry(value: pint.Quantity) -> Quantity:
    """The value in its own unit if that has the same size here, else in SI, as for rpm."""
    number = finite(value.magnitude)
    one = type(value)(1.0, value.units).to_base_units()
    try:
        ours = make(1.0, f"{value.units:D}").to(f"{one.units:D}")
        if "radian" not in dict(one.unit_items()) and math.isclose(ours.magnitude, one.magnitude):
            return make(number, f"{value.units:D}")
    except ThermoError:
        pass  # a unit that only the other registry defines
    return make(finite(value.to_base_units().magnitude), f"{one.units:D}")
