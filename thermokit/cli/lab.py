"""`thermokit lab`."""

import shlex
from collections.abc import Sequence
from pathlib import Path

from thermokit.cli.servers import become, is_root, split_arguments, with_defaults
from thermokit.course.chapters import START_PAGE
from thermokit.course.workspace import fill
from thermokit.errors import ThermoError, quoted, suggestion
from thermokit.resources import IS_CHECKOUT, NOTEBOOKS

DEFAULT_FOLDER = "thermokit-notebooks"
# JupyterLab takes seconds to import, so its flags are listed here. A test compares the lists.
FLAGS = (
    *("--no-browser", "--allow-root", "--debug", "--collaborative", "--custom-css", "-y", "--y"),
    *("--show-config", "--show-config-json", "--generate-config", "--script", "--no-script"),
    *("--autoreload", "--core-mode", "--dev-mode", "--skip-dev-build", "--splice-source"),
    *("--expose-app-in-browser", "--extensions-in-dev-mode", "--help-all", "--version", "-V"),
)


def folder_and_options(arguments: Sequence[str]) -> tuple[Path | None, list[str]]:
    """Refuses an option that is no flag and has no value, as JupyterLab would after it starts."""
    folders, options = split_arguments(arguments, FLAGS)
    if len(folders) > 1:
        raise ThermoError(f"Give one folder, not {len(folders)}. Quote a name that has spaces.")
    # --watch may have a value or none, so it is not among the flags.
    for option in (each for each in options if "=" not in each and each not in (*FLAGS, "--watch")):
        hint = suggestion(option, ["--get-newer", "--copy-only", *FLAGS])
        raise ThermoError(
            f"{quoted(option)} is no flag of lab or of JupyterLab.{hint} "
            "If it is a setting, it needs a value, as in --port=9999."
        )
    return (Path(folders[0]).expanduser() if folders else None), options


def prepare(folder: Path | None, get_newer: bool) -> Path:
    if folder is None and IS_CHECKOUT:
        return NOTEBOOKS
    folder = folder or Path(DEFAULT_FOLDER)
    if folder.exists() and not folder.is_dir():
        raise ThermoError(f"{folder} is a file. Name a folder for the notebooks.")
    outcome = fill(folder, get_newer)
    if outcome.copied:
        print(f"Copied into {folder}: {', '.join(outcome.copied)}")
    if outcome.outdated:
        print(
            f"These notebooks have a newer version: {', '.join(outcome.outdated)}\n"
            "Yours were left as they are. To get the new ones beside them, as NAME-new.ipynb:\n"
            f"    thermokit lab {shlex.quote(str(folder))} --get-newer"
        )
    return folder


def lab_options(options: Sequence[str]) -> list[str]:
    defaults = {
        "ip": "--ip=127.0.0.1",
        "default_url": f"--LabApp.default_url=/lab/tree/{START_PAGE}",
    }
    if is_root():
        defaults["allow_root"] = "--allow-root"
    return with_defaults(options, defaults)


def lab(arguments: Sequence[str], get_newer: bool, copy_only: bool) -> int:
    folder, options = folder_and_options(arguments)
    if copy_only and options:
        raise ThermoError(f"--copy-only starts no JupyterLab, so {options[0]} has no use.")
    folder = prepare(folder, get_newer)
    return 0 if copy_only else become("jupyterlab", lab_options(options), folder)
