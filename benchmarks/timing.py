from collections.abc import Callable, Iterator
from time import perf_counter
from typing import Any

Report = Iterator[tuple[str, bool | None]]
"""Lines of text, each with whether its target is met, or None where it has none."""


def seconds(action: Callable[..., Any], *arguments: Any, **options: Any) -> float:
    start = perf_counter()
    action(*arguments, **options)
    return perf_counter() - start
