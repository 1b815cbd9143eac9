"""What a page shows of one plant with its typed data: the boxes, the verdict and the answers."""

import re
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property

from thermokit.errors import SeveralSolutions, ThermoError
from thermokit.language.sentences import tr, tr_later, tr_n, with_own_mark
from thermokit.plants.case import Case, Clash, shown
from thermokit.plants.data import checked
from thermokit.plants.drafts import Draft
from thermokit.plants.exergy import DEAD_STATE
from thermokit.plants.plant import Plant
from thermokit.problems.problem import Problem
from thermokit.text.balances import symbol_in
from thermokit.text.markup import with_symbols
from thermokit.units.display import in_unit
from thermokit.units.numbers import require_unambiguous, split_number, unambiguous
from thermokit.widgets.live import noting_doubts
from thermokit.widgets.view import Control, Message, message

DATUM = "datum-"
_LONGEST_VALUE = 100
_CLASH = tr_later(
    "There is a datum too many, and it contradicts the others. These boxes are for the "
    "statement's data only. To see which data clash, choose Show the solution."
)


class PlantSheet:
    """`problem` is None until the data are complete and have a solution."""

    def __init__(self, plant: Plant, draft: Draft, added: list[str], shows_values: bool) -> None:
        self._shows_values = shows_values
        self.choices: list[tuple[str, str]] = []
        """Where the data have several solutions, a name and its value in each."""
        self.plant, self._typed, self._added = plant, draft.data, added
        self.model = plant.model(*draft.data, *added)
        self.problem: Problem | None = None
        self.refused: dict[str, str] = {}
        self.doubts: list[Message] = []
        self.unused = [name for name in draft.data if name not in self.model.names]
        with noting_doubts(self.doubts):
            self._data = dict(self._readable())
            self.case: Case = plant.case(self._data)
            self.verdict = self._solve()

    def _readable(self) -> Iterator[tuple[str, str | None]]:
        """An added name with an empty box is sought."""
        yield from ((name, None) for name in self._added if name in self.model.names)
        for name, typed in self._typed.items():
            try:
                if name in self.model.names:
                    text = self._with_unit(name, typed)
                    checked(self.model, name, text)
                    yield name, text
            except ThermoError as error:
                self.refused[name] = str(error)

    def _with_unit(self, name: str, typed: str) -> str:
        if len(typed) > _LONGEST_VALUE:
            raise ThermoError(tr("{name} is too long. Type one number and its unit.", name=name))
        require_unambiguous(typed)
        unit = self.model.names[name].unit or ""
        with suppress(ThermoError):  # the check of the datum says what is wrong
            return typed if split_number(typed, unit)[1] else f"{typed} {unit}".strip()
        return typed

    def _solve(self) -> Message:
        freedom = self.case.freedom
        if self.refused:
            return self._said("impossible", next(iter(self.refused.values())), tr("Not accepted:"))
        try:
            if freedom.missing:
                self.case.refuse_what_is_wrong_already()
                advice = [tr("Each box with a question mark would supply one."), *freedom.remarks()]
                return self._said("caution", " ".join(advice), freedom.shortfall)
            self.problem = self.plant.problem(self._data)
        except SeveralSolutions as several:
            unit = self.model.names[several.name].unit or ""
            numbers = (unambiguous(f"{in_unit(value, unit):.6g}") for value in several.values)
            self.choices = [(several.name, f"{number} {unit}".strip()) for number in numbers]
            how = tr("Choose one with the buttons under Your data.")
            return message("caution", how, tr("These data have several solutions."))
        except ThermoError as error:
            return self._said("impossible", self._without_an_answer(error), tr("No solution:"))
        solution = self.problem()
        assert isinstance(solution.source, Case)
        self.case = solution.source
        if not solution.possible:
            return self._said("impossible", solution.warnings[0], tr("Impossible:"))
        lacking = [name for name in self._outside if name not in self.model.names]
        said = [tr("The answers are below." if self._shows_values else "Type your answers below.")]
        if freedom.is_per_kg:
            stream = self.plant.layout.main_stream
            said.append(tr("Results are for each kg of stream {stream}.", stream=stream))
        if spare := freedom.spare:
            said.append(
                tr_n(
                    "{names} could be left out.",
                    "{names} could be left out.",
                    len(spare),
                    names=", ".join(spare),
                )
            )
        if lacking and "T_0" in self.model.names:
            said.append(
                tr(
                    "Without {names}, the exergy destroyed in passing heat is not counted.",
                    names=", ".join(lacking),
                )
            )
        return self._said("ok", " ".join(said), tr("No datum is missing."))

    def _without_an_answer(self, error: ThermoError) -> str:
        if isinstance(error, Clash) and not self._shows_values:
            return tr(_CLASH)
        return str(error)

    def _said(self, level: str, text: str, lead: str) -> Message:
        symbols = {
            name: symbol_in(self.model, name).html for name in self.model.names if name in text
        }
        return message(level, text, lead) | {"html": with_symbols(text, symbols)}

    @property
    def _outside(self) -> list[str]:
        """The dead state, and once that is given the temperatures of the sources and sinks."""
        sources = (f"T_{name}" for name in self.plant.layout.parts)
        return [*DEAD_STATE, *(name for name in sources if name in self.model.options)]

    @cached_property
    def groups(self) -> dict[str, list[str]]:
        """The names that have a box, under their headings."""
        model, layout = self.model, self.plant.layout
        names = [
            name
            for name, each in model.names.items()
            if name in (*self._typed, *self._added)
            or (each.is_listed and model.variable[name] not in model.per_kg.values())
            or (name[:2] in ("p_", "T_", "x_", "h_", "s_") and name[2:] in layout.streams)
        ]
        groups = {}
        for label, (start, end) in layout.streams.items():
            heading = tr(
                "State {state}, from {start} to {end}",
                state=label,
                start=start.part.words,
                end=end.part.words,
            )
            groups[heading] = [name for name in names if model.owners.get(name) == label]
        for part in layout.parts.values():
            groups.setdefault(part.title, []).extend(
                n for n in names if model.owners.get(n) is part
            )
        outside = self._outside
        groups[tr("The whole plant")] = [name for name in names if name not in model.owners]
        groups = {heading: [n for n in own if n not in outside] for heading, own in groups.items()}
        groups[tr("The surroundings, for an exergy analysis")] = outside
        return {heading: names for heading, names in groups.items() if names}

    def others(self) -> dict[str, str]:
        """The words for each name that could get a box."""
        model, has_a_box = self.model, {name for names in self.groups.values() for name in names}
        words = {name: each[1] for name, each in (model.options | model.names).items()}
        always_one = {n for n in words if model.variable.get(n) == model.per_kg[model.scale]}
        left_out = has_a_box | model.unlikely | always_one
        return {n: w for n, w in words.items() if n not in left_out}

    def boxes(self) -> Iterator[Control]:
        """Beside a student's own answers, empty boxes would look like the place for them."""
        for heading, names in self.groups.items():
            key = f"heading-{names[0]}"
            if self.problem and not self._shows_values:
                names = [name for name in names if name in (*self._typed, *self._added)]
            if names:
                yield Control(name=key, kind="heading", label=heading, value="")
                yield from map(self._box, names)

    def as_shown(self, name: str) -> str:
        """A datum with the language's decimal mark. One that is in doubt stays as it was typed."""
        typed = self._typed.get(name, "")
        is_plain = re.fullmatch(r"\D*\d+\.\d+[^.,]*", typed) and name not in self.refused
        return with_own_mark(typed) if is_plain else typed

    def _box(self, name: str) -> Control:
        unit, words = (self.model.options | self.model.names)[name][:2]
        return Control(
            name=DATUM + name,
            kind="box",
            label=words,
            value=self.as_shown(name),
            symbol=symbol_in(self.model, name).html,
            unit=unit or "",
            refused=name in self.refused,
            address=name,
            placeholder="" if name in self._typed else self._follows(name),
        )

    def _follows(self, name: str) -> str:
        if name not in self.model.names:
            return tr("optional")
        freedom, variable = self.case.freedom, self.model.variable[name]
        if freedom.is_per_kg:
            variable = self.model.per_kg.get(variable, variable)
        if freedom.sources(variable) is None:
            return "?"
        unit = self.model.names[name].unit
        if freedom.is_per_kg and unit in ("kW", "kg/s") and self._shows_values:
            return tr("optional")  # its value for each kg would not fit the unit beside the box
        value = self.case.value(name)
        if not self._shows_values or value is None:
            return "–" if self._shows_values and name.startswith("x_") else tr("follows")
        return shown(name, value).removesuffix(f"\u00a0{unit}")
