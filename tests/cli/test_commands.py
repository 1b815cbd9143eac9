"""The command line: lab, list, present and export. Worksheets have their own file."""

import json
import shutil
import urllib.request

import browser
import pytest
from second_opinion import KEY

from thermokit.cli import main
from thermokit.cli.lab import FLAGS, folder_and_options, lab_options
from thermokit.course.chapters import sections
from thermokit.course.workspace import RECORD, fill
from thermokit.resources import NOTEBOOKS

START = "00-start-here.ipynb"


@pytest.mark.parametrize("command", ["lab", "list", "present", "export", "worksheet", "mark"])
def test_every_command_has_help(command, capsys):
    with pytest.raises(SystemExit, match="0"):
        main([command, "--help"])
    assert f"usage: thermokit {command}" in capsys.readouterr().out


def test_list_shows_id_title_and_source(capsys):
    assert main(["list"]) == 0
    lines = capsys.readouterr().out.splitlines()
    assert [line.split()[0] for line in lines] == list(sections())
    assert set(KEY) <= set(sections())
    assert "rankine_05 From fuel to electricity UJI, Rankine problem 5" in [
        " ".join(n.split()) for n in lines
    ]


def test_an_unknown_id_suggests_near_ones(capsys):
    assert main(["present", "rankine_5"]) == 2
    assert "Did you mean rankine_05" in capsys.readouterr().err


def test_lab_passes_options_on_and_tells_them_from_the_folder():
    assert folder_and_options(["--port", "9999"]) == (None, ["--port=9999"])
    folder, options = folder_and_options(["--no-browser", "my course", "--port=1"])
    assert (str(folder), options) == ("my course", ["--no-browser", "--port=1"])
    assert "--ip=127.0.0.1" in lab_options([])
    assert "--ip=127.0.0.1" not in lab_options(["--ServerApp.ip=localhost"])
    assert lab_options(["--allow-root"]).count("--allow-root") == 1


def test_every_flag_of_jupyterlab_is_passed_on_and_takes_no_folder():
    from jupyterlab.labapp import LabApp

    flags = [f"--{name}" for name in LabApp.flags]
    folder_and_options(
        [*flags, "--port", "9999", "--ServerApp.port_retries", "-1", "--ip=localhost"]
    )
    assert set(FLAGS) >= {f"--{name}" for name in LabApp.flags if name not in LabApp.aliases}
    folder, options = folder_and_options(["--custom-css", "mine"])
    assert (str(folder), options) == ("mine", ["--custom-css"])


@pytest.mark.parametrize(
    ("options", "said"),
    [
        ("--get-never", "Did you mean --get-newer"),
        ("--nobrowser --port=9999", "Did you mean --no-browser"),
        ("--no-browser --port", "needs a value"),
    ],
)
def test_lab_refuses_a_mistyped_flag_before_it_copies_or_starts(
    options, said, tmp_path, capsys, monkeypatch
):
    monkeypatch.setattr("thermokit.cli.lab.become", lambda *_: pytest.fail("JupyterLab started"))
    assert main(["lab", str(tmp_path), *options.split()]) == 2
    assert said in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == []


def test_lab_asks_for_its_token_and_opens_on_the_start_page(tmp_path):
    with browser.server("lab", tmp_path) as address:
        with pytest.raises(urllib.error.HTTPError, match="403"):
            urllib.request.urlopen(f"{address}/api/contents")
        assert (
            f"/lab/tree/{START}" in urllib.request.urlopen(f"{address}/?token={browser.TOKEN}").url
        )


def edit(notebook, words):
    content = json.loads(notebook.read_text("utf-8"))
    content["cells"][0]["source"] = [words]
    notebook.write_text(json.dumps(content), "utf-8")


def test_an_upgrade_never_overwrites_and_offers_the_new_version_beside(tmp_path, capsys):
    old, folder = tmp_path / "old release", tmp_path / "mine"
    old.mkdir()
    edit(shutil.copy(NOTEBOOKS / START, old) and old / START, "The old opening")
    fill(folder, course=old)
    edit(folder / START, "My notes")
    mine = (folder / START).read_bytes()
    assert fill(folder, course=old).outdated == []

    assert main(["lab", str(folder), "--copy-only"]) == 0
    said = capsys.readouterr().out
    assert f"in another language: {START}\n" in said
    assert "--get-newer" in said
    (folder / "00-start-here-new.ipynb").write_text("also mine")
    assert main(["lab", str(folder), "--copy-only", "--get-newer"]) == 0
    assert (folder / START).read_bytes() == mine
    assert (folder / "00-start-here-new.ipynb").read_text() == "also mine"
    assert (folder / "00-start-here-new2.ipynb").read_bytes() == (NOTEBOOKS / START).read_bytes()
    assert fill(folder).outdated == []


def test_a_lost_record_or_a_damaged_notebook_loses_nothing(tmp_path):
    fill(tmp_path)
    (tmp_path / RECORD).write_text("[")
    (tmp_path / START).write_text("{ half a notebook")
    assert fill(tmp_path).outdated == [START]
    assert (tmp_path / START).read_text() == "{ half a notebook"


def test_a_file_is_no_folder(tmp_path, capsys):
    (tmp_path / "file").write_text("keep")
    for command in (["lab", "--copy-only"], ["export"]):
        assert main([*command, str(tmp_path / "file")]) == 2
        assert "is a file" in capsys.readouterr().err


def test_export_overwrites_only_by_force(tmp_path):
    (tmp_path / "index.html").write_text("mine")
    assert main(["export", str(tmp_path)]) == 2
    assert [file.read_text() for file in tmp_path.iterdir()] == ["mine"]
    assert main(["export", str(tmp_path), "--force", "--only", "rankine_05"]) == 0
    assert "03-rankine.html" in (tmp_path / "index.html").read_text("utf-8")


def test_an_option_that_nothing_would_take_is_refused(tmp_path):
    assert main(["lab", str(tmp_path), "--copy-only", "--port=1"]) == 2
