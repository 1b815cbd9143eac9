"""Our copy of the species data equals Cantera's, and is enough without Cantera."""

import subprocess
import sys

import pytest
import species_data

from thermokit.properties.gases.names import atoms_of
from thermokit.properties.gases.nasa import GRAPHITE, POLYNOMIALS
from thermokit.properties.gases.species import molar_mass


@pytest.fixture(scope="module")
def canteras():
    return species_data.canteras_species()


def test_the_file_holds_canteras_data(canteras):
    assert species_data.FILE.read_text("utf-8") == species_data.as_json(canteras)


def test_our_cp_h_and_s_are_canteras(canteras):
    for name, ours in (POLYNOMIALS | {"graphite": GRAPHITE}).items():
        theirs = canteras[name].thermo
        for T in (200, 298.15, 700, ours.T_middle, ours.T_middle + 1, 2500, 5000):
            expected = pytest.approx([theirs.cp(T), theirs.h(T), theirs.s(T)], rel=1e-11, abs=1e-6)
            assert [ours.cp(T), ours.h(T), ours.s(T)] == expected, name


def test_each_name_spells_the_atoms_of_its_species(canteras):
    for name in POLYNOMIALS:
        assert atoms_of(name) == canteras[name].composition
        assert molar_mass(name) == pytest.approx(canteras[name].molecular_weight, rel=1e-12)


def test_only_equilibrium_needs_numpy_scipy_or_cantera():
    script = """
import sys
sys.modules.update(dict.fromkeys(["numpy", "scipy", "matplotlib", "cantera"]))
from thermokit import Fuel, ThermoError, VariableCpAir, adiabatic_flame, humid_air
methane, air = Fuel.by_formula("CH4"), humid_air("-5 °C", "50 %")
print(round(adiabatic_flame(methane).T.magnitude), round(air.dew_point().magnitude))
print(round(VariableCpAir().flash(p=1e5, s=6860).T, 2))
try:
    adiabatic_flame(methane, dissociation=True)
except ThermoError as error:
    print(error)
"""
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert run.stdout.startswith("2326 260\n298.15\nChemical equilibrium needs Cantera"), run.stderr
