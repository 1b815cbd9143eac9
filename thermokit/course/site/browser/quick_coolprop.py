"""Starts CoolProp in a second where it would take nine. It is for the browser's worker only.

CoolProp builds the saturation curves of all its fluids as it loads. Here it loads without them,
and each fluid is loaded again, with its curves, when it is first used. The results are the same.
A direct call such as PropsSI would get a fluid without its curves: see `load_all`.
"""

import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache

_WITHOUT_CURVES = "COOLPROP_DISABLE_SUPERANCILLARIES_ENTIRELY"


@contextmanager
def importing() -> Iterator[None]:
    """Goes around the import of CoolProp."""
    os.environ[_WITHOUT_CURVES] = "1"
    try:
        yield
    finally:
        del os.environ[_WITHOUT_CURVES]
    library = sys.modules["CoolProp.CoolProp"]
    library.set_config_bool(library.OVERWRITE_FLUIDS, True)
    make_state = library.AbstractState

    def state(backend: str, fluids: str) -> object:
        for fluid in fluids.split("&") if backend == "HEOS" else ():
            _load(fluid)
        return make_state(backend, fluids)

    vars(library).update(
        AbstractState=state,
        HAPropsSI=_with_humid_air(library.HAPropsSI),
        HAProps_Aux=_with_humid_air(library.HAProps_Aux),
    )


def load_all() -> None:
    """Gives every fluid its curves, for a notebook that calls CoolProp itself."""
    import CoolProp

    for fluid in CoolProp.__fluids__:
        _load(fluid)


def _with_humid_air(function: Callable[..., object]) -> Callable[..., object]:
    def call(*arguments: object) -> object:
        _load("Water")
        _load("Air")
        return function(*arguments)

    return call


@cache
def _load(fluid: str) -> None:
    library = sys.modules["CoolProp.CoolProp"]
    try:
        description = library.get_fluid_param_string(fluid, "JSON")
    except ValueError:
        return  # a mixture, or a name that CoolProp refuses next with its own message
    library.add_fluids_as_JSON("HEOS", description)
