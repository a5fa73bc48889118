"""Times `generate`, `detect` and `sequence` on 10 ms of each signal. `make bench` runs it."""

import statistics
import subprocess
import sys
import time
import warnings
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any, Callable

import numpy as np

import cazac
from cazac import _private
from cazac._parameters import DETECTORS

TARGET_MS = 50
CALLS = 20
SNR_DB = 10

# The detectors that have no source of their own are given a cell.
MONITORS = ("cell-survey", "lte-uplink")


def processor_seconds() -> float:
    """What this process and its server have used, but for Java's compilers, for which no call waits."""
    server = _private._server
    if server is None:
        return time.process_time()
    compiling_ns = 0
    for thread in Path(f"/proc/{server.process.pid}/task").iterdir():
        with suppress(OSError):
            if "CompilerThre" in (thread / "comm").read_text():
                compiling_ns += int((thread / "schedstat").read_text().split()[0])
    # Python lacks clock_getcpuclockid, which gives this number on Linux.
    return time.process_time() + time.clock_gettime(~server.process.pid << 3 | 2) - compiling_ns / 1e9


def milliseconds(call: Callable[[], Any]) -> tuple[float, float]:
    """The time that has passed, and the processor time."""
    used, started = processor_seconds(), time.perf_counter()
    call()
    return 1000 * (time.perf_counter() - started), 1000 * (processor_seconds() - used)


def report(name: str, call: Callable[[], Any]) -> None:
    line = f"{name:36}"
    for first, *later in zip(*(milliseconds(call) for _ in range(1 + CALLS))):
        line += "".join(f"{ms:8.0f}" for ms in (first, later[0], statistics.median(later)))
        line += f"{sum(ms >= TARGET_MS for ms in later):8}"
    print(line, flush=True)


def time_signal(signal: Any) -> None:
    source = "lte-cell" if signal in MONITORS else signal
    if source == signal:
        report(f"generate {signal}", partial(cazac.generate, signal, subframes=10))
    iq = cazac.generate(source, subframes=10)
    rate = 100 * len(iq)
    noise = np.random.default_rng(0).standard_normal(2 * len(iq)).view(complex)
    iq = (iq + noise * np.sqrt(np.mean(abs(iq[iq != 0]) ** 2) / 2) / 10 ** (SNR_DB / 20)).astype(np.complex64)
    report(f"detect {signal} at {rate / 1e6:g} MS/s", partial(cazac.detect, signal, iq, rate=rate))


def main() -> None:
    if len(sys.argv) > 1:
        warnings.simplefilter("ignore", cazac.CazacWarning)
        if sys.argv[1] == "zadoff-chu":
            report("sequence zadoff-chu", partial(cazac.sequence, "zadoff-chu", length=63, root=25))
        else:
            time_signal(sys.argv[1])
        return
    titles = "".join(f"{title:>8}" for title in ("First", "Second", "Median", "Misses"))
    print(f"The milliseconds of a first call and of {CALLS} more. A miss takes {TARGET_MS} ms or longer.")
    print(f"{'':39}{'Elapsed time':32}Processor time\n{'':36}{titles}{titles}", flush=True)
    # Each has a new server, in which Java has compiled nothing for another signal.
    for name in "zadoff-chu", *DETECTORS:
        subprocess.run([sys.executable, __file__, name], check=True)


if __name__ == "__main__":
    main()
