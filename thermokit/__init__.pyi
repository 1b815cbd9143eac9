from .errors import ThermoError, ThermoWarning
from .language.choosing import set_language
from .marking.attempts import practice
from .painting.drawing import Drawing
from .pictures.diagrams.diagram import Diagram
from .pictures.diagrams.indicator import IndicatorDiagram
from .pictures.diagrams.property_charts import property_chart
from .pictures.plots.charts import Chart
from .pictures.plots.cylinders import CylinderDrawing
from .pictures.plots.flue_gas import DewPointChart, FlameChart, FlueGasChart
from .pictures.plots.profiles import ExchangerProfile, GasPath, SurfaceProfile
from .pictures.plots.sankey import Sankey
from .pictures.plots.sensitivity import SweepChart, rank, sweep
from .pictures.schematics.schematic import Schematic
from .plants.plant import Plant
from .problems.checks import Balance, warn_if
from .problems.exchanger import Exchanger
from .problems.fuel_check import FuelCheck
from .problems.givens import Given, Givens
from .problems.problem import problem
from .problems.seeking import seek
from .problems.solution import Solution
from .problems.working import working
from .processes.combustion import Combustion, burn
from .processes.exchangers import Tube, effectiveness_from_ntu, ntu_from_effectiveness
from .processes.flames import adiabatic_flame
from .processes.machines import compress, expand, mix, pump, throttle
from .properties.fluids.liquids import liquid_properties
from .properties.fluids.states import State, critical_point, state, subcooled, superheated
from .properties.gases.air import ConstantCpAir, VariableCpAir
from .properties.gases.fuels import Fuel
from .properties.gases.humid import humid_air
from .properties.gases.mixtures import GasMixture, dry_air
from .steps.origins import constant
from .steps.trials import by_trial
from .symbolic.equations import Equations, Mathematics
from .text.property_tables import saturation_table, superheated_table
from .text.prose import say
from .text.report import report
from .units.display import pretty
from .units.quantity import Q, Quantity
from .values import Values
from .widgets.explorer import explore
from .widgets.plant_solver import PlantSolver
from .widgets.refrigerant_charts import RefrigerantCharts
from .widgets.state_finder import StateFinder
from .widgets.unit_converter import UnitConverter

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
    "Plant",
    "PlantSolver",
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
    "by_trial",
    "compress",
    "constant",
    "critical_point",
    "dry_air",
    "effectiveness_from_ntu",
    "expand",
    "explore",
    "humid_air",
    "liquid_properties",
    "mix",
    "ntu_from_effectiveness",
    "practice",
    "pretty",
    "problem",
    "property_chart",
    "pump",
    "rank",
    "report",
    "saturation_table",
    "say",
    "seek",
    "set_language",
    "state",
    "subcooled",
    "superheated",
    "superheated_table",
    "sweep",
    "throttle",
    "warn_if",
    "working",
]
