"""Steps a radio as its detector asks, and sends the settled samples of each step."""

import math
from typing import Any, Optional, Sequence, cast

import numpy as np
import pmt

from cazac._endpoint import ANSWER_TIMEOUT_S, ServerError
from cazac._runs import PATIENCE_S, DetectorRun
from cazac._settings import Settings
from cazac._wire import Samples

from ._results import Results
from ._retuning import REMEDY, TUNE, Retuning, mhz
from ._scan_run import ScanRun
from ._sink import Sink
from ._tags import Status
from ._worker import WORK_DONE

# How often the radio may lose samples in one step before that is left out.
_MOST_ATTEMPTS = 8
_SHORTEST_REST_S = 0.002


class Scanner(Sink):
    """Gathers each step whole, so that neither a slow server nor an overflow can cut one short.

    Whatever else the radio gives is discarded. `reach` has the ranges that the radio may be sent to, in Hz.
    """

    def __init__(
        self, settings: Settings, results: Results, waits: bool, reach: Sequence[tuple[float, float]] = ()
    ) -> None:
        super().__init__(settings, results, waits)
        self._reach = reach or [(0, math.inf)]
        self._reset()

    def start(self) -> bool:
        self._reset()
        if pmt.is_null(self.message_subscribers(pmt.intern(TUNE))):
            self.log.warning("tune is not connected, so no radio follows the scan. Wire it to the radio's commands.")
        return super().start()

    def stop(self) -> bool:
        run = cast(Optional[ScanRun], self._run)
        if run is not None and not run.is_over and self.detail().done():
            self.log.warning("the input has ended before the scan, so the list of cells may be incomplete.")
            try:
                while not run.pass_on(PATIENCE_S):
                    pass
            except ServerError:
                pass  # The end of the run reports it.
        return super().stop()

    def _reset(self) -> None:
        self._retuning = Retuning(self.settings.rate, self.settings.accepted("settle"))
        # Room for the step that the radio has been sent to, and how much of it is filled.
        self._step: Optional[Samples] = None
        self._filled = 0
        self._attempts = 0

    def _open(self) -> DetectorRun:
        run = ScanRun(self.settings, self.position, self.log, self._results.wants_plots(), self._take)
        # The first step follows Ready at once. With it at hand, the radio is tuned at its first sample.
        run.await_news(ANSWER_TIMEOUT_S)
        return run

    def _begin(self, run: DetectorRun) -> None:
        self._step, self._filled, self._attempts = None, 0, 0

    def _lose(self, run: DetectorRun) -> None:
        super()._lose(run)
        if not cast(ScanRun, run).is_over:
            self.log.warning("the cells so far are lost with the server, and the scan has to start again.")

    def _breaks(self, statuses: list[Optional[Status]]) -> bool:
        """Begins the step again if its samples are not in a row. The run itself never restarts for a tag."""
        [status] = statuses
        assert status is not None
        listening = self._filled > 0
        change = self._results.radio.follow(status._replace(blanked=not listening), self.settings.rate, self.log)
        self._retuning.hear(status)
        if listening and change.lost is not None:
            self._results.gap("radio", self.position, change.lost, self.settings.rate)
        if listening and (change.lost is not None or not self._retuning.is_settled(self.position)):
            self._filled = 0
            self._attempts += 1
            # Something else has retuned the radio.
            if self._retuning.listen_from is None:
                self._step = None
        return False

    def _send(self, run: Optional[DetectorRun], inputs: list[Any], count: int) -> int:
        if run is not None:
            scan = cast(ScanRun, run)
            if scan.is_over:
                return WORK_DONE
            self._prepare(scan)
            scan.pass_on()
            if self._step is None:
                count = self._rest(scan, count, len(inputs[0]))
            else:
                count = self._gather(scan, self._step, inputs[0][:count])
        if count:
            self._hold([inputs[0][:count]])
        return count

    def _prepare(self, run: ScanRun) -> None:
        """Leaves out the steps that cannot be had, and sends the radio to the next."""
        if self._step is not None and self.position >= self._retuning.deadline:
            self.log.warning(f"{self._retuning.give_up()}, so that step is left out. {REMEDY}")
            self._answer(run, None)
        elif self._attempts >= _MOST_ATTEMPTS:
            self.log.warning(
                f"the radio has lost samples {self._attempts} times at {mhz(self._retuning.hz)}, so that step is"
                " left out. Choose a lower rate."
            )
            self._answer(run, None)
        while self._step is None and run.steps:
            hz = run.steps[0].center_freq
            if any(low <= hz <= high for low, high in self._reach):
                self._step = np.empty(run.steps[0].samples, np.complex64)
                self.message_port_pub(pmt.intern(TUNE), self._retuning.command(hz, self.position))
            else:
                self._answer(run, None)

    def _gather(self, run: ScanRun, step: Samples, samples: Samples) -> int:
        if not self._retuning.is_settled(self.position):
            start = self._retuning.listen_from
            return int(min(len(samples), (self._retuning.deadline if start is None else start) - self.position))
        count = min(len(samples), len(step) - self._filled)
        step[self._filled:self._filled + count] = samples[:count]
        self._filled += count
        if self._filled == len(step):
            self._answer(run, step, self.position + count - len(step))
        return count

    def _answer(self, run: ScanRun, step: Optional[Samples], first: int = 0) -> None:
        run.answer(first, step)
        self._step, self._filled, self._attempts = None, 0, 0

    def _rest(self, run: ScanRun, count: int, available: int) -> int:
        """Discards samples at up to twice the radio's rate, which spares the server a busy loop beside it."""
        run.await_news(max(_SHORTEST_REST_S, count / self.settings.rate / 2))
        # GNU Radio calls a block only while it has input, and the server's next word must not go unheard.
        return min(count, available - 1)
