"""The files of each release, from git's history."""

import os
import subprocess
import sys
import tarfile
import tempfile
from functools import cache
from io import BytesIO
from pathlib import Path

import pytest

RELEASES = ["81de3d2", "12ea64a"]
_FOLDER = tempfile.TemporaryDirectory()


@cache
def files_of(release, folder):
    command = ["git", "-C", Path(__file__).parents[1], "archive", release, folder]
    archive = subprocess.run(command, capture_output=True)
    if archive.returncode:
        is_required = os.environ.get("THERMOKIT_FULL_TESTS") == "1"
        (pytest.fail if is_required else pytest.skip)(f"this copy lacks the history of {release}")
    with tarfile.open(fileobj=BytesIO(archive.stdout)) as files:
        files.extractall(Path(_FOLDER.name, release), filter="data")
    return Path(_FOLDER.name, release, folder)


def notebooks_of(release):
    return files_of(release, "notebooks")


def run_release(release, *arguments):
    """Runs a command of that release's own package."""
    notebooks_of(release)
    top = files_of(release, "thermokit").parent
    subprocess.run([sys.executable, "-m", "thermokit", *map(str, arguments)], cwd=top, check=True)
