"""Run All in a fresh kernel: its time against the bare imports, and its memory."""

from statistics import median
from subprocess import DEVNULL

import nbformat
from nbclient import NotebookClient
from timing import Report, seconds

from thermokit.course.chapters import chapters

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
        explorer_05._controls["p_boiler"].slider.value = given._at(0.618034 * move % 1)
drag(range(1, 200))
before = megabytes("VmRSS")
drag(range(200, 1200))
print(megabytes("VmRSS") - before)
"""


def run(sources: list[str], *probes: str) -> tuple[float, list[float]]:
    """The time that the cells take once the kernel is up, and the number each probe prints."""
    cells = [nbformat.v4.new_code_cell(source) for source in (*sources, MEGABYTES, *probes)]
    client = NotebookClient(nbformat.v4.new_notebook(cells=cells), store_widget_state=False)
    client.reset_execution_trackers()
    with client.setup_kernel(stderr=DEVNULL):
        times = [seconds(client.execute_cell, cell, index) for index, cell in enumerate(cells)]
    printed = [float(cell.outputs[0].text) for cell in cells[len(sources) + 1 :]]
    return sum(times[: len(sources)]), printed


def measure() -> Report:
    imports = median(run([IMPORTS])[0] for _ in range(3))
    yield f"The imports alone: {imports:.1f} s", None
    for chapter in chapters():
        probes = ['print(megabytes("VmHWM"))'] + [MOVES] * ("rankine" in chapter.path.name)
        taken, (peak, *growth) = run(
            [cell.source for cell in chapter.cells if cell.is_code], *probes
        )
        yield (
            f"{chapter.path.stem}: {taken:.1f} s, {taken / imports:.1f} times the imports; "
            f"peak {peak:.0f} MB",
            taken <= 4 * imports and peak <= 400,
        )
        for megabytes in growth:
            # One picture is 1.6 MB, so a leak of any part of a move would be far more than this.
            yield f"Memory over 1000 slider moves: {megabytes:+.1f} MB", megabytes < 2
