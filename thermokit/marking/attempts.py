"""A problem at fresh data, for a student to solve and have marked."""

import sys
from collections.abc import Mapping
from functools import cached_property
from random import SystemRandom

from thermokit.display_hooks import shown
from thermokit.errors import ThermoError, quoted
from thermokit.language.sentences import tr
from thermokit.marking.fresh_data import FreshData
from thermokit.marking.judging import Marks
from thermokit.marking.marks import Marker
from thermokit.problems.problem import Problem, require_problem
from thermokit.problems.working import Working


class Attempt:
    """Made by `practice`. Nothing is solved until it is used, so that Run All stays quick."""

    def __init__(
        self,
        name: str,
        names: Mapping[str, object],
        seed: int | None,
        data: Mapping[str, object] | None,
    ) -> None:
        """`names` is where the problem called `name` will be found."""
        self.name, self._names, self._chosen = name, names, data
        self.seed = SystemRandom().randrange(1, 10_000) if seed is None else seed

    @property
    def problem(self) -> Problem:
        if self.name not in self._names:
            raise ThermoError(
                tr("{name} is not defined yet. Choose Run ▸ Run All Cells first.", name=self.name)
            )
        return require_problem(self._names[self.name], "practice")

    @property
    def is_fresh(self) -> bool:
        return self._chosen is None

    def another(
        self, seed: int | None = None, data: Mapping[str, object] | None = None
    ) -> "Attempt":
        """The same problem with other data."""
        return Attempt(self.name, self._names, seed, data)

    @cached_property
    def _prepared(self) -> tuple[dict[str, object], Marker]:
        problem, givens = self.problem, self.problem.givens
        if self._chosen is not None:
            data = {name: given.default() for name, given in givens.items()} | dict(self._chosen)
            return data, Marker(Working(problem, problem(**data)))
        for draw in FreshData(problem).draws(self.seed):
            return {name: givens[name].as_argument(v) for name, v in draw.data.items()}, draw.marker
        raise ThermoError(
            tr(
                "No fresh data were found for {problem}. Give its givens sliders, or use its own "
                "data: {example}.",
                problem=problem.__name__,
                example=f"practice({problem.__name__}, data={{}})",
            )
        )

    @property
    def marker(self) -> Marker:
        return self._prepared[1]

    @property
    def data(self) -> dict[str, object]:
        """Keywords for the problem."""
        return dict(self._prepared[0])

    @property
    def asked(self) -> list[str]:
        """The names of what the statement asks."""
        return self.marker.asked

    def check(self, /, **answers: object) -> Marks:
        """Marks for answers, or for any steps of the working, each by its name.

        A value is text such as "35,3 %", a quantity, or a number in the unit beside its box.
        """
        return self.marker.mark(answers, can_be_retyped=True)

    def _ipython_display_(self) -> None:
        shown("practice", self)

    def __repr__(self) -> str:
        return tr("Practice of {problem}", problem=self.name)


def practice(
    problem: Problem | str, seed: int | None = None, *, data: Mapping[str, object] | None = None
) -> Attempt:
    """Fresh data for a problem, and boxes in which answers are marked.

    problem  a function made with `@problem`, or its name if a later cell defines it
    seed     a whole number: one seed always gives the same data
    data     givens to use in place of fresh ones; `{}` is the problem's own data
    """
    if isinstance(problem, str):
        name, names = problem, sys._getframe(1).f_globals
    else:
        name = require_problem(problem, "practice").__name__
        names = {name: problem}
    if seed is not None and (isinstance(seed, bool) or not hasattr(seed, "__index__")):
        raise ThermoError(
            tr("seed = {seed} is not a whole number. Write, say, seed=3.", seed=quoted(seed))
        )
    if not (data is None or isinstance(data, Mapping)):
        raise ThermoError(
            tr(
                "data = {data} has no names. Write {example}.",
                data=quoted(data),
                example="data={'name': value}",
            )
        )
    attempt = Attempt(name, names, seed, data)
    if name in names and (seed is not None or data is not None):
        attempt.marker.consequences  # noqa: B018 (bad data are refused here, and not later)
    return attempt
