"""Steps a radio through channels."""

import math
from typing import Iterable, Optional, Union

from ._bands import earfcn_hz
from ._exit import one_line
from ._tuner import Retuner


class channel_stepper(Retuner):
    """Goes between a radio and a detector, with its port `tune` wired to the radio's commands.

    Each channel gets an `rx_freq` tag, zeros until `settle` seconds after the radio has retuned, and
    `dwell` seconds of signal. Without `repeat`, the stream ends after the last.
    """

    def __init__(
        self,
        rate: float,
        earfcns: Iterable[int],
        dwell: float = 0.1,
        settle: float = 0.1,
        repeat: bool = False,
        *,
        exit_on_error: Union[bool, str] = False,
    ) -> None:
        with one_line(exit_on_error, "channel_stepper"):
            self._channels_hz = [earfcn_hz(earfcn) for earfcn in earfcns] if isinstance(earfcns, Iterable) else []
            if not self._channels_hz:
                raise ValueError(f"earfcns must list a channel or more, got {earfcns!r}")
            if not (rate > 0 and dwell * rate >= 1 and settle >= 0):
                raise ValueError(
                    f"rate and dwell must be above 0, and settle 0 or more; got {rate}, {dwell} and {settle}"
                )
        super().__init__("channel_stepper", rate, settle)
        self._dwell = round(dwell * rate)
        self._repeat = repeat

    def _reset(self) -> None:
        super()._reset()
        self._steps = 0

    def _next_tuning(self) -> float:
        if self._retuning.listen_from is None:
            # Without a deadline, the channel has been given up.
            return 0 if self._retuning.deadline == math.inf else math.inf
        return self._retuning.listen_from + self._dwell if self._steps else 0

    def _next_hz(self) -> Optional[float]:
        if self._steps >= len(self._channels_hz) and not self._repeat:
            return None
        self._steps += 1
        return self._channels_hz[(self._steps - 1) % len(self._channels_hz)]
