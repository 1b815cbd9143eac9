"""One simple cycle against TESPy, a long sweep against a short one, and marking against solving."""

from contextlib import redirect_stderr
from io import StringIO
from statistics import mean, median

from timing import Report, forget_states, seconds

from thermokit import Q, practice, sweep
from thermokit.course.chapters import sections
from thermokit.course.running import problem_of


def against_tespy() -> Report:
    from tespy.components import CycleCloser, Pump, SimpleHeatExchanger, Turbine
    from tespy.connections import Connection
    from tespy.networks import Network

    closer, pump, turbine = CycleCloser("closer"), Pump("pump"), Turbine("turbine")
    boiler, condenser = SimpleHeatExchanger("boiler"), SimpleHeatExchanger("condenser")
    ring = [closer, pump, boiler, turbine, condenser, closer]
    pipes = [Connection(a, "out1", b, "in1") for a, b in zip(ring, ring[1:], strict=False)]
    network = Network(iterinfo=False)
    network.add_conns(*pipes)
    pipes[0].set_attr(fluid={"water": 1}, m=1, T=288.15, x=0)
    for machine in (pump, turbine):
        machine.set_attr(eta_s=0.8)
    for exchanger in (boiler, condenser):
        exchanger.set_attr(pr=1)

    def theirs(T: float) -> float:
        pipes[2].set_attr(T=T, x=1)
        network.solve("design")
        return -(turbine.P.val + pump.P.val) / boiler.Q.val

    solve = problem_of(sections()["rankine_01b"])

    def ours(T: float) -> float:
        solution = solve(T_boiler=Q(T, "K"))
        return solution["eta_cycle"] if solution.possible else 0

    gap = abs(theirs(473.15) - ours(473.15))
    pairs = [(seconds(theirs, 474.0 + step), seconds(ours, 474.0 + step)) for step in range(30)]
    slow, fast = (median(times) for times in zip(*pairs, strict=True))
    yield (
        f"One cycle with its checks: {1e3 * fast:.1f} ms, {slow / fast:.1f} times faster than "
        f"TESPy ({1e3 * slow:.0f} ms); the efficiencies differ by {gap:.0e}",
        slow / fast >= 5 and gap < 1e-6,
    )


def long_against_short_sweeps() -> Report:
    solve = problem_of(sections()["rankine_05"])

    def timed(points: int) -> float:
        forget_states()
        with redirect_stderr(StringIO()):
            return seconds(sweep, solve, "p_boiler", "eta_plant", points=points)

    rounds = []
    for _ in range(3):
        # Ten short ones last as long as the long one, so a drifting machine slows both alike.
        times = [timed(points) for points in [100] * 5 + [1000] + [100] * 5]
        long = times.pop(5)
        rounds.append((long / mean(times), long))
    ratio, long = median(rounds)
    yield f"A sweep of 1000 points: {long:.1f} s, {ratio:.1f} times one of 100", ratio <= 11


def marking_against_solving() -> Report:
    ratios, first_times = {}, []
    for id, section in sections().items():
        solve = problem_of(section)
        attempt = practice(solve, seed=1)
        first_times.append(seconds(practice, solve, seed=2))
        # Every answer is wrong, which is the slowest case: each is searched for a cause.
        work = attempt.marker.work
        wrong = {name: "no" if work[name].is_yes_or_no else "12,34" for name in attempt.asked}
        attempt.check(**wrong)
        pairs = [
            (seconds(attempt.check, **wrong), seconds(solve, **attempt.data)) for _ in range(7)
        ]
        marking, solving = (median(times) for times in zip(*pairs, strict=True))
        ratios[id] = marking / solving
    slowest = max(ratios, key=lambda id: ratios[id])
    yield (
        f"Marking takes {median(ratios.values()):.2f} solves at the median, and "
        f"{ratios[slowest]:.2f} for {slowest}",
        ratios[slowest] < 1.5,
    )
    yield f"Drawing fresh data and recording the working: {1e3 * median(first_times):.0f} ms", None


def measure() -> Report:
    yield from against_tespy()
    yield from long_against_short_sweeps()
    yield from marking_against_solving()
