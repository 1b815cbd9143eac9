"""Plants, their pictures and their form in Spanish: other words, and the same meaning."""

import re

import pytest
from widget_user import control, send

from thermokit import Diagram, PlantSolver, Sankey, Schematic, property_chart
from thermokit.language.current import speaking
from thermokit.painting.svg import svg_file
from thermokit.pictures.plots.sensitivity import _shared_words
from thermokit.plants.drafts import gallery
from thermokit.units.si import to_si


def lettering(svg):
    return re.findall(r"<(?:text|title)[^>]*>([^<]+)<", svg)


def reopened(view):
    solver = PlantSolver()
    solver.open_at(view["address"]["entries"])
    return send(solver)


def test_one_plant_has_the_same_results_and_the_words_of_each_language():
    draft = gallery()["open-heater"]
    plant = draft.plant()

    def solved():
        found = plant.solve(draft.data, T_0="20 °C", p_0="1 bar")
        alt = Sankey("Exergy", useful="net work").in_words(found)
        return {name: to_si(found[name]) for name in found}, repr(plant), alt

    english = solved()
    with speaking("es"):
        results, balances, alt = solved()
    assert results == english[0]
    assert "Caldera B" in balances
    assert "destruida en la turbina T" in alt
    assert solved() == english


def test_a_picture_has_commas_in_its_lettering_and_points_in_its_coordinates():
    draft = gallery()["refrigerator"]

    def drawn():
        scenes = Diagram("p-h").scenes(draft.plant().solve(draft.data))
        return svg_file(scenes) + svg_file(list(property_chart("R134a").scenes))

    assert "x = 0.2" in lettering(drawn())
    with speaking("es"):
        svg = drawn()
    assert "x = 0,2" in lettering(svg)
    assert not re.search(r"\d\.\d", " ".join(lettering(svg)))
    assert not re.search(r'="[^"]*\d,\d', svg)


def test_the_gallery_is_shown_translated_and_kept_in_english():
    english = send(PlantSolver("gas-turbine"))
    with speaking("es"):
        view = send(PlantSolver("gas-turbine"))
    assert {"Aire", "Compresor K"} <= {*lettering(view["picture"])}
    assert control(view, "datum-eta_K")["value"] == "0,85"
    assert view["address"] == english["address"]


@pytest.mark.parametrize(
    ("first", "typed", "second"), [("en", "1.250", "es"), ("es", "1,250", "en")]
)
def test_a_typed_value_keeps_its_meaning_in_another_language(first, typed, second):
    with speaking(first):
        view = send(PlantSolver("rankine"), ("datum-p_2", typed))
    with speaking(second):
        view = reopened(view)
    assert control(view, "datum-p_3")["placeholder"].replace(",", ".") == "1.250"


def test_a_typed_point_before_three_digits_is_refused_and_kept():
    with speaking("es"):
        view = send(PlantSolver("rankine"), ("datum-p_2", "1.250"))
        box = control(reopened(view), "datum-p_2")
    assert (box["refused"], box["value"]) == (True, "1.250")


def test_an_axis_title_does_not_end_in_a_preposition():
    with speaking("es"):
        assert _shared_words(["Rendimiento del ciclo", "Rendimiento del motor"]) == "Rendimiento"


@pytest.mark.parametrize(
    "description",
    [
        'B: boiler 0,0\nA: text -2,0 "Aire húmedo precalentado"\nA -> B.left',
        'T: turbine 0,0\nP: box 2,0 "Turbocompresor"\nT == P',
        'A: box 0,0 1.75x1.5 "Sobrecalentador"\nB: box 4,0 1.75x1.5 "Haz de convección"\nA -> B',
    ],
)
def test_a_long_label_gets_room(description):
    schematic = Schematic(description)
    assert schematic.faults() == []
    for spot in (spot for spot in schematic.scenes()[0].spots if spot.about.get("name")):
        assert spot.limits[1] - spot.limits[0] >= 1.75


def test_a_preposition_merges_with_the_article_of_a_part():
    with speaking("es"):
        steam, gas = (send(PlantSolver(name)) for name in ("rankine", "gas-turbine"))
    assert control(steam, "datum-eta_T")["label"] == "Rendimiento isentrópico de la turbina T"
    assert control(gas, "datum-eta_K")["label"] == "Rendimiento isentrópico del compresor K"
    with speaking("es"):
        view = send(PlantSolver("regenerator"))
    assert control(view, "datum-Q_R")["label"] == "Calor transferido en el regenerador R"
