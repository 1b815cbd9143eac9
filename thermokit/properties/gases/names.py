"""The names of species, and how typed names and formulas are read."""

import re
import unicodedata
from itertools import chain
from typing import TypeVar

from thermokit.errors import ThermoError, quoted, suggestion
from thermokit.language.current import cached_words
from thermokit.language.sentences import tr, tr_later

# Our name of a species, then its other names. A formula that isomers share means the one that has
# it here: the straight chain where there is a choice of alkanes or alcohols.
_SPECIES = {
    "H2": (tr_later("hydrogen"),),
    "CO": (tr_later("carbon monoxide"),),
    "CH4": (tr_later("methane"),),
    "C2H2": (tr_later("acetylene"), "ethyne"),
    "C2H4": (tr_later("ethylene"), "ethene"),
    "C2H6": (tr_later("ethane"),),
    "C3H6": (tr_later("propylene"), "propene"),
    "C3H8": (tr_later("propane"),),
    "C4H6": (tr_later("butadiene"), "1,3-butadiene"),
    "C4H8": (tr_later("butene"), "1-butene", "butylene"),
    "i-C4H8": (tr_later("isobutene"), "isobutylene"),
    "C4H10": (tr_later("butane"),),
    "i-C4H10": (tr_later("isobutane"), "i-butane"),
    "C5H10": (tr_later("pentene"), "1-pentene"),
    "c-C5H10": (tr_later("cyclopentane"),),
    "C5H12": (tr_later("pentane"),),
    "i-C5H12": (tr_later("isopentane"), "i-pentane"),
    "C6H6": (tr_later("benzene"),),
    "C6H12": (tr_later("cyclohexane"),),
    "1-C6H12": (tr_later("hexene"), "1-hexene"),
    "C6H14": (tr_later("hexane"),),
    "C7H8": (tr_later("toluene"),),
    "C7H14": (tr_later("heptene"), "1-heptene"),
    "c-C7H14": (tr_later("methylcyclohexane"),),
    "C7H16": (tr_later("heptane"),),
    "C8H8": (tr_later("styrene"),),
    "C8H10": (tr_later("xylene"), "m-xylene"),
    "1,2-C8H10": (tr_later("o-xylene"),),
    "1,4-C8H10": (tr_later("p-xylene"),),
    "C6H5C2H5": (tr_later("ethylbenzene"),),
    "C8H16": (tr_later("octene"), "1-octene"),
    "C8H18": (tr_later("octane"),),
    "i-C8H18": (tr_later("isooctane"), "i-octane"),
    "C9H20": (tr_later("nonane"),),
    "C10H8": (tr_later("naphthalene"),),
    "C10H22": (tr_later("decane"),),
    "C11H24": (tr_later("undecane"),),
    "C12H23": ("Jet-A",),
    "C12H26": (tr_later("dodecane"),),
    "C13H28": (tr_later("tridecane"),),
    "C14H30": (tr_later("tetradecane"),),
    "C15H32": (tr_later("pentadecane"),),
    "C16H34": (tr_later("hexadecane"), tr_later("cetane")),
    "CH3OH": (tr_later("methanol"), "methyl alcohol", "CH4O"),
    "C2H5OH": (tr_later("ethanol"), "ethyl alcohol", "C2H6O", "CH3CH2OH"),
    "C3H7OH": (tr_later("propanol"), "1-propanol", "C3H8O"),
    "i-C3H7OH": (tr_later("isopropanol"), "2-propanol", "isopropyl alcohol"),
    "C4H9OH": (tr_later("butanol"), "1-butanol", "C4H10O"),
    "i-C4H9OH": (tr_later("isobutanol"),),
    "C6H5OH": (tr_later("phenol"), "C6H6O"),
    "CH3OCH3": (tr_later("dimethyl ether"), "DME"),
    "C2H5OC2H5": (tr_later("diethyl ether"),),
    "CH3COCH3": (tr_later("acetone"),),
    "NH3": (tr_later("ammonia"),),
    "H2S": (tr_later("hydrogen sulphide"), "hydrogen sulfide", "SH2"),
    "CO2": (tr_later("carbon dioxide"),),
    "H2O": (tr_later("water"), tr_later("steam"), tr_later("water vapour"), "water vapor"),
    "SO2": (tr_later("sulphur dioxide"), "sulfur dioxide"),
    "O2": (tr_later("oxygen"),),
    "N2": (tr_later("nitrogen"),),
    "Ar": (tr_later("argon"),),
    "He": (tr_later("helium"),),
    "NO": (tr_later("nitric oxide"),),
    "OH": (tr_later("hydroxyl"),),
}
NAMED_SPECIES = frozenset(_SPECIES)
_NAMES = {alias: name for name, others in _SPECIES.items() for alias in (name, *others)}
# The parts of an ultimate analysis, and their other names.
ANALYSIS = {
    "C": (tr_later("carbon"),),
    "H": ("hydrogen", "H2"),
    "O": ("oxygen", "O2"),
    "N": ("nitrogen", "N2"),
    "S": (tr_later("sulphur"), "sulfur"),
    tr_later("moisture"): ("water", "H2O", "W"),
    tr_later("ash"): ("ashes", "A"),
}
# Fuels that are mixtures, and the compound that textbooks usually put in their place.
_STAND_INS = {
    **dict.fromkeys((tr_later("petrol"), "gasoline"), "octane"),
    tr_later("diesel"): "dodecane",
    **dict.fromkeys((tr_later("kerosene"), "kerosine", "jet fuel"), "Jet-A"),
    **dict.fromkeys((tr_later("natural gas"), "CNG", "LNG"), "methane"),
    tr_later("LPG"): "propane",
}
_WORDS = dict.fromkeys([*_NAMES, *ANALYSIS, *chain(*ANALYSIS.values()), *_STAND_INS, "air"])
_STRAIGHT_CHAIN = re.compile(r"(prop|but|pent|hex|hept|oct|non|\w*dec|cet)an(e|ol)")
# No count starts with 0, so that C02, typed with a zero, is not read as two carbon atoms.
_ATOM = re.compile(r"([CHONS])([1-9]\d{0,3}(?:\.\d+)?|0\.\d+)?")
_WHOLE_FORMULA = re.compile(r"(?<![\w.])(?:[CHONS]\d*)+(?!\w|\.\d)")
_LOW_DIGITS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_Typed = TypeVar("_Typed")


def plain_name(typed: object) -> str:
    """A name without its subscripts, capitals, accents, spaces and hyphens."""
    text = unicodedata.normalize("NFKD", typed[:60]) if isinstance(typed, str) else ""
    return re.sub(r"[\s_\u0300-\u036f-]", "", text).lower()


def shown_name(name: str) -> str:
    """One of our names of a substance, in the language in use. Any other stays as it is."""
    return tr(name) if name in _WORDS else name


def with_subscripts(words: str) -> str:
    """
    >>> with_subscripts("CO2: 9.5 %; i-C4H10; R134a; C1H1.8")
    'CO₂: 9.5 %; i-C₄H₁₀; R134a; C1H1.8'
    """
    return _WHOLE_FORMULA.sub(lambda formula: formula[0].translate(_LOW_DIGITS), words)


def english_name(typed: _Typed) -> _Typed | str:
    """The reverse of `shown_name`, so that a reader can type what the page shows."""
    return _english_names().get(plain_name(typed), typed)


@cached_words
def _english_names() -> dict[str, str]:
    english = set(map(plain_name, _WORDS))
    shown = {plain_name(tr(word)): word for word in reversed(_WORDS)}
    return {name: word for name, word in shown.items() if name not in english}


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
    name = plain_name(english_name(text))
    if name in _BY_PLAIN_NAME:
        return _BY_PLAIN_NAME[name]
    if stand_ins := [shown_name(by) for fuel, by in _STAND_INS.items() if plain_name(fuel) == name]:
        raise ThermoError(
            tr(
                "{typed} is a mixture whose composition varies. Give its composition, or a "
                "compound in its place, such as {compound}.",
                typed=quoted(typed),
                compound=repr(stand_ins[0]),
            )
        )
    formula = unicodedata.normalize("NFKC", text[:200]).strip().upper()
    # Words such as "cosh" are made of element symbols too, so a formula needs a number.
    if len(formula) <= 60 and re.match(r"C.*\d", formula) and not _ATOM.sub("", formula):
        atoms = atoms_of(formula)
        if atoms["C"] and atoms.get("H"):
            return formula
    refusal = tr(
        "{typed} is not a known species, nor a formula in C, H, O, N and S such as C12H26.",
        typed=quoted(typed),
    )
    hint = suggestion(typed, map(shown_name, _NAMES))
    raise ThermoError(refusal + (hint or " " + tr("Try a name such as methane, or its formula.")))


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
