"""A Matplotlib canvas that writes plain text from kept glyphs: labels cost more than curves."""

import re
from typing import Any

from matplotlib.backends.backend_agg import FigureCanvasAgg, RendererAgg
from matplotlib.font_manager import FontProperties
from matplotlib.transforms import Affine2D

from thermokit.painting.glyphs import extent, outline

# Latin, Greek, punctuation and signs, whose letters can simply be set side by side.
_UNSHAPED = re.compile("[ -\u02ff\u0370-\u03ff\u1e00-\u1eff\u2010-\u2027\u2030-\u22ff]+")


class QuickCanvas(FigureCanvasAgg):
    """For pixels only: a PDF or an SVG is drawn by Matplotlib's own canvases."""

    def get_renderer(self) -> RendererAgg:
        size = (*self.get_width_height(physical=True), self.figure.dpi)
        kept = getattr(self, "renderer", None)
        if kept is None or (kept.width, kept.height, kept.dpi) != size:
            self.renderer = _OutlineRenderer(*size)
        return self.renderer


class _OutlineRenderer(RendererAgg):
    def get_text_width_height_descent(
        self, s: str, prop: FontProperties, ismath: Any
    ) -> tuple[float, float, float]:
        if ismath or not _is_plain(s, prop):
            return super().get_text_width_height_descent(s, prop, ismath)
        scale = prop.get_size_in_points() * self.dpi / 72
        width, bottom, top = extent(s, prop.get_weight() == "bold")
        return scale * width, scale * (top - bottom), -scale * bottom

    def draw_text(
        self,
        gc: Any,
        x: float,
        y: float,
        s: str,
        prop: FontProperties,
        angle: float,
        ismath: Any = False,
        mtext: Any = None,
    ) -> None:
        if ismath or not _is_plain(s, prop):
            super().draw_text(gc, x, y, s, prop, angle, ismath, mtext)
            return
        size, bold = prop.get_size_in_points(), prop.get_weight() == "bold"
        # On whole pixels, level strokes stay sharp.
        place = (
            Affine2D().scale(self.dpi / 72).rotate_deg(angle).translate(x, round(self.height - y))
        )
        gc.set_linewidth(0)
        gc.set_snap(False)
        self.draw_path(gc, outline(s, size, bold, "left", "baseline"), place, gc.get_rgb())


def _is_plain(words: str, font: FontProperties) -> bool:
    look = (font.get_family(), font.get_style(), font.get_stretch(), font.get_file())
    return (
        look == (["sans-serif"], "normal", "normal", None)
        and font.get_weight() in ("normal", "bold")
        and bool(_UNSHAPED.fullmatch(words))
    )
