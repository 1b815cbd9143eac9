"""Cuts Markdown into the passages that a translator gets, and puts the translations in."""

import re
from collections.abc import Callable

from thermokit.language.sentences import FORMULA

Translate = Callable[[str, str], str]
"""Gives a passage's translation, from the passage and its kind, such as "heading"."""

_MARKER = r"(?:\#+|[-*]|\d+\.)\ "
_PASSAGE = re.compile(
    rf"""^\ *```(?s:.*?)```
    | ^(?P<start>\ *(?P<marker>{_MARKER})?) (?P<words>
        \|.*
        | (?<=\#\ ).*
        | \S.* (?: \n (?!\ *(?:$|[-*]\ |\||(?(marker)\d+\.\ |(?!)))) .* )*
    )""",
    re.MULTILINE | re.VERBOSE,
)


def has_words(text: str) -> bool:
    """
    >>> has_words("$T_{in}$ = {T} K"), has_words(r"$x \\text{ if dry}$")
    (False, True)
    """
    prose = re.sub(r"`[^`]*`|\{[^{}]*\}|<[^<>]*>", "", FORMULA.sub("", text))
    return bool(re.search(r"[A-Za-z][a-z]|\b[HIL]P\b", prose)) or r"\text{" in text


def with_passages(markdown: str, translate: Translate) -> str:
    """A passage is a heading, paragraph, list item or table row, however its lines are wrapped.

    >>> print(with_passages("# Air\\n\\n- Dry\\n  air\\n- Wet", lambda words, _: words.upper()))
    # AIR
    <BLANKLINE>
    - DRY AIR
    - WET
    """

    def replaced(found: re.Match[str]) -> str:
        if not found["words"]:
            return found[0]
        english = re.sub(r" *\n *", " ", found["words"])
        translated = translate(english, "heading" if "#" in found["start"] else "text")
        return found[0] if translated == english else found["start"] + translated

    return _PASSAGE.sub(replaced, markdown)
