"""Pint's units, amended where thermal engineering means something else by a name."""

import pint

from thermokit.units.constants import ATMOSPHERE

registry = pint.UnitRegistry(on_redefinition="ignore")
registry.formatter.default_format = ".5g~P"
registry.formatter.default_sort_func = None  # kJ/kg/K, in the order written

for _definition in (
    # The steam tables' calorie; Pint's default is the chemists' 4.184 J.
    "table_calorie = 4.1868 * joule = cal",
    # An amount of gas: what fills 1 m³ at 0 °C and 1.01325 bar.
    "normal_cubic_meter = kilomole / 22.414 = Nm³",
    # Turns are counted, as in P = 2π n M. Pint's own rpm would bring a second 2π.
    "counted_turn = 1 = rev",
    "turn_per_minute = counted_turn / minute = rpm",
    "turn_per_second = counted_turn / second = rps",
    f"bar_gauge = 1e5 * pascal; offset: {ATMOSPHERE} = barg",
    f"kilopascal_gauge = 1e3 * pascal; offset: {ATMOSPHERE} = kPag",
    f"megapascal_gauge = 1e6 * pascal; offset: {ATMOSPHERE} = MPag",
    f"psi_gauge = psi; offset: {registry.convert(ATMOSPHERE, 'Pa', 'psi')} = psig",
    f"technical_atmosphere_gauge = 98066.5 * pascal; offset: {ATMOSPHERE} = ate",
    "inch_H2O = 25.4 * millimeter_H2O = inH2O",
    "pound_mole = 453.59237 * mole = lbmol",
    "cooling_ton = refrigeration_ton = TR",
    "continental_horsepower = metric_horsepower = CV",
    # Pint would print MBtu, which in the US is a thousand Btu.
    "million_Btu = 1e6 * Btu = MMBtu",
    "cubic_foot_per_minute = foot ** 3 / minute = cfm",
    "gallon_per_minute = gallon / minute = gpm",
):
    registry.define(_definition)
