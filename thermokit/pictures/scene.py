"""What a picture holds, as plain data. `layout` arranges it, and `thermokit.painting` paints it.

Coordinates are lists of floats in the units of the axes. Widths and text sizes are in typographic
points, and colours are "#RRGGBB". Lower layers are painted first. Within a layer the order is
areas, lines, notes, each as listed. Marks and their labels come last.
"""

from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field

from thermokit.language.sentences import tr
from thermokit.pictures.palette import BLUE, INK

Limits = tuple[float, float, float, float]
"""Left, right, bottom and top."""
Size = tuple[float, float]
"""The width and height of a picture, in inches."""
SIZE, PIXELS_PER_INCH = (6.4, 4.0), 100
"""The usual size of a picture, and the scale at which a page shows it."""
DASHES: dict[str, tuple[float, ...]] = {
    "-": (),
    "--": (3.7, 1.6),
    "-.": (6.4, 1.6, 1, 1.6),
    ":": (1, 1.65),
    "long": (10, 3.5),
}
"""For each style of line, its dashes and gaps as multiples of its width."""
ANCHORS = {"left": 0.0, "top": 0.0, "center": 0.5, "right": 1.0, "bottom": 1.0}
"""The share of a note's width to the left of its anchor, or of its height above it."""


@dataclass(frozen=True)
class Line:
    """A curve, broken at each NaN. `label` is for the legend. `arrow` puts a head at its middle."""

    x: Sequence[float]
    y: Sequence[float]
    colour: str = BLUE
    style: str = "-"
    width: float = 2.0
    label: str = ""
    arrow: bool = False
    layer: int = 0


@dataclass(frozen=True)
class Guide(Line):
    """A curve of the backdrop, such as an isobar, with a caption that is written on it.

    The caption takes the free place nearest to `caption_at`, a share of the visible length.
    """

    caption: str = ""
    caption_at: float = 0.5
    caption_colour: str = INK
    caption_turns: bool = True
    """Whether the caption is turned along the curve."""


@dataclass(frozen=True)
class Mark:
    """A dot, whose label takes a free place beside it. Pointing at it shows `tooltip`."""

    x: float
    y: float
    label: str = ""
    colour: str = INK
    tooltip: str = ""


@dataclass(frozen=True)
class Area:
    """A filled polygon. `label` is for the legend, and `outline` is the colour of its edge."""

    x: Sequence[float]
    y: Sequence[float]
    colour: str = BLUE
    opacity: float = 1.0
    label: str = ""
    outline: str = ""
    outline_width: float = 1.2
    layer: int = 0


@dataclass(frozen=True)
class Note:
    """Text of one or more lines at a fixed place. Pointing at it shows `tooltip`."""

    x: float
    y: float
    text: str
    across: str = "center"
    """The part of the text that lies at x: "left", "center" or "right"."""
    down: str = "center"
    """The part of the text that lies at y: "top", "center" or "bottom"."""
    colour: str = INK
    size: float = 9.5
    bold: bool = False
    layer: int = 0
    angle: float = 0.0
    """In degrees, anticlockwise."""
    on_paper: bool = False
    """Whether the text hides what lies behind it."""
    tooltip: str = ""


@dataclass(frozen=True)
class Spot:
    """A state or a part, which a page can light up. `about` becomes its data attributes."""

    limits: Limits
    about: Mapping[str, str]


@dataclass
class Scene:
    """One panel of a picture."""

    x_label: str = ""
    y_label: str = ""
    lines: list[Line] = field(default_factory=list)
    marks: list[Mark] = field(default_factory=list)
    areas: list[Area] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    title: str = ""
    log_x: bool = False
    log_y: bool = False
    include: Sequence[tuple[float, float]] = ()
    """Points that the axes should hold besides the lines, marks and areas."""
    limits: Limits | None = None
    """Fixed limits, with left < right and bottom < top. Without them the axes fit the contents."""
    axes: bool = True
    """Without axes, title and legend, the limits are the very edges of the panel."""
    grid: bool = False
    equal: bool = False
    """Whether a unit is as long on x as on y. The limits widen to make it so."""
    y_ticks: Mapping[float, str] = field(default_factory=dict)
    """Names that stand on the y axis in place of numbers. The margin widens to hold them."""
    size: Size | None = None
    """The size of the whole picture, if this is its first panel."""
    dense: bool = False
    """A chart to print and read values from: more ticks, a fine grid and smaller captions."""
    footnote: str = ""
    backdrop: Sequence[Guide] = ()
    """Curves behind the contents. The axes need not hold them."""
    key: Hashable = None
    """What the axes are of, such as the fluid's name. A ghost with another key is not shown."""
    backdrop_key: Hashable = None
    """During a drag the backdrop is kept until this changes or the axes move."""
    ghost: bool = True
    """Whether an explorer shows the published lines behind these."""
    ghost_name: str = field(default_factory=lambda: tr("published data"))
    """What the legend calls these lines when they are shown behind others."""
    spots: Sequence[Spot] = ()
    narrowed: Callable[[float, float | None], "Scene"] | None = field(default=None, compare=False)
    """Draws it anew for a width and any height in points, where moving its axes would not do."""
    is_narrow: bool = False
    """Whether no lettering is smaller than that of ticks. A tall page stacks such panels."""
