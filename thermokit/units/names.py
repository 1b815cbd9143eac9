"""What a value's name says about it, where its unit cannot: 5 °C may be 5 K or 278.15 K."""

import re
from functools import lru_cache

COLDEST_KELVIN = 50
"""No working fluid of the course is this cold, so fewer kelvin are likely a difference."""

_DIFFERENCE = re.compile(
    r"""(d[Tp]|TTD|LMTD)($|[_0-9]) | Δ | (?i:delta)
    | (superheat|subcool|approach|pinch)(ing)?($|[_0-9])
    | (.*_)?(rise|drop|diff|difference|change|glide|lift)($|[_0-9])""",
    re.VERBOSE,
)


@lru_cache(maxsize=4096)
def names_a_difference(name: str) -> bool:
    """
    >>> [names_a_difference(name) for name in ("dT_wall", "T_rise", "superheat", "T_superheat")]
    [True, True, True, False]
    """
    return bool(_DIFFERENCE.match(name))


def names_a_temperature(name: str) -> bool:
    return name.startswith("T") and not names_a_difference(name)
