"""A balance as a Sankey diagram: every stream a band as thick as its share."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from functools import partial
from math import pi, sin
from typing import NamedTuple

from thermokit.errors import ThermoError
from thermokit.language.sentences import one_of, tr, with_own_mark
from thermokit.pictures.palette import GREEN, GREY, ORANGE, PURPLE, SKY, VERMILION
from thermokit.pictures.picture import Picture, case_of
from thermokit.pictures.scene import Area, Line, Note, Scene
from thermokit.pictures.text_size import text_size, wrapped
from thermokit.pictures.ticks import TICK_SIZE
from thermokit.problems.checks import CLOSURE, Balance
from thermokit.problems.solution import Solution
from thermokit.units.display import format_number, with_unit
from thermokit.values import unknown_name

# One unit of the scene is about one point, so that text can be measured in it.
WIDTH, HEIGHT = 453.0, 276.0
LABEL_WIDTH, GAP, TIP = 122.0, 5.0, 8.0
THINNEST_TRUNK, THICKEST_TRUNK = 70.0, 160.0
TRUNK_LENGTH = 16.0
HAIRLINE = 0.8

_ALONG = [step / 24 for step in range(25)]
_BEND = [sin(pi / 2 * min(share / 0.85, 1)) ** 2 for share in _ALONG]


class Band(NamedTuple):
    name: str
    amount: float
    figures: str
    colour: str


Sides = tuple[list[Band], list[Band]]


class _Page(NamedTuple):
    width: float = WIDTH
    height: float = HEIGHT
    label_width: float = LABEL_WIDTH
    size: float = 10.0
    """Of the text."""

    def label_height(self, band: Band) -> float:
        lines = wrapped(band.name, self.size, self.label_width).count("\n") + 1
        return 1.25 * self.size * (lines + len(band.figures.splitlines()))

    def spare_height(self, sides: Sides) -> float:
        """What the labels leave for the trunk. It stays the same while a slider moves."""
        columns = [[self.label_height(band) for band in side] for side in sides if side]
        return self.height - max(sum(c) - min(c) + GAP * self.size / 10 * len(c) for c in columns)


class Sankey(Picture):
    """A balance drawn to scale, with inflows on the left and outflows on the right.

    name    a balance among the solution's checks; without it, the first. "Exergy" draws the
            Grassmann diagram of a plant that has a dead state
    case    the case whose checks hold it
    useful  the terms to draw green; the other outflows are losses
    per     the term that counts as 100 %; without it, all that comes in
    title   the name of the explorer's tab
    total   a name for the sum of the balance's inflows, which is then written above the trunk

    A negative term changes sides, and what a balance misses by is drawn as "unaccounted for".
    """

    def __init__(
        self,
        name: str | None = None,
        *,
        useful: str | Iterable[str] = (),
        per: str | None = None,
        case: str | None = None,
        title: str | None = None,
        total: str | None = None,
    ) -> None:
        self._name, self.basis, self._case = name, per, case
        self.title = title or tr("Sankey diagram")
        self._useful = (useful,) if isinstance(useful, str) else tuple(useful)
        self._total = total

    def _balance(self, solution: Solution) -> Balance:
        checks = case_of(solution, self._case or None).checks
        known = {check.name: check for check in checks if isinstance(check, Balance)}
        if not known:
            raise ThermoError(
                tr(
                    "This solution has no balance to draw. Add one to its checks, or name the "
                    "case that holds it."
                )
            )
        name = _among(self._name, known) if self._name else next(iter(known))
        if name not in known:
            raise unknown_name(name, known, tr("balance among the checks"))
        terms = [*known[name].into, *known[name].out]
        for term in (*self._useful, self.basis):
            if term is not None and _among(term, terms) not in terms:
                raise unknown_name(
                    term, terms, tr("term of the balance {balance}", balance=repr(name))
                )
        return known[name]

    def _bands(self, balance: Balance) -> Sides:
        """The bands that come in and those that go out, none of them negative."""
        into, out = balance.numbers()
        noise = CLOSURE * sum(map(abs, [*into.values(), *out.values()]))
        terms = [(name, value, 0, ORANGE) for name, value in into.items()]
        terms += [(name, value, 1, SKY) for name, value in out.items()]
        gap = sum(into.values()) - sum(out.values())
        if abs(gap) > noise:
            terms.append((tr("unaccounted for"), abs(gap), int(gap > 0), VERMILION))
        total = sum(abs(value) for _, value, _, _ in terms) / 2
        every = out | into
        whole = abs(every[_among(self.basis, every)]) if self.basis else total
        useful = [_among(term, every) for term in self._useful] or balance.useful
        sides: Sides = [], []
        for name, value, side, colour in terms:
            amount = abs(value) if abs(value) > noise / 1000 else 0.0
            if name in useful:
                colour = GREEN
            elif name in balance.destroyed:
                colour = VERMILION
            if amount and value < 0:
                name, side, colour = tr("{term} (negative)", term=name), 1 - side, PURPLE
            figures = with_unit(format_number(amount), balance.unit)
            if whole and amount and balance.unit != "%":
                figures += f" · {_percent(amount / whole)}"
            sides[side].append(Band(name, amount, figures, colour))
        return sides

    def scenes(self, solution: Solution) -> list[Scene]:
        balance = self._balance(solution)
        sides = self._bands(balance)
        total = (self._total, _inflow(balance)) if self._total else None
        page = _Page()
        while page.spare_height(sides) < THINNEST_TRUNK:
            page = page._replace(size=0.95 * page.size)
        return [replace(_scene(sides, total, page), narrowed=partial(_narrowed, sides, total))]

    def in_words(self, solution: Solution) -> str:
        balance = self._balance(solution)
        into, out = (
            "; ".join(f"{band.name}, {one_of(band.figures.split(' · '))}" for band in side)
            for side in self._bands(balance)
        )
        if self._total:
            into += ". " + tr(
                "Their sum: {name}, {amount}", name=self._total, amount=_inflow(balance)
            )
        return tr(
            "Grassmann diagram, to scale. Exergy in: {inflows}. Exergy out: {outflows}."
            if balance.destroyed
            else "{balance} balance as a Sankey diagram, to scale. In: {inflows}. Out: {outflows}.",
            balance=balance.name,
            inflows=into,
            outflows=out,
        )


def _among(name: str, known: Collection[str]) -> str:
    """A plant's own balances and terms are translated, and code may still call them in English."""
    return name if name in known else tr(name)


def _inflow(balance: Balance) -> str:
    into, _ = balance.numbers()
    return with_unit(format_number(sum(into.values())), balance.unit)


def _percent(share: float) -> str:
    return with_unit(
        with_own_mark("<0.1") if share < 0.0005 else format_number(100 * share, decimals=1), "%"
    )


def _scene(sides: Sides, total: tuple[str, str] | None, page: _Page) -> Scene:
    """`total` is the name and the amount to write above the trunk."""
    trunk = min(page.spare_height(sides), THICKEST_TRUNK)
    inflow = sum(band.amount for band in sides[0])
    scene = Scene(limits=(0, page.width, 0, page.height), axes=False, ghost=False)
    for bands, direction in zip(sides, (-1, 1), strict=True):
        _add_side(scene, bands, direction, trunk / inflow if inflow else 0.0, page)
    if inflow:
        x = [(page.width + side * TRUNK_LENGTH) / 2 for side in (-1, 1, 1, -1)]
        y = [(page.height + side * trunk) / 2 for side in (-1, -1, 1, 1)]
        scene.areas.append(Area(x, y, GREY))
    if total:
        _add_total(scene, f"{wrapped(total[0], page.size, page.label_width)}\n{total[1]}", page)
    return scene


def _narrowed(
    sides: Sides, total: tuple[str, str] | None, width: float, height: float | None
) -> Scene:
    """The lettering keeps its size, and the page grows as tall as that needs."""
    between = " · " if height else "\n"
    into, out = ([b._replace(figures=b.figures.replace(" · ", between)) for b in s] for s in sides)
    page = _Page(width, 0, (0.33 if height else 0.31) * width, TICK_SIZE)
    page = page._replace(height=max(THINNEST_TRUNK - page.spare_height((into, out)), height or 200))
    return replace(_scene((into, out), total, page), size=(width / 72, page.height / 72))


def _middles(heights: list[float], gap: float, page: _Page) -> Iterator[float]:
    """Where the middles of boxes lie when they are stacked downwards, about the centre."""
    top = (page.height + sum(heights) + gap * (len(heights) - 1)) / 2
    for height in heights:
        yield top - height / 2
        top -= height + gap


def _add_side(scene: Scene, bands: list[Band], direction: int, scale: float, page: _Page) -> None:
    """Fan the bands out from the trunk, each to a slot that holds both it and its label."""
    widths = [scale * band.amount for band in bands]
    slots = [max(w, page.label_height(band)) for w, band in zip(widths, bands, strict=True)]
    gap = min((page.height - sum(slots)) / max(len(bands), 1), 3 * GAP)
    reach = page.width / 2 - page.label_width - GAP - (TIP if direction > 0 else 0)
    x = [page.width / 2 + direction * (TRUNK_LENGTH / 2 * (1 - s) + reach * s) for s in _ALONG]
    places = zip(bands, widths, _middles(widths, 0, page), _middles(slots, gap, page), strict=True)
    for band, width, start, end in places:
        y = [start + (end - start) * share for share in _BEND]
        if width < HAIRLINE:
            scene.lines.append(Line(x, y, band.colour, "-" if width else ":", HAIRLINE))
        if width:
            # Both ends point to the right: a notch where a band starts, a tip where it ends.
            point = x[-1] + min(TIP, width / 2 + 1)
            upper, lower = ([level + side * width / 2 for level in y] for side in (1, -1))
            outline = [*x, point, *x[::-1]], [*upper, end, *lower[::-1]]
            scene.areas.append(Area(*outline, band.colour, 0.9))
        scene.notes.append(
            Note(
                page.width / 2 + direction * (page.width / 2 - page.label_width),
                end,
                f"{wrapped(band.name, page.size, page.label_width)}\n{band.figures}",
                across="left" if direction > 0 else "right",
                size=min(page.size, page.label_width / text_size(band.figures, 1)[0]),
            )
        )


def _add_total(scene: Scene, text: str, page: _Page) -> None:
    """Write above the trunk, clear of the bands that rise on each side of it."""
    half = max(text_size(line, page.size)[0] for line in text.splitlines()) / 2 + GAP
    shapes: list[Area | Line] = [*scene.areas, *scene.lines]
    points = (point for shape in shapes for point in zip(shape.x, shape.y, strict=True))
    top = max((y for x, y in points if abs(x - page.width / 2) <= half), default=page.height / 2)
    highest = page.height - 1.25 * page.size * len(text.splitlines())
    y = min(top + GAP / 2, highest)
    scene.notes.append(
        Note(page.width / 2, y, text, down="bottom", size=page.size, bold=True, on_paper=y < top)
    )
