"""A stream output of a detector. It holds samples back until their events are known."""

import threading
from collections import deque
from typing import Any, NamedTuple, Sequence

import numpy as np
from gnuradio import gr

from cazac._runs import PATIENCE_S

from ._worker import WORK_DONE

# Settled samples that may wait for a slow consumer before the input has to.
_MAX_WAITING = 1 << 17


class Tag(NamedTuple):
    sample: int
    stream: int
    key: Any
    value: Any
    source: Any


class Outlet(gr.sync_block):
    def __init__(self, streams: int, dtype: Any) -> None:
        gr.sync_block.__init__(self, "cazac_outlet", [], [dtype] * streams)
        self.streams = streams
        self.set_blkd_input_timer_value(0)
        self._changed = threading.Condition()
        self._pieces: deque[list[Any]] = deque()
        self._tags: list[Tag] = []
        # The oldest sample held, the first unsettled one, and the next to come.
        self._first = self._settled = self._end = 0
        self._closing = False
        self.abandoned = False

    def clear(self) -> int:
        """Starts anew at sample 0. Returns how many samples a stop has left behind."""
        with self._changed:
            dropped = 0 if self.abandoned else self._end - self._first
            self._pieces.clear()
            self._tags.clear()
            self._first = self._settled = self._end = 0
            self._closing = self.abandoned = False
            return dropped

    def has_room(self) -> bool:
        """Waits a moment for the consumer, if it lags."""
        with self._changed:
            return self._changed.wait_for(lambda: self._settled - self._first < _MAX_WAITING, PATIENCE_S)

    def put(self, inputs: Sequence[Any]) -> None:
        with self._changed:
            self._pieces.append([samples.copy() for samples in inputs])
            self._end += len(inputs[0])

    def put_at(self, first: int, values: Any) -> None:
        """Puts the values of a single stream in their place, with zeros for those that never came."""
        with self._changed:
            missing = np.zeros(max(0, first - self._end), values.dtype)
            piece = np.concatenate([missing, values[max(0, self._end - first):]])
            if len(piece):
                self._pieces.append([piece])
                self._end += len(piece)

    def put_tag(self, tag: Tag) -> None:
        with self._changed:
            self._tags.append(tag)

    def settle(self, sample: int) -> None:
        with self._changed:
            self._settled = max(self._settled, min(sample, self._end))
            self._changed.notify_all()

    def close(self) -> None:
        """Lets everything go, and then ends the output."""
        with self._changed:
            self._closing = True
            self.settle(self._end)

    def stop(self) -> bool:
        self.abandoned = self.detail().done()
        return True

    def work(self, inputs: list[Any], outputs: list[Any]) -> int:
        with self._changed:
            self._changed.wait_for(lambda: self._closing or self._first < self._settled, PATIENCE_S)
            count = min(len(outputs[0]), self._settled - self._first)
            if count == 0:
                return WORK_DONE if self._closing else 0
            self._copy(outputs, count)
            self._attach_tags(count)
            self._first += count
            self._changed.notify_all()
            return count

    def _copy(self, outputs: list[Any], count: int) -> None:
        done = 0
        while done < count:
            piece = self._pieces.popleft()
            size = min(count - done, len(piece[0]))
            for output, samples in zip(outputs, piece):
                output[done:done + size] = samples[:size]
            if size < len(piece[0]):
                self._pieces.appendleft([samples[size:] for samples in piece])
            done += size

    def _attach_tags(self, count: int) -> None:
        for tag in self._tags:
            if tag.sample < self._first + count:
                self.add_item_tag(tag.stream, max(tag.sample, self._first), tag.key, tag.value, tag.source)
        self._tags = [tag for tag in self._tags if tag.sample >= self._first + count]
