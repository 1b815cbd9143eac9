"""Renders a working's rows as HTML and as plain text."""

from collections.abc import Iterable, Iterator
from html import escape

from thermokit.language.sentences import tr, tr_later
from thermokit.problems.checks import Finding
from thermokit.problems.working import Working
from thermokit.text.interpolation import Interpolation, interpolation
from thermokit.text.markup import LEADS, notice, scrolling, text
from thermokit.text.rich import Rich, listed
from thermokit.text.rows import Row, Rows, Section
from thermokit.text.step_lines import TABLES_NOTEBOOK, Equation, StepLines
from thermokit.text.tables import symbols_of

_SHORT, _WIDE, _LONG = 30, 45, 64
"""In letters. A short equation is never broken, and a long one has a line for each side."""
CHECKS = tr_later("Checks of the data")


def equation_html(equation: Equation, ending: str = "") -> str:
    """Its sides stand under one another, at their signs, if it is long or the screen is narrow."""
    whole, (*others, last) = equation.on_one_line, equation.sides
    if len(whole) <= _SHORT or not others:
        return (whole + ending).styled("display:inline-block").html
    is_long = len(whole) > _LONG
    display = "display:block" if is_long else "display:inline-block"
    hanging = ";padding-left:1em;text-indent:-1em"
    sides = listed(
        " ", (s.styled(display + hanging * (len(s) > _SHORT)) for s in (*others, last + ending))
    )
    # On a phone, wide sides start under the symbol and not beside it.
    is_wide = len(equation.symbol) + max(map(len, others)) > _WIDE
    sides = sides.styled("flex:1 19em" if is_wide else "flex:1")
    layout = f"display:{'flex' if is_long else 'inline-flex'};flex-wrap:wrap;align-items:baseline"
    both = (equation.symbol + "\u00a0").tagged("span") + sides
    return both.styled(layout).html


def row_html(row: Row, unfolded: str = "") -> str:
    ending = " " if row.label.plain.endswith("?") else ": " * bool(row.label)
    if row.role == "formula":
        content = "".join(f"<div>{equation_html(each)}</div>" for each in row.equations)
    else:
        last = len(row.equations) - 1
        content = " ".join(
            equation_html(e, ";\u2002" * (n < last)) for n, e in enumerate(row.equations)
        )
    remark = f"<small>({row.remark.html})</small>" * bool(row.remark)
    content = " ".join(filter(None, [row.lead.html, content, remark]))
    states = ' data-of="{}"'.format(escape(" ".join(row.states))) * bool(row.states)
    return (
        f'<div class="line"{states} style="display:flex;flex-wrap:wrap;align-items:baseline;'
        f'margin:.4em 0">'
        f'<span style="flex:1 12.5em;margin-right:1em">{row.label.html}{ending}</span>'
        f'<div style="flex:999 22em;min-width:0">{content}{unfolded}</div></div>'
    )


def interpolation_html(found: Interpolation | None) -> str:
    if found is None:
        return ""
    # Without `markup.table`, whose styles would double the size of a saved working.
    head = "".join(f"<th>{letter.html}<br>{text(unit)}</th>" for letter, unit in found.head)
    body = "".join(f"<tr>{''.join(f'<td>{c.html}</td>' for c in row)}</tr>" for row in found.rows)
    rows = (
        '<table style="margin:0.3em 0;table-layout:auto;text-align:right">'
        f"<thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>"
    )
    sums = "".join(
        f"<div>{each}</div>"
        for each in filter(None, [*map(equation_html, found.equations), found.remark.html])
    )
    return (
        f'<details style="font-size:0.9em"><summary>{text(found.title)}</summary>'
        f"{scrolling(rows) if len(found.head) > 3 else rows}{sums}</details>"
    )


def _heading(title: str, is_major: bool) -> str:
    rule = "border-top:1px solid gray;padding-top:0.4em;font-size:1.1em;" * is_major
    return f'<div style="{rule}margin-top:0.9em;break-after:avoid"><b>{title}</b></div>\n' * bool(
        title
    )


def impossible(work: Working) -> list[Finding]:
    return [finding for finding in work.solution.findings if finding.level == "impossible"]


def working_html(work: Working, tables: str = TABLES_NOTEBOOK, *, unfolds: bool = True) -> str:
    """`tables` is the address of the tables notebook, or "". `unfolds` adds the interpolations."""
    lines = StepLines(work, tables)
    rows = Rows(lines)

    def rendered(sections: Iterable[Section]) -> Iterator[str]:
        for section in sections:
            yield _heading(section.title.html, section.role == "case")
            for row in section.rows:
                found = (
                    interpolation(lines, row.steps) if row.role == "reading" and unfolds else None
                )
                yield row_html(row, interpolation_html(found)) + "\n"

    body = "".join(rendered(rows.asked))
    if rows.further:
        summary = f"<summary><b>{rows.further_title.html}</b></summary>"
        further = "".join(rendered(rows.further))
        body += f'<details style="margin-top:0.9em">{summary}\n{further}</details>\n'
    if findings := impossible(work):
        body += _heading(text(tr(CHECKS)), True)
        body += "".join(notice(*finding, symbols=symbols_of(work.solution)) for finding in findings)
    return f'<div class="thermokit-working" style="line-height:1.45">\n{body}</div>'


def row_text(row: Row) -> str:
    ending = " " if row.label.plain.endswith("?") else ": " * bool(row.label)
    separator = "\n  " if row.role == "formula" else "; "
    equations = listed(separator, (equation.on_one_line for equation in row.equations))
    remark = "(" + row.remark + ")" if row.remark else Rich()
    return row.label.plain + ending + listed(" ", [row.lead, equations, remark]).plain


def working_text(work: Working) -> str:
    """For a terminal, which cannot fold: what is not asked comes last, and readings stay short."""
    rows = Rows(StepLines(work, tables=""))
    further = [Section("case", rows.further_title), *rows.further] * bool(rows.further)
    blocks = [[s.title.plain, *map(row_text, s.rows)] for s in (*rows.asked, *further)]
    if findings := impossible(work):
        blocks.append([tr(CHECKS), *(f"{tr(LEADS[level])} {words}" for level, words in findings)])
    return "\n\n".join("\n".join(filter(None, block)) for block in blocks)
