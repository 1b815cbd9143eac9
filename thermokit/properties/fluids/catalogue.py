"""Fluids by the names that people call them."""

import copyreg
import re
from collections.abc import Callable
from functools import cache
from typing import Any

from thermokit.errors import ThermoError, has_library, quoted, suggestion
from thermokit.language.current import cached_words
from thermokit.language.sentences import one_of, tr, tr_later
from thermokit.properties.fluids.blends import Blend
from thermokit.properties.fluids.equation_of_state import REFERENCES, coolprop
from thermokit.properties.fluids.fluid import Fluid
from thermokit.properties.fluids.real import RealFluid

# CoolProp's name: the name that we show, then other names that CoolProp lacks.
_NAMES = {
    "Water": (tr_later("water"), "steam", "agua"),
    "Air": (tr_later("air"), "aire"),
    "Ammonia": (tr_later("ammonia"), "NH3", "R717", "amoniaco", "amoníaco"),
    "CarbonDioxide": ("CO2", "R744"),
    "n-Propane": (tr_later("propane"), "R290", "propano"),
    "IsoButane": (tr_later("isobutane"), "R600a", "isobutano"),
    "n-Butane": (tr_later("butane"), "R600", "butano"),
    "Propylene": (tr_later("propylene"), "propene", "R1270", "propileno"),
    "R152A": ("R152a",),
    "R1234ze(E)": ("R1234ze(E)", "R1234ze"),
    "R507A": ("R507A", "R507"),
}
# The book's fifteen, then three more that plants still hold.
REFRIGERANTS = (
    *("R22", "R134a", "R152a", "R32", "R1234yf", "R1234ze(E)", "R404A", "R455A", "R454C"),
    *("R513A", "R717", "R744", "R600a", "R290", "R1270", "R507A", "R410A", "R407C"),
)
_SUBSCRIPTS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")


def name_key(name: str) -> str:
    """A name without the case, hyphens, spaces and subscripts that vary between books."""
    return re.sub(r"[\s\-_‐‑–−()]", "", name.translate(_SUBSCRIPTS)).lower()


@cache
def _index() -> dict[str, tuple[str, str]]:
    """For each `name_key`, the spelling that it came from and CoolProp's name of the fluid."""
    library = coolprop()
    index = {}
    for fluid in sorted(library.get_global_param_string("FluidsList").split(",")):
        aliases = library.get_aliases(fluid)
        for spelling in (*aliases, fluid, *_NAMES.get(fluid, ())):
            index[name_key(spelling)] = (spelling, fluid)
    mixtures = library.get_global_param_string("predefined_mixtures").split(",")
    for blend in sorted(filter(_is_blend, mixtures)):
        name = blend.removesuffix(".mix")
        # R410A is CoolProp's pseudo-pure fluid. Only "R410A.mix" asks for the true mixture.
        entry = index.setdefault(name_key(name), (name, blend))
        index[name_key(blend)] = entry if entry[1] == blend else (blend, blend)
    return index


@cached_words
def _by_shown_name() -> dict[str, tuple[str, str]]:
    """The same for the language in use, so that a reader can type what the page shows."""
    return {name_key(tr(usual)): (usual, fluid) for fluid, (usual, *_) in _NAMES.items()}


def _is_blend(coolprop_name: str) -> bool:
    """Whether this is one of CoolProp's predefined true mixtures."""
    return coolprop_name.endswith(".mix")


def can_be_computed(name: str) -> bool:
    """False for a true mixture where SciPy is absent, as it is in a browser."""
    return has_library("scipy") or not _is_blend(_index().get(name_key(name), ("", ""))[1])


def other_names() -> list[tuple[str, ...]]:
    """The names of each fluid that has several, the usual one first."""
    return [names for names in _NAMES.values() if names[1:]]


def with_usual_name(name: str) -> str:
    """
    >>> with_usual_name("R290"), with_usual_name("R134a"), with_usual_name("propane")
    ('R290 (propane)', 'R134a', 'propane')
    """
    for usual, *others in _NAMES.values():
        if name in others and name.startswith("R") and not usual.startswith("R"):
            return f"{name} ({tr(usual)})"
    return name


def find_fluid(fluid: str | Fluid, reference: str | None = None) -> Fluid:
    """The fluid of this name; a Fluid is passed through.

    >>> find_fluid("R-717") is find_fluid("NH₃")
    True
    """
    if isinstance(fluid, Fluid):
        if reference is None:
            return fluid
        if not isinstance(fluid, RealFluid):
            raise ThermoError(
                tr("{fluid} has one reference only. Leave the reference out.", fluid=tr(fluid.name))
            )
        fluid = fluid.name
    if not isinstance(fluid, str):
        raise ThermoError(
            tr("{value} is not a fluid. Give its name, such as 'water'.", value=quoted(fluid))
        )
    if reference is not None and str(reference).upper() not in REFERENCES:
        raise ThermoError(
            tr(
                "The reference {name} is not known. Choose {references}.",
                name=quoted(reference),
                references=one_of(REFERENCES),
            )
        )
    key = name_key(fluid[:100])
    entry = _index().get(key) or _by_shown_name().get(key)
    if entry is None and re.search(r"glycol|\bM[EP]G\b", fluid[:100], re.IGNORECASE):
        raise ThermoError(
            tr(
                "{name} has no equation of state here. For a glycol brine's density and specific "
                "heat, write liquid_properties('20 % ethylene glycol', '25 °C').",
                name=quoted(fluid),
            )
        )
    if entry is None:
        hint = suggestion(fluid, (spelling for spelling, _ in _index().values()))
        raise ThermoError(
            tr("The fluid {name} is not known.", name=quoted(fluid))
            + (hint or " " + tr("Try a name such as 'water', 'air', 'R134a' or 'ammonia'."))
        )
    usual = _real_fluid(entry[1], None)
    if reference is None or usual.reference.startswith(reference.upper()):
        return usual
    return _real_fluid(entry[1], reference.upper())


def full_name(fluid: Fluid) -> str:
    """The name to show, with the refrigerant's number if that is another.

    >>> full_name(find_fluid("propane"))
    'propane (R290)'
    """
    for name, *others in _NAMES.values():
        if name == fluid.name and not name.startswith("R"):
            return tr(name) + "".join(f" ({other})" for other in others if other.startswith("R"))
    return tr(fluid.name)


@cache
def _real_fluid(coolprop_name: str, reference: str | None) -> RealFluid:
    if not _is_blend(coolprop_name):
        return RealFluid(_NAMES.get(coolprop_name, (coolprop_name,))[0], coolprop_name, reference)
    name = _index()[name_key(coolprop_name)][0]
    try:
        return Blend(name, coolprop_name, reference)
    except ThermoError:
        raise
    except ValueError as error:
        advice = tr("Take its properties from the maker's tables, or choose another fluid.")
        raise ThermoError(f"{_why_not(name, error)} {advice}") from error


def _why_not(blend: str, error: ValueError) -> str:
    """Why CoolProp cannot compute a blend, with its components' names for their CAS numbers."""
    pair = re.search(r"binary pair \[(.+?),(.+?)\]", str(error))
    if pair is None:
        return tr(
            "{fluid} cannot be computed: its bubble and dew lines were not found ({error}).",
            fluid=blend,
            error=error,
        )
    first, second = (coolprop().get_fluid_param_string(cas, "name") for cas in pair.groups())
    return tr(
        "{fluid} cannot be computed: CoolProp has no data on how its components {first} and "
        "{second} mix.",
        fluid=blend,
        first=first,
        second=second,
    )


def _by_name(fluid: RealFluid) -> tuple[Callable[..., Any], tuple[str, str | None]]:
    """A copied or unpickled fluid is the catalogue's own, so its states can meet the original's."""
    return find_fluid, (fluid.name, fluid.reference_name)


copyreg.pickle(RealFluid, _by_name)
copyreg.pickle(Blend, _by_name)
