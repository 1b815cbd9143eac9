"""Whole sentences with named slots, in the language in use."""

import re
from collections.abc import Iterable
from numbers import Real
from string import Formatter

from thermokit.language.current import cached_words, catalogue

DECIMAL_POINT = re.compile(r"(?<=\d)\.(?=\d)")
FORMULA = re.compile(r"\$\$.+?\$\$|\$[^$]+\$", re.DOTALL)


class _Filler(Formatter):
    def format_field(self, value: object, format_spec: str) -> str:
        text = format(value, format_spec)
        is_number = isinstance(value, Real) or hasattr(value, "magnitude")
        return with_own_mark(text) if is_number else text


_FILLER = _Filler()


def _filled(sentence: str, slots: dict[str, object]) -> str:
    if not slots:
        return sentence
    text = _FILLER.vformat(sentence, (), slots)
    for first, second, merged in _contractions():
        if f" {first} {{" in sentence:
            text = text.replace(f" {first} {second} ", f" {merged} ")
    return text


@cached_words
def _contractions() -> list[tuple[str, str, str]]:
    # Translators: words that merge where a slot starts, as in "de el: del; a el: al".
    return re.findall(r"(\w+) (\w+): *(\w+)", tr_as("contractions", "none"))


def tr(sentence: str, /, **slots: object) -> str:
    """The sentence, translated. With no slots given, its braces stay as they are.

    A number or a quantity in a slot gets the language's decimal mark. Text is left alone.

    >>> tr("{name} is {value:g}.", name="x", value=0.5)
    'x is 0.5.'
    """
    return _filled(sentence and catalogue().gettext(sentence), slots)


def tr_n(one: str, several: str, n: int, /, **slots: object) -> str:
    """The form that goes with the count, which is in the slot `n`.

    >>> tr_n("{n} step", "{n} steps", 2)
    '2 steps'
    """
    return _filled(catalogue().ngettext(one, several, n), {"n": n, **slots})


def tr_as(meaning: str, sentence: str, /, **slots: object) -> str:
    """For words with several meanings, such as "Check". Only a translator sees `meaning`."""
    return _filled(catalogue().pgettext(meaning, sentence), slots)


def tr_later(sentence: str) -> str:
    """Marks a constant that stays English, and goes to `tr` when it is shown."""
    return sentence


@cached_words
def decimal_mark() -> str:
    # Translators: a comma or a point.
    return tr_as("decimal mark", ".")


def list_separator() -> str:
    """For a list of numbers, which a comma would run together where it marks decimals."""
    return "; " if decimal_mark() == "," else ", "


def titles_in_a_row(titles: Iterable[str]) -> str:
    # Translators: it stands between titles, each of which keeps its capital.
    return tr_as("between titles", "; ").join(titles)


def with_own_mark(numbers: str) -> str:
    """Text in which each point between digits is a decimal point, with the language's mark."""
    return numbers if decimal_mark() == "." else DECIMAL_POINT.sub(",", numbers)


def latex_with_own_mark(latex: str) -> str:
    return latex if decimal_mark() == "." else latex_with_commas(latex)


def latex_with_commas(latex: str, comma: str = "{,}") -> str:
    """A bare comma would get a space after it. Lengths keep their point."""
    return re.sub(rf"{DECIMAL_POINT.pattern}(?!\d+(?:em|ex|pt|mu)\b)", lambda _: comma, latex)


def language_name() -> str:
    # Translators: the name of your language, in your language.
    return tr_as("this language", "English")


def all_of(items: Iterable[object]) -> str:
    """
    >>> all_of("abc"), all_of("a")
    ('a, b and c', 'a')
    """
    *others, last = [*map(str, items)] or [""]
    return tr("{others} and {last}", others=", ".join(others), last=last) if others else last


def one_of(items: Iterable[object]) -> str:
    *others, last = [*map(str, items)] or [""]
    return tr("{others} or {last}", others=", ".join(others), last=last) if others else last
