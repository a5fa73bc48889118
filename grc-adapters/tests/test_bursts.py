"""Sources that send bursts: on messages, and with tags."""

import time

import numpy as np
import pmt
import pytest
from gnuradio import blocks, cazac, gr

from support import Store, capture, commander, detect, run, until, wait


def test_each_message_sends_one_preamble(transport, caplog):
    top = gr.top_block()
    source = cazac.lte_prach_source(preamble=9, config_index=14, on_message=True, transport=transport)
    detector = cazac.lte_prach_detector(config_index=14, pfa=1e-9)
    top.connect(source, detector)
    store, send = Store(top, detector), commander(top, source)
    top.start()
    try:
        send(pmt.to_pmt({"preamble": 5, "delay_us": 7.5}))
        send(pmt.to_pmt({"preamble": 99}))
        send(pmt.to_pmt({"burst": True}))
        send(pmt.intern("go"))
        send(pmt.cons(pmt.intern("preamble"), pmt.from_long(6)))
        until(lambda: store.all(preamble=6))
    finally:
        top.stop()
        top.wait()
    assert [(event["preamble"], round(event["delay_us"], 1)) for event in store.all()] == [(5, 7.5), (9, 0), (6, 0)]
    assert "A message is not sent: preamble must be 0 to 63, got 99" in caplog.text


def test_an_empty_queue_sends_nothing():
    assert not capture(cazac.lte_prach_source(on_message=True), 50000).any()


def test_a_full_queue_and_what_is_left_at_the_end_are_reported(caplog):
    source = cazac.lte_prach_source(on_message=True, config_index=14)
    for n in range(1030):
        source.send(preamble=n % 64)
    samples = capture(source, 70 * 1920)
    events = detect(cazac.lte_prach_detector(config_index=14), samples).all()
    assert [event["preamble"] for event in events] == [n % 64 for n in range(70)]
    assert caplog.text.count("the queue is full") == 6
    assert "queued messages are not sent: the block has stopped" in caplog.text


def test_burst_tags_lie_on_the_first_and_last_sample(transport):
    top, sink = gr.top_block(), blocks.vector_sink_c()
    source = cazac.lte_prach_source(config_index=51, delay_us=100, burst=True, transport=transport)
    top.connect(source, blocks.head(8, 3 * 19200), sink)
    run(top)
    sent = np.flatnonzero(sink.data()[:19200])
    tags = [(str(tag.key), tag.offset, pmt.to_python(tag.value)) for tag in sink.tags()]
    first = [("tx_sob", sent[0], True), ("packet_len", sent[0], len(sent)), ("tx_eob", sent[-1], True)]
    assert sorted(tags) == sorted((key, at + 19200 * frame, value) for key, at, value in first for frame in range(3))


def tagged(source, count, meanwhile=lambda: None):
    """Some samples of a source, and the sample and value of its tags by key."""
    top, sink, tags = gr.top_block(), blocks.vector_sink_c(), {}
    top.connect(source, blocks.head(8, count), sink)
    top.start()
    try:
        meanwhile()
        until(lambda: sink.nitems_read(0) == count)
    finally:
        # GNU Radio ends a source only once its buffer is full, which silence that is skipped never brings about.
        top.stop()
        wait(top)
    for tag in sink.tags():
        tags.setdefault(str(tag.key), []).append((tag.offset, pmt.to_python(tag.value)))
    return np.array(sink.data()), tags


@pytest.mark.parametrize("skip_silence", [False, True])
def test_each_burst_has_its_time_with_and_without_the_silence(transport, skip_silence):
    # A preamble of format 0 lasts 1734 samples, in subframe 1 of each frame.
    starts = [0, 1734, 3468] if skip_silence else [1920, 21120, 40320]
    source = cazac.lte_prach_source(tx_time=1_800_000_000.984375, skip_silence=skip_silence, transport=transport)
    samples, tags = tagged(source, starts[-1] + 1734)
    assert tags["packet_len"] == [(start, 1734) for start in starts]
    assert tags["tx_sob"] == [(start, True) for start in starts]
    assert tags["tx_eob"] == [(start + 1733, True) for start in starts]
    assert [(at, seconds - 1_800_000_000) for at, (seconds, _) in tags["tx_time"]] == list(zip(starts, [0, 0, 1]))
    assert [part for _, (_, part) in tags["tx_time"]] == pytest.approx([0.985375, 0.995375, 0.005375], abs=1e-9)
    preamble = capture(cazac.lte_prach_source(), 1920 + 1734)[1920:]
    assert all(np.array_equal(samples[start:start + 1734], preamble) for start in starts)


def test_bursts_that_overlap_become_packets_that_do_not():
    source = cazac.lte_prach_source(config_index=14, on_message=True, skip_silence=True)
    for delay_us in 500, 0, 0:
        source.send(delay_us=delay_us)
    # The first lies on the samples 960 to 2693, and the second on 1920 to 3653.
    assert tagged(source, 4428)[1]["packet_len"] == [(0, 1734), (1734, 960), (2694, 1734)]


def test_skipped_silence_takes_its_time_so_that_tx_time_does_not_run_away():
    source = cazac.lte_prach_source(on_message=True, skip_silence=True, tx_time=0)
    started = time.monotonic()
    [(_, sent)] = tagged(source, 1, meanwhile=lambda: (time.sleep(1), source.send()))[1]["tx_time"]
    assert sum(sent) < time.monotonic() - started + 0.05


def test_bursts_alone_cannot_be_added_to_a_stream():
    with pytest.raises(ValueError, match="turn it or add_to_input off"):
        cazac.lte_prach_source(skip_silence=True, add_to_input=True)


def test_payloads_go_in_and_come_out_as_messages_one_a_subframe():
    source = cazac.lte_pucch_source(format="2b", n_rb_cqi=1, on_message=True)
    sent = [(f"{n % 4:02b}", f"{n:04b}") for n in range(16)]
    for ack, cqi in sent:
        source.send(ack=ack, cqi=[int(bit) for bit in cqi])
    events = detect(cazac.lte_pucch_detector(format="2b", n_rb_cqi=1), capture(source, 30 * 1920)).all()
    assert [(event["subframe"], event["ack"], event["cqi"]) for event in events] == [(n, *sent[n]) for n in range(16)]


def test_a_source_adds_to_a_stream_and_ends_with_it():
    top, sink = gr.top_block(), blocks.vector_sink_c()
    top.connect(blocks.vector_source_c(np.full(30000, 1j)), cazac.psc_ssc_source(add_to_input=True), sink)
    run(top)
    assert np.array_equal(sink.data(), capture(cazac.psc_ssc_source(), 30000) + np.complex64(1j))
