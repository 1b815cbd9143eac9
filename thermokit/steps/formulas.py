"""A step's formula is the text of a Python expression, so that its terms keep their order."""

import ast
import math
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from typing import cast

_TRIGONOMETRY = "sin cos tan asin acos atan sinh cosh tanh"
FUNCTIONS: dict[str, Callable[..., float]] = {
    **{name: getattr(math, name) for name in f"sqrt exp log10 ceil floor {_TRIGONOMETRY}".split()},
    "ln": math.log,
    "abs": abs,
}
_OPPOSITES: dict[type, type[ast.cmpop]] = {
    ast.Eq: ast.NotEq,
    ast.NotEq: ast.Eq,
    ast.Lt: ast.GtE,
    ast.LtE: ast.Gt,
    ast.Gt: ast.LtE,
    ast.GtE: ast.Lt,
}
_NAMESPACE = {"__builtins__": {}, "pi": math.pi, **FUNCTIONS}


@lru_cache(maxsize=4096)
def parsed(formula: str) -> ast.expr:
    """Cached, so the tree must not be changed."""
    return ast.parse(formula, mode="eval").body


def substituted(formula: str, replacements: Mapping[str, str]) -> str:
    """The formula with names replaced by other formulas.

    >>> substituted("a/b", {"b": "c - d"})
    'a / (c - d)'
    """
    return _substituted(formula, tuple(replacements.items()))


@lru_cache(maxsize=4096)
def _substituted(formula: str, pairs: tuple[tuple[str, str], ...]) -> str:
    replacements = dict(pairs)

    class Replace(ast.NodeTransformer):
        def visit_Name(self, name: ast.Name) -> ast.expr:
            return parsed(replacements[name.id]) if name.id in replacements else name

    return ast.unparse(Replace().visit(ast.parse(formula, mode="eval")))


@lru_cache(maxsize=4096)
def without_neutral_terms(formula: str) -> str:
    """Without the 0 from which `sum` starts, and without factors of 1.

    >>> without_neutral_terms("0 + a*1 + 1/b/1")
    'a + 1 / b'
    """

    class Drop(ast.NodeTransformer):
        def visit_BinOp(self, tree: ast.BinOp) -> ast.AST:
            match self.generic_visit(tree):
                case (
                    ast.BinOp(ast.Constant(0), ast.Add(), rest)
                    | ast.BinOp(ast.Constant(1), ast.Mult(), rest)
                    | ast.BinOp(rest, ast.Mult() | ast.Div(), ast.Constant(1))
                ):
                    return rest
            return tree

    return ast.unparse(Drop().visit(ast.parse(formula, mode="eval")))


def negated(comparison: str) -> str:
    """
    >>> negated("a < b + 1")
    'a >= b + 1'
    """
    tree = cast(ast.Compare, parsed(comparison))
    return ast.unparse(ast.Compare(tree.left, [_OPPOSITES[type(tree.ops[0])]()], tree.comparators))


@lru_cache(maxsize=4096)
def compiled(formula: str, names: Sequence[str]) -> Callable[..., float]:
    """The formula as a function of plain numbers.

    >>> compiled("sqrt(a)*b", ("a", "b"))(9, 2)
    6.0
    """
    return eval(f"lambda {', '.join(names)}: {formula}", _NAMESPACE)
