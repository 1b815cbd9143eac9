"""Starts JupyterLab or Voilà with our defaults and the user's options."""

import os
import re
import signal
import subprocess
import sys
from collections.abc import Container, Mapping, Sequence

# `python -m MODULE`, but with no traceback for a Ctrl-C that comes before the server is ready.
_LAUNCHER = """
try:
    import runpy, sys
    runpy.run_module(sys.argv.pop(1), run_name="__main__", alter_sys=True)
except BaseException as error:
    cause = error
    while cause and not isinstance(cause, KeyboardInterrupt):
        cause = cause.__context__
    raise SystemExit(130) if cause else error
"""
_OPTION = re.compile(r"--?[A-Za-z]")


def split_arguments(arguments: Sequence[str], flags: Container[str]) -> tuple[list[str], list[str]]:
    """The plain words, and the server's options, each as one word. `flags` take no value.

    >>> split_arguments(["--port", "9999", "--debug", "mine"], ["--debug"])
    (['mine'], ['--port=9999', '--debug'])
    """
    words, options, waiting = [], [], list(arguments)
    while waiting:
        argument = waiting.pop(0)
        if not _OPTION.match(argument):
            words.append(argument)
        elif "=" in argument or argument in flags or not waiting or _OPTION.match(waiting[0]):
            options.append(argument)
        else:
            options.append(f"{argument}={waiting.pop(0)}")
    return words, options


def with_defaults(options: Sequence[str], defaults: Mapping[str, str]) -> list[str]:
    """Add each default whose setting the user did not give. Jupyter refuses a repeated one."""
    given = {option.partition("=")[0].lstrip("-").rpartition(".")[2] for option in options}
    given = {name.replace("-", "_") for name in given}
    return [*(option for name, option in defaults.items() if name not in given), *options]


def is_root() -> bool:
    return hasattr(os, "geteuid") and os.geteuid() == 0


def become(module: str, options: Sequence[str], folder: os.PathLike[str]) -> int:
    """Hand this process over to a server where the system allows it, which frees our memory."""
    if os.name != "posix":
        return serve(module, options, folder)
    sys.stdout.flush()
    os.chdir(folder)
    os.execv(sys.executable, [sys.executable, "-c", _LAUNCHER, module, *options])


def serve(module: str, options: Sequence[str], folder: os.PathLike[str], **variables: str) -> int:
    """Run a server until it stops, with these environment variables added."""
    sys.stdout.flush()
    server = subprocess.Popen(
        [sys.executable, "-c", _LAUNCHER, module, *options], cwd=folder, env=os.environ | variables
    )
    signal.signal(signal.SIGTERM, lambda *_: server.terminate())
    while True:
        try:
            code = server.wait()
            return code if code >= 0 else 128 - code  # as a shell reports a signal
        except KeyboardInterrupt:
            # A terminal sends Ctrl+C to the server too, and Jupyter then asks to confirm.
            if not sys.stdin.isatty():
                server.terminate()
