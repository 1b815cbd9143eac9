"""Imports large libraries without the garbage collector searching their objects again and again."""

import gc
import sys
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def large_import() -> Iterator[None]:
    """Pause the collector during an import. Its settings are the user's own again afterwards."""
    was_on, modules = gc.isenabled(), len(sys.modules)
    gc.disable()
    try:
        yield
    finally:
        if len(sys.modules) > modules and not gc.get_freeze_count():
            # This pair moves the new objects to the oldest generation, without searching them.
            gc.freeze()
            gc.unfreeze()
        if was_on:
            gc.enable()
