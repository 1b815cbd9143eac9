"""Property tables and printable charts."""

import csv
import re

import numpy as np
import pytest
from PIL import Image

from thermokit import Q, ThermoError, state
from thermokit.pictures.diagrams.isolines import Family, Look, isoline
from thermokit.pictures.diagrams.mesh import rows, window
from thermokit.pictures.diagrams.planes import AXES, PLANES
from thermokit.pictures.diagrams.property_charts import chart_scenes, property_chart
from thermokit.properties.fluids.catalogue import REFRIGERANTS, find_fluid
from thermokit.properties.gases.air import ConstantCpAir, VariableCpAir
from thermokit.text.property_tables import MAX_ROWS, saturation_table, superheated_table


def test_a_table_names_its_reference_and_keeps_the_unit_given():
    table = saturation_table("R134a", T=["-40 °F", "32 °F"], reference="ASHRAE")
    assert table["T"].magnitude == pytest.approx([-40, 32])
    assert table["h_f"].magnitude[0] == pytest.approx(0, abs=1e-9)
    assert "ASHRAE: h = 0" in table._repr_html_()


def test_a_blends_table_has_both_points_and_the_glide():
    table = saturation_table("R407C", p="1 atm")
    row = [table[name].magnitude[0] for name in ("T_bubble", "T_dew", "glide")]
    assert row == pytest.approx([-43.6, -36.6, 7.0], abs=0.05)
    by_T = saturation_table("R455A", T=Q(0, "°C"))
    assert by_T["p_bubble"][0] > by_T["p_dew"][0]


def test_a_superheated_table_starts_at_the_dew_point_where_there_is_one():
    table = superheated_table("water", p=["10 bar", "250 bar"], T=Q([100, 400], "°C"))
    assert table["T"].magnitude == pytest.approx([179.88, 400, 100, 400], abs=0.005)


@pytest.mark.parametrize(
    ("make", "reason"),
    [
        (lambda: saturation_table("water"), "by T or by p"),
        (lambda: saturation_table("water", T="20 °C", p="1 bar"), "by T or by p"),
        (lambda: saturation_table("water", T=range(10, 50)), r"no unit.*Q\(range\(10, 50\)"),
        (lambda: saturation_table("water", T=[]), "no rows"),
        (lambda: saturation_table("water", T=range(10**30)), str(MAX_ROWS)),
        (lambda: saturation_table("water", T=["20 °C"] * (MAX_ROWS + 1)), str(MAX_ROWS)),
        (lambda: saturation_table("water", T="400 °C"), "critical point"),
        (lambda: saturation_table("water", T="4 bar"), "wrong kind"),
        (lambda: saturation_table(VariableCpAir(), T="20 °C"), "no saturation line"),
        (lambda: saturation_table("water", T="20 °C")["hg"], "h_g"),
        (lambda: superheated_table("water", p="1 bar"), "needs pressures and temperatures"),
        (lambda: superheated_table("water", p="1 bar", T=[]), "no rows"),
        (lambda: superheated_table("water", p=["1 bar"] * 50, T=["400 K"] * 50), str(MAX_ROWS)),
        (lambda: property_chart("water", "s-T"), "Choose p-h"),
        (lambda: property_chart("water", states=[1]), "does not label"),
        (lambda: property_chart("R32", states={1: state("R22", T="0 °C", x=0)}), "cannot go on"),
    ],
)
def test_refusals(make, reason):
    with pytest.raises(ThermoError, match=reason):
        make()


@pytest.mark.parametrize(("comma", "delimiter"), [(False, ","), (True, ";")])
def test_csv_is_as_a_spreadsheet_expects(tmp_path, comma, delimiter):
    table = saturation_table("ammonia", T=Q([-30, 0], "°C"))
    content = table.save(tmp_path / "table.csv", decimal_comma=comma).read_bytes()
    assert content.startswith(b"\xef\xbb\xbf")
    lines = content.decode("utf-8-sig").splitlines()
    cold, zero, *_ = csv.DictReader(lines, delimiter=delimiter)
    assert (cold["T (°C)"], zero["T (°C)"], zero["h_f (kJ/kg)"]) == ("-30", "0", "200")
    assert cold["h_f (kJ/kg)"].startswith("63," if comma else "63.")
    assert any("Reference: IIR" in line for line in lines)


def test_saving_overwrites_only_when_asked(tmp_path):
    table, file = saturation_table("water", T="20 °C"), tmp_path / "mine.csv"
    file.write_text("my work")
    with pytest.raises(ThermoError, match="exists already"):
        table.save(file)
    assert file.read_text() == "my work"
    assert "h_fg" in table.save(file, overwrite=True).read_text("utf-8")
    with pytest.raises(ThermoError, match="ends in .csv"):
        table.save(tmp_path / "mine.xlsx")
    with pytest.raises(ThermoError, match="folder exists"):
        table.save(tmp_path / "missing" / "mine.csv")


@pytest.mark.parametrize("fluid", REFRIGERANTS)
def test_every_refrigerant_has_a_full_chart(fluid):
    model = find_fluid(fluid)
    for phase in ("liquid", "wet", "vapour"):
        mesh = rows(model, window(model, has_dome=True), phase)
        assert len(mesh) > 20
        for row in mesh:
            assert (np.diff(row["h"]) > -1e-3).all(), "no false root"
            at_triple_point = np.ptp(row["h"]) < 1e-6
            assert at_triple_point or len(set(row["h"])) == len(row["h"]), "no gap"
    chart = property_chart(fluid)
    (axes,) = chart.axes
    labels = [text.get_text().strip() for text in axes.texts]
    for pattern, least in ((r".* °C", 25), ("s = ", 10), ("v = ", 8), ("x = ", 9)):
        assert sum(bool(re.match(pattern, label)) for label in labels) >= least, pattern
    assert all(len(line.get_xydata()) for line in axes.lines)
    assert axes.get_ylim()[0] < state(fluid, T="-40 °C", x=1).p.to("bar").magnitude
    assert axes.get_ylim()[1] > model.p_critical / 1e5
    assert "IIR" in chart.texts[0].get_text()
    chart.canvas.draw()


@pytest.mark.parametrize(
    ("fluid", "plane", "patch", "name", "level", "tolerance"),
    [
        ("R134a", "p-h", "vapour", "s", 1.8, 0.0005),
        ("R134a", "p-h", "vapour", "T", 110, 0.2),
        ("R134a", "p-h", "vapour", "v", 0.05, 0.0001),
        ("R455A", "p-h", "wet", "T", -20, 0.1),
        ("R455A", "p-h", "wet", "x", 0.3, 0.001),
        ("water", "h-s", "vapour", "T", 440, 1),
        ("water", "h-s", "vapour", "p", 5, 0.03),
    ],
)
def test_a_charts_line_passes_through_states_of_its_value(
    fluid, plane, patch, name, level, tolerance
):
    model, plane = find_fluid(fluid), PLANES[plane]
    view, look = window(model, has_dome=True), Look("#000000", "-", 1, "#000000")
    guide = isoline(model, view, plane, Family(name, patch, None), level, look)
    line = [(x, y) for x, y in zip(guide.x, guide.y, strict=True) if not np.isnan(x)]
    assert len(line) > 4
    for x, y in line[1 : -1 : len(line) // 8 + 1]:
        point = model.flash(**{plane.x: AXES[plane.x].si(x), plane.y: AXES[plane.y].si(y)})
        assert AXES[name].shown(getattr(point, name)) == pytest.approx(level, abs=tolerance)


def test_a_chart_saves_as_an_a4_page(tmp_path):
    chart = property_chart(VariableCpAir(), "T-s")
    assert re.search(
        rb"MediaBox \[ 0 0 841\.\d+ 595\.", chart.save(tmp_path / "a.pdf").read_bytes()
    )
    with Image.open(chart.save(tmp_path / "a.png")) as image:
        assert image.size == pytest.approx((3508, 2480), abs=1)
    with pytest.raises(ThermoError, match="exists already"):
        chart.save(tmp_path / "a.pdf")


@pytest.mark.parametrize(
    ("fluid", "plane", "two"),
    [
        ("water", "h-s", {"p": "1 bar", "T": "20 °C"}),
        ("water", "T-s", {"p": "100 Pa", "T": "1500 °C"}),
        ("R134a", "p-h", {"p": "300 bar", "T": "-95 °C"}),
        ("CO2", "p-v", {"p": "1 bar", "T": "600 °C"}),
        ("CO2", "p-h", {"p": "1 bar", "T": "20 °C"}),
        ("air", "T-s", {"p": "1 bar", "x": 0.5}),
        ("air", "p-v", {"p": "1 bar", "T": "20 °C"}),
    ],
)
def test_a_chart_widens_to_hold_a_state(fluid, plane, two):
    found = state(fluid, **two)
    (axes,) = property_chart(fluid, plane, states={"A": found}).axes
    (x,), (y,) = PLANES[plane].coordinates([found.point])
    (left, right), (bottom, top) = axes.get_xlim(), axes.get_ylim()
    assert left < x < right
    assert bottom < y < top


@pytest.mark.parametrize("air", [VariableCpAir(), ConstantCpAir(gamma=1.4)])
def test_the_p_v_chart_of_air_holds_an_engines_cycle(air):
    (scene,), _ = chart_scenes(air, "p-v", {}, dense=True)
    left, right, bottom, top = scene.limits
    for p, T in (("250 bar", "3500 K"), ("250 bar", "1000 K"), ("0.8 bar", "290 K")):
        (x,), (y,) = PLANES["p-v"].coordinates([state(air, p=p, T=T).point])
        assert left < x < right
        assert bottom < y < top
    isotherms = [guide.caption for guide in scene.backdrop if "°C" in guide.caption]
    assert float(isotherms[-1].split()[0]) >= 3000
