"""The work of the functions on arrays. A job can be pickled, and run again."""

import math
from concurrent.futures import CancelledError
from contextlib import closing
from typing import Any, Generic, TypeVar

import numpy as np

from . import _schema, _wire
from ._arrays import Vector
from ._events import EventList
from ._kept_channel import CallEndpoint
from ._parameters import CONNECTION, Choice
from ._runs import PATIENCE_S, DetectorRun, Run, SourceRun
from ._settings import Settings, setting
from ._wire import Samples

T = TypeVar("T")

_BLOCKS = {block.name: block for block in _schema.BLOCKS}


class Job(Generic[T]):
    def __init__(self, choice: Choice, parameters: dict[str, Any], given: dict[str, Any]) -> None:
        """Takes the caller's parameters, and those that the function has found by itself."""
        own = {name: value for name, value in parameters.items() if name not in CONNECTION}
        choice.check(own)
        # ZeroMQ would gain a short call less than its connection costs.
        self.endpoint = CallEndpoint(transport="grpc", **{n: v for n, v in parameters.items() if n in CONNECTION})
        # Whether the caller has stopped waiting for it.
        self.abandoned = False
        self._block_name = choice.block.name
        self._texts = {name: setting(choice.block, name, value) for name, value in {**own, **given}.items()}
        for name, value in own.items():
            # The server would use its default sequence instead.
            if choice.block.parameters[name].file and self._texts[name] == "" and not isinstance(value, str):
                raise ValueError(f"{name} is empty: give a sequence, or leave it out")
        self._notices: list[str] = []

    def run(self) -> tuple[T, list[str]]:
        """Returns the result, and the server's notices."""
        self._notices = []
        return self._work(Settings(_BLOCKS[self._block_name], self.endpoint, {}, self._texts)), self._notices

    def warning(self, text: str, /) -> None:
        self._notices.append(text)

    def _work(self, settings: Settings) -> T:
        raise NotImplementedError

    def _goes_on(self, run: Run, total: int) -> bool:
        """Whether samples are left. If none are, it ends the run."""
        if self.abandoned:
            raise CancelledError
        error = run.finish() if run.position == total else None
        if error:
            raise error
        return run.position < total


class SourceJob(Job[Samples]):
    def __init__(self, choice: Choice, parameters: dict[str, Any], subframes: float) -> None:
        super().__init__(choice, parameters, {})
        self._subframes = subframes

    def _work(self, settings: Settings) -> Samples:
        # A half is rounded up, as on the command line.
        total = math.floor(settings.rate * self._subframes / 1000 + 0.5)
        try:
            streams = np.empty((settings.streams, total), np.complex64)
        except MemoryError:
            raise ValueError(
                f"subframes {self._subframes:g} gives {total} samples, which do not fit the memory: lower it, "
                "or write a file with 'cazac generate'"
            ) from None
        with closing(SourceRun(settings, 0, self, total)) as run:
            while self._goes_on(run, total):
                run.read(list(streams[:, run.position:]), run.available())
        return streams if len(streams) > 1 else streams.reshape(total)


class DetectorJob(Job[list[dict[str, Any]]]):
    def __init__(
        self, choice: Choice, parameters: dict[str, Any], given: dict[str, Any], streams: list[Vector], events: bool
    ) -> None:
        super().__init__(choice, parameters, given)
        self._streams = streams
        self._all_events = events

    def _work(self, settings: Settings) -> list[dict[str, Any]]:
        found = EventList(settings.block_type, self._all_events, self)
        with closing(DetectorRun(settings, 0, self, False, found.take)) as run:
            while self._goes_on(run, len(self._streams[0])):
                room = run.room(PATIENCE_S)
                if room > 0:
                    # Only a chunk at a time is converted, so that the array may be a file that is mapped into memory.
                    run.write([np.ascontiguousarray(iq[run.position:][:room], np.complex64) for iq in self._streams])
        return found.events


class SequenceJob(Job[Samples]):
    def _work(self, settings: Settings) -> Samples:
        return _wire.decode(self.endpoint.make_sequence(settings.config), "cf32").copy()
