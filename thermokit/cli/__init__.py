"""The `thermokit` command."""

from thermokit.cli.commands import main

__all__ = ["main"]
