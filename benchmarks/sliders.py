"""From a slider's change to the new picture and results, against the usual way."""

from contextlib import redirect_stdout
from io import StringIO
from itertools import count
from statistics import median
from typing import NamedTuple

import usual_way
from timing import Report, seconds

from thermokit.course.chapters import sections
from thermokit.course.running import shown_in
from thermokit.widgets.explorer import Explorer

BLENDS = ("R513A", "R454C")  # the true mixtures that a menu offers


class Timing(NamedTuple):
    speedup: float
    seconds: float


def move_time(explorer: Explorer, **start: str) -> float:
    """The median over a short drag of every slider on show. A refusal draws nothing new."""
    times = []
    for name in explorer._sliders:
        given = explorer._problem.givens[name]
        if given.slider:
            explorer.reset()
            explorer.set(**start)
            share, slider = given.slider_share(given.value), explorer._controls[name].slider
            for step in range(1, 6):
                before = explorer.solution
                value = given.slider_value(share + step * (0.0313 if share < 0.5 else -0.0313))
                taken = seconds(setattr, slider, "value", value)
                if explorer.solution is not before:
                    times.append(taken)
    return median(times)


def measure() -> Report:
    usual_slider, pressures = usual_way.slider(), count(50, 0.1)

    def usual_moves() -> list[float]:
        with redirect_stdout(StringIO()):
            return [seconds(setattr, usual_slider, "value", next(pressures)) for _ in range(2)]

    def compared(explorer: Explorer, **start: str) -> Timing:
        """The usual way runs just before and after, since a shared machine's speed drifts."""
        before, ours, after = usual_moves(), move_time(explorer, **start), usual_moves()
        return Timing(median(before + after) / ours, ours)

    published, blends = {}, {}
    for section in sections().values():
        (explorer,) = shown_in(section, "explorer", Explorer)
        published[section.id] = compared(explorer)
        for name, menu in explorer._problem.givens.items():
            for blend in BLENDS:
                if blend in menu.choices and blend not in blends:
                    blends[blend] = section.id, compared(explorer, **{name: blend})
    usual = median(timing.speedup * timing.seconds for timing in published.values())
    typical = Timing(*map(median, zip(*published.values(), strict=True)))
    slowest = min(published, key=published.get)
    yield f"The usual way: {1e3 * usual:.0f} ms a move", None
    for name, timing, target in (
        (f"Median of {len(published)} explorers", typical, 6),
        (f"Slowest explorer ({slowest})", published[slowest], 3),
        *((f"{id} with {blend}", timing, None) for blend, (id, timing) in blends.items()),
    ):
        line = f"{name}: {1e3 * timing.seconds:.0f} ms, {timing.speedup:.1f} times faster"
        yield line, target and timing.speedup >= target
