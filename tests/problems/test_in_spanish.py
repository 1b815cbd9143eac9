"""In Spanish, a problem's words change, and its data, step names and numbers do not."""

import re

import pytest

from thermokit import (
    Balance,
    ConstantCpAir,
    Exchanger,
    Fuel,
    Given,
    Givens,
    Solution,
    ThermoError,
    burn,
    problem,
    working,
)
from thermokit.language.current import speaking
from thermokit.properties.gases.names import ANALYSIS, NAMED_SPECIES, find_species, shown_name

COAL = Given({"C": 0.705, "H": 0.045, "moisture": 0.15, "ash": 0.1}, "", "Coal")


@problem(Givens(coal=COAL, excess_air_ratio=Given(1.3, "", "Excess air")))
def stove(given):
    fire = burn(Fuel.by_mass(given.coal), given.excess_air_ratio)
    return Solution(
        H=fire.flue.enthalpy("200 °C"),
        M_dry=fire.flue.dry.M,
        T_dew=fire.flue.dew_point(),
        lhv=fire.fuel.lhv,
    )


def test_a_composition_is_read_back_as_it_is_shown():
    with speaking("es"):
        shown = COAL.as_text(COAL.value)
        assert "humedad" in shown
        assert "70,5" in shown
        assert COAL.accept("coal", shown) == pytest.approx(COAL.value)


@pytest.mark.parametrize("typed", ["hidrógeno", "Hidrogeno", "hydrogen"])
def test_a_typed_component_gets_its_english_name(typed):
    with speaking("es"):
        assert COAL.accept("coal", f"C: 90; {typed}: 10") == {"C": 90, "hydrogen": 10}


def test_an_authors_own_words_stay_as_they_are():
    with speaking("es"):
        assert Given({"agua": 1}, "", "Mezcla").accept("mix", "agua: 1") == {"agua": 1}
        assert Given("metano", "", "Gas").accept("gas", "metano") == "metano"
        assert Given("methane", "", "Gas").accept("gas", "metano") == "methane"


def test_a_fuel_takes_the_words_that_its_refusals_offer():
    with speaking("es"):
        assert find_species("monóxido de carbono") == "CO"
        assert all(find_species(shown_name(name)) == name for name in NAMED_SPECIES)
        shares = dict(zip(map(shown_name, ANALYSIS), (70, 5, 5, 1, 1, 10, 8), strict=True))
        assert Fuel.by_mass(shares).analysis["ash"] == pytest.approx(0.08)
        with pytest.raises(ThermoError, match="cenizas"):
            Fuel.by_mass({"C": 90, "ceniza": 10})
        with pytest.raises(ThermoError, match="'octano'"):
            Fuel.by_formula("gasolina")
    with pytest.raises(ThermoError):
        find_species("metano")


def test_a_working_has_the_same_steps_with_other_labels():
    english = working(stove).steps
    with speaking("es"):
        spanish = working(stove).steps
    facts = [
        [(s.name, s.symbol, s.template, s.number) for s in each] for each in (english, spanish)
    ]
    assert facts[0] == facts[1]
    same = {a.label for a, b in zip(english, spanish, strict=True) if a.label == b.label}
    authors = {"Excess air", "Coal: C", "Coal: H"}
    assert {label for label in same if re.search("[a-z]{3}", label)} == authors


def test_findings_follow_a_change_of_language():
    crossed = Exchanger("X", hot=("90.5 °C", "20 °C"), cold=("30 °C", "95 °C"))
    balance = Balance("Y", into={"a": 1.5, "b": 2.5}, out={"c": 3.0})
    solution = Solution(checks=[crossed, balance])
    assert " ".join(solution.warnings).count("second law") == 1
    with speaking("es"):
        said = " ".join(solution.warnings)
    assert said.count("segundo principio") == 1
    assert "a: 1,500; b: 2,500" in said
    assert not re.search(r"\d\.\d", said)


def test_the_reference_of_an_air_follows_a_change_of_language():
    air = ConstantCpAir(gamma=1.4)
    assert "γ = 1.4" in air.reference
    with speaking("es"):
        assert "γ = 1,4" in air.reference
        assert air.name == "air with constant cp"
