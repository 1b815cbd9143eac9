"""The style of the slides or of the handout, with the font of their formulas inside it."""

from base64 import b64encode
from pathlib import Path

from thermokit.course.formulas import STYLE

_FONT = Path(__file__).parents[1] / "site/static/fonts/stix-two-math.woff"


def style_of(name: str) -> str:
    font = f"url(data:font/woff;base64,{b64encode(_FONT.read_bytes()).decode()})"
    own = Path(__file__).with_name(f"{name}.css").read_text("utf-8")
    return f'@font-face {{ font-family: "Lecture Math"; src: {font}; }}\n{STYLE}{own}'
