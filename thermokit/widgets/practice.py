"""Practice on the page: one button, and then data, boxes for the answers, marks and hints."""

import json
from collections.abc import Sequence
from functools import partial

from thermokit.errors import ThermoError, quoted
from thermokit.language.sentences import tr, tr_n
from thermokit.marking.attempts import Attempt
from thermokit.problems.problem import data_of
from thermokit.text.rich import rich, tr_rich
from thermokit.text.step_lines import TABLES_NOTEBOOK
from thermokit.text.tables import givens_table
from thermokit.widgets import answer_boxes
from thermokit.widgets.answer_boxes import BOX, HINT
from thermokit.widgets.desk import Desk
from thermokit.widgets.live import Fold, Live
from thermokit.widgets.papers import Paper, papers_in, record_of
from thermokit.widgets.view import Change, Control, Request, View, button, menu, message


class Practice(Live):
    """Each set of data has its own paper, and none is ever thrown away.

    tables   the address of the tables, to which hints and the working link
    resumes  whether a paper that the browser has kept opens at once, or waits for a button
    """

    def __init__(
        self, attempt: Attempt, tables: str = TABLES_NOTEBOOK, resumes: bool = False
    ) -> None:
        super().__init__()
        self._attempt, self._tables, self._resumes = attempt, tables, resumes
        self._papers: dict[str, Paper] = {}
        self._key = ""
        self._desk: Desk | None = None
        self._refused_seed: tuple[str, str] | None = None
        """The text in the box of the data set, and why it is no number of one."""
        self._is_check_empty = False
        self._reveal = ""

    def _show_still(self) -> None:
        from IPython.display import display

        words = tr_rich(
            "{practice} solve this problem with fresh data, and have your answers marked.",
            practice=tr_rich("Practice:").tagged("b"),
        )
        display({"text/html": words.html, "text/plain": words.plain}, raw=True)

    def respond(self, request: Request) -> View:
        self._reveal = ""
        return super().respond(request)

    def _apply(self, changes: Sequence[Change]) -> None:
        failures = []
        for name, value in changes:
            try:
                self._change(name, str(value))
            except (Exception, KeyboardInterrupt) as error:  # the later changes hold typed text
                failures.append(error)
        self._arrange_folds()
        if failures:
            self._reveal = "alert"
            raise failures[0]

    def _change(self, name: str, value: str) -> None:
        desk = self._desk
        if name == "restore":
            self._restore(value)
        elif name in ("continue", "paper"):
            self._open(value or self._key)
        elif name == "seed":
            self._choose_seed(value)
        elif name == "start" and desk is None:
            self._begin(self._attempt)
        elif name in ("fresh", "original"):
            self._begin(self._attempt.another(data={} if name == "original" else None))
        elif desk and name.startswith(BOX):
            desk.paper.typed[name.removeprefix(BOX)] = value
            desk.last_typed, self._is_check_empty = name.removeprefix(BOX), False
        elif desk and name in ("check", "check-steps", "check-readings"):
            self._check(desk, name, entered_in=value)
        elif desk and (name in ("hint", "more", "skip") or name.startswith(HINT)):
            self._hint(desk, name)

    def _restore(self, kept: str) -> None:
        record = json.loads(kept)
        self._papers = papers_in(record) | self._papers
        if self._desk is None and self._papers:
            current = str(record.get("current"))
            self._key = current if current in self._papers else list(self._papers)[-1]
            if self._resumes:
                self._open(self._key)
                self._reveal = ""

    def _choose_seed(self, typed: str) -> None:
        number = typed.strip()
        if not (number.isdecimal() and len(number) < 12):
            reason = tr("{typed} is not the number of a data set. Try 42.", typed=quoted(typed))
            self._refused_seed, self._reveal = (typed, reason), "seed"
        elif self._desk and self._desk.paper.seed == int(number):
            self._refused_seed = None
        else:
            self._begin(self._attempt.another(int(number)))

    def _begin(self, attempt: Attempt) -> None:
        blank = Paper.blank(attempt)
        self._papers.setdefault(blank.key, blank)
        self._open(blank.key, attempt)

    def _open(self, key: str, attempt: Attempt | None = None) -> None:
        paper = self._papers[key]
        if self._desk is None or self._desk.paper is not paper:
            try:
                desk = Desk(
                    paper, attempt or self._attempt.another(data=paper.arguments), self._tables
                )
            except ThermoError as error:
                kept = tr("{title} is kept, but cannot be opened.", title=self._title(paper))
                raise ThermoError(f"{kept} {error}") from error
            self._desk, self._key, self.folds = desk, key, {}
            self._arrange_folds()
        self._refused_seed, self._is_check_empty, self._reveal = None, False, "intro"

    def _arrange_folds(self) -> None:
        if not (desk := self._desk):
            return
        new = {
            "readings": Fold(
                tr("The readings that it rests on"), partial(answer_boxes.readings, desk), True
            ),
            "hints": Fold(
                tr("Hints"), partial(answer_boxes.hints, desk), bool(desk.paper.hint_for)
            ),
            "steps": Fold(
                tr("Check the steps on the way"),
                partial(answer_boxes.steps, desk),
                any(typed and name not in desk.asked for name, typed in desk.paper.typed.items()),
            ),
            "whole": Fold(
                tr("The whole working for these data"), lambda: {"html": desk.whole_working}
            ),
        }
        names = [name for name in new if name != "readings" or desk.readings]
        self.folds = {name: self.folds.get(name, new[name]) for name in names}

    def _check(self, desk: Desk, pressed: str, entered_in: str) -> None:
        desk.check()
        self._is_check_empty = not desk.marks
        faulty = [name for name in desk.marks if not desk.is_right(name)]
        first = desk.marks.first_wrong or next(iter(faulty), "")
        if entered_in.removeprefix(BOX) in desk.marks and not desk.is_solved:
            self._reveal = entered_in
        elif first:
            self._reveal = BOX + first
            self.folds["steps"].open |= first not in (*desk.asked, *desk.readings)
        else:
            self._reveal = (
                "steps-messages" if pressed == "check-steps" and desk.marks else "messages"
            )

    def _hint(self, desk: Desk, pressed: str) -> None:
        if pressed == "skip":
            desk.skip_step()
        else:
            own = {"hint": "", "more": desk.paper.hint_for}
            desk.add_hint(own.get(pressed, pressed.removeprefix(HINT)))
        self.folds["hints"].open, self._reveal = True, "hints"

    def _title(self, paper: Paper) -> str:
        if paper.seed is not None:
            return tr("Data set {number}", number=paper.seed)
        givens = self._attempt.problem.givens
        own = {n: float(f"{g.value:.12g}") if g.is_number else g.value for n, g in givens.items()}
        if own != {name: datum["value"] for name, datum in paper.data.items()}:
            return tr("Your own data")
        return tr("The published data" if self._is_published else "The starting data")

    @property
    def _is_published(self) -> bool:
        return self._attempt.problem.question.has_published_data

    def _content(self) -> View:
        name, desk = self._attempt.name, self._desk
        view = View(
            classes=["thermokit-practice", f"thermokit-practice-{name}"], keep={"name": name}
        )
        view["reveal"] = self._reveal
        if desk is None:
            is_fresh = self._attempt.is_fresh
            start = tr("Practise with fresh data" if is_fresh else "Practise with these data")
            view["controls"] = [button("start", start)]
            if kept := self._papers.get(self._key):
                label = tr(
                    "Continue with your work"
                    if kept.seed is None
                    else "Continue with data set {number}",
                    number=kept.seed,
                )
                view["controls"].insert(0, button("continue", label))
            return view
        givens = desk.work.problem.givens
        advice = tr_rich(
            "Type each answer, in the unit shown or with a unit of your own. If you change the "
            "data, your work stays under {menu} below.",
            menu=tr_rich("Your data sets").tagged("i"),
        )
        intro = (rich(f"{self._title(desk.paper)}.").tagged("b") + " " + advice).tagged("p").html
        view["keep"]["record"] = record_of(self._key, desk.paper)
        view["intro"] = intro + givens_table(desk.work.givens, data_of(givens, desk.work.solution))
        view["controls"] = [
            *answer_boxes.answers(desk),
            button("check", tr("Check my answers")),
            button("hint", tr("Give me a hint")),
            *self._choices_of_data(desk),
        ]
        view["messages"] = answer_boxes.summary(desk)
        if self._is_check_empty:
            view["messages"] = [
                message("note", tr("Type at least one answer first."), tr("Nothing to check:"))
            ]
        view["after"] = {"messages": "hint", **answer_boxes.places(desk)}
        view["solved"] = desk.is_solved
        return view

    def _choices_of_data(self, desk: Desk) -> list[Control]:
        note = tr(
            "This is not the number of a homework sheet: Sheet 2 has other data than data set 2."
        )
        seed = Control(name="seed", kind="box", label=tr("Data set"), value="", note=note)
        seed["value"] = "" if desk.paper.seed is None else str(desk.paper.seed)
        if self._refused_seed:
            seed["value"], seed["refused"] = self._refused_seed[0], True
            seed["mark"] = message("impossible", self._refused_seed[1], tr("Not accepted:"))
        titles = {key: _with_progress(self._title(p), p) for key, p in self._papers.items()}
        return [
            button("fresh", tr("Other data")),
            button(
                "original",
                tr("Use the published data" if self._is_published else "Use the starting data"),
            ),
            menu("paper", tr("Your data sets"), self._key, titles),
            seed,
        ]


def _with_progress(title: str, paper: Paper) -> str:
    if paper.solved:
        return tr("{title}: solved", title=title)
    count = sum(bool(typed.strip()) for typed in paper.typed.values())
    # Translators: the number of answers typed.
    return tr_n("{title}: {n} typed", "{title}: {n} typed", count, title=title) if count else title


def show(attempt: Attempt) -> None:
    from IPython.display import display

    display(Practice(attempt))
