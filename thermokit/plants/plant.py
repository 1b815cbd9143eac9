"""A plant from its layout."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from thermokit.display_hooks import shown
from thermokit.errors import ThermoError, quoted
from thermokit.language.sentences import tr
from thermokit.plants.case import Case, case_of
from thermokit.plants.data import accepted, as_given, checked
from thermokit.plants.exergy import DEAD_STATE
from thermokit.plants.layout import LONGEST_TEXT, MOST_PARTS, read_layout
from thermokit.plants.model import Model, model_of
from thermokit.plants.solving import solve
from thermokit.problems.givens import Givens
from thermokit.problems.problem import Problem
from thermokit.problems.solution import Solution
from thermokit.properties.fluids.catalogue import find_fluid
from thermokit.properties.fluids.fluid import Fluid
from thermokit.properties.gases.ideal import IdealGas
from thermokit.steps.origins import known_origin
from thermokit.steps.recording import is_recording, recording
from thermokit.units.si import to_si
from thermokit.values import Values, as_names, unknown_name

if TYPE_CHECKING:
    from thermokit.pictures.schematics.schematic import Schematic

_TELL_THE_PURPOSE = "boiler", "combustor", "evaporator"
_SWITCHES = ("dp_", "eta_", "COP", "P_electric", "W_shaft", "Q_fuel")


class Plant:
    """A plant whose balances are derived from its layout. It shows those balances.

    layout     one line for each part, such as "T: turbine", and chains of pipes: "B -1-> T -2-> C"
    fluid      a name or a model of air. For several circuits, one for a stream of each:
               {1: VariableCpAir(), 7: "water"}
    equations  more lines in the plant's names, such as "W_T1 = W_K"
    between    a name's lowest and highest value, where data have several solutions

    >>> plant = Plant('''
    ...     B: boiler
    ...     T: turbine
    ...     C: condenser
    ...     P: pump
    ...     B -1-> T -2-> C -3-> P -4-> B
    ... ''')
    >>> found = plant.solve(p_1="40 bar", T_1="400 °C", p_2="0.1 bar", x_3=0, eta_T=0.85, eta_P=1)
    >>> round(found["eta_cycle"], 5)
    0.29995
    """

    def __init__(
        self,
        layout: str,
        fluid: str | Fluid | Mapping[Any, str | Fluid] = "water",
        equations: str = "",
        *,
        between: Mapping[str, tuple[Any, Any]] | None = None,
    ) -> None:
        for what, text in (("layout", layout), ("equations", equations)):
            if not isinstance(text, str):
                raise ThermoError(
                    tr(
                        "{argument} = {value} is not text. Write it in quotes.",
                        argument=what,
                        value=quoted(text),
                    )
                )
        if len(equations) > LONGEST_TEXT / 4 or equations.count("=") > MOST_PARTS:
            raise ThermoError(
                tr(
                    "A plant may have up to {most} further equations, with {characters} "
                    "characters in all.",
                    most=MOST_PARTS,
                    characters=LONGEST_TEXT // 4,
                )
            )
        self.layout, self.equations = read_layout(layout), equations
        self.fluids = self._fluids(fluid)
        self._ideal = frozenset(s for s, f in self.fluids.items() if isinstance(f, IdealGas))
        self._between = self._ranges(between or {})
        self.model()

    def _fluids(self, fluid: str | Fluid | Mapping[Any, str | Fluid]) -> dict[str, Fluid]:
        circuit = self.layout.circuit
        if not isinstance(fluid, Mapping):
            return dict.fromkeys(circuit, find_fluid(fluid))
        chosen: dict[str, tuple[str, Fluid]] = {}
        for stream, own in ((str(label), find_fluid(each)) for label, each in fluid.items()):
            if stream not in circuit:
                raise unknown_name(stream, circuit, tr("stream"))
            first, other = chosen.setdefault(circuit[stream], (stream, own))
            if other != own:
                raise ThermoError(
                    tr(
                        "Two fluids meet: stream {first} is {first_fluid} and stream {second} is "
                        "{second_fluid}, but pipes join them. Only an exchanger can link two "
                        "fluids.",
                        first=first,
                        first_fluid=tr(other.name),
                        second=stream,
                        second_fluid=tr(own.name),
                    )
                )
        for first in (first for first in circuit.values() if first not in chosen):
            raise ThermoError(
                tr("The circuit of stream {stream} has no fluid. Name one for it.", stream=first)
            )
        return {stream: chosen[first][1] for stream, first in circuit.items()}

    def _ranges(self, between: Mapping[str, tuple[Any, Any]]) -> dict[str, tuple[float, float]]:
        pairs = between.values() if isinstance(between, Mapping) else [()]
        if not all(isinstance(ends, tuple | list) and len(ends) == 2 for ends in pairs):
            raise ThermoError(
                tr('between gives ranges, as in between={"p_2": ("1 bar", "10 bar")}.')
            )
        model = self.model(*between)
        return {
            name: (to_si(checked(model, name, low)[1]), to_si(checked(model, name, high)[1]))
            for name, (low, high) in between.items()
        }

    def model(self, *mentioned: str) -> Model:
        outside = {*DEAD_STATE, *(f"T_{name}" for name in self.layout.parts)}
        switches = frozenset(n for n in mentioned if n.startswith(_SWITCHES) or n in outside)
        parts = {f"eta_{name}" for name, part in self.layout.parts.items() if part.energy == "W"}
        return model_of(self.layout, self._ideal, self.equations, switches - parts - {"eta_cycle"})

    def _read(
        self, sources: Sequence[Any], named: Mapping[str, Any]
    ) -> tuple[Model, dict[str, Any]]:
        for source in (source for source in sources if not isinstance(source, Mapping)):
            raise ThermoError(
                tr('{value} has no name. Write, for example, p_1="90 bar".', value=quoted(source))
            )
        data = {str(name): value for each in (*sources, named) for name, value in each.items()}
        if "between" in data:
            raise ThermoError(tr("between belongs to the plant. Write Plant(..., between=...)."))
        return self.model(*data), {name: value for name, value in data.items() if value is not None}

    def solve(self, /, *sources: Mapping[str, Any], **data: Any) -> Solution:
        """The solution for these data, given as keywords or as mappings such as a problem's givens.

        A value of None is not known. With no flow or power, results are for each kg of one stream.
        """
        model, stated = self._read(sources, data)
        if self._may_run_either_way and not model.mentions("COP", "eta_motor"):
            with recording(None):
                found = solve(model, self.fluids, accepted(model, stated), self._between)
                if to_si(found["W_net"]) < 0:
                    model = self.model("COP", *(name for each in (*sources, data) for name in each))
        solution = solve(model, self.fluids, accepted(model, stated), self._between)
        assert isinstance(solution.source, Case)
        if is_recording():
            solution.source.typed = {n: v for n, v in stated.items() if not known_origin(v)}
        return solution

    @property
    def _may_run_either_way(self) -> bool:
        """Whether only the data tell a gas refrigerator from a gas turbine."""
        kinds = {part.kind for part in self.layout.parts.values()}
        return {"turbine", "compressor"} <= kinds and kinds.isdisjoint(_TELL_THE_PURPOSE)

    def case(self, stated: Mapping[str, Any]) -> Case:
        """What follows from data that may be too few."""
        model, known = self._read([stated], {})
        return case_of(model, self.fluids, accepted(model, known))

    def problem(
        self, /, *sources: Mapping[str, Any], find: str | Sequence[str] = (), **data: Any
    ) -> Problem:
        """A problem with these data as its givens, for `working`, `explore` and `practice`.

        `find` names what it asks for. By default that is every flow, heat, work and efficiency.
        """
        solution = self.solve(*sources, **data)
        (model, stated), case = self._read(sources, data), solution.source
        assert isinstance(case, Case)
        givens, fixed = {}, dict.fromkeys(n for each in (*sources, data) for n in each)
        for typed, value in stated.items():
            name, tidy = checked(model, typed, value)
            if name.startswith("x_") and tidy in (0, 1) and name not in case.freedom.spare:
                fixed[name] = tidy
            elif name not in case.freedom.spare:
                givens[name] = as_given(model, name, value, tidy)

        def plant(given: Values) -> Solution:
            return self.solve(fixed, given)

        asked = as_names(find, "find")
        for name in (name for name in asked if name not in solution):
            raise unknown_name(name, model.names, tr("name with a value in this plant"))
        return Problem(Givens(**givens), plant, {name: case.words(name) for name in asked})

    @property
    def schematic(self) -> "Schematic":
        """Its parts stand where the layout puts them, or else place themselves."""
        return shown("schematic", self.layout)

    def _repr_html_(self) -> str:
        return shown("balances", self).html

    def __repr__(self) -> str:
        return shown("balances", self).plain
