"""A student with a calculator and the saved tables notebook, who knows nothing of the marking."""

import json
import re
from bisect import bisect
from collections import defaultdict
from functools import cache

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
        for part in map(str.strip, re.split("[\r\n]{2}", text)):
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
        (table,), ((entry, value),) = printed()["Ideal air"], known.items()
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
    assert title.startswith(("Compressed liquid table", "p-h chart")), title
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


def on_paper(work, *, shortcuts, digits=4, in_celsius=False):
    """The SI value of each step on show, by name, when each is rounded before the next uses it."""
    exact = {step.name: step.number for step in work.steps}

    def rounded(step, number):
        unit = "K" if step.unit == "°C" and not in_celsius else step.unit
        shown = in_unit_from_si(number, unit)
        return number + (float(f"{shown:.{digits}g}") - shown) * si_factor(unit)

    @cache
    def by_hand(name):
        step = work[name]
        if step.shortcut and (shortcuts or step.kind == "trial"):
            return by_hand(step.shortcut)
        if step.kind not in ("table", "formula"):
            return step.number
        earlier = exact | {name: by_hand(name) for name in step.inputs}
        number = read(work, step, earlier) if step.kind == "table" else step.worked_from(earlier)
        return number if step.is_copy else rounded(step, number)

    return {step.name: by_hand(step.name) for step in work.shown if not step.is_yes_or_no}
