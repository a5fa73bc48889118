"""What a radio's tags say about its samples."""

import logging
from collections import deque
from typing import Any, NamedTuple, Optional

import pmt

from ._clock import Clock
from ._tags import FREQUENCY as FREQUENCY
from ._tags import TIME, Stamp, Status, time_pmt

# Far more than can be under way between the input and the events.
_KEPT = 4096


class Break(NamedTuple):
    """How the samples from a status on differ from those before it."""

    # The new frequency, if it is one.
    retuned_hz: Optional[float]
    # How many samples are missing; 0 if some are, and the radio does not say how many.
    lost: Optional[int]


class Radio:
    """One thread follows its tags while another stamps events."""

    def __init__(self) -> None:
        self._stamps: deque[Stamp] = deque(maxlen=_KEPT)
        self._tunings: deque[tuple[int, float]] = deque(maxlen=_KEPT)
        self._clock: Optional[Clock] = None
        # As the radio reports it.
        self.rate: Optional[float] = None

    def follow(self, status: Status, rate: float, log: logging.Logger) -> Break:
        """Takes the rate at which the samples before the status have reached the block."""
        self._clock = self._clock or Clock(log.warning)
        retuned = status.freq_hz is not None and not (self._tunings and self._tunings[-1][1] == status.freq_hz)
        if retuned and status.freq_hz is not None:
            self._tunings.append((status.sample, status.freq_hz))
        same_rate = status.rate is not None and status.rate == self.rate
        if status.rate is not None and not same_rate:
            self.rate = status.rate
            self._clock.forget()
        lost = None
        if status.time is not None:
            lost = self._set_time(self._clock, status.time, status, rate, retuned) or None
        elif same_rate and status.freq_hz is not None and not retuned:
            # This is all that gr-soapy says of an overflow in a radio without a clock, such as the HackRF.
            lost = 0
        return Break(status.freq_hz if retuned else None, None if status.blanked else lost)

    def _set_time(self, clock: Clock, time: Stamp, status: Status, rate: float, retuned: bool) -> int:
        skipped = clock.skipped(time, status, rate, retuned)
        if clock.doubled and self._stamps:
            old = self._stamps[-1]
            time = Stamp(time.sample, old.seconds, old.fraction + (time.sample - old.sample + skipped) / rate)
        self._stamps.append(time)
        return skipped

    def stamp(self, event: Any, sample: int, since: int, rate: float) -> Any:
        """Adds time and frequency to an event of a search that began at the sample `since`."""
        hz = next((hz for first, hz in reversed(self._tunings.copy()) if first <= since), None)
        if hz is not None:
            event = pmt.dict_add(event, FREQUENCY, pmt.from_double(hz))
        stamps = self._stamps.copy()
        if stamps:
            near = next((stamp for stamp in reversed(stamps) if stamp.sample <= max(sample, since)), stamps[0])
            fraction = near.fraction + (sample - near.sample) / rate
            if near.seconds + fraction >= 0:
                event = pmt.dict_add(event, TIME, time_pmt(near.seconds, fraction))
        return event
