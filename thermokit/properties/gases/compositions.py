"""Compositions as people type them: in fractions or per cent, and a little off by rounding."""

from collections.abc import Callable, Mapping
from math import isclose

from thermokit.errors import ThermoError, quoted
from thermokit.language.sentences import tr
from thermokit.properties.gases.gas_formulas import FLUE_GASES, printed, spelled
from thermokit.properties.gases.names import shown_name
from thermokit.steps.notes import Note, Part, Term, is_always
from thermokit.steps.terms import argument, step
from thermokit.units.inputs import as_number
from thermokit.units.quantity import Quantity

Composition = Mapping[str, Quantity | float | str]

ROUNDING = 0.01
"""How far the rounding of its entries may take a composition from its total."""

# Beyond this, one could no longer tell fractions from per cent.
_WIDEST_MISS = 0.5


def share_name(letter: str, species: str, of_fuel: bool) -> str:
    """y_CH4, but y_CO2_fuel for a gas that the flue gas may hold too."""
    is_shared = of_fuel and letter == "y" and species in FLUE_GASES
    return f"{letter}_{spelled(species)}{'_fuel' * is_shared}"


def read_composition(
    composition: object,
    identify: Callable[[object], str],
    letter: str = "y",
    part: Part | None = None,
    *,
    as_given: bool = False,
    of_fuel: bool = False,
) -> dict[str, Term]:
    """Fractions that add up to 1, under the names that `identify` gives the components.

    With `as_given` they are not scaled, whatever they add up to. `letter` starts their symbols.

    >>> read_composition({"a": 75, "b": 25}, str.upper)
    {'A': 0.75, 'B': 0.25}
    """
    if not isinstance(composition, Mapping) or not composition:
        raise ThermoError(
            tr(
                "{composition} is not a composition. Give each component its share, like {{'CH4': "
                "0.9, 'N2': 0.1}} or {{'C': 85, 'H': 15}}.",
                composition=quoted(composition),
            )
        )
    shares: dict[str, Term] = {}
    for typed, value in composition.items():
        shown = shown_name(typed)
        name, share = (
            identify(typed),
            as_number(value, "", tr("The share of {component}", component=shown)),
        )
        if name in shares:
            raise ThermoError(
                tr(
                    "The composition names {component} twice. Give each component once.",
                    component=shown_name(name),
                )
            )
        if share < 0:
            raise ThermoError(
                tr(
                    "The share of {component}, {share:g}, is negative. Give zero or more.",
                    component=shown,
                    share=share,
                )
            )
        shares[name] = argument(value, share, share_name(letter, name, of_fuel), tr("Composition"))
    total = sum(map(float, shares.values()))
    whole = 100 if total > 1 + _WIDEST_MISS else 1
    miss = abs(total / whole - 1)
    if miss > _WIDEST_MISS:
        raise ThermoError(
            tr(
                "The shares add up to {total:.6g}, which is neither 1 nor 100 %. List every "
                "component, all as fractions or all in per cent.",
                total=total,
            )
        )
    if miss > ROUNDING + 1e-12 and not as_given:
        raise ThermoError(
            tr(
                "The composition adds up to {total:.6g} %, too far from 100 % to be rounding. Look "
                "for a component that is mistyped, missing or counted twice.",
                total=100 * total / whole,
            )
        )
    divisor: Term = whole
    if not (as_given or isclose(total, whole, rel_tol=1e-9)):
        divisor = step(f"{letter}_sum", sum(shares.values()), "", tr("Sum of the shares"), part)
    for name, term in shares.items():
        symbol, is_scaled = share_name(letter, name, of_fuel), not is_always(divisor, 1)
        if isinstance(term, Note) and term.kind != "formula":
            term.symbol = term.symbol or symbol + "_given" * is_scaled
        if is_scaled:
            shares[name] = step(symbol, term / divisor, "", printed(name), part, tr("Fractions"))
    return shares
