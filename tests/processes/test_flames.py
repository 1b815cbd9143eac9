"""Flames with few species, at constant volume, and from estimated heating values."""

import copy
import pickle
from math import exp, sqrt

import cantera
import pytest

from thermokit import Fuel, GasMixture, ThermoError, ThermoWarning, adiabatic_flame, burn, humid_air
from thermokit.properties.gases.nasa import GAS_CONSTANT, POLYNOMIALS
from thermokit.units.si import from_si

METHANE = Fuel.by_formula("CH4")
COAL = Fuel.by_mass({"C": 80, "H": 5, "S": 2, "ash": 13})


def test_dodecane_burns_with_its_real_heating_value():
    fuel = Fuel.by_formula("dodecane")
    assert fuel.per("kg").lhv.to("MJ/kg").m == pytest.approx(44.47, abs=0.01)
    assert adiabatic_flame(fuel).T.m == pytest.approx(2411, abs=1)


@pytest.mark.parametrize("fuel", [COAL, Fuel.by_formula("C16H28")], ids=["analysis", "formula"])
def test_a_flame_warns_once_of_an_estimate_unless_a_value_is_given(fuel):
    with pytest.warns(ThermoWarning, match="estimate") as caught:
        estimated = adiabatic_flame(fuel)
    assert len(caught) == 1
    stated = adiabatic_flame(fuel, lhv=from_si(fuel.formulas.heating_value({}), f"kJ/{fuel.basis}"))
    assert stated.T.m == pytest.approx(estimated.T.m)


@pytest.mark.parametrize("species", [["CO2", "carbon monoxide", "o2"], "CO2, CO, O2, N2", None])
def test_the_equilibrium_constant_is_that_of_data_at_1_bar(species):
    options = {"air": GasMixture("O2"), "p": "3 bar", "dissociation": True, "species": species}
    T, gas = adiabatic_flame(Fuel.by_formula("CO"), **options)
    g = {name: POLYNOMIALS[name].h(T.m) - T.m * POLYNOMIALS[name].s(T.m) for name in gas.kmol}
    K = exp((g["CO2"] - g["CO"] - g["O2"] / 2) / (GAS_CONSTANT * T.m))
    assert gas.y("CO") * sqrt(3 * gas.y("O2")) / gas.y("CO2") == pytest.approx(K, rel=1e-6)
    assert (set(gas.kmol) == {"CO2", "CO", "O2"}) == (species is not None)


@pytest.mark.parametrize("constant_volume", [False, True])
@pytest.mark.parametrize(("ratio", "species"), [(1, "CO2 H2O N2"), (1.3, "CO2 H2O N2 O2")])
def test_species_that_cannot_dissociate_give_the_frozen_flame(ratio, species, constant_volume):
    options = {"constant_volume": constant_volume, "T_air": "500 K", "steam": 0.5}
    frozen = adiabatic_flame(METHANE, ratio, **options)
    few = adiabatic_flame(METHANE, ratio, dissociation=True, species=species.split(), **options)
    assert [few.T.m, few.p.m] == pytest.approx([frozen.T.m, frozen.p.m])


@pytest.mark.parametrize(
    ("ratio", "species", "held"),
    [
        (1, None, "UV"),
        (0.8, None, "UV"),
        (1, "CO2 H2O N2 O2", "UV"),
        (1.5, "CO2 H2O N2 O2", "UV"),
        (0.8, "CO2 CO H2O H2 N2", "HP"),
        (1, "CO2 CO H2O H2 O2 N2", "HP"),
    ],
)
def test_flames_agree_with_canteras_own_data(ratio, species, held):
    every = cantera.Species.list_from_file("gri30.yaml")
    gas = cantera.Solution(thermo="ideal-gas", species=every)
    gas.TPX = 300, 101325, {"CH4": 1, "O2": 2 * ratio, "N2": 2 * ratio * 79 / 21}
    if species:
        start = getattr(gas, held)
        few = [one for one in every if one.name in species.split()]
        gas = cantera.Solution(thermo="ideal-gas", species=few)
        lack = max(4 - 4 * ratio, 0)
        burnt = {"CO2": 1 - lack, "CO": lack, "H2O": 2, "O2": 2 * ratio - 2, "N2": ratio * 158 / 21}
        gas.X = {name: n for name, n in burnt.items() if n > 0}
        setattr(gas, held, start)
    gas.equilibrate(held)
    frozen = species == "CO2 H2O N2 O2"
    options = {} if frozen else {"dissociation": True, "species": species}
    flame = adiabatic_flame(
        METHANE, ratio, T_air="300 K", T_fuel="300 K", constant_volume=held == "UV", **options
    )
    assert flame.T.m == pytest.approx(gas.T, abs=3)
    assert flame.p.to("Pa").m == pytest.approx(gas.P, rel=1e-3)


def test_a_solid_fuel_takes_no_room_in_the_vessel():
    flame = adiabatic_flame(COAL, 2, lhv=COAL.lhv, constant_volume=True)
    vessel = burn(COAL, 2).air.volume("25 °C")
    assert flame.gas.volume(flame.T).m == pytest.approx(vessel.m)


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        ({"species": ["CO2", "H2O", "O2"]}, "element N.*such as N2"),
        ({"species": ["CO2", "H2O", "N2"]}, "needs O2"),
        ({"species": ["CO2", "C02"]}, "not a known species"),
        ({"species": ["cetane"]}, "no equilibrium data"),
        ({"species": []}, "lists no gas"),
        ({"species": 3}, "lists no gas"),
        ({"species": ["CO2"], "dissociation": False}, "Add dissociation=True"),
        ({"constant_volume": True, "heat_input": "50 MJ/kg"}, "volume of the vessel"),
    ],
)
def test_a_flame_that_cannot_be_is_refused(options, reason):
    with pytest.raises(ThermoError, match=reason):
        adiabatic_flame(METHANE, 1.2, **{"dissociation": True} | options)


@pytest.mark.parametrize(
    "duplicate", [copy.copy, copy.deepcopy, lambda thing: pickle.loads(pickle.dumps(thing))]
)
def test_fuels_gases_fires_and_flames_copy_and_pickle(duplicate):
    air = humid_air("30 °C", 0.5, "2 bar")
    fire, flame = burn(COAL, 1.2, air=air), adiabatic_flame(METHANE, air=air, dissociation=True)
    for thing in (COAL, METHANE, air, fire, flame):
        assert repr(duplicate(thing)) == repr(thing)
    assert duplicate(air).wet_bulb() == air.wet_bulb()
    assert duplicate(fire).flue.dew_point() == fire.flue.dew_point("2 bar")
    assert (duplicate(flame).T - flame.T).m == 0


def test_hot_humid_air_does_not_silently_enter_at_25_degrees():
    methane, air = Fuel.by_formula("CH4"), humid_air("200 °C", humidity_ratio=0.01)
    with pytest.warns(ThermoWarning, match="described at 200 °C.*T_air="):
        cold = adiabatic_flame(methane, air=air)
    assert adiabatic_flame(methane, air=air, T_air=air.T).T > cold.T


@pytest.mark.parametrize(("name", "compound"), [("Diesel", "dodecane"), ("natural gas", "methane")])
def test_a_fuel_that_is_a_mixture_is_refused_with_a_compound_to_use(name, compound):
    with pytest.raises(ThermoError, match=f"is a mixture.*{compound}"):
        Fuel.by_formula(name)
