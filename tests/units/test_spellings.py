"""Units as US and Indian textbooks write them."""

import pytest

from thermokit import Q, ThermoError, ThermoWarning, state
from thermokit.units.inputs import as_number

SAME_AS = {
    "Btu/(lb*degR)": "Btu/(lbm-R); Btu/lbm-R; Btu/lb-F; BTU/lb°F; Btu/lb-°F; Btu/lbm·R; Btu/lbmR; "
    "Btu/lbF; BTU/LBF; Btu/(lb F); Btu/lb/F; Btu/lb deg F; Btu/lb.oF",
    "Btu/(h*ft**2*degR)": "Btu/hr-ft2-F; Btu/h·ft²·°F; BTU/(hr ft^2 F); Btu/hr-sq ft-F; Btuh/ft2 F",
    "Btu/(lbmol*degR)": "Btu/lbmol-R; Btu/lb-mol-R; Btu/(lb mol R); Btu/lbmolR",
    "lbf*ft/(lb*degR)": "ft-lbf/lbm-R; ft·lbf/(lbm·R); ft-lb/lb-R",
    "kJ/(kg*K)": "KJ/KgK; KJ/Kg-K; kj/kgk; KJ/Kg°C; kJ/kg-C; kJ/kgC; KJ/Kg.K; kJ/kg deg C",
    "kJ/(kmol*K)": "KJ/Kmol-K; kJ/kg mol K; kJ/kg-mole-K; kJ/kgmolK; KJ/KmolK",
    "W/(m**2*K)": "W/m2-K; W/m2C; W/m^2-°C; W/sq.m K",
    "kg/h": "Kg/Hr; kg/hr.; Kgs/hr; KG/HR",
    "kg/(kW*h)": "Kg/KWh; kg/kW-hr; Kg/KWhr",
    "kg/mol": "kg mol-1; kg mol⁻¹; kg mol^-1",
    "m**3/kg": "M3/Kg",
    "kW": "KW; Kw",
    "kPa": "Kpa; KPa; KN/m2",
    "psi": "lbf/in2; lbf/in.2; lb/sq in; PSIA",
    "ft**3/lb": "ft3/lbm; cu ft/lb",
    "cmHg": "cm of Hg",
    "Pa*s": "kg/ms; Kg/ms; kg/(ms); kg/m-s; Ns/m2; N-s/m2",
    "millipascal*s": "cP",
    "mm**2/s": "cSt",
    "W/(m*K)": "W/m-deg; W/m deg; W/mdeg; W/m-degree; W/m deg C",
    "J/(g*K)": "kJ/kg.deg; kJ/(kg deg); KJ/Kg-deg; kJ/kg degrees",
    "Btu/(lb*degF)": "Btu/lb-deg; Btu/lb degF; Btu/lb deg. F",
    "m/s": "ms-1; ms⁻¹; ms^-1",
    "Pa": "Nm-2; Nm⁻²",
    "m*K/W": "mK/W",
    "deg/s": "degree/s",
    "mmH2O": "mm WC; mm of water; mm w.g.",
    "inH2O": "in H2O; in. of water; in. w.c.; in wg",
    "kPag": "kPa gage; kPa (gauge)",
    "kJ/kg": "kJ/kg dry air; kJ/kg of dry air; kJ/kg da",
    "kBtu/h": "MBH",
    "t/h": "TPH; tonnes/hr",
    "degR": "deg R; degrees Rankine",
}


@pytest.mark.parametrize(
    ("typed", "unit"), [(typed, unit) for unit, all in SAME_AS.items() for typed in all.split("; ")]
)
def test_spellings(typed, unit):
    assert Q(f"3 {typed}").to(unit).magnitude == pytest.approx(3)


@pytest.mark.parametrize(
    ("typed", "kelvin"),
    [("70 C", 343.15), ("70C", 343.15), ("1000 F", 810.928), ("520 R", 288.889),
     ("70 deg C", 343.15), ("-40 f", 233.15), ("1e2 C", 373.15), ("70 oC", 343.15)],
)  # fmt: skip
def test_a_bare_letter_is_degrees_where_a_temperature_is_expected(typed, kelvin):
    assert state("air", p="1 bar", T=typed).T.magnitude == pytest.approx(kelvin, abs=1e-3)


def test_sizes_of_the_units_of_air_conditioning():
    assert Q("1 in H2O").to("Pa").magnitude == pytest.approx(249.09, abs=0.01)
    assert Q("70 gr/lb").to("").magnitude == pytest.approx(0.01)


def test_a_bare_letter_in_a_difference_a_conversion_and_on_its_own():
    assert as_number("9 F", "K", "dT", difference=True) == pytest.approx(5)
    assert Q("100 °C").to("F").magnitude == pytest.approx(212)
    with pytest.raises(ThermoError, match="write °F"):
        Q("70 F")


@pytest.mark.parametrize(
    "text",
    [
        "1.013 bar",
        "101.325 kPa",
        "14.696 psi",
        "1.005 kJ/kgK",
        "8.314 kJ/kmolK",
        "273.150 K",
        "9.807 m/s2",
    ],
)
def test_a_point_is_silent_where_thousands_make_no_sense(text):
    assert Q(text).magnitude == float(text.split()[0])


@pytest.mark.parametrize(
    "text", ["1.013 mbar", "1.200 °C", "2.784 kJ/kg", "4.186 J/kgK", "1.450 rpm"]
)
def test_a_point_warns_where_thousands_make_sense(text):
    with pytest.warns(ThermoWarning, match="decimal point"):
        Q(text)
