"""Finds a real fluid's state from any two properties, or says why they do not fix one."""

import math

from fluids.numerics import linspace

from thermokit.errors import ThermoError, warn
from thermokit.language.sentences import tr, with_own_mark
from thermokit.properties.fluids.equation_of_state import EquationOfState
from thermokit.properties.fluids.fluid import NoSuchState, Point, describe
from thermokit.properties.fluids.search import distinct, find_all, root_between
from thermokit.units.constants import ZERO_CELSIUS

# (p, T) this near the saturation line came from a table's rounded row, not from one side of it.
SATURATION_BAND = 0.01  # K
# A second state beyond this pressure is mentioned, but does not hide the ordinary one.
EXOTIC_PRESSURE = 100e6
LOWEST_PRESSURE = 1e-2
# Below this, a liquid's pressure changes its u and s by less than their rounding errors.
FAINT_PRESSURE = 0.5e5


def flash(fluid: EquationOfState, two: dict[str, float]) -> Point:
    """The one state with these two properties, in SI units, or a ThermoError."""
    try:
        _check_range(fluid, two)
        found = distinct(_candidates(fluid, two))
    except ThermoError:
        raise
    except ValueError as error:
        raise _unsolved(fluid, two) from error
    # The isotherm does pass there, so a state found only far away is not the one meant.
    missed = "T" in two and all(point.p > 1.1 * fluid.p_critical for point in found)
    if (missed or not found) and _at_top_of_dome(fluid, two):
        raise _unsolved(fluid, two)
    if two.keys() == {"u", "s"} and any(
        point.phase == "compressed liquid" and point.p < FAINT_PRESSURE for point in found
    ):
        raise ThermoError(
            tr(
                "{state} do not fix a state of {fluid}: in a liquid both follow the temperature, "
                "and hardly feel the pressure. Give p with one of them.",
                state=describe(**two),
                fluid=tr(fluid.name),
            )
        )
    if len(found) == 1:
        return found[0]
    if not found:
        raise NoSuchState(
            tr(
                "No state of {fluid} has {state} within the range of its equation of state "
                "({range}). Check the units, and that h and s are on this reference ({reference}).",
                fluid=tr(fluid.name),
                state=describe(**two),
                range=_range(fluid),
                reference=tr(fluid.reference),
            )
        )
    listed = "; ".join(_in_words(point) for point in found)
    message = tr(
        "More than one state of {fluid} has {state}: {states}.",
        fluid=tr(fluid.name),
        state=describe(**two),
        states=listed,
    )
    ordinary = [point for point in found if point.p < EXOTIC_PRESSURE]
    if len(ordinary) != 1:
        raise ThermoError(message + " " + tr("Choose one by giving p with T, x or h."))
    warn(message + " " + tr("The one at the lowest pressure was taken."))
    return ordinary[0]


def _unsolved(fluid: EquationOfState, two: dict[str, float]) -> ThermoError:
    return ThermoError(
        tr(
            "The equation of state of {fluid} has no solution at {state}. That mostly happens "
            "very near the critical point, {critical}: move a little away from it.",
            fluid=tr(fluid.name),
            state=describe(**two),
            critical=describe(T=fluid.T_critical, p=fluid.p_critical),
        )
    )


def _at_top_of_dome(fluid: EquationOfState, two: dict[str, float]) -> bool:
    ends = fluid.saturation(0.98 * fluid.p_critical)
    if ends is None or "x" in two:
        return False
    spans = {name: [getattr(end, name) for end in ends] for name in two}
    spans["T"], spans["p"] = [ends[0].T, fluid.T_critical + 0.2], [ends[0].p, fluid.p_critical]
    return all(spans[n][0] <= value <= spans[n][1] for n, value in two.items())


def _in_words(point: Point) -> str:
    phase = tr(point.phase)
    if point.phase == "wet vapour":
        phase += with_own_mark(f" (x = {point.x:.4f})")
    return tr("{phase} at {state}", phase=phase, state=describe(p=point.p, T=point.T))


def _range(fluid: EquationOfState) -> str:
    return tr(
        "{coldest:.5g} K to {hottest:.5g} K, up to {pressure:.5g} bar",
        coldest=fluid.T_min,
        hottest=fluid.T_max,
        pressure=fluid.p_max / 1e5,
    )


def _check_range(fluid: EquationOfState, two: dict[str, float]) -> None:
    T, p = two.get("T"), two.get("p")
    if "x" in two:
        if (T or 0) > fluid.T_critical * (1 + 1e-9) or (p or 0) > fluid.p_critical * (1 + 1e-9):
            raise ThermoError(
                tr(
                    "{state} is above the critical point of {fluid}, {critical}, where it neither "
                    "boils nor condenses. Choose a lower value. A state above that point has no "
                    "quality.",
                    state=describe(**two),
                    fluid=tr(fluid.name),
                    critical=describe(T=fluid.T_critical, p=fluid.p_critical),
                )
            )
        if p is not None and p < fluid.p_min * (1 - 1e-9):
            raise ThermoError(
                tr(
                    "{fluid} has no liquid at {state}: its saturation line starts at {limit}. "
                    "Choose a higher pressure.",
                    fluid=tr(fluid.name),
                    state=describe(p=p),
                    limit=describe(p=fluid.p_min),
                )
            )
    coldest = fluid.T_min if p is None or T is None or p > fluid.p_max else fluid.coldest(p)
    if T is not None and coldest - 1e-7 > T:
        raise ThermoError(
            tr(
                "{state} is too cold for {fluid}: below {limit} it freezes or its equation of "
                "state ends. Check the unit, or choose a warmer state.",
                state=describe(T=T),
                fluid=tr(fluid.name),
                limit=describe(T=coldest),
            )
        )
    for name, low, high in (("T", 0, fluid.T_max), ("p", LOWEST_PRESSURE, fluid.p_max)):
        if name in two and not low <= two[name] <= high * (1 + 1e-12):
            raise ThermoError(
                tr(
                    "{fluid} at {state} is beyond the range of its equation of state ({range}). "
                    "Check the unit, or choose a state within the range.",
                    fluid=tr(fluid.name),
                    state=describe(**{name: two[name]}),
                    range=_range(fluid),
                )
            )


def _candidates(fluid: EquationOfState, two: dict[str, float]) -> list[Point]:
    first, second = sorted(two, key="pTxshvu".index)
    a, b = two[first], two[second]
    if first == "p":
        if second == "x":
            return [_saturated(fluid, a, b)]
        return [_from_p_and_T(fluid, a, b)] if second == "T" else on_isobar(fluid, a, second, b)
    if first == "T":
        return [_from_T_and_x(fluid, a, b)] if second == "x" else _on_isotherm(fluid, a, second, b)
    if (first, second) == ("h", "u"):
        raise ThermoError(
            tr(
                "{state} do not fix a state: h − u is just the product p v, and states far apart "
                "share it. Give p or T with one of them.",
                state=describe(**two),
            )
        )
    if first == "x":
        span = math.log(fluid.p_min / fluid.p_top)
        grid = [math.log(fluid.p_top) + span * step**3 for step in linspace(1, 0.0002, 60)]
        return find_all(lambda ln_p: fluid.wet(math.exp(ln_p), a), grid, second, b)

    def along_first(ln_p: float) -> Point:
        (point,) = on_isobar(fluid, math.exp(ln_p), first, a)
        return point

    if first == "v":  # along an isobar, v can fit two states; u cannot
        first, a, second, b = second, b, first, a
    return find_all(along_first, _log_grid(LOWEST_PRESSURE, fluid.p_max, 50), second, b)


def _log_grid(low: float, high: float, count: int = 16) -> list[float]:
    return linspace(math.log(low), math.log(high), count)


def _saturated(fluid: EquationOfState, p: float, x: float) -> Point:
    # The critical point itself is taken as the last point of the saturation line.
    return fluid.wet(fluid.p_top if abs(p / fluid.p_critical - 1) < 1e-8 else p, x)


def _from_T_and_x(fluid: EquationOfState, T: float, x: float) -> Point:
    T = min(max(T, fluid.T_min), fluid.T_critical)
    near_end = fluid.T_min + 30 > T or fluid.glides  # a wide glide starts far above T_min
    if near_end and (coldest := fluid.wet(fluid.p_min, x).T) > T + 1e-6:
        raise ThermoError(
            tr(
                "{state} is too cold for {fluid}: at {quality} its saturation line starts at "
                "{limit}. Choose a warmer state.",
                state=describe(T=T),
                fluid=tr(fluid.name),
                quality=describe(x=x),
                limit=describe(T=coldest),
            )
        )
    if x in (0, 1):
        return _saturated(fluid, fluid.saturation_pressure(T, int(x)), x)._replace(T=T)
    bubble, dew = fluid.saturation_pressure(T, 0), fluid.saturation_pressure(T, 1)
    if abs(bubble - dew) < 1e-7 * bubble:
        return _saturated(fluid, bubble, x)._replace(T=T)
    dew, bubble = max(dew, fluid.p_min), min(bubble, fluid.p_top)
    return fluid.wet(root_between(lambda p: fluid.wet(p, x).T - T, dew, bubble), x)._replace(T=T)


def _from_p_and_T(fluid: EquationOfState, p: float, T: float) -> Point:
    ends = fluid.saturation(p)
    if ends is None:
        return fluid.single_phase(p, T, liquid=False)
    bubble, dew = ends
    if bubble.T - SATURATION_BAND < T < dew.T + SATURATION_BAND:
        where = tr(
            "{fluid} at {state} lies in its glide, between the bubble point at {bubble:.2f} °C "
            "and the dew point at {dew:.2f} °C."
            if dew.T - bubble.T > SATURATION_BAND
            else "{fluid} at {state} lies on the saturation line.",
            fluid=tr(fluid.name),
            state=describe(T=T, p=p),
            bubble=bubble.T - ZERO_CELSIUS,
            dew=dew.T - ZERO_CELSIUS,
        )
        advice = tr(
            "Liquid and vapour coexist there, and T and p do not fix the state. Give the quality "
            "with one of them: x=0 for saturated liquid, x=1 for saturated vapour."
        )
        raise ThermoError(f"{where} {advice}")
    return fluid.single_phase(p, T, liquid=T < bubble.T)


def on_isobar(fluid: EquationOfState, p: float, name: str, value: float) -> list[Point]:
    """The states at p where h, s, u or v has this value."""
    low, high, liquid = fluid.coldest(p), fluid.T_max, False
    found = []
    if ends := fluid.saturation(p):
        x = fluid.quality(p, name, value)
        if -1e-9 <= x <= 1 + 1e-9 and (name != "v" or x >= -1e-15):
            found.append(fluid.wet_where(p, name, value))
            if name != "v" or x > 1e-6:
                return found
        liquid = x < 0.5
        low, high = (low, ends[0].T) if liquid else (ends[1].T, high)
    if name != "v" and (point := fluid.direct(p, name, value)) and low <= point.T <= high:
        return [point]
    # Only v can turn back along an isobar: water is densest at 4 °C.
    grid = [low + (high - low) * step**3 for step in linspace(0, 1, 12 if name == "v" else 3)]
    return found + find_all(lambda T: fluid.single_phase(p, T, liquid), grid, name, value)


def _on_isotherm(fluid: EquationOfState, T: float, name: str, value: float) -> list[Point]:
    def side(low: float, high: float, liquid: bool) -> list[Point]:
        def curve(ln_p: float) -> Point:
            p = math.exp(ln_p)
            if fluid.coldest(p) - 1e-7 > T:
                raise ValueError("solid")
            return fluid.single_phase(p, T, liquid)

        return find_all(curve, _log_grid(low, high, 30), name, value)

    if fluid.T_critical <= T:
        return side(LOWEST_PRESSURE, fluid.p_max, liquid=False)
    wet = find_all(lambda x: _from_T_and_x(fluid, T, x), (0, 1), name, value)
    bubble, dew = fluid.saturation_pressure(T, 0), fluid.saturation_pressure(T, 1)
    return wet + side(LOWEST_PRESSURE, dew, False) + side(bubble, fluid.p_max, True)
