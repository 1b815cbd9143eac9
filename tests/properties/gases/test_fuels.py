"""Fuels, their names and compositions, and gas mixtures, against handbook values."""

from itertools import pairwise

import pytest
from CoolProp.CoolProp import PropsSI

from thermokit import Q, ThermoError, ThermoWarning
from thermokit.problems.fuel_check import FuelCheck
from thermokit.properties.gases.fuels import Fuel
from thermokit.properties.gases.humid import humid_air
from thermokit.properties.gases.mixtures import GasMixture, dry_air
from thermokit.properties.gases.names import NAMED_SPECIES

COAL = {"C": 0.7, "H": 0.05, "S": 0.03, "O": 0.04, "N": 0.02, "moisture": 0.1, "ash": 0.06}


def near(quantity, expected, unit, rel=1e-3):
    return Q(quantity).to(unit).magnitude == pytest.approx(expected, rel=rel)


@pytest.mark.parametrize("name", ["methane", "Methane", "ch4", "CH₄", " CH4 "])
def test_a_species_is_found_as_people_type_it(name):
    assert Fuel.by_volume({name: 1}).gas.mole_fractions == {"CH4": 1}


@pytest.mark.parametrize("name", ["n-C6H14", "nC6H14", "N-C6H14", "hexane", "c₆h₁₄"])
def test_the_n_of_a_straight_chain_is_not_nitrogen(name):
    assert near(Fuel.by_formula(name).M, 86.18, "kg/kmol")


@pytest.mark.parametrize(
    "name",
    ["C02", "H20", "cosh", "C4H10-n", "o-C8H10", "C2H5Cl", "", 4, None, "CH2" * 10**5],
    ids=lambda name: repr(name)[:12],
)
def test_a_mistyped_formula_is_never_another_fuel(name):
    with pytest.raises(ThermoError, match="not a known species"):
        Fuel.by_formula(name)


def test_a_near_name_is_suggested():
    with pytest.raises(ThermoError, match="Did you mean methane"):
        Fuel.by_formula("metane")
    with pytest.raises(ThermoError, match="Did you mean moisture"):
        Fuel.by_mass({"C": 90, "moistur": 10})


def test_fractions_per_cent_and_text_are_one_composition():
    in_per_cent = {part: 100 * share for part, share in COAL.items()}
    as_text = {part: f"{share:g} %" for part, share in in_per_cent.items()}
    for composition in (COAL, in_per_cent, as_text):
        assert Fuel.by_mass(composition).analysis == pytest.approx(COAL)


def test_rounding_is_normalised():
    gas = Fuel.by_volume({"CH4": 33.3, "H2": 33.3, "CO": 33.3}).gas
    assert gas.y("CO") == pytest.approx(1 / 3)
    assert near(gas.amount, 1, "", rel=1e-12)


@pytest.mark.parametrize(
    ("composition", "reason"),
    [
        ({"C": 80, "H": 13}, "93 %"),
        ({"C": 0.8, "H": 0.13}, "93 %"),
        ({"C": 0.9, "H": 0.17}, "107 %"),
        ({"C": 0.85, "H": 15}, "neither 1 nor 100"),
        ({"C": 1.1, "H": -0.1}, "negative"),
        ({"C": 0.5, "carbon": 0.5}, "twice"),
        ({"C": float("nan")}, "finite"),
        ({"C": 0.5, "CH4": 0.5}, "no part of an ultimate analysis"),
        ({"ash": 0.5, "moisture": 0.5}, "needs no oxygen"),
        ({}, "not a composition"),
        ("coal", "not a composition"),
    ],
)
def test_a_composition_that_cannot_be_is_refused(composition, reason):
    with pytest.raises(ThermoError, match=reason):
        Fuel.by_mass(composition)


def test_an_analysis_is_not_taken_for_a_gas():
    with pytest.raises(ThermoError, match="by_mass"):
        Fuel.by_volume(COAL)
    with pytest.raises(ThermoError, match="by_mass"):
        Fuel(COAL)
    with pytest.raises(ThermoError, match="no molar mass"):
        Fuel.by_mass(COAL).per("kmol")


def test_a_faulty_fuel_is_kept_only_on_request_and_then_flagged():
    coal = Fuel.by_mass({"C": 0.9, "H": 0.17}, as_given=True)
    assert near(coal.atoms["C"], 0.9 / 12.011, "kmol/kg")
    assert "107 %" in FuelCheck(coal).findings()[0].text
    with pytest.raises(ThermoError, match="at most 26"):
        Fuel.by_formula("C12H34")
    kept = Fuel.by_formula("C12H34", as_given=True)
    assert near(kept.O2_min, 20.5, "")
    assert [finding.level for finding in FuelCheck(kept).findings()] == ["impossible"]
    assert FuelCheck(Fuel.by_formula("C12H26")).findings() == []


@pytest.mark.parametrize(
    ("name", "lower", "higher"),
    [("H2", 241.8, 285.8), ("CO", 283.0, 283.0), ("CH4", 802.5, 890.6), ("C3H8", 2043, 2219)],
)
def test_heating_values_are_the_handbooks(name, lower, higher):
    fuel = Fuel.by_formula(name)
    assert near(fuel.lhv, lower, "kJ/mol")
    assert near(fuel.hhv, higher, "kJ/mol")
    assert not fuel.lhv_is_estimate


def test_other_heating_values_are_marked_as_estimates():
    coal, oil = Fuel.by_mass(COAL), Fuel.by_formula("C17H36").per("kg")
    assert near(coal.lhv, 23730 + 5265 + 315 - 250, "kJ/kg", rel=1e-9)
    assert near(coal.hhv - coal.lhv, 2442 * (0.05 * 8.936 + 0.1), "kJ/kg")
    with pytest.warns(ThermoWarning, match="no data for C17H36"):
        assert near(oil.lhv, 44.1, "MJ/kg", rel=0.06)
    assert all(fuel.lhv_is_estimate and "estimate" in repr(fuel) for fuel in (coal, oil))


def test_a_books_table_may_be_per_kg_or_per_amount_and_incomplete():
    gas = Fuel.by_volume({"CH4": 50, "H2": 40, "N2": 10})
    for methane in ("800 MJ/kmol", Q(800 / 16.043, "MJ/kg")):
        assert near(gas.heating_value({"methane": methane}), 400 + 0.4 * 241.8, "MJ/kmol")
    assert near(gas.heating_value({"CH4": "890 MJ/kmol"}, higher=True), 559.3, "MJ/kmol")


@pytest.mark.parametrize(
    ("factor", "level"), [(0.84, "caution"), (0.86, "ok"), (1.14, "ok"), (1.16, "caution")]
)
def test_a_stated_heating_value_is_doubted_beyond_15_per_cent(factor, level):
    coal, methane = Fuel.by_mass(COAL), Fuel.by_formula("CH4")
    assert FuelCheck(coal, lhv=factor * Q(29.06, "MJ/kg")).findings()[0].level == level
    assert FuelCheck(methane, hhv=factor * Q(55.5, "MJ/kg")).findings()[0].level == level


def test_mass_and_mole_descriptions_are_the_same_fuel():
    by_volume = Fuel.by_volume({"CH4": 50, "C3H8": 50})
    by_mass = Fuel.by_mass({"methane": 16.043 / 60.14, "propane": 44.097 / 60.14})
    for fuel in (by_volume, by_mass, by_mass.per("Nm3"), Fuel.by_mass(by_volume.analysis)):
        assert near(fuel.per("kg").O2_min, 3.5 / 30.07, "kmol/kg")
        assert fuel.air_fuel_ratio == pytest.approx(3.5 / 0.21 * 28.851 / 30.07, rel=1e-4)
    assert near(Fuel.by_mass({"hydrogen": 1}).lhv, 119.96, "MJ/kg")


@pytest.mark.parametrize(
    ("name", "rise", "cp"), [("N2", 21.463, 32.70), ("CO2", 33.397, 54.31), ("H2O", 26.0, 41.27)]
)
def test_enthalpy_and_heat_capacity_at_1000_K_are_janafs(name, rise, cp):
    gas = GasMixture(name)
    assert near(gas.enthalpy("1000 K", "25 °C"), rise, "kJ/mol")
    assert near(gas.cp("1000 K"), cp, "J/(mol K)")
    assert near(gas.mean_cp("1000 K", "25 °C"), 1000 * rise / 701.85, "J/(mol K)")
    assert near(gas.temperature(Q(rise, "kJ/mol"), "25 °C"), 1000, "K")
    assert gas.mean_cp("0 °C") == gas.cp("0 °C")


def test_amounts_per_kg_of_fuel():
    gas = GasMixture.from_amounts({"CO2": "0.1 kmol/kg", "N2": "0.3 kmol/kg"})
    assert near(gas.mass, 4.4009 + 8.4042, "")
    assert near(gas.volume("273.15 °C", "0.5 atm"), 4 * 0.4 * 22.414, "m3/kg")
    assert near((gas + gas.only("CO2"))["carbon dioxide"], 0.2, "kmol/kg")
    with pytest.raises(ThermoError, match="same unit"):
        gas + dry_air()


@pytest.mark.parametrize(("T", "p_saturation"), [(25, 3169.9), (-10, 259.9)])
def test_humid_air_over_water_and_over_ice(T, p_saturation):
    air = humid_air(Q(T, "°C"), "100 %", "1 bar")
    assert air.y("H2O") == pytest.approx(p_saturation / 1e5, rel=1e-3)
    assert near(air.dew_point("1 bar"), T + 273.15, "K", rel=1e-6)
    again = humid_air(humidity_ratio=air.humidity_ratio)
    assert again.mole_fractions == pytest.approx(air.mole_fractions)


@pytest.mark.parametrize(
    ("call", "reason"),
    [
        (lambda: humid_air("25 °C", 70), "70 %"),
        (lambda: humid_air(25, 0.7), "no unit"),
        (lambda: humid_air("150 °C", 0.7), "no room for air"),
        (lambda: humid_air("500 °C", 0.7), "means nothing"),
        (lambda: humid_air("25 °C"), "either"),
        (lambda: humid_air(humidity_ratio=12), "g/kg"),
        (lambda: dry_air().dew_point(), "no dew point"),
        (lambda: dry_air().enthalpy("7000 K"), "outside the gas data"),
        (lambda: dry_air().temperature("1 GJ/kmol"), "above 5000 K"),
        (lambda: dry_air().volume("300 K", "0 bar"), "absolute"),
        (lambda: GasMixture("C16H28").cp("300 K"), "no heat capacity"),
    ],
)
def test_a_gas_that_cannot_be_is_refused(call, reason):
    with pytest.raises(ThermoError, match=reason):
        call()


# Formation enthalpies of the gas in kJ/mol, from the CRC Handbook as chemicals 1.5.2 lists them.
# The package takes its values from other sources.
@pytest.mark.parametrize(
    ("name", "carbon", "hydrogen", "formation"),
    [
        ("n-hexane", 6, 14, -166.9),
        ("n-Nonane", 9, 20, -228.2),
        ("n-decane", 10, 22, -249.5),
        ("undecane", 11, 24, -270.8),
        ("n-dodecane", 12, 26, -289.4),
        ("C12H26", 12, 26, -289.4),
        ("n-hexadecane", 16, 34, -374.8),
        ("cetane", 16, 34, -374.8),
        ("n-propanol", 3, 8, -255.1),
        ("isopropanol", 3, 8, -272.6),
        ("n-butanol", 4, 10, -274.9),
        ("isobutanol", 4, 10, -283.8),
        ("diethyl ether", 4, 10, -252.1),
        ("acetone", 3, 6, -217.1),
        ("cyclohexane", 6, 12, -123.4),
        ("methylcyclohexane", 7, 14, -154.7),
        ("xylene", 8, 10, 17.3),
        ("o-xylene", 8, 10, 19.1),
        ("p-xylene", 8, 10, 18.0),
        ("naphthalene", 10, 8, 150.6),
    ],
)
def test_named_fuels_have_their_real_heating_values(name, carbon, hydrogen, formation):
    fuel = Fuel.by_formula(name)
    assert near(fuel.lhv, formation + 393.51 * carbon + 241.826 * hydrogen / 2, "kJ/mol")
    assert not fuel.lhv_is_estimate


def test_each_step_along_the_alkanes_adds_the_same_heat():
    heats = [Fuel.by_formula(f"C{n}H{2 * n + 2}").lhv.to("kJ/mol").m for n in range(5, 17)]
    assert [b - a for a, b in pairwise(heats)] == pytest.approx([614.7] * 11, abs=1.5)


def test_every_named_species_has_data():
    for name in NAMED_SPECIES:
        assert Fuel.by_volume({"CH4": 99, name: 1} if name != "CH4" else {name: 1}).lhv.m > 0


def test_an_estimate_warns_only_where_it_gives_a_result():
    gas = Fuel.by_volume({"CH4": 90, "C16H28": 10})
    for result in (lambda: gas.lhv, lambda: gas.hhv, lambda: gas.heating_value({})):
        with pytest.warns(ThermoWarning, match="estimate"):
            result()
    assert near(gas.heating_value({"C16H28": "9000 kJ/mol"}), 900 + 0.9 * 802.5, "kJ/mol")
    assert "estimates" in FuelCheck(gas, hhv="45 MJ/kg").findings()[0].text
    assert near(Fuel.by_volume({"CH4": 1, "C16H28": 0}).lhv, 802.5, "kJ/mol")


@pytest.mark.parametrize(
    ("name", "in_coolprop", "miss_at_240_K"),
    [
        ("SO2", "SulfurDioxide", 0.007),
        ("H2S", "HydrogenSulfide", 0.007),
        ("pentane", "n-Pentane", 0.03),
        ("isopentane", "Isopentane", 0.03),
        ("hexane", "n-Hexane", 0.03),
        ("dodecane", "n-Dodecane", 0.03),
        ("acetone", "Acetone", 0.03),
    ],
)
def test_data_that_start_near_300_K_warn_below_240_K(name, in_coolprop, miss_at_240_K):
    gas = GasMixture(name)
    at_200, at_240 = (PropsSI("Cp0molar", "T", T, "Dmolar", 1e-6, in_coolprop) for T in (200, 240))
    assert near(gas.cp("240 K"), at_240, "J/(mol K)", rel=miss_at_240_K)
    with pytest.warns(ThermoWarning, match="extrapolated"):
        assert near(gas.cp("200 K"), at_200, "J/(mol K)", rel=0.1)
    with pytest.warns(ThermoWarning, match="extrapolated"):
        cold = gas.enthalpy("220 K")
    with pytest.warns(ThermoWarning, match="extrapolated"):
        assert near(gas.temperature(cold), 220, "K")
    assert near(GasMixture({"N2": 1, name: 0}).cp("200 K"), 29.11, "J/(mol K)")
