"""Translates the strings and the comments of a notebook's code that a student sees.

Most strings show by their form whether they are words or names. notebooks/words.toml has the rest.
"""

import ast
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from thermokit.course.translation.literals import Literal, literal_of
from thermokit.course.translation.passages import Translate, has_words, with_passages

# A cell's title has no full stop, and is not joined to a sentence below it.
_COMMENT = re.compile(r"^# .*(?:(?:(?<=\.)\n# |\n# (?![A-Z])).*)*", re.MULTILINE)
_DRAWING = re.compile(
    r"^\s*\w+: \w+ +(?:-?[\d{]|\")|\A\s*[A-Z]+: [a-z]+$|^\s*\S+ [-.]\w*[-.]?> ", re.MULTILINE
)
_LABEL_IN_A_DRAWING = re.compile(
    r"""(?<=\ ) (?P<quote>")? (?P<mark>[-.~])
    (?P<on_pipe>[A-Za-z][a-z]+(?(quote)[^"\n>]*)) (?P=mark)> (?(quote)")
    | " (?P<of_part>[^"\n]+) " """,
    re.VERBOSE,
)
_LABEL_OF_AN_EQUATION = re.compile(r"^( *)(\S.*)(?=: [^:\n]*=)", re.MULTILINE)
_NAMES = re.compile(r"[\w :]*_[\w :]*|[-+\d.]+ \S+( K\))?|(?![^=]*[a-z]{2} \w)[^:]* = .*[*/_].*")
_WORDS = re.compile(r"^\W*[A-Z][a-z]{2,}\b|(?<![\\/(<\w])[a-z]{2,},? (?!K\))|[^\s=] [a-z]{2,}\b")
_TAKE_SENTENCES = ("say", "ThermoError", "warn_if", "print")
_TAKE_NAMES = ("symbols", "Symbol")


@dataclass(frozen=True)
class Exceptions:
    """One notebook's entry in words.toml, which explains the fields."""

    words: Sequence[str] = ()
    but_not_beside: Sequence[str] = ()
    names: Sequence[str] = ()


def with_translated_code(source: str, translate: Translate, exceptions: Exceptions) -> str:
    """`source` is valid Python."""

    def comment(found: re.Match[str]) -> str:
        english = found[0][2:].replace("\n# ", " ")
        translated = translate(english, "comment")
        return found[0] if translated == english else f"# {' '.join(translated.split())}"

    lines, code = source.split("\n"), source.encode()
    starts = [0, *(found.end() for found in re.finditer(b"\n", code))]

    def rewritten(node: ast.expr, calls: tuple[str, ...], line: str) -> Literal | None:
        literal = literal_of(node)
        text = _translated(literal.text, calls, line, translate, exceptions)
        is_changed = literal.translate_slots(lambda inner: rewritten(inner, calls, line))
        is_changed, literal.text = is_changed or text != literal.text, text
        return literal if is_changed else None

    changes = []
    for node, calls in _strings(ast.parse(source), ()):
        if new := rewritten(node, calls, lines[node.lineno - 1]):
            end = starts[(node.end_lineno or 0) - 1] + (node.end_col_offset or 0)
            changes.append((starts[node.lineno - 1] + node.col_offset, end, new.source()))
    for start, end, literal in sorted(changes, reverse=True):
        code = code[:start] + literal.encode() + code[end:]
    return _COMMENT.sub(comment, code.decode())


def _strings(node: ast.AST, calls: tuple[str, ...]) -> Iterator[tuple[ast.expr, tuple[str, ...]]]:
    """Each string but the docstrings, with the names of the calls that it stands in."""
    if isinstance(node, ast.JoinedStr) or (
        isinstance(node, ast.Constant) and isinstance(node.value, str)
    ):
        yield node, calls
    elif not (isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)):
        if isinstance(node, ast.Call):
            calls = (*calls, getattr(node.func, "id", None) or getattr(node.func, "attr", ""))
        for child in ast.iter_child_nodes(node):
            yield from _strings(child, calls)


def _translated(
    text: str, calls: tuple[str, ...], line: str, translate: Translate, exceptions: Exceptions
) -> str:
    innermost = calls[-1] if calls else ""
    if text in exceptions.names or innermost in _TAKE_NAMES:
        return text
    if text in exceptions.words:
        is_name = any(neighbour in line for neighbour in exceptions.but_not_beside)
        return text if is_name else translate(text, "label")
    if innermost not in _TAKE_SENTENCES:
        if _DRAWING.search(text):
            return _LABEL_IN_A_DRAWING.sub(partial(_drawing_label, translate), text)
        if _LABEL_OF_AN_EQUATION.match(text.strip()):
            return _LABEL_OF_AN_EQUATION.sub(lambda m: m[1] + translate(m[2], "label"), text)
    bare = re.sub(r"(?<!\{)\{\w+\}|<[^<>]*>", "0", text)
    if not has_words(text) or _NAMES.fullmatch(bare) or not _WORDS.search(bare):
        return text
    if "\n" in text:
        return with_passages(text, translate)
    return text.replace(text.strip(), translate(text.strip(), "label"))


def _drawing_label(translate: Translate, found: re.Match[str]) -> str:
    label = translate(found["on_pipe"] or found["of_part"], "drawing").replace('"', "”")
    return f'"{found["mark"]}{label}{found["mark"]}>"' if found["mark"] else f'"{label}"'
