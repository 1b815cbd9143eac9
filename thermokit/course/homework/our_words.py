"""Decimal commas in prose. Only the course's own sentences get them, never a lecturer's."""

from thermokit.course.chapters import Section
from thermokit.course.pages import markdown
from thermokit.course.trees import with_decimal_commas
from thermokit.language.sentences import decimal_mark
from thermokit.units.display import with_decimal_mark


def takes_commas(section: Section) -> bool:
    """A language with a decimal comma has them in its prose already."""
    return with_decimal_mark(".") != decimal_mark() and section.has_our_words


def in_our_words(section: Section, html: str) -> str:
    """A problem's prose, with the decimal mark that is in force if we wrote it."""
    return with_decimal_commas(html, markdown(section.source)) if takes_commas(section) else html
