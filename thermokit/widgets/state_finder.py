"""A widget that finds a state from any two properties and marks it on its chart."""

from typing import Any

from thermokit.errors import ThermoError
from thermokit.language.sentences import tr, tr_later, with_own_mark
from thermokit.painting.svg import LivePicture
from thermokit.pictures.diagrams.planes import AXES, PLANES
from thermokit.pictures.diagrams.property_charts import chart_scenes
from thermokit.pictures.picture import show_still
from thermokit.properties.fluids.catalogue import REFRIGERANTS, can_be_computed, full_name
from thermokit.properties.fluids.fluid import PROPERTIES
from thermokit.properties.fluids.states import State, state
from thermokit.text import markup
from thermokit.text.tables import reference_of
from thermokit.units.display import format_number
from thermokit.units.numbers import require_unambiguous, unambiguous
from thermokit.widgets.controls import with_shown_unit
from thermokit.widgets.lookups import Lookup
from thermokit.widgets.view import View, menu

_UNITS = {name: AXES[name].unit for name in "Tpvhsx"} | {"u": "kJ/kg"}
_PLACES = {
    "first": (tr_later("First property"), tr_later("First value")),
    "second": (tr_later("Second property"), tr_later("Second value")),
}


class StateFinder(Lookup):
    """Finds a state of `fluid` from `two` properties with units. `state` is the last one found.

    >>> StateFinder("R134a", T="-10 °C", x=1).state.phase
    'saturated vapour'
    """

    state: State

    def __init__(self, fluid: str = "water", **two: Any) -> None:
        two = two or {"p": "10 bar", "T": "250 °C"}
        start = state(fluid, **two)
        if not isinstance(fluid, str) or "reference" in two:
            raise ThermoError(
                tr(
                    "The state finder takes a fluid's name and two properties, as in {example}. "
                    "For anything else, use state().",
                    example="StateFinder('R134a', T='-10 °C', x=1)",
                )
            )
        names = ["water", "air", *filter(can_be_computed, REFRIGERANTS)]
        self._fluids = {name: tr(name) for name in (*names, fluid)}
        inputs = {"fluid": fluid, "plane": "T-s" if start.fluid.name in names[:2] else "p-h"}
        given = [name for name, value in two.items() if value is not None]
        for place, name in zip(_PLACES, given, strict=True):
            inputs |= {f"{place}-name": name, place: _typed(start, name)}
        super().__init__(inputs)

    def _change(self, name: str, value: str) -> None:
        if name.endswith("-name") and value in PROPERTIES:
            # A newly chosen property starts from the present state's value, which shows its unit.
            self._inputs[name.removesuffix("-name")] = _typed(self.state, value)
        if name in _PLACES:
            value = with_shown_unit(value, _UNITS[self._inputs[f"{name}-name"]])
        super()._change(name, value)

    def _answer(self) -> None:
        two = {self._inputs[f"{place}-name"]: self._inputs[place] for place in _PLACES}
        if len(two) < 2:
            raise ThermoError(
                tr(
                    "Both menus say {symbol}. Choose two different properties.",
                    symbol=next(iter(two)),
                )
            )
        for typed in two.values():
            require_unambiguous(typed)
        found = state(self._inputs["fluid"], **two)
        self.drawn = chart_scenes(found.fluid, self._inputs["plane"], {"": found})
        self.state = found

    def _layout(self) -> View:
        inputs, (scenes, alt) = self._inputs, self.drawn
        controls = [menu("fluid", tr("Fluid"), inputs["fluid"], self._fluids)]
        meanings = {name: f"{name}, {tr(meaning)}" for name, (meaning, *_) in PROPERTIES.items()}
        for place, (of_menu, of_box) in _PLACES.items():
            name = f"{place}-name"
            controls.append(menu(name, tr(of_menu), inputs[name], meanings))
            controls.append(self._box(place, tr(of_box)))
        return View(
            classes=["thermokit-state-finder"],
            controls=controls,
            tabs=[
                menu("plane", tr("Chart"), inputs["plane"], {name: name for name in PLANES}, "tabs")
            ],
            picture=LivePicture(pixels=self._picture_pixels).paint(scenes),
            alt=alt,
            html=_table(self.state),
        )

    def _show_still(self) -> None:
        show_still(*self.drawn)


def _number(found: State, name: str) -> float:
    value = getattr(found, name)
    return value if name == "x" else value.to(_UNITS[name]).magnitude


def _typed(found: State, name: str) -> str:
    if name == "x" and found.x is None:
        return "0" if found.point.is_liquid else "1"
    number = f"{round(_number(found, name), 10) + 0.0:.6g}"
    return f"{with_own_mark(unambiguous(number))} {_UNITS[name]}".strip()


def _table(found: State) -> str:
    rows = []
    for name in PROPERTIES:
        outside = name == "x" and found.x is None
        decimals = 2 if name == "T" else None
        number = "–" if outside else format_number(_number(found, name), 5, decimals=decimals)
        rows.append([f"<i>{name}</i>&emsp;", f"{number}&nbsp;", _UNITS[name]])
    heading = markup.text(f"{full_name(found.fluid)}, {tr(found.phase)}")
    return (
        f'<div style="width:17em;line-height:1.5;margin:2.5em 0 0 1em"><b>{heading}</b>'
        f"<table>{''.join(markup.row(row, 'lrl') for row in rows)}</table>"
        f"{markup.footnote(reference_of(found.fluid))}</div>"
    )
