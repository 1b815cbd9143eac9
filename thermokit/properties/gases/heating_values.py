"""Heating values at 25 °C, from formation enthalpies or from an estimate."""

from collections.abc import Mapping
from functools import cache

from thermokit.language.sentences import tr
from thermokit.properties.gases.gas_formulas import M_of, spelled
from thermokit.properties.gases.names import NAMED_SPECIES, atoms_of
from thermokit.properties.gases.species import T_STANDARD, burnt, molar_mass, total_enthalpy
from thermokit.properties.gases.vapour import latent_heat
from thermokit.steps.notes import Part, Term
from thermokit.steps.tables import Table
from thermokit.steps.terms import fixed, read, step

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
_DULONG = {"C": 33.9e6, "H": 117e6, "S": 10.5e6, "moisture": 2.5e6}  # J/kg


def dulong(masses: Mapping[str, Term]) -> Term:
    """A Dulong-type estimate of the lower heating value of these masses."""
    q = {
        name: fixed(f"q_{name}", heat, "kJ/kg", tr("Dulong's formula"))
        for name, heat in _DULONG.items()
    }
    C, H, O, S, water = (masses.get(name, 0.0) for name in (*"CHOS", "moisture"))  # noqa: E741
    return q["C"] * C + q["H"] * (H - O / 8) + q["S"] * S - q["moisture"] * water


def heat_of_condensing() -> Term:
    return fixed("h_fg", 1000 * latent_heat(), "kJ/kg", tr("Latent heat of water at 25 °C"))


def name_of(species: str, higher: bool) -> str:
    return f"{'hhv' if higher else 'lhv'}_{spelled(species)}"


def of_species(species: str, higher: bool, part: Part | None) -> Term:
    """The heating value of one mol: from our table, or else by Dulong's formula."""
    atoms, name = atoms_of(species), name_of(species, higher)
    water = atoms.get("H", 0) / 2 * higher
    if species not in NAMED_SPECIES:
        heat = dulong({element: atoms.get(element, 0) * M_of(element) for element in "CHOS"})
        heat += water * M_of("H2O") * heat_of_condensing()
        return step(name, heat, "kJ/Nm³", tr("Dulong's estimate"), part)
    molar = _from_formation(species) + water * molar_mass("H2O") * latent_heat()
    table = Table(tr("Heating values"), "Heating values")
    return read(name, "kJ/Nm³", table, part, lambda: molar) if abs(molar) > 1e-6 else 0.0


@cache
def _from_formation(species: str) -> float:
    formation = _FORMATION.get(species) or total_enthalpy({species: 1}, T_STANDARD)
    return formation - total_enthalpy(burnt(atoms_of(species)), T_STANDARD)
