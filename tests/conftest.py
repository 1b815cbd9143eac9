import os
import signal

import browser
import pytest

FULL = os.environ.get("THERMOKIT_FULL_TESTS") == "1"


@pytest.fixture
def signals_as_in_a_terminal():
    """A background job or nohup starts with some signals ignored, and our commands respect that."""
    usual = {"SIGINT": signal.default_int_handler, "SIGHUP": signal.SIG_DFL}
    numbers = {name: getattr(signal, name) for name in usual if hasattr(signal, name)}
    before = {number: signal.signal(number, usual[name]) for name, number in numbers.items()}
    yield
    for number, handler in before.items():
        signal.signal(number, handler)


def pytest_runtest_setup(item):
    if item.get_closest_marker("browser") and browser.CHROMIUM is None:
        (pytest.fail if FULL else pytest.skip)("there is no Chromium on PATH")
    if item.get_closest_marker("installs") and not FULL:
        pytest.skip("it installs packages; set THERMOKIT_FULL_TESTS=1 to run it")
    if item.get_closest_marker("exhaustive") and not FULL:
        pytest.skip("it is slow; set THERMOKIT_FULL_TESTS=1 to run it")


def pytest_collection_modifyitems(items):
    # The slowest file goes first, so that no worker is left with it at the end.
    items.sort(key=lambda item: item.get_closest_marker("browser") is None)
