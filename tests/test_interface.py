"""What we have promised. A line of interface.txt may gain arguments, but may lose nothing."""

import ast
import inspect
from pathlib import Path

import pytest

import thermokit
from thermokit.course.chapters import chapters

PROMISED = Path(__file__).with_name("interface.txt").read_text().splitlines()
LAYERS = [
    "units",
    "properties",
    "processes",
    "symbolic",
    "problems",
    "text",
    "pictures",
    "painting",
    "widgets",
    "course",
    "cli",
]


@pytest.mark.parametrize("line", PROMISED, ids=lambda line: line.split()[0])
def test_a_public_name_keeps_its_arguments_in_order(line):
    path, *arguments = line.split()
    thing = thermokit
    for name in path.split("."):
        thing = getattr(thing, name)
    if arguments:
        assert list(inspect.signature(thing).parameters)[: len(arguments)] == arguments


def test_every_public_name_is_promised():
    assert set(thermokit.__all__) == {line.split()[0].partition(".")[0] for line in PROMISED}


def test_notebooks_use_public_names_only():
    for cell in (cell for chapter in chapters() for cell in chapter.cells if cell.is_code):
        for node in ast.walk(ast.parse(cell.source)):
            if isinstance(node, ast.ImportFrom) and node.module.startswith("thermokit"):
                assert {name.name for name in node.names} <= set(thermokit.__all__)
                assert node.module == "thermokit"
            assert not (isinstance(node, ast.Attribute) and node.attr.startswith("_")), cell.source


@pytest.mark.parametrize("layer", LAYERS)
def test_imports_run_one_way(layer):
    later = LAYERS[LAYERS.index(layer) + 1 :]
    for file in (Path(thermokit.__file__).parent / layer).rglob("*.py"):
        text = file.read_text("utf-8")
        assert not [name for name in later if f"from thermokit.{name}" in text], file.name
