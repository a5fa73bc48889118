"""Servers that die, stall or shut down under a running flowgraph."""

import signal

import numpy as np
import pytest
from gnuradio import blocks, cazac, gr

from live import Live
from support import FRAME, Server, Store, generate, until, wait


@pytest.mark.parametrize("overflow", ["wait", "drop"])
def test_a_detector_reports_the_gap_and_carries_on_when_its_server_is_back(server, transport, overflow):
    live = Live(server=server.address, transport=transport, overflow=overflow)
    server.kill()
    until(lambda: live.store.all(state="gap", reason="server"))
    with Server(port=server.port):
        live.hear()
        passed = live.sink.nitems_read(0)
        until(lambda: live.sink.nitems_read(0) > passed + 10 * FRAME)
        live.end()
    assert live.detector.error() is None


def test_a_source_goes_on_at_the_same_sample_with_settings_changed_meanwhile(server, caplog):
    top, sink = gr.top_block(), blocks.vector_sink_c()
    source = cazac.lte_cell_source(pci=1, server=server.address)
    top.connect(source, blocks.throttle(8, 1e6), sink)
    top.start()
    until(lambda: sink.nitems_read(0) > FRAME)
    server.kill()
    until(lambda: "tries again" in caplog.text)
    source.try_set(pci=2)
    seam = source._worker.position
    with Server(port=server.port):
        until(lambda: sink.nitems_read(0) > seam + FRAME)
        top.stop()
        wait(top)
    old, new = (generate("lte-cell", "--pci", pci, "--subframes", seam // 1920 + 11) for pci in (1, 2))
    assert np.allclose(sink.data()[:seam + FRAME], np.concatenate([old[:seam], new[seam:seam + FRAME]]), atol=1e-6)


def test_a_waiting_block_gives_up_after_its_time_and_ends_the_flowgraph(server, caplog):
    live = Live(server=server.address, retry=0.5)
    server.kill()
    wait(live.top)
    assert "The block stops at sample" in caplog.text
    assert isinstance(live.detector.error(), cazac.ServerError)
    live.assert_accounted()


def test_a_flowgraph_stops_while_its_server_is_away(server):
    live = Live(server=server.address, overflow="drop")
    server.kill()
    until(lambda: live.store.all(state="gap"))
    live.top.stop()
    wait(live.top)
    assert live.detector.error() is None


def test_a_live_radio_drops_what_a_stalled_server_cannot_take(transport):
    with Server("--metrics-port", 0) as server:
        live = Live(server=server.address, transport=transport, overflow="drop")
        server.process.send_signal(signal.SIGSTOP)
        until(lambda: live.store.all(state="gap", reason="overflow"))
        server.process.send_signal(signal.SIGCONT)
        until(lambda: server.metric("cazac_block_gaps_total") >= 1)
        live.hear()
        assert server.metric("cazac_blocks") == 1 and server.metric("cazac_block_busy_seconds_total") > 0
        live.end()
        dropped = sum(gap["samples"] for gap in live.store.all(state="gap"))
        assert server.metric("cazac_samples_total") + dropped == live.detector._worker.position
        assert server.metric("cazac_events_total") == len(live.store.all(preamble=5))


def test_a_fast_radio_has_half_a_second_before_it_drops(server):
    top, rate = gr.top_block(), 30.72e6
    detector = cazac.lte_prach_detector(prbs=100, server=server.address, overflow="drop")
    top.connect(blocks.null_source(8), blocks.throttle(8, rate), detector)
    store = Store(top, detector)
    top.start()
    server.process.send_signal(signal.SIGSTOP)
    until(lambda: store.all(state="gap"))
    server.process.send_signal(signal.SIGCONT)
    top.stop()
    top.wait()
    assert store.all(state="gap")[0]["sample"] > 0.5 * rate


def test_a_flowgraph_stops_though_its_server_is_frozen(server, caplog):
    live = Live(server=server.address)
    server.process.send_signal(signal.SIGSTOP)
    live.top.stop()
    wait(live.top)
    assert "does not answer" in caplog.text


def test_sigterm_lets_a_detector_finish_before_the_server_ends(server):
    top, detector = gr.top_block(), cazac.lte_cell_detector(server=server.address, max_cfo=0, retry=0)
    top.connect(cazac.lte_cell_source(pci=3), detector)
    store = Store(top, detector)
    top.start()
    until(lambda: store.all(state="found"))
    server.process.terminate()
    wait(top)
    assert store.all(state="summary", pci=3)
    assert server.process.wait(20) == 0


def test_a_full_server_refuses_a_block_at_once(caplog):
    with Server("--max-memory", "1M") as server:
        top, detector = gr.top_block(), cazac.lte_cell_detector(server=server.address)
        top.connect(blocks.null_source(8), detector)
        top.start()
        wait(top)
    assert "raise --max-memory" in str(detector.error()) and "raise --max-memory" in caplog.text
