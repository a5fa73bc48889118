"""The one source block behind all signals."""

import time
from typing import Any, Optional

import numpy as np
import pmt
from gnuradio import blocks

from cazac._runs import PATIENCE_S, SourceRun
from cazac._settings import Settings
from cazac._texts import setting_text

from . import _values
from ._block import Block
from ._bursts import Bursts
from ._worker import Worker

# The length of the output buffer. A new setting shows only after what is in it.
_BUFFER_S = 0.005


class _Reader(Worker[SourceRun]):
    def __init__(self, settings: Settings) -> None:
        super().__init__(settings, [], [np.complex64] * settings.streams)
        for port in range(settings.streams):
            self.set_min_output_buffer(port, max(8192, int(settings.rate * _BUFFER_S)))
        # The scheduler rests this many milliseconds after a source has had nothing to give.
        self.set_blkd_input_timer_value(0)
        self.set_msg_handler(pmt.intern("system"), self.handle_system)
        self._unsent: list[dict[str, str]] = []
        self._bursts = Bursts(settings)
        self._skips_silence = bool(settings.accepted("skip_silence"))
        self._started = 0.0

    def send(self, payload: dict[str, Any]) -> None:
        with self._lock:
            self._unsent.append({name: setting_text(value) for name, value in payload.items()})
            if self._run is not None:
                self._pass_on(self._run)

    def handle_command(self, command: Any) -> None:
        if not self.settings.on_message:
            return super().handle_command(command)
        try:
            settings = _values.command_settings(command)
        except ValueError:  # Such as a strobe's.
            settings = {}
        known = self.settings.block_type.parameters
        lasting = {name: value for name, value in settings.items() if name in known and not known[name].payload}
        if lasting:
            self.try_change(lasting)
        if not lasting or len(lasting) < len(settings):
            self.send({name: value for name, value in settings.items() if name not in lasting})

    def handle_system(self, message: Any) -> None:
        """Ignores "done": a source goes on when the sender of its commands has ended."""

    def start(self) -> bool:
        self._bursts, self._started = Bursts(self.settings), time.monotonic()
        return super().start()

    def stop(self) -> bool:
        # GNU Radio notes a buffer's size as its maximum, and with one it ignores the minimum at the next start.
        for port in range(self.settings.streams):
            self.set_max_output_buffer(port, -1)
        return super().stop()

    def _open(self) -> SourceRun:
        return SourceRun(self.settings, self.position, self.log)

    def _begin(self, run: SourceRun) -> None:
        self._pass_on(run)

    def _lose(self, run: SourceRun) -> None:
        if run.messages:
            self.log.warning(f"of {run.messages} messages, those not sent by sample {self.position} are lost.")

    def _pass_on(self, run: SourceRun) -> None:
        for settings in self._unsent:
            run.send(settings)
        self._unsent.clear()

    def _move(self, run: Optional[SourceRun], inputs: list[Any], outputs: list[Any]) -> int:
        if run is None:
            return 0
        count = run.available()
        for burst in run.bursts:
            self._bursts.add(burst.first_sample, burst.samples)
        run.bursts.clear()
        first = run.position
        if self._skips_silence:
            silent, length = self._bursts.stretch(first)
            count = int(min(count, length))
            if silent:
                self._skip(run, count)
                return 0
        count = min(count, len(outputs[0]))
        run.read(outputs, count)
        for sample, key, value in self._bursts.take_tags(first, first + count, self.settings):
            self.add_item_tag(0, self.nitems_written(0) + sample - first, pmt.intern(key), value)
        return count

    # No sink holds back samples that it never gets, so the frame timing would run away from the radio's clock.
    def _skip(self, run: SourceRun, count: int) -> None:
        early_s = self._started + (run.position + count) / self.settings.rate - time.monotonic()
        time.sleep(min(max(early_s, 0), PATIENCE_S))
        if early_s <= PATIENCE_S:
            run.read([], count)
            self.position += count


class SourceBlock(Block):
    def __init__(self, *, add_to_input: bool = False, **values: Any) -> None:
        settings = self.first_settings(values)
        if add_to_input and settings.accepted("skip_silence"):
            raise ValueError("skip_silence leaves no stream to add to an input: turn it or add_to_input off")
        reader = _Reader(settings)
        own = [(reader, stream) for stream in range(settings.streams)]
        sums = [(blocks.add_cc(), 0) for _ in own] if add_to_input else []
        super().__init__(reader, sums, sums or own)
        for port, (adder, _) in zip(own, sums):
            self.connect(port, (adder, 1))
        self._reader = reader

    def send(self, **payload: Any) -> None:
        """Queues one transmission, as a message does with `on_message` set; also before the start."""
        self._reader.send(payload)
