"""Runs the cell search at 30.72 MS/s in real time for some minutes, by default 60, while cells come and go."""

import re
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path
from typing import Any

import pmt
from gnuradio import analog, blocks, cazac, gr

from flowgraphs import RATE, peak_mb, server_file

# The frame numbers repeat after this time, so the recording repeats without a seam.
FRAMES = 1024
FRAME = int(RATE / 100)
# Each cell's level in dBFS, and the frames in which it is on the air.
CELLS = {301: (-20, range(FRAMES)), 86: (-23, range(100, 450)), 470: (-25, range(300, 800))}
FULL_SCALE = 32767
# Java compiles the search in about this time.
WARM_UP_S = 10


def record(path: str) -> None:
    top, adder = gr.top_block(), blocks.add_cc()
    for port, (pci, (level, frames)) in enumerate(CELLS.items()):
        cell = cazac.lte_cell_source(rate=RATE, prbs=100, load=0.3, pci=pci, level=level)
        switch, gate = blocks.vector_source_c([float(n in frames) for n in range(FRAMES)]), blocks.multiply_cc()
        top.connect(cell, gate, (adder, port))
        top.connect(switch, blocks.repeat(8, FRAME), (gate, 1))
    top.connect(analog.noise_source_c(analog.GR_GAUSSIAN, 0.03, 1), (adder, len(CELLS)))
    to_shorts = blocks.complex_to_interleaved_short(True, FULL_SCALE)
    top.connect(adder, blocks.head(8, FRAMES * FRAME), to_shorts, blocks.file_sink(4, path))
    top.run()


def resident_mb(status: str) -> int:
    return int(re.findall(r"VmRSS:\s+(\d+)", status)[0]) // 1024


class Tally(gr.basic_block):
    """Counts the events by state and cell, and keeps none."""

    def __init__(self) -> None:
        gr.basic_block.__init__(self, "tally", [], [])
        self.counts: Counter[tuple[str, int]] = Counter()
        self.gaps: list[dict[str, Any]] = []
        self.message_port_register_in(pmt.intern("events"))
        self.set_msg_handler(pmt.intern("events"), self.handle)

    def handle(self, message: Any) -> None:
        event = pmt.to_python(message)
        if "pci" in event:
            self.counts[event["state"], event["pci"]] += 1
        else:
            self.gaps.append(event)


def soak(path: str, minutes: int) -> None:
    top, tally, throttle = gr.top_block(), Tally(), blocks.throttle(8, RATE)
    detector = cazac.lte_cell_detector(rate=RATE, overflow="drop")
    to_complex = blocks.interleaved_short_to_complex(True, False, FULL_SCALE)
    for block in (file := blocks.file_source(4, path, True)), to_complex, throttle:
        block.set_min_output_buffer(1 << 18)
    top.connect(file, to_complex, throttle, detector)
    top.msg_connect(detector, "events", tally, "events")
    top.start()
    for minute in range(1, minutes + 1):
        time.sleep(60)
        server, own = resident_mb(server_file("status")), resident_mb(Path("/proc/self/status").read_text())
        print(f"Minute {minute}: server {server} MB, flowgraph {own} MB, {len(tally.gaps)} gaps.", flush=True)
    samples = throttle.nitems_written(0)
    top.stop()
    top.wait()
    print(f"{samples / RATE:.0f} s of signal, in which the recording began {samples // (FRAMES * FRAME) + 1} times.")
    for pci in sorted({pci for _, pci in tally.counts}):
        print(f"PCI {pci}: found {tally.counts['found', pci]} times, lost {tally.counts['lost', pci]} times.")
    missing = sum(gap["samples"] for gap in tally.gaps) / RATE
    late = sum(gap["sample"] > WARM_UP_S * RATE for gap in tally.gaps)
    print(f"{len(tally.gaps)} gaps of {missing:.2f} s in all, and {late} of them after the first {WARM_UP_S} s.")
    print(f"The server used at most {peak_mb():.0f} MB.")


if __name__ == "__main__":
    with tempfile.NamedTemporaryFile() as recording:
        record(recording.name)
        soak(recording.name, int(sys.argv[1]) if len(sys.argv) > 1 else 60)
