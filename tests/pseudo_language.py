"""A made-up language with a decimal comma, in which each vowel of our words has an accent."""

import re
from pathlib import Path

from babel.messages.catalog import Catalog
from translations import save, templates

from thermokit.language.current import PACKAGE

CODE = "eo"
_ACCENTS = dict(zip("aeiouyAEIOU", "áéíóúýÁÉÍÓÚ", strict=True))
_KEPT = re.compile(
    r"""(\$\$.+?\$\$ | \$[^$]+\$ | `[^`]+` | \]\([^)]*\) | </?[a-z][^<>]*> | &\w+;
    | \{\w+(?:[:!][^{}]*)?\})""",
    re.VERBOSE | re.DOTALL,
)


def accented(english):
    pieces = _KEPT.split(english)
    for index in range(0, len(pieces), 2):
        words = re.sub("[aeiouy]|[AEIOU](?=[a-z])", lambda v: _ACCENTS[v[0]], pieces[index])
        pieces[index] = re.sub(r"(?<=\d)\.(?=\d)", ",", words)
    return "".join(pieces)


def write_catalogues(top: Path):
    (top / CODE).mkdir(parents=True, exist_ok=True)
    for name, template in templates():
        catalogue = Catalog(CODE, project=PACKAGE, fuzzy=False)
        for message in (message for message in template if message.id):
            if message.context == "decimal mark":
                words = ","
            else:
                words = (
                    tuple(map(accented, message.id))
                    if message.pluralizable
                    else accented(message.id)
                )
            catalogue.add(message.id, words, message.locations, context=message.context)
        save(catalogue, top / CODE / f"{name}.po")


_UNITS = "bar mbar barg Pa kPa MPa psi psig atm ata mol kmol kcal Gcal min day"
_SYMBOLS = "Re Nu mep imep bmep isfc bsfc log exp pi Mollier"
_UNTRANSLATED = {*_UNITS.split(), *_SYMBOLS.split()}


def escaped_words(text):
    """Those with a small vowel and no accent. A name of the code is no word."""
    words = re.findall(r"(?<![\w.])[A-Za-z]*[aeiouy][A-Za-z]*(?![\w=(])", text)
    return [word for word in words if len(word) > 1 and word not in _UNTRANSLATED]


def decimal_points(text):
    return re.findall(r"\d+\.\d+", text)


def without_citations(text):
    """Without the sources' numbers of problems, their licences and a DOI."""
    return re.sub(r"\b(?:4\.[12]|SA [34]\.0|10\.6035)\b", "", text)
