"""Times `generate`, `detect` and `sequence` on 10 ms of each signal. `make bench` runs it."""

import statistics
import subprocess
import sys
import time
import warnings
from functools import partial
from typing import Any, Callable

import numpy as np

import cazac
from cazac._parameters import DETECTORS

TARGET_MS = 50
CALLS = 50
SNR_DB = 10

# The detectors that have no source of their own are given a cell.
MONITORS = ("cell-survey", "lte-uplink")


def milliseconds(call: Callable[[], Any]) -> float:
    started = time.perf_counter()
    call()
    return 1000 * (time.perf_counter() - started)


def report(name: str, call: Callable[[], Any]) -> None:
    first, *later = (milliseconds(call) for _ in range(1 + CALLS))
    figures = "".join(f"{ms:9.1f}" for ms in (first, later[0], statistics.median(later), max(later)))
    print(f"{name:44}{figures}{sum(ms >= TARGET_MS for ms in later):9}", flush=True)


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
    titles = "".join(f"{title:>9}" for title in ("First", "Second", "Median", "Longest", "Misses"))
    print(f"The milliseconds of a first call and of {CALLS} more. A miss takes {TARGET_MS} ms or longer.")
    print(f"{'':44}{titles}", flush=True)
    # Each has a new server, in which Java has compiled nothing for another signal.
    for name in "zadoff-chu", *DETECTORS:
        subprocess.run([sys.executable, __file__, name], check=True)


if __name__ == "__main__":
    main()
