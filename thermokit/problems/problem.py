"""Turns a solution written for named givens into a function of keyword arguments."""

import inspect
import linecache
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from itertools import dropwhile
from os.path import isfile
from typing import Any

from thermokit.errors import ThermoError, quoted
from thermokit.language.sentences import tr, with_own_mark
from thermokit.problems.givens import Givens
from thermokit.problems.question import Labels, question_for
from thermokit.problems.solution import Solution, is_scalar
from thermokit.symbolic.notation import symbol_name
from thermokit.units.display import in_unit
from thermokit.values import Values, unknown_name


@dataclass(frozen=True, repr=False)
class Listing:
    """Python source, which shows itself with its colours."""

    source: str
    name: str

    def _repr_markdown_(self) -> str:
        lead = tr(
            "**The same in Python.** To change it, open the grey line *Solution* above the working."
        )
        return f"{lead}\n\n```python\n{self.source}\n```"

    def __repr__(self) -> str:
        return tr("The code of {name}", name=self.name)


class Problem:
    """Call it with any givens that you want to change; the rest keep their published values."""

    def __init__(self, givens: Givens, solve: Callable[[Values], Solution], labels: Labels) -> None:
        self.givens, self.question = givens, question_for(solve.__name__, givens, labels)
        self.labels = self.question.labels
        self.__name__ = self.__qualname__ = solve.__name__
        self.__doc__ = solve.__doc__
        self.__signature__ = inspect.Signature(
            [
                inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=given.default())
                for name, given in givens.items()
            ],
            return_annotation=Solution,
        )
        self.solve = solve
        symbols = {symbol_name(given.symbol or name): name for name, given in givens.items()}
        self._by_symbol = {
            spelling: name
            for symbol, name in symbols.items()
            for spelling in (symbol, f"{symbol}_")
            if symbol not in givens
        }
        self._accepted_defaults = {
            name: given.accept(name, given.default()) for name, given in givens.items()
        }

    def __call__(self, *unnamed: object, **changes: object) -> Solution:
        if unnamed:
            raise ThermoError(
                tr(
                    "{problem} takes its givens by name. Write, for example, "
                    "{problem}({given}=...).",
                    problem=self.__name__,
                    given=next(iter(self.givens), "name"),
                )
            )
        changes = {self._by_symbol.get(name, name): value for name, value in changes.items()}
        accepted = {name: self.givens[name].accept(name, value) for name, value in changes.items()}
        given = Values(self._accepted_defaults | accepted)
        try:
            solution = self.solve(given)
        except (ZeroDivisionError, OverflowError) as error:
            changed = ", ".join(
                with_own_mark(f"{name} = {value}") for name, value in changes.items()
            )
            raise ThermoError(
                tr(
                    "{problem} has no solution with {changes}: a formula divides by zero or "
                    "overflows. Move the value away from that limit."
                    if changed
                    else "{problem} has no solution with these data: a formula divides by zero or "
                    "overflows. Move the value away from that limit.",
                    problem=self.__name__,
                    changes=changed,
                )
            ) from error
        if not isinstance(solution, Solution):
            raise ThermoError(
                tr(
                    "{problem} returned {solution}. End it with return Solution(...).",
                    problem=self.__name__,
                    solution=quoted(solution),
                )
            )
        solution.belongs_to(self.__name__, self.question, given, partial(_working_of, self))
        for name in (name for name in self.labels if name not in solution):
            raise unknown_name(name, list(solution), tr("result to label"))
        for name in (name for name in self.question.units if is_scalar(solution[name])):
            try:
                in_unit(solution[name], solution.unit_of(name))
            except ThermoError as error:
                raise ThermoError(
                    tr(
                        "The unit in the label of {name} does not fit. {reason}",
                        name=name,
                        reason=error,
                    )
                ) from None
        return solution

    @property
    def code(self) -> Listing:
        """The notebook cell that defines it, or outside a notebook the function alone, to show."""
        file = self.solve.__code__.co_filename
        lines = inspect.getsourcelines(self.solve)[0] if isfile(file) else linecache.getlines(file)
        # A folded cell starts with a comment that names it.
        source = "".join(dropwhile(lambda line: line.startswith("#") or line.isspace(), lines))
        return Listing(source.rstrip(), self.__name__)

    def __repr__(self) -> str:
        return f"<problem {self.__name__}({', '.join(self.givens)})>"


def data_of(givens: Givens, solution: Solution) -> dict[str, Any]:
    """A solution's data, each number in its given's own unit, without a conversion's noise."""
    return {
        name: float(f"{givens[name].to_number(name, value):.12g}")
        if givens[name].is_number
        else value
        for name, value in solution.given.items()
    }


def _working_of(problem: Problem, solution: Solution) -> object:
    from thermokit.problems.working import Working  # which needs this module

    return Working(problem, solution)


def require_problem(problem: object, caller: str) -> Problem:
    if not isinstance(problem, Problem):
        raise ThermoError(
            tr(
                "{problem} is not a problem. Write {caller}(rankine_05), with no brackets after "
                "the problem's name.",
                problem=quoted(problem),
                caller=caller,
            )
        )
    return problem


def problem(
    givens: Givens, *, labels: Labels | None = None
) -> Callable[[Callable[[Values], Solution]], Problem]:
    """Decorate a function that takes the checked givens and returns a Solution.

    givens  the problem's data
    labels  words for the results that the problem asks for, in order, by the results' names.
            A pair such as ("Heat rate", "Btu/kWh") also states the answer's unit

    >>> from thermokit import Given, Givens, Solution
    >>> @problem(Givens(T_hot=Given(500, "°C", "Hot side", slider=(100, 900))))
    ... def carnot(given):
    ...     return Solution(T_mean=given.T_hot / 2)
    >>> carnot(T_hot="600 K")["T_mean"]
    300 K
    """
    if not isinstance(givens, Givens):
        raise ThermoError(tr("@problem needs the problem's data. Write @problem(Givens(...))."))
    if not isinstance(labels or {}, Mapping):
        raise ThermoError(tr("labels gives words for results. Write labels={'q_in': 'Heat in'}."))
    return lambda solve: Problem(givens, solve, labels or {})
