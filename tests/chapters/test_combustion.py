"""The combustion chapter's derivations agree with `burn`, and its prose with its results."""

from itertools import islice

import pytest
import sympy as sp

from thermokit import Equations, Fuel, Q, burn, humid_air, report, working
from thermokit.course.chapters import sections
from thermokit.course.running import problem_of, run_of
from thermokit.marking.variants import draw_variants
from thermokit.problems.question import published_answers
from thermokit.units.si import to_si

FUELS = [
    Fuel.by_mass({"C": 70, "H": 5, "O": 8, "N": 1, "S": 2, "moisture": 9, "ash": 5}),
    Fuel.by_volume({"H2": 40, "CO": 20, "CH4": 25, "O2": 1, "N2": 9, "CO2": 5}),
    Fuel.by_formula("C2H5OH"),
]
DRY_AIR = {"y_O2_air": 0.21, "y_N2_air": 0.79}


def problem(number):
    return problem_of(sections()[f"combustion_0{number}"])


@pytest.fixture(scope="module")
def chapter():
    """The names that the chapter's cells of equations define."""
    names = {}
    for cell in sections()["combustion_01"].chapter.cells:
        starts = ("# Imports", "# Equations", "# The", "# From")
        if cell.is_code and cell.source.startswith(starts) and "sweep(" not in cell.source:
            exec(cell.source, names)
    return names


def solved(line, **values):
    return Equations({"Line": line})(**values)[line.lhs.name]


@pytest.mark.parametrize("fuel", FUELS)
def test_the_general_equations_give_what_burn_gives(chapter, fuel):
    air = humid_air("30 °C", 0.6, "0.9 bar")
    fire, least = burn(fuel, 1.35, air=air, steam=0.2), burn(fuel, 1).flue.dry
    vapour = chapter["water_vapour"](
        phi=0.6, p_sat=Q("4246.97 Pa"), p=air.p, V_H2O=fire.flue["H2O"], flue_wet=fire.flue.amount
    )
    products = chapter["atom_balances"](fuel.atoms)
    minimum = chapter["stoichiometric"](fuel.atoms, DRY_AIR)
    known = (fuel.atoms, DRY_AIR, products, minimum, vapour)
    found = chapter["with_excess"](*known, excess_air_ratio=1.35, V_steam=fire.steam.amount)
    pairs = [
        (minimum.air_min, fuel.air_min),
        (minimum.flue_dry_min, least.amount),
        (minimum.y_CO2_max, least.y("CO2")),
        (found.humid_air, fire.air.amount),
        (found.flue_dry, fire.flue.dry.amount),
        (found.flue_wet, fire.flue.amount),
        *(({**products, **found}[f"V_{gas}"], fire.flue[gas]) for gas in fire.flue.kmol),
    ]
    for derived, burnt in pairs:
        assert to_si(derived) == pytest.approx(to_si(burnt), rel=1e-5)


@pytest.mark.parametrize("fuel", FUELS)
@pytest.mark.parametrize(
    "label", ["Substitute the dry gas, and solve", "Substitute and solve again"]
)
def test_each_derived_formula_recovers_the_excess_air_ratio(chapter, fuel, label):
    dry = burn(fuel, 1.35).flue.dry
    ratio = solved(
        chapter["readings_derivation"][label],
        y_O2_dry=dry.y("O2"),
        y_CO2_dry=dry.y("CO2"),
        V_CO2=dry["CO2"],
        O2_min=fuel.O2_min,
        air_min=fuel.air_min,
        flue_dry_min=burn(fuel, 1).flue.dry.amount,
    )
    assert ratio == pytest.approx(1.35)


def test_the_derived_flame_and_saving_are_those_of_problem_9(chapter):
    furnace = problem(9)()
    flame = chapter["flame_derivation"]["Solve for the temperature"]
    values = {
        "T_0": 273.15,
        "cp_mean": to_si(furnace["flue"].mean_cp(furnace["T_adiabatic"])),
        "q_recovered": to_si(furnace["q_air_hot"] - furnace["q_air"]),
    }
    saving = chapter["saving_derivation"]["Substitute it in the saving"]
    for line in (flame, saving):
        numbers = {
            symbol: values.get(symbol.name) or to_si(furnace[symbol.name])
            for symbol in line.free_symbols
        }
        left, right = (float(sp.sympify(side.xreplace(numbers))) for side in line.args)
        assert left == pytest.approx(right)


def test_problem_1_shows_our_oxygen_beside_the_books_and_the_air_first():
    page = report(problem(1))._repr_html_()
    assert page.index("Stoichiometric dry air") < page.index("Dew point")
    assert page.index("= 1.869") < page.index("1.6795") < page.index("1.832")


@pytest.mark.parametrize(
    ("symbol", "name"),
    [("V_air_min", "air_min"), ("V_flue", "flue_wet"), ("phi", "relative_humidity")],
)
def test_problem_1_answers_to_its_symbols(symbol, name):
    solution = problem(1)()
    assert to_si(solution[symbol]) == pytest.approx(to_si(solution[name]))


@pytest.mark.parametrize("number", range(1, 10))
def test_the_working_finds_the_oxygen_and_the_air_once(number):
    labels = [step.label for step in working(problem(number)).shown]
    assert labels.count("Carbon") == labels.count("Dry air") == 1


def test_the_steam_and_the_question_on_the_flame_are_under_fitting_headings():
    assert working(problem(6))["V_steam"].part.title == "Air"
    assert "Calculation" not in str(working(problem(8)))


def test_an_oil_may_be_given_in_per_cent_and_without_sulphur():
    heating_value = problem(6)(composition={"C": 88, "H": 12})["lhv"]
    assert heating_value.to("kcal/kg").magnitude == pytest.approx(12925 - 3200 * 0.965)


def test_the_needed_excess_air_gives_exactly_the_margin():
    kiln = problem(8)()
    mended = problem(8)(excess_air_ratio=kiln["excess_air_ratio_needed"])
    assert mended["T_adiabatic"].to("°C").magnitude == pytest.approx(1450)
    assert kiln["hot_enough"] is False
    assert problem(8)(excess_air_ratio=1.3)["hot_enough"] is True


def test_the_numbers_in_the_causes():
    coal, oil, boiler, furnace = (problem(number)() for number in (1, 6, 7, 9))
    assert coal["O2_min_mass"] / coal["air_min_mass"] == pytest.approx(0.233, abs=5e-4)
    latent = (oil["q_source"] - oil["q_input"]).to("kcal/kg").magnitude
    assert latent == pytest.approx(1020, abs=5)
    assert 7748.44 - oil["q_useful"].to("kcal/kg").magnitude == pytest.approx(239, abs=4)
    assert boiler["excess_air_ratio"] < 1.49 < boiler["excess_air_ratio_from_O2"]
    assert boiler["h_feedwater"].to("kcal/kg").magnitude == pytest.approx(25, abs=0.5)
    assert 941 - furnace["Q_flue"].to("kW").magnitude == pytest.approx(11, abs=0.5)
    assert furnace["T_adiabatic"].to("°C").magnitude - 1795 == pytest.approx(75, abs=1)
    assert pytest.approx(1795, abs=0.5) == 1874.25 / (175 / 3600 * 12.564 * 1.71)
    assert pytest.approx(0.1825, abs=5e-5) == 2.293 / 12.564
    assert (
        pytest.approx(27.61, abs=0.005) == (0.5 * 44 + 3.913 * 28 + 0.171 * 32 + 1.083 * 18) / 5.67
    )
    mean_cp = furnace["flue"].mean_cp(furnace["T_adiabatic"]).magnitude
    assert mean_cp == pytest.approx(1.65, abs=0.006)
    dry_air_at_30 = furnace["fire"].air.dry.enthalpy("30 °C").magnitude
    assert dry_air_at_30 == pytest.approx(438, rel=0.005)
    new_flow = furnace["V_fuel_preheated"].to("Nm3/s").magnitude
    assert 0.0416 / new_flow - 1 == pytest.approx(0.003, abs=5e-4)


def test_practice_draws_kilns_that_are_hot_enough_and_kilns_that_are_not():
    variants = islice(draw_variants(problem(8), seed=2), 20)
    assert {solution["hot_enough"] for _, solution in variants} == {True, False}


def kiln_chart(**changes):
    chapter = sections()["combustion_08"].chapter
    run_of(chapter).shown(cell for cell in chapter.cells if "flame_chart_08" in cell.binds)
    kiln = problem(8)(**changes)
    return kiln, run_of(chapter).names["flame_chart_08"].scenes(kiln)[0]


@pytest.mark.parametrize("changes", [{}, {"T_air": "700 °C", "T_furnace": "900 °C"}])
def test_the_kilns_chart_marks_where_the_flame_has_just_the_margin(changes):
    kiln, scene = kiln_chart(**changes)
    needed, (flame, _, required) = kiln["excess_air_ratio_needed"], scene.lines
    _, mark = scene.marks
    assert mark.label == f"λ = {needed:.2f}"
    assert (mark.x, mark.y) == pytest.approx((needed, required.y[0]))
    assert flame.y[flame.x.index(mark.x)] == pytest.approx(mark.y)
    assert required.x[0] <= mark.x <= required.x[-1]


def test_the_kilns_chart_marks_no_ratio_if_no_air_gives_the_margin():
    kiln, scene = kiln_chart(T_furnace="1600 °C", dT_margin="300 K", T_air="20 °C")
    assert kiln["excess_air_ratio_needed"] < 1
    assert [mark.label for mark in scene.marks] == ["this flame"]


def test_the_printed_flame_of_problem_9_is_unexplained():
    cause = published_answers("combustion_09")["T_adiabatic"].cause
    assert (cause.kind, cause.evidence) == ("unexplained", "")
    assert not any(line.endswith("= 1774") for line in cause.arithmetic)
