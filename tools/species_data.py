"""Copies the data of the species that we use from Cantera's files into the package."""

import json
from pathlib import Path

import cantera

FILE = Path(__file__).resolve().parents[1] / "thermokit" / "properties" / "gases" / "nasa.json"
ELEMENTS = ["C", "H", "O", "N", "S", "Ar", "He"]
SAME_NAME = """
    H2 CO CH4 C2H4 C2H6 C3H8 C6H6 C7H8 CH3OH C2H5OH CH3OCH3 NH3 H2S CO2 H2O SO2 O2 N2 Ar He
    NO OH H O N C S HO2 H2O2 O3 NO2 N2O SO SO3 S2 SH COS HCN
    CH2 CH3 CH2OH CH3O C2H C2H5 C4H2 C6H2 CH3CN CH3COOH CH3N2CH3 C3H6O
"""
# For each of Cantera's files: our name of a species, and its name there.
SOURCES = {
    "nasa_gas.yaml": {name: name for name in SAME_NAME.split()}
    | {
        "C2H2": "C2H2,acetylene",
        "C3H6": "C3H6,propylene",
        "C4H6": "C4H6,butadiene",
        "C4H8": "C4H8,1-butene",
        "i-C4H8": "C4H8,isobutene",
        "C4H10": "C4H10,n-butane",
        "i-C4H10": "C4H10,isobutane",
        "C5H10": "C5H10,1-pentene",
        "c-C5H10": "C5H10,cyclo-",
        "C5H12": "C5H12,n-pentane",
        "i-C5H12": "C5H12,i-pentane",
        "C6H12": "C6H12,cyclo-",
        "1-C6H12": "C6H12,1-hexene",
        "C7H14": "C7H14,1-heptene",
        "C7H16": "C7H16,n-heptane",
        "C8H8": "C8H8,styrene",
        "C6H5C2H5": "C8H10,ethylbenz",
        "C8H16": "C8H16,1-octene",
        "C8H18": "C8H18,n-octane",
        "i-C8H18": "C8H18,isooctane",
        "C10H8": "C10H8,naphthale",
        "C12H23": "Jet-A(g)",
        "C3H7OH": "C3H8O,1propanol",
        "i-C3H7OH": "C3H8O,2propanol",
        "C6H5OH": "C6H5OH,phenol",
    },
    "example_data/n-hexane-NUIG-2015.yaml": {"C6H14": "NC6H14", "CH3COCH3": "CH3COCH3"},
    "nDodecane_Reitz.yaml": {"C12H26": "c12h26"},
    "graphite.yaml": {"graphite": "C(gr)"},
}


def canteras_species() -> dict[str, cantera.Species]:
    """Each species as Cantera reads it, by our name."""
    found = {}
    for file, names in SOURCES.items():
        in_file = {species.name: species for species in cantera.Species.list_from_file(file)}
        found |= {ours: in_file[theirs] for ours, theirs in names.items()}
    return found


def as_json(species: dict[str, cantera.Species]) -> str:
    """The file's text, with one species on each line."""
    lines = []
    for name, one in species.items():
        T_middle, *coefficients = map(float, one.thermo.coeffs)
        hot, cold = coefficients[:7], coefficients[7:]
        row = [one.thermo.min_temp, T_middle, one.thermo.max_temp, cold, hot]
        lines.append(f"{json.dumps(name)}: {json.dumps(row)}")
    head = {
        "about": "Written by tools/species_data.py from Cantera's files; see docs/gases.md.",
        "gas_constant": cantera.gas_constant,
        "atomic_masses": {symbol: cantera.Element(symbol).weight for symbol in ELEMENTS},
    }
    return json.dumps(head)[:-1] + ', "species": {\n' + ",\n".join(lines) + "\n}}\n"


if __name__ == "__main__":
    FILE.write_text(as_json(canteras_species()), "utf-8")
