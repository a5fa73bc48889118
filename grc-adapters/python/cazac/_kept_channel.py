"""One connection to the private server for all calls, since making one would take most of a short call's time."""

from typing import Any, Optional

from ._endpoint import Endpoint, ServerError, Unreachable


class _KeptChannel:
    """A gRPC channel that stays open when one of its users closes it. It closes once nothing refers to it."""

    def __init__(self, address: str, channel: Any) -> None:
        self.address = address
        self.unary_unary = channel.unary_unary
        self.stream_stream = channel.stream_stream

    def close(self) -> None:
        pass


_kept: Optional[_KeptChannel] = None


class CallEndpoint(Endpoint):
    private_options = ("--short-calls",)

    def locate(self) -> None:
        """Starts the private server if need be, and stays with that one, also in another process."""
        if not self.server:
            self._address = ""
            self._address = self.address()

    def channel(self) -> Any:
        global _kept
        if self.server:
            return super().channel()
        kept = _kept
        if kept is None or kept.address != self.address():
            kept = _kept = _KeptChannel(self.address(), super().channel())
        return kept

    def failure(self, error: Any) -> ServerError:
        global _kept
        failure = super().failure(error)
        if isinstance(failure, Unreachable) and not self.server:
            _kept = None
        return failure
