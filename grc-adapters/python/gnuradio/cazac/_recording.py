"""Plays a recording of any format that the command line reads."""

import os
import threading
from typing import Any, Optional, Union

import numpy as np
import pmt
from gnuradio import gr

from cazac._runs import PATIENCE_S

from ._block import KEPT
from ._exit import end_program, one_line
from ._playback import BEGINNING, BREAK, Frame, Playback
from ._tags import FREQUENCY, RATE
from ._worker import WORK_DONE, block_logger

_NAME = "recording"
_BUFFER_SAMPLES = 1 << 16

FileName = Union[str, "os.PathLike[str]"]


class recording(gr.sync_block):
    """Gives the samples of a file on this machine, with the tags `rx_rate` and `rx_freq`.

    sample_type: cf32, cs16, cs8, cu8 or another, for raw samples. It wins over the extension.
    rate, center_freq: for a file that states none.
    channels: the number of outputs, which take the file's first channels. Default: all.
    repeat: begin again at the end.
    start, seconds: the part to play, in seconds. offset and length give it in samples.
    skip_bytes: pass over a header, and read the rest as raw samples.
    variable: the variable of a MAT-file, or two variables or columns, as in "I,Q".
    swap_iq: exchange I and Q.
    begin_tag: the key of a tag on the first sample of each pass, which counts the passes from 0.
    exit_on_error: end the program with one line if the file cannot be read, in place of a ValueError.
    """

    def __init__(
        self,
        file: FileName,
        *,
        sample_type: Optional[str] = None,
        rate: Optional[float] = None,
        center_freq: Optional[float] = None,
        channels: Optional[int] = None,
        repeat: bool = False,
        start: float = 0,
        seconds: Optional[float] = None,
        offset: int = 0,
        length: Optional[int] = None,
        skip_bytes: int = 0,
        variable: Optional[str] = None,
        swap_iq: bool = False,
        begin_tag: Optional[str] = None,
        exit_on_error: Union[bool, str] = False,
    ) -> None:
        self._options: dict[str, Any] = dict(
            sample_type=sample_type, rate=rate, repeat=bool(repeat), start=start, seconds=seconds, variable=variable
        )
        self._options.update(offset=_whole(offset), length=_whole(length), skip_bytes=_whole(skip_bytes))
        self._options.update(swap_iq=bool(swap_iq))
        self._given_hz = center_freq or None
        self._begin_tag = begin_tag
        self._channels = channels
        self._log = block_logger(_NAME)
        self._warned: set[str] = set()
        self._lock = threading.Lock()
        self._playback: Optional[Playback] = None
        # The rate and the centre of the last tags; None if the next sample needs them anyway.
        self._tagged: Optional[tuple[Optional[float], Optional[float]]] = None
        self._exit_on_error = exit_on_error
        with one_line(exit_on_error, _NAME):
            if channels is not None and channels < 1:
                raise ValueError(f"channels must be 1 or more, got {channels}")
            self.open(file)
        outputs = self._channels or 1
        gr.sync_block.__init__(self, _NAME, [], [np.complex64] * outputs)
        for port in range(outputs):
            self.set_min_output_buffer(port, _BUFFER_SAMPLES)
        # The scheduler rests this many milliseconds after a source has had nothing to give.
        self.set_blkd_input_timer_value(0)
        KEPT.append(self)

    def sample_rate(self) -> Optional[float]:
        """The file's rate, or else the given one."""
        return self._rate

    def center_freq(self) -> Optional[float]:
        """The file's centre where the block has got to, or else the given one."""
        return self._freq_hz

    def position(self) -> int:
        """The index in the file of the next sample."""
        return self._position

    def error(self) -> Optional[Exception]:
        """Why the block has stopped early, if it has."""
        return self._error

    def open(self, file: FileName) -> None:
        """Changes to a file, or to the beginning of the same one. If that fails, the old one plays on."""
        name, folder = os.path.expanduser(file), os.getcwd()
        if not name:
            raise ValueError("file is empty: name a recording")
        if self._options["repeat"] and _is_live(name):
            raise ValueError(f"{name} can be read only once: turn repeat off")
        playback = Playback(name, self._options, folder, self._warn)
        try:
            frame = playback.read(None)
            assert frame is not None
            self._check_channels(name, len(frame.samples))
        except BaseException:
            playback.close()
            raise
        with self._lock:
            self._release()
            self._file, self._folder, self._live, self._playback = name, folder, _is_live(name), playback
            self._frame: Optional[Frame] = frame
            self._error: Optional[Exception] = None
            self._ended, self._passes, self._tagged, self._position = False, 0, None, frame.first
            self._rate, self._freq_hz = frame.rate, self._centre_of(frame)

    def try_open(self, file: FileName) -> None:
        """Like `open`, but logs a refusal: an exception in a widget's callback would end the program."""
        try:
            self.open(file)
        except (ValueError, OSError) as error:
            self._log.warning(f"{error}. The old file stays.")

    def close(self) -> None:
        """Ends the stream, and releases the file."""
        with self._lock:
            self._end()

    def start(self) -> bool:
        if self._tagged is not None and not self._ended:
            self._log.warning(
                f"the restart goes on at sample {self._position} of the file. GNU Radio has dropped the samples before"
                " it that were still in its buffers."
            )
        self._tagged = None
        return True

    def stop(self) -> bool:
        with self._lock:
            if not self._live:
                self._release()
        # GNU Radio notes a buffer's size as its maximum, and with one it ignores the minimum at the next start.
        for port in range(self._channels or 1):
            self.set_max_output_buffer(port, -1)
        return True

    def work(self, inputs: list[Any], outputs: list[Any]) -> int:
        done = 0
        with self._lock:
            while done < len(outputs[0]) and (frame := self._next(0 if done else PATIENCE_S)):
                count = min(frame.samples.shape[1], len(outputs[0]) - done)
                self._tag(frame, self.nitems_written(0) + done, len(outputs))
                for output, samples in zip(outputs, frame.samples):
                    output[done:][:count] = samples[:count]
                self._frame, self._position = frame.after(count), frame.first + count
                done += count
            return WORK_DONE if self._ended and not done else done

    def _next(self, timeout_s: float) -> Optional[Frame]:
        if self._frame is not None or self._ended:
            return self._frame
        try:
            if self._playback is None:
                options = dict(self._options, resume=self._resume)
                self._playback = Playback(self._file, options, self._folder, self._warn)
            self._frame = self._playback.read(timeout_s)
            if self._frame is not None:
                self._check_channels(self._file, len(self._frame.samples))
        except EOFError:
            self._end()
        except (ValueError, OSError) as error:
            self._error = error
            place = f"at sample {self._position} of the file."
            if self._exit_on_error:
                end_program(self._exit_on_error, _NAME, f"{error}. The flowgraph ends {place}")
            else:
                self._log.error(f"{error}. The block stops {place}")
            self._end()
        return self._frame

    def _tag(self, frame: Frame, sample: int, ports: int) -> None:
        tags = {}
        self._rate, self._freq_hz = status = frame.rate, self._centre_of(frame)
        if frame.kind == BREAK and self._freq_hz is None:
            self._warn(f"{self._file} has a break at sample {frame.first}: give center_freq, so that detectors see it")
        if status != self._tagged or frame.kind == BREAK:
            self._tagged = status
            tags = {key: pmt.from_double(value) for key, value in zip((RATE, FREQUENCY), status) if value is not None}
        if frame.kind == BEGINNING and self._begin_tag:
            tags[pmt.intern(self._begin_tag)] = pmt.from_long(self._passes)
            self._passes += 1
        for port in range(ports):
            for key, value in tags.items():
                self.add_item_tag(port, sample, key, value, pmt.intern(_NAME))

    def _centre_of(self, frame: Frame) -> Optional[float]:
        return self._given_hz if frame.freq_hz is None else frame.freq_hz

    def _check_channels(self, file: str, found: int) -> None:
        self._channels = self._channels or found
        if found < self._channels:
            raise ValueError(f"channels must be at most the {found} of {file}, got {self._channels}")
        if found > self._channels:
            self._warn(f"{file} has {found} channels, and channels is {self._channels}: the others are left out")

    def _warn(self, text: str) -> None:
        if text not in self._warned:
            self._warned.add(text)
            self._log.warning(text)

    def _end(self) -> None:
        self._release()
        self._frame, self._ended = None, True

    def _release(self) -> None:
        """Ends the process. A frame that has been read stays, and a new process begins behind it."""
        if self._playback is not None:
            self._playback.close()
            self._playback = None
            self._resume = self._frame.first + self._frame.samples.shape[1] if self._frame else self._position


def _is_live(file: str) -> bool:
    return file == "-" or file.startswith("zmq+") or (os.path.exists(file) and not _is_stored(file))


def _is_stored(file: str) -> bool:
    return os.path.isfile(file) or os.path.isdir(file)


def _whole(value: Any) -> Any:
    """Lets 1e6 stand for a count."""
    return int(value) if isinstance(value, float) and value.is_integer() else value
