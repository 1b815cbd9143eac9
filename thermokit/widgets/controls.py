"""The widgets for one given: a slider with a typed box, a menu, or a typed box alone."""

import math
from collections.abc import Callable, Mapping
from typing import Any

import ipywidgets as widgets

from thermokit.problems.givens import Given
from thermokit.text.markup import text


def slider_step(given: Given) -> float:
    """A round step that gives a slider 100 to 250 positions."""
    low, high = given.slider or (0, 1)
    if given.whole:
        return 1
    rough = (high - low) / 100
    decade = 10.0 ** math.floor(math.log10(rough) + 1e-9)
    return max(step * decade for step in (1, 2, 5) if step * decade <= rough * (1 + 1e-9))


class Looks:
    """Layouts and styles for controls to share: each is a widget that the browser must be sent."""

    def __init__(self) -> None:
        self._kept: dict[Any, Any] = {}

    def layout(self, **css: str) -> Any:
        return self._shared(widgets.Layout, **css)

    def of(self, kind: Any, **css: str) -> dict[str, Any]:
        """The layout and the default style for a widget of this class."""
        return {"layout": self.layout(**css), "style": self._shared(kind.style.klass)}

    def _shared(self, kind: Any, **options: str) -> Any:
        key = (kind, *options.items())
        if key not in self._kept:
            self._kept[key] = kind(**options)
        return self._kept[key]


class Control:
    """Reports what the user chose: a number in the given's unit, a menu entry, or typed text."""

    def __init__(
        self, name: str, given: Given, on_change: Callable[[str, Any, bool], None], looks: Looks
    ) -> None:
        self._name, self._given, self._on_change = name, given, on_change
        self._quiet = False
        self.slider: Any = self._make_slider(looks) if given.slider and not given.choices else None
        self.box = self._make_box(looks)
        self.box.observe(self._entered, "value")
        words = f'<div style="line-height:1.25">{text(given.label)}</div>'
        label = widgets.HTML(words, **looks.of(widgets.HTML))
        inputs = self.box
        if self.slider:
            inputs = widgets.HBox([self.slider, self.box], layout=looks.layout())
        self.widget = widgets.VBox([label, inputs], layout=looks.layout(flex="0 0 auto"))
        self.widget.add_class(f"thermokit-given-{name}")

    def _make_box(self, looks: Looks) -> Any:
        given, shown = self._given, self._given.as_text(self._given.value)
        width = f"{max(8.2, 2 + 0.55 * len(shown)):.1f}em" if self.slider else "98%"

        def box(kind: Any, hint: str, **own: Any) -> Any:
            return kind(tooltip=hint, **own, **looks.of(kind, width=width, flex="0 0 auto"))

        if given.choices:
            options = [(given.as_text(c), c) for c in dict.fromkeys((*given.choices, given.value))]
            return box(widgets.Dropdown, given.label, options=options, value=given.value)
        if isinstance(given.value, Mapping):
            hint = f"{given.label}: edit the shares, then press Enter"
            return box(widgets.Textarea, hint, value=shown, rows=max(3, len(given.value) // 2 + 1))
        hint = f"{given.label}: type a value, then press Enter"
        return box(widgets.Text, hint, value=shown, continuous_update=False)

    def _make_slider(self, looks: Looks) -> Any:
        given = self._given
        low, high = given.slider or (0, 1)
        shared = {"value": given.value, "readout": False, "tooltip": given.label}
        shared |= looks.of(widgets.FloatSlider, width="auto", flex="1 1 auto")
        if given.log:
            low, high = math.log10(low), math.log10(high)
            slider = widgets.FloatLogSlider(min=low, max=high, step=(high - low) / 200, **shared)
        else:
            slider = widgets.FloatSlider(min=low, max=high, step=slider_step(given), **shared)
        slider.observe(self._dragged, "value")
        return slider

    def show(self, value: Any, move_slider: bool = True) -> None:
        """Display a value without reporting it. A slider stops at its end; the box does not."""
        self._quiet = True
        try:
            if not self._given.choices:
                self.box.value = self._given.as_text(value)
            else:
                if value not in (entry for _, entry in self.box.options):
                    self.box.options = [*self.box.options, (self._given.as_text(value), value)]
                self.box.value = value
            if self.slider and move_slider:
                low, high = self._given.slider or (0, 1)
                self.slider.value = min(max(value, low), high)
        finally:
            self._quiet = False

    def _dragged(self, change: Any) -> None:
        # The browser moves a handle onto its nearest step and reports that as a drag.
        is_echo = self._same_step(change["new"], change["old"])
        if self._quiet or is_echo:
            return
        value = float(f"{change['new']:.{3 if self._given.log else 10}g}")
        if self._same_step(change["new"], self._given.value):
            value = self._given.value  # type: ignore[assignment]
        self.show(value, move_slider=False)
        self._on_change(self._name, value, False)

    def _same_step(self, a: Any, b: Any) -> bool:
        apart = math.log10(a / b) if self._given.log else a - b
        return abs(apart) <= 0.501 * self.slider.step

    def _entered(self, change: Any) -> None:
        entry = change["new"]
        if self._quiet:
            return
        if isinstance(self.box, widgets.Textarea):
            if "\n" not in entry:
                return  # still typing
            entry = entry.replace("\n", "")
            self.show(entry)
        self._on_change(self._name, entry, not self._given.choices)
