"""Own sequences, the metric stream and channel estimates."""

import runpy

import numpy as np
import pmt
import pytest
import yaml
from gnuradio import blocks, cazac, gr

from support import Store, capture, detect, grcc, run

OWN = np.exp(2j * np.pi * np.random.default_rng(1).random((2, 100))).astype(np.complex64)


def test_own_sequences_come_from_arrays_or_files(tmp_path):
    OWN[1].tofile(tmp_path / "own.cf32")
    samples = capture(cazac.sequence_source(samples=tmp_path / "own.cf32", rate=32e3, start=5), 3000)
    events = detect(cazac.sequence_detector(samples=OWN, rate=32e3), samples).all()
    assert [(event["sample"], event["index"]) for event in events] == [(5, 1), (1005, 1), (2005, 1)]
    with pytest.raises(ValueError, match="cannot read the sequences in .*none.csv"):
        cazac.sequence_source(samples=str(tmp_path / "none.csv"))


def test_grc_takes_a_variable_that_holds_a_list_and_still_a_files_name(tmp_path, shared_server):
    chips = [1, 1j, -1, 1]
    np.save(tmp_path / "own.npy", np.array(chips, np.complex64))
    ways = {"variable": "own", "pairs": "[(x.real, x.imag) for x in own]", "file": str(tmp_path / "own.npy")}
    ways["numbers"] = "1 1j -1 1"
    made, wires = [("own", "variable", {"value": str(chips)})], []
    for way, text in ways.items():
        made.append((way, "cazac_sequence_source", {"samples": text, "rate": "32e3", "server": shared_server.address}))
        made.append((way + "_head", "blocks_head", {"num_items": "4"}))
        made.append((way + "_sink", "blocks_vector_sink_x", {}))
        wires += [[way, "0", way + "_head", "0"], [way + "_head", "0", way + "_sink", "0"]]
    flowgraph = {
        "options": {"parameters": {"id": "lists", "generate_options": "no_gui"}, "states": {}},
        "blocks": [{"name": name, "id": kind, "parameters": given, "states": {}} for name, kind, given in made],
        "connections": wires,
        "metadata": {"file_format": 1},
    }
    (tmp_path / "lists.grc").write_text(yaml.safe_dump(flowgraph, sort_keys=False))
    done = grcc(tmp_path, tmp_path / "lists.grc")
    assert done.returncode == 0, done.stdout + done.stderr
    assert "'samples': (self.own)" in (tmp_path / "lists.py").read_text(), "a new value must reach the block"
    top = runpy.run_path(str(tmp_path / "lists.py"))["lists"]()
    run(top)
    for way in ways:
        sent = np.array(getattr(top, way + "_sink").data())
        assert np.allclose(sent / sent[0], chips, atol=1e-5), way


@pytest.mark.parametrize("passthrough", [False, True])
def test_the_metric_has_one_value_for_each_sample_and_carries_the_tags(transport, passthrough):
    top, metric, through = gr.top_block(), blocks.vector_sink_f(), blocks.vector_sink_c()
    detector = cazac.sequence_detector(metric_output=True, passthrough=passthrough, transport=transport)
    top.connect(cazac.sequence_source(period=100_000, start=9), blocks.head(8, 500_001), detector)
    top.connect((detector, int(passthrough)), metric)
    if passthrough:
        top.connect(detector, through)
    run(top)
    starts = list(range(9, 500_000, 100_000))
    assert len(metric.data()) == 500_001
    assert list(np.flatnonzero(np.array(metric.data()) > 0.99)) == starts
    assert [tag.offset for tag in metric.tags()] == starts
    assert [tag.offset for tag in through.tags()] == (starts if passthrough else [])


def test_each_estimate_comes_with_its_event():
    top, detector = gr.top_block(), cazac.lte_srs_detector(users=[1, 2], estimates=True)
    top.connect(cazac.lte_srs_source(cyclic_shift=2), blocks.multiply_const_cc(2j), blocks.head(8, 19200), detector)
    channels = Store(top, detector, "channel")
    run(top)
    assert channels.block.num_messages() == 5
    event, channel = pmt.to_python(channels.block.get_message(4))
    assert (event["subframe"], event["user"]) == (8, 2)
    assert np.allclose(channel, np.full(24, 2j * 10 ** (-15 / 20)), atol=1e-3)
    assert np.array_equal(event["channel"].view(np.complex64), channel)
