"""The plain data that pass between a page and its Python. `static/live.js` declares the same."""

from typing import TYPE_CHECKING, TypedDict

if TYPE_CHECKING:
    from thermokit.widgets.view import View


class PlannedCell(TypedDict):
    number: int
    code: str
    widget: str
    """The name on the page of the widget that the cell shows, or "" for none."""


class Plan(TypedDict):
    """What one page runs. `problem` is "" on a chapter's page."""

    notebook: str
    problem: str
    cells: list[PlannedCell]
    tables: str
    """The address of the tables, or "" if the site has none."""


class Reply(TypedDict, total=False):
    """What a page must show after Python has started, or has answered a request."""

    views: dict[str, "View"]
    """By the widgets' names."""
    parts: dict[str, str | None]
    """HTML by the names in `data-follows`. None marks a part that waits for the end of a drag."""
    query: list[tuple[str, str]]
    """The givens that differ from the problem's own, for the page's address."""
    troubles: list[str]
    """Why data in the address were not used."""
