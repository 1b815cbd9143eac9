"""Units as textbooks spell them, turned into Pint's units."""

import re
from functools import lru_cache

import pint

from thermokit.errors import ThermoError, quoted, suggestion
from thermokit.language.sentences import tr, tr_later
from thermokit.units.registry import registry
from thermokit.units.typed_text import MAX_TEXT_LENGTH, SUPERSCRIPTS, tidy

# Short symbols are taken from this list alone: left to Pint, nearly any slip is some other unit.
_SYMBOLS = """m mm cm dm km µm in ft yd mi L mL gal kg g mg t lb oz s ms min h d day K degC degF
    degR Pa hPa kPa MPa GPa bar mbar atm at psi mmHg inHg torr barg kPag MPag psig ate J kJ MJ GJ
    TJ Wh kWh MWh GWh cal kcal Mcal Gcal Btu W kW MW GW hp CV TR N kN MN kgf lbf mol kmol rpm rps
    rev Hz rad deg ppm cfm gpm mph V kV A""".split()  # noqa: SIM905
_SPELLINGS = {symbol: symbol for symbol in _SYMBOLS} | {
    "%": "percent", "°": "degree", "μm": "µm", "l": "L", "ml": "mL", "cc": "mL", "hr": "h",
    "sec": "s", "lbm": "lb", "lbs": "lb", "psia": "psi", "bara": "bar", "ata": "at",
    "atg": "ate", "RT": "TR", "PS": "CV", "kp": "kgf", "mca": "meter_H2O", "Nm": "N*m",
    "kNm": "kN*m", "calorie": "cal", "kilocalorie": "kcal", "calories": "cal",
    "kilocalories": "kcal", "revolution": "rev", "revolutions": "rev", "turn": "rev",
    "cycle": "rev", "revolutions_per_minute": "rpm", "revolutions_per_second": "rps",
    "dimensionless": "dimensionless", "lbmol": "pound_mole",
    "MMBtu": "million_Btu", "kBtu": "kiloBtu", "Btuh": "Btu/h", "Btus": "Btu", "hrs": "h",
    "secs": "s", "mins": "min", "kgs": "kg", "gm": "g", "lit": "L", "ltr": "L", "lpm": "L/min",
    "lps": "L/s", "tph": "t/h", "kmph": "km/h", "kph": "km/h", "psf": "lbf/ft**2", "ksi": "ksi",
    "cmHg": "cmHg", "kmole": "kmol", "lbmole": "pound_mole", "kWhr": "kWh", "bhp": "hp",
    "cP": "centipoise", "cSt": "centistokes", "Ns": "N*s", "MBH": "kiloBtu/h",
}  # fmt: skip
_BY_LOWER_CASE = {spelling.lower(): spelling for spelling in _SPELLINGS}
_NOT_THIS = {
    "C": tr_later("For degrees Celsius write °C or degC."),
    "F": tr_later("For degrees Fahrenheit write °F or degF."),
    "R": tr_later("For degrees Rankine write °R or degR."),
    "vacuum": tr_later("Subtract the vacuum from the barometer's reading, and give that pressure."),
    "Mg": tr_later("Write t for 1000 kg, or mg for a milligram."),
    "ton": tr_later(
        "Write t for 1000 kg, short_ton for 2000 lb, or TR for a ton of refrigeration."
    ),
}
_NOT_THIS["tons"] = _NOT_THIS["ton"]
_NOT_THIS |= dict.fromkeys(
    ["Cal", "Cals", "Calorie", "Calories"],
    tr_later("Write kcal for the large calorie, or cal for the small."),
)
_DEGREES = {"C": "degC", "F": "degF", "R": "degR"}
# What may follow another unit under a slash with no space between, as in kJ/kgK.
_RUN_ON = {"K": "K", "k": "K", "h": "h", "hr": "h", "s": "s", "m": "m", "ft": "ft"} | _DEGREES
_BARE_DEGREE = re.compile(r"^((?:[^A-Za-z°º˚]|(?<=[0-9])[eE](?=[-+0-9]))*)([CFRcf])\s*$")

_PHRASES = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"(?i)tons?[ _]of[ _]refrigeration|refrigeration[ _]tons?", "TR"),
        (r"(?<![A-Za-z])[Nn] ?m(?:\*\*|\^)?[3³]", " normal_cubic_meter "),
        (r"(?<![A-Za-z])m(?:\*\*|\^)?[3³](?: ?\([Nn]\)| ?N|n)", " normal_cubic_meter "),
        (r"Δ(bar|[kM]Pa|psi)g\b", r"\1"), (r"Δate\b", "at"),
        (r"(?i)^k(?:g|gf|p) ?/ ?cm(?:\*\*|\^)?[2²] ?(?:g|\(g\)|gauge)$", "ate"),
        (r"(?i)^kg ?/ ?cm(?:\*\*|\^)?[2²](?: ?(?:a|\(a\)|abs))?$", "at"),
        (r"\b(in|ft|lb[mf]?|hr|sec|sq|cu)\.(?![A-Za-z])", r"\1"),
        (r"(?i)\b(?:sq|square)[ .]?(ft|in|[cm]?m)\b", r"\g<1>2"),
        (r"(?i)\b(?:cu|cubic)[ .]?(ft|in|[cm]?m)\b", r"\g<1>3"),
        (r"(?i)^ft[-· ]?lb[sf]?\b", "ft lbf"),
        (r"(?i)\bkg[- ]?mole?(?![a-jl-z]| ?[-⁻]?[1¹^]|\*\*)", "kmol"),
        (r"(?i)\blbm?[- ]mole?(?![a-qs-z]| ?[-⁻]?[1¹^]|\*\*)", "lbmol"),
        (r"\bM(?=\^?[23²³])", "m"),
        (r"(?i)^lbs? ?/ ?in(?:\*\*|\^)?[2²]$", "psi"),
        (r"(?i)^(bar|[kM]Pa|psi) ?(?:\(g\)|\(?gau?ge\)?|g)$", r"\1g"),
        (r"(?i)^(bar|[kM]Pa|psi) ?(?:\(a\)|abs|a)$", r"\1"),
        (r"(?i)\b([mc]m|in) (?:of )?(?:Hg|mercury)\b", r"\1Hg"),
        (r"(?i)\b(m?m|in) (?:of )?(?:water|H[2₂]O|w\.?[cg]\b\.?)(?!\w)", r"\1H2O"),
        (r"(?i)\bmm ?H[2₂]O\b", "millimeter_H2O"),
        (r"(?i)\bm ?H[2₂]O\b", "meter_H2O"),
        (r"(?i)\bin ?H[2₂]O\b", "inch_H2O"),
        (r"℃", "°C"), (r"℉", "°F"), ("\u212a", "K"),
        (r"(?i)\bdeg(?:rees?)?\.? ?([CFRK])(?:elsius|entigrade|ahrenheit|ankine|elvin)?\b", r"°\1"),
        (r"\bo([CF])\b", r"°\1"),
        # In a heat capacity or a conductivity, a bare "deg" is no angle.
        (r"(?i)(Btu.*/.*?)deg(?:rees?)?\b", r"\1°F"),
        (r"(?i)^([kM]?(?:J|W|cal) ?/.*?)deg(?:rees?)?\b", r"\1 K"),
        # A viscosity: nobody gives a flow for each millisecond.
        (r"(?i)^(kg ?/ ?\(?m)(s\)?)$", r"\1 \2"),
        (r"\b(m(?=s)|k?[NW](?=m))(?=[sm]\^?[-⁻][12¹²])", r"\1 "),  # ms⁻¹ is m/s
        (r"^mK(?= ?/ ?W)", "m K"),
        (r"(?i)\bgr(?= ?/ ?lb)", "grain"),
        (r"(?i)(?<=[gbm]) (?:of )?(?:dry air|d\.?a\.?)$", ""),
        (r"[°º˚] ?[Kk]", " K"),
        (r"Δ[°º˚]([CFR])", r" delta_deg\1"),
        (r"[°º˚] ?([CFRcfr])(?![a-z])", lambda match: f" deg{match[1].upper()}"),
        (r"(?i)^r/min$|^r\.p\.m\.?$", "rpm"), (r"(?i)^per ?cent$", "%"), (r" per ", "/"),
    )
]  # fmt: skip
_TOKEN = re.compile(
    r"""(?P<name>[A-Za-z]+(?:_[A-Za-z0-9]+)+|[A-Za-zµμ]+|[%°])
        (?:\ ?(?:\*\*|\^)\ ?\(?(?P<power>-?[0-9](?:\.[0-9]+)?)(?:(?<=\(..)\)|(?<=\(.)\))?
          |(?P<glued>-?[1-9]|⁻?[¹²³⁴⁵⁶]))?(?![0-9])
      |(?P<mark>[/()])|[ *·⋅.×]|1(?=\ ?/)|-(?=\ ?[A-Za-z])""",
    re.VERBOSE,
)


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> pint.Unit:
    """The Pint unit that a text names. All that follows a slash divides, as in textbooks.

    >>> parse_unit("kJ/kgK") == parse_unit("kJ/(kg*K)")
    True
    """
    spelled = text = tidy(text)
    for pattern, replacement in _PHRASES:
        spelled = pattern.sub(replacement, spelled)  # type: ignore[call-overload]
    malformed = ThermoError(
        tr(
            "{text} cannot be read as a unit. Write it like 'bar', 'm3/h' or 'kJ/(kg K)'.",
            text=quoted(text),
        )
    )
    factors = []
    signs = [(1, 1)]  # for each open bracket: its own sign, and the sign of what comes next
    position, wants_name = 0, False
    while position < len(spelled):
        token = _TOKEN.match(spelled, position)
        if token is None or (token["mark"] == ")" and len(signs) == 1):
            raise malformed
        position = token.end()
        outer, sign = signs[-1]
        if token["mark"] == "/":
            signs[-1], wants_name = (outer, -outer), True
        elif token["mark"] == "(":
            signs.append((sign, sign))
        elif token["mark"] == ")":
            signs.pop()
        elif token["name"]:
            power = float((token["power"] or token["glued"] or "1").translate(SUPERSCRIPTS))
            if not power:
                raise malformed
            *leading, last = _names(token["name"], text, in_denominator=sign < 0)
            factors += [f"({name})**{sign}" for name in leading]
            factors.append(f"({last})**{sign * power:g}")
            wants_name = False
    if len(signs) > 1 or wants_name:
        raise malformed
    return registry.parse_units("*".join(factors))


def _names(word: str, text: str, in_denominator: bool) -> list[str]:
    """Pint's names for one word, which under a slash may be two units run together."""
    if word in _SPELLINGS:
        return [_SPELLINGS[word]]
    where = quoted(word)
    if word != text:
        where = tr("{word} in {text}", word=where, text=quoted(text))
    if word in _DEGREES and word != text:
        return [_DEGREES[word]]  # no compound unit of this field holds a coulomb or a farad
    if in_denominator and (word == "lbF" or text.lower() == "btu/lbf"):
        return ["lb", "degF"]
    if word in _NOT_THIS:
        raise ThermoError(
            tr("The unit {unit} is ambiguous.", unit=where) + " " + tr(_NOT_THIS[word])
        )
    if meant := _BY_LOWER_CASE.get(word.lower()):
        # Milli and mega differ by case alone, and so do single letters.
        if (word[0] != meant[0] and word[0] in "mM") or (len(word) == 1 and word != "k"):
            raise ThermoError(
                tr(
                    "The unit {unit} looks like a slip of case. Did you mean {meant}? If not, "
                    "write the unit's name in full.",
                    unit=where,
                    meant=meant,
                )
            )
        return [_SPELLINGS[meant]]
    if in_denominator and (names := _run_together(word)):
        return names
    if len(word) > 3:
        for name in (word, word.lower()):
            if _is_full_name(name):
                return [_SPELLINGS.get(name, name)]
    hint = suggestion(word, _SPELLINGS) or " " + tr("Write it like 'bar', 'm3/h' or 'kJ/(kg K)'.")
    raise ThermoError(tr("The unit {unit} is not known.", unit=where) + hint)


def is_symbol(word: str) -> bool:
    """Whether a word is the short form of a unit, such as kJ, m3 or °C."""
    return "°" in word or word.lower().rstrip("23²³") in _BY_LOWER_CASE


def _run_together(word: str) -> list[str]:
    """The two units in a word such as KgK or lbmR, or nothing."""
    for cut in range(len(word) - 1, 0, -1):
        first, second = word[:cut], word[cut:]
        if first not in _SPELLINGS and len(first) > 1 and first[0] not in "mM":
            first = _BY_LOWER_CASE.get(first.lower(), first)
        if first in _SPELLINGS and second in _RUN_ON:
            return [_SPELLINGS[first], _RUN_ON[second]]
    return []


@lru_cache(maxsize=256)
def with_degree_sign(text: str) -> str:
    """Add ° before a bare C, F or R, in a text that must be a temperature.

    >>> with_degree_sign("70 C"), with_degree_sign("F"), with_degree_sign("70 deg C")
    ('70 °C', '°F', '70 deg C')
    """
    return _BARE_DEGREE.sub(r"\1°\2", text) if len(text) <= MAX_TEXT_LENGTH else text


def _is_full_name(name: str) -> bool:
    """True for 'kilopascal' or 'psi_gauge'; false for a prefix letter stuck on a symbol."""
    try:
        readings = registry.parse_unit_name(name)
    except pint.PintError:
        return False
    return any(name.startswith(prefix) for prefix, _, _ in readings)
