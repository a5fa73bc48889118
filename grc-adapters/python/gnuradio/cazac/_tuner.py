"""Retunes a radio, and keeps the old channel's samples from the detector behind it."""

import math
from typing import Any, Optional

import numpy as np
import pmt
from gnuradio import gr

from ._block import KEPT
from ._tags import BLANKED, FREQUENCY, Status, StatusReader
from ._worker import WORK_DONE, ask_for_buffer, block_logger

TUNE = pmt.intern("tune")

# A radio's synthesiser comes this near to what it is asked for; channels lie 100 kHz apart.
_TOLERANCE_HZ = 10e3
# How much signal may pass before a radio confirms a retune: far more than GNU Radio's buffers hold.
_CONFIRMATION_S = 1.0


class Retuner(gr.sync_block):
    """Gives zeros from a retune until `settle` seconds after the radio has confirmed it with an `rx_freq` tag.

    For a radio without tags, `settle` counts from the command. Subclasses say when to go where.
    """

    def __init__(self, name: str, rate: float, settle: float) -> None:
        gr.sync_block.__init__(self, name, [np.complex64], [np.complex64])
        self._log = block_logger(name)
        self._statuses = StatusReader(self._log.warning)
        self._rate = rate
        self._settle = round(settle * rate)
        self._patience = round(_CONFIRMATION_S * rate)
        self.set_tag_propagation_policy(gr.TPP_DONT)
        self.message_port_register_out(TUNE)
        self._reset()
        ask_for_buffer(self, rate)
        KEPT.append(self)

    def start(self) -> bool:
        self.set_relative_rate(1.0)
        self._reset()
        return True

    def stop(self) -> bool:
        ask_for_buffer(self, self._rate)
        return True

    def _reset(self) -> None:
        self._hz: Optional[float] = None
        # The radio's last complete status, and whether it confirms retunes, once that is known.
        self._radio: Optional[Status] = None
        self._confirms: Optional[bool] = None
        # The first sample to pass on, or None while the radio is elsewhere; and until when it may be.
        self._listen_from: Optional[int] = 0
        self._deadline: float = math.inf

    def work(self, inputs: list[Any], outputs: list[Any]) -> int:
        position = self.nitems_written(0)
        tags = self.get_tags_in_window(0, 0, len(outputs[0]))
        status, count = self._statuses.read(tags, position, len(outputs[0]))
        if status is not None:
            self._hear(status)
        if position >= self._deadline:
            self._give_up(position)
        tuned = position >= self._next_tuning()
        if tuned:
            hz = self._next_hz()
            if hz is None:
                return WORK_DONE
            self._tune(hz, position)
        blank = self._listen_from is None or position < self._listen_from
        ends = (self._deadline, self._listen_from or 0, self._next_tuning())
        count = int(min([count, *(end - position for end in ends if end > position)]))
        outputs[0][:count] = 0 if blank else inputs[0][:count]
        for tag in tags:
            if tag.offset < position + count:
                self._pass_on(tag, blank, tuned)
        return count

    def _hear(self, status: Status) -> None:
        if status.rate is None or status.freq_hz is None:
            return
        self._radio = status
        if self._hz is None or self._confirms is False:
            return
        if self._is_there() and self._listen_from is None:
            self._confirms, self._listen_from, self._deadline = True, status.sample + self._settle, math.inf
        elif not self._is_there() and self._listen_from is not None:
            self._listen_from, self._deadline = None, status.sample + self._patience

    def _is_there(self) -> bool:
        reported = self._radio.freq_hz if self._radio else None
        return reported is not None and self._hz is not None and abs(reported - self._hz) <= _TOLERANCE_HZ

    def _tune(self, hz: float, position: int) -> None:
        self._hz = hz
        command = {"freq": hz}
        if self._radio is None or self._confirms is False:
            self._listen_from = position + self._settle
        elif self._is_there() and self._listen_from is not None:
            # gr-uhd says nothing of a command that changes nothing.
            self._confirms, self._listen_from = True, position + self._settle
        else:
            self._listen_from, self._deadline = None, position + self._patience
            if self._radio.anonymous and self._radio.rate is not None:
                # gr-soapy before 3.10.6 tags a new rate, and not a new frequency. Setting the rate also has
                # SoapyRTLSDR empty its queue, which holds up to a second of the old channel.
                command["rate"] = self._radio.rate
        self.message_port_pub(TUNE, pmt.to_pmt(command))
        self.add_item_tag(0, position, FREQUENCY, pmt.from_double(hz), BLANKED)

    def _give_up(self, position: int) -> None:
        self._deadline = math.inf
        reported = self._radio.freq_hz if self._radio else None
        fault = f"the radio was sent to {_mhz(self._hz)}, and still reports {_mhz(reported)}"
        remedy = "Check its range, and that tune is wired to its command port."
        if self._confirms:
            self._log.warning(f"{fault}, so that channel is left out. {remedy}")
        else:
            self._confirms, self._listen_from = False, position
            self._log.warning(f"{fault}. From here on it is trusted to obey, so rx_freq may be wrong. {remedy}")

    def _pass_on(self, tag: Any, blank: bool, tuned: bool) -> None:
        if not pmt.eq(tag.key, FREQUENCY):
            radios = blank and str(tag.key) in ("rx_time", "rx_rate")
            self.add_item_tag(0, tag.offset, tag.key, tag.value, BLANKED if radios else tag.srcid)
        elif not (blank or tuned) and self._hz is not None:
            self.add_item_tag(0, tag.offset, FREQUENCY, pmt.from_double(self._hz), tag.srcid)

    def _next_tuning(self) -> float:
        """The sample at which to retune, as far as that is known."""
        raise NotImplementedError

    def _next_hz(self) -> Optional[float]:
        """Where to go now. None ends the stream."""
        raise NotImplementedError


class tuner(Retuner):
    """Goes between a radio and a detector, with its port `tune` wired to the radio's commands.

    It tunes the radio at the start and with each `set_freq`. The new channel gets an `rx_freq` tag,
    and zeros take the place of the old channel's samples.
    """

    def __init__(self, rate: float, freq: float, settle: float = 0.1) -> None:
        if not (rate > 0 and settle >= 0):
            raise ValueError(f"rate must be above 0, and settle 0 or more; got {rate} and {settle}")
        self.set_freq(freq)
        super().__init__("tuner", rate, settle)

    def set_freq(self, freq: float) -> None:
        if not (isinstance(freq, (int, float, np.number)) and 0 < float(freq) < math.inf):
            raise ValueError(f"freq must be a frequency in Hz, above 0, got {freq!r}")
        self._wanted_hz = float(freq)

    def _next_tuning(self) -> float:
        return math.inf if self._hz == self._wanted_hz else 0

    def _next_hz(self) -> Optional[float]:
        return self._wanted_hz


def _mhz(hz: Optional[float]) -> str:
    return "nothing" if hz is None else f"{hz / 1e6:.9g} MHz"
