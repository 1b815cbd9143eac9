"""The notebooks of each release run on today's package, in a real kernel."""

import re

import nbformat
import pytest
from nbclient import NotebookClient
from released import RELEASES, notebooks_of

from thermokit.text.prose import NO_LONGER_HOLDS


@pytest.mark.exhaustive
@pytest.mark.parametrize("release", RELEASES)
@pytest.mark.parametrize("number", range(8))
def test_runs_and_its_claims_hold(release, number):
    (path,) = notebooks_of(release).glob(f"{number:02}-*.ipynb")
    notebook = nbformat.read(path, 4)
    before = prose(notebook)
    NotebookClient(notebook, timeout=600, resources={"metadata": {"path": path.parent}}).execute()
    assert not [text for text in prose(notebook) if NO_LONGER_HOLDS in text]
    assert list(map(numbers, prose(notebook))) == list(map(numbers, before))


def prose(notebook):
    outputs = (output for cell in notebook.cells for output in cell.get("outputs", ()))
    return [o.data["text/markdown"] for o in outputs if "text/markdown" in o.get("data", {})]


def numbers(text):
    # Heptane's molar mass, 100.205, lies halfway between two printed values.
    return re.findall(r"\d+(?:\.\d+)?", re.sub(r"(Heptane.*)100\.21", r"\g<1>100.20", text))
