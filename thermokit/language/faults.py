"""What a translation must keep of the English: slots, formulas, code, links, tags and numbers."""

import re
from collections import Counter

from babel.messages.catalog import Message

from thermokit.language.sentences import FORMULA

_WORDS_IN_A_FORMULA = re.compile(r"\\text\{\{?[^{}]*\}\}?")
_KEPT = {
    "formulas": FORMULA.pattern,
    "code": r"`[^`]+`",
    "links": r"\]\([^)]*\)",
    "tags": r"</?[a-z][^<>]*>",
}
_SLOT = r"(?<!\{)\{\w+(?:[:!][^{}]*)?\}"
_NUMBER = r"\d+(?:[.,]\d+)?"


def faults_of(message: Message) -> list[str]:
    """Each as a sentence for the translator."""
    if isinstance(message.id, str):
        return _faults(message.id, str(message.string or ""))
    # A language may leave the count out of one form, as in "one step".
    english = message.id[1].replace("{n}", "")
    return [f for form in message.string or () for f in _faults(english, form.replace("{n}", ""))]


def _faults(english: str, translated: str) -> list[str]:
    """
    >>> _faults("{a} is 1.5 $x$", "{a} es 1,5 $x$"), _faults("{a} is $x$", "{b} es $x$")
    ([], ['The slots differ: {a}, {b}'])
    """
    ours, theirs = _fixed_parts(english), _fixed_parts(translated)
    return [
        f"The {kind} differ: {', '.join((kept - theirs[kind]) + (theirs[kind] - kept))}"
        for kind, kept in ours.items()
        if kept != theirs[kind]
    ]


def _fixed_parts(text: str) -> dict[str, Counter[str]]:
    parts, text = {}, _WORDS_IN_A_FORMULA.sub("", text)
    for kind, pattern in _KEPT.items():
        parts[kind] = Counter(re.findall(pattern, text, re.DOTALL))
        text = re.sub(pattern, " ", text, flags=re.DOTALL)
    parts["slots"] = Counter(set(re.findall(_SLOT, text)))
    text = re.sub(_SLOT, " ", text)
    parts["braces"] = Counter(re.findall(r"[{}]", text))
    parts["numbers"] = Counter({n.replace(",", ".") for n in re.findall(_NUMBER, text)})
    return parts
