"""Finds the guesses of a plan's trials, with no starting value, and notes them for the working."""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import pairwise
from typing import Any, NamedTuple, cast

from fluids.numerics import UnconvergedError, linspace, secant

from thermokit.errors import ThermoError
from thermokit.language.sentences import tr
from thermokit.plants.ordering import Trial
from thermokit.plants.sheet import Sheet
from thermokit.properties.fluids.real import RealFluid
from thermokit.properties.fluids.search import Curve, find_all
from thermokit.properties.fluids.state_steps import notes_of
from thermokit.properties.fluids.states import state
from thermokit.properties.gases.air import ConstantCpAir
from thermokit.steps.notes import Note, add
from thermokit.steps.origins import followed, origin
from thermokit.steps.recording import is_recording, record
from thermokit.steps.trials import trials
from thermokit.units.display import engineering_unit, pretty
from thermokit.units.si import from_si, to_si

Guesses = dict[str, float]
"""In SI units, by variable."""
_UNITS = {"p": "bar", "T": "°C", "h": "kJ/kg", "m": "kg/s"}
_PRESSURES = 500.0, 400e5
_HOTTEST_VAPOUR, _GAS_TEMPERATURES = 1150.0, (200.0, 2500.0)


class _Sample(NamedTuple):
    guesses: Guesses
    miss: float


def as_value(guess: str, number: float) -> Any:
    return from_si(number, _UNITS.get(guess.partition("_")[0], ""))


def _beside_saturation(sheet: Sheet, pressure: str) -> Iterator[float]:
    """Results jump at the pressure at which a stream of known temperature starts to boil."""
    for stream, fluid in sheet.fluids.items():
        own = sheet.model.properties(stream)
        if own["p"] == pressure and own["T"] in sheet.values and isinstance(fluid, RealFluid):
            with suppress(ValueError):
                p = fluid.flash(T=to_si(sheet[own["T"]]), x=1.0).p
                yield from (0.995 * p, 1.005 * p)


def _grid(sheet: Sheet, trial: Trial) -> list[float]:
    """Where to look: over all that a plant could have, and closer where it is likely."""
    letter, fluid = trial.guess.partition("_")[0], sheet.fluids.get(trial.stream)
    if letter == "eta":
        return [0.02, *linspace(0.2, 1, 5)]
    if letter in "my":
        return [0.0, *(10 ** (n / 2) for n in range(-6, 4 if letter == "y" else 9))]
    if letter == "T":
        return linspace(*_GAS_TEMPERATURES, 12)
    if letter == "p":  # a bleed lies between two pressures that are known
        known = (to_si(sheet[name]) for name in list(sheet.values) if name.startswith("p_"))
        marks = sorted({*_PRESSURES, *known, *_beside_saturation(sheet, trial.guess)})
        steps = [(a, b, max(2, round(1.2 * math.log(b / a)))) for a, b in pairwise(marks)]
        return [a * (b / a) ** (n / count) for a, b, count in steps for n in range(count + 1)]
    assert isinstance(fluid, RealFluid)
    p = to_si(sheet[f"p_{trial.stream}"])
    ends = fluid.coldest(p) + 0.5, min(fluid.T_max, _HOTTEST_VAPOUR + 1000 * (fluid.name == "air"))
    low, high = (fluid.flash(p=p, T=T).h for T in ends)
    return sorted([*linspace(low, high, 13), *(end.h for end in fluid.saturation(p) or ())])


def _outcome(sheet: Sheet, trial: Trial, datum: Any) -> tuple[Any, Any]:
    """What a guess gives, and what it should. A quality is compared by h, which has no ends."""
    letter, _, stream = trial.datum.partition("_")
    if letter == "x" and stream in sheet.fluids:
        wanted = _enthalpy_wanted(sheet, stream, datum)
        return sheet[f"h_{stream}"] - wanted, None
    return sheet[trial.datum], None if letter == "gap" else datum


def _enthalpy_wanted(sheet: Sheet, stream: str, quality: Any) -> Any:
    wanted = state(sheet.fluids[stream], p=sheet[f"p_{stream}"], x=quality)
    if is_recording():
        notes_of(wanted).part.labels[:] = [f"{stream}_wanted"]
    return wanted.h


class _Search:
    """For the first trial of a group. At each of its guesses, the others are found anew."""

    def __init__(self, sheet: Sheet, group: Sequence[Trial], data: Mapping[str, Any]) -> None:
        self.sheet, self.data = sheet, data
        self.trial, *self._inner = group
        self.reached: list[float] = []
        self._last: Guesses = {}
        self._samples: dict[float, _Sample | ThermoError] = {}

    def at(self, number: float) -> _Sample:
        if number not in self._samples:
            try:
                self._samples[number] = self._try(number)
            except ThermoError as error:
                self._samples[number] = error
        if isinstance(sample := self._samples[number], ThermoError):
            raise sample
        return sample

    def _try(self, number: float) -> _Sample:
        trial = self.trial
        sheet = self.sheet.with_value(trial.guess, as_value(trial.guess, number))
        if self._inner:
            self._last = _Search(sheet, self._inner, self.data).one_root(self._last)
            sheet.values |= {name: as_value(name, n) for name, n in self._last.items()}
        got, wanted = _outcome(sheet, trial, self.data[trial.datum])
        if wanted is None:
            return _Sample({trial.guess: number} | self._last, to_si(got))
        self.reached.append(to_si(got))
        miss = 1e3 * (to_si(got) - to_si(wanted)) / (abs(to_si(wanted)) or 1)
        return _Sample({trial.guess: number} | self._last, miss)

    def one_root(self, near: Guesses) -> Guesses:
        with suppress(KeyError, ValueError, ArithmeticError, UnconvergedError):
            start = near[self.trial.guess]
            root = secant(lambda n: self.at(n).miss, start, xtol=1e-12, maxiter=12)
            if abs(self.at(root).miss) < 1e-5:
                return self.at(root).guesses
        return self.roots()[0]

    def roots(self, fineness: int = 1) -> list[Guesses]:
        marks = sorted(set(_grid(self.sheet, self.trial)))
        grid = [n for a, b in pairwise(marks) for n in linspace(a, b, fineness + 1)[:-1]]
        grid.append(marks[-1])
        found = cast(list[_Sample], find_all(cast(Curve, self.at), grid, "miss", 0))
        numbers = [sample.guesses[self.trial.guess] for sample in found]
        apart = [True, *(not math.isclose(a, b, rel_tol=1e-6) for a, b in pairwise(numbers))]
        if not found:
            raise self._unreached(grid)
        return [sample.guesses for sample, is_new in zip(found, apart, strict=True) if is_new]

    def _unreached(self, grid: list[float]) -> ThermoError:
        name, stream = self.trial.datum, self.trial.stream
        is_state = self.trial.guess.startswith("h_")
        guess = stream if is_state else self.trial.guess
        if not any(isinstance(sample, _Sample) for sample in self._samples.values()):
            text = tr(
                "The plant has no solution with any state {guess}."
                if is_state
                else "The plant has no solution with any value of {guess}.",
                guess=guess,
            )
            return ThermoError(f"{text} {self._samples[grid[len(grid) // 2]]}")
        datum = self.data[name]
        unit = engineering_unit(datum, name)
        aim = tr("your equation") if name.startswith("gap_") else f"{name} = {pretty(datum, unit)}"
        text = tr(
            "No state {guess} gives {aim} with the other data."
            if is_state
            else "No value of {guess} gives {aim} with the other data.",
            guess=guess,
            aim=aim,
        )
        # Where a flow or a heat passes through zero, a result passes through infinity.
        aimed, low, high = to_si(datum), min(self.reached, default=0), max(self.reached, default=0)
        if 0 < low <= high < 100 * abs(aimed) and not low < aimed < high:
            least, most = (pretty(from_si(end, unit), unit) for end in (low, high))
            text += " " + tr("It only reaches from {least} to {most}.", least=least, most=most)
        return ThermoError(text)


def solutions(
    sheet: Sheet, data: Mapping[str, Any], fineness: int, group: int = 0
) -> Iterator[Guesses]:
    """Every set of guesses that meets the data. Call it with no record open."""
    plan = sheet.plan
    if group == len(plan.trials):
        yield {}
        return
    open_ = {trial.guess for later in plan.trials[group:] for trial in later}
    ways = plan.ways_to(*map(plan.compared, plan.trials[group]))
    sheet.work_out(way for way in ways if open_.isdisjoint(plan.needs(way.gives[0])))
    errors = []
    for root in (roots := _Search(sheet, plan.trials[group], data).roots(fineness)):
        values = {name: as_value(name, number) for name, number in root.items()}
        try:
            later = list(
                solutions(
                    Sheet(plan, sheet.fluids, sheet.values | values), data, fineness, group + 1
                )
            )
        except ThermoError as error:
            errors.append(error)
            continue
        yield from (root | each for each in later)
    if len(errors) == len(roots):
        raise errors[0]


def put_in(sheet: Sheet, data: Mapping[str, Any], guesses: Guesses) -> None:
    """Write the guesses that were found on the sheet. An open record gets their trials."""
    plan = sheet.plan
    for group in plan.trials:
        values = {trial.guess: as_value(trial.guess, guesses[trial.guess]) for trial in group}
        if is_recording():
            open_ = guesses.keys() - sheet.values.keys()
            ways = plan.ways_to(*map(plan.compared, group))
            sheet.work_out(way for way in ways if open_.isdisjoint(plan.needs(way.gives[0])))
            values = {n: followed(_noted(sheet, group, data, n, v)) for n, v in values.items()}
        for trial in group:  # from here on, a datum need not be worked out again
            way = plan.found.get(plan.compared(trial))
            if way and len(way.gives) == 1:
                values[plan.compared(trial)] = data[trial.datum]
        sheet.values |= values


def _noted(
    sheet: Sheet, group: Sequence[Trial], data: Mapping[str, Any], name: str, root: Any
) -> Note:
    trial, datum = group[0], data[group[0].datum]
    letter, _, stream = trial.datum.partition("_")
    pressure = sheet.model.variable.get(f"p_{stream}", name)
    if letter == "x" and len(group) == 1 and name not in sheet.plan.needs(pressure):
        trial, datum = trial._replace(datum=f"h_{stream}"), _enthalpy_wanted(sheet, stream, datum)

    def attempt(guess: Note) -> Note:
        tried, record().trial = sheet.with_value(name, followed(guess)), guess.trial
        try:
            return origin(_outcome(tried, trial, datum)[0], "miss" * is_a_difference)
        finally:
            record().trial = 0

    is_a_difference = trial.datum.startswith(("x_", "gap_"))
    if len(group) == 1:
        in_kelvin = name[0] == "T" and isinstance(sheet.fluids.get(trial.stream), ConstantCpAir)
        target = None if is_a_difference else origin(datum)
        note = trials(name, root, attempt, target, "K" * in_kelvin)
        if note.kind == "trial":
            return note
    needs = sheet.plan.needs(*map(sheet.plan.compared, group))
    used = (n for n in data if sheet.model.variable.get(n) in needs)
    return add(
        Note("trial", root, name, tr("Solved numerically"), {n: origin(data[n]) for n in used})
    )
