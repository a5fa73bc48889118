"""Runs the jobs of a forked process, such as a worker of multiprocessing, in a new Python.

gRPC does not survive a fork: the child lacks its threads, and shares its epoll set with the parent. Either process may
then hang or crash. So a forked process never calls gRPC, and pickles its jobs through a pipe instead.
"""

import os
import pickle
import subprocess
import sys
from contextlib import suppress
from typing import IO, Any, TypeVar, cast

from ._endpoint import ServerError
from ._jobs import Job

T = TypeVar("T")

_MAIN = "import sys; sys.path[:] = sys.argv[1:]; from cazac import _fork; _fork.serve()"

_is_child = False
# The subprocesses that have no job. Each ends when its input closes.
_idle: list["subprocess.Popen[bytes]"] = []


def is_child() -> bool:
    return _is_child


def run_in_subprocess(job: Job[T]) -> tuple[T, list[str]]:
    process = _take_idle()
    try:
        _send(job, cast(IO[bytes], process.stdin))
        outcome = pickle.load(cast(IO[bytes], process.stdout))
    except (BrokenPipeError, EOFError, pickle.UnpicklingError):
        raise ServerError(
            f"the Python that works for this forked process has ended with status {process.wait()}: call again, "
            "or use threads instead of processes"
        ) from None
    _idle.append(process)
    if isinstance(outcome, Exception):
        raise outcome
    return cast(tuple[T, list[str]], outcome)


def serve() -> None:
    """The loop of the subprocess."""
    with suppress(BrokenPipeError, EOFError, pickle.UnpicklingError):
        while True:
            job = pickle.load(sys.stdin.buffer)
            try:
                outcome = job.run()
            except Exception as error:
                outcome = error
            _send(outcome, sys.stdout.buffer)


def _take_idle() -> "subprocess.Popen[bytes]":
    try:
        return _idle.pop()
    except IndexError:
        # In a session of its own it outlasts Ctrl-C.
        command = [sys.executable, "-c", _MAIN, *sys.path]
        return subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, start_new_session=True)


def _send(value: Any, pipe: IO[bytes]) -> None:
    pickle.dump(value, pipe, pickle.HIGHEST_PROTOCOL)
    pipe.flush()


def _after_fork() -> None:
    global _is_child
    _is_child = True
    _idle.clear()


os.register_at_fork(after_in_child=_after_fork)
