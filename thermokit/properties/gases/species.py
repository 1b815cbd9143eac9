"""Chemical species: their molar masses, their enthalpies and what they burn to."""

from collections.abc import Mapping
from functools import cache

from thermokit.errors import ThermoError, warn
from thermokit.language.sentences import tr
from thermokit.properties.gases.names import atoms_of
from thermokit.properties.gases.nasa import ATOMIC_MASSES, POLYNOMIALS, Polynomials

T_STANDARD = 298.15
T_EXTRAPOLATED = 240.0
"""Polynomials that start near 300 K are used down to this temperature without a warning."""


def valence_fault(species: str) -> str:
    """Why no molecule can have this formula. Empty if one can."""
    atoms = atoms_of(species)
    carbon, hydrogen = atoms.get("C", 0), atoms.get("H", 0)
    most = 2 * carbon + 2 + atoms.get("N", 0)
    if hydrogen <= most + 1e-9:
        return ""
    return tr(
        "No molecule has the formula {species}: with {carbon:g} of carbon, it has bonds for at "
        "most {most:g} atoms of hydrogen, not {hydrogen:g}.",
        species=species,
        carbon=carbon,
        most=most,
        hydrogen=hydrogen,
    )


@cache
def molar_mass(species: str) -> float:
    """The molar mass in kg/kmol. An element's symbol gives its atomic mass."""
    return sum(count * ATOMIC_MASSES[symbol] for symbol, count in atoms_of(species).items())


def polynomials(species: str) -> Polynomials:
    """The cp(T), h(T) and s(T) of a species, or a ThermoError if we have none."""
    if species not in POLYNOMIALS:
        raise ThermoError(
            tr(
                "Our data have no heat capacity for {species}. Put the nearest species that they "
                "have in its place, such as C8H18 or C12H26, or leave its sensible heat out.",
                species=species,
            )
        )
    return POLYNOMIALS[species]


def warn_if_extrapolated(kmol: Mapping[str, float], T: float) -> None:
    """Warns if T in K is far below the range of a species that is present."""
    if T >= T_EXTRAPOLATED:
        return
    starts = {name: polynomials(name).T_min for name, n in kmol.items() if n}
    beyond = [
        tr("The data for {species} start at {start:g} K.", species=name, start=start)
        for name, start in starts.items()
        if start > T
    ]
    if beyond:
        effect = tr(
            "At {T:.5g} K they are extrapolated, and the heat capacity may be up to 10 % off.", T=T
        )
        warn(" ".join([*beyond, effect]))


def total_enthalpy(kmol: Mapping[str, float], T: float) -> float:
    """The enthalpy in kJ, formation included, of these kmol of ideal gases at T in K."""
    return sum(n * polynomials(species).h(T) for species, n in kmol.items() if n) / 1000


def burnt(atoms: Mapping[str, float]) -> dict[str, float]:
    """What atoms become when they burn completely. The oxygen that they lack is negative O2.

    >>> {gas: kmol for gas, kmol in burnt({"C": 1, "H": 4}).items() if kmol}
    {'CO2': 1, 'H2O': 2.0, 'O2': -2.0}
    """
    c, h, o, n, s = (atoms.get(element, 0) for element in "CHONS")
    noble = {gas: atoms[gas] for gas in ("Ar", "He") if gas in atoms}
    return {"CO2": c, "SO2": s, "H2O": h / 2, "O2": o / 2 - c - h / 4 - s, "N2": n / 2} | noble


def count_atoms(kmol: Mapping[str, float]) -> dict[str, float]:
    """The amount of each element in these amounts of species."""
    atoms = dict.fromkeys("CHONS", 0.0)
    for species, amount in kmol.items():
        for element, count in atoms_of(species).items():
            atoms[element] = atoms.get(element, 0) + count * amount
    return atoms
