"""Retunes a radio, and keeps the old channel's samples from the detector behind it."""

import math
from typing import Any, Optional, Union

import numpy as np
import pmt
from gnuradio import gr

from ._block import KEPT
from ._exit import one_line
from ._retuning import REMEDY, TUNE, Retuning
from ._tags import BLANKED, FREQUENCY, StatusReader
from ._worker import WORK_DONE, ask_for_buffer, block_logger


class Retuner(gr.sync_block):
    """Gives zeros from a retune until `settle` seconds after the radio has confirmed it with an `rx_freq` tag.

    For a radio without tags, `settle` counts from the command. Subclasses say when to go where.
    """

    def __init__(self, name: str, rate: float, settle: float) -> None:
        gr.sync_block.__init__(self, name, [np.complex64], [np.complex64])
        self._log = block_logger(name)
        self._statuses = StatusReader(self._log.warning)
        self._rate = rate
        self._settle = settle
        self.set_tag_propagation_policy(gr.TPP_DONT)
        self.message_port_register_out(pmt.intern(TUNE))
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
        self._retuning = Retuning(self._rate, self._settle)

    def work(self, inputs: list[Any], outputs: list[Any]) -> int:
        position = self.nitems_written(0)
        tags = self.get_tags_in_window(0, 0, len(outputs[0]))
        status, count = self._statuses.read(tags, position, len(outputs[0]))
        if status is not None:
            self._retuning.hear(status)
        if position >= self._retuning.deadline:
            self._give_up(position)
        tuned = position >= self._next_tuning()
        if tuned:
            hz = self._next_hz()
            if hz is None:
                return WORK_DONE
            self._tune(hz, position)
        blank = not self._retuning.is_settled(position)
        ends = (self._retuning.deadline, self._retuning.listen_from or 0, self._next_tuning())
        count = int(min([count, *(end - position for end in ends if end > position)]))
        outputs[0][:count] = 0 if blank else inputs[0][:count]
        for tag in tags:
            if tag.offset < position + count:
                self._pass_on(tag, blank, tuned)
        return count

    def _tune(self, hz: float, position: int) -> None:
        self.message_port_pub(pmt.intern(TUNE), self._retuning.command(hz, position))
        self.add_item_tag(0, position, FREQUENCY, pmt.from_double(hz), BLANKED)

    def _give_up(self, position: int) -> None:
        fault = self._retuning.give_up()
        if self._retuning.confirms:
            self._log.warning(f"{fault}, so that channel is left out. {REMEDY}")
        else:
            self._retuning.trust(position)
            self._log.warning(f"{fault}. From here on it is trusted to obey, so rx_freq may be wrong. {REMEDY}")

    def _pass_on(self, tag: Any, blank: bool, tuned: bool) -> None:
        if not pmt.eq(tag.key, FREQUENCY):
            radios = blank and str(tag.key) in ("rx_time", "rx_rate")
            self.add_item_tag(0, tag.offset, tag.key, tag.value, BLANKED if radios else tag.srcid)
        elif not (blank or tuned) and self._retuning.hz is not None:
            self.add_item_tag(0, tag.offset, FREQUENCY, pmt.from_double(self._retuning.hz), tag.srcid)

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

    def __init__(
        self, rate: float, freq: float, settle: float = 0.1, *, exit_on_error: Union[bool, str] = False
    ) -> None:
        with one_line(exit_on_error, "tuner"):
            if not (rate > 0 and settle >= 0):
                raise ValueError(f"rate must be above 0, and settle 0 or more; got {rate} and {settle}")
            self.set_freq(freq)
        super().__init__("tuner", rate, settle)

    def set_freq(self, freq: float) -> None:
        if not (isinstance(freq, (int, float, np.number)) and 0 < float(freq) < math.inf):
            raise ValueError(f"freq must be a frequency in Hz, above 0, got {freq!r}")
        self._wanted_hz = float(freq)

    def try_set_freq(self, freq: float) -> None:
        """Like `set_freq`, but logs a refusal: an exception in a slider's callback would end the program."""
        try:
            self.set_freq(freq)
        except ValueError as error:
            self._log.warning(f"{error}. The old frequency stays.")

    def _next_tuning(self) -> float:
        return math.inf if self._retuning.hz == self._wanted_hz else 0

    def _next_hz(self) -> Optional[float]:
        return self._wanted_hz
