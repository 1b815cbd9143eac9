"""A widget that finds a state from any two properties and marks it on its chart."""

from typing import Any

import ipywidgets as widgets

from thermokit.errors import ThermoError
from thermokit.painting.drawing import show_image
from thermokit.pictures.diagrams.planes import AXES, PLANES
from thermokit.pictures.diagrams.property_charts import draw_chart
from thermokit.properties.fluids.catalogue import REFRIGERANTS, full_name
from thermokit.properties.fluids.fluid import PROPERTIES
from thermokit.properties.fluids.states import State, state
from thermokit.text import markup
from thermokit.units.display import format_number
from thermokit.widgets.lookups import Lookup, labelled, typed_box, wrapping_row

_UNITS = {name: AXES[name].unit for name in "Tpvhsx"} | {"u": "kJ/kg"}


class StateFinder(Lookup):
    """Choose a fluid and two properties. `state` is the last one found.

    >>> StateFinder("R134a", T="-10 °C", x=1).state.phase
    'saturated vapour'
    """

    state: State

    def __init__(self, fluid: str = "water", **two: Any) -> None:
        super().__init__()
        two = two or {"p": "10 bar", "T": "250 °C"}
        start = state(fluid, **two)
        if not isinstance(fluid, str) or "reference" in two:
            raise ThermoError(
                "The state finder takes a fluid's name and two properties, as in "
                "StateFinder('R134a', T='-10 °C', x=1). For anything else, use state()."
            )
        names = ["water", "air", *REFRIGERANTS]
        self._fluid = widgets.Dropdown(
            options=list(dict.fromkeys([*names, fluid])), value=fluid, layout={"width": "9em"}
        )
        options = [(f"{name}, {meaning}", name) for name, (meaning, *_) in PROPERTIES.items()]
        given = [name for name, value in two.items() if value is not None]
        self._names = [
            widgets.Dropdown(options=options, value=name, layout={"width": "13em"})
            for name in given
        ]
        self._values = [typed_box(_typed(start, name), "Value with its unit") for name in given]
        self._plane = widgets.ToggleButtons(
            options=list(PLANES),
            value="T-s" if start.fluid.name in names[:2] else "p-h",
            style={"button_width": "auto"},
        )
        self._build()
        self._answer()

    def _build(self) -> None:
        self._table = widgets.HTML(layout={"flex": "0 0 auto"})
        self._image = widgets.Image(layout={"width": "100%", "margin": "0"})
        picture = widgets.VBox(
            [self._plane, self._image], layout={"flex": "1 1 26em", "max_width": "44em"}
        )
        inputs = wrapping_row(
            labelled("Fluid", self._fluid),
            labelled("First property", self._names[0], self._values[0]),
            labelled("Second property", self._names[1], self._values[1]),
        )
        body = widgets.HBox([picture, self._table], layout={"flex_flow": "row wrap"})
        self._widget = widgets.VBox([inputs, body, self._messages])
        # Room for three lines, so that a message coming or going does not move the page.
        self._messages.layout.min_height = "4.8em"
        self._widget.add_class("thermokit-state-finder")
        self._table.add_class("thermokit-answer")
        self._image.add_class("thermokit-picture")
        first, second = self._values
        self._follow(fluid=self._fluid, plane=self._plane, first=first, second=second)
        for which, menu, box in zip(("first", "second"), self._names, self._values, strict=True):
            menu.add_class(f"thermokit-input-{which}-name")
            menu.observe(lambda change, box=box: self._switch(box, change["new"]), "value")

    def _switch(self, box: Any, name: str) -> None:
        """A newly chosen property starts from the present state's value, which shows its unit."""
        typed = _typed(self.state, name)
        if box.value == typed:
            self._update()
        box.value = typed

    def _answer(self) -> None:
        two = {menu.value: box.value for menu, box in zip(self._names, self._values, strict=True)}
        if len(two) < 2:
            raise ThermoError(f"Both menus say {next(iter(two))}. Choose two different properties.")
        found = state(self._fluid.value, **two)
        chart = draw_chart(found.fluid, self._plane.value, {"": found}, dense=False)
        self.state, self._chart = found, chart
        self._image.value = chart.png()
        self._table.value = markup.spoken_image(chart.alt) + _table(found)

    def _ipython_display_(self) -> None:
        chart = self._chart
        show_image(bytes(self._image.value), chart.alt, chart.get_figwidth(), widget=self._widget)


def _number(found: State, name: str) -> float:
    value = getattr(found, name)
    return value if name == "x" else value.to(_UNITS[name]).magnitude


def _typed(found: State, name: str) -> str:
    if name == "x" and found.x is None:
        return "0" if found.phase.endswith("liquid") else "1"
    number = f"{round(_number(found, name), 10) + 0.0:.6g}"
    # Three decimals could be taken for a thousands mark.
    return f"{number}{'0' * (len(number.partition('.')[2]) == 3)} {_UNITS[name]}".strip()


def _table(found: State) -> str:
    rows = []
    for name in PROPERTIES:
        outside = name == "x" and found.x is None
        decimals = 2 if name == "T" else None
        number = "–" if outside else format_number(_number(found, name), 5, decimals=decimals)
        rows.append([f"<i>{name}</i>&emsp;", f"{number}&nbsp;", _UNITS[name]])
    heading = markup.text(f"{full_name(found.fluid)}, {found.phase}")
    return (
        f'<div style="width:17em;line-height:1.5;margin:2.5em 0 0 1em"><b>{heading}</b>'
        f"<table>{''.join(markup.row(row, 'lrl') for row in rows)}</table>"
        f"{markup.footnote(f'Reference for {found.fluid.name}: {found.reference}.')}</div>"
    )
