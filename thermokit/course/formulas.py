"""Cuts long formulas into pieces between which a line can break. Browsers never break MathML."""

from collections.abc import Iterator, Sequence

from bs4 import BeautifulSoup, Tag

from thermokit.course.trees import html_of, tree_of

_WIDEST = 16.0
"""In ems: what fits on a phone."""
_BREAKS = ("=≈≤≥<>→⟶⇒", "+−-±", "×·⋅")
"""The signs before which a line may break, the best first."""
_OPENING, _CLOSING = ("(", "[", "{"), (")", "]", "}")
_ROWS = ("math", "mrow", "mstyle")
STYLE = """
menclose[notation="box"] { padding: 0.2em; border: 1px solid; }
.formula math { margin-block: 0.12em; }
.formula.block { display: block; margin: 0.6em 0; text-align: center; }
.formula .fraction { display: inline-block; max-width: calc(100% - 1.8em); text-align: center;
                     vertical-align: middle; }
.formula .fraction > span { display: block; }
.formula .fraction > span + span { border-top: 1px solid; }
"""


def break_formulas(page: BeautifulSoup) -> None:
    for math in page.find_all("math"):
        if width_in_ems([math]) > _WIDEST and not math.find("mtable"):
            is_block = math.get("display") == "block"
            is_large = is_block or bool(math.find_parent(class_="equations"))
            pieces = _pieces(_inside(math), ' displaystyle="true"' * is_large)
            math.replace_with(
                tree_of(f'<span class="formula{" block" * is_block}">{pieces}</span>')
            )


def _inside(node: Tag) -> list[Tag]:
    children = list(node.find_all(True, recursive=False))
    return _inside(children[0]) if len(children) == 1 and children[0].name in _ROWS else children


def width_in_ems(nodes: Sequence[Tag]) -> float:
    total = 0.0
    for node in nodes:
        widths = [width_in_ems([child]) for child in node.find_all(True, recursive=False)]
        if node.name == "mspace":
            total += float(str(node.get("width", "0")).rstrip("aceghimnptuvx") or 0)
        elif not widths:
            letters = node.get_text()
            total += 1.25 if letters in "".join(_BREAKS) else 0.52 * len(letters)
        elif node.name in ("msub", "msup", "msubsup"):
            total += widths[0] + 0.75 * max(widths[1:], default=0)
        elif node.name in ("mfrac", "mover", "munder", "munderover"):
            total += max(widths) + 0.2
        else:
            total += sum(widths) + (node.name == "msqrt")
    return total


def _runs(nodes: Sequence[Tag], signs: str) -> Iterator[list[Tag]]:
    """Split before each of `signs` outside brackets, and after a wide space."""
    run, depth = list[Tag](), 0
    for node in nodes:
        sign = node.get_text() if node.name == "mo" else " "
        follows_a_value = run and (run[-1].name != "mo" or run[-1].get_text() in _CLOSING)
        if follows_a_value and not depth and sign in signs:
            node["form"] = "infix"
            yield run
            run = []
        run.append(node)
        depth += (sign in _OPENING) - (sign in _CLOSING)
        if node.name == "mspace" and width_in_ems([node]) >= 1 and not depth:
            yield run
            run = []
    yield run


def _pieces(nodes: Sequence[Tag], style: str) -> str:
    if width_in_ems(nodes) <= _WIDEST:
        return f"<math{style}>{''.join(map(html_of, nodes))}</math>" * bool(nodes)
    for signs in _BREAKS:
        if len(runs := list(filter(None, _runs(nodes, signs)))) > 1:
            return "".join(_pieces(run, style) for run in runs)
    pieces, run = [], list[Tag]()
    for node in nodes:
        if node.name == "mo":
            node["stretchy"] = "false"  # its partner may be in another piece
        is_sign = node.name == "mo" and node.get_text() in "".join(_BREAKS)
        if is_sign or width_in_ems([*run, node]) > _WIDEST:
            node.attrs |= {"form": "infix"} if is_sign else {}
            pieces.append(_pieces(run, style))
            run = []
        if width_in_ems([node]) > _WIDEST:
            pieces.append(_opened(node, style))
        else:
            run.append(node)
    return "".join([*pieces, _pieces(run, style)])


def _opened(node: Tag, style: str) -> str:
    """One element that is too wide."""
    children = list(node.find_all(True, recursive=False))
    if node.name in _ROWS:
        return _pieces(children, style)
    if node.name == "mfrac":
        above, below = (f"<span>{_pieces([child], '')}</span>" for child in children)
        return f'<span class="fraction">{above}{below}</span>'
    if node.name == "msqrt":
        return f"√({_pieces(children, style)})"
    if node.name == "msup" and children[0].name == "mrow":
        return f"{_pieces(children[:1], style)}<sup>{_pieces(children[1:], '')}</sup>"
    return f"<math{style}>{html_of(node)}</math>"
