"""A widget that shows any refrigerant's log p-h chart, and saves it."""

import re
from itertools import count
from pathlib import Path

import ipywidgets as widgets

from thermokit.painting.drawing import Drawing, show_image
from thermokit.pictures.diagrams.property_charts import property_chart
from thermokit.properties.fluids.catalogue import REFRIGERANTS, find_fluid
from thermokit.text.markup import notice, spoken_image
from thermokit.widgets.lookups import Lookup, labelled, wrapping_row


class RefrigerantCharts(Lookup):
    """A menu of log p-h charts. `chart` is the one on show; its buttons never overwrite a file.

    >>> RefrigerantCharts("R290").chart.alt[:31]
    'log p-h chart of propane (R290)'
    """

    chart: Drawing

    def __init__(self, fluid: str = "R134a") -> None:
        super().__init__()
        find_fluid(fluid)
        self._fluid = widgets.Dropdown(
            options=list(dict.fromkeys([*REFRIGERANTS, fluid])), value=fluid
        )
        self._fluid.layout.width = "11em"
        buttons = [widgets.Button(description=f"Save as {kind}") for kind in ("PDF", "PNG")]
        for button in buttons:
            button.on_click(lambda clicked: self._save(clicked.description[-3:].lower()))
        self._image = widgets.Image(layout={"width": "100%", "max_width": "1169px", "margin": "0"})
        self._spoken = widgets.HTML()
        inputs = wrapping_row(labelled("Refrigerant", self._fluid), *buttons)
        self._widget = widgets.VBox([inputs, self._messages, self._image, self._spoken])
        self._widget.add_class("thermokit-refrigerant-charts")
        self._image.add_class("thermokit-picture")
        self._follow(fluid=self._fluid)
        self._answer()

    def _answer(self) -> None:
        self._messages.value = notice("note", f"{self._fluid.value}…", "Drawing")
        self.chart = property_chart(self._fluid.value)
        self._image.value = self.chart.png()
        self._spoken.value = spoken_image(self.chart.alt)
        self._messages.value = ""

    def _save(self, ending: str) -> None:
        with self._reporting() as notices:
            stem = re.sub(r"\W", "", str(self._fluid.value)) + "-p-h"
            paths = (Path(f"{stem}{f'-{n}' * (n > 1)}.{ending}") for n in count(1))
            saved = self.chart.save(next(path for path in paths if not path.exists()))
            notices.append(notice("ok", f"Saved as {saved.resolve()}"))

    def _ipython_display_(self) -> None:
        chart = self.chart
        show_image(bytes(self._image.value), chart.alt, chart.get_figwidth(), widget=self._widget)
