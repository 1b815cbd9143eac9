"""Notebooks as a lecturer might write them: no tags, and never run."""

import nbformat

from thermokit.course.chapters import Course
from thermokit.course.lecture.choice import Choice
from thermokit.course.lecture.slides import Deck
from thermokit.course.lecture.topics import Lecture

IMPORTS = "from thermokit import *"
DATA = """datos = Givens(
    Q_in=Given(500, "kW", "Calor", slider=(300, 900)),
    W=Given(200, "kW", "Potencia", slider=(100, 250)),
)"""
SCHEMATIC = 'planta = Schematic("""\nB: boiler 0,0 "Caldera"\nT: turbine 3,0\nB -1-> T\n""")'
BALANCE = 'balance = Equations("Rendimiento: eta = W/Q_in")'
STATEMENT = "Un motor recibe calor y produce trabajo."


def solution(name="motor", body="return Solution(balance(given))"):
    return f"@problem(\n    datos,\n)\ndef {name}(given):\n    {body}"


def prose(text, **fields):
    return nbformat.v4.new_markdown_cell(text, **fields)


def write(path, *cells):
    """Text becomes a code cell."""
    made = [nbformat.v4.new_code_cell(cell) if isinstance(cell, str) else cell for cell in cells]
    nbformat.write(nbformat.v4.new_notebook(cells=made), path)
    return path


def ordinary(name="motor", heading="## Problema 1. Un motor"):
    return [prose(f"{heading}\n\n{STATEMENT}"), DATA, SCHEMATIC, BALANCE, solution(name)]


def lecture_of(*words, folder=None, **chosen):
    return Lecture(Course(folder), Choice(words, **chosen), print)


def deck_of(*words, **chosen):
    return Deck(lecture_of(*words, **chosen))
