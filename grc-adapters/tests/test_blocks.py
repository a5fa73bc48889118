"""Samples, events and tags through real flowgraphs."""

import numpy as np
import pmt
import pytest
from gnuradio import blocks, cazac, gr

from support import FRAME, Store, capture, detect, generate, run


@pytest.fixture(scope="module")
def cell():
    samples = generate("lte-cell", "--pci", 77, "--sfn", 9, "--subframes", 200)
    return np.concatenate([np.zeros(1234, np.complex64), samples])


def test_a_source_gives_the_samples_of_the_command_line(transport):
    want = generate("lte-cell", "--pci", 5, "--prbs", 15, "--load", 0.5, "--rate", 5e6, "--subframes", 50)
    source = cazac.lte_cell_source(pci=5, prbs=15, load=0.5, rate=5e6, transport=transport)
    assert np.array_equal(capture(source, len(want)), want)


def test_cs16_carries_samples_both_ways(transport, cell):
    got = capture(cazac.lte_cell_source(pci=77, sfn=9, wire_format="cs16", transport=transport), FRAME)
    assert 0 < np.abs(got - cell[1234:1234 + FRAME]).max() < 1 / 32768
    assert detect(cazac.lte_cell_detector(wire_format="cs16", transport=transport), cell).all(state="found", pci=77)


def test_cs16_warns_of_clipping(cell, caplog):
    detect(cazac.lte_cell_detector(wire_format="cs16"), 10 * cell[:FRAME])
    assert "clips: set wire_format cf32" in caplog.text


def test_split_ports_add_up_to_the_summed_signal(transport):
    source = cazac.lte_cell_source(ports=2, split_ports=True, transport=transport)
    top, add, sink = gr.top_block(), blocks.add_cc(), blocks.vector_sink_c()
    top.connect((source, 0), (add, 0))
    top.connect((source, 1), (add, 1))
    top.connect(add, blocks.head(8, FRAME), sink)
    run(top)
    assert np.allclose(sink.data(), generate("lte-cell", "--ports", 2), atol=1e-6)


def test_a_finite_input_ends_the_flowgraph_after_its_last_event(transport, cell):
    events = detect(cazac.lte_cell_detector(transport=transport), cell).all()
    assert [event["state"] for event in events] == ["found", "summary"]
    last = events[-1]
    assert (last["pci"], last["duplex"], last["frame_start"], last["mib"]["sfn"]) == (77, "fdd", 1234, 9)


def test_two_antennas(transport, cell):
    assert detect(cazac.lte_cell_detector(antennas=2, transport=transport), 0 * cell, cell).all(state="found", pci=77)


def test_an_empty_input_says_so(caplog):
    assert detect(cazac.lte_cell_detector(), []).all() == []
    assert "lte_cell_detector: No LTE cell found: the input is empty" in caplog.text


def test_a_receiver_of_two_detectors_gets_the_events_of_the_slower_one(cell):
    top, quick, slow = gr.top_block(), cazac.lte_cell_detector(), cazac.lte_cell_detector()
    top.connect(blocks.vector_source_c([]), quick)
    top.connect(blocks.vector_source_c(cell), slow)
    store = Store(top, quick)
    top.msg_connect(slow, "events", store.block, "store")
    run(top)
    assert store.all(state="summary", pci=77)


def test_pass_through_keeps_samples_and_tags_and_marks_every_frame(transport, cell):
    own = gr.tag_utils.python_to_tag((4321, pmt.intern("mine"), pmt.from_long(1)))
    top, sink = gr.top_block(), blocks.vector_sink_c()
    detector = cazac.lte_cell_detector(passthrough=True, report_interval=0.01, transport=transport)
    top.connect(blocks.vector_source_c(cell, False, 1, [own]), detector, sink)
    run(top)
    assert np.array_equal(sink.data(), cell)
    assert [tag.offset for tag in sink.tags() if str(tag.key) == "mine"] == [4321]
    marks = [(tag.offset, pmt.to_python(tag.value)) for tag in sink.tags() if str(tag.key) == "lte_cell"]
    assert [offset for offset, _ in marks] == [*range(1234, len(cell), FRAME), len(cell) - 1]
    assert [event["mib"]["sfn"] for _, event in marks[:-1]] == list(range(9, 29))


def test_a_head_after_the_pass_through_ends_the_flowgraph():
    top, sink = gr.top_block(), blocks.vector_sink_c()
    top.connect(cazac.lte_cell_source(), cazac.lte_cell_detector(passthrough=True), blocks.head(8, FRAME), sink)
    run(top)
    assert len(sink.data()) == FRAME


def test_the_correlation_peaks_at_the_pss(cell):
    top, detector = gr.top_block(), cazac.lte_cell_detector()
    top.connect(blocks.vector_source_c(cell), detector)
    plots = Store(top, detector, "correlation")
    run(top)
    assert np.argmax(plots.all()[0][1]) == (1234 + 832) // 5


def test_events_are_printed_when_asked(cell, capsys):
    detect(cazac.lte_cell_detector(print_events=True), cell)
    assert "State found, PCI 77" in capsys.readouterr().out
