"""The command's start: what it imports, and Ctrl-C at any moment."""

import subprocess
import sys

import pytest

from thermokit.cli.servers import serve
from thermokit.course import workspace

HEAVY = {"numpy", "pint", "sympy", "CoolProp", "matplotlib", "IPython", "voila", "markdown_it"}
INTERRUPTED_IMPORT = """
import signal, sys
class Interrupter:
    def find_spec(self, name, *_):
        if name == sys.argv[1]:
            try:
                signal.raise_signal(signal.SIGINT)
            except KeyboardInterrupt:
                if name == "pint":  # as a compiled library reports it
                    raise ImportError("initialization failed") from None
                raise
signal.signal(signal.SIGINT, signal.default_int_handler)
sys.meta_path.insert(0, Interrupter())
from thermokit.cli import main
sys.exit(main(sys.argv[2:]))
"""


def python(code, *words):
    return subprocess.run([sys.executable, "-c", code, *words], capture_output=True, text=True)


@pytest.mark.parametrize(
    "words", ["--version", "--help", "list", "list --wrong", "present rankine_05 --wrong"]
)
def test_the_quick_commands_import_nothing_heavy(words):
    code = "import atexit, sys; atexit.register(lambda: print(*sys.modules))\n"
    code += "from thermokit.cli import main; main()"
    imported = set(python(code, *words.split()).stdout.splitlines()[-1].split())
    assert "thermokit.cli.commands" in imported
    assert not imported & HEAVY


@pytest.mark.parametrize(
    "module", ["thermokit.cli.interrupts", "argparse", "thermokit.course.chapters", "pint"]
)
def test_ctrl_c_during_an_import_prints_nothing(module):
    ended = python(INTERRUPTED_IMPORT, module, "present", "rankine_05", "--no-browser")
    assert (ended.returncode, ended.stderr) == (130, "")


def test_ctrl_c_while_a_server_starts_prints_nothing(tmp_path, capfd, monkeypatch):
    monkeypatch.setattr("signal.signal", lambda *_: None)
    (tmp_path / "starting.py").write_text("raise KeyboardInterrupt")
    assert serve("starting", [], tmp_path) == 130
    assert capfd.readouterr().err == ""


def test_ctrl_c_leaves_no_half_copied_notebook(tmp_path, monkeypatch):
    def write_half(path, content):
        path.write_text("{")
        raise KeyboardInterrupt

    monkeypatch.setattr(workspace.Path, "write_bytes", write_half)
    with pytest.raises(KeyboardInterrupt):
        workspace.fill(tmp_path)
    assert list(tmp_path.iterdir()) == []
