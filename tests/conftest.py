import os

import browser
import pytest

FULL = os.environ.get("THERMOKIT_FULL_TESTS") == "1"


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
