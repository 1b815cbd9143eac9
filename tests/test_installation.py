"""A wheel, a git URL and Binder's recipe each end with a chapter running."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml
from second_opinion import KEY

from thermokit.course.site.downloads import node_and_npm

ROOT = Path(__file__).resolve().parents[1]
UV = [sys.executable, "-m", "uv"]


def run(*command, cwd, environment=None):
    variables = {k: v for k, v in os.environ.items() if k not in ("VIRTUAL_ENV", "PYTHONPATH")}
    if environment:
        variables |= {"PATH": f"{environment / 'bin'}{os.pathsep}{variables['PATH']}"}
    variables["UV_NO_CACHE"] = "false"
    done = subprocess.run(command, cwd=cwd, env=variables, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def new_environment(folder):
    run(*UV, "venv", "--seed", "--python", sys.executable, "env", cwd=folder)
    return folder / "env"


def assert_chapter_runs(notebook, environment):
    command = ("jupyter", "execute", notebook.name, "--output=ran")
    run(*command, cwd=notebook.parent, environment=environment)
    ran = notebook.with_name("ran.ipynb").read_text("utf-8")
    assert "application/vnd.jupyter.widget-view+json" in ran
    assert "A slip in the source" in ran


@pytest.mark.installs
@pytest.mark.parametrize(("way", "chapter"), [("wheel", "05-engines"), ("git", "01-combustion")])
def test_an_installed_copy_hands_out_notebooks_that_run(way, chapter, tmp_path):
    source = f"git+{ROOT.as_uri()}"
    if way == "wheel":
        run(*UV, "build", "--out-dir", tmp_path, cwd=ROOT)
        (source,) = tmp_path.glob("*.whl")
    environment = new_environment(tmp_path)
    run(*UV, "pip", "install", "--python", environment, source, cwd=tmp_path)
    listed = run("thermokit", "list", cwd=tmp_path, environment=environment).splitlines()
    assert {line.split()[0] for line in listed} >= set(KEY)
    run("thermokit", "lab", "--copy-only", cwd=tmp_path, environment=environment)
    folder = tmp_path / "thermokit-notebooks"
    assert {path.name for path in folder.glob("*.ipynb")} == {
        path.name for path in ROOT.glob("notebooks/*.ipynb")
    }
    assert_chapter_runs(folder / f"{chapter}.ipynb", environment)


def test_binder_agrees_with_the_conda_environment():
    conda, binder = (
        yaml.safe_load((ROOT / f"{at}environment.yml").read_text()) for at in ("", "binder/")
    )
    assert conda["dependencies"].pop() == {"pip": ["--editable ."]}
    assert binder == conda
    assert not (ROOT / "binder/environment.yml").is_symlink()
    start = json.loads((ROOT / "binder/jupyter_lab_config.json").read_text())["LabApp"][
        "default_url"
    ]
    assert (ROOT / start.removeprefix("/lab/tree/")).name == "00-start-here.ipynb"
    assert (ROOT / start.removeprefix("/lab/tree/")).is_file()


def test_repo2docker_accepts_the_recipe(tmp_path):
    shutil.copytree(ROOT / "binder", tmp_path / "binder")
    options = ("--no-build", "--user-name=student", "--user-id=1000", ".")
    recipe = run(sys.executable, "-m", "repo2docker", *options, cwd=tmp_path)
    assert "binder/environment.yml" in recipe
    assert "binder/postBuild" in recipe


@pytest.mark.installs
def test_binders_install_steps_end_with_a_chapter_running(tmp_path):
    run("git", "clone", "--quiet", ROOT, "home", cwd=tmp_path)
    environment = new_environment(tmp_path)
    run("binder/postBuild", cwd=tmp_path / "home", environment=environment)
    settings = run("jupyter", "lab", "--show-config-json", cwd=tmp_path, environment=environment)
    assert "notebooks/00-start-here.ipynb" in settings
    assert_chapter_runs(tmp_path / "home/notebooks/03-rankine.ipynb", environment)


def test_commonjs_scripts_run_in_an_environment_inside_the_checkout(tmp_path):
    """JupyterLab runs a CommonJS script, which fails below a package.json of type "module"."""
    shutil.copy(ROOT / "package.json", tmp_path)
    (tmp_path / ".venv").mkdir()
    (tmp_path / ".venv/script.js").write_text("console.log(typeof require)")
    assert run(node_and_npm()[0], ".venv/script.js", cwd=tmp_path) == "function\n"
