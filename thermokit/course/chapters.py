"""A course: a folder of notebooks, and the problems in them."""

import re
from base64 import b64encode
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from functools import cached_property
from pathlib import Path
from urllib.parse import unquote

from thermokit.course.cells import Cell, read_cells
from thermokit.course.outline import Span, anchor, headings, outline
from thermokit.course.translation.notebook import in_language
from thermokit.course.workspace import changed_notebooks, is_twin, notebooks_in
from thermokit.errors import ThermoError, quoted, suggestion
from thermokit.language.current import cached_words
from thermokit.language.sentences import tr, tr_as
from thermokit.resources import NOTEBOOKS

START_PAGE = "00-start-here.ipynb"
ANY_PLANT = "09-any-plant.ipynb"
TEMPLATE = "08-your-own-problem.ipynb"
"""Its examples count as problems only in a lecturer's copy. Those of the two above never do."""
_SAME_SOLUTION = 0.8
"""The share of words that a solution must have in common with ours to be a copy of it."""
_PICTURE = re.compile(
    r"""!\[(?P<alt>[^\]]*)\]\((?P<file>[^)]+?)(?:\ "[^)]*)?\)
    | (?P<tag><img\b[^>]*?\ssrc=["'])(?P<source>[^"']+)""",
    re.VERBOSE,
)
_PICTURES = {".png": "png", ".jpg": "jpeg", ".jpeg": "jpeg", ".gif": "gif", ".webp": "webp"}


@dataclass(eq=False)
class Section:
    """One problem: its cells, from its statement to what it means."""

    chapter: "Chapter" = field(repr=False)
    id: str
    span: Span = field(repr=False)

    @property
    def cells(self) -> list[Cell]:
        return self.chapter.cells[self.span.start : self.span.stop]

    def part(self, *names: str) -> list[Cell]:
        return [cell for cell in self.cells if cell.part in names]

    @property
    def definition(self) -> Cell:
        """The cell with its `@problem`."""
        return self.chapter.cells[self.span.definitions[self.id]]

    @property
    def heading(self) -> str:
        """Such as "Problem 5. Two bleeds"."""
        if self.span.heading:
            return self.span.heading.text
        return tr("Problem {number}", number=self.chapter.sections.index(self) + 1)

    @property
    def title(self) -> str:
        """The heading without the number."""
        return re.sub(r"^(\w+ )?\d[\w.]*\s*[.:)–—-]\s+(?=\S)", "", self.heading)

    @property
    def number(self) -> str:
        """Such as "1A", or "" if its heading has none."""
        found = re.search(r"\d[\w.]*?(?=\W*$)", self.heading.removesuffix(self.title))
        return found[0] if found else ""

    @property
    def difficulty(self) -> str:
        """What its Difficulty line says, in English, or "" if it has none."""
        translated = {
            "easy": tr_as("heading", "*Difficulty: easy.*"),
            "medium": tr_as("heading", "*Difficulty: medium.*"),
            "hard": tr_as("heading", "*Difficulty: hard.*"),
        }
        if found := re.search(r"^\*Difficulty: (\w+)", self._prose, re.MULTILINE):
            return found[1]
        return next((level for level, line in translated.items() if line in self._prose), "")

    @cached_property
    def _prose(self) -> str:
        prose = "\n\n".join(cell.source for cell in self.part("statement") if not cell.is_code)
        return prose[self.span.heading.end + 1 :] if self.span.heading else prose

    @cached_property
    def statement(self) -> str:
        """Its Markdown below the heading, to stand on a page without the chapter."""
        return self.chapter.standing_alone(self._prose, self.cells)

    @property
    def source(self) -> str:
        """What its Source line says, or "" if it has none."""
        # Translators: the word with which a notebook's line "*Source: ….*" starts.
        word = re.escape(tr_as("of a problem", "Source"))
        pattern = rf"^[*_]*(?:Source|Fuente|{word})[*_]*:[*_]* (.+?)\.?(?:\*|_?$)"
        found = re.search(pattern, self._prose, re.MULTILINE)
        return found[1] if found else ""

    @cached_property
    def is_ours(self) -> bool:
        """Whether it is a packaged problem or an edited copy, and not merely named like one."""
        ours = self if self.chapter.is_packaged else sections().get(self.id)
        if ours is None or _cited(self.source) == _cited(ours.source):
            return ours is not None
        edited, packaged = (
            re.findall(r"\w+", section.definition.source) for section in (self, ours)
        )
        return SequenceMatcher(None, edited, packaged, autojunk=False).ratio() >= _SAME_SOLUTION

    @cached_property
    def has_our_words(self) -> bool:
        """Whether its statement and its solution are the packaged ones, unchanged."""
        ours = sections().get(self.id)
        own = self.statement, self.definition.source
        return ours is not None and (ours.statement, ours.definition.source) == own

    @cached_property
    def credit(self) -> str:
        """The HTML credit that goes with it, or "" for a lecturer's own problem."""
        if self.is_ours:
            return credit() if self.source or not self.chapter.is_packaged else ""
        cited = {_cited(section.source) for section in sections().values() if section.source}
        return credit() if _cited(self.source) in cited else ""


class Chapter:
    """One notebook. `is_packaged` says that it comes with thermokit."""

    def __init__(self, path: Path, is_packaged: bool = False) -> None:
        self.path, self.is_packaged = path, is_packaged
        self.cells_as_saved = read_cells(path)
        cells, self.labels_stay_english = in_language(self.cells_as_saved, path)
        self.cells, self.spans = outline(cells)
        if path.name in (START_PAGE, ANY_PLANT) or (is_packaged and path.name == TEMPLATE):
            self.spans = []
        self.sections = [Section(self, id, span) for span in self.spans for id in span.definitions]

    @property
    def title(self) -> str:
        first = next(headings(self.cells), None)
        is_problem = any(first == span.heading for span in self.spans)
        return first.text if first and not is_problem else self.path.stem

    @cached_property
    def english_anchors(self) -> dict[str, str]:
        """The anchor of each heading before its translation, by the one after."""
        ours = NOTEBOOKS / self.path.name
        english = read_cells(ours) if ours.is_file() and ours != self.path else self.cells_as_saved
        cells = self.cells if english is self.cells_as_saved else in_language(english, ours)[0]
        pairs = zip(headings(cells), headings(english), strict=True)
        return {anchor(translated.text): anchor(heading.text) for translated, heading in pairs}

    @property
    def names(self) -> set[str]:
        """What a command may call it: 03-rankine.ipynb, 03-rankine or rankine."""
        stem = self.path.stem.lower()
        return {self.path.name.lower(), stem, re.sub(r"^\d+[-_ ]", "", stem)}

    @property
    def route(self) -> list[Section]:
        """Its short route: the problems to which its cell with the tag "route" links, in order."""
        text = "".join(cell.source for cell in self.cells if "route" in cell.tags)
        by_anchor = {anchor(section.heading): section for section in self.sections}
        return [by_anchor[a] for a in re.findall(r"\]\(#([^)]*)\)", text) if a in by_anchor]

    def place_of(self, cell: Cell) -> str:
        """Such as "steam.ipynb, cell 4 ('# Data')". Markdown cells count too."""
        first_line = cell.source.strip().partition("\n")[0]
        return f"{self.path.name}, cell {cell.index + 1} ({quoted(first_line, 40)})"

    def standing_alone(self, markdown: str, cells: Sequence[Cell]) -> str:
        """Markdown from these cells without links, and with its pictures held in the text."""

        def held(found: re.Match[str]) -> str:
            address = self._picture(found["file"] or found["source"], cells)
            if found["file"]:
                return f"![{found['alt']}]({address})" if address else found["alt"]
            return found["tag"] + (address or found["source"])

        return _PICTURE.sub(held, re.sub(r"(?<!!)\[([^\]]*)\]\([^)]*\)", r"\1", markdown))

    def missing_pictures(self) -> Iterator[tuple[Cell, str]]:
        for cell in (cell for cell in self.cells if not cell.is_code):
            names = (found["file"] or found["source"] for found in _PICTURE.finditer(cell.source))
            yield from ((cell, name) for name in names if not self._picture(name, [cell]))

    def _picture(self, source: str, cells: Sequence[Cell]) -> str:
        """An address that holds an attachment or a file of the notebook's folder, or ""."""
        name = unquote(source.removeprefix("attachment:"))
        for cell in cells:
            for kind, content in cell.attachments.get(name, {}).items():
                return f"data:{kind};base64,{''.join(''.join(content).split())}"
        file = self.path.parent / name
        if (kind := _PICTURES.get(file.suffix.lower(), "")) and file.is_file():
            return f"data:image/{kind};base64,{b64encode(file.read_bytes()).decode()}"
        return source * name.startswith("data:")

    def needed_by(self, cells: Iterable[Cell]) -> list[Cell]:
        """These cells and the others whose names they use, in the notebook's order."""
        needed = {cell.index: cell for cell in cells}
        wanted: set[str] = set()
        for cell in reversed(self.cells[: max(needed, default=-1) + 1]):
            updates = set() if self.is_packaged else cell.updates
            if cell.index in needed or cell.imports_all or (cell.binds | updates) & wanted:
                needed[cell.index] = cell
                wanted = (wanted | cell.reads) - cell.binds | updates
            elif "sys" in updates:  # sys.path decides what a later import finds
                needed[cell.index] = cell
                wanted = (wanted | cell.reads) - cell.binds
        # A function may use a name that only a later cell sets.
        missing = wanted & set().union(*(cell.reads_later for cell in needed.values()))
        for cell in self.cells[min(needed, default=0) :] if missing else ():
            if cell.index not in needed and cell.binds & missing:
                return self.needed_by([*needed.values(), cell])
        return [needed[index] for index in sorted(needed)]


class Course:
    """The notebooks in `folder`, or the packaged ones for None. One notebook is a course too."""

    def __init__(self, folder: Path | None = None) -> None:
        self.is_packaged = folder is None
        self.given = NOTEBOOKS if folder is None else folder.expanduser().absolute()
        self.folder = self.given.parent if self.given.is_file() else self.given

    @cached_property
    def chapters(self) -> list[Chapter]:
        if self.is_packaged:
            return chapters()
        if self.given.is_file() and self.given.suffix == ".ipynb":
            return [Chapter(self.given)]
        if not self.given.is_dir():
            raise ThermoError(f"{self.given} is not a folder. Give --course a folder of notebooks.")
        paths = [path for path in notebooks_in(self.folder) if not is_twin(path)]
        if not paths:
            raise ThermoError(
                f"{self.folder} holds no notebooks. `thermokit lab FOLDER --copy-only` fills a "
                "folder with ours, and with a template for your own problems."
            )
        return list(map(Chapter, paths))

    @cached_property
    def _by_id(self) -> dict[str, list[Section]]:
        found: dict[str, list[Section]] = {}
        for section in (section for chapter in self.chapters for section in chapter.sections):
            found.setdefault(section.id, []).append(section)
        return found

    @cached_property
    def _namesakes(self) -> dict[str, list[Section]]:
        """The problems with each id. The untouched template gives way to a copy of itself."""
        found = {}
        for id, alike in self._by_id.items():
            copies = [section for section in alike if section.chapter.path.name != TEMPLATE]
            gives_way = 0 < len(copies) < len(alike) and TEMPLATE not in self._changed
            found[id] = copies if gives_way else alike
        return found

    @cached_property
    def _changed(self) -> list[str]:
        return changed_notebooks(self.folder)

    @cached_property
    def sections(self) -> dict[str, Section]:
        """Its problems, by id. Of several with one id it has the first, which `find` refuses."""
        return {id: alike[0] for id, alike in self._namesakes.items()}

    @property
    def problems(self) -> list[Section]:
        """All of them in order, also those that share an id."""
        every = (section for chapter in self.chapters for section in chapter.sections)
        return [section for section in every if section in self._namesakes[section.id]]

    def _clash(self, problem_id: str) -> str:
        places = [s.chapter.place_of(s.definition) for s in self._namesakes[problem_id]]
        return (
            f"{'Several' if places[2:] else 'Two'} problems are called {problem_id}: in "
            f"{' and in '.join(places)}. To use it, rename one of the functions, or give --course "
            "one notebook in place of the folder."
        ) * bool(places[1:])

    def remarks(self) -> list[str]:
        """What a lecturer should know about how the folder was read."""
        if self.is_packaged:
            return []
        remarks = [
            f"{chapter.place_of(chapter.cells[span.start])} is tagged as a statement, but no "
            "function with @problem follows it, so it is left out. Add one, or remove the tag."
            for chapter in self.chapters
            for span in chapter.spans
            if not span.definitions
        ]
        remarks += [
            f"The labels in {chapter.path.name} stay English, because its code was changed. To "
            "have both, edit a copy from `thermokit lab FOLDER --lang CODE`."
            for chapter in self.chapters
            if chapter.labels_stay_english
        ]
        replaced = {
            id: alike[0] for id, alike in self._namesakes.items() if alike != self._by_id[id]
        }
        if replaced:
            copies = ", ".join(dict.fromkeys(s.chapter.path.name for s in replaced.values()))
            remarks.append(
                f"Using {' and '.join(replaced)} of {copies}, and not of the unchanged {TEMPLATE}."
            )
        for section in self.sections.values():
            place = section.chapter.place_of(section.definition)
            if not section.statement.strip():
                remarks.append(
                    f"{place}: {section.id} has no statement. Write a heading and the statement in "
                    "a Markdown cell above its data."
                )
            if section.id in sections() and not section.is_ours:
                remarks.append(
                    f"{place}: your {section.id} has the name of a packaged problem, whose printed "
                    "answers JupyterLab would show beside yours. Rename the function."
                )
        twins = filter(is_twin, notebooks_in(self.folder) if self.given.is_dir() else ())
        return remarks + [
            f"{twin.name} is left out, as a newer copy of another notebook. To use it, give it "
            "that notebook's name."
            for twin in twins
        ]

    def clashes(self) -> list[str]:
        """A sentence for each id that several problems have."""
        return list(filter(None, map(self._clash, self.sections)))

    def find(self, problem_id: str) -> Section:
        for chapter in (each for each in self.chapters_called(problem_id) if not each.sections):
            raise ThermoError(f"{chapter.path.name} has no problem. Name a notebook that has one.")
        if problem_id not in self.sections:
            whole = re.sub(r"(?<=\d)[a-z]$", "", problem_id)
            parts = ", ".join(section.id for section in self._parts_of(whole))
            padded = re.sub(r"_(?=\d[a-z]?$)", "_0", problem_id)
            known = [*self.sections]
            if padded in self.sections:
                known = [padded]
            elif not re.search(r"\d", problem_id):
                known += [min(c.names, key=len) for c in self.chapters if c.sections]
            hint = f" Its parts are {parts}." if parts else suggestion(problem_id, known)
            hint = hint or " For a notebook of your own, add --course FOLDER." * self.is_packaged
            command = "thermokit list" + " --course FOLDER" * (not self.is_packaged)
            raise ThermoError(
                f"There is no problem called {quoted(problem_id)}.{hint} "
                f"`{command}` shows them all."
            )
        if clash := self._clash(problem_id):
            raise ThermoError(clash)
        return self.sections[problem_id]

    def select(self, words: Iterable[str]) -> list[Section]:
        """The problems that these words name, in order and each once.

        A word is an id (rankine_01a), a problem with parts (rankine_01) or a chapter (rankine).
        """
        return list(dict.fromkeys(self.find(section.id) for section in self.named(words)))

    def named(self, words: Iterable[str]) -> list[Section]:
        """Like `select`, but with repeats, and an id that several problems have is not refused."""
        return [section for word in words for section in self.named_by(word) or [self.find(word)]]

    def named_by(self, word: str) -> list[Section]:
        """The problems that one word names, if any."""
        if word in self.sections:
            return [self.sections[word]]
        in_chapters = [s for chapter in self.chapters_called(word) for s in chapter.sections]
        return in_chapters or self._parts_of(word)

    def chapters_called(self, word: str) -> list[Chapter]:
        """None, if the word is also a problem's id."""
        return [c for c in self.chapters if word.lower() in c.names and word not in self.sections]

    def _parts_of(self, word: str) -> list[Section]:
        lettered = (s for id, s in self.sections.items() if re.search(r"\d[a-z]$", id))
        return [section for section in lettered if section.id[:-1] == word]


@cached_words
def chapters() -> list[Chapter]:
    """The packaged notebooks."""
    return [Chapter(path, is_packaged=True) for path in notebooks_in(NOTEBOOKS)]


def sections() -> dict[str, Section]:
    """The packaged problems, by id."""
    return Course().sections


def _cited(source: str) -> str:
    """The work and the problem that a Source line names, without the remarks that may change."""
    return source.partition(";")[0]


def credit() -> str:
    """As HTML."""
    return tr(
        "From thermokit, CC BY-SA 4.0. UJI is R. Cabello López, R. Llopis Doménech and D. García "
        "Sánchez-Vacas, <i>Problemas resueltos de termotecnia</i>, Universitat Jaume I, 2019, "
        "CC BY-SA 3.0."
    )
