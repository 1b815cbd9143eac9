"""The language in use. It holds for the whole process, so that a widget's callback has it too."""

import os
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import lru_cache
from gettext import GNUTranslations, NullTranslations
from io import BytesIO
from pathlib import Path
from typing import Any, TypeVar, cast

ENGLISH = "en"
PACKAGE = "thermokit"
"""The catalogue of the package's own sentences. Each notebook has another."""

_Function = TypeVar("_Function", bound=Callable[..., Any])
_code = ENGLISH
_compiled: dict[str, Mapping[str, bytes]] = {}
_caches: list[Any] = []


def language() -> str:
    return _code


def folders() -> dict[str, Path]:
    """Each language's catalogues, by its code. THERMOKIT_TRANSLATIONS names a folder of more."""
    tops = [Path(__file__).parents[1] / "locale", os.environ.get("THERMOKIT_TRANSLATIONS")]
    files = (file for top in filter(None, tops) for file in Path(top).glob(f"*/{PACKAGE}.po"))
    return {file.parent.name: file.parent for file in files}


def known_languages() -> list[str]:
    return [ENGLISH, *sorted({*folders(), *_compiled})]


def switch_to(code: str) -> None:
    global _code
    if code != _code:
        _code = code
        for cached in _caches:
            cached.cache_clear()


@contextmanager
def speaking(code: str) -> Iterator[None]:
    before = _code
    switch_to(code)
    try:
        yield
    finally:
        switch_to(before)


def cached_words_up_to(most: int) -> Callable[[_Function], _Function]:
    """A cache for results that hold words or written numbers. A change of language empties it."""

    def with_cache(function: _Function) -> _Function:
        _caches.append(cached := lru_cache(maxsize=most)(function))
        return cast(_Function, cached)

    return with_cache


def cached_words(function: _Function) -> _Function:
    """The same, for results that are few or small."""
    return cached_words_up_to(4096)(function)


def supply(code: str, compiled: Mapping[str, bytes]) -> None:
    """Gives a language's catalogues as .mo files by name, for a browser, which has no Babel."""
    _compiled[code] = compiled


@cached_words
def catalogue(name: str = PACKAGE) -> NullTranslations:
    if _code == ENGLISH:
        return NullTranslations()
    if _code in _compiled:
        content = _compiled[_code].get(name, b"")
    else:
        from thermokit.language.catalogues import compiled  # English needs no Babel

        content = compiled(_code, name)
    return GNUTranslations(BytesIO(content)) if content else NullTranslations()
