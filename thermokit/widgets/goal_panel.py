"""The explorer asked backwards: a wanted value for a result, and the slider that is to move."""

from collections.abc import Mapping

from thermokit.errors import SeveralSolutions, ThermoError
from thermokit.language.sentences import tr, tr_as
from thermokit.problems.problem import Problem
from thermokit.problems.published import answer_for
from thermokit.problems.seeking import Search
from thermokit.problems.solution import Solution
from thermokit.units.display import format_number, unit_text, with_unit
from thermokit.units.numbers import require_unambiguous
from thermokit.widgets.controls import with_shown_unit
from thermokit.widgets.view import Control, Message, Section, button, menu, message

GOAL = "goal-"
_LONGEST = 100


class GoalPanel:
    """It is closed while `result` is empty."""

    def __init__(self, problem: Problem, first: list[str]) -> None:
        givens = problem.givens
        names = (n for n in (*first, *givens) if givens[n].slider and not givens[n].whole)
        self.sliders = {name: givens[name].label for name in names}
        self._problem, self._given = problem, next(iter(self.sliders), "")
        self.result, self._typed = "", dict[str, str]()
        self.forget()

    def forget(self) -> None:
        """What it has said holds no longer, since the data have changed."""
        self.messages: list[Message] = []
        self._choices: list[float] = []

    def change(self, name: str, value: str, solution: Solution) -> Mapping[str, float]:
        """Take a change of its controls. It returns the given to move, if one is to move."""
        name = name.removeprefix(GOAL)
        if name.startswith("choice-"):
            return {self._given: self._choices[int(name.removeprefix("choice-"))]}
        self.forget()
        if name in ("result", "close"):
            self.result = value
        elif name == "wanted":
            self._typed[self.result] = value
        elif name == "given" and value in self.sliders:
            self._given = value
        elif name == "find":
            try:
                return self._find(solution)
            except SeveralSolutions as several:
                self._choices = [float(f"{number:.7g}") for number in several.values]
                self.messages = [
                    message("caution", tr("Choose one."), tr("Several values give it."))
                ]
            except ThermoError as error:
                self.messages = [message("impossible", str(error), tr("Not found:"))]
        return {}

    def _find(self, solution: Solution) -> Mapping[str, float]:
        typed, unit = self._typed.get(self.result, ""), answer_for(solution, self.result).unit
        if not typed.strip() or len(typed) > _LONGEST:
            raise ThermoError(
                tr("Type the value that you want: one number, with or without a unit.")
            )
        require_unambiguous(typed)
        wanted = with_shown_unit(typed, unit)
        number = Search(self._problem, self._given, self.result, solution.given).root(wanted)
        return {self._given: float(f"{number:.7g}")}

    def moved(self, number: float, solution: Solution) -> None:
        self.forget()
        found = f"{self.sliders[self._given]}: {self._shown(number)}."
        if solution.possible:
            self.messages = [message("ok", found)]
        else:
            self.messages = [
                message(
                    "impossible", f"{found} {solution.warnings[0]}", tr("Found, but impossible:")
                )
            ]

    def _shown(self, number: float) -> str:
        return with_unit(format_number(number), self._problem.givens[self._given].unit)

    def section(self, solution: Solution) -> Section:
        if not self.result:
            return {}
        answer = answer_for(solution, self.result)
        box = Control(
            name=f"{GOAL}wanted",
            kind="box",
            label=tr("Wanted: {result}", result=answer.label),
            value=self._typed.get(self.result, ""),
            unit=unit_text(answer.unit),
            submit=f"{GOAL}find",
        )
        choices = (button(f"{GOAL}choice-{n}", self._shown(c)) for n, c in enumerate(self._choices))
        controls = [
            box,
            menu(f"{GOAL}given", tr("By moving"), self._given, self.sliders),
            button(f"{GOAL}find", tr_as("button", "Find")),
            button(f"{GOAL}close", tr("Close")),
            *choices,
        ]
        return {"controls": controls, "messages": self.messages}
