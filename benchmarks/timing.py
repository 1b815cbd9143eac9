from collections.abc import Callable, Iterator
from time import perf_counter
from typing import Any

from thermokit.properties.fluids.paths import isobar
from thermokit.properties.fluids.real import cached_flash

Report = Iterator[tuple[str, bool | None]]
"""Lines of text, each with whether its target is met, or None where it has none."""


def forget_states() -> None:
    """So that a timed run gains nothing from an earlier run with the same data."""
    cached_flash.cache_clear()
    isobar.cache_clear()


def seconds(action: Callable[..., Any], *arguments: Any, **options: Any) -> float:
    start = perf_counter()
    action(*arguments, **options)
    return perf_counter() - start
