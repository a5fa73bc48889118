"""The one detector block behind all signals."""

from typing import Any, Optional, Union

import numpy as np
import pmt

from . import _radio
from ._block import Block
from ._outlet import Outlet, Tag
from ._results import Results
from ._runs import PATIENCE_S, DetectorRun
from ._settings import Settings
from ._worker import WORK_DONE, Worker

# The length that the input buffer is asked to have at least, since every call costs Python time.
_BUFFER_S = 0.004
_BUFFER_SAMPLES = 32768

# A longer drop is reported in parts, since the outputs wait for the report.
_LONGEST_GAP = 1 << 22

# A detector with this parameter follows the radio's tuning.
_CENTRE = "center_freq"


class _Sink(Worker[DetectorRun]):
    def __init__(self, settings: Settings, results: Results, waits: bool) -> None:
        super().__init__(settings, [np.complex64] * settings.streams, [], waits)
        self._results = results
        # The reason and the first sample of the drop that is going on.
        self._drop: Optional[tuple[str, int]] = None
        self._tags_read_at = -1
        self._bad_keys: set[str] = set()
        self._ask_for_buffer()

    def start(self) -> bool:
        self.set_relative_rate(1.0)
        self._tags_read_at = -1
        dropped = self._results.open()
        if dropped:
            self.log.warning(f"the restart drops {dropped} output samples, as it drops those in all buffers")
        return super().start()

    def stop(self) -> bool:
        super().stop()
        self._end_drop(self.position)
        self._ask_for_buffer()
        self._results.close(for_good=self.detail().done())
        return True

    # GNU Radio sizes a buffer by its reader's decimation, before it starts the reader.
    def _ask_for_buffer(self) -> None:
        self.set_relative_rate(1, max(_BUFFER_SAMPLES, int(self.settings.rate * _BUFFER_S)) // 2)

    def _open(self) -> DetectorRun:
        def on_reply(reply: Any) -> None:
            self._results.take(reply, self.settings.rate)

        return DetectorRun(self.settings, self.position, self.log, self._results.wants_plots(), on_reply)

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
        if any(outlet.abandoned for outlet in self._results.outlets):
            return WORK_DONE
        if not all(outlet.has_room() for outlet in self._results.outlets):
            return 0
        count = self._read_tags(run, len(inputs[0]))
        room = self._room(run)
        if not room and self._waits:
            return 0
        count = min(count, room or count)
        taken = [samples[:count] for samples in inputs]
        if self._results.through:
            self._hold(self._results.through, taken)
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
        for tag in self.get_tags_in_window(0, 0, count):
            if not (pmt.eq(tag.key, _radio.TIME) or pmt.eq(tag.key, _radio.FREQUENCY)):
                continue
            if tag.offset > self.position:
                count = min(count, tag.offset - self.position)
            elif self._tags_read_at < self.position and self._breaks(tag) and run and run.position == self.position:
                run.restart(self.position)
        self._tags_read_at = self.position
        return count

    def _breaks(self, tag: Any) -> bool:
        try:
            if pmt.eq(tag.key, _radio.TIME):
                skipped = self._results.radio.set_time(tag.offset, tag.value, self.settings.rate)
                if skipped:
                    self._results.gap("radio", tag.offset, skipped, self.settings.rate)
                return bool(skipped)
            hz = self._results.radio.tune(tag.offset, tag.value)
            if hz is not None and _CENTRE in self.settings.block_type.parameters:
                self.try_change({_CENTRE: hz})
            return hz is not None
        except ValueError as error:
            if str(tag.key) not in self._bad_keys:
                self._bad_keys.add(str(tag.key))
                self.log.warning(f"{error}. Such tags are ignored.")
            return False

    def _hold(self, outlet: Outlet, inputs: list[Any]) -> None:
        outlet.put(inputs)
        for stream, samples in enumerate(inputs):
            for tag in self.get_tags_in_window(stream, 0, len(samples)):
                outlet.put_tag(Tag(tag.offset, stream, tag.key, tag.value, tag.srcid))


class DetectorBlock(Block):
    def __init__(
        self,
        *,
        print_events: Union[bool, str] = False,
        passthrough: bool = False,
        overflow: str = "wait",
        **values: Any,
    ) -> None:
        if overflow not in ("wait", "drop"):
            raise ValueError(f"overflow must be wait or drop, got {overflow!r}")
        settings = self.first_settings(values)
        results = Results(settings, print_events, passthrough)
        sink = _Sink(settings, results, waits=overflow == "wait")
        outputs = [(outlet, stream) for outlet in results.outlets for stream in range(outlet.streams)]
        super().__init__(sink, [(sink, stream) for stream in range(settings.streams)], outputs)
        for port in results.publisher.ports:
            self.message_port_register_hier_out(port)
            self.msg_connect(results.publisher, port, self, port)
