"""The uplink monitor, on our own sources."""

import json
import subprocess

import numpy as np
import pmt
import pytest
from gnuradio import blocks, cazac, gr

from support import ROOT, TIMEOUT_S, Store, generate, run

SUBFRAME = 1920
LENGTH = "--subframes", 400


def noisy(samples, seed=1):
    noise = np.random.default_rng(seed).normal(0, 0.01, 2 * len(samples)).view(np.complex128)
    return (samples + noise).astype(np.complex64)


def cell(*options):
    return generate("lte-cell", "--pci", 77, "--sib", *LENGTH, *options)


def preambles(root):
    return generate("lte-prach", "--root-sequence-index", root, "--preamble", 19, *LENGTH)


def detect(folder, uplink, downlink, *options):
    noisy(uplink).tofile(folder / "up.cf32")
    if downlink is not None:
        noisy(downlink, 2).tofile(folder / "down.cf32")
        options += "--downlink", folder / "down.cf32"
    command = [ROOT / "bin/cazac", "detect", "lte-uplink", "--rate", "1.92M", "--json", *options, folder / "up.cf32"]
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, timeout=TIMEOUT_S)
    return [json.loads(line) for line in done.stdout.splitlines()], done


def test_a_flowgraph_gets_events_and_the_grid(transport):
    top, monitor = gr.top_block(), cazac.lte_uplink_detector(transport=transport)
    uplink = generate("lte-dmrs", "--pci", 77, "--cyclic-shift", 3, "--start-prb", 1, "--length-prbs", 4, *LENGTH)
    for port, samples in enumerate([noisy(uplink), noisy(cell("--cyclic-shift", 3), 2)]):
        top.connect(blocks.vector_source_c(samples), (monitor, port))
    store, pictures = Store(top, monitor), blocks.message_debug()
    top.msg_connect(monitor, "grid", pictures, "store")
    run(top)
    events = store.all(channel="dmrs", start_prb=1, length_prbs=4, dci_shift=0)
    assert [10 * event["sfn"] + event["subframe_number"] for event in events] == list(range(len(events)))
    assert len(events) >= 399 and len(store.all()) == len(events) + 1
    picture = pmt.to_python(pmt.cdr(pictures.get_message(0))).reshape(100, 300)
    assert (picture == np.repeat([0, 2, 2, 2, 2, 0], 50)).all()


def test_it_holds_the_uplink_until_a_late_sib2(tmp_path):
    silent = generate("lte-cell", "--pci", 77, "--subframes", 1000)
    late = generate("lte-cell", "--pci", 77, "--sib", "--subframes", 1300)[len(silent):]
    uplink = generate("lte-prach", "--preamble", 19, "--subframes", 1300)
    events, done = detect(tmp_path, uplink, np.concatenate([silent, late]))
    assert [(event["sfn"], event["preamble"]) for event in events] == [(sfn, 19) for sfn in range(130)]
    assert "left out" not in done.stderr


def test_without_a_sib2_it_says_what_it_leaves_out(tmp_path):
    events, done = detect(tmp_path, preambles(0), generate("lte-cell", *LENGTH))
    assert events == []
    assert "Samples 0 to 767999 of the uplink are left out" in done.stderr and "SIB2" in done.stderr


def test_a_parameter_overrides_the_broadcast(tmp_path):
    events, _ = detect(tmp_path, preambles(22), cell("--root-sequence-index", 300), "--root-sequence-index", 22)
    assert [event.get("preamble") for event in events] == 40 * [19]


def test_it_follows_a_changed_broadcast(tmp_path):
    longer = "--subframes", 1600
    parts = [cell("--root-sequence-index", root, *longer) for root in (22, 300)]
    downlink = np.concatenate([parts[0][:400 * SUBFRAME], parts[1][400 * SUBFRAME:]])
    uplink = generate("lte-prach", "--root-sequence-index", 300, "--preamble", 19, *longer)
    events, done = detect(tmp_path, uplink, downlink)
    frames = [event["sfn"] for event in events if event.get("preamble") == 19]
    assert 40 <= frames[0] <= 60 and frames == list(range(frames[0], 160))
    assert done.stderr.count("SIB2 has changed") == 1


def test_in_tdd_one_stream_is_both(tmp_path):
    tdd = "--duplex", "tdd", "--tdd-config", 1
    # The uplink is 20 us early.
    uplink = np.roll(generate("lte-pucch", "--pci", 77, "--resource", 3, "--ack", 1, *tdd, *LENGTH), -39)
    events, _ = detect(tmp_path, uplink + cell(*tdd), None)
    assert [(event["subframe_number"], event.get("resource"), event.get("ack")) for event in events] == [
        (number, 3, "1") for number in 40 * [2, 3, 7, 8]
    ]


@pytest.mark.parametrize(
    "options, with_downlink, words",
    [([], False, "cell 77 is FDD"), (["--bandwidth-config", 7], True, "give both"), (["--prbs", 25], True, "rate")],
)
def test_what_cannot_work_is_refused(tmp_path, options, with_downlink, words):
    events, done = detect(tmp_path, cell(), cell() if with_downlink else None, *options)
    assert (events, done.returncode) == ([], 2)
    assert words in done.stderr
