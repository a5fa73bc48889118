"""Measures whole flowgraphs, beside stock blocks where there are any. `make bench` runs it; arguments choose parts."""

import os
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any, Callable

import numpy as np
import pmt
from gnuradio import analog, blocks, cazac, filter, gr, zeromq

ROOT = Path(__file__).resolve().parents[2]
RATE = 30.72e6
SIGNALS: dict[str, dict[str, Any]] = {
    "lte_cell": {},
    "lte_prach": dict(prbs=100, config_index=14),
    "lte_dmrs": dict(prbs=100),
    "lte_srs": dict(prbs=100),
    "lte_pucch": dict(prbs=100),
    "shift_control": dict(prbs=100),
    "psc_ssc": {},
    "sequence": {},
    "nr_ssb": dict(center_freq=3619.2e6),
}
SENDING: dict[str, dict[str, Any]] = {"lte_cell": dict(prbs=100, load=0.5), "sequence": dict(period=30720)}


def server_file(name: str) -> str:
    [pid] = Path(f"/proc/{os.getpid()}/task/{os.getpid()}/children").read_text().split()
    return Path(f"/proc/{pid}/{name}").read_text()


def peak_mb() -> float:
    return int(re.findall(r"VmHWM:\s+(\d+)", server_file("status"))[0]) / 1024


def speed(source: Any, count: float, *chains: list[Any]) -> float:
    """Samples a second through some chains of blocks, at the best of three runs."""
    top, head = gr.top_block(), blocks.head(8, int(count))
    top.connect(source, head)
    for chain in chains:
        top.connect(head, *chain)
    times = []
    for _ in range(3):
        head.reset()
        started = time.perf_counter()
        top.run()
        times.append(time.perf_counter() - started)
    return count / min(times)


def noise() -> Any:
    return analog.fastnoise_source_c(analog.GR_GAUSSIAN, 0.1, 1, 1 << 20)


def looped(samples: Any) -> Any:
    """A source that repeats samples, and costs next to nothing."""
    with tempfile.NamedTemporaryFile() as file:
        np.asarray(samples, np.complex64).tofile(file.name)
        return blocks.file_source(8, file.name, True)


def taken(source: Any, count: float) -> Any:
    top, sink = gr.top_block(), blocks.vector_sink_c()
    top.connect(source, blocks.head(8, int(count)), sink)
    top.run()
    return np.array(sink.data(), np.complex64)


def start() -> None:
    started = time.perf_counter()
    detector = cazac.lte_cell_detector()
    print(f"The private server is ready after {time.perf_counter() - started:.2f} s.")
    print(f"The full cell search of noise runs at {speed(noise(), 9.6e6, [detector]) / 1.92e6:.1f} times real time.")
    print(f"The server has then used at most {peak_mb():.0f} MB.")


def transport() -> None:
    count = 300_000_000
    top, push = gr.top_block(), zeromq.push_sink(8, 1, "tcp://127.0.0.1:0", 100, False, 16)
    top.connect(blocks.null_source(8), push)
    top.start()
    stock = speed(zeromq.pull_source(8, 1, push.last_endpoint(), 100, False, 16), count, [blocks.null_sink(8)])
    top.stop()
    top.wait()
    for way in "zmq", "grpc":
        # With an occasion every 20 ms, the server does little but take the samples.
        idle = cazac.lte_prach_detector(rate=RATE, prbs=100, config_index=0, transport=way)
        ours = speed(blocks.null_source(8), count, [idle])
        print(f"Into the server by {way}: {ours / 1e6:.0f} MS/s, {ours / stock:.2f} times PUSH to PULL.")


def real_time() -> None:
    for signal, settings in SIGNALS.items():
        own = SENDING.get(signal, {})
        source = getattr(cazac, signal + "_source")
        sent = speed(source(rate=RATE, **settings, **own), 2 * RATE, [blocks.null_sink(8)]) / RATE
        samples = taken(source(rate=RATE, **settings, **own), 0.04 * RATE) + 0.1 * taken(noise(), 0.04 * RATE)
        detector = getattr(cazac, signal + "_detector")(rate=RATE, **settings)
        heard = speed(looped(samples), 3 * RATE, [detector]) / RATE
        print(f"{signal} at 30.72 MS/s: the source runs at {sent:.1f} times real time, the detector at {heard:.1f}.")


def record(path: str, count: int, *sources: Any) -> None:
    top, adder = gr.top_block(), blocks.add_cc()
    for port, source in enumerate([*sources, analog.noise_source_c(analog.GR_GAUSSIAN, 0.03, 1)]):
        top.connect(source, (adder, port))
    top.connect(adder, blocks.head(8, count), blocks.file_sink(8, path))
    top.run()


def monitor_flowgraph(rate: float, seconds: float, *paths: str) -> None:
    top, monitor, events = gr.top_block(), cazac.lte_uplink_detector(rate=rate), blocks.message_debug()
    files = [blocks.file_source(8, path) for path in paths]
    for port, file in enumerate(files):
        top.connect(file, (monitor, port))
    top.msg_connect(monitor, "events", events, "store")
    times = []
    for _ in range(3):
        for file in files:
            file.seek(0, os.SEEK_SET)
        started = time.perf_counter()
        top.run()
        times.append(time.perf_counter() - started)
    each_second = events.num_messages() / len(times) / seconds
    print(f"The uplink monitor with {each_second:.0f} events a second: {seconds / min(times):.1f} times real time.")


def monitor_command(rate: float, seconds: float, up: str, down: str) -> None:
    """The second half of the signal counts, which leaves out the start of Java."""
    command = [str(ROOT / "bin/cazac"), "detect", "lte-uplink", "--json", "--rate", str(rate), "--downlink", down, up]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        assert process.stdout
        times = [time.perf_counter() for _ in process.stdout]
    print(f"On the command line: {seconds / 2 / (times[-1] - times[len(times) // 2]):.1f} times real time.")


def uplink() -> None:
    rate, seconds = 15.36e6, 5.12
    cell: dict[str, Any] = dict(rate=rate, prbs=50, pci=77)
    broadcast = dict(sib=True, freq_offset=2, bandwidth_config=2, srs_subframe_config=3)
    with tempfile.TemporaryDirectory() as folder:
        up, down = f"{folder}/up.cf32", f"{folder}/down.cf32"
        record(down, int(seconds * rate), cazac.lte_cell_source(**cell, load=0.5, **broadcast))
        loads: list[tuple[list[int], list[int]]] = [([], [9]), ([0, 7], [9, 21, 33])]
        for resources, starts in loads:
            record(
                up,
                int(seconds * rate),
                cazac.lte_prach_source(rate=rate, prbs=50, freq_offset=2, level=-25),
                cazac.lte_srs_source(**cell, bandwidth_config=2, config_index=2, level=-25),
                *(cazac.lte_pucch_source(**cell, resource=n, level=-35) for n in resources),
                *(cazac.lte_dmrs_source(**cell, start_prb=n, length_prbs=12, level=-25) for n in starts),
            )
            monitor_flowgraph(rate, seconds, up, down)
        print(f"The server has then used at most {peak_mb():.0f} MB.")
        monitor_command(rate, seconds, up, down)


def cpu_s(*run: Any) -> float:
    """The CPU time of `speed`, here and in the server."""

    def clock() -> float:
        ticks = sum(map(int, server_file("stat").rpartition(")")[2].split()[11:13]))
        return time.process_time() + ticks / os.sysconf("SC_CLK_TCK")

    started = clock()
    speed(*run)
    return clock() - started


def correlator() -> None:
    generator = np.random.default_rng(1)
    bank = np.exp(2j * np.pi * generator.random((3, 128)))
    samples = generator.normal(size=1 << 21).astype(np.float32).view(np.complex64)
    detector = cazac.sequence_detector(rate=RATE, samples=bank)
    speed(looped(samples), 5e7, [detector])
    ours = cpu_s(looped(samples), 1e8, [detector])
    filters = [filter.fft_filter_ccc(1, np.conj(taps[::-1])) for taps in bank]
    chains = [[block, blocks.complex_to_mag_squared(), blocks.null_sink(4)] for block in filters]
    stock = cpu_s(looped(samples), 1e8, *chains)
    print(f"Three sequences of 128 take {ours / stock:.2f} of the CPU time of three FFT Filters.")


class Radio(gr.sync_block):
    """Gives out a millisecond of samples once it has passed, and notes when."""

    def __init__(self, subframe: Any) -> None:
        gr.sync_block.__init__(self, "radio", [], [np.complex64])
        self.set_output_multiple(len(subframe))
        self.subframe = subframe
        self.due: list[float] = []

    def work(self, inputs: list[Any], outputs: list[Any]) -> int:
        self.due.append(self.due[-1] + 0.001 if self.due else time.perf_counter())
        time.sleep(max(0.0, self.due[-1] - time.perf_counter()))
        outputs[0][:len(self.subframe)] = self.subframe
        return len(self.subframe)


class Stopwatch(gr.basic_block):
    def __init__(self, radio: Radio) -> None:
        gr.basic_block.__init__(self, "stopwatch", [], [])
        self.radio = radio
        self.delays: list[float] = []
        self.message_port_register_in(pmt.intern("events"))
        self.set_msg_handler(pmt.intern("events"), self.handle)

    def handle(self, event: Any) -> None:
        subframe = pmt.to_long(pmt.dict_ref(event, pmt.intern("subframe"), pmt.PMT_NIL))
        # A preamble ends 0.1 ms before its subframe.
        self.delays.append(time.perf_counter() - self.radio.due[subframe] + 0.0001)


def latency() -> None:
    for prbs, rate in (6, 1.92e6), (100, RATE):
        radio = Radio(taken(cazac.lte_prach_source(prbs=prbs, config_index=14), rate / 1000))
        top, detector, watch = gr.top_block(), cazac.lte_prach_detector(prbs=prbs, config_index=6), Stopwatch(radio)
        top.connect(radio, detector)
        top.msg_connect(detector, "events", watch, "events")
        top.start()
        time.sleep(15)
        top.stop()
        top.wait()
        median, high = 1000 * np.percentile(watch.delays[1000:], [50, 99])
        print(f"From a preamble to its event at {rate / 1e6} MS/s: median {median:.1f} ms, 99 % within {high:.1f} ms.")


PARTS: list[Callable[[], None]] = [start, uplink, transport, real_time, correlator, latency]

if __name__ == "__main__":
    for part in PARTS:
        if part.__name__ in sys.argv[1:] or len(sys.argv) == 1:
            part()
