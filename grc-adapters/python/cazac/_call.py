"""One call of a function on arrays: its thread, its second try and its warnings."""

import threading
import warnings
from concurrent.futures import Future
from typing import TypeVar

from . import _fork, _private
from ._endpoint import ServerError, Unreachable
from ._jobs import Job

T = TypeVar("T")


class CazacWarning(UserWarning):
    """What a source or a detector says beside its results, such as why it finds no cell."""


# Each belongs to the result of its call, so a second one from the same line is shown too. Any other filter wins.
warnings.simplefilter("always", CazacWarning, append=True)


def call(job: Job[T]) -> T:
    """Waits for a job, and gives its notices as warnings at the line that has called our caller.

    The job has a thread of its own, since Python raises KeyboardInterrupt only in the main thread. So Ctrl-C cannot
    fall into the start of the server or into gRPC, where it would leave a stream open or a lock held.
    """
    outcome: Future[tuple[T, list[str]]] = Future()
    try:
        threading.Thread(target=_work, args=(job, outcome), name="cazac call", daemon=True).start()
        error = outcome.exception()
    finally:
        job.abandoned = True
    if isinstance(error, (ValueError, ServerError)):
        # Its message says all, and a notebook would show a dozen of our frames above it.
        raise error.with_traceback(None)
    result, notices = outcome.result()
    for text in notices:
        warnings.warn(text, CazacWarning, stacklevel=3)
    return result


def _work(job: Job[T], outcome: "Future[tuple[T, list[str]]]") -> None:
    try:
        outcome.set_result(_try_twice(job))
    except BaseException as error:
        outcome.set_exception(error)


def _try_twice(job: Job[T]) -> tuple[T, list[str]]:
    """The private server, or the connection to it, may have gone since the last call. A job can safely be repeated."""
    try:
        return _try(job)
    except Unreachable:
        if job.endpoint.server or job.abandoned:
            raise
    _private.await_end()
    return _try(job)


def _try(job: Job[T]) -> tuple[T, list[str]]:
    job.endpoint.locate()
    return _fork.run_in_subprocess(job) if _fork.is_child() else job.run()
