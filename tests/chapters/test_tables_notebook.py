"""The printed tables, read as a student reads them, against every reading of the workings."""

import re
import subprocess
import sys
from itertools import islice

import pytest
from paper_solver import CELLS, HEADINGS, NOTEBOOK, printed, read, tables

from thermokit import VariableCpAir, working
from thermokit.course.chapters import Chapter, sections
from thermokit.course.running import problem_of
from thermokit.marking.variants import draw_variants
from thermokit.pictures.diagrams.property_charts import chart_scenes


def allowed_error(step):
    """In SI units. Enthalpy and entropy have arbitrary zeros, so theirs is not a percentage."""
    if step.unit == "°C":
        return 0.5
    if step.unit == "kJ/kg":
        return 2000
    if step.unit == "kJ/(kg K)" and step.symbol.startswith("s"):
        return 5
    return 0.006 * abs(step.number)


def check_readings(work):
    numbers = {step.name: step.number for step in work.steps}
    for step in work.shown:
        if step.kind == "table":
            assert step.table.heading in HEADINGS, step
            by_hand = read(work, step, numbers)
            assert abs(by_hand - step.number) <= allowed_error(step), step
            if step.interpolate:
                between_ours = step.interpolate().values[step.column]
                assert between_ours == pytest.approx(by_hand, rel=1e-4), "the same rows"


def workings(problem_id, draws):
    problem = problem_of(sections()[problem_id])
    yield working(problem)
    for data, _ in islice(draw_variants(problem, seed=11), draws):
        yield working(problem, **{n: problem.givens[n].as_argument(v) for n, v in data.items()})


@pytest.mark.parametrize("draws", [1, pytest.param(25, marks=pytest.mark.exhaustive)])
@pytest.mark.parametrize("problem_id", list(sections()))
def test_a_student_with_the_printed_tables_gets_every_reading(problem_id, draws):
    for work in workings(problem_id, draws):
        check_readings(work)


def test_the_example_of_interpolation_quotes_printed_rows():
    (example,) = (table for table in printed()[""] if "405 °C" in table)
    blocks = {block["p"]: block for block in tables("Superheated water")}
    for row, p in enumerate((40, 45)):
        first = blocks[p]["T"].index(400)
        assert blocks[p]["T"][first + 1] == 420
        quoted = [float(example[f"{T} °C"][row]) for T in (400, 420)]
        assert blocks[p]["h"][first : first + 2] == quoted


def test_the_refrigerants_have_the_stated_reference():
    titles = [title for title in printed() if re.match("Saturated (?!water)", title)]
    assert len(titles) == 8
    for (table,) in map(tables, titles):
        row = table["T"].index(0)
        assert (table["h_f"][row], table["s_f"][row]) == (200, 1)


def test_the_p_v_chart_of_air_holds_the_cycles_of_the_engines():
    (scene,), _ = chart_scenes(VariableCpAir(), "p-v", {}, dense=True)
    v_low, v_high, p_low, p_high = scene.limits
    solutions = [problem_of(s)() for name, s in sections().items() if name.startswith("engines")]
    states = [state for solution in solutions for state in solution.states.values()]
    assert len(states) > 20
    for state in states:
        assert v_low < state.v.to("m³/kg").m < v_high
        assert p_low < state.p.to("bar").m < p_high


def test_the_state_finder_needs_no_cell_that_imports_a_large_library():
    chapter = Chapter(NOTEBOOK)
    needed = chapter.needed_by(cell for cell in chapter.cells if "finder" in cell.binds)
    code = "\n".join(cell.source for cell in needed)
    blocked = "import sys; sys.modules.update(numpy=None, scipy=None, matplotlib=None)"
    subprocess.run([sys.executable, "-c", f"{blocked}\n{code}\nfinder.view()"], check=True)


def test_no_closed_fold_is_tall_by_jupyterlabs_count_of_lines():
    outputs = (output for cell in CELLS for output in cell.get("outputs", []))
    texts = ["".join(output["data"].get("text/markdown", "")) for output in outputs]
    assert max(text.count("\n") for text in texts if "data-table" in text) < 40
