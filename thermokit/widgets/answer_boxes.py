"""The parts of practice that show an open paper: its boxes, marks, hints and summary."""

from thermokit.language.sentences import titles_in_a_row, tr, tr_n
from thermokit.problems.published import answer_for
from thermokit.problems.step import Step
from thermokit.problems.step_graph import TOGETHER
from thermokit.text.hints import steps_to_work
from thermokit.text.rich import tr_rich
from thermokit.text.rows import title_of
from thermokit.units.display import unit_text
from thermokit.widgets.desk import Desk
from thermokit.widgets.view import Control, Message, Section, button, menu, message

BOX, HINT = "answer-", "hint-"
_LOOKS = {
    "right": ("ok", "✓"),
    "follows": ("caution", "→"),
    "wrong": ("impossible", "✗"),
    "unconfirmed": ("note", "…"),
    "unreadable": ("note", "?"),
}


def answers(desk: Desk) -> list[Control]:
    return [_box(desk, name, _label(desk, name), "check") for name in desk.asked]


def readings(desk: Desk) -> Section:
    boxes = [_step_box(desk, desk.work[name], "check-readings") for name in desk.readings]
    return {"controls": [*boxes, button("check-readings", tr("Check my readings"))]}


def steps(desk: Desk) -> Section:
    asked = [desk.work[name] for name in desk.asked]
    needed = set(desk.work.needed_for(asked)).difference(asked)
    listed = (s for s in steps_to_work(desk.lines) if s in needed and s.name not in desk.readings)
    boxes = [_step_box(desk, step, "check-steps") for step in listed]
    if not boxes:
        words = tr_rich("Each answer follows at once from the data and the other answers.")
        return {"html": words.tagged("p").html}
    return {
        "controls": [*boxes, button("check-steps", tr("Check my steps"))],
        "messages": summary(desk),
    }


def hints(desk: Desk) -> Section:
    if desk.paper.hint_for not in desk.work:
        hint = tr_rich("Hint").tagged("i")
        words = tr_rich("Press {button} beside the answer at which you are stuck.", button=hint)
        return {"html": words.tagged("p").html}
    earlier, latest = ("".join(f"<li>{h}</li>" for h in each) for each in desk.shown_hints())
    title = tr_rich("Earlier hints").tagged("summary").html
    html = f"<details>{title}<ul>{earlier}</ul></details>" * bool(earlier)
    section = Section(html=f'{html}<ul aria-live="polite">{latest}</ul>')
    if desk.paper.hint_step:
        section["controls"] = [
            button("more", tr("Tell me more")),
            button("skip", tr("I know this step")),
        ]
    return section


def places(desk: Desk) -> dict[str, str]:
    """By a fold's name, the box under which it stands."""
    found = {"hints": BOX + desk.paper.hint_for}
    if desk.readings:
        found["readings"] = BOX + desk.rests_on_readings
    return found


def summary(desk: Desk) -> list[Message]:
    if not desk.marks:
        return []
    right, tries = sum(map(desk.is_right, desk.asked)), desk.paper.tries
    count = tr_n(
        "{right} of {asked} answers are right, after {n} attempt.",
        "{right} of {asked} answers are right, after {n} attempts.",
        tries,
        right=right,
        asked=len(desk.asked),
    )
    if desk.is_solved:
        return [message("ok", count, tr("Solved:"))]
    first = desk.marks.first_wrong
    if first and desk.mark_of(first):
        named = _label(desk, first) if first in desk.asked else desk.work[first].symbol
        count += " " + tr("Correct this first: {answer}.", answer=named)
        if first in desk.asked and first not in desk.marks.explained:
            count += " " + tr("To find where it goes wrong, check the steps on the way.")
    return [message("note", count, tr("So far:")) | {"html": desk.as_html(count)}]


def _label(desk: Desk, name: str) -> str:
    label = answer_for(desk.work.solution, name).label
    return label.replace("_", " ") if label == name else label


def _step_box(desk: Desk, step: Step, submit: str) -> Control:
    case = desk.work.problem.question.case_title(step.case) * (step.case not in ("", TOGETHER))
    title, written = title_of(step.part).plain, desk.lines.written(step)
    label = desk.lines.label(written) or (written.table.title if written.table else "")
    column = "" if written.table else written.column
    words = filter(None, [case, title, column, label * (not title.lower().endswith(label.lower()))])
    return _box(desk, step.name, titles_in_a_row(words).replace("_", " "), submit)


def _box(desk: Desk, name: str, label: str, submit: str) -> Control:
    typed = desk.paper.typed.get(name, "")
    if desk.work[name].is_yes_or_no:
        box = menu(BOX + name, label, typed, {"": tr("choose"), "yes": tr("yes"), "no": tr("no")})
    else:
        unit = unit_text(desk.attempt.marker.unit(name)) or desk.lines.calculator.shown_unit(
            desk.work[name]
        )
        box = Control(name=BOX + name, kind="box", label=label, value=typed, unit=unit)
        box["submit"] = submit
        box["symbol"] = f"{desk.lines.symbol(desk.work[name]).html} ="
    box["hint"] = HINT + name
    if mark := desk.mark_of(name):
        level, lead = _LOOKS[mark.verdict]
        box["mark"] = message(level, mark.text, lead)
        if mark.verdict != "unreadable":  # which quotes what the student typed
            box["mark"]["html"] = desk.as_html(mark.text)
    return box
