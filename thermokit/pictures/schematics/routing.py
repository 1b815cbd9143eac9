"""Lays each pipe along a grid, around the parts, with few bends and fewer crossings."""

import heapq
from collections.abc import Iterator
from itertools import combinations, pairwise, permutations, product
from math import ceil, floor, inf

from thermokit.errors import ThermoError
from thermokit.language.sentences import tr
from thermokit.pictures.schematics.description import GRID, Link, Part
from thermokit.pictures.schematics.symbols import Point, Port

Node = tuple[int, int]
Step = tuple[Node, Node]  # where a pipe is, and its heading
Routes = dict[Link, list[Point]]
"""The ends and corners of each link."""

BEND, CROSSING, CROWDING, OFF_CENTRE = 4.0, 14.0, 0.7, 3.2
"""Costs, in lengths of one grid step."""


class Router:
    """Routes links one after another. Each route is an obstacle for the later ones."""

    def __init__(self, parts: list[Part]) -> None:
        self._blocked = {node for part in parts for node in _covered(part, 0.01)}
        self._crowded = {node for part in parts for node in _covered(part, 0.3)}
        xs, ys = zip(*self._crowded, strict=True)
        self._area = (min(xs) - 4, max(xs) + 4, min(ys) - 4, max(ys) + 4)
        self._piped: dict[Node, set[bool]] = {}  # node: whether each pipe there is horizontal
        self._used: set[Port] = set()
        self._reserved: dict[Node, Link] = {}

    def route_all(self, links: list[Link]) -> Routes:
        """Each link's corner points. Shafts are routed first, then pipes, the shortest first."""
        for link in links:
            for part, ports in ((link.start, link.exits), (link.end, link.entries)):
                if len(ports) == 1:
                    self._reserved[_first_node(part, ports[0])] = link

        def priority(link: Link) -> tuple[bool, bool, float]:
            (x, y), (to_x, to_y) = link.start.centre, link.end.centre
            return link.kind != "shaft", link.kind == "energy", abs(to_x - x) + abs(to_y - y)

        routes = {link: self._route(link) for link in sorted(links, key=priority)}
        return {link: routes[link] for link in links}

    def _route(self, link: Link) -> list[Point]:
        exits = {
            (_first_node(link.start, port), port[2:]): port
            for port in link.exits
            if port not in self._used
        }
        entries = {
            (_first_node(link.end, port), (-port.dx, -port.dy)): port
            for port in link.entries
            if port not in self._used
        }
        steps = self._search(link, exits, entries)
        first, last = exits[steps[0]], entries[steps[-1]]
        self._used |= {first, last}
        for node, (dx, dy) in steps:
            self._piped.setdefault(node, set()).add(bool(dx))
            self._crowded |= {(node[0] + dy, node[1] + dx), (node[0] - dy, node[1] - dx)}
        corners = [node for (node, old), (_, new) in pairwise(steps) if old != new]
        return [first[:2], *((x * GRID, y * GRID) for x, y in corners), last[:2]]

    def _search(self, link: Link, exits: dict[Step, Port], entries: dict[Step, Port]) -> list[Step]:
        """A* over (node, heading): a move is one node ahead, or a turn on the spot."""

        def remaining(step: Step) -> float:
            """A lower bound of the cost: the distance, and the bends that cannot be avoided."""
            (x, y), (dx, dy) = step
            least = inf
            for (to_x, to_y), (to_dx, to_dy) in entries:
                across, up = to_x - x, to_y - y
                if dx == to_dx and dy == to_dy:
                    bends = 2 if across * dy or up * dx else 0
                else:
                    bends = 2 if dx == -to_dx else 1
                least = min(least, abs(across) + abs(up) + BEND * bends)
            return least

        queue: list[tuple[float, float, Step, Step | None]] = []
        for step, port in exits.items():
            if self._is_free(*step, link):
                cost = _off_centre(link.start, port)
                queue.append((cost + remaining(step), cost, step, step))
        heapq.heapify(queue)
        came_from: dict[Step, Step] = {}
        while queue:
            _, cost, step, before = heapq.heappop(queue)
            if before is None:  # the port itself, reached with its own cost
                steps = [step]
                while came_from[steps[-1]] != steps[-1]:
                    steps.append(came_from[steps[-1]])
                return steps[::-1]
            if step in came_from:
                continue
            came_from[step] = before
            if step in entries:
                total = cost + _off_centre(link.end, entries[step])
                heapq.heappush(queue, (total + 1e-6, total + 1e-6, step, None))
            for extra, following in self._moves(step, link):
                if following not in came_from:
                    total = cost + extra
                    heapq.heappush(queue, (total + remaining(following), total, following, step))
        raise ThermoError(
            tr(
                "No pipe fits from {start} to {end}: a port is taken or boxed in. Move the parts "
                "apart, or name another port.",
                start=link.start.name,
                end=link.end.name,
            )
        )

    def _moves(self, step: Step, link: Link) -> Iterator[tuple[float, Step]]:
        (x, y), (dx, dy) = node, heading = step
        ahead = (x + dx, y + dy)
        if self._is_free(ahead, heading, link):
            crowding = CROWDING * (ahead in self._crowded)
            yield 1 + crowding + CROSSING * (ahead in self._piped), (ahead, heading)
        if node not in self._piped:
            cost = BEND + 2 * CROWDING * (node in self._crowded)
            yield cost, (node, (dy, dx))
            yield cost, (node, (-dy, -dx))

    def _is_free(self, node: Node, heading: Node, link: Link) -> bool:
        left, right, bottom, top = self._area
        return (
            left <= node[0] <= right
            and bottom <= node[1] <= top
            and node not in self._blocked
            and self._reserved.get(node, link) is link
            and bool(heading[0]) not in self._piped.get(node, ())
        )


def crossings(routes: Routes) -> list[tuple[Link, Point]]:
    """Each point where two links cross, with the earlier of the two."""
    runs = [
        (link, min(run), max(run)) for link, corners in routes.items() for run in pairwise(corners)
    ]
    found = []
    for first, second in combinations(runs, 2):
        for (_, (left, y), (right, _)), (_, (x, bottom), (_, top)) in permutations((first, second)):
            if left < x < right and bottom < y < top:
                found.append((first[0], (x, y)))
    return found


def _covered(part: Part, margin: float) -> Iterator[Node]:
    """The nodes within `margin` of a part."""
    left, bottom, right, top = part.bounds
    return product(
        range(ceil((left - margin) / GRID), floor((right + margin) / GRID) + 1),
        range(ceil((bottom - margin) / GRID), floor((top + margin) / GRID) + 1),
    )


def _first_node(part: Part, port: Port) -> Node:
    """The first node outside a port that leaves room for an arrowhead."""
    node = [round(port.x / GRID), round(port.y / GRID)]
    axis, sign = (0, port.dx) if port.dx else (1, port.dy)
    edge = sign * part.bounds[axis + (2 if sign > 0 else 0)]
    node[axis] = sign * ceil(max(edge + 0.02, sign * port[axis] + 0.19) / GRID)
    return node[0], node[1]


def _off_centre(part: Part, port: Port) -> float:
    """The cost of a port away from the middle of its side. Machines have none."""
    axis = abs(port.dx)
    return 0 if "shaft" in part.symbol.groups else OFF_CENTRE * abs(port[axis] - part.centre[axis])
