"""The headings of the tables notebook to which a working links.

A translated notebook takes these headings from the package's catalogue, so the links fit it.
"""

from thermokit.language.current import cached_words
from thermokit.language.sentences import tr_as


@cached_words
def anchor_of(heading: str) -> str:
    """The anchor that JupyterLab makes from this English heading, in the language in use.

    >>> anchor_of("Tables of air")
    'Tables-of-air'
    """
    # Each is written out, so that the catalogue gets it.
    headings = {
        "Saturation tables": tr_as("heading", "Saturation tables"),
        "Superheated tables": tr_as("heading", "Superheated tables"),
        "Compressed liquid": tr_as("heading", "Compressed liquid"),
        "Charts of water": tr_as("heading", "Charts of water"),
        "Tables of the refrigerants": tr_as("heading", "Tables of the refrigerants"),
        "Tables of ammonia": tr_as("heading", "Tables of ammonia"),
        "Tables of CO2": tr_as("heading", "Tables of CO2"),
        "Tables of propane": tr_as("heading", "Tables of propane"),
        "Tables of R134a": tr_as("heading", "Tables of R134a"),
        "Tables of R22": tr_as("heading", "Tables of R22"),
        "Tables of R32": tr_as("heading", "Tables of R32"),
        "Tables of R404A": tr_as("heading", "Tables of R404A"),
        "Tables of R507A": tr_as("heading", "Tables of R507A"),
        "Charts of the refrigerants": tr_as("heading", "Charts of the refrigerants"),
        "Tables of air": tr_as("heading", "Tables of air"),
        "Specific heats of gases": tr_as("heading", "Specific heats of gases"),
        "Heating values": tr_as("heading", "Heating values"),
        "Liquids": tr_as("heading", "Liquids"),
    }
    return headings[heading].replace(" ", "-")
