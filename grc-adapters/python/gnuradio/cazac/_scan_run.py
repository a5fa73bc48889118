"""The client's side of a detector that steers its radio."""

import logging
import threading
from collections import deque
from typing import Any, Callable, Optional

from cazac._endpoint import ServerError
from cazac._runs import DetectorRun
from cazac._settings import Settings
from cazac._wire import Samples


class ScanRun(DetectorRun):
    """Keeps the steps that the detector asks for, and the answers until the server has room for them."""

    def __init__(
        self, settings: Settings, position: int, log: logging.Logger, plots: bool, on_reply: Callable[[Any], None]
    ) -> None:
        # The Tune messages that have no answer yet.
        self.steps: deque[Any] = deque()
        self.is_over = False
        self._news = threading.Event()
        # The frequency and the first sample of each, and its samples unless it was out of reach.
        self._answers: deque[tuple[float, int, Optional[Samples]]] = deque()
        self._written = 0
        super().__init__(settings, position, log, plots, on_reply)

    def answer(self, first: int, samples: Optional[Samples]) -> None:
        """Answers the oldest step. Without samples, the radio cannot go there."""
        self._answers.append((self.steps.popleft().center_freq, first, samples))

    def pass_on(self, wait_s: float = 0) -> bool:
        """Sends what the server has room for. Returns whether that was all."""
        room = self.room(wait_s)
        while self._answers and room > 0:
            hz, first, samples = self._answers[0]
            if samples is None:
                self._send_unreachable(hz)
            else:
                self._write_step(hz, first, samples[self._written:self._written + room])
            if samples is None or self._written == len(samples):
                self._answers.popleft()
                self._written = 0
            room = self.room(wait_s)
        return not self._answers

    def await_news(self, seconds: float) -> None:
        """Waits at most so long for a step or the end."""
        self._news.wait(seconds)
        self._news.clear()

    def _write_step(self, hz: float, first: int, part: Samples) -> None:
        if self._written == 0:
            self.restart(first)
            self._more["center_freq"] = hz
        self.write([part])
        self._written += len(part)

    def _send_unreachable(self, hz: float) -> None:
        with self._changed:
            self._flush()
            if not self._ended:
                self._stream.send_samples(self._end, [memoryview(b"")], center_freq=hz, unreachable=True)

    def _on_end(self, error: Optional[ServerError]) -> None:
        super()._on_end(error)
        self._news.set()

    def _handle(self, reply: Any) -> None:
        super()._handle(reply)
        if reply.HasField("tune"):
            self.steps.append(reply.tune)
            self._news.set()
        elif reply.scanned.share >= 1:
            self.is_over = True
            self._news.set()
