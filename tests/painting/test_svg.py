import re
import subprocess
import sys
from math import nan
from xml.etree import ElementTree

import browser
import pytest
from plant import plant

from thermokit import Diagram
from thermokit.painting.figures import still_figure
from thermokit.painting.svg import LivePicture
from thermokit.pictures.scene import Area, Line, Mark, Note, Scene


def texts(svg, tag="text"):
    return ["".join(e.itertext()) for e in ElementTree.fromstring(svg).findall(f".//{{*}}{tag}")]


def ramp(top):
    return [Scene("x", "y", [Line([0, 1], [0, top])], [Mark(1, top, "A")])]


@pytest.mark.parametrize("plane", ["T-s", "h-s", "p-h", "p-v"])
def test_both_painters_write_the_same_words(plane):
    scenes = Diagram(plane).scenes(plant())
    (axes,) = still_figure(scenes, "").axes
    theirs = [
        text.get_text() for text in (*axes.texts, *axes.get_xticklabels(), *axes.get_yticklabels())
    ]
    theirs += [axes.get_xlabel(), axes.get_ylabel(), axes.get_title("left")]
    assert sorted(texts(LivePicture().paint(scenes))) == sorted(theirs)


def test_a_state_has_its_properties_as_a_tooltip():
    solution = plant()
    tooltips = texts(LivePicture().paint(Diagram("T-s").scenes(solution)), "title")
    wet = solution.states["4"].point
    tip = next(tip for tip in tooltips if tip.startswith("State 4: wet vapour"))
    assert re.findall(r"(\w) = ", tip) == list("pTvhsx")
    assert f"h = {wet.h / 1e3:.1f} kJ/kg" in tip
    assert f"x = {wet.x:.3f}" in tip


def test_axes_hold_still_until_the_contents_leave_them():
    picture = LivePicture(ramp(10))

    def numbers(top):
        return [words for words in texts(picture.paint(ramp(top))) if words[0].isdigit()]

    first = numbers(10)
    assert numbers(3) == numbers(10.5) == first
    grown = numbers(30)
    assert "30" in grown
    assert numbers(10) == grown
    picture.shrink()
    assert numbers(10) == first


def test_the_ghost_shows_only_after_a_move_and_on_its_own_axes():
    picture, other = LivePicture(ramp(10)), ramp(10)
    other[0].key = "another fluid"
    assert "published data" not in texts(picture.paint(ramp(10), moved=False))
    assert "published data" in texts(picture.paint(ramp(9), moved=True))
    assert "published data" not in texts(picture.paint(other, moved=True))


def test_a_users_words_stay_text():
    words = '<b> & "$x$"'
    scene = Scene(words, words, [Line([0, 1], [0, 1], label=words)], title=words)
    scene.marks.append(Mark(0.5, 0.5, words, tooltip=words + "\0"))
    svg = LivePicture().paint([scene], alt=words)
    assert texts(svg).count(words) == 5
    assert texts(svg, "title") == [words] == [ElementTree.fromstring(svg).get("aria-label")]
    assert " id=" not in svg


@pytest.mark.parametrize("log", [False, True])
@pytest.mark.parametrize(
    "y", [[], [5.0], [5.0, 5.0], [0.0, 0.0], [nan, nan], [-1.0, nan, 2.0, 3.0]]
)
def test_empty_flat_and_missing_values_are_painted(y, log):
    x = list(range(len(y)))
    marks = [Mark(a, b, "A") for a, b in zip(x, y, strict=True)]
    scene = Scene(
        "x", "y", [Line(x, y, arrow=True)], marks, [Area(x, y)], [Note(0, nan, "B")], log_y=log
    )
    svg = LivePicture().paint([scene])
    assert "nan" not in svg
    assert {"x", "y"} <= set(texts(svg))
    assert still_figure([scene], "").png().startswith(b"\x89PNG")


def test_it_paints_without_numpy_scipy_and_matplotlib():
    code = (
        "import sys; sys.modules.update(numpy=None, scipy=None, matplotlib=None, PIL=None)\n"
        "from thermokit import state\n"
        "from thermokit.painting.svg import LivePicture\n"
        "from thermokit.pictures.diagrams.property_charts import chart_scenes\n"
        "steam = state('water', p='10 bar', T='523 K')\n"
        "print(ascii(LivePicture().paint(chart_scenes(steam.fluid, 'h-s', {1: steam})[0])))"
    )
    run = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, timeout=120)
    assert "State 1: superheated vapour" in run.stdout, run.stderr


@pytest.mark.browser
def test_text_contrasts_with_the_paper_on_light_and_dark_pages():
    svg = LivePicture().paint(Diagram("p-h").scenes(plant()))
    themes = (
        "",
        "color-scheme:dark",
        "background:#111;color:#eee",
        "--jp-layout-color0:#111;--jp-content-font-color1:#fff",
    )
    with browser.page() as page:
        page.set_content("".join(f'<div style="{theme}">{svg}</div>' for theme in themes))
        pictures = page.evaluate("""() => [...document.querySelectorAll("svg")].map(svg => [
            getComputedStyle(svg).backgroundColor,
            ...[...svg.querySelectorAll("text")].map(text => getComputedStyle(text).fill)])""")

    def luminance(css):
        full = 255 if css.startswith("rgb") else 1
        red, green, blue = ((float(n) / full) ** 2.2 for n in re.findall(r"[\d.]+", css)[:3])
        return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05

    assert [luminance(paper) > 0.5 for paper, *_ in pictures] == [True, False, True, False]
    for paper, *inks in pictures:
        for ink in inks:
            darker, lighter = sorted([luminance(paper), luminance(ink)])
            assert lighter / darker >= 4.5, (paper, ink)
