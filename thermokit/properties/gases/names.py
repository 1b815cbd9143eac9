"""The names of species, and how typed names and formulas are read."""

import re
import unicodedata

from thermokit.errors import ThermoError, quoted, suggestion

# Our name of a species, then its other names. A formula that isomers share means the one that has
# it here: the straight chain where there is a choice of alkanes or alcohols.
_TABLE = """
H2: hydrogen
CO: carbon monoxide
CH4: methane
C2H2: acetylene; ethyne
C2H4: ethylene; ethene
C2H6: ethane
C3H6: propylene; propene
C3H8: propane
C4H6: butadiene; 1,3-butadiene
C4H8: butene; 1-butene; butylene
i-C4H8: isobutene; isobutylene
C4H10: butane
i-C4H10: isobutane; i-butane
C5H10: pentene; 1-pentene
c-C5H10: cyclopentane
C5H12: pentane
i-C5H12: isopentane; i-pentane
C6H6: benzene
C6H12: cyclohexane
1-C6H12: hexene; 1-hexene
C6H14: hexane
C7H8: toluene
C7H14: heptene; 1-heptene
c-C7H14: methylcyclohexane
C7H16: heptane
C8H8: styrene
C8H10: xylene; m-xylene
1,2-C8H10: o-xylene
1,4-C8H10: p-xylene
C6H5C2H5: ethylbenzene
C8H16: octene; 1-octene
C8H18: octane
i-C8H18: isooctane; i-octane
C9H20: nonane
C10H8: naphthalene
C10H22: decane
C11H24: undecane
C12H23: Jet-A
C12H26: dodecane
C13H28: tridecane
C14H30: tetradecane
C15H32: pentadecane
C16H34: hexadecane; cetane
CH3OH: methanol; methyl alcohol; CH4O
C2H5OH: ethanol; ethyl alcohol; C2H6O; CH3CH2OH
C3H7OH: propanol; 1-propanol; C3H8O
i-C3H7OH: isopropanol; 2-propanol; isopropyl alcohol
C4H9OH: butanol; 1-butanol; C4H10O
i-C4H9OH: isobutanol
C6H5OH: phenol; C6H6O
CH3OCH3: dimethyl ether; DME
C2H5OC2H5: diethyl ether
CH3COCH3: acetone
NH3: ammonia
H2S: hydrogen sulphide; hydrogen sulfide; SH2
CO2: carbon dioxide
H2O: water; steam; water vapour; water vapor
SO2: sulphur dioxide; sulfur dioxide
O2: oxygen
N2: nitrogen
Ar: argon
He: helium
NO: nitric oxide
OH: hydroxyl
"""
_ROWS = [re.split("[:;] ", row) for row in _TABLE.strip().splitlines()]
NAMED_SPECIES = frozenset(row[0] for row in _ROWS)
_NAMES = {alias: row[0] for row in _ROWS for alias in row}
# Fuels that are mixtures, and the compound that textbooks usually put in their place.
_STAND_INS = {
    "gasoline": "octane", "petrol": "octane", "diesel": "dodecane", "kerosene": "Jet-A",
    "kerosine": "Jet-A", "jetfuel": "Jet-A", "naturalgas": "methane", "cng": "methane",
    "lng": "methane", "lpg": "propane",
}  # fmt: skip
_STRAIGHT_CHAIN = re.compile(r"(prop|but|pent|hex|hept|oct|non|\w*dec|cet)an(e|ol)")
# No count starts with 0, so that C02, typed with a zero, is not read as two carbon atoms.
_ATOM = re.compile(r"([CHONS])([1-9]\d{0,3}(?:\.\d+)?|0\.\d+)?")


def plain_name(typed: object) -> str:
    """A name without its subscripts, capitals, spaces and hyphens."""
    text = unicodedata.normalize("NFKC", typed[:60]) if isinstance(typed, str) else ""
    return re.sub(r"[\s_-]", "", text).lower()


_BY_PLAIN_NAME = {plain_name(alias): name for alias, name in _NAMES.items()} | {
    f"n{alias}": name for alias, name in _NAMES.items() if _STRAIGHT_CHAIN.fullmatch(alias)
}


def find_species(typed: object) -> str:
    """Our name for a known species, or the tidied formula of any other compound of C and H.

    >>> find_species("methane"), find_species("CH₄"), find_species("c12h26")
    ('CH4', 'CH4', 'C12H26')
    """
    # The n of n-C6H14 means a straight chain, not nitrogen.
    text = re.sub(r"^\s*(n-?|N-)(?=[Cc]\d)", "", typed) if isinstance(typed, str) else ""
    if plain_name(text) in _BY_PLAIN_NAME:
        return _BY_PLAIN_NAME[plain_name(text)]
    if stand_in := _STAND_INS.get(plain_name(text)):
        raise ThermoError(
            f"{quoted(typed)} is a mixture whose composition varies. Give its composition, or a "
            f"compound in its place, such as {stand_in!r}."
        )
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
    """The number of atoms of each element in one molecule.

    >>> atoms_of("C2H5OH")
    {'C': 2.0, 'H': 6.0, 'O': 1.0}
    """
    if species in ("Ar", "He"):
        return {species: 1.0}
    atoms: dict[str, float] = {}
    for element, count in _ATOM.findall(species):
        atoms[element] = atoms.get(element, 0) + float(count or 1)
    return atoms
