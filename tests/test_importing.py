import subprocess
import sys

import pytest

SCRIPT = """
import gc
{setting}
def settings():
    return gc.isenabled(), gc.get_threshold(), gc.get_freeze_count() > 0
before = settings()
from thermokit import Schematic
Schematic('B: boiler 0,0').figure()
print(settings() == before)
"""


@pytest.mark.parametrize("setting", ["", "gc.disable()", "gc.freeze()"])
def test_imports_leave_the_garbage_collector_as_the_user_set_it(setting):
    script = SCRIPT.format(setting=setting)
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    assert run.stdout.strip() == "True"
