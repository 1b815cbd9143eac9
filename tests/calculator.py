"""Reads a working as it is displayed, and works out each line as a student's calculator would."""

import math
import re
from html import unescape

KEYS = {"pi": math.pi, "ln": math.log, "abs": abs}
KEYS |= {name: getattr(math, name) for name in ["sqrt", "exp", "log10", "sin", "cos", "tan"]}
_TYPED = {"−": "-", "×": "*", "π": "pi", "√": "sqrt", "log₁₀": "log10", "\u202f": "", "\u00a0": " "}
_NUMBER = re.compile(r"(-?\d+(?:\.(\d+))?)(?: \* 10\*\*\((-\d+)\))?(?: [^*+\-/(].*| 1/.*)?")


def displayed_lines(html):
    found = re.findall(r'class="line"[^>]*>(.*?)(?:</div>|</td>)', html)
    return [_typed(re.sub(r"<small>.*?</small>", "", line)) for line in found]


def _typed(html):
    html = html.replace("<sup>", "**(").replace("</sup>", ")").replace("<sub>", "_")
    line = unescape(re.sub(r"<[^>]*>", "", html))
    for shown, typed in _TYPED.items():
        line = line.replace(shown, typed)
    return line.strip()


def sums(html):
    """(line, what the calculator gives, the result shown, one unit of its last digit)"""
    for line in displayed_lines(html):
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


def check_working(work):
    """A calculator agrees with every displayed line, and every formula with its step's value."""
    lines = list(sums(work._repr_html_()))
    with_numbers = [s for s in work.shown if s.kind == "formula" and s.inputs and not s.is_copy]
    assert len(lines) >= sum(not step.is_yes_or_no for step in with_numbers)
    for line, calculated, shown, last_digit in lines:
        assert abs(calculated - shown) <= min(1.001 * last_digit, 2e-3 * abs(shown) + 0.11), line
    numbers, seen = {step.name: step.number for step in work.steps}, set()
    for step in work.steps:
        assert step.name not in seen
        assert seen.issuperset(step.inputs), step
        seen.add(step.name)
        size = max((abs(numbers[name]) for name in step.inputs), default=0)
        again = step.worked_from(numbers)
        assert math.isclose(again, step.number, rel_tol=1e-6, abs_tol=1e-9 * size + 1e-12), step
