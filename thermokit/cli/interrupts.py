"""Makes Ctrl-C end a command without a traceback, wherever it arrives."""

import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def quiet_interrupts(until_exit: bool) -> Iterator[None]:
    """After Ctrl-C, any error leaves as a KeyboardInterrupt.

    A compiled library that is interrupted while it loads raises an ImportError instead, and Python
    prints an interrupt that arrives in a destructor. With `until_exit`, Ctrl-C is ignored
    afterwards, while Python shuts down.
    """
    usual, usual_hook = signal.getsignal(signal.SIGINT), sys.unraisablehook
    if usual == signal.SIG_IGN or threading.current_thread() is not threading.main_thread():
        yield
        return
    pressed = False

    def interrupt(*_: object) -> None:
        nonlocal pressed
        pressed = True
        raise KeyboardInterrupt

    def interrupt_again(lost: "sys.UnraisableHookArgs") -> None:
        if lost.exc_type is KeyboardInterrupt:
            threading.Timer(0.01, signal.raise_signal, [signal.SIGINT]).start()
        else:
            usual_hook(lost)

    signal.signal(signal.SIGINT, interrupt)
    sys.unraisablehook = interrupt_again
    try:
        yield
    except Exception:
        if pressed:
            raise KeyboardInterrupt from None
        raise
    finally:
        signal.signal(signal.SIGINT, signal.SIG_IGN if until_exit else usual)
        sys.unraisablehook = usual_hook
