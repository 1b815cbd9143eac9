"""The plain data that pass between Python and `view.js`, which declares the same types."""

from typing import Literal, NotRequired, TypedDict

from thermokit.language.sentences import tr
from thermokit.text.headline import Card
from thermokit.text.markup import LEADS

Change = tuple[str, str | int]
"""A control's name and its new value: text, or a whole number for a slider's position."""


class Request(TypedDict):
    """What the user did since the last request, in order."""

    id: str
    changes: list[Change]


class Slider(TypedDict):
    position: int
    last: int


class Message(TypedDict):
    """`level` is a finding's, and sets the colour. `lead` is the first word, in bold."""

    level: str
    lead: str
    text: str
    html: NotRequired[str]
    """The same words with their symbols typeset, to show in place of `text`."""


class Control(TypedDict):
    """One input. A "check" has the value "on" or "". `options` are labels by value, in order."""

    name: str
    kind: Literal["box", "area", "lines", "menu", "tabs", "check", "button", "heading"]
    label: str
    value: str
    options: NotRequired[list[tuple[str, str]]]
    slider: NotRequired[Slider]
    refused: NotRequired[bool]
    symbol: NotRequired[str]
    """Markup to show before a box."""
    unit: NotRequired[str]
    mark: NotRequired[Message]
    submit: NotRequired[str]
    """The button that Enter in this box presses. The press has the box's name as its value."""
    hint: NotRequired[str]
    """The name of a button for a hint, to show beside it."""
    note: NotRequired[str]
    placeholder: NotRequired[str]
    address: NotRequired[str]
    """The name under which a page's address keeps what is typed in it."""


class Inner(TypedDict):
    """Another widget. Each of its requests comes as JSON, in a change of this name."""

    name: str
    view: "View"


class Address(TypedDict):
    """What a page's address should hold. A higher `page` starts a new entry of the history."""

    entries: list[tuple[str, str]]
    page: int


class Section(TypedDict, total=False):
    """`html` and `picture` are inserted as markup, so any text in them is escaped in Python."""

    controls: list[Control]
    messages: list[Message]
    html: str
    inner: Inner


class FoldView(Section):
    name: str
    title: str
    open: bool


class Keep(TypedDict):
    """Asks the browser to keep a record for the problem `name`, and to send it as "restore"."""

    name: str
    record: NotRequired[dict[str, object]]


class Download(TypedDict):
    """A file for the browser to save."""

    name: str
    text: str


class View(Section, total=False):
    """All that a widget shows. `alert` says why the results do not belong to the controls."""

    classes: list[str]
    intro: str
    """Markup to show above the controls."""
    verdict: list[Message]
    """Stays in sight while the widget is on the screen."""
    address: Address
    solved: bool
    keep: Keep
    after: dict[str, str]
    """For "messages", "alert" or a fold's name: the control after which that part stands."""
    reveal: str
    """The part or control that the request has changed, to bring onto the screen."""
    cards: list[Card]
    goal: Section | None
    """With one, even an empty one, each card is a button that asks for a wanted value."""
    tabs: list[Control]
    picture: str
    alt: str
    alert: list[Message]
    folds: list[FoldView]
    answered: str
    pixels: int
    settings: list[Change]
    """What to send to a new widget, when a reader comes back to the page."""
    download: Download | None


def message(level: str, text: str, lead: str = "") -> Message:
    return Message(level=level, lead=lead or tr(LEADS[level]), text=text)


def button(name: str, label: str) -> Control:
    return Control(name=name, kind="button", label=label, value="")


def menu(
    name: str,
    label: str,
    value: str,
    options: dict[str, str],
    kind: Literal["menu", "tabs"] = "menu",
) -> Control:
    return Control(name=name, kind=kind, label=label, value=value, options=list(options.items()))
