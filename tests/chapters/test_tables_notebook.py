"""The printed tables, read as a student reads them, against every reading of the workings."""

import json
import re
import subprocess
import sys
from bisect import bisect
from collections import defaultdict
from functools import cache
from itertools import islice

import pytest

from thermokit import VariableCpAir, working
from thermokit.course.chapters import Chapter, sections
from thermokit.course.running import problem_of
from thermokit.pictures.diagrams.property_charts import chart_scenes
from thermokit.problems.marking.tolerances import paper_errors, tolerance
from thermokit.problems.published import asked_names
from thermokit.problems.variants import draw_variants
from thermokit.resources import NOTEBOOKS
from thermokit.units.si import in_unit_from_si, si_factor

NOTEBOOK = NOTEBOOKS / "07-tables-and-charts.ipynb"
CELLS = json.loads(NOTEBOOK.read_text("utf-8"))["cells"]
PROSE = "\n".join("".join(cell["source"]) for cell in CELLS if cell["cell_type"] == "markdown")
HEADINGS = re.findall(r"^#+ (.+)$", PROSE, re.MULTILINE)
PLAIN_DIGITS = str.maketrans("₀₁₂₃₄₅₆₇₈₉−", "0123456789-")
LETTERS = {"bar": "p", "°C": "T", "m³/kg": "v", "kJ/kg": "h", "kJ/(kg K)": "s", "": "x"}


@cache
def printed():
    """The saved tables as {the title of their fold: [columns by name]}. A block has its "p"."""
    folds, title = defaultdict(list), ""
    outputs = (output for cell in CELLS for output in cell.get("outputs", []))
    for output in outputs:
        title, p = "", None
        text = "".join(output.get("data", {}).get("text/markdown", "")).translate(PLAIN_DIGITS)
        for part in map(str.strip, text.split("\n\n")):
            if found := re.search(r"<summary><b>(.+?)</b>", part):
                title, p = found[1], None
            elif found := re.fullmatch(r"\*\*p = (\S+) bar\*\*", part):
                p = float(found[1])
            elif part.startswith("|"):
                head, _, *rows = (line.strip("|").split("|") for line in part.splitlines())
                table = {"p": p} if p else {}
                for name, *column in zip(head, *rows, strict=True):
                    plain = re.sub(r"<br>.*|</?i>|</sub>", "", name).replace("<sub>", "_")
                    table[name] = column
                    if title and not name.endswith("<br>K"):
                        table[plain] = [float(cell) for cell in column]
                folds[title].append(table)
    return folds


def tables(start):
    found = [t for title, each in printed().items() if title.startswith(start) for t in each]
    assert found, f"no table {start}"
    return found


def interpolate(entries, values, entry, may_extend=None):
    """Linear. Only the end at saturation, 0 or -1, may be extended."""
    if entries[0] > entries[-1]:
        entries, values = entries[::-1], values[::-1]
    assert entry >= entries[0] - 1e-9 or may_extend == 0, f"{entry} is below the table"
    assert entry <= entries[-1] + 1e-9 or may_extend == -1, f"{entry} is above the table"
    row = min(max(bisect(entries, entry), 1), len(entries) - 1)
    share = (entry - entries[row - 1]) / (entries[row] - entries[row - 1])
    return values[row - 1] + share * (values[row] - values[row - 1])


def in_blocks(blocks, wanted, known, may_extend=None):
    pressures = [block["p"] for block in blocks]
    if wanted == "p":
        (other,) = set(known) - {"T"}
        blocks = [b for b in blocks if b["T"][0] - 10 < known["T"] < b["T"][-1]]
        values = [interpolate(b["T"], b[other], known["T"], may_extend) for b in blocks]
        return interpolate(values, [b["p"] for b in blocks], known[other])
    (other,) = set(known) - {"p"}
    row = min(max(bisect(pressures, known["p"]), 1), len(blocks) - 1)
    pair = blocks[row - 1 : row + 1]
    values = [interpolate(b[other], b[wanted], known[other], may_extend) for b in pair]
    return interpolate(pressures[row - 1 : row + 1], values, known["p"])


def in_wet_region(fluid, wanted, known):
    """By the lever rule in each row of the saturation table."""
    table = tables(f"Saturated {fluid}, by temperature")[0]
    if "p" in known and fluid == "water":
        table = tables("Saturated water, by pressure")[0]

    def ends(name):
        if name in table:
            return table[name], table[name]
        sides = ("bubble", "dew") if name == "p" else "fg"
        return [table[f"{name}_{side}"] for side in sides]

    def column(name, x):
        return [f + x * (g - f) for f, g in zip(*ends(name), strict=True)]

    if "x" not in known:
        (other,) = set(known) - {"p"}
        f, g = (in_wet_region(fluid, other, {"p": known["p"], "x": x}) for x in (0, 1))
        return in_wet_region(fluid, wanted, {"p": known["p"], "x": (known[other] - f) / (g - f)})
    (entry,) = set(known) - {"x"}
    return interpolate(column(entry, known["x"]), column(wanted, known["x"]), known[entry])


def letter(step):
    return "u" if step.symbol.startswith("u_") else LETTERS[step.unit]


def shown_number(step, number):
    return number - 273.15 if step.unit == "°C" else in_unit_from_si(number, step.unit)


def look_up(step, known):
    """A reading from the printed rows, in the step's unit. `known` is what the table is given."""
    title, words = step.table.title, step.symbol.split("_")
    fluid = title.partition(" of ")[2] or "water"
    if title == "Heating values":
        (table,) = (table for table in printed()[""] if "Formula" in table)
        column = table[f"{words[0].upper()}<br>MJ/Nm³"]
        return 1000 * float(column[table["Formula"].index(words[1])])
    if step.table.heading == "Specific heats of gases":
        is_mean = words[1] == "mean"
        gas = words[1 + is_mean].replace("air", "Dry air")
        (table,) = (t for t in tables("Mean specific" if is_mean else "True specific") if gas in t)
        return interpolate(table["T"], table[gas], known["T"])
    if step.table.heading == "Liquids":
        (table,) = tables(f"Liquid {title.partition(', ')[2]}")
        name = {"rho": "ρ", "cp": "c_p", "mu": "μ", "k": "k"}[words[0]]
        return interpolate(table["T"], table[name], known["T"])
    wanted = letter(step)
    if title == "Table of ideal air":
        (table,), ((entry, value),) = tables("Ideal air"), known.items()
        name = "c_p" if words[0] == "cp" else wanted.replace("s", "s°")
        return interpolate(table[entry.replace("s", "s°")], table[name], value)
    if title == "Table of real air":
        return in_blocks(tables("Real air"), wanted, known)
    if title.startswith("Superheated table"):
        return in_blocks(tables(f"Superheated {fluid},"), wanted, known, may_extend=0)
    if title.startswith("Saturation table"):
        # A step does not say whether it reads the liquid or the vapour, so take the nearer.
        both = [in_wet_region(fluid, wanted, known | {"x": x}) for x in (0, 1)]
        return min(both, key=lambda value: abs(value - shown_number(step, step.number)))
    assert title == "Compressed liquid table" or title.startswith("p-h chart"), title
    if "x" not in known:
        (other,) = set(known) - {"p"}
        is_liquid = fluid == "water" or other == "T"
        if is_liquid or known[other] < in_wet_region(fluid, other, {"p": known["p"], "x": 0}):
            return in_blocks(tables(f"Compressed {fluid}"), wanted, known, may_extend=-1)
    return in_wet_region(fluid, wanted, known)


def read(work, step, numbers):
    """The same in SI units, where the earlier steps have these SI values."""
    entries = (work[name] for name in step.inputs)
    value = look_up(step, {letter(e): shown_number(e, numbers[e.name]) for e in entries})
    return value + 273.15 if step.unit == "°C" else value * si_factor(step.unit)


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
            assert abs(read(work, step, numbers) - step.number) <= allowed_error(step), step


def check_answers_by_hand(work):
    """Every step is redone from the printed tables, or by its shortcut where it has one."""
    numbers = {step.name: step.number for step in work.steps}
    shown = [step for step in work.shown if not step.is_yes_or_no]

    @cache
    def by_hand(name):
        step = work[name]
        if step.shortcut:
            return by_hand(step.shortcut)
        if step not in shown or step.kind not in ("table", "formula"):
            return step.number
        earlier = numbers | {name: by_hand(name) for name in step.inputs}
        return read(work, step, earlier) if step.kind == "table" else step.worked_from(earlier)

    errors = paper_errors(work.steps)
    for step in (work[name] for name in asked_names(work.solution)):
        if step in shown:
            assert abs(by_hand(step.name) - step.number) <= tolerance(step, errors[step.name]), step


def workings(problem_id, draws):
    problem = problem_of(sections()[problem_id])
    yield working(problem)
    for data, _ in islice(draw_variants(problem, seed=11), draws):
        yield working(problem, **{n: problem.givens[n].as_argument(v) for n, v in data.items()})


@pytest.mark.parametrize("draws", [1, pytest.param(25, marks=pytest.mark.exhaustive)])
@pytest.mark.parametrize("problem_id", list(sections()))
def test_a_student_with_the_printed_tables_gets_every_reading_and_answer(problem_id, draws):
    for work in workings(problem_id, draws):
        check_readings(work)
        check_answers_by_hand(work)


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
