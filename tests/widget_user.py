"""Uses a widget as view.js does, without a browser."""

import json

from thermokit.widgets.controls import position_of


def send(widget, *changes):
    """The view that answers some (name, value) changes, after a trip through JSON."""
    request = json.loads(json.dumps({"id": "test", "changes": changes}))
    return json.loads(json.dumps(widget.respond(request), allow_nan=False))


def move(explorer, name, value):
    """The change that a slider sends when it is dragged to a value."""
    return f"given-{name}", position_of(explorer.problem.givens[name], value)


def drag(explorer, name, value):
    return send(explorer, move(explorer, name, value))


def type_in(explorer, name, text):
    return send(explorer, (f"given-{name}", text))


def control(view, name):
    sections = [view, *view["folds"]]
    return next(c for part in sections for c in part.get("controls", ()) if c["name"] == name)


def fold(view, name):
    return next(fold for fold in view["folds"] if fold["name"] == name)


def said(section):
    messages = section.get("alert", []) + section.get("messages", [])
    return " ".join(f"{message['lead']} {message['text']}" for message in messages)
