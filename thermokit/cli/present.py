"""`thermokit present`."""

import json
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from thermokit.cli.servers import serve, with_defaults
from thermokit.course.chapters import find_section
from thermokit.course.lecture.notebook import lecture_notebook


def present(problem_id: str, options: Sequence[str]) -> int:
    notebook = lecture_notebook(find_section(problem_id))
    defaults = {"ip": "--Voila.ip=127.0.0.1", "token": "--token"}
    with TemporaryDirectory() as folder:
        file = Path(folder, f"{problem_id}.ipynb")
        file.write_text(json.dumps(notebook), "utf-8")
        return serve("voila", [file.name, *with_defaults(options, defaults)], Path(folder))
