"""What the units layer may use of other libraries."""

import ast
import subprocess
import sys
from pathlib import Path

import pint

import thermokit

PACKAGE = Path(thermokit.__file__).parent


def test_one_module_holds_pints_private_names():
    registry = pint.UnitRegistry()
    things = (registry, registry.Quantity(1.0, "m"), registry.Unit("m"))
    private = {n for thing in things for n in dir(thing) if n[0] == "_" and n[-1] != "_"}
    users = {
        path.name
        for folder in ("units", "problems")
        for path in (PACKAGE / folder).glob("*.py")
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if private & {getattr(node, "attr", None), getattr(node, "name", None)}
    }
    assert users == {"pint_private.py"}


def test_quantities_need_neither_numpy_nor_sympy():
    script = """
import sys
sys.modules["numpy"] = sys.modules["sympy"] = None
from thermokit import Q, ThermoError
print((Q("20 degC") + Q(5, "K")).to("K") * 2, Q(3000, "rpm") > Q(100, "rad/s"))
try:
    Q([1, 2], "bar")
except ThermoError as error:
    print(error)
"""
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    assert run.stdout.startswith("596.3 K True\nSeveral values need NumPy")
