"""What we have promised. A line of interface.txt may gain arguments, but may lose nothing."""

import ast
import inspect
import re
import subprocess
import sys
from pathlib import Path

import pytest

import thermokit
from thermokit.course.chapters import chapters

PROMISED = Path(__file__).with_name("interface.txt").read_text().splitlines()
LAYERS = """language units steps properties processes symbolic problems plants text marking pictures
    painting widgets course cli""".split()  # noqa: SIM905
PACKAGE = Path(thermokit.__file__).parent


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


def is_private(name):
    return name.startswith("_") and name not in ("__init__", "__all__")


def test_notebooks_use_public_names_only():
    for cell in (cell for chapter in chapters() for cell in chapter.cells if cell.is_code):
        for node in ast.walk(ast.parse(cell.source)):
            if isinstance(node, ast.ImportFrom) and node.module.startswith("thermokit"):
                assert {name.name for name in node.names} <= set(thermokit.__all__)
                assert node.module == "thermokit"
            assert not (isinstance(node, ast.Attribute) and is_private(node.attr)), cell.source


def run_time_imports(node):
    if isinstance(node, ast.ImportFrom):
        yield node.module
    elif not (isinstance(node, ast.If) and ast.unparse(node.test) == "TYPE_CHECKING"):
        for child in ast.iter_child_nodes(node):
            yield from run_time_imports(child)


@pytest.mark.parametrize("layer", LAYERS)
def test_imports_run_one_way(layer):
    later = tuple(f"thermokit.{name}" for name in LAYERS[LAYERS.index(layer) + 1 :])
    for file in (PACKAGE / layer).rglob("*.py"):
        imported = run_time_imports(ast.parse(file.read_text("utf-8")))
        assert not [module for module in imported if module.startswith(later)], file.name


def test_imports_made_from_strings_stay_beside_their_module_or_in_the_one_seam():
    by_name = {
        file.relative_to(PACKAGE).as_posix()
        for file in PACKAGE.rglob("*.py")
        if re.search(r"resolve_name\(|import_module\(f?.thermokit", file.read_text("utf-8"))
    }
    assert {name for name in by_name if not name.startswith("course/")} == {
        "display_hooks.py",
        "steps/recording.py",
    }


HELPER_ALONE = """
import sys
for name in sys.argv[1:]:
    sys.modules[f"thermokit.{name}"] = None
from thermokit import Equations, Fuel, Given, Givens, Solution
from thermokit import burn, expand, problem, report, state, working

@problem(Givens(p=Given(40, "bar", "Pressure")))
def turbine(given):
    inlet = state("water", p=given.p, T="400 °C")
    states = {1: inlet, 2: expand(inlet, "1 bar", 0.8)}
    air = burn(Fuel.by_formula("CH4"), 1.1).air.mass
    return Solution(Equations("Work: w = h_1 - h_2")(states), air=air, states=states)

for thing in (turbine.givens, turbine(), turbine().states[1], report(turbine), working(turbine)):
    assert "<table" in thing._repr_html_()
print(working(turbine))
"""


def test_the_helper_solves_and_prints_a_working_with_all_the_courseware_absent():
    command = [
        sys.executable,
        "-X",
        "utf8",
        "-c",
        HELPER_ALONE,
        *LAYERS[LAYERS.index("text") + 1 :],
    ]
    run = subprocess.run(command, capture_output=True, encoding="utf-8")
    assert "Work: w = h_1 − h_2 = 3214.5 − " in run.stdout, run.stderr


def test_no_module_reads_the_private_members_of_another():
    allowed = {"_replace", "_asdict", "_getframe"}
    for file in PACKAGE.rglob("*.py"):
        if file.name == "pint_private.py":
            continue
        text = file.read_text("utf-8")
        for node in ast.walk(ast.parse(text)):
            if isinstance(node, ast.ImportFrom) and node.module.startswith("thermokit"):
                assert not [name for name in node.names if is_private(name.name)], file.name
            elif isinstance(node, ast.Attribute) and re.match("_[a-zA-Z]", node.attr):
                is_own = re.search(rf"(def |self\.|cls\.|^ +){node.attr}\b", text, re.MULTILINE)
                assert is_own or node.attr in allowed or node.attr.endswith("_"), (file, node.attr)


def test_editors_and_mypy_see_every_public_name():
    stub = ast.parse((PACKAGE / "__init__.pyi").read_text("utf-8"))
    assert sorted(ast.literal_eval(stub.body[-1].value)) == sorted(thermokit.__all__)
    assert set(thermokit.__all__) <= set(dir(thermokit))


@pytest.mark.parametrize(
    ("code", "unwanted"),
    [
        ("from thermokit import state; state('water', p='1 bar', x=0)", "matplotlib sympy IPython"),
        ("from thermokit.cli import main; main(['list'])", "pint numpy CoolProp matplotlib sympy"),
    ],
)
def test_only_what_is_used_is_loaded(code, unwanted):
    script = f"import sys; {code}; print(*sys.modules)"
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    assert not {*unwanted.split(), "ipywidgets"} & set(run.stdout.split())


NOT_CALLED_BY_USERS = {"Combustion", "Quantity", "State", "ThermoError", "ThermoWarning"}


@pytest.mark.parametrize("name", sorted(set(thermokit.__all__) - NOT_CALLED_BY_USERS))
def test_the_help_of_a_public_name_gives_each_argument(name):
    thing = getattr(thermokit, name)
    named = [
        argument.name
        for argument in inspect.signature(thing).parameters.values()
        if argument.kind not in (argument.VAR_POSITIONAL, argument.VAR_KEYWORD)
    ]
    prose = inspect.getdoc(thing).partition(">>>")[0]
    assert not [argument for argument in named if not re.search(rf"\b{argument}\b", prose)]
