"""What a live page's Python answers. Here it runs natively, which needs no browser."""

import json
import re

import pytest

from thermokit.course.chapters import Course, sections
from thermokit.course.running import problem_of
from thermokit.course.site.browser.address import read_query, write_query
from thermokit.course.site.browser.session import Session, answer
from thermokit.course.site.contents import Contents
from thermokit.course.site.plans import plan_of

PLAN = plan_of(sections()["rankine_05"], Contents(Course()))


def move(session, *change, is_dragging=False):
    return session.respond("explorer", {"id": "1", "changes": [change]}, is_dragging)


def test_a_page_runs_only_the_cells_that_it_needs():
    code = "\n".join(cell["code"] for cell in PLAN["cells"])
    assert re.findall(r"def (rankine_\w+)", code) == ["rankine_05"]
    assert not re.search(r"\b(say|report|working)\(", code)


def test_one_pages_names_do_not_reach_the_next():
    def opened(code):
        plan = PLAN | {"problem": "", "cells": [{"number": 1, "code": code, "widget": ""}]}
        asked = {"plan": plan, "pixels": 0, "query": [], "showsWorking": False}
        return json.loads(answer(json.dumps(asked)))

    assert "failure" not in opened("secret = 1")
    assert "'secret' is not defined" in opened("secret")["failure"]


def test_every_part_belongs_to_the_data_in_the_address():
    reply = json.loads(json.dumps(Session(PLAN).begin([("p_boiler", "120 bar"), ("utm_id", "1")])))
    expected = problem_of(sections()["rankine_05"])(p_boiler="120 bar")
    h_2 = f"{expected['h_2'].to('kJ/kg').magnitude:.1f}"
    assert (reply["troubles"], reply["query"]) == ([], [["p_boiler", "12 MPa"]])
    assert "12\u00a0MPa" in reply["parts"]["data"]
    assert all(h_2 in reply["parts"][name] for name in ("answers", "states", "working"))
    card = reply["views"]["explorer"]["cards"][0]
    assert card["value"] == f"{100 * expected['eta_plant']:.2f}\u00a0%"


def test_the_slow_parts_wait_for_the_end_of_a_drag():
    session = Session(PLAN)
    during = move(session, "given-p_boiler", 10, is_dragging=True)
    assert [name for name, html in during["parts"].items() if html] == ["answers"]
    assert "query" not in during
    after = session.following(is_dragging=False)
    assert all(after["parts"].values())
    assert after["parts"]["answers"] == during["parts"]["answers"]


def test_results_that_do_not_belong_to_the_controls_say_so():
    session = Session(PLAN)
    parts = move(session, "given-T_live", "20 °C")["parts"]
    assert all("the last data that gave one" in parts[name] for name in ("answers", "working"))
    assert "the last data" not in move(session, "reset", "")["parts"]["working"]


@pytest.mark.parametrize(
    ("query", "reason"),
    [
        ([("p_boilr", "120 bar")], "Did you mean p_boiler"),
        ([("p_boiler", "120")], "unit"),
        ([("p_boiler", "")], "p_boiler"),
        ([("p_boiler", "120 kg")], "p_boiler"),
        ([("p_boiler", "1e999 bar")], "p_boiler"),
        ([("p_boiler", "print(1)")], "p_boiler"),
        ([("p_boiler", "1" * 2000)], "too long"),
        ([("p_boiler", "90 bar"), ("p_boiler", "80 bar")], "more than once"),
        ([("T_live", "20 °C")], "data of this link are not used"),
    ],
)
def test_a_bad_address_gives_its_reason_and_the_published_results(query, reason):
    reply = Session(PLAN).begin(query)
    (trouble,) = reply["troubles"]
    assert reason in trouble
    assert reply["query"] == []
    assert not reply["views"]["explorer"]["alert"]


@pytest.mark.parametrize("id", ["boilers_05", "engines_05", "refrigeration_05"])
def test_every_kind_of_given_survives_the_address(id):
    givens = problem_of(sections()[id]).givens
    assert write_query(givens, {name: given.value for name, given in givens.items()}) == []
    for name, given in givens.items():
        if given.is_number:
            value = given.slider_value(0.37) if given.slider else given.value + 1
        elif isinstance(given.value, str):
            value = next(choice for choice in given.choices if choice != given.value)
        else:
            value = {"CH4": 0.875, "N2": 0.125}
        texts, troubles = read_query(givens, write_query(givens, {name: value}))
        assert troubles == []
        back = given.accept(name, texts.get(name, given.default()))
        assert (given.to_number(name, back) if given.is_number else back) == pytest.approx(value)
