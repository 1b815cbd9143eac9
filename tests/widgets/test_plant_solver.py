"""The form for any plant, used as view.js uses it."""

import json
import re

import pytest
from widget_user import control, fold, send

from thermokit import PlantSolver, ThermoError
from thermokit.course.trees import tree_of
from thermokit.plants.drafts import gallery
from thermokit.resources import NOTEBOOKS


def verdict(view):
    (said,) = view["verdict"]
    return f"{said['lead']} {said['text']}".replace("\u00a0", " ")


def typed(**data):
    return [(f"datum-{name}", text) for name, text in data.items()]


def folds(view):
    return [each["name"] for each in view["folds"]]


def reopened(view):
    solver = PlantSolver()
    solver.open_at(view["address"]["entries"])
    return send(solver)


def test_it_counts_the_missing_data_and_fills_in_what_follows():
    solver = PlantSolver("rankine")
    assert verdict(send(solver, ("clear", ""))).startswith("6 data are missing")
    view = send(solver, *typed(p_1="4 MPa", T_1="400"))
    assert verdict(view).startswith("4 data are missing")
    hints = [control(view, f"datum-{name}")["placeholder"] for name in ("p_4", "h_1", "p_2")]
    assert hints == ["40.00", "3214.5", "?"]
    assert "answers" not in folds(view)
    view = send(solver, *typed(p_2="0,1", x_3="0", eta_T="85 %", eta_P="1"))
    assert "for each kg of stream 1" in verdict(view)
    assert "30.00" in fold(view, "answers")["html"]
    # These boxes are in kW and kg/s, and only the values for each kg are known.
    assert {control(view, f"datum-{n}")["placeholder"] for n in ("Q_B", "m_1")} == {"optional"}


@pytest.mark.parametrize(
    ("name", "text", "said"),
    [
        ("T_1", "hot", "Not accepted"),
        ("T_1", "<img src=x>", "Not accepted"),
        ("T_1", "9" * 500, "too long"),
        ("T_6", "150", "from which T_6 = 158.8 °C"),
        ("x_4", "1", "fed with vapour"),
    ],
)
def test_a_mistake_is_named_kept_and_can_be_corrected(name, text, said):
    solver = PlantSolver()
    view = send(solver, *typed(**{name: text}))
    assert said in verdict(view) and "answers" not in folds(view)
    assert "<img" not in view["verdict"][0].get("html", "")
    assert control(reopened(view), f"datum-{name}")["value"] == text
    view = send(solver, *typed(**{name: gallery()["open-heater"].data.get(name, "")}))
    assert verdict(view).startswith("No datum is missing")


def test_a_broken_layout_keeps_its_text_and_the_data():
    solver, layout = PlantSolver(), gallery()["open-heater"].layout
    view = send(solver, *typed(T_1="500"), ("layout", layout.replace("T -2-> O", "T -2->")))
    assert "Pipe 2 is loose" in verdict(view)
    again = PlantSolver()
    again.open_at(view["address"]["entries"])
    assert control(send(again), "layout")["value"].endswith("T -2->")
    view = send(again, ("layout", layout))
    assert verdict(view).startswith("No datum") and control(view, "datum-T_1")["value"] == "500"


def test_another_layout_and_back_loses_nothing():
    solver = PlantSolver()
    send(solver, *typed(T_1="500"), ("plant", "cascade"))
    assert control(send(solver, ("plant", "open-heater")), "datum-T_1")["value"] == "500"


@pytest.mark.parametrize("id", gallery())
def test_the_address_opens_the_same_plant(id):
    view = send(PlantSolver(id))
    again = reopened(view)
    assert again["address"] == view["address"]
    assert fold(again, "answers") == fold(view, "answers")


def test_checking_my_own_answers_hides_every_result():
    solver = PlantSolver()
    view = send(solver, ("mode", "check"))
    assert not any(result in json.dumps(view) for result in ("36.51", "0.3651", "59.36", "3448"))
    name = fold(view, "own")["inner"]["name"]

    def inner(*changes):
        request = json.dumps({"id": "inner", "changes": changes})
        return fold(send(solver, (name, request)), "own")["inner"]["view"]

    inner(("start", ""))
    view = inner(("answer-eta_cycle", "36,5 %"), ("answer-m_1", "70"), ("check", ""))
    marks = [control(view, f"answer-{n}")["mark"]["level"] for n in ("eta_cycle", "m_1")]
    assert marks == ["ok", "impossible"]


def test_an_answer_in_a_box_for_data_does_not_give_the_right_one_away():
    view = send(PlantSolver(), ("mode", "check"), *typed(eta_cycle="0.3"))
    assert "contradicts" in verdict(view) and "3651" not in json.dumps(view)


def test_a_button_chooses_between_several_solutions():
    solver = PlantSolver("gas-turbine")
    view = send(solver, *typed(r_K="", eta_cycle="0.33"))
    assert "several solutions" in verdict(view)
    for index in (0, 1):
        name, text = control(view, f"choice-{index}")["label"].split(": ")
        chosen = send(solver, (f"choice-{index}", ""))
        assert verdict(chosen).startswith("No datum is missing")
        assert control(chosen, "datum-p_2")["value"] == text
        send(solver, *typed(p_2=""))


@pytest.mark.parametrize(
    "fluid", ["air, cp=1.005, k=1.4", "Ideal air, γ = 1,4, cp = 1005 J/(kg K)"]
)
def test_constant_specific_heats_are_typed_as_a_book_has_them(fluid):
    view = send(PlantSolver("gas-turbine"), ("fluid", fluid))
    assert "cp = 1.005 kJ/(kg K) and γ = 1.4" in fold(view, "answers")["html"]
    assert fluid in fold(view, "editor")["title"]


def test_an_unknown_plant_is_refused():
    with pytest.raises(ThermoError, match="Did you mean reheat"):
        PlantSolver("rehaet")


@pytest.mark.parametrize(
    ("fluid", "table"), [("ideal air", "ideal"), ("ideal air with argon", "argon")]
)
def test_a_gas_turbine_links_to_the_table_that_has_its_readings(fluid, table):
    view = send(PlantSolver("regenerator"), ("fluid", fluid), *typed(T_1="20"))
    working = tree_of(fold(view, "solution")["html"])
    assert {link["data-at"].split()[0] for link in working.select("a[data-at]")} == {table}
    saved = json.loads((NOTEBOOKS / "07-tables-and-charts.ipynb").read_text("utf-8"))
    outputs = (output for cell in saved["cells"] for output in cell.get("outputs", []))
    shown = "".join("".join(o.get("data", {}).get("text/markdown", "")) for o in outputs)
    printed = shown.partition(f'data-table="{table}"')[2].partition("</details>")[0]
    (h_1,) = re.findall(r"h1\s=\s([\d.]+)\skJ/kg", working.get_text())[:1]
    assert re.search(rf"293\.15 ?\| ?{h_1} ?\|", printed)


def test_burnt_gas_is_drawn_hot_and_a_share_that_is_always_one_is_not_offered():
    view = send(PlantSolver("regenerator"))
    assert re.findall(r"\((\d), hot\)", view["alt"]) == ["4", "5", "6"]
    assert "y_1" not in dict(control(view, "add")["options"])
