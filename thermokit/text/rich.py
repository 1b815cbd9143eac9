"""A piece of text in its two forms, HTML and plain, so that neither is read to get the other."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache, reduce
from string import Formatter

from thermokit.language.sentences import tr
from thermokit.symbolic.notation import written_symbol
from thermokit.text.markup import text
from thermokit.units.spelling import parse_unit

_ENTROPY_RATE = parse_unit("kW/K").dimensionality
_RATES = {parse_unit(unit).dimensionality for unit in ("kg/s", "kW", "m³/s", "kmol/s")}


@dataclass(frozen=True)
class Rich:
    """A `str` that is added to it is plain text."""

    html: str = ""
    plain: str = ""

    def __add__(self, other: Rich | str) -> Rich:
        other = rich(other)
        return Rich(self.html + other.html, self.plain + other.plain)

    def __radd__(self, other: str) -> Rich:
        return rich(other) + self

    def __len__(self) -> int:
        return len(self.plain)

    def tagged(self, tag: str, plain: str = "{}") -> Rich:
        """Inside an element, such as "b" or 'a href="…"'. `plain` is the other form's pattern."""
        return Rich(f"<{tag}>{self.html}</{tag.partition(' ')[0]}>", plain.format(self.plain))

    def styled(self, style: str) -> Rich:
        return self.tagged(f'span style="{style}"')


def rich(piece: Rich | str) -> Rich:
    return piece if isinstance(piece, Rich) else Rich(text(piece), piece.replace("\u00a0", " "))


def listed(separator: Rich | str, pieces: Iterable[Rich | str]) -> Rich:
    between, parts = rich(separator), [rich(piece) for piece in pieces if piece]
    return Rich(
        between.html.join(p.html for p in parts), between.plain.join(p.plain for p in parts)
    )


def tr_rich(sentence: str, /, **slots: Rich | str) -> Rich:
    """A whole sentence, translated, with its named slots filled.

    >>> tr_rich("Find {it} <next>.", it=symbol("h_2", "kJ/kg"))
    Rich(html='Find <i>h</i><sub>2</sub> &lt;next&gt;.', plain='Find h_2 <next>.')
    """
    return filled(tr(sentence), **slots)


def filled(translated: str, /, **slots: Rich | str) -> Rich:
    pieces = Formatter().parse(translated)
    return listed("", (rich(before) + (slots[slot] if slot else "") for before, slot, *_ in pieces))


def joined_by_and(pieces: Iterable[Rich]) -> Rich:
    """With no commas, since the pieces may hold decimal ones."""
    first, *rest = [*pieces] or [Rich()]
    return reduce(lambda a, b: tr_rich("{others} and {last}", others=a, last=b), rest, first)


@lru_cache(maxsize=4096)
def symbol(name: str, unit: str) -> Rich:
    """A name's symbol, dotted if it is a flow. Empty for a name made of words."""
    kind = parse_unit(unit).dimensionality
    parts = written_symbol(name, rate=kind in _RATES or (name[:2], kind) == ("S_", _ENTROPY_RATE))
    if parts is None:
        return Rich()
    difference, letters, subscript = parts
    is_one_letter = sum(letter.isalnum() for letter in letters) == 1
    shown = difference + (rich(letters).tagged("i") if is_one_letter else rich(letters))
    return shown + rich(subscript).tagged("sub", "_{}") if subscript else shown
