"""Reads a working as it is displayed, and works out each line as a student's calculator would."""

import math
import re

from bs4 import BeautifulSoup

KEYS = {"pi": math.pi, "ln": math.log, "abs": abs}
KEYS |= {
    name: getattr(math, name) for name in ["sqrt", "exp", "log10", "sin", "cos", "tan", "ceil"]
}
_TYPED = {"−": "-", "×": "*", "π": "pi", "√": "sqrt", "log₁₀": "log10", "\u202f": "", "^": "**"}
_TYPED |= {"⌈": "ceil(", "⌉": ")"}
_NUMBER = re.compile(r"(-?\d+(?:\.(\d+))?)(?: \* 10\*\*\((-\d+)\))?(?: [^*+\-/(].*| 1/.*)?")


def page_text(html):
    """The words of a page, with subscripts and powers as the plain form of a working has them."""
    page = BeautifulSoup(f"<div>{html}</div>", "html.parser")
    for tag in page("sub"):
        tag.replace_with(f"_{tag.get_text()}")
    for tag in page("sup"):
        tag.replace_with(f"^({tag.get_text()})")
    return page.get_text().replace("\u00a0", " ").replace("\u2002", "")


def _typed(line):
    for shown, typed in _TYPED.items():
        line = line.replace(shown, typed)
    return line.strip()


def sums(text):
    """(line, what the calculator gives, the result shown, one unit of its last digit)"""
    for line in map(_typed, text.splitlines()):
        sides = re.split(" [=≈] ", line)
        worked = []
        for numbers, result in zip(sides, sides[1:], strict=False):
            is_sum = not re.search(r"[^\d.+\-*/() ]", re.sub("|".join(KEYS), "", numbers))
            is_sum = is_sum and not _NUMBER.fullmatch(numbers)
            if is_sum and (shown := _NUMBER.fullmatch(result)):
                scale = 10.0 ** int(shown[3] or 0)
                last_digit = scale * 10.0 ** -len(shown[2] or "")
                last_digit *= 10.0 ** max(len(shown[1].lstrip("-")) - 5, 0) if not shown[2] else 1
                worked.append((line, eval(numbers, KEYS), scale * float(shown[1]), last_digit))
        yield from worked[:1]


def check_sums(text):
    """How many lines a calculator can work out. It agrees with each."""
    lines = list(sums(re.sub(r" \([^()]* converts? the units\)", "", text)))
    for line, calculated, shown, last_digit in lines:
        assert abs(calculated - shown) <= min(1.001 * last_digit, 2e-3 * abs(shown) + 0.11), line
    return len(lines)


def check_working(work):
    """A calculator agrees with every displayed line, and every formula with its step's value."""
    with_numbers = [s for s in work.shown if s.kind == "formula" and s.inputs and not s.is_copy]
    assert check_sums(repr(work)) >= sum(not step.is_yes_or_no for step in with_numbers)
    numbers, seen = {step.name: step.number for step in work.steps}, set()
    for step in work.steps:
        assert step.name not in seen
        assert seen.issuperset(step.inputs), step
        seen.add(step.name)
        size = max((abs(numbers[name]) for name in step.inputs), default=0)
        again = step.worked_from(numbers)
        assert math.isclose(again, step.number, rel_tol=1e-6, abs_tol=1e-9 * size + 1e-12), step
