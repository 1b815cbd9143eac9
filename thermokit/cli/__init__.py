"""The `thermokit` command."""

# Nothing is imported before `main` can catch Ctrl-C.


def main(arguments: list[str] | None = None) -> int:
    """Run a command, by default the one on the command line, and return its exit code."""
    try:
        from thermokit.cli.interrupts import quiet_interrupts

        with quiet_interrupts(until_exit=arguments is None):
            from thermokit.cli.commands import run

            return run(arguments)
    except KeyboardInterrupt:
        return 130
