"""The notebooks as saved. nbval, which pytest also runs, compares their outputs."""

import json
import re
import subprocess
import sys
from collections import Counter

import jupytext
import pytest

from thermokit.course.chapters import anchor, chapters
from thermokit.course.running import run_of
from thermokit.resources import NOTEBOOKS
from thermokit.text.prose import NO_LONGER_HOLDS


@pytest.fixture(params=chapters(), ids=lambda chapter: chapter.path.stem)
def chapter(request):
    return request.param


def saved(chapter):
    return json.loads(chapter.path.read_text("utf-8"))


def outputs(chapter):
    return [output for cell in saved(chapter)["cells"] for output in cell.get("outputs", [])]


def test_agrees_with_its_text_twin(chapter):
    twin = jupytext.read(NOTEBOOKS / "text" / f"{chapter.path.stem}.py")
    assert [(c.cell_type, c.source, c.metadata.get("tags")) for c in twin.cells] == [
        (c["cell_type"], "".join(c["source"]), c["metadata"].get("tags"))
        for c in saved(chapter)["cells"]
    ]


def test_is_small_fully_run_and_free_of_widget_state(chapter):
    assert chapter.path.stat().st_size < 3e6
    counts = [c["execution_count"] for c in saved(chapter)["cells"] if c["cell_type"] == "code"]
    assert counts == list(range(1, len(counts) + 1))
    text = chapter.path.read_text("utf-8")
    assert "jupyter.widget" not in text
    written = [[cell["source"], cell["metadata"]] for cell in saved(chapter)["cells"]]
    assert "nbval" not in str(written).lower(), "no cell may opt out of the comparison"


def test_outputs_are_fit_to_read(chapter):
    for output in outputs(chapter):
        assert output["output_type"] != "error"
        assert output.get("name") != "stderr"
        data = output.get("data", {})
        if "image/png" in data:
            assert len(output["metadata"]["image/png"]["alt"]) > 20
        text = "".join("".join(v) for k, v in data.items() if k.startswith("text/"))
        text += "".join(output.get("text", ""))
        assert NO_LONGER_HOLDS not in text
        assert not re.search(r"\d\.\d{8}|\bnan\b| at 0x", text), text[:300]


def test_the_text_calls_the_practice_button_by_its_name_and_starts_no_list_by_accident(chapter):
    text = "\n\n".join(cell.source for cell in chapter.cells if not cell.is_code)
    assert not re.search(r"\*Practice\*", text)
    assert not re.search(r"(?m)^[^\d\s-].*\w\n1\. ", text)


def test_the_start_pages_explorer_names_its_results_in_words():
    start = chapters()[0]
    (explorer,) = run_of(start).shown(cell for cell in start.cells if cell.calls("explore"))
    view = explorer.respond({"id": "1", "changes": [("sensitivity", "on")]})
    labels = [card["label"] for card in view["cards"]]
    labels += [label for _, label in view["folds"][-1]["controls"][0]["options"]]
    assert [label for label in labels if "_" in label or " " not in label] == []


def test_links_lead_somewhere(chapter):
    def anchors(target):
        prose = "\n".join(cell.source for cell in target.cells if not cell.is_code)
        return {anchor(heading) for heading in re.findall(r"^#+ (.+)$", prose, re.MULTILINE)}

    by_name = {other.path.name: other for other in chapters()} | {"": chapter}
    prose = "\n".join(cell.source for cell in chapter.cells if not cell.is_code)
    links = re.findall(r"\]\(([^)#]*)#?([^)]*)\)", prose)
    for file, fragment in links:
        assert not fragment or fragment in anchors(by_name[file]), fragment
        assert file in by_name
    linked = {fragment for file, fragment in links if not file}
    assert {anchor(section.heading) for section in chapter.sections} <= linked


def test_no_cell_changes_a_name_that_another_relies_on(chapter):
    """Otherwise running a cell again, or moving a slider after Run All, uses the wrong data."""
    times_bound = Counter(name for cell in chapter.cells for name in cell.binds)
    for cell in chapter.cells:
        relied_on = (cell.reads - cell.binds) | cell.reads_later
        assert not {name for name in relied_on if times_bound[name] > 1}, cell.source


def test_nbval_fails_when_one_saved_number_is_altered(tmp_path):
    text = (NOTEBOOKS / "00-start-here.ipynb").read_text("utf-8")
    altered = text.replace(">3214.5<", ">3214.6<", 1)
    assert altered != text
    (tmp_path / "altered.ipynb").write_text(altered, "utf-8")
    command = [sys.executable, "-m", "pytest", "-q", "--nbval", "--nbval-current-env"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert re.search(r"\b1 failed, \d+ passed", run.stdout), run.stdout
