"""What a picture holds, as plain data. `canvas` draws it, once or at every slider move."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, field
from typing import Any

from matplotlib.axes import Axes

from thermokit.painting.drawing import BLUE, INK

Limits = tuple[float, float, float, float]


@dataclass(frozen=True)
class Line:
    """A curve; NaN breaks it. `arrow` puts a head on it if it is long enough."""

    x: Any
    y: Any
    colour: str = BLUE
    style: str = "-"
    width: float = 2.0
    label: str = ""
    arrow: bool = False


@dataclass(frozen=True)
class Mark:
    """A dot, whose label finds a free place beside it."""

    x: float
    y: float
    label: str = ""
    colour: str = INK


@dataclass(frozen=True)
class Area:
    """A filled polygon."""

    x: Any
    y: Any
    colour: str = BLUE
    opacity: float = 1.0
    label: str = ""


@dataclass(frozen=True)
class Note:
    """Text at a fixed place."""

    x: float
    y: float
    text: str
    across: str = "center"
    down: str = "center"
    colour: str = INK
    size: float = 9.5


@dataclass
class Scene:
    """One panel. Everything but its lines, marks, areas and notes is drawn once and kept."""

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
    """Points that the axes should hold besides the contents."""
    limits: Limits | None = None
    """Fixed (left, right, bottom, top); without them the axes follow the contents."""
    axes: bool = True
    backdrop: Callable[[Axes], None] | None = None
    """Draws what lies behind, once the limits are set. Labels keep clear of its texts."""
    key: Hashable = None
    """What the axes are of, such as the fluid. When it changes they start anew, with no ghost."""
    backdrop_key: Hashable = None
    """What else the backdrop depends on. When it changes, the axes and the ghost stay."""
    ghost: bool = True
    """Whether an explorer shows the published lines behind these."""
