"""Opens a block again after its server has gone, without holding up the scheduler."""

import threading
import time
from typing import Callable, Generic, Optional, TypeVar

from cazac._endpoint import ServerError
from cazac._runs import Run

R = TypeVar("R", bound=Run)

_FIRST_PAUSE_S = 0.1
_LONGEST_PAUSE_S = 2.0


class Dialer(Generic[R]):
    def __init__(self, open_run: Callable[[], R], deadline: float, cause: ServerError) -> None:
        self._open_run = open_run
        self._deadline = deadline
        self._last_error = cause
        self._changed = threading.Condition()
        self._run: Optional[R] = None
        self._cancelled = False
        threading.Thread(target=self._dial, name="cazac dialer", daemon=True).start()

    def take(self, wait_s: float) -> Optional[R]:
        """The new run, if there is one by then. Past the deadline, raises the last error."""
        with self._changed:
            self._changed.wait_for(lambda: self._run is not None, wait_s)
            run, self._run = self._run, None
        if run is None and time.monotonic() > self._deadline:
            raise self._last_error
        return run

    def cancel(self) -> None:
        with self._changed:
            self._cancelled = True
            if self._run is not None:
                self._run.close()
            self._changed.notify_all()

    def _dial(self) -> None:
        pause_s = _FIRST_PAUSE_S
        while not self._rest(pause_s):
            try:
                run = self._open_run()
            except ServerError as error:
                self._last_error = error
                pause_s = min(2 * pause_s, _LONGEST_PAUSE_S)
                continue
            with self._changed:
                self._run = run
                self._changed.notify_all()
                if self._cancelled:
                    run.close()
            return

    def _rest(self, seconds: float) -> bool:
        with self._changed:
            return self._changed.wait_for(lambda: self._cancelled, seconds)
