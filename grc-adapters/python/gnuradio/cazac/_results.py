"""Everything that leaves a detector: its events and plots as messages, and its stream outputs."""

from typing import Any, Union

import numpy as np
import pmt

from cazac import _schema
from cazac._settings import Settings

from . import _values
from ._outlet import Outlet, Tag
from ._plot_pdu import to_pdu
from ._publisher import Publisher
from ._radio import FREQUENCY, Radio

EVENTS = "events"


class Results:
    def __init__(self, settings: Settings, print_events: Union[bool, str], passthrough: bool) -> None:
        self._type = settings.block_type
        plots = self._type.info.plots
        self._plots = {plot.name: plot for plot in plots if not plot.stream_if}
        streamed = [plot for plot in plots if plot.stream_if and settings.accepted(plot.stream_if)]
        self._streamed = {plot.name: Outlet(1, np.float32) for plot in streamed}
        self._prefix = self._type.info.label if print_events is True else print_events
        self._last_event = pmt.make_dict()
        self.through = Outlet(settings.streams, np.complex64) if passthrough else None
        self.outlets = [outlet for outlet in (self.through, *self._streamed.values()) if outlet]
        self.publisher = Publisher([EVENTS, *self._plots])
        self.radio = Radio()

    def open(self) -> int:
        """Starts anew at sample 0. Returns how many output samples a stop has left behind."""
        self.publisher.open()
        self.radio = Radio()
        return max([outlet.clear() for outlet in self.outlets], default=0)

    def close(self, for_good: bool) -> None:
        self.publisher.close(for_good)
        for outlet in self.outlets if for_good else []:
            outlet.close()

    def wants_plots(self) -> bool:
        return bool(self.publisher.receivers(*(name for name, plot in self._plots.items() if not plot.on_request)))

    def requested_plots(self) -> list[str]:
        return [name for name, plot in self._plots.items() if plot.on_request and self.publisher.receivers(name)]

    def take(self, reply: Any, rate: float) -> None:
        if reply.HasField("progress"):
            for outlet in self.outlets:
                outlet.settle(reply.progress.settled)
        elif reply.HasField("event"):
            fields = self._type.event.FromString(reply.event.fields.value)
            self._last_event = self.radio.stamp(_values.event_pmt(fields), fields.sample, reply.event.since, rate)
            if self._type.info.tunes_if:
                # Its cells outlast a retune, and name their own frequencies.
                self._last_event = pmt.dict_delete(self._last_event, FREQUENCY)
            self._send(self._last_event, reply.event.text, fields.sample, self._type.tag)
        elif reply.HasField("lock"):
            lock = _schema.message("LockReport").FromString(reply.lock.fields.value)
            event = self.radio.stamp(_values.event_pmt(lock), lock.sample, reply.lock.since, rate)
            self._send(event, reply.lock.text, lock.sample, "cazac_lock")
        elif reply.plot.name in self._streamed:
            self._streamed[reply.plot.name].put_at(reply.plot.first_sample, np.frombuffer(reply.plot.values, "<f4"))
        elif reply.plot.name in self._plots:
            info = self._plots[reply.plot.name]
            metadata = self._last_event if info.of_event else pmt.make_dict()
            self.publisher.publish(info.name, to_pdu(reply.plot, info, metadata))

    def gap(self, reason: str, sample: int, samples: int, rate: float) -> None:
        event = pmt.to_pmt(dict(samples=samples, sample=sample, reason=reason, state="gap"))
        text = f"State gap, Reason {reason}, Sample {sample}, Samples {samples}"
        self._send(self.radio.stamp(event, sample, sample, rate), text, sample, "cazac_gap")

    def pass_over(self, end: int) -> None:
        """Lets the outputs go on up to a sample, though the server has said nothing of it."""
        for outlet in self._streamed.values():
            outlet.put_at(end, np.zeros(0, np.float32))
        for outlet in self.outlets:
            outlet.settle(end)

    def _send(self, event: Any, text: str, sample: int, key: str) -> None:
        if self._prefix:
            hz = pmt.dict_ref(event, FREQUENCY, pmt.PMT_NIL)
            where = "" if pmt.is_null(hz) else f" at {pmt.to_double(hz) / 1e6:.9g} MHz"
            print(f"{self._prefix}{where}: {text}\n", end="", flush=True)
        self.publisher.publish(EVENTS, event)
        for outlet in self.outlets:
            for stream in range(outlet.streams):
                outlet.put_tag(Tag(sample, stream, pmt.intern(key), event, pmt.PMT_F))
