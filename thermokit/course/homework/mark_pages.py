"""A student's page of feedback, and the lecturer's page about the whole class."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from statistics import mean, median
from urllib.parse import quote

from thermokit.course.homework.answer_key import answer_text
from thermokit.course.homework.classmates import Likeness
from thermokit.course.homework.grading import EARNING, Graded, Outcome, Result
from thermokit.course.homework.points import points_text
from thermokit.course.homework.record import Place, Record, SetProblem, SetSheet
from thermokit.course.homework.register import Entry
from thermokit.course.pages import page
from thermokit.language.sentences import tr, tr_as, tr_later, tr_n
from thermokit.text.markup import scrolling, table, text
from thermokit.text.rich import Rich, listed, rich, tr_rich
from thermokit.units.display import with_unit

_STYLE = """
body { overflow-wrap: anywhere; }
table { overflow-wrap: normal; }
td { vertical-align: top; }
.answer { margin: 0.4em 0; padding: 0.2em 0.7em; border-left: 4px solid #d55e00;
          break-inside: avoid; }
.answer.earned { border-color: #009e73; }
.answer .points { float: right; margin-left: 1em; }
.answer p { margin: 0; }
@media print { body { font-size: 9pt; } h2 { margin-top: 0.8em; } }
"""
_SIGNS: dict[Outcome, str] = {"follows": "→", "wrong": "✗", "blank": "–", "unreadable": "?"}
_STATUSES = {
    "marked": tr_later("marked"),
    "absent": tr_later("absent"),
    "check": tr_later("to check"),
}
_COMMONEST = 5


def _name(who: Entry | SetSheet, number: int) -> Rich:
    if not who.student.name:
        return rich(tr("Sheet {number}", number=number))
    name = rich(who.student.name).tagged("bdi")
    return tr_rich("{name} (sheet {number})", name=name, number=str(number))


def _who(result: Result) -> Rich:
    return _name(result.entry, result.entry.sheet.number)


def _out_of(answers: Sequence[Graded]) -> Rich:
    earned, most = sum(a.points for a in answers), sum(a.out_of for a in answers)
    words = tr("{earned} of {most}", earned=points_text(earned), most=points_text(most))
    return rich(words.replace(" ", "\u00a0"))


def _element(tag: str, words: Rich | str) -> str:
    return rich(words).tagged(tag).html


def feedback_page(record: Record, result: Result, signature: str) -> str:
    mark = _out_of(result.answers).tagged("b")
    parts = [signature + _element("h1", record.title)]
    parts += [_element("p", tr_rich("{student}: {mark} points", student=_who(result), mark=mark))]
    for number, (id, problem) in enumerate(record.problems.items(), 1):
        own = [answer for answer in result.answers if answer.place.problem == id]
        parts.append(_element("h2", f"{number}. {problem.title}: " + _out_of(own)))
        parts += [_feedback(problem, answer) for answer in own]
    origin = tr("These marks are model-computed. Ask your lecturer about any of them.")
    parts.append(_element("footer", origin))
    return page(tr("{title}: feedback", title=record.title), "\n".join(parts), _STYLE)


def _feedback(problem: SetProblem, answer: Graded) -> str:
    name, outcome = answer.place.name, answer.outcome
    typed = tr_rich("You wrote {typed}.", typed=rich(answer.typed).tagged("bdi").tagged("b")).html
    right = with_unit(answer_text(answer.right), problem.units[name])
    carried = f" {text(tr('An error costs once, so this has its points.'))}"
    remark = answer.html + carried * (outcome == "follows")
    return (
        f'<div class="answer{" earned" * (outcome in EARNING)}">'
        f'<p><span class="points">{_out_of([answer]).html}</span>{_SIGNS.get(outcome, "✓")} '
        f"<b>{text(problem.labels[name])}</b></p><p>{f'{typed} ' * bool(answer.typed)}"
        f"{text(tr('Our answer is {value}.', value=right))}</p>"
        f"{f'<p>{remark}</p>' * bool(remark)}</div>"
    )


def class_page(
    record: Record,
    results: Sequence[Result],
    remarks: Sequence[str],
    alike: Sequence[Likeness],
    feedback: Mapping[Entry, str],
) -> str:
    """`remarks` are about no one student. `feedback` has the address of each student's page."""
    title = tr("Marks: {title}", title=record.title)
    notes = [f"{_who(r).html}: {text(note)}" for r in results for note in r.entry.notes]
    absent = listed(", ", (_who(result) for result in results if result.status == "absent"))
    caution = tr(
        "This is no proof of copying, and it changes no mark. A student may have had the wrong "
        "sheet."
    )
    parts = [
        _element("h1", title) + _element("p", " ".join(_summary(results))),
        _element("h2", tr("To check")),
        _listed([*map(text, remarks), *notes]) or _element("p", tr("Nothing.")),
        _element("h2", tr("Absent")) + _element("p", absent or tr("Nobody.")),
        *_questions(record, results),
        _element("h2", tr("Answers that fit a classmate's data")),
        _listed(_likeness(record, each) for each in alike) or _element("p", tr("None were found.")),
        _element("p", caution) * bool(alike),
        _element("h2", tr("Students")),
    ]
    rows = [
        [
            (_who(r).tagged(f'a href="{quote(feedback[r.entry])}"') if r.answers else _who(r)).html,
            _out_of(r.answers).html if r.answers else "–",
            text(tr(_STATUSES[r.status])),
        ]
        for r in results
    ]
    head = tr("Student"), tr_as("grade", "Mark"), tr("Status")
    parts.append(scrolling(table([*map(text, head)], "lrl", rows)))
    return page(title, "\n".join(parts), _STYLE)


def _summary(results: Sequence[Result]) -> Iterator[str]:
    yield tr_n(
        "{marked} of {n} student has a mark.",
        "{marked} of {n} students have a mark.",
        len(results),
        marked=sum(result.mark is not None for result in results),
    )
    if percents := [100 * r.mark / r.out_of for r in results if r.mark is not None and r.out_of]:
        yield tr(
            "The mean is {mean:.0f} %, and the median {median:.0f} %.",
            mean=mean(percents),
            median=median(percents),
        )
    yield tr("The marks are model-computed.")


def _listed(items: Iterable[str]) -> str:
    joined = "".join(f"<li>{item}</li>" for item in items)
    return f"<ul>{joined}</ul>" * bool(joined)


def _likeness(record: Record, found: Likeness) -> str:
    return tr_rich(
        "{student}, in {problem}: {on_other} of {answered} numbers fit the data of {other}, and "
        "{on_own} fit their own.",
        student=_who(found.result),
        problem=record.problems[found.problem].title,
        on_other=str(found.on_other),
        answered=str(found.answered),
        other=_name(found.other, found.other.number),
        on_own=str(found.on_own),
    ).html


def _questions(record: Record, results: Sequence[Result]) -> Iterator[str]:
    by_place = defaultdict[Place, list[Graded]](list)
    for answer in (answer for result in results for answer in result.answers):
        by_place[answer.place].append(answer)
    for number, (id, problem) in enumerate(record.problems.items(), 1):
        rows, causes = [], Counter[str]()
        for name, label in problem.labels.items():
            if answers := by_place[Place(id, name)]:
                counts = Counter(answer.outcome for answer in answers)
                earned = sum(counts[outcome] for outcome in EARNING)
                others = (counts[o] for o in ("follows", "wrong", "blank", "unreadable"))
                cells = (f"{100 * earned / len(answers):.0f}\u00a0%", earned - counts["follows"])
                rows.append([text(label), *map(str, (*cells, *others))])
                causes.update(
                    f"{text(label)}. {answer.cause}" for answer in answers if answer.cause
                )
        head = [
            tr("Answer"),
            tr("Earned its points"),
            tr_as("count of answers", "Right"),
            tr_as("count of answers", "Carried error"),
            tr_as("count of answers", "Wrong"),
            tr_as("count of answers", "Blank"),
            tr_as("count of answers", "Unreadable"),
        ]
        yield f"<h2>{number}. {text(problem.title)} ({text(id)})</h2>"
        yield scrolling(table([*map(text, head)], "lrrrrrr", rows))
        if causes:
            yield _element(
                "p", tr("The commonest likely causes, with how many students each fits:")
            )
            yield _listed(f"<b>{n}</b>: {cause}" for cause, n in causes.most_common(_COMMONEST))
