"""Formats and runs the notebooks that you name, and saves each with its text twin.

Name the file that you edited, notebooks/text/X.py or notebooks/X.ipynb: the other is rewritten.
"""

import argparse
import hashlib
import subprocess
import sys
from collections import Counter
from pathlib import Path

import jupytext
import nbformat
from nbclient import NotebookClient

from thermokit.widgets.notebook import WIDGET

NOTEBOOKS = Path(__file__).resolve().parents[1] / "notebooks"
METADATA = {
    "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
    "language_info": {"name": "python", "pygments_lexer": "ipython3"},
}
TWIN_OPTIONS = {"notebook_metadata_filter": "-all", "cell_metadata_filter": "tags,jupyter,-all"}


def resave(edited: Path) -> None:
    twin = NOTEBOOKS / "text" / f"{edited.stem}.py"
    notebook = jupytext.read(edited)
    notebook.metadata = nbformat.from_dict({"jupytext": TWIN_OPTIONS})
    jupytext.write(notebook, twin, fmt="py:percent")
    subprocess.run([sys.executable, "-m", "ruff", "format", "-q", twin], check=True)

    notebook = jupytext.read(twin)
    notebook.metadata = nbformat.from_dict(METADATA)
    resources = {"metadata": {"path": str(NOTEBOOKS)}}
    NotebookClient(notebook, record_timing=False, resources=resources, timeout=600).execute(
        stderr=subprocess.DEVNULL
    )

    # Nothing that varies between runs is kept, so an unchanged notebook saves unchanged.
    notebook.metadata = nbformat.from_dict(METADATA)
    seen: Counter[str] = Counter()
    for cell in notebook.cells:
        seen[cell.source] += 1
        cell.id = hashlib.sha256(f"{cell.source}{seen[cell.source]}".encode()).hexdigest()[:8]
        cell.metadata = {
            key: cell.metadata[key] for key in ("tags", "jupyter") if key in cell.metadata
        }
        if cell.cell_type == "code":
            cell.outputs = [out for out in cell.outputs if WIDGET not in out.get("data", {})]
    saved = NOTEBOOKS / f"{edited.stem}.ipynb"
    saved.write_text(nbformat.writes(notebook) + "\n", "utf-8")
    print(f"{saved.name}: {saved.stat().st_size / 1e6:.2f} MB")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="+", type=Path)
    for file in parser.parse_args().files:
        resave(file)
