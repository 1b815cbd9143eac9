"""A student's page of feedback, and the lecturer's page about the whole class."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from statistics import mean, median
from urllib.parse import quote

from thermokit.course.homework.answer_key import answer_text
from thermokit.course.homework.classmates import Likeness
from thermokit.course.homework.grading import EARNING, Graded, Outcome, Result
from thermokit.course.homework.points import points_text
from thermokit.course.homework.record import Place, Record, SetSheet
from thermokit.course.homework.register import Entry
from thermokit.course.pages import page
from thermokit.text.markup import scrolling, table, text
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
_COMMONEST = 5


def _name(who: Entry | SetSheet, number: int) -> str:
    name = who.student.name
    return f"<bdi>{text(name)}</bdi> (sheet {number})" if name else f"Sheet {number}"


def _who(result: Result) -> str:
    return _name(result.entry, result.entry.sheet.number)


def _out_of(answers: Sequence[Graded]) -> str:
    earned, most = sum(a.points for a in answers), sum(a.out_of for a in answers)
    return f"{points_text(earned)}\u00a0of\u00a0{points_text(most)}"


def feedback_page(record: Record, result: Result, signature: str) -> str:
    parts = [f"{signature}<h1>{text(record.title)}</h1>"]
    parts += [f"<p>{_who(result)}: <b>{_out_of(result.answers)}</b> points</p>"]
    for number, (id, problem) in enumerate(record.problems.items(), 1):
        own = [answer for answer in result.answers if answer.place.problem == id]
        parts.append(f"<h2>{number}. {text(problem.title)}: {_out_of(own)}</h2>")
        for answer in own:
            unit, outcome = problem.units[answer.place.name], answer.outcome
            typed = f"You wrote <b><bdi>{text(answer.typed)}</bdi></b>. " * bool(answer.typed)
            carried = " An error costs once, so this has its points." * (outcome == "follows")
            parts.append(
                f'<div class="answer{" earned" * (outcome in EARNING)}">'
                f'<p><span class="points">{_out_of([answer])}</span>{_SIGNS.get(outcome, "✓")} '
                f"<b>{text(problem.labels[answer.place.name])}</b></p><p>{typed}Our answer is "
                f"{text(with_unit(answer_text(answer.right), unit))}.</p>"
                f"{f'<p>{answer.html}{carried}</p>' * (answer.html != 'Right.')}</div>"
            )
    parts.append(
        "<footer>These marks are model-computed. Ask your lecturer about any of them.</footer>"
    )
    return page(f"{record.title}: feedback", "\n".join(parts), _STYLE)


def class_page(
    record: Record,
    results: Sequence[Result],
    remarks: Sequence[str],
    alike: Sequence[Likeness],
    feedback: Mapping[Entry, str],
) -> str:
    """`remarks` are about no one student. `feedback` has the address of each student's page."""
    percents = [100 * r.mark / r.out_of for r in results if r.mark is not None and r.out_of]
    summary = f"{sum(r.mark is not None for r in results)} of {len(results)} students have a mark."
    if percents:
        summary += f" The mean is {mean(percents):.0f} %, and the median {median(percents):.0f} %."
    notes = [f"{_who(r)}: {text(note)}" for r in results for note in r.entry.notes]
    absent = ", ".join(_who(result) for result in results if result.status == "absent")
    parts = [
        f"<h1>Marks: {text(record.title)}</h1><p>{summary} The marks are model-computed.</p>",
        "<h2>To check</h2>",
        _listed([*map(text, remarks), *notes]) or "<p>Nothing.</p>",
        f"<h2>Absent</h2><p>{absent or 'Nobody.'}</p>",
        *_questions(record, results),
        "<h2>Answers that fit a classmate's data</h2>",
        _listed(_likeness(record, each) for each in alike) or "<p>None were found.</p>",
        "<p>This is no proof of copying, and it changes no mark. A student may have had the wrong "
        "sheet.</p>" * bool(alike),
        "<h2>Students</h2>",
    ]
    rows = [
        [
            f'<a href="{quote(feedback[r.entry])}">{_who(r)}</a>' if r.answers else _who(r),
            _out_of(r.answers) if r.answers else "–",
            r.status,
        ]
        for r in results
    ]
    parts.append(scrolling(table(["Student", "Mark", "Status"], "lrl", rows)))
    return page(f"Marks: {record.title}", "\n".join(parts), _STYLE)


def _listed(items: Iterable[str]) -> str:
    joined = "".join(f"<li>{item}</li>" for item in items)
    return f"<ul>{joined}</ul>" * bool(joined)


def _likeness(record: Record, found: Likeness) -> str:
    return (
        f"{_who(found.result)}, in {text(record.problems[found.problem].title)}: "
        f"{found.on_other} of {found.answered} numbers fit the data of "
        f"{_name(found.other, found.other.number)}, and {found.on_own} fit their own."
    )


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
            "Answer",
            "Earned its points",
            "Right",
            "Carried error",
            "Wrong",
            "Blank",
            "Unreadable",
        ]
        yield f"<h2>{number}. {text(problem.title)} ({text(id)})</h2>"
        yield scrolling(table(head, "lrrrrrr", rows))
        if causes:
            yield "<p>The commonest likely causes, with how many students each fits:</p>"
            yield _listed(f"<b>{n}</b>: {cause}" for cause, n in causes.most_common(_COMMONEST))
