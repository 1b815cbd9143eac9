"""A made-up language with a decimal comma, in which each small vowel of our words has an accent."""

import re
from pathlib import Path

from babel.messages.catalog import Catalog
from translations import save, templates

from thermokit.language.current import PACKAGE

CODE = "eo"
_ACCENTS = str.maketrans("aeiouy", "áéíóúý")
_KEPT = re.compile(
    r"""(\$\$.+?\$\$ | \$[^$]+\$ | `[^`]+` | \]\([^)]*\) | </?[a-z][^<>]*> | &\w+;
    | \{\w+(?:[:!][^{}]*)?\})""",
    re.VERBOSE | re.DOTALL,
)


def accented(english):
    pieces = _KEPT.split(english)
    pieces[::2] = [re.sub(r"(?<=\d)\.(?=\d)", ",", p.translate(_ACCENTS)) for p in pieces[::2]]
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
