"""Tells from a radio's time tags how many samples it has skipped."""

import math
from typing import Callable, Optional

from ._tags import Stamp, Status

# A time tag agrees with the last one within these, as a radio's true rate is a little off.
_SLACK_SAMPLES = 2
_SLACK_SHARE = 1e-6

# SoapyRTLSDR up to 0.3.3 counts bytes up to the start of a USB buffer, and samples only within it. So its clock
# gains one buffer with each buffer. These are the longest one, its default, and the shortest, in samples.
_LONGEST_BUFFER = 131072
_SHORTEST_BUFFER = 256


class Clock:
    def __init__(self, warn: Callable[[str], None]) -> None:
        self._warn = warn
        self._last: Optional[Stamp] = None
        self._doubted = False
        # Whether it runs at twice the speed, once that is known.
        self.doubled: Optional[bool] = None

    def skipped(self, new: Stamp, status: Status, rate: float, retuned: bool) -> int:
        """The samples that are missing since the last time tag."""
        old, self._last = self._last or new, new
        delivered = new.sample - old.sample
        ahead = round((new.seconds - old.seconds + new.fraction - old.fraction) * rate) - delivered
        slack = _SLACK_SAMPLES + _SLACK_SHARE * delivered
        agrees = abs(ahead) <= slack
        # A doubled clock that has lost nothing is ahead by what was delivered, to within a buffer.
        surplus, buffer = ahead - delivered, math.gcd(ahead, _LONGEST_BUFFER)
        fits = abs(surplus) <= max(slack, buffer - 1)
        if (surplus < 0 and not fits) or not (status.anonymous or status.blanked):
            self.doubled = False
        elif self.doubled is None and not (agrees or status.blanked):
            # Only a retune explains a tag in the middle of a buffer. An overflow could fit by chance.
            if abs(surplus) <= slack or (fits and retuned):
                self._find_doubled()
            elif buffer >= _SHORTEST_BUFFER and surplus > 0 and status.rate is not None:
                self._doubt(ahead, surplus // 2)
        if self.doubled:
            return 0 if fits else surplus // 2
        return 0 if agrees else ahead

    def forget(self) -> None:
        """Takes the next time as it comes."""
        self._last = None

    def _find_doubled(self) -> None:
        self.doubled = True
        self._warn(
            "rx_time runs at twice the speed of the samples, as it does in SoapyRTLSDR up to 0.3.3, and is halved"
            " from here on. With any other radio, check rate: half of the samples are missing."
        )

    def _doubt(self, counted: int, halved: int) -> None:
        if not self._doubted:
            self._doubted = True
            self._warn(
                f"by rx_time the radio has lost {counted} samples. Under SoapyRTLSDR up to 0.3.3, whose clock runs at"
                f" twice the speed, it has lost {halved}, and later gaps are too long as well."
            )
