"""A liquid's properties are read from one row of a table."""

from thermokit.properties.fluids.liquids import liquid_properties
from thermokit.steps.notes import Note, Stated, Table, reading
from thermokit.steps.origins import followed
from thermokit.steps.terms import argument, part_for
from thermokit.units.quantity import temperature
from thermokit.units.si import to_si
from thermokit.values import Values


def explain_liquid(values: Values, fluid: str, T: Stated) -> Values:
    entry, called = argument(T, "T"), str(getattr(fluid, "name", fluid))
    table = Table(f"Table of liquids, {called}", "Liquids", 10)
    part = part_for("Properties of the liquid", entry, called)

    def note(name: str) -> Note:
        def redo(kelvin: float) -> float:
            return to_si(liquid_properties(fluid, temperature(kelvin))[name])

        symbol = f"{name}_{called if called.isalnum() else 'liquid'}"
        return reading(symbol, values[name], table, part, redo, T=entry)

    return Values({name: followed(note(name)) for name in values})
