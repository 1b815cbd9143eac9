"""`thermokit lab`."""

import shlex
from collections.abc import Sequence
from pathlib import Path

from thermokit.cli.servers import become, is_root, split_arguments, with_defaults
from thermokit.cli.terminal import tell
from thermokit.course.chapters import START_PAGE, chapters
from thermokit.course.translation.notebook import languages_chosen_in
from thermokit.course.translation.saved import folder_with
from thermokit.course.workspace import fill
from thermokit.errors import ThermoError, quoted, suggestion
from thermokit.language.current import ENGLISH, language
from thermokit.language.sentences import tr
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
        hint = suggestion(option, ["--get-newer", "--copy-only", "--lang", *FLAGS])
        raise ThermoError(
            f"{quoted(option)} is no flag of lab or of JupyterLab.{hint} "
            "If it is a setting, it needs a value, as in --port=9999."
        )
    return (Path(folders[0]).expanduser() if folders else None), options


def prepare(folder: Path | None, get_newer: bool) -> Path:
    is_english = language() == ENGLISH
    if folder is None and IS_CHECKOUT and is_english:
        return NOTEBOOKS
    folder = folder or Path(DEFAULT_FOLDER if is_english else f"{DEFAULT_FOLDER}-{language()}")
    if folder.exists() and not folder.is_dir():
        raise ThermoError(f"{folder} is a file. Name a folder for the notebooks.")
    outcome = fill(folder, get_newer, NOTEBOOKS if is_english else folder_with(chapters(), tell))
    if outcome.copied:
        print(tr("Copied into {folder}: {files}", folder=folder, files=", ".join(outcome.copied)))
    if outcome.outdated:
        print(
            tr(
                "These notebooks have a newer version, or one in another language: {files}\n"
                "Yours were left as they are. To get the new ones beside them, as NAME-new.ipynb:",
                files=", ".join(outcome.outdated),
            )
        )
        choice = f" --lang {language()}" if languages_chosen_in(folder) or not is_english else ""
        print(f"    thermokit lab {shlex.quote(str(folder))} --get-newer{choice}")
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
