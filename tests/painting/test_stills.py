from io import BytesIO

import numpy as np
import pytest
from matplotlib import style
from PIL import Image, ImageFilter
from plant import plant

from thermokit import Diagram, Schematic
from thermokit.painting.figures import still_figure
from thermokit.painting.stills import still_png
from thermokit.pictures.scene import Area, Line, Mark, Note, Scene


def grey(png):
    return Image.open(BytesIO(png)).convert("L")


def stray_ink(png, other):
    """How many dark pixels of one picture have no ink within 5 pixels in the other."""
    near_ink = np.asarray(grey(other).filter(ImageFilter.MinFilter(11))) < 235
    return int(((np.asarray(grey(png)) < 150) & ~near_ink).sum())


def ramp(top=1.0):
    notes = [Note(0.6, 0.2, "two\nlines", "right", "top"), Note(0.3, 0.8, "turned", angle=60)]
    area = Area([0.7, 1, 1], [0, 0, 0.4], label="work")
    line = Line([0, 1], [0, top], style="--", label="rise", arrow=True)
    return [Scene("x (m)", "y (m)", [line], [Mark(0.2, 0.2, "A")], [area], notes, title="Ramp")]


PLANT = Schematic('B: boiler 0,0 "Boiler"\nT: turbine 3,1 "Steam|turbine"\nB -3-> T')


@pytest.mark.parametrize(
    ("scenes", "ghosts"),
    [
        (Diagram("T-s").scenes(plant()), ()),
        (Diagram("p-h").scenes(plant()), ()),
        (PLANT.scenes(plant()), ()),
        (ramp(), ramp(0.5)),
    ],
    ids=["T-s", "p-h", "schematic", "with a ghost"],
)
def test_a_still_has_its_ink_where_the_figure_has(scenes, ghosts):
    still, figure = still_png(scenes, ghosts), still_figure(scenes, "", ghosts).png()
    assert grey(still).size == grey(figure).size
    assert stray_ink(still, figure) == stray_ink(figure, still) == 0


def test_that_comparison_notices_a_missing_label():
    bare = ramp()
    bare[0].marks = [Mark(0.2, 0.2)]
    assert stray_ink(still_png(ramp()), still_png(bare)) > 20


@pytest.mark.parametrize("name", ["dark_background", {"font.size": 30, "text.usetex": True}])
def test_a_still_looks_the_same_in_any_style(name):
    with style.context(name):
        styled = still_png(ramp())
    assert styled == still_png(ramp())
    assert grey(styled).getpixel((0, 0)) == 255


@pytest.mark.parametrize("words", ["$x$", r"$\broken{$", "a\n\nb"])
def test_a_users_words_are_painted_as_typed(words):
    scenes = [Scene(notes=[Note(0.5, 0.5, words)], axes=False)]
    still, figure = still_png(scenes), still_figure(scenes, "").png()
    assert stray_ink(still, figure) == stray_ink(figure, still) == 0
    assert grey(still).getextrema()[0] < 150


def test_a_still_follows_a_change_of_font():
    usual = still_png(ramp())
    with style.context({"font.sans-serif": ["DejaVu Serif"]}):
        assert still_png(ramp()) != usual
    assert still_png(ramp()) == usual


def test_no_painter_draws_to_a_value_that_a_logarithmic_axis_lacks():
    values = [0, 10, 30, 100]
    line = Line(values, values[::-1])
    scenes = [Scene("x", "y", [line], log_x=True, log_y=True)]
    still, figure = still_png(scenes), still_figure(scenes, "").png()
    assert stray_ink(still, figure) == stray_ink(figure, still) == 0
