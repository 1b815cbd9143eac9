"""A widget that shows any refrigerant's log p-h chart, and saves it."""

import re
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING

from thermokit.errors import has_library
from thermokit.language.sentences import tr
from thermokit.painting.svg import LivePicture, svg_file
from thermokit.pictures.diagrams.property_charts import chart_scenes
from thermokit.pictures.picture import as_figure, show_still
from thermokit.properties.fluids.catalogue import REFRIGERANTS, can_be_computed, find_fluid
from thermokit.widgets.lookups import Lookup
from thermokit.widgets.view import Download, View, button, menu, message

if TYPE_CHECKING:
    from thermokit.painting.drawing import Drawing

_FORMATS, _IN_A_BROWSER = ("pdf", "png"), ("svg",)


class RefrigerantCharts(Lookup):
    """A menu of log p-h charts that starts at `fluid`. Its buttons never overwrite a file.

    >>> RefrigerantCharts("R290").chart.alt[:31]
    'log p-h chart of propane (R290)'
    """

    _chart: "Drawing | None"

    def __init__(self, fluid: str = "R134a") -> None:
        super().__init__({"fluid": fluid})
        offered = filter(can_be_computed, REFRIGERANTS)
        self._fluids = {str(name): tr(str(name)) for name in (*offered, fluid)}
        self._download: Download | None = None

    @property
    def chart(self) -> "Drawing":
        """The chart on show, as a Matplotlib figure."""
        self._chart = self._chart or as_figure(*self.drawn)
        return self._chart

    def _answer(self) -> None:
        self.drawn = chart_scenes(find_fluid(self._inputs["fluid"]), "p-h", {}, dense=True)
        self._fluid, self._chart = self._inputs["fluid"], None

    def _release(self) -> None:
        self._chart = None

    def _change(self, name: str, value: str) -> None:
        if name not in _FORMATS + _IN_A_BROWSER:
            return super()._change(name, value)
        stem = re.sub(r"\W", "", str(self._fluid)) + "-p-h"
        if name in _IN_A_BROWSER:
            self._download = Download(name=f"{stem}.svg", text=svg_file(self.drawn[0]))
            advice = tr(
                "Your browser saves {name}. To print it, open it and choose A4, landscape.",
                name=f"{stem}.svg",
            )
            return self._notes.append(message("ok", advice))
        paths = (Path(f"{stem}{f'-{n}' * (n > 1)}.{name}") for n in count(1))
        saved = self.chart.save(next(path for path in paths if not path.exists()))
        self._notes.append(message("ok", tr("Saved as {path}", path=saved.resolve())))

    def _layout(self) -> View:
        scenes, alt = self.drawn
        fluids = menu("fluid", tr("Refrigerant"), str(self._inputs["fluid"]), self._fluids)
        formats = _FORMATS if has_library("matplotlib") else _IN_A_BROWSER
        buttons = (button(each, tr("Save as {format}", format=each.upper())) for each in formats)
        download, self._download = self._download, None
        return View(
            classes=["thermokit-refrigerant-charts"],
            controls=[fluids, *buttons],
            download=download,
            picture=LivePicture(pixels=self._picture_pixels).paint(scenes),
            alt=alt,
        )

    def _show_still(self) -> None:
        show_still(*self.drawn)
