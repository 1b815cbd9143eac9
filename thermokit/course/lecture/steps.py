"""A working as steps for a projector. Tables are too wide for it, so their rows become steps."""

import re
from collections.abc import Iterator

from thermokit.problems.working import Working
from thermokit.text.markup import notice
from thermokit.text.working import working_blocks


def steps(work: Working) -> Iterator[str]:
    """The HTML that each key press adds."""
    headings = ""
    for block in working_blocks(work, tables=""):
        if block.heading not in ("", "Working"):
            headings += f"<h3>{block.heading}</h3>"
        for html in block.lines:
            for line in _rows(html) if "<table" in html else [html]:
                yield f'<div class="step">{headings}{line}</div>'
                headings = ""
    for finding in work.solution.findings:
        if finding.level == "impossible":
            yield f'<div class="step">{notice(*finding)}</div>'


def _rows(html: str) -> list[str]:
    table, _, note = html.partition("</table>")
    note = note.strip().removeprefix("</div>")
    head, *rows = (
        re.findall(r"<t[dh]\b[^>]*>(.*?)</t[dh]>", row, re.DOTALL)
        for row in table.split("<tr>")[1:]
    )
    if head[0] == "State":
        return [_state(head, row, note) for row in rows]
    lines = [
        _line(f"{column} ({row[0].strip()})", re.sub(r"^<span[^>]*>|</span>$", "", cell))
        for row in rows
        for column, cell in zip(head[1:], row[1:], strict=True)
        if cell
    ]
    return [lines[0] + note, *lines[1:]]


def _state(head: list[str], row: list[str], note: str) -> str:
    """`head` has a letter and a unit for each property. `note` explains a value in brackets."""
    name, table, *values = row
    columns = (column.partition("<br>") for column in head[2:])
    readings = ";&ensp; ".join(
        f'<span class="side">{letter} = {value} {unit}'.rstrip() + "</span>"
        for (letter, _, unit), value in zip(columns, values, strict=True)
        if value
    )
    has_brackets = any("(" in value for value in values)
    return f"<h3>State {name}</h3>{_line(table, readings)}{note * has_brackets}"


def _line(label: str, content: str) -> str:
    return f'<div class="line"><span>{label}:</span><span>{content}</span></div>'
