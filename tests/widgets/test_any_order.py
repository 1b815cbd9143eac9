"""Random actions, each in its own request: a view always comes back, and holds what was typed."""

import json

import pytest
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    rule,
    run_state_machine_as_test,
)
from plant import plant
from widget_user import control, said, send

from thermokit import explore, practice
from thermokit.course.chapters import sections
from thermokit.course.running import problem_of
from thermokit.units.si import in_unit_from_si
from thermokit.widgets.practice import Practice

ODD = st.sampled_from(["", " ", "x", "0", "-1", "1e308", "3 kW", "<b>4", "1 m^0", "yes", "80 bar"])
PICK = st.integers(0, 1000)


def controls(view, *kinds):
    return [
        c for part in (view, *view["folds"]) for c in part.get("controls", ()) if c["kind"] in kinds
    ]


def one_of(things, pick):
    return things[pick % len(things)]


class User(RuleBasedStateMachine):
    def act(self, *change):
        self.view = send(self.widget, change)

    @rule(pick=PICK)
    def toggle_a_fold(self, pick):
        fold = one_of(self.view["folds"], pick)
        self.act(fold["name"], "" if fold["open"] else "on")

    @invariant()
    def nothing_has_failed(self):
        for part in (self.view, *self.view["folds"]):
            assert not any(word in said(part) for word in ("Not done", "Cannot be shown", "Error"))


class Student(User):
    def __init__(self, problem):
        super().__init__()
        self.problem, self.typed, self.record = problem, {}, {"papers": {}}

    def act(self, *change):
        super().act(*change)
        kept = self.view["keep"]["record"]
        self.record = kept | {"papers": self.record["papers"] | kept["papers"]}

    @property
    def paper(self):
        return self.typed.setdefault(self.record["current"], {})

    @initialize()
    def start(self):
        self.widget = Practice(practice(self.problem, seed=1))
        self.act("start", "")

    @rule(pick=PICK, odd=ODD, factor=st.sampled_from([None, 1, 1, 1.004, 1.07, 0.8, 2]))
    def type_an_answer(self, pick, odd, factor):
        boxes = [c for c in controls(self.view, "box", "menu") if c["name"].startswith("answer-")]
        box = one_of(boxes, pick)
        name, marker = box["name"].removeprefix("answer-"), self.widget._desk.attempt.marker
        number = in_unit_from_si(marker.work[name].number, marker.unit(name))
        self.paper[box["name"]] = odd if factor is None else f"{factor * number:.5g}"
        self.act(box["name"], self.paper[box["name"]])

    @rule()
    def check(self):
        self.act("check", "")

    @rule(pick=PICK)
    def press_a_button(self, pick):
        # "Other data" would draw a seed that is not repeatable.
        names = [c["name"] for c in controls(self.view, "button") if c["name"] != "fresh"]
        hints = [c["hint"] for c in controls(self.view, "box", "menu") if "hint" in c]
        self.act(one_of([*names * 3, *hints], pick), "")

    @rule(seed=st.sampled_from(["1", " 1", "2", "x", ""]))
    def enter_a_data_set(self, seed):
        self.act("seed", seed)

    @rule(pick=PICK)
    def go_back_to_a_data_set(self, pick):
        self.act("paper", one_of(control(self.view, "paper")["options"], pick)[0])

    @rule()
    def reload(self):
        before = [c for c in self.view["controls"] if c["name"] != "seed"]
        self.widget = Practice(practice(self.problem, seed=2), resumes=True)
        self.act("restore", json.dumps(self.record))
        assert [c for c in self.view["controls"] if c["name"] != "seed"] == before

    @invariant()
    def boxes_hold_what_was_typed(self):
        for box in controls(self.view, "box", "menu"):
            if box["name"].startswith("answer-"):
                assert box["value"] == self.paper.get(box["name"], "")


class Explorer(User):
    def __init__(self, problem):
        super().__init__()
        self.problem, self.widget = problem, explore(problem)
        self.view = self.widget.view()

    @rule(pick=PICK, typed=ODD | st.floats(0.5, 1.5))
    def type_a_given(self, pick, typed):
        box = one_of(controls(self.view, "box"), pick)
        given = self.problem.givens[box["name"].removeprefix("given-")]
        is_number = isinstance(typed, float) and given.is_number
        text = given.as_text(float(f"{typed * given.value:.2g}")) if is_number else str(typed)
        self.act(box["name"], text)
        shown = control(self.view, box["name"])
        if is_number or shown.get("refused"):
            assert shown["value"] == text
        assert bool(self.view["alert"]) or not shown.get("refused")

    @rule(pick=PICK, position=st.integers(0, 100))
    def drag(self, pick, position):
        slider = one_of([c for c in controls(self.view, "box") if "slider" in c], pick)
        position = min(position, slider["slider"]["last"])
        self.act(slider["name"], position)
        assert control(self.view, slider["name"])["slider"]["position"] == position

    @rule(pick=PICK, choice=PICK)
    def choose_or_press(self, pick, choice):
        chosen = one_of(
            [c for c in controls(self.view, "menu", "button") if c["name"] != "rank"], pick
        )
        self.act(chosen["name"], one_of(chosen.get("options", [[""]]), choice)[0])


def drive(user, problem, examples):
    options = settings(
        derandomize=True, deadline=None, max_examples=examples, stateful_step_count=25
    )
    run_state_machine_as_test(lambda: user(problem), settings=options)


@pytest.mark.parametrize("user", [Student, Explorer])
@pytest.mark.parametrize("id", ["plant", "rankine_05", "engines_07"])
def test_some_problems(user, id):
    drive(user, plant if id == "plant" else problem_of(sections()[id]), 8)


@pytest.mark.exhaustive
@pytest.mark.parametrize("id", sections())
def test_the_practice_of_every_problem(id):
    drive(Student, problem_of(sections()[id]), 3)
