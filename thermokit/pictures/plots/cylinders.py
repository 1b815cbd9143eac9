"""An engine's cylinders, drawn to scale."""

from math import pi

from thermokit.errors import ThermoError
from thermokit.language.sentences import tr
from thermokit.pictures.palette import GREY, INK, SKY
from thermokit.pictures.picture import Picture
from thermokit.pictures.scene import Area, Line, Scene
from thermokit.problems.solution import Solution
from thermokit.units.display import format_number
from thermokit.units.inputs import as_number

_MOST_CYLINDERS = 100
# In bores. Only bore and stroke are known, so the rest has ordinary proportions.
_PITCH, _PISTON, _CHAMBER, _WALL = 1.25, 0.5, 0.1, 0.04


class CylinderDrawing(Picture):
    """A row of cylinders, from the `bore`, `stroke` and `cylinders` among the results or givens.

    Each piston stands at the bottom of its stroke, under the volume that it sweeps. `title` is
    the name of the explorer's tab.
    """

    def __init__(self, title: str | None = None) -> None:
        self.title = title or tr("Cylinders")

    def scenes(self, solution: Solution) -> list[Scene]:
        bore, stroke, count = _size(solution)
        scene = Scene(tr("Along the engine (mm)"), tr("Height (mm)"), equal=True)
        head, skirt, wall = stroke + _CHAMBER * bore, -_PISTON * bore, _WALL * bore
        inside, outside = [skirt, head, head, skirt], [skirt, head + wall, head + wall, skirt]
        for left in (_PITCH * bore * index for index in range(count)):
            x = [left, left, left + bore, left + bore]
            scene.areas.append(Area(x, [0, stroke, stroke, 0], SKY, 0.5, tr("swept volume")))
            scene.areas.append(Area(x, [skirt, 0, 0, skirt], GREY, 0.5, tr("piston")))
            around = [x[3] + wall, x[2] + wall, left - wall, left - wall]
            scene.areas.append(Area(x + around, inside + outside, INK))
        # An explorer shows only the lines of the published picture, for comparison.
        scene.lines.append(Line([0, 0, bore, bore], inside, INK, width=1.2))
        return [scene]

    def in_words(self, solution: Solution) -> str:
        bore, stroke, count = _size(solution)
        litres = count * pi * bore**2 * stroke / 4e6
        return tr(
            "A row of cylinders to scale: {count} of {bore} mm bore and {stroke} mm stroke, which "
            "sweep {litres} litres.",
            count=count,
            bore=format_number(bore, 3),
            stroke=format_number(stroke, 3),
            litres=format_number(litres, 3),
        )


def _size(solution: Solution) -> tuple[float, float, int]:
    """Bore and stroke in mm, and the number of cylinders."""
    bore, stroke, count = (
        as_number(solution.given[name] if name in solution.given else solution[name], unit, name)
        for name, unit in (("bore", "mm"), ("stroke", "mm"), ("cylinders", ""))
    )
    if min(bore, stroke) <= 0 or not 1 <= count <= _MOST_CYLINDERS:
        raise ThermoError(
            tr(
                "{count:g} cylinders of {bore:.4g} mm bore and {stroke:.4g} mm stroke cannot be "
                "drawn. Give sizes above zero, and from 1 to {most} cylinders.",
                count=count,
                bore=bore,
                stroke=stroke,
                most=_MOST_CYLINDERS,
            )
        )
    return bore, stroke, round(count)
