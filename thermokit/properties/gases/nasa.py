"""Cantera's copy of the NASA polynomials for ideal gases."""

from functools import cache
from typing import Any


def cantera() -> Any:
    """Imported on first use, since most chapters never need it."""
    import cantera

    return cantera


@cache
def nasa_species() -> dict[str, Any]:
    """Every species of nasa_gas.yaml, by its name there."""
    return {species.name: species for species in cantera().Species.list_from_file("nasa_gas.yaml")}
