"""Two ideal-gas models of air. The third model, real air, is the fluid "air"."""

from math import isclose, log

from thermokit.errors import ThermoError, quoted
from thermokit.language.sentences import tr, tr_later
from thermokit.properties.gases.air_steps import ConstantCpNotes, VariableCpNotes
from thermokit.properties.gases.gas_formulas import IN_DRY_AIR
from thermokit.properties.gases.ideal import RATIO, SPECIFIC, IdealGas
from thermokit.properties.gases.nasa import GAS_CONSTANT, POLYNOMIALS, Polynomials
from thermokit.properties.gases.species import T_STANDARD, molar_mass
from thermokit.steps.notes import Term
from thermokit.steps.terms import argument, fixed, part_for, result, step, tied, tied_to
from thermokit.units.inputs import as_number
from thermokit.units.quantity import Quantity

_R_AIR = 287.0  # J/(kg K), as the textbooks round it
_MOLE_FRACTIONS_WITH_ARGON = {"O2": 0.2095, "N2": 0.7808, "Ar": 0.0093, "CO2": 0.0004}
# Both models share this point, so a cycle stays in place on a diagram when the model changes.
_T_REFERENCE, _S_REFERENCE = T_STANDARD, 6860.0
_LABELS = {
    "cp": tr_later("Specific heat at constant pressure"),
    "cv": tr_later("Specific heat at constant volume"),
    "R": tr_later("Gas constant"),
    "gamma": RATIO,
}
_LABELS_OF_AIR = {
    **dict.fromkeys(("cp", "cv"), tr_later("Specific heat of air")),
    "R": tr_later("Gas constant of air"),
    "gamma": tr_later("Ratio of specific heats of air"),
}


class ConstantCpAir(IdealGas):
    """Air with constant specific heats: h = cp T, u = cv T, cp − cv = R and γ = cp / cv.

    cp     the specific heat at constant pressure, such as "1.005 kJ/(kg K)"
    gamma  cp / cv, a plain number. Give cp or gamma; or both, which then fix R
    R      the gas constant, 0.287 kJ/(kg K) unless given

    >>> from thermokit import compress, state
    >>> air = ConstantCpAir(gamma=1.4)
    >>> print(compress(state(air, p="1 bar", T="300 K"), "8 bar").T)
    543.43 K
    """

    name = tr_later("air with constant cp")
    # Far wider than the range in which air is an ideal gas, since air-standard cycles exceed that.
    T_min, T_max = 1.0, 50_000.0
    notes_class = ConstantCpNotes

    def __init__(
        self,
        *,
        cp: Quantity | str | None = None,
        gamma: float | None = None,
        R: Quantity | str | None = None,
    ) -> None:
        constants = _constants(cp, gamma, R)
        tied(self, constants)
        self._numbers = {name: float(term) for name, term in constants.items()}
        self._constant_cp, self.R_si = self._numbers["cp"], self._numbers["R"]

    @property
    def reference(self) -> str:  # type: ignore[override]
        """Already translated, since no catalogue can hold a sentence with these numbers."""
        return tr(
            "h = cp T with cp = {cp:.5g} kJ/(kg K) and γ = {gamma:.4g}; s = 6.86 kJ/(kg K) at 25 "
            "°C and 1 bar",
            cp=self._constant_cp / 1e3,
            gamma=self._numbers["gamma"],
        )

    def constant(self, name: str) -> Term:
        return tied_to(self, lambda: {n: _fixed(n, v) for n, v in self._numbers.items()})[name]

    @property
    def cp(self) -> Quantity:
        """The specific heat at constant pressure."""
        return result(self.constant("cp"), SPECIFIC)

    @property
    def cv(self) -> Quantity:
        """The specific heat at constant volume."""
        return result(self.constant("cv"), SPECIFIC)

    @property
    def gamma(self) -> float:
        """The ratio of specific heats."""
        return result(self.constant("gamma"))

    def _cp_at(self, T: Quantity | str) -> Term:
        self._in_range(as_number(T, "K", "T"))
        return self.constant("cp")

    def cp_si(self, T: float) -> float:
        return self._constant_cp

    def h_si(self, T: float) -> float:
        return self._constant_cp * T

    def s0_si(self, T: float) -> float:
        return _S_REFERENCE + self._constant_cp * log(T / _T_REFERENCE)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, ConstantCpAir) and self._identity() == other._identity()

    def __hash__(self) -> int:
        return hash(self._identity())

    def _identity(self) -> tuple[float, float]:
        # Rounded, so that the same air from other units or from gamma is the same fluid.
        return round(self._constant_cp, 7), round(self.R_si, 7)


def _fixed(name: str, number: float) -> Term:
    return fixed(name, number, SPECIFIC * (name != "gamma"), tr(_LABELS_OF_AIR[name]))


def _constants(
    cp: Quantity | str | None, gamma: float | None, R: Quantity | str | None
) -> dict[str, Term]:
    """cp, cv, R and gamma, of which two follow from the other two."""
    if cp is None and gamma is None:
        raise ThermoError(
            tr(
                "Air with constant cp needs cp or gamma. Write ConstantCpAir(gamma=1.4) or "
                "ConstantCpAir(cp=Q(1.005, 'kJ/(kg K)'))."
            )
        )
    found = {"R": _fixed("R", _R_AIR) if R is None else argument(R, _specific(R, "R"), "R")}
    stated_R, part = float(found["R"]), part_for(tr("Air with constant specific heats"), object())

    def derive(name: str, term: Term) -> None:
        found[name] = step(name, term, SPECIFIC * (name != "gamma"), tr(_LABELS[name]), part)

    if cp is not None:
        found["cp"] = argument(cp, _specific(cp, "cp"), "cp")
    if gamma is not None:
        ratio = found["gamma"] = argument(gamma, _ratio(gamma), "gamma")
        if cp is None:
            derive("cp", ratio * found["R"] / (ratio - 1))
        else:
            derive("R", found["cp"] * (ratio - 1) / ratio)
    heat, implied = float(found["cp"]), float(found["R"])
    if gamma is None and heat <= implied * (1 + 1e-6):
        raise ThermoError(
            tr(
                "cp = {cp:g} kJ/(kg K) cannot be: it must exceed R = {R:g} kJ/(kg K), since cp − R "
                "is cv. Air has about 1.005.",
                cp=heat / 1e3,
                R=implied / 1e3,
            )
        )
    if R is not None and not isclose(implied, stated_R, rel_tol=1e-9):
        raise ThermoError(
            tr(
                "cp = {cp:g} kJ/(kg K) and gamma = {ratio:g} fix R at {R:.6g} kJ/(kg K), but R = "
                "{stated:g} was given too. Leave one of the three out.",
                cp=heat / 1e3,
                ratio=float(ratio),
                R=implied / 1e3,
                stated=stated_R / 1e3,
            )
        )
    derive("cv", found["cp"] - found["R"])
    if gamma is None:
        derive("gamma", found["cp"] / found["cv"])
    return found


def _ratio(gamma: float) -> float:
    ratio = as_number(gamma, "", "gamma")
    if not 1 + 1e-6 < ratio < 1e6:
        raise ThermoError(
            tr(
                "gamma = {ratio:g} cannot be: it is cp / cv, which is above 1 and for a gas at "
                "most 5/3. Air has 1.4 when cold and about 1.3 when hot.",
                ratio=ratio,
            )
        )
    return ratio


def _specific(value: Quantity | str | None, name: str) -> float:
    number = as_number(value, "kJ/(kg K)", name)
    if not 1e-6 < number < 25:  # hot hydrogen has 20
        raise ThermoError(
            tr(
                "{name} = {number:g} kJ/(kg K) cannot be that of a gas. Check its sign and unit: "
                "air has cp = 1.005 and R = 0.287 kJ/(kg K).",
                name=name,
                number=number,
            )
        )
    return number * 1e3


class VariableCpAir(IdealGas):
    """Air as an ideal gas with cp(T) from NASA's polynomials, from 200 K to 6000 K.

    h = ∫ cp dT and s° = ∫ cp dT / T. The gas does not dissociate, however hot it gets.

    argon  False for 21 % O₂ and 79 % N₂ by mole. True for the air of textbook tables:
           20.95 % O₂, 78.08 % N₂, 0.93 % Ar and 0.04 % CO₂

    >>> round(VariableCpAir().gamma_at("1000 K"), 3)
    1.335
    """

    name = tr_later("air with variable cp")
    reference = tr_later(
        "h = 3.5 R T at 200 K, so h is near 0 at 0 K; s = 6.86 kJ/(kg K) at 25 °C and 1 bar"
    )
    T_min, T_max = 200.0, 6000.0
    notes_class = VariableCpNotes

    def __init__(self, *, argon: bool = False) -> None:
        if argon not in (True, False):
            raise ThermoError(
                tr("argon = {argon} is not a choice. Write True or False.", argon=quoted(argon))
            )
        self.argon = bool(argon)
        if argon:
            self.name = tr_later("air with argon and variable cp")
        fractions = _MOLE_FRACTIONS_WITH_ARGON if argon else IN_DRY_AIR
        M = sum(y * molar_mass(name) for name, y in fractions.items())
        self.R_si = GAS_CONSTANT / M
        # One polynomial for a kg of air: each of its gases changes coefficients at 1000 K or never.
        parts = [(y / M, POLYNOMIALS[name]) for name, y in fractions.items()]
        cold = [sum(kmol * gas.cold[i] for kmol, gas in parts) for i in range(7)]
        hot = [sum(kmol * gas.hot[i] for kmol, gas in parts) for i in range(7)]
        self._per_kg = Polynomials(self.T_min, 1000.0, self.T_max, cold, hot)
        self._h_shift = 3.5 * self.R_si * self.T_min - self._per_kg.h(self.T_min)
        self._s_shift = _S_REFERENCE - self._per_kg.s(_T_REFERENCE)

    def cp_si(self, T: float) -> float:
        return self._per_kg.cp(T)

    def h_si(self, T: float) -> float:
        return self._h_shift + self._per_kg.h(T)

    def s0_si(self, T: float) -> float:
        return self._s_shift + self._per_kg.s(T)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, VariableCpAir) and self.argon == other.argon

    def __hash__(self) -> int:
        return hash(self.name)
