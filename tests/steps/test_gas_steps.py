"""Fuels, gases, flames, liquids and exchangers note steps that give their own results."""

import warnings

import pytest
from calculator import check_working

from thermokit import (
    Fuel,
    GasMixture,
    Given,
    Givens,
    Q,
    Solution,
    Tube,
    adiabatic_flame,
    burn,
    dry_air,
    effectiveness_from_ntu,
    humid_air,
    liquid_properties,
    ntu_from_effectiveness,
    problem,
    working,
)
from thermokit.units.si import to_si

COAL = {"C": 0.7, "H": 0.05, "O": 0.08, "N": 0.01, "S": 0.02, "moisture": 0.06, "ash": 0.08}
DATA = Givens(
    coal=Given(COAL, "", "Coal"),
    gas=Given({"CH4": 0.85, "C2H6": 0.1, "N2": 0.04, "CO2": 0.01, "H2": 0}, "", "Gas"),
    excess_air_ratio=Given(1.2, "", "Excess air ratio"),
    T_air=Given(30, "°C", "Air"),
    T_hot=Given(250, "°C", "Preheated air"),
    T_stack=Given(180, "°C", "Stack"),
    p_air=Given(95, "kPa", "Pressure"),
    relative_humidity=Given(0.6, "", "Humidity"),
    y_O2=Given(0.04, "", "Oxygen"),
    C_r=Given(0.6, "", "Capacity ratio"),
    d_outer=Given(38, "mm", "Diameter"),
)
OTHER_DATA = {
    "coal": {"C": 0.865, "H": 0.13},
    "gas": {"CO": 0.6, "H2": 0.3, "H2O": 0.046, "Ar": 0.05},
    "excess_air_ratio": 1,
    "T_air": "0 °C",
    "relative_humidity": 0,
    "C_r": 1,
}
OUTSIDE = {
    "coal": Fuel.by_mass(COAL),
    "gas": Fuel.by_volume({"CH4": 90, "N2": 10}),
    "air": humid_air("20 °C", "50 %", "0.9 bar"),
    "flue": burn(Fuel.by_mass(COAL), 1.3).flue,
}
FUELS = {
    "analysis": lambda g: Fuel.by_mass(g.coal),
    "gas": lambda g: Fuel.by_volume(g.gas),
    "gas per kg": lambda g: Fuel.by_volume(g.gas).per("kg"),
    "species by mass": lambda g: Fuel.by_mass({"C3H8": 40, "C4H10": 60}),
    "species per Nm3": lambda g: Fuel.by_mass({"C3H8": 0.4, "CH4": 0.6}).per("Nm³"),
    "formula": lambda g: Fuel.by_formula("ethanol"),
    "formula per kg": lambda g: Fuel.by_formula("C8H18").per("kg"),
    "as given": lambda g: Fuel.by_volume({"CH4": 0.9, "N2": 0.05}, as_given=True),
    "analysis as given": lambda g: Fuel.by_mass({"C": 0.8, "H": 0.1}, as_given=True),
    "outside analysis": lambda g: OUTSIDE["coal"],
    "outside gas": lambda g: OUTSIDE["gas"],
}


def moist(g):
    return humid_air(g.T_air, g.relative_humidity, g.p_air)


def fire(g, fuel="analysis", **options):
    return burn(FUELS[fuel](g), g.excess_air_ratio, air=moist(g), **options)


GASES = {
    "flue": lambda g: fire(g, steam=0.3, carbon_to_CO=0.02).flue,
    "flue of a gas": lambda g: fire(g, "gas").flue,
    "dry flue": lambda g: fire(g).flue.dry,
    "air supplied": lambda g: fire(g).air,
    "oxygen supplied": lambda g: fire(g).air.only("O2"),
    "sum": lambda g: fire(g).air + fire(g).flue,
    "dry air": lambda g: dry_air(),
    "humid air": moist,
    "composition": lambda g: GasMixture({"CO2": 12, "H2O": 10, "N2": 78}),
    "pure": lambda g: GasMixture("CO2"),
    "amounts": lambda g: GasMixture.from_amounts({"H2O": "1 Nm³/kg", "N2": fire(g).flue["N2"]}),
    "fuel": lambda g: Fuel.by_volume(g.gas).gas,
    "outside air": lambda g: OUTSIDE["air"],
    "outside flue": lambda g: OUTSIDE["flue"],
}


def worked(results, **changes):
    """The working of `results(given)`, in which every step has an origin and the right value."""

    @problem(DATA)
    def exercise(given):
        return Solution(results(given))

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        work = working(exercise, **changes)
    check_working(work)
    assert [step.name for step in work.steps if step.kind == "other"] == []
    assert [step.name for step in work.steps if step.name.partition("_")[0] == "z"] == []
    for name, value in work.solution.own_results.items():
        assert work[name].number == pytest.approx(to_si(value), rel=1e-8, abs=1e-11), name
    return work


def members(thing, names):
    return {f"its_{name}": getattr(thing, name) for name in names.split()}


def prefixed(prefix, values):
    return {f"{prefix}_{name}": values[name] for name in values}


at_both_data = pytest.mark.parametrize("changes", [{}, OTHER_DATA], ids=["usual", "other"])


@at_both_data
@pytest.mark.parametrize("kind", FUELS)
def test_a_fuel_and_its_flue_gas(kind, changes):
    def results(g):
        fuel, burnt = FUELS[kind](g), fire(g, kind, steam=0.2)
        found = members(fuel, "mass O2_min air_min air_fuel_ratio water lhv hhv")
        if not fuel.is_analysis:
            table = {"CH4": "50 MJ/kg", "C3H8": Q(93.2, "MJ/Nm³")}
            found |= {"M": fuel.M, "book": fuel.heating_value(table)}
            found |= {"book_higher": fuel.heating_value(table, higher=True)}
        found |= prefixed("n", fuel.atoms) | prefixed("share", fuel.analysis)
        return found | prefixed("orsat", burnt.orsat) | {"wet": burnt.flue.amount}

    worked(results, **changes)


def test_a_formula_without_data():
    work = worked(lambda g: members(Fuel.by_formula("C14H24O").per("kg"), "lhv hhv"))
    assert "Dulong" in repr(work)


@at_both_data
@pytest.mark.parametrize("kind", GASES)
def test_a_gas(kind, changes):
    def results(g):
        gas = GASES[kind](g)
        found = members(gas, "amount mass M p humidity_ratio")
        found |= prefixed("n", gas.atoms) | prefixed("by_volume", gas.mole_fractions)
        found |= prefixed("by_mass", gas.mass_fractions)
        if gas.y("H2O") > 0:
            found["T_condensing"] = gas.dew_point()
        return found | {
            "oxygen": gas["O2"],
            "absent": gas.y("He"),
            "volume": gas.volume(g.T_stack),
            "heat": gas.enthalpy(g.T_stack),
            "rise": gas.enthalpy(g.T_stack, g.T_air),
            "T_twice": gas.temperature(2 * gas.enthalpy(g.T_stack), g.T_air),
            "c_true": gas.cp(g.T_hot),
            "c_mean": gas.mean_cp("900 °C"),
            "c_between": gas.mean_cp(g.T_hot, g.T_air),
        }

    worked(results, **changes)


@pytest.mark.parametrize(
    "measure",
    [
        {"relative_humidity": "40 %"},
        {"wet_bulb": "20 °C"},
        {"dew_point": "12 °C"},
        {"humidity_ratio": 0.01},
    ],
    ids=lambda measure: next(iter(measure)),
)
def test_humid_air(measure):
    def results(g):
        air = humid_air(g.T_air, p=g.p_air, **measure)
        return members(air, "T humidity_ratio") | {
            "humidity": air.relative_humidity(),
            "humidity_warm": air.relative_humidity("45 °C"),
            "T_bulb": air.wet_bulb(),
            "h": air.enthalpy_per_kg_dry_air(),
        }

    worked(results)


@pytest.mark.parametrize("to_CO", [0, 0.05])
@pytest.mark.parametrize("air", [moist, lambda g: GasMixture({"O2": 0.3, "N2": 0.69, "CO2": 0.01})])
@pytest.mark.parametrize(
    "reading",
    [
        {"y_O2_dry": 0.04},
        {"y_CO2_dry": "12 %"},
        {"flue_dry": "11 Nm³/kg"},
        {"flue_wet": "12 Nm³/kg"},
    ],
    ids=lambda reading: next(iter(reading)),
)
def test_the_air_from_a_reading(reading, air, to_CO):
    def results(g):
        burnt = burn(Fuel.by_mass(g.coal), air=air(g), steam=0.1, carbon_to_CO=to_CO, **reading)
        gases = {"air": burnt.air.amount, "steam": burnt.steam.amount, "flue": burnt.flue.mass}
        return gases | {"ratio": burnt.excess_air_ratio}

    worked(results)


@pytest.mark.parametrize("kind", ["analysis", "gas", "gas per kg", "as given"])
@pytest.mark.parametrize(
    "options",
    [
        {},
        {"T_air": "300 °C", "steam": 0.2, "lhv": "33 MJ/kg", "p": "2 bar"},
        {"heat_input": "30 MJ/kg"},
        {"constant_volume": True, "T_air": "100 °C"},
        {"dissociation": True, "constant_volume": True},
    ],
    ids=lambda options: " ".join(options),
)
def test_a_flame(kind, options):
    def results(g):
        fuel = FUELS[kind](g)
        is_warm = "T_air" in options and not fuel.is_analysis
        T_fuel = g.T_hot if is_warm else None
        flame = adiabatic_flame(fuel, g.excess_air_ratio, air=moist(g), T_fuel=T_fuel, **options)
        return {"T_flame": flame.T, "p_flame": flame.p, "oxygen": flame.gas.y("O2")}

    text = repr(worked(results))
    assert ("needs a computer" in text) == ("dissociation" in options)
    assert (text.count("trial 1"), text.count("trial 2")) == (("dissociation" not in options),) * 2


def test_a_rich_flame_has_no_negative_oxygen():
    def results(g):
        return {"T_flame": adiabatic_flame(Fuel.by_volume(g.gas), 0.8, dissociation=True).T}

    assert all(step.number >= 0 for step in worked(results).shown)


@pytest.mark.parametrize("C_r", [0, 0.6, 1])
@pytest.mark.parametrize("arrangement", ["counterflow", "parallel", "shell and tube"])
def test_effectiveness_and_transfer_units(arrangement, C_r):
    def results(g):
        share = effectiveness_from_ntu(g.excess_air_ratio, g.C_r, arrangement=arrangement)
        return {
            "share": share,
            "units": ntu_from_effectiveness(0.4, g.C_r, arrangement=arrangement),
        }

    is_chart = arrangement == "shell and tube" and C_r > 0
    assert worked(results, C_r=C_r)["share"].kind == ("table" if is_chart else "formula")


def test_a_tube_and_a_liquid():
    def results(g):
        films = {"alpha_inner": "2000 W/(m**2*K)", "alpha_outer": "90 W/(m**2*K)"}
        tube = Tube(d_inner="32 mm", d_outer=g.d_outer, k_wall="58 W/(m*K)", **films)
        found = members(tube, "U_inner U_outer") | prefixed("share", tube.shares)
        found |= tube.wall_temperatures(inside=g.T_air, outside=g.T_hot)
        return found | prefixed("water", liquid_properties("water", g.T_air))

    worked(results)


def boiler(g):
    coal = Fuel.by_mass(g.coal)
    burnt = burn(coal, y_O2_dry=g.y_O2, air=moist(g))
    heat = coal.lhv + burnt.air.enthalpy(g.T_hot)
    return {
        "loss": burnt.flue.enthalpy(g.T_stack, g.T_air) / heat,
        "T_adiabatic": burnt.flue.temperature(heat),
        "y_CO2_dry": burnt.flue.dry.y("CO2"),
        "T_dew": burnt.flue.dew_point(),
    }


def test_steps_have_the_symbols_of_a_book_and_none_is_repeated():
    work = worked(boiler)
    names = (
        "w_C C H O2_min V_air_min V_flue_dry_min V_air V_CO2 V_flue X p_sat H_flue_stack H_air_hot"
    )
    assert [name for name in names.split() if name not in work] == []
    symbols = [step.symbol for step in work.shown if not step.trial and step.symbol != "T"]
    assert len(symbols) == len(set(symbols))


def test_what_is_absent_has_no_line_and_no_term():
    text = repr(worked(boiler, coal={"C": 0.87, "H": 0.13, "S": 0}, relative_humidity=0))
    assert [absent for absent in ("SO2", "M_S", "M_O", "p_sat", "V_steam") if absent in text] == []


def test_a_repeated_call_adds_no_step():
    def twice(g):
        return boiler(g) | {"again": boiler(g)["loss"]}

    assert len(worked(twice).steps) == len(worked(boiler).steps)


def test_uncommon_units_are_shown_as_symbols():
    def results(g):
        return {"v": dry_air().volume(g.T_air), "mu": liquid_properties("water", g.T_air).mu}

    text = repr(worked(results))
    assert "m³/Nm³" in text
    assert "Pa·s" in text
    assert "meter" not in text
    assert "pascal" not in text
