"""What must be the same in every language, and so is taken from the problems in English."""

from collections.abc import Iterable
from hashlib import sha256

from thermokit.course.chapters import Chapter, Section
from thermokit.course.running import problem_of
from thermokit.language.current import ENGLISH, language, speaking
from thermokit.problems.published import asked_names, compare


def digests_of(sections: Iterable[Section]) -> dict[str, str]:
    """By id. Each changes with the statement, and with any code that the solution needs."""
    return {section.id: _digest(section) for section in _in_english(sections)}


def _digest(section: Section) -> str:
    code = (cell.source for cell in section.chapter.needed_by([section.definition]))
    return sha256("\0".join([section.statement, *code]).encode()).hexdigest()[:16]


def english_labels_of(sections: Iterable[Section]) -> dict[str, dict[str, str]]:
    """By id, for the headings of columns. Empty where the sheets' own labels are English."""
    if language() == ENGLISH:
        return {}
    originals = _in_english(sections)
    with speaking(ENGLISH):
        return {section.id: labels_of(section) for section in originals}


def labels_of(section: Section) -> dict[str, str]:
    """Those of its asked answers, by their names."""
    solution = problem_of(section)()
    return {name: compare(solution, name).answer.label for name in asked_names(solution)}


def _in_english(sections: Iterable[Section]) -> list[Section]:
    if language() == ENGLISH:
        return list(sections)
    ids = {section.id: section.chapter for section in sections}
    with speaking(ENGLISH):
        chapters = {own: Chapter(own.path, own.is_packaged) for own in {*ids.values()}}
    return [next(s for s in chapters[own].sections if s.id == id) for id, own in ids.items()]
