"""From a slider's change to the new picture and results, against the usual way."""

from contextlib import redirect_stdout
from io import StringIO
from statistics import median

import usual_way
from timing import Report, seconds

from thermokit.course.chapters import sections
from thermokit.course.running import shown_in
from thermokit.views.explorer import Explorer

BLENDS = ("R513A", "R454C", "R455A")


def move_time(explorer: Explorer, **start: str) -> float:
    """The median over a short drag of every slider on show. A refusal draws nothing new."""
    times = []
    for name in explorer._sliders:
        given = explorer._problem.givens[name]
        if given.slider:
            explorer.reset()
            explorer.set(**start)
            share, slider = given._share(given.value), explorer._controls[name].slider
            for step in range(1, 6):
                before = explorer.solution
                value = given._at(share + step * (0.0313 if share < 0.5 else -0.0313))
                taken = seconds(setattr, slider, "value", value)
                if explorer.solution is not before:
                    times.append(taken)
    return median(times)


def measure() -> Report:
    usual_slider, usual, ours, blends = usual_way.slider(), [], {}, {}
    for number, section in enumerate(sections().values()):
        if number % 5 == 0:  # in between ours, so that both meet the same load
            with redirect_stdout(StringIO()):
                usual.append(seconds(setattr, usual_slider, "value", 50 + number))
        (explorer,) = shown_in(section, "explorer", Explorer)
        ours[section.id] = move_time(explorer)
        menu = explorer._problem.givens.get("fluid")
        for blend in BLENDS:
            if menu and blend in menu.choices and blend not in blends:
                blends[blend] = move_time(explorer, fluid=blend)
    base, typical, slowest = median(usual), median(ours.values()), max(ours, key=ours.get)
    yield f"The usual way: {1e3 * base:.0f} ms a move", None
    for name, taken, target in (
        (f"Median of {len(ours)} explorers", typical, 6),
        (f"Slowest explorer ({slowest})", ours[slowest], 3),
        *((f"With {blend}", taken, None) for blend, taken in blends.items()),
    ):
        line = f"{name}: {1e3 * taken:.0f} ms, {base / taken:.1f} times faster"
        yield line, target and base / taken >= target
