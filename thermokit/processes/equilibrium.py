"""Chemical equilibrium of a flame's gases. This is the only module that imports Cantera."""

import threading
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import TYPE_CHECKING

from thermokit.errors import MissingLibrary, ThermoError, quoted
from thermokit.language.sentences import tr
from thermokit.properties.gases.mixtures import T_HIGHEST
from thermokit.properties.gases.names import atoms_of, find_species
from thermokit.properties.gases.nasa import GRAPHITE, P_STANDARD, POLYNOMIALS

if TYPE_CHECKING:
    from cantera import Solution

_NAMES = "CO2 SO2 H2O O2 N2 Ar He CO H2 OH NO H O N C S HO2 NO2 SO S2 SH H2S COS CH4 NH3 HCN"
SPECIES = tuple(_NAMES.split())
"""The gases that may form, unless the caller lists others."""
# Colder than this, nothing reacts fast enough to reach an equilibrium.
_T_COLDEST = 300.0
_PHASE_IN_USE = threading.Lock()


def read_species(typed: Iterable[str] | str) -> tuple[str, ...]:
    """Our names of the gases in a list, or in a text with commas or spaces between them."""
    if isinstance(typed, str):
        typed = typed.replace(",", " ").split()
    if not isinstance(typed, Iterable) or not (entries := list(typed)):
        raise ThermoError(
            tr("species = {typed} lists no gas. Write ['CO2', 'CO', ...].", typed=quoted(typed))
        )
    by_capitals = {name.upper(): name for name in POLYNOMIALS}
    names = [by_capitals.get(str(entry).upper()) or find_species(entry) for entry in entries]
    if lacking := [name for name in names if name not in POLYNOMIALS]:
        raise ThermoError(
            tr("There are no equilibrium data for {species}. Leave it out.", species=lacking[0])
        )
    return tuple(dict.fromkeys(names))


def equilibrium(
    atoms: Mapping[str, float],
    energy: float,
    p: float,
    ratio: float,
    *,
    species: tuple[str, ...] = SPECIES,
    volume: float | None = None,
) -> tuple[float, dict[str, float]]:
    """The temperature in K and the kmol of each gas, from the kmol of each element.

    energy  in kJ, formation included: the enthalpy at p in Pa, or the internal energy if a
            volume in m³ is given
    ratio   the excess air ratio, which tells why there may be no equilibrium
    """
    too_rich = ThermoError(
        tr(
            "excess_air_ratio = {ratio:g} is so rich that soot forms or the flame goes out, and "
            "this model holds only gases. Give more air.",
            ratio=ratio,
        )
    )
    if atoms["O"] <= atoms["C"]:
        raise too_rich
    present = {element: n for element, n in atoms.items() if n > 0}
    with _PHASE_IN_USE:
        gas = _phase(species)
        start = present if species is SPECIES else _amounts_that_hold(present, species)
        gas.TPX = 2000, p, start
        mass = gas.mean_molecular_weight * sum(start.values())
        try:
            gas.equilibrate("TP")
            if volume is None:
                gas.HP = 1000 * energy / mass, p
            else:
                gas.UV = 1000 * energy / mass, volume / mass
            gas.equilibrate("HP" if volume is None else "UV")
            found = _T_COLDEST <= gas.T <= T_HIGHEST
        except RuntimeError:  # the base class of Cantera's error
            found = False
        if ratio < 1 and (not found or _deposits_carbon(gas)):
            raise too_rich
        if not found:
            raise ThermoError(
                tr(
                    "This flame has no equilibrium between {low:g} K and {high:g} K. Check the "
                    "heating value, the excess air and the pressure.",
                    low=_T_COLDEST,
                    high=T_HIGHEST,
                )
            )
        total = mass / gas.mean_molecular_weight
        return gas.T, {name: float(y * total) for name, y in gas.mole_fraction_dict().items()}


def _amounts_that_hold(atoms: Mapping[str, float], species: tuple[str, ...]) -> dict[str, float]:
    """Any kmol of these species that contain exactly these atoms, for Cantera to start from."""
    from scipy.optimize import nnls

    usable = [name for name in species if atoms_of(name).keys() <= atoms.keys()]
    shares = [
        [atoms_of(name).get(element, 0) / n for name in usable] for element, n in atoms.items()
    ]
    for element, row in zip(atoms, shares, strict=True):
        if not any(row):
            usual = next(name for name in SPECIES if element in atoms_of(name))
            raise ThermoError(
                tr(
                    "The fuel and its air bring the element {element}, and none of the species can "
                    "hold it. Add one that does, such as {usual}.",
                    element=element,
                    usual=usual,
                )
            )
    amounts, miss = nnls(shares, [1.0] * len(atoms))
    if miss > 1e-9:
        raise ThermoError(
            tr(
                "No amounts of {species} balance the atoms of this fuel and its air. A lean flame "
                "needs O2 among its species, and a rich flame needs CO and H2.",
                species=", ".join(species),
            )
        )
    return dict(zip(usable, map(float, amounts), strict=True))


def _deposits_carbon(gas: "Solution") -> bool:
    """Whether 2 CO → CO2 + graphite would lower the Gibbs energy."""
    if not {"CO", "CO2"} <= gas.mole_fraction_dict().keys():
        return False
    CO, CO2 = (gas.chemical_potentials[gas.species_index(name)] for name in ("CO", "CO2"))
    return bool(GRAPHITE.h(gas.T) - gas.T * GRAPHITE.s(gas.T) < 2 * CO - CO2)


@lru_cache(maxsize=16)
def _phase(names: tuple[str, ...]) -> "Solution":
    """Cantera's ideal gas of these species. Its own files would put their entropies at 1 atm."""
    try:
        import cantera
    except ImportError:
        raise MissingLibrary(
            tr(
                "Chemical equilibrium needs Cantera, which cannot be imported here. Install it, or "
                "use dissociation=False."
            )
        ) from None
    species = [cantera.Species(name, atoms_of(name)) for name in names]
    for one in species:
        T_min, T_middle, T_max, cold, hot = POLYNOMIALS[one.name]
        one.thermo = cantera.NasaPoly2(T_min, T_max, P_STANDARD, [T_middle, *hot, *cold])
    return cantera.Solution(thermo="ideal-gas", species=species)
