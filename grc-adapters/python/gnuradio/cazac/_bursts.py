"""The tags of a source's bursts, and where the silence between them lies."""

import math
from collections import deque
from typing import Any, Iterator, Optional

import pmt

from cazac._settings import Settings

from ._tags import time_pmt


class Bursts:
    """Samples count as the source makes them, silence included."""

    def __init__(self, settings: Settings) -> None:
        self._apart = bool(settings.accepted("skip_silence"))
        # The first sample of each burst that is not over, and the one after its last.
        self._spans: deque[tuple[int, int]] = deque()
        self._end = 0

    def add(self, first: int, samples: int) -> None:
        # Length tags cannot overlap, so what two bursts share goes out with the earlier.
        end, first = first + samples, max(first, self._end) if self._apart else first
        if first < end:
            self._spans.append((first, end))
            self._end = end

    def stretch(self, sample: int) -> tuple[bool, float]:
        """Whether a sample is silence, and for how many samples that stays so, as far as is known."""
        first, end = self._spans[0] if self._spans else (math.inf, math.inf)
        return (True, first - sample) if sample < first else (False, end - sample)

    def take_tags(self, start: int, stop: int, settings: Settings) -> list[tuple[int, str, Any]]:
        """The sample, key and value of the tags in a range, which then is over."""
        tags = [tag for span in self._spans for tag in _tags(*span, settings) if start <= tag[0] < stop]
        self._spans = deque(span for span in self._spans if span[1] > stop)
        return tags


def _tags(first: int, end: int, settings: Settings) -> Iterator[tuple[int, str, Any]]:
    yield first, "tx_sob", pmt.PMT_T
    yield first, "packet_len", pmt.from_long(end - first)
    origin: Optional[float] = settings.tx_time
    if origin is not None:
        yield first, "tx_time", time_pmt(int(origin), origin % 1 + first / settings.rate)
    yield end - 1, "tx_eob", pmt.PMT_T
