"""Where a block's server is, and how to talk to it."""

import os
import re
from contextlib import closing
from typing import Any, Mapping

import grpc

from . import _private, _schema
from ._access import Access

SERVICE = "/cazac.v1.BlockServer/"
ANSWER_TIMEOUT_S = 20

_DEFAULT_PORT = 50151
_ADDRESS = re.compile(r"(?P<tls>tls://)?(?P<host>[\w.-]+|\[[\w:.%]+])(:(?P<port>\d{1,5}))?")
_LOOPBACK = re.compile(r"localhost|127(\.\d+){3}|\[::1]")

_OPTIONS = {
    "grpc.enable_http_proxy": 0,
    # A connection of its own for each block, so that a load balancer can spread them.
    "grpc.use_local_subchannel_pool": 1,
    # A broken link shows within the sum of these two.
    "grpc.keepalive_time_ms": 2000,
    "grpc.keepalive_timeout_ms": 6000,
    # Newer versions of grpcio time a ping by this one, which is a minute unless it is set.
    "grpc.http2.ping_timeout_ms": 6000,
    "grpc.http2.max_pings_without_data": 0,
    # The longest sequence takes 8 MiB.
    "grpc.max_receive_message_length": 16 << 20,
}

_SILENT = (grpc.StatusCode.UNAVAILABLE, grpc.StatusCode.DEADLINE_EXCEEDED)
_REFUSED = (grpc.StatusCode.INVALID_ARGUMENT, grpc.StatusCode.UNAUTHENTICATED, grpc.StatusCode.RESOURCE_EXHAUSTED)


class ServerError(ConnectionError):
    """The block server cannot be reached, or has failed."""


class Refusal(ServerError):
    """The server is there, and says no."""


class Unreachable(ServerError):
    """The server does not answer, or the connection has broken."""


class Endpoint:
    """Its keyword arguments are those that every block takes."""

    # For `cazac serve`, if this endpoint is the first to need the private server.
    private_options: tuple[str, ...] = ()

    def __init__(
        self,
        *,
        server: str = "",
        transport: str = "auto",
        wire_format: str = "cf32",
        retry: float = 60,
        tls_ca: str = "",
        token_file: str = "",
        client_cert: str = "",
        client_key: str = "",
    ) -> None:
        if transport not in ("auto", "zmq", "grpc"):
            raise ValueError(f"transport must be auto, zmq or grpc, got {transport!r}")
        if wire_format not in ("cf32", "cs16"):
            raise ValueError(f"wire_format must be cf32 or cs16, got {wire_format!r}")
        if not isinstance(retry, (int, float)) or not retry >= 0:
            raise ValueError(f"retry must be 0 or more seconds, got {retry!r}")
        self.server = os.environ.get("CAZAC_SERVER", "") if server == "" else server
        self.wire_format = wire_format
        self.retry_s = retry
        # A remote server's ZeroMQ port may be behind a firewall or a load balancer.
        self.uses_zmq = transport == "zmq" or (transport == "auto" and not self.server)
        self._access, self._tls, self._address = Access(token=_private.TOKEN.encode()), False, ""
        if self.server != "":
            self._aim(Access.read(tls_ca, client_cert, client_key, token_file))

    def _aim(self, access: Access) -> None:
        named = _ADDRESS.fullmatch(self.server) if isinstance(self.server, str) else None
        if named is None:
            raise ValueError(f"server must be host:port, or empty for a private one, got {self.server!r}")
        self._access = access
        self._address = f"{named['host']}:{named['port'] or _DEFAULT_PORT}"
        self._tls = bool(named["tls"] or access.authority or access.certificate)
        if self._tls and self.uses_zmq:
            raise ValueError("ZeroMQ is not encrypted, so under TLS transport must be auto or grpc, got 'zmq'")
        if access.token and not self._tls and not _LOOPBACK.fullmatch(named["host"]):
            raise ValueError(f"the token would go to {self.server} unencrypted: set tls_ca, or write tls://")

    def address(self) -> str:
        try:
            return self._address or _private.address(*self.private_options)
        except OSError as error:
            raise ServerError(str(error)) from None

    def channel(self) -> Any:
        if self._tls:
            return grpc.secure_channel(self.address(), self._access.credentials(), list(_OPTIONS.items()))
        return grpc.insecure_channel(self.address(), list(_OPTIONS.items()))

    def metadata(self) -> list[tuple[str, str]]:
        return self._access.metadata()

    def configure(self, block: str, settings: Mapping[str, str]) -> Any:
        """The server's ConfigureReply. Bad settings raise ValueError with its message."""
        return self._ask(SERVICE, "Configure", block=block, settings=settings)

    def make_sequence(self, config: Any) -> bytes:
        """The elements, as cf32, of the sequence that the config of a sequence source names."""
        return bytes(self._ask("/cazac.v1.SequenceServer/", "MakeSequence", config=config).elements)

    def _ask(self, service: str, method: str, **fields: Any) -> Any:
        request = _schema.message(method + "Request")(**fields).SerializeToString()
        with closing(self.channel()) as channel:
            try:
                reply = channel.unary_unary(service + method)(request, ANSWER_TIMEOUT_S, self.metadata())
            except grpc.RpcError as error:
                if error.code() == grpc.StatusCode.INVALID_ARGUMENT:
                    raise ValueError(error.details()) from None
                raise self.failure(error) from None
        return _schema.message(method + "Reply").FromString(reply)

    def failure(self, error: Any) -> ServerError:
        """An RPC's error, in the user's terms."""
        name = f"the server at {self.server}" if self.server else "the private server"
        if error.code() == grpc.StatusCode.UNIMPLEMENTED:
            return ServerError(f"{name} says: {error.details()}: check that it is a cazac server, and upgrade it")
        if error.code() not in _SILENT:
            return (Refusal if error.code() in _REFUSED else ServerError)(f"{name} says: {error.details()}")
        remedy = "run 'cazac serve' there, with the same TLS settings as here" if self.server else "run 'cazac doctor'"
        return Unreachable(f"{name} does not answer ({error.details()}): {remedy}")
