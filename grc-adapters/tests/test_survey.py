"""Cell Survey as a block, behind a radio without tags or a stream with them."""

import os
import signal
import subprocess
import sys

import numpy as np
import pmt
import pytest
from gnuradio import blocks, cazac, gr

from support import Store, generate, run, tag, until, wait
from test_radio import events, rx_freq, status

RATE = 1.92e6
STEP = round(0.08 * RATE)


def with_noise(samples):
    return samples + np.random.default_rng(1).normal(0, 0.02, 2 * len(samples)).astype(np.float32).view(np.complex64)


@pytest.fixture(scope="module")
def cells():
    return {pci: with_noise(generate("lte-cell", "--pci", pci, "--subframes", 80)) for pci in (5, 6)}


def listed(store):
    return [(event["pci"], event["earfcn"]) for event in store.all(state="summary")]


def test_without_a_band_it_keeps_its_cells_across_retunes_and_gaps(cells, transport):
    samples = np.concatenate([cells[5], cells[6], cells[5], cells[5]])
    tags = status(0, 0) + [rx_freq(STEP, 796e6), rx_freq(2 * STEP, 806e6)] + status(3 * STEP, 4 * STEP)
    store = events(cazac.cell_survey_detector(rate=RATE, transport=transport), samples, tags)
    assert listed(store) == [(6, 6200), (5, 6300)]
    assert [event["pci"] for event in store.all(state="found")] == [5, 6]
    assert [gap["sample"] for gap in store.all(state="gap")] == [3 * STEP]
    assert not any("rx_freq" in event for event in store.all(state="summary"))


def one_step(**settings):
    """A survey whose only step is at 806 MHz."""
    return cazac.cell_survey_detector(**{"rate": RATE, "from_freq": 806e6, "to_freq": 806e6, "settle": 0, **settings})


def test_a_step_with_an_overflow_is_taken_again_whole(cells, transport):
    samples = np.concatenate([cells[6][:STEP - 100], cells[5], cells[6]])
    store = events(one_step(transport=transport), samples, status(0) + status(STEP - 100))
    assert listed(store) == [(5, 6300)]
    assert [(gap["reason"], gap["sample"]) for gap in store.all(state="gap")] == [("radio", STEP - 100)]


def test_a_step_that_always_overflows_is_left_out_with_a_warning(cells, transport, caplog):
    tags = [each for n in range(12) for each in status(n * STEP // 2)]
    assert listed(events(one_step(transport=transport), np.tile(cells[5], 8), tags)) == []
    assert "lost samples 8 times at 806 MHz, so that step is left out" in caplog.text


def test_a_radio_that_never_obeys_gives_no_cell_under_another_frequency(cells, caplog):
    assert listed(events(one_step(), np.tile(cells[5], 15), status(0, hz=900e6))) == []
    assert "sent to 806 MHz, and still reports 900 MHz, so that step is left out" in caplog.text


def test_the_radios_true_rate_takes_the_place_of_the_one_asked_for():
    rate = 100e6 / 52
    samples = with_noise(generate("lte-cell", "--pci", 5, "--rate", rate, "--subframes", 100))
    store = events(cazac.cell_survey_detector(rate=RATE), samples, status(0, 0, rate=rate))
    assert listed(store) == [(5, 6300)]


def test_an_input_that_ends_early_is_reported_and_its_steps_are_searched(cells, caplog):
    survey = cazac.cell_survey_detector(rate=RATE, band="20", settle=0, passthrough=True)
    top, sink = gr.top_block(), blocks.vector_sink_c()
    top.connect(blocks.vector_source_c(cells[5], tags=[tag(7, "own", pmt.PMT_T)]), survey, sink)
    store = Store(top, survey)
    run(top)
    assert [event["pci"] for event in store.all(state="summary")] == [5]
    assert "the input has ended before the scan" in caplog.text and "tune is not connected" in caplog.text
    assert np.array_equal(sink.data(), cells[5]) and {str(each.key) for each in sink.tags()} == {"own", "cell_survey"}


def test_a_server_that_lags_holds_up_no_sample_and_loses_no_step(server, caplog):
    survey = cazac.cell_survey_detector(rate=RATE, from_freq=800e6, to_freq=803e6, dwell=0.6, server=server.address)
    top, radio = gr.top_block(), blocks.null_source(8)
    top.connect(radio, survey)
    commands, panoramas = Store(top, survey, "tune"), Store(top, survey, "panorama")
    top.start()
    until(commands.all)
    server.process.send_signal(signal.SIGSTOP)
    stopped_at = radio.nitems_written(0)
    # More than the server's window, and than all the steps that it has asked for.
    until(lambda: radio.nitems_written(0) > stopped_at + 3 * RATE)
    server.process.send_signal(signal.SIGCONT)
    wait(top)
    assert "tune is not connected" not in caplog.text
    steps = np.array([command["freq"] for command in commands.all()])
    assert steps[0] < 800.3e6 and steps[-1] > 802.7e6 and np.ptp(np.diff(steps)) == 0
    searched = {round(np.mean(np.real(points)), 1) for _, points in panoramas.all()}
    assert sorted(searched) == pytest.approx(steps / 1e6, abs=0.06)


LIST_IN_TABLE = """
import pmt
from gnuradio import cazac
from PyQt5 import Qt
app, table = Qt.QApplication([]), cazac.event_table()
for state, hz in ("found", 806.04e6), ("found", 816e6), ("summary", 806e6):
    table.handle_event(pmt.to_pmt(dict(state=state, technology="lte", pci=5, offset_hz=0.0, freq_hz=hz)))
print([table.qwidget().item(row, 0).text() for row in range(table.qwidget().rowCount())])
"""


def test_the_event_table_has_a_row_for_each_carrier_of_a_pci():
    environment = dict(os.environ, QT_QPA_PLATFORM="offscreen")
    rows = subprocess.check_output([sys.executable, "-c", LIST_IN_TABLE], env=environment, text=True)
    assert rows == "['found', 'summary']\n"
