import pickle
from io import BytesIO

import numpy as np
import pytest
from matplotlib import rcParams, style
from PIL import Image
from plant import plant

from thermokit import Diagram, Drawing
from thermokit.painting.figures import still_figure
from thermokit.pictures.scene import Area, Line, Note, Scene


def saved(figure):
    file = BytesIO()
    figure.savefig(file, format="png")
    return file.getvalue()


@pytest.mark.parametrize(
    "name", ["dark_background", "ggplot", {"font.size": 30, "text.usetex": True, "axes.grid": True}]
)
def test_a_figure_looks_the_same_in_any_style(name):
    scenes = Diagram("T-s").scenes(plant())
    scenes[0].areas.append(Area([2, 3, 3], [100, 100, 200], label="work"))
    usual = still_figure(scenes, "")
    with style.context(name):
        chosen, styled = rcParams["text.color"], still_figure(scenes, "")
        found = styled.png(), saved(styled)
        assert rcParams["text.color"] == chosen
    assert found == (usual.png(), saved(usual))


def test_a_user_can_add_to_the_axes_and_change_their_limits():
    figure = Diagram("T-s").figure(plant())
    (axes,) = figure.axes
    before, limits = figure.png(), axes.get_ylim()
    axes.plot([2, 6], [200, 2000])
    assert figure.png() != before
    assert axes.get_ylim() == limits
    axes.set_ylim(100, 104)
    assert {100, 102, 104} <= set(axes.get_yticks())


def test_long_names_labels_and_legends_stay_on_the_page():
    names = {0: "Isentropic efficiency of the turbine, 80 to 90 %", 1: "Pressure"}
    long = "Thermal efficiency of the whole plant, with reheat (%)"
    lines = [Line([0, 1], [0, n], label=f"The curve number {n}") for n in range(5)]
    for scene in (
        Scene(long, long, lines, title="Water"),
        Scene("Change", "Given", lines, y_ticks=names),
    ):
        figure = still_figure([scene], "")
        figure.png()
        (axes,) = figure.axes
        for artist in (
            axes.xaxis.label,
            axes.yaxis.label,
            axes.get_legend(),
            *axes.get_yticklabels(),
        ):
            assert all(figure.bbox.contains(*at) for at in artist.get_window_extent().corners())


def test_a_pdf_keeps_its_text_as_text(tmp_path):
    figure = Drawing()
    figure.text(0.5, 0.5, "Boiler")
    assert b"DejaVuSans" in figure.save(tmp_path / "plant.pdf").read_bytes()


@pytest.mark.parametrize("words", ["", "Boiler"])
def test_a_small_png_keeps_the_paper_white_and_the_ink_in_place(words):
    figure = Drawing(figsize=(4, 3))
    figure.text(0.5, 0.5, words, color="#0072B2")
    before, after = (
        np.asarray(Image.open(BytesIO(png)).convert("RGB")).astype(int)
        for png in (saved(figure), figure.png())
    )
    assert (after[(before == 255).all(axis=2)] == 255).all()
    assert np.abs(after - before).max() <= 4


@pytest.mark.parametrize("plane", ["T-s", "p-h"])
def test_a_figure_can_be_pickled(plane):
    figure = Diagram(plane).figure(plant())
    restored = pickle.loads(pickle.dumps(figure))
    assert (restored.alt, restored.png()) == (figure.alt, figure.png())


@pytest.mark.parametrize("words", ["$x$", r"$\broken{$", "a\n\nb"])
def test_a_users_words_are_painted_as_typed(words):
    figure = still_figure([Scene(notes=[Note(0.5, 0.5, words)], axes=False)], "")
    assert Image.open(BytesIO(figure.png())).convert("L").getextrema()[0] < 150
