"""One Run stream of the server, with its ZeroMQ connection. docs/protocol.md has the rules."""

import queue
import struct
import threading
from typing import Any, Callable, NamedTuple, Optional, Sequence

import grpc
import zmq

from . import _schema
from ._endpoint import ANSWER_TIMEOUT_S, SERVICE, Endpoint, ServerError

_HEADER = struct.Struct("<16sq")

_Request = _schema.message("RunRequest")
_Reply = _schema.message("RunReply")
_Chunk = _schema.message("Chunk")


class Chunk(NamedTuple):
    first_sample: int
    streams: Sequence[Any]
    bursts: Sequence[Any]


class Stream:
    """Opens a block on the server. One thread at a time may use the sample methods."""

    def __init__(
        self,
        endpoint: Endpoint,
        config: Any,
        first_sample: int,
        plots: bool = False,
        live: bool = False,
        requested: Sequence[str] = (),
    ) -> None:
        self._endpoint = endpoint
        self._requests: queue.SimpleQueue[Any] = queue.SimpleQueue()
        self._socket: Optional[zmq.Socket[bytes]] = None
        host = endpoint.address().rpartition(":")[0]
        self._channel = endpoint.channel()
        transport = "TRANSPORT_ZMQ" if endpoint.uses_zmq else "TRANSPORT_GRPC"
        wire_format = "WIRE_FORMAT_" + endpoint.wire_format.upper()
        wishes = dict(transport=transport, format=wire_format, plots=plots, live=live, requested_plots=requested)
        self.request(open=dict(config=config, first_sample=first_sample, **wishes))
        run = self._channel.stream_stream(SERVICE + "Run", _Request.SerializeToString, _Reply.FromString)
        self._replies = run(iter(self._requests.get, None), metadata=endpoint.metadata())
        self.ready = self._await_ready()
        if endpoint.uses_zmq:
            self._socket = zmq.Context.instance().socket(zmq.DEALER)
            self._socket.setsockopt(zmq.LINGER, 0)
            self._socket.setsockopt(zmq.IPV6, host.startswith("["))
            # The window bounds the queues.
            self._socket.set_hwm(0)
            self._socket.connect(f"tcp://{host}:{self.ready.data_port}")

    def listen(self, on_reply: Callable[[Any], None], on_end: Callable[[Optional[ServerError]], None]) -> None:
        """Hands on the replies, and then how the stream ended, from a thread of its own."""

        def read() -> None:
            error: Optional[ServerError] = ServerError("a reply could not be handled")
            try:
                for reply in self._replies:
                    on_reply(reply)
                error = None
            except grpc.RpcError as failure:
                error = self._endpoint.failure(failure)
            finally:
                on_end(error)

        threading.Thread(target=read, name="cazac replies", daemon=True).start()

    def request(self, **kind: Any) -> None:
        self._requests.put(_Request(**kind))

    def send_samples(self, first_sample: int, streams: Sequence[memoryview], **more: Any) -> None:
        """Sends a chunk. Over ZeroMQ, one without streams tells the server where a source's client is."""
        if self._socket is not None:
            header = _HEADER.pack(self.ready.secret, first_sample) + _Chunk(**more).SerializeToString()
            self._socket.send_multipart([header, *streams], copy=False)
        elif streams:
            self.request(chunk=dict(first_sample=first_sample, streams=map(bytes, streams), **more))

    def receive_samples(self, timeout_s: float) -> Optional[Chunk]:
        """The next chunk that came over ZeroMQ."""
        if self._socket is None or not self._socket.poll(int(1000 * timeout_s)):
            return None
        header, *streams = self._socket.recv_multipart(copy=False)
        first_sample = _HEADER.unpack_from(header.bytes)[1]
        bursts = _Chunk.FromString(header.bytes[_HEADER.size:]).bursts
        return Chunk(first_sample, [frame.buffer for frame in streams], bursts)

    def close(self) -> None:
        self._requests.put(None)
        self._replies.cancel()
        self._channel.close()
        if self._socket is not None:
            self._socket.close()

    def _await_ready(self) -> Any:
        timer = threading.Timer(ANSWER_TIMEOUT_S, self._replies.cancel)
        timer.daemon = True
        timer.start()
        try:
            return next(self._replies).ready
        except StopIteration:
            self.close()
            raise ServerError("the server has closed the block at once: check that it is a cazac server") from None
        except grpc.RpcError as error:
            self.close()
            if error.code() == grpc.StatusCode.CANCELLED:
                raise ServerError(f"the server has not opened the block in {ANSWER_TIMEOUT_S} s: check it") from None
            raise self._endpoint.failure(error) from None
        finally:
            timer.cancel()
