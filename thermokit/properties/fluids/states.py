"""A fluid's state, looked up from two of its properties."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from thermokit.display_hooks import shown
from thermokit.errors import ThermoError, quoted, suggestion
from thermokit.language.sentences import tr
from thermokit.properties.fluids.catalogue import find_fluid
from thermokit.properties.fluids.fluid import PROPERTIES, Fluid, Point, describe
from thermokit.properties.fluids.real import RealFluid
from thermokit.steps.formulas import compiled
from thermokit.steps.recording import noted
from thermokit.units.inputs import as_fraction, as_number
from thermokit.units.quantity import Quantity, make, temperature
from thermokit.values import Values


@noted("state_steps:explain_property")
def _property(state: "State", name: str) -> Any:
    number = getattr(state.point, name)
    if name in "Tx":
        return temperature(number) if name == "T" else number
    unit, scale = PROPERTIES[name][2:]
    return make(number / scale, unit)


FLOW_EXERGY = "h_{state} - h_{dead} - T_0*(s_{state} - s_{dead})"


@noted("state_steps:explain_exergy")
def _exergy(of: "State", T_0: Quantity | str, p_0: Quantity | str) -> Quantity:
    a, b = of.point, of.fluid.flash(T=si_value("T", T_0, "T_0"), p=si_value("p", p_0, "p_0"))
    work = compiled(FLOW_EXERGY.format(state="a", dead="b"), ("h_a", "h_b", "T_0", "s_a", "s_b"))
    return make(work(a.h, b.h, b.T, a.s, b.s) / 1e3, "kJ/kg")


@dataclass(frozen=True, repr=False)
class State:
    """All seven properties of one state. `state` and the process steps make it."""

    fluid: Fluid
    point: Point
    # The machine that led here and its inlet, by which the checks recognise a turbine's exhaust.
    origin: tuple[str, Point] | None = field(default=None, compare=False)

    @property
    def T(self) -> Quantity:
        """The temperature, in K."""
        return _property(self, "T")

    @property
    def p(self) -> Quantity:
        """The pressure, in kPa."""
        return _property(self, "p")

    @property
    def v(self) -> Quantity:
        """The specific volume, in m³/kg."""
        return _property(self, "v")

    @property
    def h(self) -> Quantity:
        """The specific enthalpy, in kJ/kg."""
        return _property(self, "h")

    @property
    def u(self) -> Quantity:
        """The specific internal energy, in kJ/kg."""
        return _property(self, "u")

    @property
    def s(self) -> Quantity:
        """The specific entropy, in kJ/(kg K)."""
        return _property(self, "s")

    @property
    def x(self) -> float | None:
        """The vapour's share of the mass, or None outside the dome."""
        return _property(self, "x")

    @property
    def phase(self) -> str:
        return self.point.phase

    @property
    def reference(self) -> str:
        """Where h, u and s are counted from."""
        return self.fluid.reference

    def exergy(self, T_0: Quantity | str, p_0: Quantity | str) -> Quantity:
        """The flow exergy h − h_0 − T_0 (s − s_0), with the same fluid at T_0 and p_0 as state 0.

        It leaves out chemical, kinetic and potential exergy.

        >>> print(state("water", p="40 bar", T="400 °C").exergy("25 °C", "1 bar"))
        1200.2 kJ/kg
        """
        return _exergy(self, T_0, p_0)

    def _repr_html_(self) -> str:
        return shown("state", self)

    def __repr__(self) -> str:
        point = self.point
        return f"<{tr(self.fluid.name)}, {tr(point.phase)}: {describe(p=point.p, T=point.T)}>"


@noted("state_steps:explain_state")
def state(
    fluid: str | Fluid,
    *unnamed: object,
    reference: str | None = None,
    **two: Quantity | str | float | None,
) -> State:
    """The state of a fluid, from two of T, p, v, h, u, s and x.

    fluid      a name such as "water", "R134a" or "R448A", or a model such as ConstantCpAir(...)
    T, p       the temperature and the pressure, with units: "400 °C", "40 bar"
    v, h, u, s for each unit of mass: m³/kg, kJ/kg, kJ/kg, kJ/(kg K), or other units
    x          the vapour's share of the mass, from 0 to 1
    reference  "IIR" or "ASHRAE": where a refrigerant's h and s are counted from

    >>> steam = state("water", p="40 bar", T="400 °C")
    >>> print(steam.h, steam.phase, steam.x)
    3214.5 kJ/kg superheated vapour None
    """
    if unnamed:
        raise ThermoError(
            tr(
                "{value} has no name. Say which property it is, as in "
                'state("water", p="1 bar", T="300 K").',
                value=quoted(unnamed[0]),
            )
        )
    for name in two:
        if name not in PROPERTIES:
            is_quality = name in ("Q", "q")
            hint = " " + tr("The quality is x.") if is_quality else suggestion(name, PROPERTIES)
            raise ThermoError(
                tr(
                    "{name} is not a property. Choose two of {names}.",
                    name=quoted(name),
                    names=", ".join(PROPERTIES),
                )
                + hint
            )
    given = {name: value for name, value in two.items() if value is not None}
    if len(given) != 2:
        raise ThermoError(
            tr(
                "Exactly two properties fix a state, and this call gives {count} ({given}). Give "
                "two of {names}."
                if given
                else "Exactly two properties fix a state, and this call gives 0 (none). Give two "
                "of {names}.",
                count=len(given),
                given=", ".join(given),
                names=", ".join(PROPERTIES),
            )
        )
    values = {name: si_value(name, value) for name, value in given.items()}
    model = find_fluid(fluid, reference)
    return State(model, model.flash(**values))


def si_value(name: str, value: Quantity | str | float, called: str | None = None) -> float:
    """The checked input for a property, in SI units."""
    if name == "x":
        return as_fraction(value, called or name)
    unit, scale = PROPERTIES[name][2:]
    number = as_number(value, unit, called or name) * scale
    if name in "pv" and number <= 0:
        raise ThermoError(
            tr(
                "{value} cannot be: the pressure is above zero. Give a positive value."
                if name == "p"
                else "{value} cannot be: the specific volume is above zero. Give a positive value.",
                value=describe(**{name: number}),
            )
        )
    return number


@noted("state_steps:explain_critical_point")
def critical_point(fluid: str | Fluid) -> Values:
    """The temperature `T` and the pressure `p` above which a fluid neither boils nor condenses.

    >>> critical_point("water")
    T = 647.1 K, p = 22064 kPa
    """
    model = find_fluid(fluid)
    if not isinstance(model, RealFluid):
        raise ThermoError(
            tr("{fluid} is an ideal gas, with no critical point. Try 'air'.", fluid=tr(model.name))
        )
    return Values({"T": temperature(model.T_critical), "p": make(model.p_critical / 1e3, "kPa")})


def superheated(fluid: str | Fluid, p: Quantity | str, by: Quantity | str) -> State:
    """A fluid's vapour at the pressure p, `by` kelvin (or other degrees) above its dew point.

    >>> print(superheated("water", "1 atm", by="10 K").T.to("°C"))
    109.97 °C
    """
    return _beside_dome(fluid, p, by, "superheat")


def subcooled(fluid: str | Fluid, p: Quantity | str, by: Quantity | str) -> State:
    """A fluid's liquid at the pressure p, `by` kelvin (or other degrees) below its bubble point."""
    return _beside_dome(fluid, p, by, "subcooling")


@noted("state_steps:explain_beside_dome")
def _beside_dome(fluid: str | Fluid, p: Quantity | str, by: Quantity | str, kind: str) -> State:
    step = as_number(by, "K", kind, difference=True)
    liquid = kind == "subcooling"
    if step < -1e-9:
        raise ThermoError(
            tr(
                "A subcooling of {step:.4g} K cannot be. Give zero or more."
                if liquid
                else "A superheat of {step:.4g} K cannot be. Give zero or more.",
                step=step,
            )
        )
    edge = state(fluid, p=p, x=0 if liquid else 1)
    if step < 1e-9:
        return edge
    model, point = edge.fluid, edge.point
    T = point.T - step if liquid else point.T + step
    if step < 0.1 and isinstance(model, RealFluid):  # too near the line for (p, T) to choose a side
        return State(model, model.single_phase(point.p, T, liquid))
    return State(model, model.flash(p=point.p, T=T))


def property_named(name: str, states: Mapping[Any, State]) -> tuple[State, str] | None:
    """The state and property that a name such as h_4, h4 or T_3A stands for, if it does."""
    if name[:1] in PROPERTIES and (name[1:2] == "_" or name[1:2].isdigit()):
        label = name[1:].removeprefix("_")
        for key in (label, int(label) if label.isdecimal() else None):
            if key in states:
                return states[key], name[0]
    return None
