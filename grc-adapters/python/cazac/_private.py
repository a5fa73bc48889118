"""The server that this process starts for the blocks and calls that name none. Forked children share it."""

import os
import re
import secrets
import select
import subprocess
import threading
import time
from typing import IO, NamedTuple, Optional, cast

from . import _paths

# Other users of this machine can reach its loopback ports.
TOKEN = secrets.token_hex(16)

_START_TIMEOUT_S = 60
# How much later than its connections a dying server may close its output.
_END_TIMEOUT_S = 1
_FOR_OTHER_SERVERS = ("CAZAC_TLS_", "CAZAC_CLIENT_", "CAZAC_TOKEN")


class _Server(NamedTuple):
    process: "subprocess.Popen[bytes]"
    address: str

    def ends_within(self, seconds: float) -> bool:
        # Only its parent can wait for a process, but a forked child too sees its output close.
        return _poll(self.process, select.POLLHUP, seconds)


_lock = threading.Lock()
_server: Optional[_Server] = None


def address(*options: str) -> str:
    """Where it listens. It is started, with these options, at the first call and again if it has died."""
    global _server
    with _lock:
        if _server is not None and _server.ends_within(0):
            ended, _server = _server, None
            _release(ended.process)
        if _server is None:
            _server = _start(options)
        return _server.address


def await_end() -> None:
    """Gives a server that does not answer a moment to end, so that the next `address` replaces it."""
    with _lock:
        if _server is not None:
            _server.ends_within(_END_TIMEOUT_S)


def _start(options: tuple[str, ...]) -> _Server:
    # It ends when our end of its input closes, which even SIGKILL does. In a session of its own it
    # outlasts Ctrl-C, so that the blocks can still drain.
    command = [_paths.launcher(), "serve", "--port", "0", "--exit-with-parent", *options]
    environment = {name: value for name, value in os.environ.items() if not name.startswith(_FOR_OTHER_SERVERS)}
    environment["CAZAC_TOKEN"] = TOKEN
    try:
        process = subprocess.Popen(
            command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=environment, start_new_session=True
        )
    except OSError as error:
        raise OSError(
            f"cannot run {command[0]} ({error.strerror}): run 'make install', or set CAZAC to the cazac command"
        ) from None
    found = _read_address(process)
    if found is None:
        has_failed = _poll(process, select.POLLHUP, 0)
        _release(process)
        reason = _complaint(command, environment) if has_failed else ""
        raise OSError(f"'{' '.join(command)}' did not start: {reason or 'see its message above, or run cazac doctor'}")
    return _Server(process, found)


def _read_address(process: "subprocess.Popen[bytes]") -> Optional[str]:
    deadline = time.monotonic() + _START_TIMEOUT_S
    text = b""
    while _poll(process, select.POLLIN, max(0.0, deadline - time.monotonic())):
        more = os.read(cast(IO[bytes], process.stdout).fileno(), 4096)
        text += more
        match = re.search(rb"cazac listening on (\S+) ", text)
        if match or not more:
            return match[1].decode() if match else None
    return None


def _poll(process: "subprocess.Popen[bytes]", event: int, seconds: float) -> bool:
    """Waits for an event on a process's output, or for its end."""
    poller = select.poll()
    poller.register(cast(IO[bytes], process.stdout), event)
    return bool(poller.poll(1000 * seconds))


def _complaint(command: list[str], environment: dict[str, str]) -> str:
    """What a command says when it fails once more. A notebook may not show our standard error, where it said that."""
    try:
        done = subprocess.run(command, input=b"", capture_output=True, env=environment, timeout=_START_TIMEOUT_S)
    except subprocess.TimeoutExpired:
        return ""
    return done.stderr.decode(errors="replace").strip().removeprefix("cazac: ")


def _release(process: "subprocess.Popen[bytes]") -> None:
    """Ends a process, and closes its pipes."""
    with process:
        process.kill()


def _after_fork() -> None:
    global _lock
    # The thread that may have held the lock is not in the child.
    _lock = threading.Lock()
    if _server is not None:
        # The server is to end with the process that has started it.
        cast(IO[bytes], _server.process.stdin).close()


os.register_at_fork(after_in_child=_after_fork)
