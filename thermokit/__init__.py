"""Property lookups, SymPy balances and explorers for solved problems of thermal engineering.

The names in `__all__` are the whole public interface; the modules behind them may change.
"""

from thermokit.errors import ThermoError, ThermoWarning
from thermokit.problems.checks import Balance, warn_if
from thermokit.problems.exchanger import Exchanger
from thermokit.problems.fuel_check import FuelCheck
from thermokit.problems.givens import Given, Givens
from thermokit.problems.problem import problem
from thermokit.problems.solution import Solution
from thermokit.processes.combustion import Combustion, burn
from thermokit.processes.exchangers import Tube, effectiveness_from_ntu, ntu_from_effectiveness
from thermokit.processes.flames import adiabatic_flame
from thermokit.processes.machines import compress, expand, mix, pump, throttle
from thermokit.properties.air import ConstantCpAir, VariableCpAir
from thermokit.properties.fuels import Fuel
from thermokit.properties.liquids import liquid_properties
from thermokit.properties.mixtures import GasMixture, dry_air, humid_air
from thermokit.properties.states import State, critical_point, state, subcooled, superheated
from thermokit.symbolic.equations import Equations, Mathematics
from thermokit.units.display import pretty
from thermokit.units.quantity import Q, Quantity
from thermokit.values import Values
from thermokit.views.chart_menu import RefrigerantCharts
from thermokit.views.charts import Chart, ExchangerProfile
from thermokit.views.cylinders import CylinderDrawing
from thermokit.views.diagram import Diagram
from thermokit.views.drawing import Drawing
from thermokit.views.explorer import explore
from thermokit.views.flue_gas import DewPointChart, FlameChart, FlueGasChart
from thermokit.views.indicator import IndicatorDiagram
from thermokit.views.profiles import GasPath, SurfaceProfile
from thermokit.views.property_charts import property_chart
from thermokit.views.property_tables import saturation_table, superheated_table
from thermokit.views.prose import say
from thermokit.views.report import report
from thermokit.views.sankey import Sankey
from thermokit.views.schematics.schematic import Schematic
from thermokit.views.sensitivity import SweepChart, rank, sweep
from thermokit.views.state_finder import StateFinder
from thermokit.views.unit_converter import UnitConverter

__all__ = [
    "Balance",
    "Chart",
    "Combustion",
    "ConstantCpAir",
    "CylinderDrawing",
    "DewPointChart",
    "Diagram",
    "Drawing",
    "Equations",
    "Exchanger",
    "ExchangerProfile",
    "FlameChart",
    "FlueGasChart",
    "Fuel",
    "FuelCheck",
    "GasMixture",
    "GasPath",
    "Given",
    "Givens",
    "IndicatorDiagram",
    "Mathematics",
    "Q",
    "Quantity",
    "RefrigerantCharts",
    "Sankey",
    "Schematic",
    "Solution",
    "State",
    "StateFinder",
    "SurfaceProfile",
    "SweepChart",
    "ThermoError",
    "ThermoWarning",
    "Tube",
    "UnitConverter",
    "Values",
    "VariableCpAir",
    "adiabatic_flame",
    "burn",
    "compress",
    "critical_point",
    "dry_air",
    "effectiveness_from_ntu",
    "expand",
    "explore",
    "humid_air",
    "liquid_properties",
    "mix",
    "ntu_from_effectiveness",
    "pretty",
    "problem",
    "property_chart",
    "pump",
    "rank",
    "report",
    "saturation_table",
    "say",
    "state",
    "subcooled",
    "superheated",
    "superheated_table",
    "sweep",
    "throttle",
    "warn_if",
]
