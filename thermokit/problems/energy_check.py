"""Notices a solution whose energy no balance checks. A forgotten term shows in no other check."""

from thermokit.language.sentences import tr, tr_later
from thermokit.problems.checks import Balance, Finding
from thermokit.problems.solution import Solution
from thermokit.units.spelling import parse_unit

_ENERGIES = {parse_unit(unit).dimensionality for unit in ("kJ", "kW", "kJ/kg", "kJ/kmol")}
_UNCHECKED = tr_later(
    "Energy has not been checked, so a forgotten heat or work would not show. "
    "To check it, find each term from its own streams, and add to the Solution: "
    "checks=[Balance('Energy', into={'heat in': q_in}, "
    "out={'net work': w_net, 'heat out': q_out})]."
)


def _has_balance(solution: Solution) -> bool:
    units = (check.unit for check in solution.checks if isinstance(check, Balance))
    own = any(parse_unit(unit).dimensionality in _ENERGIES for unit in units)
    return own or any(map(_has_balance, solution.cases.values()))


def unchecked_energy(solution: Solution) -> list[Finding]:
    """A note, if the solution has an efficiency or a heat or work, and no balance of energy."""
    has_energy = any(
        name.startswith(("eta", "COP"))
        or getattr(solution[name], "dimensionality", None) in _ENERGIES
        for name in solution.scalar_names()
    )
    return [Finding("note", tr(_UNCHECKED))] if has_energy and not _has_balance(solution) else []
