"""Paints scenes as SVG, once or at every move of a slider. It needs no Matplotlib or NumPy.

The SVG has no ids, scripts or style sheets, so any number of pictures can share a page.
"""

from collections.abc import Hashable, Iterator, Sequence
from math import dist

from thermokit.painting.svg_shapes import THEME, element, escaped, hit_area, unlit
from thermokit.pictures import layout, shapes
from thermokit.pictures.fitting import Room, fitted, legible_width, on_a_slide
from thermokit.pictures.frame import bounds
from thermokit.pictures.layout import Panel
from thermokit.pictures.lettering import spots
from thermokit.pictures.palette import PAPER
from thermokit.pictures.scene import PIXELS_PER_INCH, SIZE, Limits, Scene

# When the contents leave the axes, these grow by this share, so that they rarely move twice.
_GROWTH = 0.2
_HIT_RADIUS = 12.0
_FONT = "font-family:'DejaVu Sans',Verdana,sans-serif"


class LivePicture:
    """Paints one picture again and again. The axes hold still unless the contents leave them.

    ghosts  the scenes of the published data, whose lines are shown in grey behind the others
    pixels  the width to lay the picture out for; by default it has its own
    room    on a slide, the width and the height to lay it out for
    """

    def __init__(
        self, ghosts: Sequence[Scene] = (), pixels: int = 0, room: Room | None = None
    ) -> None:
        self._ghosts, self.pixels, self._room = ghosts, pixels, room
        self._identity: Hashable = None
        self._panels: list[Panel] = []
        self._grown = False

    def shrink(self) -> None:
        """Fit the axes to the contents again at the next painting."""
        if self._grown:
            self._identity, self._grown = None, False

    def paint(self, scenes: list[Scene], moved: bool = True, alt: str = "") -> str:
        """An <svg> element, described by `alt` or else by the element around it.

        The ghosts are hidden unless the data `moved`.
        """
        scenes = on_a_slide(scenes, self._room) if self._room else scenes
        legible = legible_width(scenes)
        is_fitted = 0 < self.pixels < legible
        scenes = fitted(scenes, self.pixels) if is_fitted else scenes
        identity = tuple(map(_identity, scenes))
        if identity != self._identity:
            self._lay_out(scenes)
            self._identity, self._grown = identity, moved
        else:
            limits = list(map(_grown, self._panels, scenes))
            outgrown = limits != [panel.frame.limits for panel in self._panels]
            keys = [panel.scene.backdrop_key for panel in self._panels]
            if outgrown or keys != [scene.backdrop_key for scene in scenes]:
                self._lay_out(scenes, limits)
                self._grown = True
        width, height = layout.page_size(scenes)
        described = f'"img" aria-label="{escaped(alt)}"' if alt else '"presentation"'
        kind = "fitted" if is_fitted else "large" * (width > SIZE[0] or height > SIZE[1])
        classes = f' class="thermokit-{kind}"' * bool(kind)
        return "".join([
            f'<svg xmlns="http://www.w3.org/2000/svg" role={described}{classes} '
            f'viewBox="0 {-72 * height:.1f} {72 * width:.1f} {72 * height:.1f}" '
            f'width="{self.pixels if is_fitted else PIXELS_PER_INCH * width:.0f}" '
            f'stroke-linejoin="round" style="--legible:{legible:.0f}px;{THEME};{_FONT};'
            'display:block;max-width:100%;height:auto">',
            self._background,
            self._ghost if moved else "",
            *(part for pair in zip(self._panels, scenes, strict=True) for part in _contents(*pair)),
            "</svg>",
        ])  # fmt: skip

    def _lay_out(self, scenes: list[Scene], limits: Sequence[Limits] = ()) -> None:
        self._panels = layout.lay_out(scenes, self._ghosts, layout.page_size(scenes), limits)
        self._background, self._ghost = (
            "".join(element(shape) for panel in self._panels for shape in layer(panel))
            for layer in (shapes.background, shapes.ghost)
        )


def svg_file(scenes: list[Scene]) -> str:
    """A picture at its size on paper, in plain colours, which any program can open."""
    width, height = layout.page_size(scenes)
    layers = (
        layer
        for panel in layout.lay_out(scenes, (), (width, height))
        for layer in (shapes.background(panel), shapes.contents(panel, panel.scene))
    )
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{25.4 * width:.0f}mm" '
        f'viewBox="0 {-72 * height:.1f} {72 * width:.1f} {72 * height:.1f}" '
        f'stroke-linejoin="round" style="{_FONT};background:{PAPER}">'
        + "".join(element(shape, is_themed=False) for layer in layers for shape in layer)
        + "</svg>"
    )


def _identity(scene: Scene) -> Hashable:
    """What must stay the same for the axes to be kept."""
    texts = (scene.title, scene.x_label, scene.y_label, scene.footnote, *scene.y_ticks.items())
    legend = [(entry.label, entry.colour) for entry in layout.legend_entries(scene)]
    return scene.key, scene.limits, scene.size, scene.log_x, scene.log_y, *texts, *legend


def _grown(panel: Panel, scene: Scene) -> Limits:
    """The panel's limits, moved out on each side where the scene passes them."""
    old = panel.frame.limits
    sides = zip((-1, 1, -1, 1), bounds([scene], 0), old, strict=True)
    passed = [sign * (needed - limit) > 0 for sign, needed, limit in sides]
    if scene.limits or not any(passed):
        return old
    wide = bounds([scene], _GROWTH)
    left, right, bottom, top = (wide[side] if passed[side] else old[side] for side in range(4))
    return left, right, bottom, top


def _contents(panel: Panel, scene: Scene) -> Iterator[str]:
    yield from map(element, shapes.contents(panel, scene))
    for spot in scene.spots:
        yield unlit(panel.frame.on_page(spot.limits[:2], spot.limits[2:]), spot.about)
    groups = spots(scene.marks, panel.frame)
    tips = [(at, "\n\n".join(m.tooltip for m in marks if m.tooltip)) for at, marks in groups]
    yield from (hit_area(at, _HIT_RADIUS, tip) for at, tip in tips if tip)
    for at, tip in tips:
        # Where those discs overlap, a smaller one on top gives each dot its own surroundings.
        gap = min((dist(at, other) for other, _ in tips if other != at), default=2 * _HIT_RADIUS)
        if tip and gap < 2 * _HIT_RADIUS:
            yield hit_area(at, gap / 2, tip)
