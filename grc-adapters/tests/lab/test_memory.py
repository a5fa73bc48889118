"""Memory does not grow with the length of the input."""

import os
import re
import subprocess
import time
from pathlib import Path

import pytest
from gnuradio import blocks, cazac, gr

from support import CAZAC, Server, generate


def resident_mb(pid):
    return int(re.search(r"VmRSS:\s*(\d+)", Path(f"/proc/{pid}/status").read_text())[1]) / 1024


def test_memory_is_flat_between_one_and_ten_minutes_of_streaming():
    with Server() as server:
        top = gr.top_block()
        detector = cazac.lte_cell_detector(max_cfo=7500, passthrough=True, server=server.address)
        sink = blocks.null_sink(8)
        top.connect(cazac.lte_cell_source(load=0.5, server=server.address), blocks.throttle(8, 1.92e6), detector, sink)
        top.start()
        sizes = []
        for seconds in 60, 540:
            time.sleep(seconds)
            sizes.append([round(resident_mb(pid)) for pid in (server.process.pid, os.getpid())])
        samples = sink.nitems_read(0)
        top.stop()
        top.wait()
    print(f"\nMB of server and flowgraph after 1 and 10 minutes: {sizes}; {samples / 1.92e6:.0f} s of signal")
    assert samples > 500 * 1.92e6
    assert all(late < 1.1 * early for early, late in zip(*sizes))


def test_a_flood_of_samples_leaves_no_pile_of_chunks():
    with Server() as server:
        top = gr.top_block()
        detector = cazac.lte_prach_detector(prbs=100, server=server.address, transport="zmq")
        top.connect(blocks.null_source(8), blocks.head(8, 1_500_000_000), detector)
        top.run()
        size = resident_mb(server.process.pid)
    print(f"\nMB of the server after 12 GB of samples at full speed: {size:.0f}")
    assert size < 400


# Left alone, only the long file would have its vector loops compiled, which takes memory once.
@pytest.mark.parametrize("vectors", ["on", "off"])
def test_a_file_ten_times_as_long_takes_the_same_memory(tmp_path, monkeypatch, vectors):
    monkeypatch.setenv("CAZAC_SIMD", vectors)
    costs = []
    samples = generate("lte-cell", "--load", 0.5, "--subframes", 10240).tobytes()
    for copies in 1, 10:
        (tmp_path / "a.cf32").write_bytes(samples * copies)
        search = CAZAC, "detect", "lte-cell", "--rate", "1.92M", tmp_path / "a.cf32"
        done = subprocess.run(["/usr/bin/time", "-f", "%e %M", *search], capture_output=True, text=True, check=True)
        seconds, kilobytes = done.stderr.split()[-2:]
        costs.append((float(seconds), int(kilobytes) // 1024))
    (tmp_path / "a.cf32").unlink()
    print(f"\nSeconds and MB for 10 s and 100 s of signal, vectors {vectors}: {costs}")
    assert costs[1][1] < 1.1 * costs[0][1]
