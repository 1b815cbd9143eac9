"""Run All in a fresh kernel: its time against the bare imports, and its memory."""

import os
from statistics import mean, median
from subprocess import DEVNULL
from tempfile import TemporaryDirectory

import nbformat
from nbclient import NotebookClient
from timing import Report, seconds

from thermokit.course.chapters import Chapter, chapters

ROUNDS = 5
IMPORTS = "import CoolProp, matplotlib.pyplot, sympy, pint, ipywidgets"
MEGABYTES = """
def megabytes(field):
    with open("/proc/self/status") as status:
        return next(int(line.split()[1]) for line in status if line.startswith(field)) * 1.024e-3
"""
MOVES = """
def drag(moves):
    for move in moves:
        explorer_05.respond({"id": str(move), "changes": [("given-p_boiler", 61 * move % 100)]})
drag(range(1, 200))
before = megabytes("VmRSS")
drag(range(200, 1200))
print(megabytes("VmRSS") - before)
"""


RERUN = 'explore(rankine_05, Diagram("T-s"), Diagram("h-s"))'
RESIDENT = 'import gc; gc.collect(); print(megabytes("VmRSS"))'


def run(env: dict[str, str], sources: list[str], *probes: str) -> tuple[float, list[float]]:
    """The time that the cells take once the kernel is up, and the number each probe prints."""
    cells = [nbformat.v4.new_code_cell(source) for source in (*sources, MEGABYTES, *probes)]
    client = NotebookClient(nbformat.v4.new_notebook(cells=cells), store_widget_state=False)
    client.reset_execution_trackers()
    with client.setup_kernel(stderr=DEVNULL, env=env):
        times = [seconds(client.execute_cell, cell, index) for index, cell in enumerate(cells)]
    printed = [float(c.outputs[0].text) for c in cells[len(sources) + 1 :] if "print" in c.source]
    return sum(times[: len(sources)]), printed


def code_of(chapter: Chapter) -> list[str]:
    return [cell.source for cell in chapter.cells if cell.is_code]


def against_imports(env: dict[str, str], chapter: Chapter) -> tuple[str, bool]:
    imports, rounds = [run(env, [IMPORTS])[0]], []
    for _ in range(ROUNDS):
        taken = run(env, code_of(chapter))[0]
        imports.append(run(env, [IMPORTS])[0])
        rounds.append((taken / mean(imports[-2:]), taken))
    ratio, taken = median(rounds)
    times = f"{taken:.1f} s, {ratio:.1f} times the imports ({taken / ratio:.1f} s)"
    return f"Run All of {chapter.path.stem}, one of the two heaviest: {times}", ratio <= 4


def measure() -> Report:
    # Without kept bytecode the imports take twice as long, which would flatter every ratio.
    with TemporaryDirectory() as bytecode:
        env = os.environ | {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": bytecode}
        run(env, [IMPORTS, *code_of(chapters()[0])])
        times = {}
        for chapter in chapters():
            probes = ['print(megabytes("VmHWM"))']
            if "rankine" in chapter.path.name:
                probes += [MOVES, *[RERUN] * 3, RESIDENT, *[RERUN] * 30, RESIDENT]
            times[chapter], (peak, *memory) = run(env, code_of(chapter), *probes)
            yield f"{chapter.path.stem}: {times[chapter]:.1f} s; peak {peak:.0f} MB", peak <= 400
            if memory:
                moves, before, after = memory
                yield f"Memory over 1000 slider moves: {moves:+.1f} MB", moves < 2
                yield f"Memory over 30 re-runs: {after - before:+.1f} MB", after - before < 4
        for chapter in sorted(times, key=times.__getitem__)[-2:]:
            yield against_imports(env, chapter)
