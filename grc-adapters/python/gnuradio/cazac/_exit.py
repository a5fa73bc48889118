"""Ends a flowgraph from GRC with one line and the status 1, where a program would get an exception."""

import atexit
import os
import signal
import sys
import threading
import time
from contextlib import contextmanager
from typing import Iterator, Union

# GRC's programs set their handler of SIGTERM within this time of the start.
_HANDLER_S = 2

# How long the other blocks may take to stop.
_STOP_S = 10

_ending = threading.Lock()


@contextmanager
def one_line(exit_on_error: Union[bool, str], name: str) -> Iterator[None]:
    """For a constructor. A text in `exit_on_error`, such as the block's ID, takes the place of the name."""
    try:
        yield
    except (ValueError, OSError) as error:
        if exit_on_error:
            raise SystemExit(_line(exit_on_error, name, str(error))) from None
        raise


def end_program(exit_on_error: Union[bool, str], name: str, text: str) -> None:
    """For any thread of a running block. Of several that fail together, the first one is heard."""
    if _ending.acquire(blocking=False):
        print(_line(exit_on_error, name, text), file=sys.stderr, flush=True)
        threading.Thread(target=_terminate, name="cazac exit", daemon=True).start()


def _line(exit_on_error: Union[bool, str], name: str, text: str) -> str:
    return f"{name if exit_on_error is True else exit_on_error}: {' '.join(text.splitlines())}"


def _terminate() -> None:
    """On SIGTERM a program from GRC stops its radios, flushes its files and closes its window."""
    main, deadline = threading.main_thread(), time.monotonic() + _HANDLER_S
    while time.monotonic() < deadline:
        time.sleep(0.2)
        if main.ident is not None and main.is_alive() and callable(signal.getsignal(signal.SIGTERM)):
            signal.pthread_kill(main.ident, signal.SIGTERM)
            break
    time.sleep(_STOP_S)
    _exit_if_ending()


# GRC's handler ends with the status 0.
@atexit.register
def _exit_if_ending() -> None:
    if _ending.locked():
        try:
            sys.stdout.flush()
        finally:
            os._exit(1)
