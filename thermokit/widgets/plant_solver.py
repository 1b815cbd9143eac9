"""Any plant without Python: a layout from the gallery or one's own, its data, and its solution."""

import json
import re
from collections.abc import Callable, Iterator, Sequence
from copy import deepcopy
from functools import cache
from html import escape
from zlib import crc32

from thermokit.errors import ThermoError
from thermokit.language.current import ENGLISH, cached_words_up_to, language
from thermokit.language.sentences import tr, tr_later, with_own_mark
from thermokit.marking.attempts import Attempt
from thermokit.painting.svg import LivePicture
from thermokit.pictures.diagrams.diagram import Diagram
from thermokit.pictures.picture import Picture
from thermokit.pictures.plots.sankey import Sankey
from thermokit.pictures.schematics.schematic import Schematic
from thermokit.plants.drafts import Draft, gallery, in_own_words
from thermokit.plants.parts import KINDS, Part
from thermokit.problems.problem import Problem, data_of
from thermokit.problems.working import Working
from thermokit.text.balances import balances
from thermokit.text.markup import scrolling
from thermokit.text.step_lines import TABLES_NOTEBOOK
from thermokit.text.tables import solution_tables
from thermokit.text.working import working_html
from thermokit.units.numbers import unambiguous
from thermokit.values import unknown_name
from thermokit.widgets.controls import PREFIX
from thermokit.widgets.explorer import Explorer, explore
from thermokit.widgets.live import Fold, Live
from thermokit.widgets.plant_sheet import DATUM, PlantSheet
from thermokit.widgets.practice import Practice
from thermokit.widgets.view import Change, Control, Section, View, button, menu, message

_TEXTS = {
    "layout": tr_later("Parts and pipes"),
    "fluid": tr_later("Fluid"),
    "equations": tr_later("Further equations"),
}
_MODES = {"solve": tr_later("Show the solution"), "check": tr_later("Check my own answers")}
_SLIDER, _INNER, _CHOICE, _MOST_DATA = "slider.", "inner-", "choice-", 400
_HEADLINE = "W_net", "w_net", "W_in", "w_in", "P_electric", "eta_cycle", "COP", "COP_heating"
_ADDED_BY_OTHER_SITES = ("utm_", "fbclid", "gclid")
_HELP = (
    tr_later(
        "Write one line for each part, as in `T: turbine`. Then join the parts by pipes with "
        "their state numbers: `B -1-> T -2-> C`. A pipe meets an exchanger or a closed heater at "
        "`X.hot` or `X.cold`, and leaves a separator at `F.vapour` or `F.liquid`."
    ),
    tr_later("The kinds of part are: {kinds}."),
    tr_later(
        "A fluid is a name such as `water`, `R134a` or `air`. `ideal air with argon` is that of a "
        "textbook's air table, and `ideal air` that of this course's problems. Our tables have "
        "both. `ideal air, cp = 1.005 kJ/(kg K), gamma = 1.4` has constant specific "
        "heats, and stands in for any such gas. With several circuits, name the fluid of one "
        "state of each, in lines such as `6: water`."
    ),
    tr_later(
        "An equation uses the plant's names, as in `W_T1 = W_K`. Any other name in it gets a box "
        "of its own."
    ),
)


class PlantSolver(Live):
    """Solves any plant from boxes, with no Python. It shows itself.

    plant  the entry of the gallery to start from, such as "reheat" or "cascade"
    """

    tables = TABLES_NOTEBOOK
    """The address of the tables, to which the working links."""

    def __init__(self, plant: str = "open-heater") -> None:
        super().__init__()
        if not isinstance(plant, str) or plant not in gallery():
            raise unknown_name(plant, gallery(), tr("plant in the gallery"))
        self._drafts, self._id, self._mode = deepcopy(gallery()), plant, "solve"
        self._added: list[str] = []
        self._reveal = ""
        self._page = 0
        """Counts the changes that replace what was typed. A browser's Back undoes each."""
        self._read()

    @property
    def _draft(self) -> Draft:
        return self._drafts[self._id]

    def _read(self) -> None:
        """Solve what is typed, and arrange the folds for it."""
        self._sheet, self._inner, self._fault = None, dict[str, Live](), ""
        try:
            plant = self._draft.plant()
            self._sheet = PlantSheet(plant, self._draft, list(self._added), self._mode == "solve")
        except ThermoError as error:
            self._fault = str(error)
        fluid = "; ".join(in_own_words(self._draft.fluid)[:200].splitlines())
        folds = {
            "editor": Fold(
                tr("Change the layout or the fluid ({fluid})", fluid=fluid), self._editor
            )
        }
        if sheet := self._sheet:
            folds["data"] = Fold(tr("Your data"), cache(lambda: self._boxes(sheet)), True)
            shown = cache(lambda: Section(html=balances(sheet.plant).html))
            folds["balances"] = Fold(tr("The balances of its parts"), shown)
            folds |= self._results(sheet, sheet.problem) if sheet.problem else {}
        for name, fold in folds.items():
            is_needed = name == "editor" and not self._sheet
            fold.open = is_needed or self.folds.get(name, fold).open
        self.folds = folds

    def _results(self, sheet: PlantSheet, problem: Problem) -> dict[str, Fold]:
        draft, solution = self._draft.portable(), problem()
        texts = [draft.layout.split(), draft.fluid, draft.equations, sorted(draft.data.items())]
        name = f"plant_{crc32(json.dumps(texts).encode()):08x}"

        def inner(key: str, make: Callable[[], Live]) -> Callable[[], Section]:
            def content() -> Section:
                if key not in self._inner:
                    self._inner[key] = make()
                return {"inner": {"name": _INNER + key, "view": self._inner[key].view()}}

            return content

        def explorer() -> Explorer:
            planes = ["T-s", "h-s", "p-h"][:: 1 if "eta_cycle" in solution.own_results else -1]
            pictures: list[Picture] = [*map(Diagram, planes)]
            if "T_0" in sheet.model.names:
                pictures.append(Sankey("Exergy", title=tr("Exergy")))
            main = sheet.model.scale, *_HEADLINE, list(solution.own_results)[-1]
            headline = [name for name in dict.fromkeys(main) if name in solution.own_results]
            ends = sheet.plant.layout.of_kind("inlet", "outlet")
            ambient = {"p_0", *(f"p_{s}" for part in ends for s in part.inlets + part.outlets)}
            givens = (name for name in sheet.model.names if name in problem.givens)
            sliders = sorted(givens, key=ambient.__contains__)[:6]
            made = explore(problem, *pictures, sliders=sliders, headline=headline[-4:])
            made.tables, made.pixels = self.tables, self.pixels
            return made

        if self._mode == "check":
            attempt = Attempt(name, {name: problem}, None, {})
            own = inner(f"check-{name}", lambda: Practice(attempt, self.tables, resumes=True))
            return {"own": Fold(tr("Your answers"), own, True)}
        tables = cache(lambda: Section(html=scrolling(solution_tables(solution))))
        steps = cache(lambda: Section(html=working_html(Working(problem, solution), self.tables)))
        return {
            "answers": Fold(tr("Answers"), tables, True),
            "sliders": Fold(tr("Diagrams and sliders"), inner(f"sliders-{name}", explorer), True),
            "solution": Fold(tr("The working"), steps, True),
        }

    def _editor(self) -> Section:
        controls = [
            Control(
                name=name,
                kind="lines",
                label=tr(label),
                value=getattr(self._draft, name),
                address=name,
            )
            for name, label in _TEXTS.items()
        ]
        return {"controls": [*controls, button("use", tr("Use this layout"))], "html": _help()}

    def _boxes(self, sheet: PlantSheet) -> Section:
        more = menu("add", tr("Another quantity"), "", {"": tr("choose"), **sheet.others()})
        clear = (
            button("clear", tr("Empty all boxes"))
            if self._draft.data
            else button("example", tr("Back to the example"))
        )
        choices = [
            button(f"{_CHOICE}{index}", f"{sheet.case.words(name)}: {with_own_mark(value)}")
            for index, (name, value) in enumerate(sheet.choices)
        ]
        unused = "; ".join(f"{name} = {sheet.as_shown(name)}" for name in sheet.unused)
        why = tr("This layout has no such names.")
        kept = message("note", f"{unused}. {why}", tr("Kept, but not used:"))
        return {
            "controls": [clear, *choices, *sheet.boxes(), more],
            "messages": sheet.doubts + [kept] * bool(unused),
        }

    def _apply(self, changes: Sequence[Change]) -> None:
        before = deepcopy((self._id, self._mode, self._added, self._draft))
        self._reveal = ""
        for name, value in changes:
            if not name.startswith(_INNER):
                self._change(name, str(value))
            elif inner := self._inner.get(name.removeprefix(_INNER)):
                inner.respond(json.loads(str(value)))
        if before != (self._id, self._mode, self._added, self._draft):
            self._read()

    def _change(self, name: str, value: str) -> None:
        draft = self._draft
        self._page += name in ("plant", "clear", "example")
        if name == "plant" and value in self._drafts:
            self._id, self._added = value, []
        elif name == "mode" and value in _MODES:
            self._mode = value
        elif name in _TEXTS:
            setattr(draft, name, value)
        elif name == "clear":
            self._added += [
                each
                for each in draft.data
                if each.startswith(("r_", "dT_", "T_sat_", "effectiveness_"))
            ]
            draft.data = {}
        elif name == "example":
            self._drafts[self._id], self._added = deepcopy(gallery()[self._id]), []
        elif name == "add" and value:
            self._added.append(value)
            self._reveal = DATUM + value
        elif name.startswith(_CHOICE) and self._sheet:
            draft.data.update([self._sheet.choices[int(name.removeprefix(_CHOICE))]])
        elif name.startswith(DATUM):
            # The latest comes last, where it is the first to be doubted.
            was_typed = draft.data.pop(datum := name.removeprefix(DATUM), None)
            if value.strip():
                draft.data[datum] = value.strip()
            elif was_typed and self._sheet and datum in self._sheet.model.options:
                self._added = [each for each in self._added if each != datum]
            elif was_typed:
                self._added.append(datum)

    def open_at(self, address: Sequence[Sequence[str]]) -> None:
        """Take the plant and its data from a page's address. Every entry is only read as text."""
        entries = {n: v for n, v in address[:_MOST_DATA] if not n.startswith(_ADDED_BY_OTHER_SITES)}
        for name in ("plant", "mode", *_TEXTS):
            if name in entries:
                self._change(name, entries.pop(name))
                self._draft.data = {} if name == "layout" else self._draft.data
        sliders = [
            (PREFIX + n.removeprefix(_SLIDER), entries.pop(n))
            for n in list(entries)
            if n.startswith(_SLIDER)
        ]
        for name, value in entries.items():
            self._change(DATUM + name, value)
        self._added, self._page = [name for name, value in entries.items() if not value], 0
        self._read()
        self.view()
        for explorer in self._explorers():
            known = [c for c in sliders if c[0].removeprefix(PREFIX) in explorer.problem.givens]
            explorer.respond({"id": "", "changes": list(known)})

    def _explorers(self) -> list[Explorer]:
        return [inner for inner in self._inner.values() if isinstance(inner, Explorer)]

    def _address(self) -> Iterator[tuple[str, str]]:
        draft = self._draft.portable()
        yield from (("plant", self._id), ("mode", self._mode))
        yield from ((name, getattr(draft, name)) for name in _TEXTS)
        yield from ((name, "") for name in dict.fromkeys(self._added) if name not in draft.data)
        yield from draft.data.items()
        for explorer in self._explorers():
            givens = explorer.problem.givens
            for name, value in data_of(givens, explorer.solution).items():
                if value != givens[name].value:
                    yield _SLIDER + name, f"{unambiguous(f'{value:.12g}')} {givens[name].unit}"

    def _content(self) -> View:
        titles = {name: tr(draft.title) for name, draft in self._drafts.items()}
        modes = {name: tr(label) for name, label in _MODES.items()}
        view = View(
            classes=["thermokit-plant-solver"],
            controls=[
                menu("plant", tr("Start from"), self._id, titles),
                menu("mode", tr("Mode"), self._mode, modes, "tabs"),
            ],
            address={"entries": list(self._address()), "page": self._page},
            reveal=self._reveal,
            verdict=[
                self._sheet.verdict
                if self._sheet
                else message("impossible", self._fault, tr("Not accepted:"))
            ],
        )
        if self._sheet:
            try:
                view["picture"], view["alt"] = _drawn(
                    self._sheet.plant.schematic, self._picture_pixels
                )
            except ThermoError as error:
                view["messages"] = [message("caution", str(error), tr("Cannot be drawn:"))]
        return view

    def _show_still(self) -> None:
        from IPython.display import display

        lead = tr("Any plant:")
        words = tr("this form needs a running notebook, or a site that was exported with --live.")
        html = f"<b>{escape(lead)}</b> {escape(words)}"
        display({"text/html": html, "text/plain": f"{lead} {words}"}, raw=True)


def _help() -> str:
    def explained(kind: str) -> str:
        """The keywords are English, so another language says what each means."""
        meaning = Part("", kind).title.strip().lower()
        return f"`{kind}`" if language() == ENGLISH else f"`{kind}` ({meaning})"

    kinds = ", ".join(map(explained, KINDS))
    html = "".join(f"<p>{escape(tr(words, kinds=kinds), quote=False)}</p>" for words in _HELP)
    return re.sub("`(.+?)`", r"<code>\1</code>", html)


@cached_words_up_to(8)
def _drawn(schematic: Schematic, pixels: int) -> tuple[str, str]:
    return LivePicture(pixels=pixels).paint(schematic.scenes()), schematic.in_words()
