"""Water against every row of the book's tables, to the printed digits."""

import csv
from itertools import groupby
from pathlib import Path

import pytest

from thermokit import Q
from thermokit.text.property_tables import saturation_table, superheated_table

# (pressure in kPa, temperature in K, column): what is printed. These four rows give the critical
# temperature in the Celsius column, but their other figures are right for 650 K, or 376.85 °C.
# No other row has a fault of printing or of OCR.
FAULTS = {(p, 650, "T"): "373.95" for p in (30_000, 35_000, 40_000, 45_000)}


def book(name):
    with (Path(__file__).parents[2] / "steam_tables" / f"{name}.csv").open() as file:
        return list(csv.DictReader(file))


def rounds_to(value, printed):
    last_digit = 10.0 ** -len(printed.partition(".")[2])
    return abs(value - float(printed)) <= 0.501 * last_digit


@pytest.mark.parametrize(("entry", "unit", "count"), [("T", "°C", 139), ("p", "kPa", 216)])
def test_saturation(entry, unit, count):
    rows = book(f"saturation_by_{entry}")
    table = saturation_table("water", **{entry: Q([float(row[entry]) for row in rows], unit)})
    ours = {name: table[name].magnitude for name in rows[0] if name != "s_fg"}
    ours["p"] = table["p"].to("kPa").magnitude
    ours["v_f"] = 1000 * ours["v_f"]
    ours["s_fg"] = ours["s_g"] - ours["s_f"]
    assert len(rows) == count
    assert not [
        (row[entry], name, printed, ours[name][index])
        for index, row in enumerate(rows)
        for name, printed in row.items()
        if not rounds_to(ours[name][index], printed)
    ]


def test_superheated():
    rows, differences = book("superheated"), {}
    for p, block in groupby(rows, lambda row: int(row["p"])):
        block = list(block)
        entered = block[1:] if p < 22_064 else block
        kelvins = Q([float(row["T_kelvin"]) for row in entered], "K")
        table = superheated_table("water", p=Q(p, "kPa"), T=kelvins)
        ours = {name: table[name].magnitude for name in "vhs"}
        ours |= {"T_kelvin": table["T"].magnitude, "T": table["T"].to("°C").magnitude}
        for name, column in ours.items():
            for row, value in zip(block, column, strict=True):
                if not rounds_to(value, row[name]):
                    differences[p, float(row["T_kelvin"]), name] = row[name]
    assert len(rows) == 1216
    assert differences == FAULTS
