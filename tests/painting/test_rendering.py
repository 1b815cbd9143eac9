from io import BytesIO

import numpy as np
import pytest
from matplotlib import rc_context
from matplotlib.backends.backend_agg import FigureCanvasAgg
from PIL import Image

from thermokit import Drawing
from thermokit.painting.drawing import small_png


def written(words, matplotlibs_own=False, **style):
    figure = Drawing(figsize=(4, 3))
    if matplotlibs_own:
        FigureCanvasAgg(figure)
    figure.text(0.5, 0.5, words, ha="center", va="center", **style)
    with rc_context({"text.hinting": "no_hinting"}):  # hinting would thin the stems
        figure.canvas.draw()
    return figure._pixels()


def ink(image):
    """The box round the writing, and how much of it is dark."""
    darkness = 1 - np.asarray(image.convert("L")) / 255
    rows, columns = np.nonzero(darkness > 0.3)
    return np.array([rows.min(), rows.max(), columns.min(), columns.max()]), darkness.sum()


@pytest.mark.parametrize("words", ["Turbine TAVAT", "−30 °C", "η = 0.8\nm³/(kg K)", "CO₂"])
@pytest.mark.parametrize("style", [{}, {"weight": "bold"}, {"rotation": 90}, {"rotation": 35}])
def test_text_from_kept_glyphs_stands_where_matplotlib_puts_it(words, style):
    (box, dark), (their_box, their_dark) = (
        ink(written(words, own, **style)) for own in (False, True)
    )
    assert np.abs(box - their_box).max() <= 2
    assert dark == pytest.approx(their_dark, rel=0.05)


@pytest.mark.parametrize(
    ("words", "style"),
    [("$x^2$", {}), ("Steam", {"style": "italic"}), ("Steam", {"family": "serif"}), ("بخار", {})],
)
def test_other_text_is_left_to_matplotlib(words, style):
    assert written(words, **style) == written(words, matplotlibs_own=True, **style)


def test_a_pdf_keeps_its_text_as_text(tmp_path):
    figure = Drawing()
    figure.text(0.5, 0.5, "Boiler")
    assert b"DejaVuSans" in figure.save(tmp_path / "plant.pdf").read_bytes()


@pytest.mark.parametrize("words", ["", "Boiler"])
def test_a_small_png_keeps_the_paper_white_and_the_ink_in_place(words):
    image = written(words, color="#0072B2")
    before = np.asarray(image).astype(int)
    after = np.asarray(Image.open(BytesIO(small_png(image))).convert("RGB"))
    assert (after[(before == 255).all(axis=2)] == 255).all()
    assert np.abs(after - before).max() <= 4
