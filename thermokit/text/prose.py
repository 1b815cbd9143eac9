"""Prose whose numbers and claims are computed, so that they cannot drift from the solution."""

import inspect
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from thermokit.language.sentences import tr, tr_later
from thermokit.text import markup

NO_LONGER_HOLDS = tr_later(
    "This text was written for the published data, and part of it no longer holds."
)


@dataclass(frozen=True, repr=False)
class Prose:
    text: str
    questions: Mapping[str, str]

    @property
    def markdown(self) -> str:
        parts, summary = [self.text], markup.text(tr("Answer"))
        for question, answer in self.questions.items():
            parts.append(f"**{tr('Try it.')}** {question}")
            parts.append(f"<details><summary>{summary}</summary>\n\n{answer}\n\n</details><p></p>")
        return "\n\n".join(filter(None, parts))

    def _repr_markdown_(self) -> str:
        return self.markdown

    def __repr__(self) -> str:
        return tr("Text with computed numbers")


def say(
    text: str = "", *, questions: Mapping[str, str] | None = None, holds: Iterable[object] = ()
) -> Prose:
    """Markdown, then questions with their answers folded away.

    `holds` lists the conditions that the words claim. If one fails, the text says so.
    """
    doubt = "" if all(holds) else markup.notice("caution", tr(NO_LONGER_HOLDS))
    asked = {" ".join(q.split()): inspect.cleandoc(a) for q, a in (questions or {}).items()}
    return Prose("\n\n".join(filter(None, [doubt, inspect.cleandoc(text)])), asked)
