"""Simulated radios behind SoapySDR, under the driver names `rtlsdr`, `hackrf` and `simulated`.

Radios meet in emissions, which are files: a recording that `Air.place` has put on a frequency, or what a transmitter
sends. A radio's time is the count of its samples. It gives them as fast as they are read, and waits for a transmitter
that it hears, so no result depends on the speed of the machine.

A radio takes these options from its device arguments, or else from $SIMULATED_RADIO. Lists are joined by ";".

ppm                 The crystal's error, on the carrier and on the sample clock.
rates               The allowed rates, each a number or LOWEST:HIGHEST.
master_clock        If not 0, the true rate is the nearest whole fraction of this, as in a USRP.
range               LOWEST:HIGHEST frequency.
seconds             How much it sends; or receives after the start, a retune or a new gain. Then it says it is idle.
sends, start        The emission that it transmits, and the true time of its first sample.
hears, noise_db     The emissions that it receives, and the power of its own noise.
retune_latency      For how many seconds the old channel's samples still come.
backlog             How many seconds of samples wait in the driver's queue, which come before those.
rate_empties_queue  1 if setting the rate drops that queue.
overflows           Each as WHEN:LENGTH in seconds.
clock, buffer       The time stamps: `samples`, `none`, or `bytes` as in SoapyRTLSDR 0.3.3; and a buffer's samples.
real_time           1 if it gives no sample before its time has come, for benchmarks.
log                 A file that gets a line with its time for each `tune HZ`, and for the `close` of its stream.

A detector holds a second of samples, or 128 MB. With less than that, `overflow="drop"` drops none on any machine.
"""

import hashlib
import os
import signal
import subprocess
import sys
import threading
from pathlib import Path

import numpy as np

from support import ROOT, TIMEOUT_S

HERE = Path(__file__).parent


def build():
    """Compiles the module, unless it has not changed. Returns its folder."""
    sources = b"".join(path.read_bytes() for path in sorted(HERE.glob("*.?pp")))
    folder = ROOT / "build/simulated-radio" / hashlib.sha256(sources).hexdigest()[:16]
    module = folder / "libsimulatedSupport.so"
    if not module.exists():
        folder.mkdir(parents=True, exist_ok=True)
        partial = folder / f"{os.getpid()}.partial"
        options = "-std=c++17 -O2 -Wall -Wextra -Werror -shared -fPIC".split()
        subprocess.run(["c++", *options, "-o", partial, HERE / "device.cpp", "-lSoapySDR"], check=True)
        partial.rename(module)
    return folder


def arguments(**options):
    """Options as a radio takes them."""

    def text(value, separators):
        if isinstance(value, (list, tuple)):
            return separators[0].join(text(item, separators[1:]) for item in value)
        return str(value)

    return ", ".join(f"{name}={text(value, ';:')}" for name, value in options.items())


class Air:
    """A folder of emissions, and the programs whose radios share them. Their blocks run on the named server."""

    def __init__(self, folder, server=""):
        self.folder = folder
        self.server = server
        self._modules = build()

    def place(self, name, samples, freq, rate, repeat=True, start=0):
        """Puts a recording on the air, with its centre at a frequency. Returns the emission."""
        samples = np.asarray(samples, np.complex64)
        samples.tofile(self.folder / f"{name}.cf32")
        description = arguments(freq=freq, rate=rate, samples=len(samples), repeat=int(repeat), start=start)
        (self.folder / f"{name}.txt").write_text(description)
        return self.folder / name

    def environment(self, **options):
        """In it, SoapySDR finds no module but the simulated one, and so no real radio."""
        soapy = dict(SOAPY_SDR_ROOT=str(self._modules), SOAPY_SDR_PLUGIN_PATH=str(self._modules))
        return dict(os.environ, **soapy, SIMULATED_RADIO=arguments(**options), QT_QPA_PLATFORM="offscreen")

    def run(self, *command, ends=False, **options):
        """Runs a Python program, and returns all that it prints.

        Unless it `ends` by itself, it is stopped as with Ctrl-C once its radio is idle. What GNU Radio's buffers then
        hold is not examined: the last 40 ms at most.
        """
        process = subprocess.Popen(
            [sys.executable, "-u", *map(str, command)],
            env=dict(self.environment(**options), HOME=str(self.folder), CAZAC_SERVER=self.server),
            cwd=self.folder,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
        )
        watchdog = threading.Timer(2 * TIMEOUT_S, process.kill)
        watchdog.start()
        lines = []
        with process:
            for line in process.stdout:
                lines.append(line)
                if line.endswith(" is idle.\n") and not ends:
                    process.send_signal(signal.SIGINT)
        watchdog.cancel()
        assert process.returncode == 0, "".join(lines)
        return "".join(lines)
