"""The values and the axes of the plot ports, against what the sources have sent."""

import os
import subprocess
import sys

import numpy as np
import pmt
import pytest
from gnuradio import blocks, cazac, gr

from support import TIMEOUT_S, Store, capture, run

QPSK = np.array([1 + 1j, 1 - 1j, -1 + 1j, -1 - 1j]) / np.sqrt(2)


def radio(samples, rate=1.92e6, cfo=0, noise_db=-60, seed=1):
    noise = np.random.default_rng(seed).normal(size=(len(samples), 2)) @ [1, 1j] * 10 ** (noise_db / 20) / np.sqrt(2)
    return (samples * np.exp(1j * (seed + 2 * np.pi * cfo / rate * np.arange(len(samples)))) + noise).astype("c8")


def echo(samples, delay, gain):
    return samples + gain * np.concatenate([np.zeros(delay), samples[:-delay]])


def receive(detector, streams, *ports):
    """The events, and each port's plots as their axes and their rows."""
    top = gr.top_block()
    for port, samples in enumerate(streams):
        top.connect(blocks.vector_source_c(samples), (detector, port))
    events, *stores = (Store(top, detector, port) for port in ("events", *ports))
    run(top)
    return events.all(), *([read(s.block.get_message(n)) for n in range(s.block.num_messages())] for s in stores)


def read(pdu):
    axes = pmt.to_python(pmt.car(pdu))["axes"]
    return axes, pmt.to_python(pmt.cdr(pdu)).reshape(-1, axes["columns"])


def column(axes, index):
    return axes["column_start"] + index * axes["column_step"]


def distance(points, ideal):
    """The RMS distance to the nearest ideal point."""
    return np.sqrt(np.mean(np.abs(np.ravel(points)[:, None] - np.asarray(ideal)).min(axis=1) ** 2))


def mean_db(levels):
    return 10 * np.log10(np.mean(10 ** (levels / 10)))


@pytest.mark.parametrize("ports, cp, antennas, size", [(1, "normal", 1, 240), (2, "normal", 2, 240),
                                                       (4, "extended", 1, 216)])
def test_the_pbch_of_lte_is_qpsk(ports, cp, antennas, size):
    cell = capture(cazac.lte_cell_source(pci=301, ports=ports, cp=cp, load=1), 307200)[5000:]
    streams = [radio(echo(cell, 2, 0.2j * n), cfo=7000, seed=n) / n for n in range(1, antennas + 1)]
    _, plots = receive(cazac.lte_cell_detector(antennas=antennas, max_cfo=1e4), streams, "constellation")
    assert [(axes["subject"], points.size) for axes, points in plots] == 2 * [("PCI 301", size)]
    assert all(distance(points, QPSK) < 0.06 for _, points in plots)
    assert min(np.sum(np.abs(plots[0][1] - point) < 0.3) for point in QPSK) > size / 8


def test_the_spread_of_the_pbch_is_the_noise():
    cell = radio(capture(cazac.lte_cell_source(level=-15), 153600), noise_db=-30)
    _, [(_, points)] = receive(cazac.lte_cell_detector(max_cfo=0), [cell], "constellation")
    # The signal fills 72 of 128 subcarriers, and the noise all.
    assert 20 * np.log10(distance(points, QPSK)) == pytest.approx(-15 + 10 * np.log10(72 / 128), abs=1.5)


@pytest.mark.parametrize("rate", [1.92e6, 3.84e6])
def test_the_grid_of_lte_shows_the_signals_of_an_empty_cell(rate):
    cell = capture(cazac.lte_cell_source(rate=rate, pci=8, level=-15), int(0.1 * rate))[int(0.0033 * rate):]
    detector = cazac.lte_cell_detector(rate=rate, max_cfo=1e4)
    _, [(axes, grid), *_] = receive(detector, [radio(cell, rate, cfo=-4000, noise_db=-70)], "resource_grid")
    wanted = np.zeros((140, 72), bool)
    wanted[0::7, 2::6] = wanted[4::7, 5::6] = True  # CRS
    wanted[[5, 6, 75, 76], 5:67] = True  # SSS and PSS
    wanted[7:9] |= np.arange(72) % 3 != 2  # PBCH
    wanted[9:11] = True
    level = -15 - 10 * np.log10(72)
    assert np.array_equal(grid > level - 10, wanted)
    assert mean_db(grid[wanted]) == pytest.approx(level, abs=0.3)
    assert axes["row_start"] + 69.5 * axes["row_step"] == pytest.approx(5)


def test_plots_follow_the_chosen_cell_and_change_no_event():
    cells = sum(capture(cazac.lte_cell_source(pci=pci, level=db), 307200) for pci, db in [(1, -15), (2, -22)])
    streams = [radio(cells)]
    detector = cazac.lte_cell_detector(pci=2, max_cfo=0)
    events, points, grids = receive(detector, streams, "constellation", "resource_grid")
    assert {axes["subject"] for axes, _ in points + grids} == {"PCI 2"}
    # The stronger cell has been subtracted.
    assert distance(points[-1][1], QPSK) < 0.15
    assert events and (events,) == receive(cazac.lte_cell_detector(pci=2, max_cfo=0), streams)


@pytest.mark.parametrize("antennas", [1, 2])
def test_the_ssb_of_nr_gives_qpsk_and_its_grid(antennas):
    where = dict(rate=7.68e6, center_freq=3619.2e6, ssb_freq=3619.2e6, scs=15)
    source = cazac.nr_ssb_source(pci=500, bitmap="11000000", beam_gains=[-6, 0], pattern="a", **where)
    cell = np.roll(capture(source, 153600), 3000)
    streams = [radio(cell, 7.68e6, cfo=2000, seed=n) for n in range(1, antennas + 1)]
    make = lambda: cazac.nr_ssb_detector(antennas=antennas, pattern="a", **where)  # noqa: E731
    events, [(axes, points)], [(_, grid)] = receive(make(), streams, "constellation", "resource_grid")
    assert (axes["subject"], points.size) == ("PCI 500, SSB 1", 432)
    assert 0.001 < distance(points, QPSK) < 0.05
    wanted = np.ones((4, 240), bool)
    wanted[0, :56] = wanted[0, 183:] = wanted[2, 48:56] = wanted[2, 183:192] = False
    level = -15 - 10 * np.log10(240)
    assert np.array_equal(grid > level - 10, wanted)
    assert mean_db(grid[wanted]) == pytest.approx(level, abs=0.3)
    assert repr((events,)) == repr(receive(make(), streams))


# TS 36.211 table 5.4.1-1 and 5.4.2-1, and TS 38.211 5.1.
@pytest.mark.parametrize(
    "signal, common, bits, each, ideal",
    [
        ("lte_pucch", dict(format="1a"), dict(ack="1"), 8, [-1]),
        ("lte_pucch", dict(format="1b", resource=7), dict(ack="01"), 8, [-1j]),
        ("lte_pucch", dict(format="1b", shortened=True), dict(ack="10"), 7, [1j]),
        ("lte_pucch", dict(format="2", rnti=77), dict(cqi="1011"), 10, QPSK),
        ("lte_pucch", dict(format="2b"), dict(cqi="0110", ack="10"), 12, [*QPSK, 1j]),
        ("nr_pucch", dict(prbs=6, ack_bits=1), dict(ack="1"), 7, [QPSK[3]]),
        ("nr_pucch", dict(prbs=6, ack_bits=2, occ=1, second_hop_prb=5), dict(ack="01"), 7, [QPSK[1]]),
    ],
)
def test_the_symbols_of_pucch_lie_where_the_standard_puts_them(signal, common, bits, each, ideal):
    sent = capture(getattr(cazac, signal + "_source")(**common, **bits), 101 * 1920)
    streams = [radio(np.roll(sent, 2), noise_db=-20, seed=n) for n in (1, 2)]
    make = lambda: getattr(cazac, signal + "_detector")(antennas=2, **common)  # noqa: E731
    events, plots = receive(make(), streams, "constellation")
    assert [points.size for _, points in plots] == [each, 100 * each]
    # Despreading gains 128 samples, and there are two antennas. Each hop's fit takes a little of the noise.
    assert 20 * np.log10(distance(plots[1][1], ideal)) == pytest.approx(-5 - 10 * np.log10(256) - 0.5, abs=1)
    assert (events,) == receive(make(), streams)


def test_users_of_one_block_do_not_blur_each_other():
    users = {0: "00", 1: "01", 12: "11"}
    sent = sum(capture(cazac.lte_pucch_source(format="1b", resource=n, ack=ack), 3840) for n, ack in users.items())
    detector = cazac.lte_pucch_detector(format="1b", resources=list(users))
    _, [(_, points)] = receive(detector, [radio(sent, noise_db=-40)], "constellation")
    assert np.allclose(points, np.repeat([1, -1j, -1], 8), atol=0.03)


def test_the_channel_of_the_patent_has_a_constellation():
    sent = radio(capture(cazac.shift_control_source(user=3, ack="10", cqi="10110001"), 3840), noise_db=-40)
    _, [(_, points)] = receive(cazac.shift_control_detector(pfa=1e-6), [sent], "constellation")
    assert points.size >= 8 and 0 < distance(points, np.exp(2j * np.pi * np.arange(8) / 8)) < 0.03


def test_a_format_without_symbols_says_so(caplog):
    sent = radio(capture(cazac.nr_pucch_source(prbs=6, format=0), 19200))
    events, plots = receive(cazac.nr_pucch_detector(prbs=6, format=0), [sent], "constellation")
    assert events and not plots
    assert caplog.text.count("modulate no symbols") == 1


@pytest.mark.parametrize("prbs, rate", [(6, 1.92e6), (15, 3.84e6)])
def test_the_grids_of_the_monitor_show_an_allocation_in_its_place(prbs, rate):
    cell, count = dict(pci=301, prbs=prbs), int(0.3 * rate)
    downlink = capture(cazac.lte_cell_source(sib=True, **cell), count)
    uplink = capture(cazac.lte_dmrs_source(start_prb=1, length_prbs=3, level=-20, **cell), count)
    streams = [radio(uplink, seed=2), radio(downlink)]
    make = lambda: cazac.lte_uplink_detector(rate=rate, max_cfo=0)  # noqa: E731
    events, powers, channels = receive(make(), streams, "resource_grid", "grid")
    axes, grid = powers[-1]
    wanted = np.zeros((140, 12 * prbs), bool)
    wanted[3::7, 12:48] = True
    assert np.array_equal(grid > -50, wanted)
    assert mean_db(grid[wanted]) == pytest.approx(-20 - 10 * np.log10(36), abs=0.3)
    assert np.diff([int(each["subject"].split()[1]) for each, _ in powers])[-1] == 10
    for axes, taken in (axes, wanted[3]), (channels[-1][0], channels[-1][1][50] == 2):
        assert column(axes, np.flatnonzero(taken)[[0, -1]] + [-0.5, 0.5]) == pytest.approx([1, 4])
    assert (events,) == receive(make(), streams)


@pytest.mark.parametrize(
    "signal, settings, first_khz, step_khz",
    [
        ("lte_dmrs", dict(prbs=25, start_prb=2, length_prbs=20), -126 * 15 + 7.5, 15),
        ("lte_srs", dict(prbs=25, bandwidth_config=2, comb=1, cyclic_shift=3), -149 * 15 + 7.5, 30),
        ("nr_srs", dict(prbs=24, bandwidth_config=6), -144 * 15, 30),
        ("nr_srs", dict(prbs=24, scs=30, bandwidth_config=6, comb=1), -143 * 30, 60),
    ],
)
def test_a_sounder_shows_an_echo_over_frequency_and_delay(signal, settings, first_khz, step_khz):
    rate, late = 15.36e6, 18
    sent = echo(capture(getattr(cazac, signal + "_source")(rate=rate, **settings), 46080), late, 0.5)
    detector = getattr(cazac, signal + "_detector")(rate=rate, **settings)
    _, [(axes, gain), *_], [(delays, [response]), *_] = receive(detector, [radio(sent)], "gain", "impulse_response")
    assert 1e3 * column(axes, np.arange(2)) == pytest.approx([first_khz, first_khz + step_khz])
    hz = 1e6 * column(axes, np.arange(gain.size))
    assert np.allclose(gain, -15 + 20 * np.log10(np.abs(1 + 0.5 * np.exp(-2j * np.pi * hz * late / rate))), atol=0.3)
    us = column(delays, np.arange(response.size))
    for part, delay, level in (us < 0.6, 0, -15), (us > 0.6, 1e6 * late / rate, -21):
        assert us[part][response[part].argmax()] == pytest.approx(delay, abs=0.04)
        assert response[part].max() == pytest.approx(level, abs=0.5)


@pytest.mark.parametrize(
    "signal, settings",
    [("lte_cell", dict(rate=2.4e6)), ("psc_ssc", dict(rate=1.92e6)), ("psc_ssc", dict(rate=1.92e6, chip_rate=480e3))],
)
def test_the_peak_of_a_correlation_moves_with_the_delay(signal, settings):
    sent = capture(getattr(cazac, signal + "_source")(**settings), 400_000)
    peaks = []
    for delay_ms in 1, 3:
        late = np.concatenate([np.zeros(int(delay_ms * settings["rate"] / 1e3)), sent])
        _, [(axes, curve), *_] = receive(getattr(cazac, signal + "_detector")(**settings), [radio(late)], "correlation")
        peaks.append(column(axes, curve[0, :960 if signal == "psc_ssc" else None].argmax()))
    assert peaks[1] - peaks[0] == pytest.approx(2, abs=0.02)


@pytest.mark.parametrize("signal", ["lte_prach", "nr_prach"])
def test_a_profile_peaks_at_its_preamble(signal):
    sent = capture(getattr(cazac, signal + "_source")(rate=7.68e6, prbs=25, preamble=41, delay_us=3), 76800)
    detector = getattr(cazac, signal + "_detector")(rate=7.68e6, prbs=25)
    _, [(axes, curve), *_] = receive(detector, [radio(sent)], "profile")
    assert 41 < column(axes, curve.argmax()) < 42


def test_the_spectrum_of_a_survey_has_its_frequencies():
    tone = radio(np.full(400_000, 0.1), 2.4e6, cfo=300e3)
    _, [(axes, levels), *_] = receive(cazac.cell_survey_detector(rate=2.4e6, center_freq=806e6), [tone], "spectrum")
    assert column(axes, levels.argmax()) == pytest.approx(806.3)


# Changes the bandwidth under a running plot, and prints what is on the screen before and after.
DRAW = """
from gnuradio import blocks, cazac, gr
from PyQt5 import Qt
import pyqtgraph
app = Qt.QApplication([])
top, common = gr.top_block(), dict(rate=7.68e6, prbs=25, length_prbs=4)
source, detector, plot = cazac.lte_dmrs_source(**common), cazac.lte_dmrs_detector(**common), cazac.plot()
search, grid = cazac.lte_cell_detector(max_cfo=0), cazac.plot()
top.connect(source, blocks.throttle(8, 1e6), detector)
top.connect(cazac.lte_cell_source(pci=5), blocks.throttle(8, 1e6), search)
top.msg_connect(detector, "gain", plot, "in")
top.msg_connect(search, "resource_grid", grid, "in")
top.start()
curves, picture = plot.qwidget().getPlotItem(), grid.qwidget().getPlotItem()
for prbs in 4, 20:
    source.set_length_prbs(prbs)
    detector.set_length_prbs(prbs)
    while not picture.items or [len(item.xData) for item in curves.listDataItems()] != [12 * prbs]:
        app.processEvents(Qt.QEventLoop.WaitForMoreEvents)
    print(curves.getAxis("bottom").labelText, "%.4f %.4f" % tuple(curves.listDataItems()[0].xData[[0, -1]]))
image = picture.items[0]
area = image.mapRectToParent(image.boundingRect()).getCoords()
print(picture.titleLabel.text.split(" (")[0], picture.getAxis("bottom").labelText, *(round(x, 6) for x in area))
top.stop()
top.wait()
"""


def test_the_widget_draws_the_axes_that_come_with_the_data():
    environment = {**os.environ, "QT_QPA_PLATFORM": "offscreen"}
    done = subprocess.run([sys.executable, "-c", DRAW], env=environment, capture_output=True, timeout=TIMEOUT_S)
    assert done.stdout.decode().splitlines() == [
        "Frequency from the carrier (MHz) -2.2425 -1.5375",
        "Frequency from the carrier (MHz) -2.2425 1.3425",
        "Resource grid: PCI 5 Time in the frame (ms) 0.0 -0.5 10.0 71.5",
    ], done.stderr.decode()
    assert done.returncode == 0 and b"Traceback" not in done.stderr
