"""Turns a solution written for named givens into a function of keyword arguments."""

import inspect
from collections.abc import Callable

from thermokit.errors import ThermoError, quoted
from thermokit.problems.givens import Givens
from thermokit.problems.solution import Solution
from thermokit.values import Values


class Problem:
    """Call it with any givens that you want to change; the rest keep their published values."""

    def __init__(self, givens: Givens, solve: Callable[[Values], Solution]) -> None:
        self.givens = givens
        self.__name__ = self.__qualname__ = solve.__name__
        self.__doc__ = solve.__doc__
        self.__signature__ = inspect.Signature(
            [
                inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=given.default())
                for name, given in givens.items()
            ],
            return_annotation=Solution,
        )
        self._solve = solve
        self._accepted_defaults = {
            name: given.accept(name, given.default()) for name, given in givens.items()
        }

    def __call__(self, *unnamed: object, **changes: object) -> Solution:
        if unnamed:
            raise ThermoError(
                f"{self.__name__} takes its givens by name. Write, for example, "
                f"{self.__name__}({next(iter(self.givens), 'name')}=...)."
            )
        accepted = {name: self.givens[name].accept(name, value) for name, value in changes.items()}
        given = Values(self._accepted_defaults | accepted)
        try:
            solution = self._solve(given)
        except (ZeroDivisionError, OverflowError) as error:
            changed = ", ".join(f"{name} = {value}" for name, value in changes.items())
            raise ThermoError(
                f"{self.__name__} has no solution with {changed or 'these data'}: a formula "
                "divides by zero or overflows. Move the value away from that limit."
            ) from error
        if not isinstance(solution, Solution):
            raise ThermoError(
                f"{self.__name__} returned {quoted(solution)}. End it with return Solution(...)."
            )
        solution.belongs_to(self.__name__, given)
        return solution

    def __repr__(self) -> str:
        return f"<problem {self.__name__}({', '.join(self.givens)})>"


def problem(givens: Givens) -> Callable[[Callable[[Values], Solution]], Problem]:
    """Decorate a function that takes the checked givens and returns a Solution.

    >>> from thermokit import Given, Givens, Solution
    >>> @problem(Givens(T_hot=Given(500, "°C", "Hot side", slider=(100, 900))))
    ... def carnot(given):
    ...     return Solution(T_mean=given.T_hot / 2)
    >>> carnot(T_hot="600 K")["T_mean"]
    300 K
    """
    if not isinstance(givens, Givens):
        raise ThermoError("@problem needs the problem's data. Write @problem(Givens(...)).")
    return lambda solve: Problem(givens, solve)
