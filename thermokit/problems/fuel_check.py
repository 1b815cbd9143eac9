"""Checks a fuel's data against each other."""

from thermokit.errors import ThermoError, quoted
from thermokit.language.sentences import tr
from thermokit.problems.checks import Check, Finding
from thermokit.properties.gases.fuels import Fuel
from thermokit.units.quantity import Quantity


class FuelCheck(Check):
    """Checks that a fuel's composition is possible, and that its heating values fit it.

    fuel      the Fuel to check
    lhv, hhv  stated heating values, in a unit such as MJ/kg or kJ/Nm³. One that is more than
              15 % from the composition's gets a warning

    >>> FuelCheck(Fuel.by_mass({"C": 95, "H": 5}), lhv="11 MJ/kg").findings()[0].level
    'caution'
    """

    def __init__(
        self, fuel: Fuel, *, lhv: Quantity | str | None = None, hhv: Quantity | str | None = None
    ) -> None:
        if not isinstance(fuel, Fuel):
            raise ThermoError(
                tr("{fuel} is not a Fuel. Make one with Fuel.by_mass(...).", fuel=quoted(fuel))
            )
        self.fuel, self.lhv, self.hhv = fuel, lhv, hhv

    def findings(self) -> list[Finding]:
        findings = [Finding("impossible", fault) for fault in self.fuel.faults()]
        for stated, higher in ((self.lhv, False), (self.hhv, True)):
            if stated is not None:
                fits, text = self.fuel.compare_heating_value(stated, higher)
                findings.append(Finding("ok" if fits else "caution", text))
        return findings
