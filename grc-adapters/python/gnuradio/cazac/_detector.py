"""The one detector block behind all signals."""

from typing import Any, Union

from ._block import Block
from ._results import Results
from ._retuning import TUNE
from ._scanner import Scanner
from ._sink import Sink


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
        sink = (Scanner if settings.tunes else Sink)(settings, results, waits=overflow == "wait")
        outputs = [(outlet, stream) for outlet in results.outlets for stream in range(outlet.streams)]
        super().__init__(sink, [(sink, stream) for stream in range(settings.streams)], outputs)
        for port in results.publisher.ports:
            self.message_port_register_hier_out(port)
            self.msg_connect(results.publisher, port, self, port)
        if self.block_type.info.tunes_if:
            self.message_port_register_hier_out(TUNE)
            self.msg_connect(sink, TUNE, self, TUNE)
