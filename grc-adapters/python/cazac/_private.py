"""The server that this process starts for blocks that name none."""

import os
import re
import secrets
import select
import subprocess
import threading
import time
from typing import IO, Optional, cast

from . import _paths

# Other users of this machine can reach its loopback ports.
TOKEN = secrets.token_hex(16)

_START_TIMEOUT_S = 60
_FOR_OTHER_SERVERS = ("CAZAC_TLS_", "CAZAC_CLIENT_", "CAZAC_TOKEN")

_lock = threading.Lock()
_process: Optional["subprocess.Popen[bytes]"] = None
_address = ""


def address() -> str:
    """Where it listens. It is started at the first call, and again if it has died."""
    global _process, _address
    with _lock:
        if _process is None or _process.poll() is not None:
            _process, _address = _start()
        return _address


def _start() -> tuple["subprocess.Popen[bytes]", str]:
    # It ends when our end of its input closes, which even SIGKILL does. In a session of its own it
    # outlasts Ctrl-C, so that the blocks can still drain.
    command = [_paths.launcher(), "serve", "--port", "0", "--exit-with-parent"]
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
    found = _read_address(cast(IO[bytes], process.stdout).fileno())
    if found is None:
        process.kill()
        process.communicate()
        raise OSError(f"'{' '.join(command)}' did not start: see its message above, or run 'cazac doctor'")
    return process, found


def _read_address(output: int) -> Optional[str]:
    deadline = time.monotonic() + _START_TIMEOUT_S
    text = b""
    while select.select([output], [], [], max(0.0, deadline - time.monotonic()))[0]:
        more = os.read(output, 4096)
        text += more
        match = re.search(rb"cazac listening on (\S+) ", text)
        if match or not more:
            return match[1].decode() if match else None
    return None
