"""A folder holds all of the old files or all of the new ones, whatever stops the writer."""

import errno
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from thermokit.course.output import STAGING, writing
from thermokit.errors import ThermoError

MINE = {"notes.txt": "mine", "sheets/mine.txt": "mine"}
OLD = {"key": "old", "sheets/1": "old", "sheets/2": "old"}
NEW = {"key": "new", "sheets/1": "new", "more/1": "new"}
RENAMES = 1 + len(OLD) + len(NEW)
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and limits")


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_text() for path in files}


def write_all(folder, files, force, stale=()):
    with writing(folder, force, files, stale) as output:
        for name, content in files.items():
            output.write(name, content)


def rewrite(folder):
    write_all(folder, NEW, force=True, stale=["sheets/2"])


@pytest.fixture
def folder(tmp_path):
    write_all(tmp_path, OLD | MINE, force=False)
    return tmp_path


def before_rename(monkeypatch, number, action):
    replace, calls = os.replace, iter(range(1000))

    def counted(*paths):
        if next(calls) == number:
            action()
        replace(*paths)

    monkeypatch.setattr(os, "replace", counted)


def test_new_files_replace_old_and_stale_ones_and_spare_the_rest(folder):
    rewrite(folder)
    assert contents(folder) == NEW | MINE
    assert not (folder / STAGING).exists()


@posix_only
@pytest.mark.usefixtures("signals_as_in_a_terminal")
@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM", "SIGHUP"])
def test_a_signal_during_the_work_leaves_the_old_files(folder, name):
    number = getattr(signal, name)
    before = signal.signal(number, signal.SIG_DFL)
    with pytest.raises((KeyboardInterrupt, SystemExit)), writing(folder, True) as output:
        output.write("key", "new")
        signal.raise_signal(number)
    assert signal.signal(number, before) == signal.SIG_DFL
    assert contents(folder) == OLD | MINE


@pytest.mark.parametrize("number", range(RENAMES))
def test_a_signal_during_the_renames_waits_for_them(folder, monkeypatch, number):
    before_rename(monkeypatch, number, lambda: signal.raise_signal(signal.SIGTERM))
    with pytest.raises(SystemExit):
        rewrite(folder)
    assert contents(folder) == NEW | MINE


@pytest.mark.parametrize("number", range(RENAMES))
def test_a_rename_that_fails_is_undone(folder, monkeypatch, number):
    def fail():
        raise OSError(errno.ENOSPC, "No space left on device")

    before_rename(monkeypatch, number, fail)
    with pytest.raises(ThermoError, match="No space left.*nothing was changed"):
        rewrite(folder)
    assert contents(folder) == OLD | MINE
    assert not (folder / "more").exists()


@posix_only
def test_a_write_that_the_system_refuses_leaves_the_old_files(folder):
    import resource

    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (10**7, limits[1]))
    try:
        with pytest.raises(ThermoError, match="nothing was changed"):
            write_all(folder, {"key": "new", "sheets/1": bytes(10**7 + 1)}, force=True)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert contents(folder) == OLD | MINE


@pytest.mark.parametrize("number", [2, RENAMES - 1])
def test_a_killed_run_mixes_nothing_and_the_next_run_undoes_it(folder, number):
    script = f"""
import os, pathlib
from thermokit.course.output import writing
replace, calls = os.replace, iter(range(99))
os.replace = lambda *paths: os._exit(9) if next(calls) == {number} else replace(*paths)
with writing(pathlib.Path({str(folder)!r}), True, stale=["sheets/2"]) as output:
    for name, content in {NEW!r}.items():
        output.write(name, content)
"""
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 9
    seen = {text for name, text in contents(folder).items() if not name.startswith(STAGING)}
    assert not {"old", "new"} <= seen
    with pytest.raises(ThermoError, match="--force"):
        write_all(folder, NEW, force=False)
    assert contents(folder) == OLD | MINE


def test_a_failed_run_leaves_no_new_folder(tmp_path):
    with pytest.raises(ZeroDivisionError), writing(tmp_path / "a" / "b", False) as output:
        output.write("key", str(1 / 0))
    assert not list(tmp_path.iterdir())


def test_a_second_writer_is_refused(folder):
    with writing(folder, True) as output:
        output.write("key", "first")
        with pytest.raises(ThermoError, match="Another thermokit command"):
            rewrite(folder)
    assert contents(folder) == OLD | MINE | {"key": "first"}


@pytest.mark.parametrize(
    ("name", "cause"), [("sheets", "is a folder"), ("key/1", "is a file"), ("key", "--force")]
)
def test_a_name_in_the_way_is_found_before_the_work(folder, name, cause):
    with pytest.raises(ThermoError, match=cause), writing(folder, False, [name]):
        pytest.fail("The work started.")


@pytest.mark.parametrize("locked", [".", "sheets", "key"])
def test_an_unwritable_target_is_found_before_the_work(folder, locked):
    path = Path(folder, locked)
    path.chmod(0o555)
    try:
        if os.access(path, os.W_OK):
            pytest.skip("this user may write anywhere")
        with pytest.raises(ThermoError, match="cannot be"), writing(folder, True, NEW):
            pytest.fail("The work started.")
    finally:
        path.chmod(0o755)
    assert contents(folder) == OLD | MINE
