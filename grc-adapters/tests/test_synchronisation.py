"""Uplink detectors behind a radio whose oscillators run free."""

import json
import os
import subprocess
import sys

import numpy as np
import pmt
import pytest
from gnuradio import blocks, cazac, channels, gr

from support import FRAME, TIMEOUT_S, Store, generate, run, until, wait

RATE = 1.92e6
SUBFRAME = FRAME // 10
CFO_HZ, CLOCK_PPM = -17300, 20
# The radio starts this late. GNU Radio's channel model skips three more samples in its resampler.
SKIPPED = 5000
START = 3 * SUBFRAME - SKIPPED - 3
# This much of an unknown offset makes a NACK of every ACK.
ACK_TO_NACK_HZ = 1700


def receive(top, source, port, subframes, seed):
    radio = channels.channel_model(0.02, CFO_HZ / RATE, 1 - 1e-6 * CLOCK_PPM, [1], seed)
    top.connect(source, blocks.skiphead(8, SKIPPED), radio, blocks.head(8, subframes * SUBFRAME + START), port)


@pytest.mark.parametrize(
    "signal, sent, watched, expected",
    [
        ("lte_pucch", dict(resource=7, ack="0"), dict(resources=[6, 7, 8]), dict(resource=7, ack="0")),
        ("lte_dmrs", dict(dci_shift=2), dict(users=[1, 2, 3]), dict(user=2)),
    ],
)
def test_the_downlink_input_gives_the_cell_and_its_timing(signal, sent, watched, expected, transport):
    top = gr.top_block()
    detector = getattr(cazac, signal + "_detector")(
        downlink=True, passthrough=True, pfa=1e-9, transport=transport, **watched
    )
    sources = getattr(cazac, signal + "_source")(pci=301, **sent), cazac.lte_cell_source(pci=301)
    sinks = blocks.vector_sink_c(), blocks.vector_sink_c()
    for port in 0, 1:
        receive(top, sources[port], (detector, port), subframes=200, seed=port + 1)
        top.connect((detector, port), sinks[port])
    store = Store(top, detector)
    run(top)

    lock, *detections = store.all()
    assert (lock["state"], lock["pci"], lock["first_subframe"]) == ("locked", 301, 3)
    assert lock["start_sample"] == pytest.approx(START, abs=0.5)
    assert lock["cfo_hz"] == pytest.approx(CFO_HZ, abs=50)
    assert lock["clock_ppm"] == pytest.approx(CLOCK_PPM, abs=2)
    assert detections == store.all(**expected)
    # The fast clock leaves the last subframe 8 samples short, which only PUCCH reads.
    assert [event["subframe"] for event in detections] == list(range(199 if signal == "lte_pucch" else 200))
    assert [event["delay_us"] for event in detections] == pytest.approx([0] * len(detections), abs=0.5)
    for sink in sinks:
        assert len(sink.data()) == 200 * SUBFRAME + START
        tags = [each for each in sink.tags() if str(each.key) == "cazac_lock"]
        assert [(each.offset, pmt.to_python(each.value)) for each in tags] == [(lock["sample"], lock)]


class Feed(gr.sync_block):
    """A source that gives no samples beyond `end`, which the test moves on."""

    def __init__(self, samples, end):
        super().__init__("feed", [], [np.complex64])
        self.samples, self.end = samples, end

    def work(self, inputs, outputs):
        first = self.nitems_written(0)
        chunk = self.samples[first:min(self.end, first + len(outputs[0]))]
        outputs[0][:len(chunk)] = chunk
        return len(chunk) if first < len(self.samples) else -1


# From 0 Hz the detector starts anew, since it had no correction to steer.
@pytest.mark.parametrize("before_hz, told", [(0, True), (4000, True), (4000, False)])
def test_a_told_offset_changes_while_it_runs(before_hz, told, transport, caplog):
    samples = generate("lte-pucch", "--ack", 1, "--subframes", 120)
    step = 60 * SUBFRAME
    offsets_hz = np.where(np.arange(len(samples)) < step, before_hz, before_hz + ACK_TO_NACK_HZ)
    feed = Feed(samples * np.exp(2j * np.pi * np.cumsum(offsets_hz) / RATE), step)
    top, detector = gr.top_block(), cazac.lte_pucch_detector(cfo=before_hz, pfa=1e-9, transport=transport)
    top.connect(feed, detector)
    store = Store(top, detector)
    top.start()
    try:
        until(lambda: detector._worker.position == step)
        if told:
            detector.set_cfo(before_hz + ACK_TO_NACK_HZ)
    finally:
        feed.end = len(samples)
        wait(top)

    assert [event["subframe"] for event in store.all(ack="1")] == list(range(120 if told else 60))
    assert ("out of step" in caplog.text) != told


# In a process of its own, as a QApplication lasts until the process ends.
SHOW_TABLE = """
import json
import sys
from gnuradio import blocks, cazac, gr
from PyQt5 import QtWidgets

application, top = QtWidgets.QApplication([]), gr.top_block()
detector, table = cazac.lte_pucch_detector(search=True, pfa=1e-9), cazac.event_table(key="resource")
top.connect(cazac.lte_pucch_source(), blocks.head(8, 40 * 1920), detector)
store = blocks.message_debug()
top.msg_connect(detector, "events", store, "store")
top.run()
for n in range(store.num_messages()):
    table.handle_event(store.get_message(n))
widget = table.qwidget()
columns = {widget.horizontalHeaderItem(n).text(): n for n in range(widget.columnCount())}
json.dump([{k: widget.item(row, n).text() for k, n in columns.items()} for row in range(widget.rowCount())], sys.stdout)
"""


def test_the_event_table_lists_the_detections_that_follow_a_lock():
    environment = dict(os.environ, QT_QPA_PLATFORM="offscreen")
    command = [sys.executable, "-c", SHOW_TABLE]
    rows = json.loads(subprocess.check_output(command, env=environment, timeout=TIMEOUT_S))
    assert [(row.get("Subframe"), row.get("Resource"), row.get("ACK")) for row in rows] == [("39", "0", "1")]
