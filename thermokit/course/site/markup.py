"""Small pieces of HTML that several kinds of page have."""

import json
from html import escape


def menu(label: str, links: str, kind: str = "") -> str:
    classes = f' class="{kind}"' * bool(kind)
    return f'<nav{classes} aria-label="{escape(label)}">{links}</nav>'


def json_script(name: str, data: object) -> str:
    text = json.dumps(data, ensure_ascii=False).replace("<", "\\u003c")
    return f'<script type="application/json" id="{name}">{text}</script>'
