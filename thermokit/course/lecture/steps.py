"""Renders a working's rows for a projector: one for each key press, up to what is asked."""

from collections.abc import Iterator

from thermokit.problems.working import Working
from thermokit.text.markup import notice
from thermokit.text.rows import Rows
from thermokit.text.step_lines import StepLines
from thermokit.text.tables import symbols_of
from thermokit.text.working import impossible, row_html


def steps(work: Working) -> Iterator[str]:
    """The HTML that each key press adds."""
    headings = ""
    for section in Rows(StepLines(work, tables="")).asked:
        headings += f"<h3>{section.title.html}</h3>" * (section.role != "data")
        for row in section.rows:
            yield f'<div class="step">{headings}{row_html(row)}</div>'
            headings = ""
    for finding in impossible(work):
        yield f'<div class="step">{notice(*finding, symbols=symbols_of(work.solution))}</div>'
