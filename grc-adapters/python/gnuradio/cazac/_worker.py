"""What the stream blocks inside sources and detectors share: new settings, and the life of their runs."""

import logging
import threading
import time
from typing import Any, Generic, Optional, Union

import pmt
from gnuradio import gr

from cazac._endpoint import Refusal, ServerError
from cazac._runs import PATIENCE_S
from cazac._settings import Settings

from . import _values
from ._dialer import Dialer, R
from ._exit import end_program

CMD = "cmd"
WORK_DONE = -1

# The length that an input buffer is asked to have at least, since every call costs Python time.
_BUFFER_S = 0.004
_BUFFER_SAMPLES = 32768


class Worker(gr.sync_block, Generic[R]):
    """Subclasses open the runs, and move the samples. `position` is the index of the next sample."""

    def __init__(self, settings: Settings, in_sig: list[Any], out_sig: list[Any], waits: bool = True) -> None:
        gr.sync_block.__init__(self, settings.block_type.name, in_sig, out_sig)
        self.settings = settings
        self.log = block_logger(settings.block_type.name)
        self.error: Optional[ServerError] = None
        self.exit_on_error: Union[bool, str] = False
        self.position = 0
        self._waits = waits
        self._run: Optional[R] = None
        self._dialer: Optional[Dialer[R]] = None
        # Where the stream last broke, and when the block gives up unless it gets past there.
        self._break = (-1, 0.0)
        self._deferred: dict[str, Any] = {}
        # The first is held while the server checks settings; the second never while waiting for it.
        self._changing = threading.RLock()
        self._lock = threading.Lock()
        self.message_port_register_in(pmt.intern(CMD))
        self.set_msg_handler(pmt.intern(CMD), self.handle_command)

    def change(self, changes: dict[str, Any]) -> None:
        with self._changing:
            settings = self.settings.changed(changes)
            with self._lock:
                self.settings = settings
                self._deferred = {name: value for name, value in self._deferred.items() if name not in changes}
                if self._run is not None:
                    self._run.update(settings.config)

    def try_change(self, changes: dict[str, Any]) -> None:
        try:
            if self._dialer is not None:
                raise ServerError("the server is away")
            self.change({**self._deferred, **changes})
        except (ValueError, Refusal) as error:
            self._refuse(error)
        except ServerError as error:
            with self._lock:
                self._deferred = {**self._deferred, **changes}
            self.log.warning(f"{error}. The new settings wait for it.")

    def handle_command(self, command: Any) -> None:
        try:
            self.try_change(_values.command_settings(command))
        except ValueError as error:
            self.log.warning(error)

    # GNU Radio counts from 0 again at every start, unlock() included, and so does the block.
    def start(self) -> bool:
        self.error, self.position, self._break = None, 0, (-1, 0.0)
        try:
            self._adopt(self._open_anew())
        except Refusal as error:
            self._fail(error)
        except ServerError as error:
            self._redial(error)
        return True

    def work(self, inputs: list[Any], outputs: list[Any]) -> int:
        try:
            run = self._dialer.take(PATIENCE_S if self._waits else 0) if self._dialer else None
        except ServerError as error:
            self._fail(error)
            return WORK_DONE
        if run is not None:
            self._adopt(run)
            self.log.warning(f"the server is back, from sample {self.position} on.")
        try:
            count = WORK_DONE if self.error else self._move(self._run, inputs, outputs)
        except ServerError as error:
            self._redial(error)
            return 0
        self.position += max(count, 0)
        return count

    def stop(self) -> bool:
        run = self._detach()
        error = run.finish() if run else None
        if run and error:
            self.log.warning(f"{error}.")
            self._lose(run)
        return True

    def _open_anew(self) -> R:
        try:
            if self._deferred:
                self.change(self._deferred)
        except ValueError as error:
            self._refuse(error)
        return self._open()

    def _refuse(self, error: Exception) -> None:
        self._deferred = {}
        self.log.warning(f"{error}. The old settings stay.")

    def _adopt(self, run: R) -> None:
        with self._lock:
            self._run, self._dialer = run, None
            self._begin(run)
            run.update(self.settings.config)
        if self._deferred:
            self.try_change({})

    def _detach(self) -> Optional[R]:
        with self._lock:
            run, dialer, self._run, self._dialer = self._run, self._dialer, None, None
        if dialer is not None:
            dialer.cancel()
        return run

    def _redial(self, error: ServerError) -> None:
        run = self._detach()
        self.log.warning(f"{error}. The block tries again, at sample {self.position}.")
        if run is not None:
            run.close()
            self._lose(run)
        if self._break[0] != self.position:
            self._break = self.position, time.monotonic() + (self.settings.endpoint.retry_s if self._waits else 1e9)
        self._dialer = Dialer(self._open_anew, self._break[1], error)

    def _fail(self, error: ServerError) -> None:
        self._detach()
        self.error = error
        if self.exit_on_error:
            end_program(self.exit_on_error, self.name(), f"{error}. The flowgraph ends at sample {self.position}.")
        else:
            self.log.error(f"{error}. The block stops at sample {self.position}.")

    def _open(self) -> R:
        """May be called from any thread, and the run may never be used."""
        raise NotImplementedError

    def _begin(self, run: R) -> None:
        raise NotImplementedError

    def _move(self, run: Optional[R], inputs: list[Any], outputs: list[Any]) -> int:
        """Has no run while the server is away."""
        raise NotImplementedError

    def _lose(self, run: R) -> None:
        """Reports what a broken run has taken with it."""
        raise NotImplementedError


def ask_for_buffer(block: gr.sync_block, rate: float) -> None:
    """GNU Radio sizes a buffer by its reader's decimation, before it starts the reader. `start` must undo this."""
    block.set_relative_rate(1, max(_BUFFER_SAMPLES, int(rate * _BUFFER_S)) // 2)


def block_logger(name: str) -> logging.Logger:
    log = logging.getLogger("gnuradio.cazac." + name)
    log.addFilter(_name_block)
    return log


def _name_block(record: logging.LogRecord) -> bool:
    # Unless a program sets logging up, Python prints the bare message.
    record.msg = f"{record.name.rpartition('.')[2]}: {record.msg}"
    return True
