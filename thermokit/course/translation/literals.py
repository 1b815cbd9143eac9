"""A string or f-string of a notebook as text with named slots, and as Python again."""

import ast
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import count
from string import Formatter

from thermokit.course.translation.passages import FORMULA
from thermokit.language.sentences import decimal_mark

_HAS_DECIMALS = re.compile(r"(?<!\.0)[efg%]$")


@dataclass
class Literal:
    """Where it has `slots`, the other braces of its `text` are doubled."""

    text: str
    slots: dict[str, ast.FormattedValue] = field(default_factory=dict)

    def translate_slots(self, rewritten: "Callable[[ast.expr], Literal | None]") -> bool:
        """Rewrites the strings inside its slots, and gives each number the decimal mark."""
        before = [ast.dump(slot) for slot in self.slots.values()]
        formulas = "".join(FORMULA.findall(self.text))
        for name, slot in self.slots.items():
            slot.value = _InnerStrings(rewritten).visit(slot.value)
            spec = ast.unparse(slot.format_spec)[2:-1] if slot.format_spec else ""
            is_attribute = f'="{{{name}}}' in self.text
            if decimal_mark() != "." and _HAS_DECIMALS.search(spec) and not is_attribute:
                mark = f"{{{decimal_mark()}}}" if f"{{{name}}}" in formulas else decimal_mark()
                number = f"format({ast.unparse(slot.value)}, {'f' * ('{' in spec)}{spec!r})"
                slot.value, slot.format_spec = _parsed(f"{number}.replace('.', {mark!r})"), None
        return before != [ast.dump(slot) for slot in self.slots.values()]

    def node(self) -> ast.expr:
        if not self.slots:
            return ast.Constant(self.text)
        pieces: list[ast.expr] = []
        for words, slot, *_ in Formatter().parse(self.text):
            pieces += [ast.Constant(words), *([self.slots[slot]] if slot else [])]
        return ast.JoinedStr(pieces)

    def source(self) -> str:
        text = self.text.replace("\\", "\\\\").replace("\r", "\\r")
        if self.slots:
            text = re.sub(r"\{\{|\}\}|\{(\w+)\}", self._slot_source, text)
        quote = '"""' if "\n" in text or '"' in text else '"'
        text = re.sub(r'"\Z', r'\\"', text)
        return f"{'f' * bool(self.slots)}{quote}{text}{quote}"

    def _slot_source(self, found: re.Match[str]) -> str:
        if not found[1]:
            return found[0]
        slot = self.slots[found[1]]
        conversion = f"!{chr(slot.conversion)}" if slot.conversion > 0 else ""
        spec = f":{ast.unparse(slot.format_spec)[2:-1]}" if slot.format_spec else ""
        return f"{{{ast.unparse(slot.value)}{conversion}{spec}}}"


class _InnerStrings(ast.NodeTransformer):
    def __init__(self, rewritten: Callable[[ast.expr], Literal | None]) -> None:
        self._rewritten = rewritten

    def visit_JoinedStr(self, node: ast.expr) -> ast.expr:
        literal = self._rewritten(node)
        return literal.node() if literal else node

    def visit_Constant(self, node: ast.Constant) -> ast.expr:
        return self.visit_JoinedStr(node) if isinstance(node.value, str) else node


def _parsed(expression: str) -> ast.expr:
    return ast.parse(expression, mode="eval").body


def literal_of(node: ast.expr) -> Literal:
    """
    >>> literal_of(_parsed('''f"From {pretty(low['T'], 'K')} to {2 * high.T:.1f}"''')).text
    'From {low_T} to {high_T}'
    """
    if isinstance(node, ast.Constant):
        return Literal(str(node.value))
    literal = Literal("")
    for piece in getattr(node, "values", ()):
        if isinstance(piece, ast.Constant):
            literal.text += str(piece.value).replace("{", "{{").replace("}", "}}")
            continue
        stem = _name_for(piece.value)
        names = (f"{stem}_{number}" if number > 1 else stem for number in count(1))
        literal.slots[name := next(n for n in names if n not in literal.slots)] = piece
        literal.text += f"{{{name}}}"
    if not literal.slots:
        literal.text = literal.text.format()
    return literal


def _name_for(value: ast.expr) -> str:
    """The first two names in the value that is shown, to tell a translator what it is."""
    while isinstance(value, ast.Call) and isinstance(value.func, ast.Name) and value.args:
        value = value.args[0]
    return "_".join(re.findall(r"\b[A-Za-z]\w*", ast.unparse(value), re.ASCII)[:2]) or "value"
