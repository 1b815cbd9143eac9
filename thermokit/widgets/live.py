"""The base of every widget: requests in, views out. Only showing one needs Jupyter."""

import threading
import warnings
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from copy import deepcopy
from dataclasses import dataclass

from thermokit.errors import ThermoError, ThermoWarning
from thermokit.language.sentences import tr, tr_later
from thermokit.widgets.view import Change, FoldView, Message, Request, Section, View, message

LAST_GOOD = tr_later("The last good result is still shown.")
_NARROWEST = 280


@dataclass
class Fold:
    """A section under a widget. `content` is called for each view, but only while it is open."""

    title: str
    content: Callable[[], Section]
    open: bool = False


class Live(ABC):
    """A widget's state. The browser holds none: it sends changes, and shows the whole answer.

    With a separate widget for each control, ipywidgets holds back a slider's value while Python
    is busy, but sends a click at once. Reset can then overtake the end of a drag. One ordered
    list of changes cannot do that.
    """

    def __init__(self) -> None:
        self.folds: dict[str, Fold] = {}
        self.pixels = 0
        """The width that a narrow screen has for pictures, or 0 on a wide one."""
        self._is_enlarged = False
        self._watchers: list[Callable[[View], None]] = []
        self._answered = ""
        self._last_view = View(folds=[])
        # JupyterLab can deliver requests on another thread than the one that runs the cells.
        self._lock = threading.RLock()

    @abstractmethod
    def _apply(self, changes: Sequence[Change]) -> None:
        """Take over the user's changes, in order."""

    @abstractmethod
    def _content(self) -> View:
        """The view, without its folds."""

    @abstractmethod
    def _show_still(self) -> None:
        """Display the one output that stands in for the widget where there is no kernel."""

    def _settings(self) -> list[Change]:
        """The changes that bring a new widget to look like this one, besides its folds."""
        return []

    @property
    def _picture_pixels(self) -> int:
        return 0 if self._is_enlarged else self.pixels

    def _release(self) -> None:  # noqa: B027
        """Drop what can be computed again. IPython keeps every object that a cell has shown."""

    def view(self) -> View:
        """All that the widget shows, as data that JSON can hold."""
        with self._lock:
            view = self._content()
            view["folds"] = [_fold_view(name, fold) for name, fold in self.folds.items()]
            view["answered"], view["pixels"] = self._answered, self.pixels
            opened = [(name, "on" * fold.open) for name, fold in self.folds.items()]
            view["settings"] = [*self._settings(), *opened]
            self._last_view = view
            return view

    def respond(self, request: Request) -> View:
        """Apply a request from the browser, and return the view that answers it."""
        with self._lock:
            self._answered, failure = request["id"], []
            changes = []
            for name, value in request["changes"]:
                if name in self.folds:
                    self.folds[name].open = bool(value)
                elif name == "pixels" and isinstance(value, int):
                    self.pixels = value and max(value, _NARROWEST)
                elif name == "enlarge":
                    self._is_enlarged = bool(value)
                else:
                    changes.append((name, value))
            try:
                self._apply(changes)
            except (Exception, KeyboardInterrupt) as error:
                # The browser sends nothing more until it has an answer.
                failure = [message("impossible", reason_of(error), tr("Not done:"))]
            try:
                view = self.view().copy()
            except (Exception, KeyboardInterrupt) as error:
                view = self._last_view_with(request)
                failure.append(message("impossible", reason_of(error), tr("Cannot be shown:")))
            view["alert"] = failure + view.get("alert", [])
            for watcher in self._watchers:
                watcher(view)
            return view

    def _last_view_with(self, request: Request) -> View:
        """Stands in for a view that failed. Its boxes hold what has been typed since."""
        view = self._last_view = deepcopy(self._last_view)
        typed = {name: value for name, value in request["changes"] if isinstance(value, str)}
        for control in (c for part in (view, *view["folds"]) for c in part.get("controls", ())):
            if control["kind"] != "button" and control["name"] in typed:
                control["value"] = typed[control["name"]]
                control.pop("mark", None)
        return view | {"answered": request["id"], "reveal": "alert"}

    def watch(self, watcher: Callable[[View], None]) -> None:
        """Call `watcher` with each new view."""
        self._watchers.append(watcher)

    def unwatch(self, watcher: Callable[[View], None]) -> None:
        with self._lock:
            self._watchers.remove(watcher)
            if not self._watchers:
                self._last_view = View(folds=[])
                self._release()

    def _publish(self) -> None:
        """Show a change that was made from code."""
        for watcher in self._watchers:
            watcher(self.view())

    def _ipython_display_(self) -> None:
        from thermokit.widgets.notebook import show_live

        self._show_still()
        show_live(self)


def _fold_view(name: str, fold: Fold) -> FoldView:
    content: Section = {}
    try:
        content = fold.content() if fold.open else {}
    except (Exception, KeyboardInterrupt) as error:
        content = {"messages": [message("impossible", reason_of(error), tr("Cannot be shown:"))]}
    return {"name": name, "title": fold.title, "open": fold.open, **content}


def reason_of(error: BaseException) -> str:
    """An error in words. A student's own solution may raise any kind."""
    return str(error) if isinstance(error, ThermoError) else f"{type(error).__name__}: {error}"


@contextmanager
def noting_doubts(notes: list[Message]) -> Iterator[None]:
    """Add each ThermoWarning to `notes`, since nobody sees what a widget's callback prints."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", ThermoWarning)
        try:
            yield
        finally:
            doubts = dict.fromkeys(str(w.message) for w in caught if w.category is ThermoWarning)
            notes += [message("note", doubt) for doubt in doubts]
