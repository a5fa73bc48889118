"""The stream block inside a detector: it sends the input to the server, and follows the radio's tags."""

import math
import threading
import time
from typing import Any, Optional

import numpy as np
import pmt

from cazac._runs import PATIENCE_S, DetectorRun
from cazac._settings import Settings

from ._outlet import Tag
from ._radio import Break, Radio
from ._results import Results
from ._retuning import TUNE
from ._tags import Status, StatusReader
from ._worker import WORK_DONE, Worker, ask_for_buffer

# A longer drop is reported in parts, since the outputs wait for the report.
_LONGEST_GAP = 1 << 22

# A detector with these parameters follows the tuning of its first input, and of its downlink.
_CENTRE = "center_freq"
_DOWNLINK_CENTRE = "downlink_freq"

# Only the detectors of NR's uplink have this parameter.
_NR_UPLINK = "ta_offset"

# A radio's rate this near to the block's is the same one, rounded by the radio. gr-uhd says nothing up to here.
# One further off may have passed a resampler, which leaves the tag as it is.
_RATE_TOLERANCE = 0.01


class Sink(Worker[DetectorRun]):
    def __init__(self, settings: Settings, results: Results, waits: bool) -> None:
        super().__init__(settings, [np.complex64] * settings.streams, [], waits)
        self._results = results
        # The reason and the first sample of the drop that is going on.
        self._drop: Optional[tuple[str, int]] = None
        self._tags_read_at = -1
        # When it last had samples before it, by time.monotonic; infinite unless it runs.
        self.heard_at = math.inf
        # Set once it has handed on its last events.
        self.stopped = threading.Event()
        self._statuses = StatusReader(self.log.warning)
        # One for each input. Events take their time and frequency from the first.
        self._radios: list[Radio] = []
        # The user's own values of the parameters that the radio has replaced.
        self._replaced: dict[str, Any] = {}
        # The radio's rate and the block's, when they were last compared.
        self._compared: tuple[Optional[float], float] = (None, settings.rate)
        if settings.block_type.info.tunes_if:
            self.message_port_register_out(pmt.intern(TUNE))
        ask_for_buffer(self, self.settings.rate)

    # GRC sends all parameters when one changes, which must not undo what the radio has said.
    def change(self, changes: dict[str, Any]) -> None:
        with self._changing:
            old = self._replaced
            news = {k: v for k, v in changes.items() if k not in old or self.settings.text(k, v) != old[k]}
            super().change(news)
            self._replaced = {name: text for name, text in old.items() if name not in news}

    def start(self) -> bool:
        self.stopped.clear()
        self.set_relative_rate(1.0)
        self._tags_read_at = -1
        dropped = self._results.open()
        self._radios = [self._results.radio, *(Radio() for _ in range(1, self.settings.streams))]
        if dropped:
            self.log.warning(f"the restart drops {dropped} output samples, as it drops those in all buffers")
        started = super().start()
        self.heard_at = time.monotonic()
        return started

    def stop(self) -> bool:
        self.heard_at = math.inf
        super().stop()
        self._end_drop(self.position)
        ask_for_buffer(self, self.settings.rate)
        self._results.close(for_good=self.detail().done())
        self.stopped.set()
        return True

    def _open(self) -> DetectorRun:
        plots, requested = self._results.wants_plots(), self._results.requested_plots()
        return DetectorRun(self.settings, self.position, self.log, plots, self._take, not self._waits, requested)

    def _take(self, reply: Any) -> None:
        self._results.take(reply, self.settings.rate)

    def _begin(self, run: DetectorRun) -> None:
        self._end_drop(self.position)
        if run.position < self.position:
            run.restart(self.position)

    def _lose(self, run: DetectorRun) -> None:
        if run.settled < run.position:
            self._results.gap("server", run.settled, run.position - run.settled, self.settings.rate)
        self._results.pass_over(run.position)
        self._end_drop(self.position)

    def _move(self, run: Optional[DetectorRun], inputs: list[Any], outputs: list[Any]) -> int:
        self.heard_at = time.monotonic()
        if any(outlet.abandoned for outlet in self._results.outlets):
            return WORK_DONE
        if not all(outlet.has_room() for outlet in self._results.outlets):
            return 0
        count = self._read_tags(run, len(inputs[0]))
        # The radio's rate may have taken a new run.
        return self._send(self._run, inputs, count)

    def _send(self, run: Optional[DetectorRun], inputs: list[Any], count: int) -> int:
        """Deals with at most so many samples. Returns how many."""
        room = self._room(run)
        if not room and self._waits:
            return 0
        count = min(count, room or count)
        taken = [samples[:count] for samples in inputs]
        self._hold(taken)
        if run and room:
            run.write(taken)
        else:
            self._drop = self._drop or ("overflow" if run else "server", self.position)
            if self.position + count - self._drop[1] >= _LONGEST_GAP:
                self._end_drop(self.position + count)
        return count

    # Once it drops, it lets the server catch up wholly: a search needs long runs of samples.
    def _room(self, run: Optional[DetectorRun]) -> int:
        room = run.room(PATIENCE_S if self._waits else 0) if run else 0
        if run is None or run.position == self.position:
            return room
        if not run.is_idle():
            return 0
        self._begin(run)
        return run.room(0)

    def _end_drop(self, end: int) -> None:
        if self._drop is not None:
            (reason, first), self._drop = self._drop, None
            self._results.gap(reason, first, end - first, self.settings.rate)
            self._results.pass_over(end)

    def _read_tags(self, run: Optional[DetectorRun], count: int) -> int:
        """Follows the radio's tags on the next sample. Returns how many samples come before any further ones."""
        statuses = []
        for stream in range(len(self._radios)):
            status, count = self._statuses.read(self.get_tags_in_window(stream, 0, count), self.position, count)
            statuses.append(status)
        if any(statuses) and self._tags_read_at < self.position:
            self._tags_read_at = self.position
            if self._breaks(statuses) and run and run.position == self.position:
                run.restart(self.position)
        self._follow_rate()
        return count

    def _breaks(self, statuses: list[Optional[Status]]) -> bool:
        breaks = [
            radio.follow(status, self.settings.rate, self.log) if status else Break(None, None)
            for radio, status in zip(self._radios, statuses)
        ]
        losses = [each.lost for each in breaks if each.lost is not None]
        if losses:
            self._results.gap("radio", self.position, losses[0], self.settings.rate)
        if len({each.lost for each in breaks}) > 1:
            self.log.warning(
                f"the inputs have not lost the same samples at sample {self.position}, and may be out of step from"
                " there on. Restart the flowgraph, or take all inputs from one radio."
            )
        tunings = {_CENTRE: breaks[0].retuned_hz}
        if self.settings.accepted("downlink"):
            tunings[_DOWNLINK_CENTRE] = breaks[-1].retuned_hz
        for name, hz in tunings.items():
            if hz is not None and name in self.settings.block_type.parameters and not self._keeps(name):
                self._replace(name, hz)
        return bool(losses) or any(hz is not None for hz in tunings.values())

    def _keeps(self, name: str) -> bool:
        """On NR's uplink, a given centre is that of the sender's phase term, wherever the radio is tuned."""
        given = self._replaced.get(name, self.settings.texts.get(name)) is not None
        return given and name == _CENTRE and _NR_UPLINK in self.settings.block_type.parameters

    def _follow_rate(self) -> None:
        reported, own = self._results.radio.rate, self.settings.rate
        fixed = self.settings.block_type.parameters["rate"].fixed
        if reported is None or self._compared == (reported, own) or (fixed and self._run is None):
            return
        self._compared = reported, own
        if abs(reported - own) > _RATE_TOLERANCE * own:
            self.log.warning(
                f"the radio reports {reported:.10g} S/s, and rate is {own:.10g}. Unless a resampler lies between"
                " them, set rate to the radio's."
            )
        elif not math.isclose(reported, own):
            self.log.warning(
                f"the radio reports {reported:.10g} S/s, which takes the place of rate {own:.10g}. If a resampler"
                " lies between them, remove its rx_rate tag with a Tag Gate."
            )
            if fixed:
                self._reopen(reported)
            else:
                self._replace("rate", reported)

    def _replace(self, name: str, value: float) -> None:
        with self._changing:
            users = self._replaced.pop(name, self.settings.texts.get(name))
            self.try_change({name: value})
            self._replaced[name] = users

    def _reopen(self, rate: float) -> None:
        """Gives the radio's rate to a detector that cannot change its own."""
        try:
            with self._changing:
                old = self.settings
                self.settings = Settings(old.block_type, old.endpoint, {"rate": rate}, old.texts)
        except ValueError as error:
            self._refuse(error)
            return
        run = self._detach()
        if run is not None and self.position > 0:
            run.finish()
        elif run is not None:
            run.close()
        self._adopt(self._open())

    def _hold(self, inputs: list[Any]) -> None:
        outlet = self._results.through
        if outlet is None:
            return
        outlet.put(inputs)
        for stream, samples in enumerate(inputs):
            for tag in self.get_tags_in_window(stream, 0, len(samples)):
                outlet.put_tag(Tag(tag.offset, stream, tag.key, tag.value, tag.srcid))
