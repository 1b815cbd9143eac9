"""What a problem returns: states, named results, and what the checks found."""

import math
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from numbers import Complex, Real
from typing import Any, Protocol

import pint

from thermokit.display_hooks import shown
from thermokit.errors import ThermoError, quoted
from thermokit.language.current import language
from thermokit.language.sentences import tr
from thermokit.problems.checks import Check, Finding
from thermokit.problems.givens import Given
from thermokit.problems.question import Question
from thermokit.problems.routine_checks import routine_findings
from thermokit.properties.fluids.states import State, property_named
from thermokit.steps.origins import converted, followed, is_one_number, origin
from thermokit.steps.recording import is_recording, recording
from thermokit.units.display import engineering_unit, in_engineering_unit, pretty
from thermokit.units.meaning import DIFFERENCE, LEVEL, UNDECIDED
from thermokit.units.named import settled
from thermokit.units.names import names_a_temperature
from thermokit.units.quantity import Operand, Q, Quantity, difference_unit, make
from thermokit.values import UnknownName, Values, unknown_name


class _States(dict[str, State]):
    """Labels are text, but state 1 is found as 1 too."""

    def __missing__(self, label: object) -> State:
        if str(label) in self:
            return self[str(label)]
        raise unknown_name(label, self, tr("state"))


class Source(Protocol):
    """What made a solution, and knows more of it than its results say."""

    def value(self, name: str) -> Operand:
        """None for a name that it does not know."""

    def words(self, name: str) -> str: ...

    def why_not(self, name: str) -> str:
        """What a name without a value needs, if that is known."""

    def fixed_data(self) -> Mapping[str, Given]:
        """What a student must be told besides the problem's givens."""

    def schematic(self) -> object: ...

    def routes(self) -> Iterable[tuple[str, str, bool]]:
        """Each step from one state to the next, and whether it is a side stream."""


class Solution(Mapping[str, Operand]):
    """Results, given as mappings or keywords, and read back as `solution["eta_cycle"]`.

    states  by label, or as a list numbered from 1; `solution["h_4"]` reads state 4
    checks  balances, exchangers and warnings; the routine checks need no mention
    cases   other solutions by name; `solution["q_in_real"]` reads the case "real"

    A problem's solution also answers to its givens and to each symbol of its working.
    """

    def __init__(
        self,
        *results: Mapping[str, Operand],
        states: Mapping[Any, State] | Iterable[State] = (),
        checks: Check | Iterable[Check] = (),
        cases: Mapping[str, "Solution"] | None = None,
        **named: Operand,
    ) -> None:
        for source in results:
            if not isinstance(source, Mapping):
                raise ThermoError(
                    tr(
                        "{source} has no name. Name a result, as in Solution(w_net=...), and give "
                        "states as states=[...].",
                        source=quoted(source),
                    )
                )
        states = [states] if isinstance(states, State) else states
        labelled = states.items() if isinstance(states, Mapping) else enumerate(states, 1)
        self.states = _States(sorted(((str(k), v) for k, v in labelled), key=_natural_order))
        self.checks = _listed(checks)
        self.cases = dict(cases or {})
        self.given = Values({})
        self.problem_id = ""
        self.question = Question()
        self.source: Source | None = None
        self._steps: Callable[..., Any] | None = None
        self._findings_by_language: dict[str, list[Finding]] = {}
        for kind, things in ((State, self.states.values()), (Check, self.checks)):
            for thing in things:
                if not isinstance(thing, kind):
                    raise ThermoError(
                        tr(
                            "{value} is not a state."
                            if kind is State
                            else "{value} is not a check.",
                            value=quoted(thing),
                        )
                    )
        stated = {name: value for source in (*results, named) for name, value in source.items()}
        self.own_results = {name: _as_result(name, value) for name, value in stated.items()}
        self._chosen_units = {
            n: unit for n, v in stated.items() if (unit := getattr(v, "chosen_unit", ""))
        }

    def adding(
        self,
        *results: Mapping[str, Operand],
        checks: Check | Iterable[Check] = (),
        cases: Mapping[str, "Solution"] | None = None,
        **named: Operand,
    ) -> "Solution":
        """This solution with more results, checks or cases."""
        more = Solution(
            self.own_results,
            *results,
            named,
            states=self.states,
            checks=[*self.checks, *_listed(checks)],
            cases={**self.cases, **(cases or {})},
        )
        more.source = self.source
        replaced = set(named).union(*results)
        more._chosen_units |= {
            name: unit for name, unit in self._chosen_units.items() if name not in replaced
        }
        return more

    def belongs_to(
        self, problem_id: str, question: Question, given: Values, steps: Callable[..., Any] | None
    ) -> None:
        """`steps` gives its working, in which any other symbol of the page is looked up."""
        self.problem_id, self.given, self._steps = problem_id, given, steps
        self.question = question
        for case in self.cases.values():
            case.given = given

    @property
    def labels(self) -> Mapping[str, str]:
        return self.question.labels

    def unit_of(self, name: str) -> str:
        """The unit to show a result in."""
        unit = self.stated_unit(name)
        return engineering_unit(self[name], name) if unit is None else unit

    def stated_unit(self, name: str) -> str | None:
        """The unit that the author gave a result: in its label, or by converting to it."""
        unit = self.question.units.get(name, self._chosen_unit(name))
        if (
            unit
            and make(0.0, unit).facts.has_offset
            and getattr(self[name], "meaning", None) == DIFFERENCE
        ):
            return difference_unit(make(0.0, unit))
        return unit

    def _chosen_unit(self, name: str) -> str | None:
        if name in self.own_results:
            return self._chosen_units.get(name)
        inner = ((case, name.removesuffix(f"_{suffix}")) for suffix, case in self.cases.items())
        return next((case._chosen_unit(n) for case, n in inner if n != name and n in case), None)

    def _find(self, name: str) -> tuple[Operand] | None:
        if name in self.own_results:
            return (self.own_results[name],)
        if named := property_named(name, self.states):
            return (getattr(*named),)
        for suffix, case in self.cases.items():
            if name.endswith(f"_{suffix}") and (found := case._find(name[: -len(suffix) - 1])):
                return found
        further = self.source.value(name) if self.source else None
        return None if further is None else (further,)

    def __getitem__(self, name: str) -> Operand:
        found = self._find(name) if isinstance(name, str) else None
        if found is not None:
            return found[0]
        if isinstance(name, str) and name in self.given:
            return self.given[name]
        if self._steps and name in (work := self._steps(self)):
            return work[name].value
        if self.source and (why := self.source.why_not(str(name))):
            raise UnknownName(why)
        raise unknown_name(name, list(self), tr("result"))

    def __contains__(self, name: object) -> bool:
        return isinstance(name, str) and self._find(name) is not None

    def __getstate__(self) -> dict[str, object]:
        return self.__dict__ | {"_steps": None, "source": None}  # functions cannot be pickled

    def __iter__(self) -> Iterator[str]:
        yield from self.own_results
        for suffix, case in self.cases.items():
            yield from (f"{n}_{suffix}" for n in case if f"{n}_{suffix}" not in self.own_results)

    def __len__(self) -> int:
        return sum(1 for _ in self)

    def scalar_names(self) -> list[str]:
        """The names of the results that are one number."""
        return [name for name in self if is_scalar(self[name])]

    @property
    def findings(self) -> list[Finding]:
        """What each check found, good or bad."""
        if language() not in self._findings_by_language:
            self._findings_by_language[language()] = self._findings(has_checks=False)
        return self._findings_by_language[language()]

    def _findings(self, has_checks: bool) -> list[Finding]:
        has_checks |= bool(self.checks)
        own = [finding for check in self.checks for finding in check.findings()]
        own += routine_findings(self.states, self.own_results, has_checks, bool(self.source))
        for name, case in self.cases.items():
            own += [
                Finding(f.level, f"{self.question.case_title(name)}. {f.text}")
                for f in case._findings(has_checks)
            ]
        return own

    @property
    def warnings(self) -> list[str]:
        """The findings that need attention, the impossible ones first."""
        levels = ("impossible", "caution")
        return [f.text for level in levels for f in self.findings if f.level == level]

    @property
    def possible(self) -> bool:
        """False if the data break a law of physics."""
        return all(finding.level != "impossible" for finding in self.findings)

    def _repr_html_(self) -> str:
        return shown("solution", self)

    def __repr__(self) -> str:
        return "\n".join(
            f"{name} = {pretty(self[name], self.unit_of(name))}" for name in self.scalar_names()
        )


def is_scalar(value: object) -> bool:
    return is_one_number(value) and not isinstance(value, bool)


def _listed(checks: Check | Iterable[Check]) -> list[Check]:
    return list(checks) if isinstance(checks, Iterable) else [checks]


def _natural_order(entry: tuple[str, State]) -> tuple[float, str]:
    digits = re.match("[0-9]+", entry[0])
    return (int(digits[0]) if digits else math.inf, entry[0])


def _as_result(name: str, value: Operand) -> Operand:
    if not is_recording():
        return _tidied(name, value)
    with recording(None):
        tidy = _tidied(name, value)
    return (
        followed(converted(origin(value, place=name), tidy), tidy) if is_one_number(value) else tidy
    )


def _tidied(name: str, value: Operand) -> Operand:
    if getattr(value, "shape", None) == () and getattr(value, "dtype", None) == "bool":
        return bool(value)  # NumPy's own yes or no
    if isinstance(value, pint.Quantity) and not isinstance(value, Quantity):
        value = Q(value)
    number = value.magnitude if isinstance(value, Quantity) else value
    if isinstance(number, Complex) and not (isinstance(number, Real) and math.isfinite(number)):
        raise ThermoError(
            tr("{name} has no real value with these data. Check them, and the formula.", name=name)
        )
    if isinstance(value, Quantity):
        value = settled(name, value)
        in_doubt = value.facts.kind == "temperature" and value.meaning not in (LEVEL, DIFFERENCE)
        if in_doubt and names_a_temperature(name):
            value = value.meant_as(UNDECIDED)  # a routine check reports it, not each display
    return in_engineering_unit(value)
