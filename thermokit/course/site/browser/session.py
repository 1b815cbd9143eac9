"""Runs the cells of one page, and answers what its reader does with the widgets."""

import ast
import gc
import json
import re
from collections.abc import Sequence
from typing import Any

from thermokit.course.site.browser.address import read_query, write_query
from thermokit.course.site.browser.following import parts_of
from thermokit.course.site.browser.protocol import Plan, PlannedCell, Reply
from thermokit.course.site.browser.quick_coolprop import load_all
from thermokit.errors import MissingLibrary, ThermoError
from thermokit.language.sentences import tr
from thermokit.marking.attempts import Attempt, practice
from thermokit.problems.problem import data_of
from thermokit.widgets.controls import PREFIX
from thermokit.widgets.explorer import Explorer, explore
from thermokit.widgets.live import LAST_GOOD, Live, reason_of
from thermokit.widgets.practice import Practice
from thermokit.widgets.view import Change, Request


class Session:
    """The widgets of one page, by their names on it. Its cells run in a namespace of their own."""

    def __init__(self, plan: Plan, pixels: int = 0) -> None:
        self._plan = plan
        self.widgets: dict[str, Live] = {}
        self._is_refused = False
        MissingLibrary.advice = tr(
            "The notebook {notebook} can do what a browser cannot. The command “thermokit lab” "
            "opens it.",
            notebook=plan["notebook"],
        )
        names: dict[str, Any] = {"__name__": "__main__", "display": lambda *things, **_: None}
        if any(re.search(r"(import|from) CoolProp", cell["code"]) for cell in plan["cells"]):
            load_all()
        for cell in plan["cells"]:
            shown = self._run(cell, names)
            if cell["widget"] and isinstance(shown, Attempt):
                self.widgets[cell["widget"]] = Practice(shown, plan["tables"], resumes=True)
            elif cell["widget"] and isinstance(shown, Live):
                self.widgets[cell["widget"]] = shown
        if problem := names.get(plan["problem"]):
            if not isinstance(self.widgets.get("explorer"), Explorer):
                self.widgets["explorer"] = explore(problem)
            fresh = Practice(practice(problem), plan["tables"], resumes=True)
            self.widgets.setdefault("practice", fresh)
        for widget in self.widgets.values():
            widget.pixels = pixels
            if hasattr(widget, "tables"):
                widget.tables = plan["tables"]

    def _run(self, cell: PlannedCell, names: dict[str, Any]) -> object:
        """The value of the cell's last expression."""
        place = tr("{notebook}, cell {n}", notebook=self._plan["notebook"], n=cell["number"])
        try:
            module = ast.parse(cell["code"])
            last = module.body[-1] if module.body else None
            if isinstance(last, ast.Expr):
                module.body.pop()
            exec(compile(module, place, "exec"), names)
            if isinstance(last, ast.Expr) and not _only_shows(last, cell):
                return eval(compile(ast.Expression(last.value), place, "eval"), names)
        except (Exception, SystemExit) as error:
            raise ThermoError(f"{place}: {reason_of(error)}") from error
        return None

    def begin(self, query: Sequence[Sequence[str]], shows_working: bool = False) -> Reply:
        """All that the page shows first, at the data in its address.

        `shows_working` says that the page has the working at the problem's own data already.
        """
        troubles, explorer = list[str](), self.widgets.get("explorer")
        for widget in self.widgets.values():
            if query and hasattr(widget, "open_at") and explorer is None:
                widget.open_at(query)
        views = {
            name: w.view() for name, w in self.widgets.items() if not (query and w is explorer)
        }
        if query and isinstance(explorer, Explorer):
            data, troubles = read_query(explorer.problem.givens, query)
            changes: list[Change] = [(PREFIX + name, text) for name, text in data.items()]
            views["explorer"] = explorer.respond({"id": "", "changes": changes})
            if alerts := views["explorer"]["alert"]:
                reason = alerts[0]["text"].removesuffix(tr(LAST_GOOD))
                troubles.append(f"{tr('The data of this link are not used.')} {reason}".strip())
                views["explorer"] = explorer.respond({"id": "", "changes": [("reset", "")]})
        parts = self.following(is_dragging=False, keeps_working=shows_working and not query)
        return {"views": views, "troubles": troubles, **parts}

    def respond(self, widget: str, request: Request, is_dragging: bool) -> Reply:
        before = getattr(self.widgets[widget], "solution", None)
        view = self.widgets[widget].respond(request)
        reply = Reply(views={widget: view})
        is_edit = any(name.startswith((PREFIX, "reset")) for name, _ in request["changes"])
        has_moved = getattr(self.widgets[widget], "solution", None) is not before
        if widget == "explorer" and (is_edit or has_moved):
            self._is_refused = bool(view["alert"])
            reply.update(self.following(is_dragging))
        return reply

    def following(self, is_dragging: bool, keeps_working: bool = False) -> Reply:
        """The parts of the page, and its address, for the explorer's present solution."""
        explorer = self.widgets.get("explorer")
        if not isinstance(explorer, Explorer):
            return {}
        try:
            reply = Reply(parts=parts_of(explorer, self._is_refused, is_dragging, keeps_working))
            if not is_dragging:
                givens = explorer.problem.givens
                reply["query"] = write_query(givens, data_of(givens, explorer.solution))
        except Exception as error:  # the widgets must go on answering
            trouble = tr("The page does not follow the explorer.")
            return Reply(troubles=[f"{trouble} {reason_of(error)}"])
        return reply


def _only_shows(last: ast.Expr, cell: PlannedCell) -> bool:
    """Whether a cell ends by drawing a Matplotlib figure, which the still page has already."""
    return not cell["widget"] and bool(re.search(r"\.figure\(|^sweep\(", ast.unparse(last)))


_session: Session


def answer(text: str) -> str:
    """Takes a message from the page and returns the reply, both as JSON."""
    global _session
    asked = json.loads(text)
    try:
        if "plan" in asked:
            _session = Session(asked["plan"], asked["pixels"])
            reply = _session.begin(asked["query"], asked["showsWorking"])
            if not gc.isenabled():  # the first page: what is imported now stays for good
                gc.freeze()
                gc.enable()
        elif "request" in asked:
            reply = _session.respond(asked["widget"], asked["request"], asked["isDragging"])
        else:
            reply = _session.following(is_dragging=False)
    except Exception as error:
        return json.dumps({"failure": reason_of(error)})
    return json.dumps(reply)
