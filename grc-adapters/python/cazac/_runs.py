"""The client's side of a running source or detector: its samples and its flow control."""

import queue
import sys
import threading
import time
from collections import deque
from typing import Any, Callable, Optional, Protocol, Sequence

from . import _wire
from ._endpoint import ServerError
from ._settings import Settings
from ._stream import Chunk, Stream
from ._wire import Samples

# How long a block may keep its thread from the scheduler, which can stop it only in between.
PATIENCE_S = 0.05

# A server that owes an answer for this long is taken for stuck, though its connection lives.
_SILENCE_S = 30
_GOODBYE_S = 2


class Log(Protocol):
    """Takes the server's notices, as a logger does."""

    def warning(self, text: str, /) -> None:
        ...


class Run:
    """A block on the server. `position` is the index of the next sample on the flowgraph's side."""

    def __init__(
        self,
        settings: Settings,
        position: int,
        log: Log,
        plots: bool = False,
        live: bool = False,
        requested: Sequence[str] = (),
    ) -> None:
        self.position = position
        self._config = settings.config
        self._endpoint = settings.endpoint
        self._stream = Stream(settings.endpoint, settings.config, position, plots, live, requested)
        self._log = log
        self._changed = threading.Condition()
        self._ended = False
        self._error: Optional[ServerError] = None
        self._owed_since: Optional[float] = None

    def update(self, config: Any) -> None:
        if config != self._config:
            self._config = config
            self._send_config(config)

    def finish(self) -> Optional[ServerError]:
        """Ends it in good order, or says why that has failed."""
        raise NotImplementedError

    def close(self) -> None:
        with self._changed:
            self._ended = True
            self._stream.close()

    def _send_config(self, config: Any) -> None:
        self._stream.request(update=dict(config=config, at_sample=self.position))

    def _listen(self, on_reply: Callable[[Any], None]) -> None:
        def sort(reply: Any) -> None:
            if reply.HasField("notice"):
                self._log.warning(reply.notice.text)
            else:
                on_reply(reply)

        self._stream.listen(sort, self._on_end)

    def _on_end(self, error: Optional[ServerError]) -> None:
        with self._changed:
            self._ended = True
            self._error = error
            self._changed.notify_all()

    def _check(self, owed: bool) -> None:
        if self._ended:
            raise self._error or ServerError("the server has closed the block")
        self._owed_since = (self._owed_since or time.monotonic()) if owed else None
        if self._owed_since and time.monotonic() - self._owed_since > _SILENCE_S:
            raise ServerError(f"the server has been silent for {_SILENCE_S} s")


class SourceRun(Run):
    def __init__(self, settings: Settings, position: int, log: Log, end: int = sys.maxsize) -> None:
        """The server makes no samples from the index `end` on."""
        super().__init__(settings, position, log)
        self._end = end
        self._chunks: queue.SimpleQueue[Chunk] = queue.SimpleQueue()
        self._held: list[Samples] = []
        self._credit = position
        self.messages = 0
        # Those that have arrived, until the block takes them out.
        self.bursts: list[Any] = []
        self._listen(lambda reply: self._chunks.put(reply.chunk))
        self._stream.send_samples(0, [])

    def send(self, settings: dict[str, str]) -> None:
        self.messages += 1
        self._stream.request(send=dict(settings=settings))

    def finish(self) -> Optional[ServerError]:
        """Gives the server a moment to say what it has not sent."""
        with self._changed:
            self._stream.request(end={})
            ended = self._changed.wait_for(lambda: self._ended, _GOODBYE_S)
            self.close()
            return self._error if ended else ServerError("the server has not answered the end of the block")

    def available(self) -> int:
        """How many samples `read` can give, after a moment's wait for any. Their bursts have arrived by then."""
        return len(self._held[0]) if self._held or self._receive() else 0

    def read(self, outputs: Sequence[Samples], count: int) -> None:
        """Fills the start of each output. Without outputs, it skips the samples."""
        for output, samples in zip(outputs, self._held):
            output[:count] = samples[:count]
        self._held = [samples[count:] for samples in self._held if len(samples) > count]
        self.position += count

    def _receive(self) -> bool:
        ready = self._stream.ready
        if self._credit - self.position <= ready.window_samples // 2 and self._credit < self._end:
            self._credit = min(self.position + ready.window_samples, self._end)
            self._stream.request(credit=dict(until_sample=self._credit))
        chunk = self._next_chunk()
        if chunk is None:
            self._check(owed=True)
            return False
        self._owed_since = None
        if chunk.first_sample != self.position:
            raise ServerError(f"samples {self.position} to {chunk.first_sample - 1} were lost on the way")
        self._held = [_wire.decode(data, self._endpoint.wire_format) for data in chunk.streams]
        self.bursts.extend(chunk.bursts)
        return True

    def _next_chunk(self) -> Optional[Chunk]:
        if self._endpoint.uses_zmq:
            return self._stream.receive_samples(PATIENCE_S)
        try:
            return self._chunks.get(timeout=PATIENCE_S)
        except queue.Empty:
            return None


class DetectorRun(Run):
    """Sends samples at once while the server is idle, and gathers them into chunks while it is not."""

    def __init__(
        self,
        settings: Settings,
        position: int,
        log: Log,
        plots: bool,
        on_reply: Callable[[Any], None],
        live: bool = False,
        requested: Sequence[str] = (),
    ) -> None:
        super().__init__(settings, position, log, plots, live, requested)
        self._wire_format = settings.endpoint.wire_format
        self._on_reply = on_reply
        # The arrays of the next chunk; those on their way, with their start and end; and those that are free again.
        self._gathered: list[Any] = []
        self._lent: deque[tuple[int, int, list[Any]]] = deque()
        self._free: list[list[Any]] = []
        # All events on the samples before `settled` have come.
        self._sent = self._end = self.settled = position
        self._under_way = 0
        self._clipped = False
        # What the next chunk says beside its samples.
        self._more: dict[str, Any] = {}
        self._listen(self._handle)

    def room(self, wait_s: float) -> int:
        """How many samples `write` can take. It waits this long for that to be any."""
        with self._changed:
            if self._room() <= 0:
                self._changed.wait_for(lambda: self._ended or self._room() > 0, wait_s)
            self._check(owed=self._under_way > 0)
            return self._room()

    def is_idle(self) -> bool:
        with self._changed:
            return self._under_way == 0 and self._sent == self.position

    def restart(self, position: int) -> None:
        """Has the search start anew at a sample, which may skip some."""
        with self._changed:
            self._flush()
            if position > self.position:
                self.position = self._sent = position
            self._more["restart"] = True

    def write(self, inputs: Sequence[Samples]) -> None:
        if not self._clipped and any(_wire.clips(samples, self._wire_format) for samples in inputs):
            self._clipped = True
            self._log.warning(f"from sample {self.position} on, the input passes 1.0 and clips: set wire_format cf32")
        with self._changed:
            if not self._gathered and not self._free:
                self._free.append([_wire.empty(self._stream.ready.chunk_samples, self._wire_format) for _ in inputs])
            self._gathered = self._gathered or self._free.pop()
            for samples, array in zip(inputs, self._gathered):
                _wire.encode(samples, array[self.position - self._sent:][:len(samples)])
            self.position += len(inputs[0])
            if self._under_way == 0 or self.position - self._sent == self._stream.ready.chunk_samples:
                self._flush()

    def finish(self) -> Optional[ServerError]:
        """Waits for the last events."""
        with self._changed:
            if not self._ended:
                self._flush()
                self._stream.request(end=dict(at_sample=self._end))
            while not self._ended and self._changed.wait(_SILENCE_S):
                pass
            error = self._error if self._ended else ServerError(f"the server has been silent for {_SILENCE_S} s")
            self.close()
            return error

    def _send_config(self, config: Any) -> None:
        with self._changed:
            self._flush()
            self._more["config"] = config

    def _room(self) -> int:
        ready = self._stream.ready
        return int(min(ready.window_samples - self._under_way, ready.chunk_samples) - (self.position - self._sent))

    def _flush(self) -> None:
        if self._gathered and not self._ended:
            streams = [array[:self.position - self._sent].data for array in self._gathered]
            self._stream.send_samples(self._sent, streams, **self._more)
            self._lent.append((self._sent, self.position, self._gathered))
            self._under_way += self.position - self._sent
            self._gathered = []
            self._sent = self._end = self.position
            self._more = {}

    def _handle(self, reply: Any) -> None:
        self._on_reply(reply)
        if reply.HasField("progress"):
            with self._changed:
                self.settled = max(self.settled, reply.progress.settled)
                self._owed_since = None
                while self._lent and self._lent[0][1] <= reply.progress.consumed:
                    first, end, arrays = self._lent.popleft()
                    self._under_way -= end - first
                    self._free.append(arrays)
                if self._under_way == 0:
                    self._flush()
                self._changed.notify_all()
