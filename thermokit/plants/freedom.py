"""Which data are missing or spare. That follows from the names of the data alone."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache

from thermokit.errors import ThermoError, suggestion
from thermokit.language.sentences import tr, tr_n
from thermokit.plants.exact import Span
from thermokit.plants.exergy import DEAD_STATE
from thermokit.plants.model import Model

_USUAL_FIRST = "gap x p dp r eta dT effectiveness T ? y m h s v e w q W P Q ed Ed E S".split()  # noqa: SIM905
ASKED_OR_GIVEN = _USUAL_FIRST.index("?")
"""The rank of a name of the user's own."""
_OF_THE_WHOLE = ("eta_cycle", "eta_plant", "COP", "COP_heating", "eta_ex", "eta_ex_heating")
_SET_BY_THEIR_INLET = ("turbine", "compressor", "pump", "valve", "mix")


def rank(model: Model, name: str) -> float:
    """Low for what a statement usually gives, and high for what it usually asks."""
    stem, _, label = name.partition("_")
    if name in _OF_THE_WHOLE:
        return len(_USUAL_FIRST)
    if name in DEAD_STATE:
        return 0
    if stem in ("x", "T") and (ends := model.layout.streams.get(label)):
        kind = ends[0].part.kind
        if kind in _SET_BY_THEIR_INLET and (stem, kind) != ("x", "mix"):
            return _USUAL_FIRST.index("v") + 0.5
    if label in model.states and label not in model.layout.streams:
        return len(_USUAL_FIRST)
    is_own = name in model.names and model.names[name].unit is None
    return ASKED_OR_GIVEN if is_own else _USUAL_FIRST.index(stem)


@lru_cache(maxsize=32)
def _without_data(model: Model) -> tuple[Span, int]:
    span, variables = Span(), set[str]()
    for row in model.rows():
        span.add(row)
        variables.update(row)
    return span, len(variables.union(model.variable[name] for name in model.names))


class Freedom:
    """Takes the data in order: one that follows from those before it is `spare`."""

    def __init__(self, model: Model, data: Sequence[str], is_per_kg: bool) -> None:
        self.model, self.is_per_kg = model, is_per_kg
        base, variables = _without_data(model)
        self._span, self.used = Span(base), list[str]()
        self.spare: dict[str, list[str]] = {}
        """Each with the data from which it follows."""
        if is_per_kg:
            self._span.add({model.scale: 1})
        for name in data:
            if self._span.add({model.variable.get(name, name): 1}, name):
                self.used.append(name)
            else:
                self.spare[name] = self.sources(name) or []
        self.missing = variables - len(self._span)

    def sources(self, name: str) -> list[str] | None:
        """The data from which a name follows, or None if these data leave it open."""
        found = self._span.sources(self.model.variable.get(name, name))
        return found and [name for name in self.used if name in found]

    def open_names(self) -> list[str]:
        """Each of these would reduce the number of missing data by one."""
        model = self.model
        unsuited = model.per_kg.keys() if self.is_per_kg else model.per_kg.values()
        names = (
            n for n in model.names if model.variable[n] not in unsuited and n not in model.unlikely
        )
        return sorted((n for n in names if self.sources(n) is None), key=lambda n: rank(model, n))

    @property
    def shortfall(self) -> str:
        return tr_n("{n} datum is missing.", "{n} data are missing.", self.missing)

    def too_few(self) -> ThermoError:
        model, layout = self.model, self.model.layout
        isentropic = model.states.keys() - layout.streams.keys() - {"0"}
        liquid = {f"x_{part.outlets[0]}" for part in layout.of_kind("pump", "workless_pump")}
        names = [n for n in self.open_names() if n[2:] not in isentropic and n not in liquid]
        rare = (
            "v_",
            "S_gen_",
            "s_gen_",
            "E_",
            "e_",
            "Ed_",
            "ed_",
            "T_sat_",
            "dT_superheat_",
            "dT_subcooling_",
        )
        usual = ", ".join(name for name in names if not name.startswith(rare))
        which = tr(
            "Any one of these would do: {names}."
            if self.missing == 1
            else "Each of these supplies one: {names}.",
            names=usual,
        )
        sentences = [self.shortfall, *self.remarks(), which]
        if any(name.startswith("x_") for name in names):
            sentences.append(tr("Only a wet or saturated state has x, and p and T do not fix it."))
        return ThermoError(" ".join(sentences))

    def remarks(self) -> Iterator[str]:
        """Why more data are missing than a user may think."""
        names = self.model.names
        ours = [name for name, each in names.items() if each.unit is not None]
        for name in (name for name in names if name not in ours and self.sources(name) is None):
            yield tr("{name}, in your equations, is no name of the plant.", name=name) + suggestion(
                name, ours
            )
        for name in (name for name in self.spare if name in names):
            yield tr(
                "{name} does not count, since it follows from {others}.",
                name=name,
                others=self.named(self.spare[name]),
            )

    def named(self, data: Iterable[str]) -> str:
        """Data in a sentence, where a user's equation goes by its number."""
        gaps = list(self.model.gaps)
        words = (
            tr("your equation {number}", number=gaps.index(name) + 1) if name in gaps else name
            for name in data
        )
        return ", ".join(words) or tr("the layout")


@lru_cache(maxsize=256)
def freedom_of(model: Model, data: tuple[str, ...], is_per_kg: bool) -> Freedom:
    return Freedom(model, data, is_per_kg)


def usual_first(model: Model, names: Iterable[str]) -> tuple[str, ...]:
    return tuple(sorted(names, key=lambda name: (rank(model, name), name)))
