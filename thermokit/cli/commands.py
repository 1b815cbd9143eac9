import sys
from thermokit.cli.lab import lab


def main() -> int:
    return lab(sys.argv[2:], False, False)
