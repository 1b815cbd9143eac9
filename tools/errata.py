"""Writes docs/errata.md from the printed answers and the notebooks' solutions."""

from pathlib import Path

from thermokit.course.chapters import Section, chapters
from thermokit.course.running import problem_of
from thermokit.problems.question import published_answers
from thermokit.problems.working import working
from thermokit.text.report import (
    difference,
    grouped_by_cause,
    our_lines,
    printed_number,
    source_heading,
    source_lines,
)
from thermokit.text.step_lines import StepLines
from thermokit.text.tables import our_number
from thermokit.units.display import unit_text

PAGE = Path(__file__).resolve().parents[1] / "docs" / "errata.md"
OPENING = """# Errata of the sources

Each slip that we found in the published solutions: the printed value, ours, and the cause. **The
verdicts are model-computed, and the authors have not confirmed them.** A cause is *seen* if the
source prints the wrong step, and *inferred* if only our arithmetic reproduces its number.
Differences that come from rounding, a chart reading, a fair shortcut or another reading of the
question are in the notebooks and not here. A difference is printed minus ours, as a share of ours;
in kelvin for temperatures.

{slips} slips ({seen} seen, {inferred} inferred) touch {touched} of the {total} problems and parts.
`tools/errata.py` writes this page from the same data as the notebooks. The
[README](../README.md#sources-and-licence) names the sources.
"""


def slips_of(section: Section) -> list[str]:
    entries = []
    work = working(problem_of(section))
    for cause, results in grouped_by_cause(work.solution).items():
        if cause is None or cause.kind != "slip":
            continue
        lines = [f"**{cause.evidence.capitalize()}.** " + cause.text.replace("*", r"\*"), ""]
        ours = our_lines(cause, results, StepLines(work, tables=""))
        sums = [f"    {source_heading(cause)}: {line}" for line in source_lines(cause)]
        sums += [f"    Ours: {line.plain}" for line in ours]
        lines += [*sums, ""] * bool(sums)
        lines += ["| Result | Printed | Ours | Unit | Difference |", "|:--|--:|--:|:--|--:|"]
        lines += [
            f"| {r.answer.label} | {printed_number(r)} | {our_number(r)} "
            f"| {unit_text(r.answer.unit)} | {difference(r)} |"
            for r in results
        ]
        entries.append("\n".join(lines))
    return entries


def errata() -> str:
    parts, counts, seen = [], [], 0
    for chapter in chapters():
        published = [section for section in chapter.sections if published_answers(section.id)]
        parts += [f"## {chapter.title}"] * bool(published)
        for section in published:
            slips = slips_of(section)
            counts.append(len(slips))
            seen += sum(slip.startswith("**Seen") for slip in slips)
            if slips:
                parts += [f"### {section.title} (`{section.id}`)", f"{section.source}.", *slips]
    opening = OPENING.format(
        slips=sum(counts),
        seen=seen,
        inferred=sum(counts) - seen,
        touched=sum(map(bool, counts)),
        total=len(counts),
    )
    return opening + "\n" + "\n\n".join(parts) + "\n"


if __name__ == "__main__":
    PAGE.write_text(errata(), "utf-8")
