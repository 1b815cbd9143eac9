"""Writes docs/errata.md from the printed answers and the notebooks' solutions."""

from pathlib import Path

from thermokit.course.chapters import Section, chapters
from thermokit.course.running import problem_of
from thermokit.text.report import arithmetic_text, difference, grouped_by_cause, printed_number
from thermokit.text.tables import our_number
from thermokit.units.display import unit_text

PAGE = Path(__file__).resolve().parents[1] / "docs" / "errata.md"
OPENING = """# Errata of the sources

Each slip that we found in the published solutions: the printed value, ours, and the cause.
**The verdicts are model-computed, and the authors have not confirmed them.** Differences that come
from rounding, a chart reading or a fair shortcut are in the notebooks and not here. A difference is
printed less ours, as a share of ours; in kelvin for temperatures.

{slips} slips touch {touched} of the {total} problems and parts. `tools/errata.py` writes this page
from the same data as the notebooks. The [README](../README.md#sources-and-licence) names the
sources.
"""


def slips_of(section: Section) -> list[str]:
    entries = []
    for cause, results in grouped_by_cause(problem_of(section)()).items():
        if cause is None or cause.kind != "slip":
            continue
        lines = [cause.text.replace("*", r"\*"), ""]
        lines += [f"    {arithmetic_text(line)}" for line in cause.arithmetic]
        lines += [""] * bool(cause.arithmetic)
        lines += ["| Result | Printed | Ours | Unit | Difference |", "|:--|--:|--:|:--|--:|"]
        lines += [
            f"| {r.answer.label} | {printed_number(r)} | {our_number(r)} "
            f"| {unit_text(r.answer.unit)} | {difference(r)} |"
            for r in results
        ]
        entries.append("\n".join(lines))
    return entries


def errata() -> str:
    parts, counts = [], []
    for chapter in (chapter for chapter in chapters() if chapter.sections):
        parts.append(f"## {chapter.title}")
        for section in chapter.sections:
            slips = slips_of(section)
            counts.append(len(slips))
            if slips:
                parts += [f"### {section.title} (`{section.id}`)", f"{section.source}.", *slips]
    opening = OPENING.format(slips=sum(counts), touched=sum(map(bool, counts)), total=len(counts))
    return opening + "\n" + "\n\n".join(parts) + "\n"


if __name__ == "__main__":
    PAGE.write_text(errata(), "utf-8")
