"""Times the whole of `cazac scan --band 20` on the simulated RTL-SDR. `make bench` runs it."""

import json
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parents[1] / "tests"))

from simulated_radio import Air  # noqa: E402
from support import CAZAC, generate  # noqa: E402

# By PCI: the three 10 MHz carriers that band 20 usually holds.
CELLS_HZ = {301: 796e6, 86: 806e6, 142: 816e6}
CARRIER = "--prbs 50 --load 0.5 --subframes 40"
RATE = 15.36e6
RUNS = 3


def cpu_s() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def scan(environment: dict[str, str], log: Path) -> tuple[float, float, float, int]:
    """The seconds that it takes on the clock, of the processors and of signal, and its steps."""
    log.unlink(missing_ok=True)
    command = [CAZAC, "scan", "--json", "--band", "20", "--settle", "0.1", "--device", "driver=rtlsdr"]
    started, used = time.perf_counter(), cpu_s()
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    taken, used = time.perf_counter() - started, cpu_s() - used
    found = [(cell["pci"], cell["freq_hz"]) for cell in map(json.loads, done.stdout.splitlines())]
    if found != list(CELLS_HZ.items()):
        sys.exit(f"The scan has found {found}, not {CELLS_HZ}. {done.stderr}")
    *steps, close = log.read_text().splitlines()
    return taken, used, float(close.split()[0]), len(steps)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        air, log = Air(Path(folder)), Path(folder) / "log"
        hears = [
            air.place(str(pci), generate("lte-cell", "--pci", pci, *CARRIER.split()), hz, RATE)
            for pci, hz in CELLS_HZ.items()
        ]
        for real_time, pace in (1, "in real time"), (0, "as fast as it is read"):
            radio = dict(hears=hears, ppm=60, retune_latency=0.07, seconds=1000, real_time=real_time, log=log)
            taken, used, heard, steps = sorted(scan(air.environment(**radio), log) for _ in range(RUNS))[RUNS // 2]
            print(
                f"Band 20 from a radio that runs {pace}: {taken:.1f} s, for {heard:.1f} s of signal in {steps} steps."
                f" It takes {used:.1f} s of processor time, with the simulation."
            )


if __name__ == "__main__":
    main()
