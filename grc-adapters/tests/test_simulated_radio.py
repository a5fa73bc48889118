"""The simulated radio against formulas, and what needs GNU Radio's own Soapy blocks but no example."""

import re

import numpy as np
import pytest

from support import generate

PROLOGUE = """
import signal, time
import numpy as np
from gnuradio import blocks, cazac, gr, soapy
top = gr.top_block()

def radio(kind, rate, freq, arguments="", driver="simulated"):
    block = kind("driver=" + driver, "fc32", 1, arguments, "", [""], [""])
    block.set_sample_rate(0, rate)
    block.set_frequency(0, freq)
    return block

def record(source, count):
    sink = blocks.vector_sink_c()
    top.connect(source, blocks.head(8, count), sink)
    top.start()
    while sink.nitems_read(0) < count:
        time.sleep(0.01)
    top.stop()
    top.wait()
    np.save("heard", np.array(sink.data()))
"""


def run(air, program, **options):
    return air.run("-c", PROLOGUE + program, **{"ends": True, **options})


def tone(hz, rate, count):
    return np.exp(2j * np.pi * hz / rate * np.arange(count))


def test_recordings_lie_on_their_frequencies_as_a_fast_crystal_sees_them(air):
    near = air.place("near", tone(100e3, 2e6, 2000), 999.5e6, 2e6)
    wide = air.place("wide", 0.5 * tone(-3e6, 10e6, 10000) + tone(2e6, 10e6, 10000), 1004e6, 10e6)
    run(air, "record(radio(soapy.source, 4e6, 1e9), 40000)", hears=[near, wide], ppm=20, noise_db=-100)
    rate, tuned = 4e6 * (1 + 20e-6), 1e9 * (1 + 20e-6)
    expected = tone(999.6e6 - tuned, rate, 40000) + 0.5 * tone(1001e6 - tuned, rate, 40000)
    assert np.abs(np.load(air.folder / "heard.npy") - expected)[100:].max() < 0.005


def test_a_radio_hears_its_own_transmitter_without_an_offset(air):
    program = """
from gnuradio import analog
top.connect(analog.sig_source_c(2e6, analog.GR_COS_WAVE, 125e3, 1), radio(soapy.sink, 2e6, 1e9))
record(radio(soapy.source, 2e6, 1e9), 40000)
"""
    run(air, program, sends=air.folder / "loop", hears=[air.folder / "loop"], ppm=30, noise_db=-100)
    assert np.abs(np.load(air.folder / "heard.npy") - tone(125e3, 2e6, 40000))[100:].max() < 0.005


def test_the_hackrf_refuses_a_rate_that_is_not_on_its_list(air):
    with pytest.raises(AssertionError, match=r"Unsupported sample rate \(7680000"):
        run(air, "radio(soapy.sink, 7.68e6, 1e9, driver='hackrf')")


SEARCH = """
search = cazac.lte_cell_detector(rate=2e6, max_cfo=0, print_events=True)
top.connect(radio(soapy.source, 2e6, 806e6, driver="{}"), blocks.head(8, 600_000), search)
top.run()
"""


@pytest.mark.parametrize("driver, lost", [("simulated", 24600), ("hackrf", 0)])
def test_an_overflow_is_a_gap_with_or_without_a_clock_in_the_radio(air, driver, lost):
    cell = air.place("cell", generate("lte-cell", "--pci", 9, "--subframes", 40), 806e6, 1.92e6)
    text = run(air, SEARCH.format(driver), hears=[cell], overflows=[(0.15, 0.0123)])
    assert re.findall(r"State gap, (.*)", text) == [f"Reason radio, Sample 300000, Samples {lost}"]
    starts = [int(start) for start in re.findall(r"State summary, PCI 9, .*Frame start (\d+)", text)]
    assert starts == pytest.approx([0, 340000 - 24600], abs=1)


def test_a_sink_with_a_length_tag_sends_every_burst_whole(air, monkeypatch):
    # gr-soapy's sink never initialises its count of a burst's samples. This has glibc hand out zeroed memory.
    monkeypatch.setenv("GLIBC_TUNABLES", "glibc.malloc.tcache_count=0:glibc.malloc.perturb=255")
    program = """
sink = radio(soapy.sink, 1.92e6, 847e6)
sink.set_length_tag_name("packet_len")
signal.signal(signal.SIGINT, lambda *_: top.stop())
top.connect(cazac.lte_prach_source(config_index=6, skip_silence=True), sink)
top.run()
"""
    text = run(air, program, ends=False, sends=air.folder / "sent", seconds=0.004)
    # A preamble of format 0 lasts 27744 Ts, and this configuration has it in subframes 1 and 6.
    length = 27744 // 16
    assert (air.folder / "sent.bursts").read_text().split() == [str(length * n) for n in range(1, 5)]
    preamble = generate("lte-prach", "--config-index", 6)[1920:][:length]
    sent = np.fromfile(air.folder / "sent.cf32", np.complex64)
    assert np.allclose(sent[:4 * length], np.tile(preamble, 4), atol=1e-5)
    assert "tG" not in text
