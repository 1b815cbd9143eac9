"""Chemical species: their names, their atoms and their enthalpies of formation."""

import re
import unicodedata
from collections.abc import Mapping
from functools import cache

from thermokit.errors import ThermoError, quoted, suggestion
from thermokit.properties.gases.nasa import ATOMIC_MASSES, POLYNOMIALS, Polynomials

T_STANDARD = 298.15

# Our name: the other names that it goes by.
_KNOWN = {
    "H2": ("hydrogen",),
    "CO": ("carbon monoxide",),
    "CH4": ("methane",),
    "C2H2": ("acetylene", "ethyne"),
    "C2H4": ("ethylene", "ethene"),
    "C2H6": ("ethane",),
    "C3H6": ("propylene", "propene"),
    "C3H8": ("propane",),
    "C4H8": ("butene", "1-butene", "butylene"),
    "C4H10": ("butane", "n-butane", "n-C4H10"),
    "i-C4H10": ("isobutane", "i-butane"),
    "C5H12": ("pentane", "n-pentane", "n-C5H12"),
    "i-C5H12": ("isopentane", "i-pentane"),
    "C6H6": ("benzene",),
    "C7H8": ("toluene",),
    "C7H16": ("heptane", "n-heptane"),
    "C8H18": ("octane", "n-octane"),
    "i-C8H18": ("isooctane",),
    "CH3OH": ("methanol", "CH4O"),
    "C2H5OH": ("ethanol", "C2H6O"),
    "CH3OCH3": ("dimethyl ether", "DME"),
    "NH3": ("ammonia",),
    "H2S": ("hydrogen sulphide", "hydrogen sulfide", "SH2"),
    "CO2": ("carbon dioxide",),
    "H2O": ("water", "steam", "water vapour", "water vapor"),
    "SO2": ("sulphur dioxide", "sulfur dioxide"),
    "O2": ("oxygen",),
    "N2": ("nitrogen",),
    "Ar": ("argon",),
    "He": ("helium",),
    "NO": ("nitric oxide",),
    "OH": ("hydroxyl",),
}
# Common in fuels but absent from the NASA file, so their heating values are estimated.
_WITHOUT_DATA = {"hexane": "C6H14", "decane": "C10H22", "dodecane": "C12H26", "cetane": "C16H34"}
_NAMES = {
    alias: name for name, aliases in _KNOWN.items() for alias in (name, *aliases)
} | _WITHOUT_DATA
# No count starts with 0, so that C02, typed with a zero, is not read as two carbon atoms.
_ATOM = re.compile(r"([CHONS])([1-9]\d{0,3}(?:\.\d+)?|0\.\d+)?")


def plain_name(typed: object) -> str:
    """A name without its subscripts, capitals, spaces and hyphens."""
    text = unicodedata.normalize("NFKC", typed[:60]) if isinstance(typed, str) else ""
    return re.sub(r"[\s_-]", "", text).lower()


_BY_PLAIN_NAME = {plain_name(alias): name for alias, name in _NAMES.items()}


def find_species(typed: object) -> str:
    """Our name for a known species, or the tidied formula of any other compound of C and H.

    >>> find_species("methane"), find_species("CH₄"), find_species("c12h26")
    ('CH4', 'CH4', 'C12H26')
    """
    # The n of n-C6H14 means a straight chain, not nitrogen.
    text = re.sub(r"^\s*(n-?|N-)(?=[Cc]\d)", "", typed) if isinstance(typed, str) else ""
    if plain_name(text) in _BY_PLAIN_NAME:
        return _BY_PLAIN_NAME[plain_name(text)]
    formula = unicodedata.normalize("NFKC", text[:200]).strip().upper()
    # Words such as "cosh" are made of element symbols too, so a formula needs a number.
    if len(formula) <= 60 and re.match(r"C.*\d", formula) and not _ATOM.sub("", formula):
        atoms = atoms_of(formula)
        if atoms["C"] and atoms.get("H"):
            return formula
    raise ThermoError(
        f"{quoted(typed)} is not a known species, nor a formula in C, H, O, N and S such as "
        f"C12H26.{suggestion(typed, _NAMES) or ' Try a name such as methane, or its formula.'}"
    )


def atoms_of(species: str) -> dict[str, float]:
    """
    >>> atoms_of("C2H5OH")
    {'C': 2.0, 'H': 6.0, 'O': 1.0}
    """
    if species in ("Ar", "He"):
        return {species: 1.0}
    atoms: dict[str, float] = {}
    for element, count in _ATOM.findall(species):
        atoms[element] = atoms.get(element, 0) + float(count or 1)
    return atoms


def valence_fault(species: str) -> str:
    """Why no molecule can have this formula, or nothing."""
    atoms = atoms_of(species)
    carbon, hydrogen = atoms.get("C", 0), atoms.get("H", 0)
    most = 2 * carbon + 2 + atoms.get("N", 0)
    if hydrogen <= most + 1e-9:
        return ""
    return (
        f"No molecule has the formula {species}: with {carbon:g} of carbon, it has bonds for at "
        f"most {most:g} atoms of hydrogen, not {hydrogen:g}."
    )


@cache
def molar_mass(species: str) -> float:
    """In kg/kmol. An element's symbol gives its atomic mass."""
    return sum(count * ATOMIC_MASSES[symbol] for symbol, count in atoms_of(species).items())


def has_data(species: str) -> bool:
    return species in _KNOWN


def polynomials(species: str) -> Polynomials:
    """The cp(T), h(T) and s(T) of a species, or a ThermoError if we have none."""
    if species not in POLYNOMIALS:
        raise ThermoError(
            f"The NASA data have no heat capacity for {species}. Put the nearest species that "
            "they have in its place, such as C5H12 or C8H18, or leave its sensible heat out."
        )
    return POLYNOMIALS[species]


def total_enthalpy(kmol: Mapping[str, float], T: float) -> float:
    """Of ideal gases at T, formation included, in kJ."""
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
