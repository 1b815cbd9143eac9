"""Burning and flames, against hand calculations and Cantera's own mechanism."""

import cantera
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from thermokit import Q, ThermoError, ThermoWarning
from thermokit.processes.combustion import burn
from thermokit.processes.flames import adiabatic_flame
from thermokit.properties.gases.fuels import Fuel
from thermokit.properties.gases.humid import humid_air
from thermokit.properties.gases.mixtures import GasMixture

METHANE = Fuel.by_formula("CH4")
OIL = Fuel.by_mass({"C": 85, "H": 11, "S": 4})
seeded = settings(derandomize=True, deadline=None, max_examples=60, database=None)


@st.composite
def fuels(draw):
    make, names = draw(
        st.sampled_from(
            [
                (Fuel.by_mass, "C H O N S moisture ash"),
                (Fuel.by_mass, "C3H8 C2H5OH C12H26 water"),
                (Fuel.by_volume, "CH4 C4H10 H2 CO H2S NH3 CO2 N2 O2 H2O Ar"),
            ]
        )
    )
    parts = {name: draw(st.integers(0, 100)) for name in names.split()}
    assume(any(parts.values()))
    try:
        return make({name: n / sum(parts.values()) for name, n in parts.items()})
    except ThermoError as error:
        assert "needs no oxygen" in str(error)
        assume(False)


def atoms(*things):
    return {
        element: sum(thing.atoms[element].magnitude for thing in things if element in thing.atoms)
        for element in ("C", "H", "O", "N", "S", "Ar")
    }


@seeded
@given(fuels(), st.floats(1, 6), st.floats(0, 1), st.floats(0, 1), st.floats(0, 1))
def test_atoms_and_mass_balance_for_any_fuel(fuel, ratio, humidity, steam, to_CO):
    fire = burn(fuel, ratio, air=humid_air("30 °C", humidity), steam=steam, carbon_to_CO=to_CO)
    assert atoms(fire.flue) == pytest.approx(atoms(fuel, fire.air, fire.steam))
    mass_in = fuel.mass * (1 + steam) + fire.air.mass
    mass_out = fire.flue.mass + fuel.analysis["ash"] * fuel.mass
    assert mass_out.magnitude == pytest.approx(mass_in.magnitude)


@seeded
@given(fuels(), st.floats(1, 6), st.floats(0, 0.3))
def test_each_reading_gives_the_excess_air_back(fuel, ratio, to_CO):
    assume(fuel.analysis["C"] > 0.01)
    options = {"air": humid_air("30 °C", 0.5), "steam": 0.2, "carbon_to_CO": to_CO}
    flue = burn(fuel, ratio, **options).flue
    readings = {
        "y_O2_dry": flue.dry.y("O2"),
        "y_CO2_dry": flue.dry.y("CO2"),
        "flue_dry": flue.dry.amount,
        "flue_wet": flue.amount,
    }
    for name, value in readings.items():
        assert burn(fuel, **{name: value}, **options).excess_air_ratio == pytest.approx(ratio)


@seeded
@given(fuels(), st.floats(0.5, 3))
def test_equilibrium_keeps_the_atoms_or_says_why_there_is_none(fuel, ratio):
    try:
        flame = adiabatic_flame(fuel, ratio, lhv=fuel.lhv, dissociation=True)
    except ThermoError:
        assert ratio < 1 or fuel.per("kg").lhv < Q(1, "MJ/kg")
        return
    air = atoms(burn(fuel, 1).air)
    expected = {element: n + ratio * air[element] for element, n in atoms(fuel).items()}
    assert atoms(flame.gas) == pytest.approx(expected, rel=1e-6, abs=1e-7)


def test_methane_by_hand():
    fire = burn(METHANE, "120 %", carbon_to_CO=0.1)
    by_hand = {"CO2": 0.9, "CO": 0.1, "H2O": 2, "O2": 0.45, "N2": 2.4 * 79 / 21}
    assert {gas: fire.flue[gas].magnitude for gas in by_hand} == pytest.approx(by_hand)
    # 19.0 % of vapour at 1 atm is 19.26 kPa, which steam tables put at 59.2 °C.
    assert burn(METHANE, 1).flue.dew_point().to("°C").magnitude == pytest.approx(59.2, abs=0.1)


def test_orsat_reads_the_sulphur_dioxide_with_the_carbon_dioxide():
    carbon, hydrogen, sulphur = 85 / 12.011, 11 / 1.008, 4 / 32.06
    nitrogen = (carbon + hydrogen / 4 + sulphur) * 79 / 21
    read = (carbon + sulphur) / (carbon + sulphur + nitrogen)
    assert burn(OIL, 1).orsat == pytest.approx({"CO2": read, "O2": 0, "CO": 0, "N2": 1 - read})


def test_carbon_monoxide_saves_oxygen_so_a_little_less_air_will_do():
    assert burn(METHANE, 0.95, carbon_to_CO=0.2).flue.y("O2") == pytest.approx(0, abs=1e-12)
    with pytest.raises(ThermoError, match=r"below 0\.95"):
        burn(METHANE, 0.94, carbon_to_CO=0.2)


@pytest.mark.parametrize(
    ("name", "ratio", "T_air", "bar"),
    [("CH4", 1, 298.15, 1), ("CH4", 0.7, 298.15, 1), ("C3H8", 1.2, 700, 20), ("H2", 1, 400, 1)],
)
def test_flames_agree_with_the_gri_mechanism(name, ratio, T_air, bar):
    gas = cantera.Solution("gri30.yaml", transport_model=None)
    gas.set_equivalence_ratio(1 / ratio, name, "O2: 21, N2: 79")
    gas.TP = T_air, bar * 1e5
    gas.equilibrate("HP")
    T = Q(T_air, "K")
    flame = adiabatic_flame(
        Fuel.by_formula(name), ratio, T_air=T, T_fuel=T, p=Q(bar, "bar"), dissociation=True
    )
    assert flame.T.magnitude == pytest.approx(gas.T, abs=3)
    assert flame.gas.y("CO") == pytest.approx(gas["CO"].X[0], rel=0.03)


def test_dissociation_matters_only_in_a_hot_flame():
    hot, lean = (
        [
            adiabatic_flame(OIL, ratio, lhv=OIL.lhv, dissociation=d).T.magnitude
            for d in (False, True)
        ]
        for ratio in (1, 4)
    )
    assert 80 < hot[0] - hot[1] < 200
    assert lean[0] == pytest.approx(lean[1], abs=0.5)


def test_heat_input_counts_from_zero_celsius():
    flue = burn(OIL, 1.3).flue
    flame = adiabatic_flame(OIL, 1.3, heat_input=flue.enthalpy("1500 K"))
    assert flame.T.magnitude == pytest.approx(1500)


def test_a_heating_value_that_does_not_fit_is_used_with_a_warning():
    with pytest.warns(ThermoWarning, match="does not fit"):
        assert Q(1500, "K") > adiabatic_flame(OIL, lhv="20 MJ/kg").T


@pytest.mark.parametrize(
    ("call", "reason"),
    [
        (lambda: burn(METHANE, 0.2), "write 1.2"),
        (lambda: burn(METHANE, 0), "above 0"),
        (lambda: burn(METHANE), "gives 0"),
        (lambda: burn(METHANE, y_O2_dry=0.03, y_CO2_dry=0.1), "gives 2"),
        (lambda: burn(METHANE, y_CO2_dry=0.13), "11.73 %"),
        (lambda: burn(METHANE, y_CO2_dry=0), "between the two"),
        (lambda: burn(METHANE, y_O2_dry=0.21), "21 %"),
        (lambda: burn(METHANE, y_O2_dry=3), "3 %"),
        (lambda: burn(METHANE, flue_wet=9), "10.52"),
        (lambda: burn(OIL, flue_wet=12), "no unit"),
        (lambda: burn(Fuel.by_formula("H2"), y_CO2_dry=0.1), "says nothing"),
        (lambda: burn("CH4", 1.2), "not a Fuel"),
        (lambda: burn(METHANE, 1.2, air=GasMixture("N2")), "oxygen"),
        (lambda: burn(METHANE, 1.2, steam=-1), "negative"),
        (lambda: adiabatic_flame(METHANE, 0.8), "dissociation=True"),
        (lambda: adiabatic_flame(METHANE, 0.2, dissociation=True), "soot"),
        (lambda: adiabatic_flame(METHANE, 0.3, dissociation=True), "soot"),
        (lambda: adiabatic_flame(OIL, T_fuel="80 °C"), "stated cp"),
        (lambda: adiabatic_flame(OIL, heat_input="40 MJ/kg", T_air="500 K"), "either"),
        (lambda: adiabatic_flame(Fuel.by_mass({"C": 5, "moisture": 95})), "no flame"),
    ],
)
def test_a_fire_that_cannot_be_is_refused(call, reason):
    with pytest.raises(ThermoError, match=reason):
        call()


def test_a_flue_gas_of_steam_alone_has_no_dry_analysis():
    fire = burn(Fuel.by_formula("H2"), 1, air=GasMixture("O2"))
    with pytest.raises(ThermoError, match="no gas here"):
        fire.orsat  # noqa: B018
