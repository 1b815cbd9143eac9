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
given = explorer_05._problem.givens["p_boiler"]
def drag(moves):
    for move in moves:
        explorer_05._controls["p_boiler"].slider.value = given.slider_value(0.618034 * move % 1)
drag(range(1, 200))
before = megabytes("VmRSS")
drag(range(200, 1200))
print(megabytes("VmRSS") - before)
"""


def run(env: dict[str, str], sources: list[str], *probes: str) -> tuple[float, list[float]]:
    """The time that the cells take once the kernel is up, and the number each probe prints."""
    cells = [nbformat.v4.new_code_cell(source) for source in (*sources, MEGABYTES, *probes)]
    client = NotebookClient(nbformat.v4.new_notebook(cells=cells), store_widget_state=False)
    client.reset_execution_trackers()
    with client.setup_kernel(stderr=DEVNULL, env=env):
        times = [seconds(client.execute_cell, cell, index) for index, cell in enumerate(cells)]
    printed = [float(cell.outputs[0].text) for cell in cells[len(sources) + 1 :]]
    return sum(times[: len(sources)]), printed


def measure_chapter(env: dict[str, str], chapter: Chapter) -> Report:
    sources = [cell.source for cell in chapter.cells if cell.is_code]
    probes = ['print(megabytes("VmHWM"))'] + [MOVES] * ("rankine" in chapter.path.name)
    _, (peak, *growth) = run(env, sources, *probes)  # also compiles what the chapter imports
    imports, rounds = [run(env, [IMPORTS])[0]], []
    for _ in range(ROUNDS):
        taken = run(env, sources)[0]
        imports.append(run(env, [IMPORTS])[0])
        rounds.append((taken / mean(imports[-2:]), taken))
    ratio, taken = median(rounds)
    yield (
        f"{chapter.path.stem}: {taken:.1f} s, {ratio:.1f} times the imports "
        f"({taken / ratio:.1f} s); peak {peak:.0f} MB",
        ratio <= 4 and peak <= 400,
    )
    for megabytes in growth:
        # One picture is 1.6 MB, so a leak of any part of a move would be far more than this.
        yield f"Memory over 1000 slider moves: {megabytes:+.1f} MB", megabytes < 2


def measure() -> Report:
    # Without kept bytecode the imports take twice as long, which would flatter every ratio.
    with TemporaryDirectory() as bytecode:
        env = os.environ | {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": bytecode}
        run(env, [IMPORTS])
        for chapter in chapters():
            yield from measure_chapter(env, chapter)
