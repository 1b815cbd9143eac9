"""Heating values at 25 °C, from formation enthalpies or from an estimate."""

from collections.abc import Mapping
from functools import cache

from thermokit.properties.gases.names import NAMED_SPECIES, atoms_of
from thermokit.properties.gases.species import T_STANDARD, burnt, molar_mass, total_enthalpy
from thermokit.properties.gases.vapour import latent_heat

# Formation enthalpies of the gas in kJ/kmol, for the named fuels that have no polynomials. They are
# from the API Technical Data Book, as the package chemicals 1.5.2 lists them.
_FORMATION = {
    "c-C7H14": -154_770,
    "C8H10": 17_320,
    "1,2-C8H10": 19_000,
    "1,4-C8H10": 18_030,
    "C9H20": -228_860,
    "C10H22": -249_530,
    "C11H24": -270_160,
    "C13H28": -311_430,
    "C14H30": -332_050,
    "C15H32": -352_690,
    "C16H34": -374_170,
    "C4H9OH": -274_670,
    "i-C4H9OH": -283_210,
    "C2H5OC2H5": -252_120,
}


def dulong(w: Mapping[str, float]) -> float:
    """A Dulong-type estimate of the lower heating value in kJ/kg, from mass fractions."""
    return 33900 * w["C"] + 117000 * (w["H"] - w["O"] / 8) + 10500 * w["S"] - 2500 * w["moisture"]


@cache
def molar_lhv(species: str) -> float:
    """The lower heating value of a gas in kJ/kmol. It is an estimate unless the gas is named."""
    atoms = atoms_of(species)
    if species not in NAMED_SPECIES:
        masses = {element: atoms.get(element, 0) * molar_mass(element) for element in "CHOS"}
        return dulong(masses | {"moisture": 0})
    formation = _FORMATION.get(species) or total_enthalpy({species: 1}, T_STANDARD)
    return formation - total_enthalpy(burnt(atoms), T_STANDARD)


def molar_heating_value(species: str, higher: bool) -> float:
    """The lower or the `higher` heating value of a gas in kJ/kmol."""
    water = atoms_of(species).get("H", 0) / 2 * molar_mass("H2O")
    return molar_lhv(species) + (water * latent_heat() if higher else 0)
