import json
import re

import browser
import pytest
from calculator import page_text
from plant import plant
from playwright.sync_api import expect
from widget_user import control, said, send

from thermokit import practice
from thermokit.course.chapters import sections
from thermokit.course.running import problem_of
from thermokit.course.trees import tree_of
from thermokit.widgets import answer_boxes
from thermokit.widgets.desk import Desk
from thermokit.widgets.practice import Practice


def press(widget, *changes):
    changes = [(change, "") if isinstance(change, str) else change for change in changes]
    return widget.respond({"id": "1", "changes": changes})


def fold(view, name):
    return next(fold for fold in view["folds"] if fold["name"] == name)


def box(section, name):
    return next(control for control in section["controls"] if control["name"] == f"answer-{name}")


@pytest.fixture
def rankine():
    return problem_of(sections()["rankine_01b"])


@pytest.fixture
def widget(rankine):
    return Practice(practice(rankine, seed=3))


def test_is_one_button_and_solves_nothing_until_it_is_pressed():
    attempt = practice(plant)
    assert [control["kind"] for control in Practice(attempt).view()["controls"]] == ["button"]
    assert "marker" not in vars(attempt)


def test_an_unreadable_answer_costs_no_attempt_and_stays_text(widget, rankine):
    view = press(widget, "start", ("answer-eta_cycle", "<img src=x>"), "check")
    assert box(view, "eta_cycle")["value"] == "<img src=x>"
    assert "<img" not in view["intro"]
    assert "after 0 attempts" in view["messages"][0]["text"]
    right = rankine(**practice(rankine, seed=3).data)
    answers = [
        (f"answer-{name}", f"{100 * right[name]:.1f}") for name in ("eta_cycle", "eta_plant")
    ]
    view = press(widget, *answers, "check", "check")
    assert view["solved"]
    assert "after 1 attempt." in view["messages"][0]["text"]
    assert "mark" not in box(press(widget, ("answer-eta_cycle", "1")), "eta_cycle")


def test_hints_tell_the_idea_then_the_formula_then_the_numbers(widget):
    press(widget, "start", "original")
    h_2 = widget._desk.work["h_2"].value
    press(widget, ("steps", "on"), ("answer-h_2", str(h_2)), "check")
    for _ in range(60):
        view = press(widget, "hint")
    hints = [page_text(hint) for hint in re.findall("<li>(.*?)</li>", fold(view, "hints")["html"])]
    assert not [hint for hint in hints if hint.startswith("Find h_2")], "it is right already"
    first = next(index for index, hint in enumerate(hints) if hint.startswith("Find h_4 next"))
    assert hints[first + 1] == "h_4 = h_3 − η_turbine (h_3 − h_4s)"
    assert hints[first + 2].startswith("h_4 = 2792.0 − 0.8 × (2792.0 − 1851.1")
    assert hints[-1].startswith("There are no more hints")


def test_a_data_set_comes_back_by_its_number(widget):
    first = press(widget, "start")["intro"]
    assert press(widget, ("seed", "4"))["intro"] != first
    assert press(widget, ("seed", "3"))["intro"] == first
    refused = press(widget, ("seed", "x"))
    assert "not the number" in refused["controls"][-1]["mark"]["text"]
    assert (refused["controls"][-1]["value"], refused["reveal"]) == ("x", "seed")


def test_correcting_a_wrong_answer_leaves_the_other_marks(widget):
    press(widget, "start", ("answer-eta_cycle", "5"), ("answer-eta_plant", "6"))
    assert press(widget, "check")["reveal"] == "answer-eta_cycle"
    view = press(widget, ("answer-eta_cycle", "28"))
    assert not view["alert"]
    assert ["mark" in box(view, name) for name in ("eta_cycle", "eta_plant")] == [False, True]


def test_a_check_of_empty_boxes_says_so(widget):
    view = press(widget, "start", "check")
    assert (view["messages"][0]["lead"], view["reveal"]) == ("Nothing to check:", "messages")


def test_a_fault_in_a_view_or_a_check_loses_nothing(widget, monkeypatch):
    press(widget, "start")
    with monkeypatch.context() as patch:
        patch.setattr(answer_boxes, "summary", lambda desk: {}["h_2"])
        press(widget, ("answer-eta_cycle", "5"))
        view = press(widget, ("answer-eta_plant", "6"))
    assert "KeyError" in view["alert"][0]["text"]
    assert [box(view, name)["value"] for name in ("eta_cycle", "eta_plant")] == ["5", "6"]
    monkeypatch.setattr(Desk, "check", lambda desk: 1 / 0)
    view = press(widget, "check", ("answer-eta_plant", "7"))
    assert (box(view, "eta_plant")["value"], view["reveal"]) == ("7", "alert")


def test_a_hint_is_for_the_answer_asked_and_a_known_step_is_skipped():
    widget = Practice(practice(problem_of(sections()["rankine_05"]), seed=754))

    def latest(*changes):
        view = press(widget, *changes)
        assert (view["after"]["hints"], view["reveal"]) == ("answer-m_bleed_open", "hints")
        return page_text(fold(view, "hints")["html"].rpartition("<li>")[2])

    assert latest("start", "hint-m_bleed_open").startswith("Find ṁ_bleed,open")
    assert latest("more").startswith("ṁ_bleed,open = ṁ_steam")
    steps = [latest("skip") for _ in range(12)]
    assert steps[-1].startswith("There are no more hints")
    assert len(set(steps)) > 5
    assert not [hint for hint in steps if "h_2" in hint], "the bleed does not need it"


def test_asking_for_readings_costs_no_attempt():
    solve, name = problem_of(sections()["refrigeration_07"]), "effectiveness_subcooler"
    widget = Practice(practice(solve, data={}))
    view = press(widget, "start", (f"answer-{name}", f"{108 * solve()[name]:.2f}"), "check")
    assert "after 0 attempts" in view["messages"][0]["text"]
    assert view["after"]["readings"] == f"answer-{name}"
    assert box(fold(view, "readings"), "v_3")["value"] == ""


KEPT = {
    "version": 1,
    "current": "754-0",
    "papers": {
        "754-0": {
            "data": {
                "p_boiler": {"value": 5, "unit": "MPa"},
                "fluid": {"value": "water", "unit": ""},
            },
            "seed": 754,
            "typed": {"eta_cycle": "3", "of_another_release": "1"},
            "checked": {"eta_cycle": "3", "of_another_release": "1"},
            "tries": 2,
            "solved": False,
            "hints": {"eta_cycle": 1},
            "skipped": {},
            "hint_for": "eta_cycle",
            "hint_step": "eta_cycle",
        },
        "9-0": {"data": {"removed": {"value": 1, "unit": ""}}, "seed": 9, "typed": [1]},
        "damaged": {"data": {"m": 3}},
    },
}


def test_a_kept_record_of_version_1_opens_at_its_own_data():
    widget = Practice(practice(plant))
    view = press(widget, ("restore", json.dumps(KEPT)))
    assert view["controls"][0]["label"] == "Continue with data set 754"
    view = press(widget, "continue", ("seed", "754"))
    assert "Data set 754" in view["intro"] and "50\u00a0bar" in view["intro"]
    assert box(view, "eta_cycle")["mark"]["lead"] == "✗"
    assert "after 2 attempts" in view["messages"][0]["text"]
    assert "Find" in fold(view, "hints")["html"]
    assert view["keep"]["record"]["papers"] == {"754-0": KEPT["papers"]["754-0"]}
    view = press(widget, ("paper", "9-0"))
    assert "Data set 9 is kept, but cannot be opened" in view["alert"][0]["text"]
    assert box(view, "eta_cycle")["value"] == "3"


def test_a_problem_of_ones_own_has_no_published_data():
    labels = [control["label"] for control in press(Practice(practice(plant)), "start")["controls"]]
    assert "Use the starting data" in labels


@pytest.mark.browser
def test_one_whole_attempt_from_the_keyboard(rankine):
    cells = [
        c.source
        for c in sections()["rankine_01b"].chapter.needed_by(
            sections()["rankine_01b"].part("solution")
        )
        if c.is_code
    ]
    code = [
        'from thermokit import practice\npractice("rankine_01b", seed=3)',
        "\n".join(cells) + "\nprint(6 * 7, 'defined')",
    ]
    right = rankine(**practice(rankine, seed=3).data)
    with browser.lab("mine.ipynb", {"width": 1280, "height": 2000}, code=code) as page:
        browser.run_all(page)
        expect(page.get_by_text("42 defined")).to_be_attached()
        widget = page.locator(".thermokit-practice")
        widget.get_by_role("button").press("Enter")
        cycle, whole = (widget.locator(f".thermokit-answer-eta_{n}") for n in ("cycle", "plant"))
        expect(cycle.locator("input")).to_be_focused()
        page.keyboard.type(f"{120 * right['eta_cycle']:.1f}".replace(".", ","))
        page.keyboard.press("Tab")
        page.keyboard.type(f"{120 * right['eta_plant']:.1f} %")
        page.keyboard.press("Enter")
        expect(cycle).to_contain_text("✗ Not right")
        expect(whole).to_contain_text("Not right")
        widget.get_by_role("button", name="Give me a hint").press("Enter")
        expect(widget.locator(".thermokit-hints li")).to_have_count(1)
        widget.get_by_text("Check the steps on the way", exact=True).press("Enter")
        browser.enter(widget.locator(".thermokit-answer-h_4"), f"{right['h_4s'].magnitude:.0f}")
        expect(widget.locator(".thermokit-answer-h_4")).to_contain_text("isentropic value h4s")
        for box, name in ((cycle, "eta_cycle"), (whole, "eta_plant")):
            browser.enter(box, f"{right[name]:.4f}")
        expect(widget).to_contain_text("Solved: 2 of 2")
        page.evaluate(f"{browser.SESSION}.restartKernel()")
        expect(widget).to_contain_text(re.compile("restarted.*Data set 3", re.DOTALL))
        browser.wait_for_kernel(page)
        browser.run_all(page)
        expect(widget.get_by_role("button", name="Continue with data set 3")).to_be_visible()
        expect(page.get_by_text("42 defined")).to_be_attached()
        widget.get_by_role("button", name="Continue with data set 3").click()
        expect(widget).to_contain_text("Solved: 2 of 2")


def test_a_fraction_beside_a_per_cent_sign_is_right_and_the_mark_says_how_it_was_read():
    attempt = practice(problem_of(sections()["rankine_01b"]), data={})
    share = attempt.marker.work["eta_cycle"].number
    assert attempt.check(eta_cycle=f"{100 * share:.1f}")["eta_cycle"].text == "Right."
    mark = attempt.check(eta_cycle=f"{share:.3f}")["eta_cycle"]
    assert mark == ("right", f"Right. It was read as a fraction: {100 * share:.1f} %.")


def test_a_factor_of_100_is_explained_by_what_the_answer_is():
    attempt = practice(problem_of(sections()["rankine_01b"]), data={})
    work = attempt.marker.work
    causes = attempt.check(x_4=100 * work["x_4"].value).causes
    assert causes["x_4"].endswith("Check per cent against fractions.")
    causes = attempt.check(p_1=100 * work["p_1"].value).causes
    assert causes["p_1"].endswith("Check bar against kPa.")


def test_another_right_answer_to_a_solved_problem_is_no_further_attempt():
    attempt = practice(problem_of(sections()["rankine_01b"]), data={})
    widget, work = Practice(attempt), attempt.marker.work
    send(widget, ("start", ""))
    for digits in (2, 3):
        answers = [(f"answer-{n}", f"{100 * work[n].number:.{digits}f}") for n in attempt.asked]
        assert "after 1 attempt" in said(view := send(widget, *answers, ("check", "")))
        assert view["solved"]


def test_a_hint_gives_the_constants_of_its_formula():
    widget = Practice(practice(problem_of(sections()["boilers_02"]), data={}))
    view = send(widget, ("start", ""), ("hint-loss_radiation", ""), ("more", ""))
    hint = tree_of(fold(view, "hints")["html"]).get_text().replace("\u00a0", " ")
    assert "= 100 t/h = 27.78 kg/s (Steam flow in the empirical rule)" in hint


def test_the_last_hint_stays_in_sight_when_there_are_no_more():
    widget = Practice(practice(problem_of(sections()["boilers_02"]), data={}))
    view = send(widget, ("start", ""), *[("hint-loss_radiation", "")] * 9)
    last, no_more = tree_of(fold(view, "hints")["html"]).select("[aria-live] > li")
    assert "27.78" in last.get_text() and "no more hints" in no_more.get_text()


def test_a_result_that_was_given_its_own_number_is_not_named_as_the_cause():
    attempt = practice(problem_of(sections()["combustion_06"]), data={})
    other = attempt.marker.work["eta_combustion"].value
    assert "eta_combustion" in attempt.check(eta_thermal=1.001 * other).causes["eta_thermal"]
    marks = attempt.check(eta_thermal=1.001 * other, eta_combustion=other)
    assert marks["eta_thermal"].verdict == "wrong" and not marks.causes


def test_a_mark_writes_a_heating_value_as_the_working_does():
    widget = Practice(attempt := practice(problem_of(sections()["boilers_05"]), data={}))
    typed = f"{attempt.marker.work['lhv'].value.to('kJ/Nm³').magnitude:.0f} kJ/Nm³"
    send(widget, ("start", ""))
    view = send(widget, ("steps", "on"), ("answer-q_input", typed), ("check-steps", ""))
    assert "LHV" in control(view, "answer-q_input")["mark"]["html"]


@pytest.mark.parametrize("id", ["boilers_05", "combustion_06", "engines_03"])
def test_no_step_has_a_label_that_repeats_itself(id):
    widget = Practice(practice(problem_of(sections()[id]), data={}))
    send(widget, ("start", ""))
    for box in fold(send(widget, ("steps", "on")), "steps")["controls"]:
        words = box["label"].lower().split("; ")
        assert len(set(words)) == len(words)
