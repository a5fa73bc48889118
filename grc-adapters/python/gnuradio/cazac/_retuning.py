"""Tells when a radio has arrived at the frequency that it was sent to."""

import math
from typing import Any, Optional

import pmt

from ._tags import Status

TUNE = "tune"
REMEDY = "Check its range, and that tune is wired to its command port."

# A radio's synthesiser comes this near to what it is asked for; channels lie 100 kHz apart.
TOLERANCE_HZ = 10e3
# How much signal may pass before a radio confirms a retune: far more than GNU Radio's buffers hold.
_CONFIRMATION_S = 1.0


class Retuning:
    """A radio has settled `settle` seconds after it has confirmed a retune with an `rx_freq` tag.

    For a radio without tags, `settle` counts from the command.
    """

    def __init__(self, rate: float, settle: float) -> None:
        self._settle = round(settle * rate)
        self._patience = round(_CONFIRMATION_S * rate)
        self.hz: Optional[float] = None
        # The radio's last complete status, and whether it confirms retunes, once that is known.
        self._radio: Optional[Status] = None
        self.confirms: Optional[bool] = None
        # The first settled sample, or None while the radio is elsewhere; and until when it may be.
        self.listen_from: Optional[int] = 0
        self.deadline: float = math.inf

    def is_settled(self, position: int) -> bool:
        return self.listen_from is not None and position >= self.listen_from

    def hear(self, status: Status) -> None:
        if status.rate is None or status.freq_hz is None:
            return
        self._radio = status
        if self.hz is None or self.confirms is False:
            return
        if self._is_there() and self.listen_from is None:
            self.confirms, self.listen_from, self.deadline = True, status.sample + self._settle, math.inf
        elif not self._is_there() and self.listen_from is not None:
            self.listen_from, self.deadline = None, status.sample + self._patience

    def command(self, hz: float, position: int) -> Any:
        """Begins a retune at a sample. Returns the message for the radio."""
        self.hz = hz
        command = {"freq": hz}
        if self._radio is None or self.confirms is False:
            self.listen_from = position + self._settle
        elif self._is_there() and self.listen_from is not None:
            # gr-uhd says nothing of a command that changes nothing.
            self.confirms, self.listen_from = True, position + self._settle
        else:
            self.listen_from, self.deadline = None, position + self._patience
            if self._radio.anonymous and self._radio.rate is not None:
                # gr-soapy before 3.10.6 tags a new rate, and not a new frequency. Setting the rate also has
                # SoapyRTLSDR empty its queue, which holds up to a second of the old channel.
                command["rate"] = self._radio.rate
        return pmt.to_pmt(command)

    def give_up(self) -> str:
        """Waits no longer for the confirmation. Returns what is wrong."""
        self.deadline = math.inf
        reported = self._radio.freq_hz if self._radio else None
        return f"the radio was sent to {mhz(self.hz)}, and still reports {mhz(reported)}"

    def trust(self, position: int) -> None:
        """Takes the radio to be where it was sent, from a sample on and after every later command."""
        self.confirms, self.listen_from = False, position

    def _is_there(self) -> bool:
        reported = self._radio.freq_hz if self._radio else None
        return reported is not None and self.hz is not None and abs(reported - self.hz) <= TOLERANCE_HZ


def mhz(hz: Optional[float]) -> str:
    return "nothing" if hz is None else f"{hz / 1e6:.9g} MHz"
