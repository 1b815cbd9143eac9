"""Property lookups, SymPy balances and explorers for solved problems of thermal engineering.

The names in `__all__` are the whole public interface; the modules behind them may change.
"""

from thermokit.errors import ThermoError, ThermoWarning
from thermokit.problems.checks import Balance, warn_if
from thermokit.problems.exchanger import Exchanger
from thermokit.problems.givens import Given, Givens
from thermokit.problems.problem import problem
from thermokit.problems.solution import Solution
from thermokit.processes.machines import compress, expand, mix, pump, throttle
from thermokit.properties.states import State, state, subcooled, superheated
from thermokit.symbolic.equations import Equations, Mathematics
from thermokit.units.display import pretty
from thermokit.units.quantity import Q, Quantity
from thermokit.values import Values
from thermokit.views.charts import Chart, ExchangerProfile
from thermokit.views.diagram import Diagram
from thermokit.views.explorer import explore
from thermokit.views.prose import say
from thermokit.views.report import report
from thermokit.views.schematics.schematic import Schematic
from thermokit.views.sensitivity import SweepChart, rank, sweep

__all__ = [
    "Balance",
    "Chart",
    "Diagram",
    "Equations",
    "Exchanger",
    "ExchangerProfile",
    "Given",
    "Givens",
    "Mathematics",
    "Q",
    "Quantity",
    "Schematic",
    "Solution",
    "State",
    "SweepChart",
    "ThermoError",
    "ThermoWarning",
    "Values",
    "compress",
    "expand",
    "explore",
    "mix",
    "pretty",
    "problem",
    "pump",
    "rank",
    "report",
    "say",
    "state",
    "subcooled",
    "superheated",
    "sweep",
    "throttle",
    "warn_if",
]
