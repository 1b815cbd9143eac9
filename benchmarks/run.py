"""Measures each target as a ratio within this run. docs/performance.md has the method."""

import argparse
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))
import homework
import kernels
import live_site
import sliders
import solving

from thermokit import set_language

PARTS = {
    "sliders": sliders.measure,
    "solving": solving.measure,
    "homework": homework.measure,
    "kernels": kernels.measure,
    "site": live_site.measure,
}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"any of {', '.join(PARTS)} (default: all)")
    parser.add_argument("--lang", default="en", help="the language of the sliders' explorers")
    options, missed = parser.parse_args(), 0
    set_language(options.lang)
    for part in options.parts or PARTS:
        for line, met in PARTS[part]():
            print(f"{'' if met is None else 'met' if met else 'MISSED':7}{line}", flush=True)
            missed += met is not None and not met
    sys.exit(1 if missed else 0)
