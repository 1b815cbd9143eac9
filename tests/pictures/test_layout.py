"""Ticks, text sizes, clipping and the places of labels."""

import pickle
from itertools import combinations, pairwise
from math import dist, nan
from random import Random

import pytest
from matplotlib.font_manager import FontProperties
from matplotlib.textpath import text_to_path
from plant import plant

from thermokit import Diagram
from thermokit.pictures.frame import Frame
from thermokit.pictures.layout import lay_out
from thermokit.pictures.placing import Candidate, Obstacles, box_around, place
from thermokit.pictures.scene import Guide, Line, Mark, Note, Scene
from thermokit.pictures.text_size import text_size
from thermokit.pictures.ticks import TICK_SIZE, tick_text, ticks

PAGE = (0, 400, 0, 300)


def notes(scene, painted=None):
    """The texts on a page whose units are points."""
    (panel,) = lay_out([scene], [], (400 / 72, 300 / 72))
    return [item for item in panel.contents(painted or scene) if isinstance(item, Note)]


def labels(*dots):
    marks = [Mark(x, y, label) for label, x, y in dots]
    return {note.text: note for note in notes(Scene(marks=marks, limits=PAGE, axes=False))}


def gaps(a, b):
    (a_width, height), (b_width, _) = (text_size(note.text, note.size, True) for note in (a, b))
    return abs(a.x - b.x) - (a_width + b_width) / 2, abs(a.y - b.y) - 0.7 * height


@pytest.mark.parametrize("seed", range(20))
def test_labels_of_crowded_points_neither_overlap_nor_read_as_one_number(seed):
    random = Random(seed)
    placed = labels(
        *((str(n), random.uniform(100, 160), random.uniform(100, 160)) for n in range(10))
    )
    assert sorted("".join(placed).replace(", ", "")) == list("0123456789")
    for a, b in combinations(placed.values(), 2):
        across, up = gaps(a, b)
        assert across > 7 or up > 0


def test_dots_that_look_like_one_share_a_label_in_their_order():
    assert set(labels(("3", 101, 100), ("4", 100, 100))) == {"4, 3"}
    assert set(labels(("3", 100, 100), ("4", 100, 100))) == {"3, 4"}


@pytest.mark.parametrize("offset", [(3, 0), (-3, 0), (0, 3), (2, -2), (8, 0)])
def test_dots_that_differ_visibly_each_have_the_nearer_label(offset):
    dots = {"3": (100, 100), "4": (100 + offset[0], 100 + offset[1])}
    placed = labels(*((label, *at) for label, at in dots.items()))
    assert set(placed) == {"3", "4"}
    for label, note in placed.items():
        assert min(dots, key=lambda name: dist(dots[name], (note.x, note.y))) == label


def test_a_label_in_a_corner_stays_on_the_page():
    (note,) = labels(("12", 0, 300)).values()
    assert note.x > 6
    assert note.y < 295


def test_a_caption_moves_off_a_line_that_is_dragged_over_it():
    scene = Scene(
        limits=PAGE, axes=False, backdrop=[Guide([0, 400], [99, 99], width=1, caption="1 bar")]
    )
    (before,) = notes(scene)
    (after,) = notes(scene, Scene(lines=[Line([before.x] * 2, [0, 300])]))
    assert abs(after.x - before.x) > text_size("1 bar", after.size)[0] / 2
    assert after.y == pytest.approx(99)


def test_the_placer_prefers_a_free_place_then_a_line_then_a_box():
    obstacles = Obstacles((0, 0, 100, 20))
    obstacles.add_box((0, 0, 20, 20))
    obstacles.add_line([(50, 0), (50, 20)])
    offered = [Candidate((x, 10), [box_around((x, 10), 8, 5)]) for x in (10, 50, 80)]
    assert place(offered, obstacles) == (offered[2], True)
    assert place(offered, obstacles, limit=1) is None
    assert place(offered, obstacles) == (offered[1], False)


def test_a_line_is_cut_at_the_frame_and_at_each_gap():
    frame = Frame((0, 0, 10, 10), (0, 10, 0, 10), False, False)
    line = Line([-5, 15, 15, 5, nan, 1, 2], [5, 5, 8, 8, nan, 1, 2])
    assert frame.pieces(line) == [[(0, 5), (10, 5)], [(10, 8), (5, 8)], [(1, 1), (2, 2)]]


@pytest.mark.parametrize("log", [False, True])
@pytest.mark.parametrize("length", [160, 400])
def test_ticks_lie_within_the_limits_and_their_numbers_do_not_touch(log, length):
    random = Random(1)
    for _ in range(200):
        low = 10 ** random.uniform(-3, 3)
        high = low * (1 + 10 ** random.uniform(-1, 5))
        values = ticks(low, high, log, length, dense=False, is_x=True)
        assert len(values) >= 2, (low, high)
        assert low <= values[0] < values[-1] <= high
        frame = Frame((0, 0, length, 1), (low, high, 0, 1), log, False)
        places = [x for x, _ in frame.on_page(values, values)]
        widths = [text_size(tick_text(value), TICK_SIZE)[0] for value in values]
        for (a, a_width), (b, b_width) in pairwise(zip(places, widths, strict=True)):
            assert b - a > (a_width + b_width) / 2


@pytest.mark.parametrize(
    "words", ["Specific entropy s (kJ/(kg K))", "−30 °C", "Kühler η", "10, 11"]
)
@pytest.mark.parametrize("weight", ["normal", "bold"])
def test_text_is_as_wide_as_in_the_font(words, weight):
    font = FontProperties(family="DejaVu Sans", size=10, weight=weight)
    width = text_to_path.get_text_width_height_descent(words, font, False)[0]
    assert text_size(words, 10, weight == "bold")[0] == pytest.approx(width, rel=0.04, abs=1.5)


def test_a_scene_is_plain_data_with_its_backdrop():
    (scene,) = Diagram("T-s").scenes(plant())
    pickled = pickle.dumps(scene)
    assert "10 bar" in [guide.caption for guide in pickle.loads(pickled).backdrop]
    assert b"thermokit.properties" not in pickled
