"""The look-up widgets, without a browser."""

import pytest
from widget_user import control, said, send

from thermokit import RefrigerantCharts, StateFinder, UnitConverter, state
from thermokit.widgets.unit_converter import equivalents


def test_the_state_finder_follows_its_inputs_and_recovers():
    finder = StateFinder("water", p="10 bar", T="250 °C")
    first_picture = finder.view()["picture"]
    assert "saturation line" in said(send(finder, ("second", "179.88 °C")))
    assert finder.state.phase == "superheated vapour"
    view = send(finder, ("second-name", "x"))
    assert finder.state.phase == "saturated vapour"
    assert "Not accepted" not in said(view)
    assert control(view, "second")["value"] == "1"
    assert "2777.1" in view["html"]
    assert view["picture"] != first_picture
    assert "decimal point" in said(send(finder, ("first", "15.500 kPa")))
    send(finder, ("fluid", "R455A"))
    assert finder.state == state("R455A", p="15.5 kPa", x=1)
    assert "log p-v" in send(finder, ("plane", "p-v"))["alt"]
    assert "two different properties" in said(send(finder, ("first-name", "x")))


def test_the_chart_menu_saves_beside_an_earlier_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    menu = RefrigerantCharts()
    assert "R134a" in menu.chart.alt
    assert "R1234ze(E)" in send(menu, ("fluid", "R1234ze(E)"))["picture"]
    assert "R1234ze(E)" in menu.chart.alt
    (tmp_path / "R1234zeE-p-h.pdf").write_text("my notes")
    view = send(menu, ("pdf", ""))
    assert (tmp_path / "R1234zeE-p-h.pdf").read_text() == "my notes"
    assert (tmp_path / "R1234zeE-p-h-2.pdf").read_bytes().startswith(b"%PDF")
    assert "R1234zeE-p-h-2.pdf" in said(view)


@pytest.mark.parametrize(
    ("typed", "difference", "unit", "expected"),
    [
        ("1 atm", False, "mmHg", 760),
        ("1 atm", False, "barg", 0),
        ("2 bar", True, "barg", 2),
        ("100 °C", False, "°F", 212),
        ("100 °C", True, "°F", 180),
        ("1 TR", False, "Btu/h", 12_000),
        ("1 kcal/kgK", False, "Btu/(lb °R)", 1),
        ("22,4140 Nm3", False, "kmol", 1),
    ],
)
def test_conversions(typed, difference, unit, expected):
    numbers = equivalents(typed, difference=difference)[1]
    assert numbers[unit] == pytest.approx(expected, rel=1e-6, abs=1e-9)


def test_the_converter_shows_its_errors_in_place():
    converter = UnitConverter("40 bar")
    assert "wrong kind" in said(send(converter, ("unit", "kW")))
    view = send(converter, ("value", "1 CV"))
    assert "Not accepted" not in said(view)
    assert "0.735499" in view["html"]
    view = send(converter, ("value", "<b>hot</b>"))
    assert "<b>hot" in said(view)
    assert "hot" not in view["html"]
    view = send(converter, ("unit", ""), ("value", "5 °C"), ("difference", "on"))
    assert "Temperature difference" in view["html"]
