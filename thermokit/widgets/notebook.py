"""Shows a `Live` in Jupyter, and closes it when its cell is run again.

A widget takes three outputs: a still, a line that says how to bring the controls back, and the
widget itself. They are separate because JupyterLab shows an error, and no fallback, for an output
whose widget has no kernel. The line's style hides that error, and a live widget hides the rest.
"""

import re
from pathlib import Path
from uuid import uuid4

import traitlets
from anywidget import AnyWidget
from IPython import get_ipython
from IPython.display import display

from thermokit.language.catalogues import script_in_language
from thermokit.language.current import cached_words
from thermokit.language.sentences import tr, tr_later
from thermokit.text.markup import text
from thermokit.widgets.live import Live
from thermokit.widgets.view import Request, View

WIDGET = "application/vnd.jupyter.widget-view+json"
SAVED_NOTE = tr_later("This is a saved view. To use its controls, choose Run ▸ Run All Cells.")
_SAVED_STYLE = (
    "<style>.jp-OutputArea-child:has(> * > .thermokit-saved) + .jp-OutputArea-child"
    ":has(> .lm-Panel):not(:has(> .lm-Panel > *)) {display: none}</style>"
)


_FOLDER = Path(__file__).parent


@cached_words
def _module() -> str:
    """anywidget loads one module from text, where a relative import cannot work."""
    script = script_in_language(*(_FOLDER / f"{name}.js" for name in ("kept", "view", "notebook")))
    return re.sub(r'import \{.*\} from "\./.*";', "", script)


class LiveWidget(AnyWidget):
    _css = (_FOLDER / "view.css").read_text("utf-8")
    layout = None  # it would be a second widget
    view = traitlets.Any().tag(sync=True)
    own_id = traitlets.Unicode().tag(sync=True)  # anywidget hides the model's id from our module

    def __init__(self, live: Live, model_id: str | None = None) -> None:
        model_id = model_id or uuid4().hex
        self._esm = _module()
        super().__init__(view=live.view(), model_id=model_id, own_id=model_id)
        self._live = live
        live.watch(self._show)
        self.on_msg(self._receive)

    def _show(self, view: View) -> None:
        self.view = view

    def _receive(self, _: object, request: Request, buffers: object) -> None:
        self._live.respond(request)

    def retire(self) -> None:
        self._live.unwatch(self._show)
        self.on_msg(self._receive, remove=True)
        self.close()


_shown: dict[str, tuple[object, list[LiveWidget]]] = {}
"""For each cell, its latest run and the widgets that this run displayed."""


def show_live(live: Live) -> None:
    widget = LiveWidget(live)
    shell = get_ipython()
    if running := shell and shell.displayhook.exec_result:
        # A client that names no cells, such as nbclient, repeats a cell by repeating its code.
        run = running.info
        cell = run.cell_id or run.raw_cell
        earlier_run, widgets = _shown.pop(cell, (run, []))
        while widgets and earlier_run is not run:
            widgets.pop().retire()
        _shown[cell] = run, [*widgets, widget]
    html = f'<p class="thermokit-saved"><i>{text(tr(SAVED_NOTE))}</i></p>{_SAVED_STYLE}'
    note = {"text/html": html, "text/plain": tr(SAVED_NOTE)}
    display(note, metadata={"thermokit": "saved-note"}, raw=True)
    display({WIDGET: widget.get_view_spec()}, raw=True)
