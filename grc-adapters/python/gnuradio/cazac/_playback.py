"""The local `cazac play`, which decodes a recording into a pipe.

It writes frames. Each has a header of little-endian numbers: its kind, the bytes that follow, the number of channels,
the index in the file of its first sample, the rate and the centre, of which the last two may be NaN. The cf32 samples
of one channel after another follow, or the text of a warning. A failure is a line on standard error.
"""

import fcntl
import math
import re
import select
import struct
import subprocess
import tempfile
from contextlib import suppress
from io import FileIO
from typing import Any, Callable, NamedTuple, Optional, cast

import numpy as np

from cazac import _paths

# The kinds of frames: samples that carry on, that begin a pass, or that follow a break; and a warning.
CONTINUATION, BEGINNING, BREAK, WARNING = range(4)

_HEADER = struct.Struct("<iiiqdd")
_PIPE_BYTES = 1 << 20
_BAD_INPUT = 2


class Frame(NamedTuple):
    kind: int
    first: int
    rate: Optional[float]
    freq_hz: Optional[float]
    # One row for each channel.
    samples: Any

    def after(self, count: int) -> Optional["Frame"]:
        """What is left of it behind so many samples."""
        if count == self.samples.shape[1]:
            return None
        return self._replace(kind=CONTINUATION, first=self.first + count, samples=self.samples[:, count:])


class Playback:
    def __init__(self, file: str, options: dict[str, Any], folder: str, warn: Callable[[str], None]) -> None:
        """Takes the command's options by their names in Python, and the folder that a relative name starts from."""
        self._warn = warn
        self._names = "|".join(name.replace("_", "-") for name in options)
        given = {"--" + name.replace("_", "-"): value for name, value in options.items() if value}
        words = [name if value is True else f"{name}={value}" for name, value in given.items()]
        command = [_paths.launcher(), "play", *words, "--", file]
        self._errors = tempfile.TemporaryFile()
        try:
            # In a session of its own it outlasts Ctrl-C. It ends when its pipe closes, which even SIGKILL does.
            self._process = subprocess.Popen(
                command, bufsize=0, stdout=subprocess.PIPE, stderr=self._errors, cwd=folder, start_new_session=True
            )
        except OSError as error:
            self._errors.close()
            raise OSError(
                f"cannot run {command[0]} ({error.strerror}): run 'make install', or set CAZAC to the cazac command"
            ) from None
        self._pipe = cast(FileIO, self._process.stdout)
        # Only Linux has it, and a smaller pipe costs nothing but time.
        with suppress(OSError, AttributeError):
            fcntl.fcntl(self._pipe, fcntl.F_SETPIPE_SZ, _PIPE_BYTES)
        self._poll = select.poll()
        self._poll.register(self._pipe, select.POLLIN)

    def read(self, timeout_s: Optional[float]) -> Optional[Frame]:
        """The next samples, if they come in time. Raises EOFError at the end, else ValueError or OSError."""
        while self._poll.poll(None if timeout_s is None else 1000 * timeout_s):
            kind, size, channels, first, rate, freq_hz = _HEADER.unpack(self._take(_HEADER.size))
            if kind not in (CONTINUATION, BEGINNING, BREAK, WARNING):
                raise OSError("Java has printed among the samples: remove its logging options from CAZAC_JAVA_OPTS")
            body = self._take(size)
            if kind != WARNING:
                return Frame(kind, first, _known(rate), _known(freq_hz), body.view("<c8").reshape(channels, -1))
            self._warn(self._reworded(body.tobytes()))
        return None

    def close(self) -> None:
        self._process.kill()
        self._process.wait()
        self._pipe.close()
        self._errors.close()

    def _take(self, size: int) -> Any:
        data = np.empty(size, np.uint8)
        left = data.data
        while left:
            count = self._pipe.readinto(left)
            if not count:
                raise self._ending()
            left = left[count:]
        return data

    def _ending(self) -> Exception:
        status = self._process.wait()
        if status == 0:
            return EOFError()
        self._errors.seek(0)
        lines = self._reworded(self._errors.read()).splitlines()
        own = [line.removeprefix("cazac: ") for line in lines if line.startswith("cazac: ")]
        text = own[-1] if own else " ".join([f"'cazac play' ended with status {status}", *lines[:2]])
        return ValueError(text) if status == _BAD_INPUT else OSError(text)

    def _reworded(self, text: bytes) -> str:
        """A message with the block's parameters in place of the command's options."""
        pattern = rf"(?<![^ '])--({self._names})\b"
        return re.sub(pattern, lambda option: option[1].replace("-", "_"), text.decode(errors="replace"))


def _known(value: float) -> Optional[float]:
    return None if math.isnan(value) else value
