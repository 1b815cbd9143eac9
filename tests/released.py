"""The files of each release, from git's history."""

import os
import subprocess
import tarfile
import tempfile
from functools import cache
from io import BytesIO
from pathlib import Path

import pytest

RELEASES = ["81de3d2", "12ea64a"]
_FOLDER = tempfile.TemporaryDirectory()


@cache
def notebooks_of(release):
    command = ["git", "-C", Path(__file__).parents[1], "archive", release, "notebooks"]
    archive = subprocess.run(command, capture_output=True)
    if archive.returncode:
        is_required = os.environ.get("THERMOKIT_FULL_TESTS") == "1"
        (pytest.fail if is_required else pytest.skip)(f"this copy lacks the history of {release}")
    with tarfile.open(fileobj=BytesIO(archive.stdout)) as files:
        files.extractall(Path(_FOLDER.name, release), filter="data")
    return Path(_FOLDER.name, release, "notebooks")
