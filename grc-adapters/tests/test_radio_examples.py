"""The example flowgraphs for radios, unchanged, on simulated ones."""

import re

import numpy as np
import pytest

from simulated_radio import HERE
from support import FLOWGRAPHS, generate

each_driver = pytest.mark.parametrize("driver", ["soapy", "uhd"])

# Runs a Qt flowgraph until its table lists one cell, moves the frequency's slider, and waits for another.
RETUNE_QT = """
import importlib, sys
from PyQt5 import Qt
from simulated_radio import usrp
usrp.replace()
folder, name, first, mhz, second = sys.argv[1:]
sys.path.append(folder)
app = Qt.QApplication([])
top = getattr(importlib.import_module(name), name)()
[table] = top.findChildren(Qt.QTableWidget)

def wait_for(pci):
    while not table.findItems(pci, Qt.Qt.MatchExactly):
        app.processEvents(Qt.QEventLoop.WaitForMoreEvents)

top.start()
wait_for(first)
top.set_freq_mhz(float(mhz))
# The radio may be idle by now, and the tuner acts only on samples.
top.set_gain(20)
wait_for(second)
top.stop()
top.wait()
"""

STEP = """
from gnuradio import cazac, gr, soapy
top, radio = gr.top_block(), soapy.source("driver=rtlsdr", "fc32", 1, "", "", [""], [""])
radio.set_sample_rate(0, 1.92e6)
stepper = cazac.channel_stepper(1.92e6, [6150, 6250, 6350, 6400])
top.connect(radio, stepper, cazac.lte_cell_detector(max_cfo=50e3, print_events=True))
top.msg_connect(stepper, "tune", radio, "cmd")
top.run()
"""


@pytest.fixture
def example(air, compiled):
    def run(name, *arguments, **options):
        if name.endswith("_uhd"):
            # The clock of a USRP N210, which makes 1,923,077 S/s of 1.92 M.
            return air.run(HERE / "usrp.py", compiled / f"{name}.py", *arguments, master_clock=100e6, **options)
        return air.run(compiled / f"{name}.py", *arguments, **options)

    return run


@pytest.fixture(scope="module")
def cells():
    return {pci: generate("lte-cell", "--pci", pci, "--subframes", 40) for pci in (301, 86)}


def found(text):
    """The frequency in MHz and the PCI of every cell that any event names."""
    return {(float(mhz), int(pci)) for mhz, pci in re.findall(r"at (\S+) MHz: State \w+, PCI (\d+)", text)}


def numbers(label, text):
    return [float(number) for number in re.findall(rf"{label} (-?[\d.]+)", text)]


def test_every_radio_example_is_run_here():
    run = ["lte_cell_soapy", "nr_ssb_uhd", "nr_pucch_tx_soapy", "nr_pucch_rx_soapy"]
    for driver in "soapy", "uhd":
        run += [f"lte_cell_remote_{driver}", f"lte_scanner_{driver}"]
        run += [f"lte_{signal}_{side}_{driver}" for signal in ("prach", "srs", "pucch") for side in ("tx", "rx")]
    assert sorted(run) == sorted(path.stem for path in FLOWGRAPHS if path.stem.endswith(("_soapy", "_uhd")))


@each_driver
def test_the_remote_search_measures_the_radios_crystal(air, example, cells, driver):
    cell = air.place("cell", cells[301], 806e6, 1.92e6)
    text = example(f"lte_cell_remote_{driver}", "--server", air.server, hears=[cell], ppm=20, seconds=0.8)
    assert re.findall(r"State (found|lost|gap|summary)", text) == ["found", "summary"], text
    summary = text[text.index("State summary"):]
    assert numbers("Offset", summary) == pytest.approx([-20 * 806], abs=20)
    assert numbers("Clock", summary) == pytest.approx([20], abs=1)


def summaries(text):
    return re.findall(r"State summary, Technology lte, PCI (\d+), .*Band (\d+), EARFCN (\d+)", text)


@pytest.mark.parametrize("driver, backlog, ppm", [("soapy", 0.5, -110), ("uhd", 0.02, 2)])
def test_the_scanner_lists_each_cell_once_with_its_channel(air, example, cells, driver, backlog, ppm):
    hears = [air.place("a", cells[301], 747.3e6, 1.92e6), air.place("b", cells[86], 754.9e6, 1.92e6)]
    radio = dict(hears=hears, ppm=ppm, backlog=backlog, retune_latency=0.07, seconds=1000)
    text = example(f"lte_scanner_{driver}", "--band", 13, ends=True, **radio)
    assert summaries(text) == [("301", "13", "5193"), ("86", "13", "5269")], text
    assert text.count("State summary") == text.count("State found") == 2 and "State gap" not in text


def test_the_stepper_finds_each_cell_on_its_own_channel_and_leaves_out_one_beyond_the_radio(air, cells):
    hears = [air.place("a", cells[301], 791e6, 1.92e6), air.place("b", cells[86], 811e6, 1.92e6)]
    radio = dict(hears=hears, ppm=20, backlog=0.5, retune_latency=0.07, range=[(24e6, 811e6)], seconds=2)
    text = air.run("-c", STEP, ends=True, **radio)
    assert found(text) == {(791, 301), (811, 86)}, text
    assert "sent to 816 MHz, and still reports 811 MHz, so that channel is left out" in text
    assert "State gap" not in text


def send_and_receive(air, example, signal, driver, *arguments):
    """What a receiver prints of a transmitter whose crystal is 20 ppm faster, and whose frames start anywhere."""
    sent = air.folder / "sent"
    example(f"{signal}_tx_{driver}", *arguments, sends=sent, ppm=8, start=-0.0034567, seconds=0.4)
    text = example(f"{signal}_rx_{driver}", hears=[sent], ppm=-12, noise_db=-35, seconds=0.35)
    assert re.findall(r"State (locked|lost|gap)", text) == ["locked"], text
    assert numbers("State locked, .*Offset", text) == pytest.approx([20 * 847], abs=100), text
    return text


def assert_periodic(text, kind, period_s, driver):
    """From 40 ms on, until the tail that a stop leaves unexamined, there is one detection in each period."""
    rate = 100e6 / 52 if driver == "uhd" else 1.92e6
    times = np.array([int(sample) for sample in re.findall(rf"Sample (\d+), .*{kind} ", text)]) / rate
    assert times[0] < 0.04 and times[-1] > 0.28, text
    assert np.diff(times) == pytest.approx(period_s, abs=2e-6), text


@each_driver
def test_the_prach_receiver_hears_its_transmitter_across_two_radios(air, example, driver):
    text = send_and_receive(air, example, "lte_prach", driver, "--preamble", 19)
    assert set(numbers("Preamble", text)) == {19}, text
    assert_periodic(text, "Preamble", 0.01, driver)


@each_driver
def test_the_srs_receiver_hears_its_transmitter_across_two_radios(air, example, driver):
    text = send_and_receive(air, example, "lte_srs", driver)
    assert set(numbers("User", text)) == {0}, text
    assert_periodic(text, "User", 0.002, driver)


@pytest.mark.parametrize("signal, driver", [("lte_pucch", "soapy"), ("lte_pucch", "uhd"), ("nr_pucch", "soapy")])
def test_the_pucch_receiver_hears_its_transmitter_across_two_radios(air, example, signal, driver):
    text = send_and_receive(air, example, signal, driver, "--ack", "01")
    assert set(re.findall(r"ACK (\d+)", text)) == {"01"}, text
    assert_periodic(text, "ACK", 0.001, driver)


def retune(air, compiled, *arguments, **options):
    search_path = f"import sys; sys.path.append({str(HERE.parent)!r})"
    return air.run("-c", search_path + RETUNE_QT, compiled, *arguments, ends=True, **options)


def test_the_lte_slider_leaves_no_ghost_of_the_old_cell(air, compiled, cells):
    hears = [air.place("a", cells[301], 806e6, 1.92e6), air.place("b", cells[86], 816e6, 1.92e6)]
    radio = dict(hears=hears, ppm=-20, backlog=0.5, retune_latency=0.07, seconds=0.4)
    text = retune(air, compiled, "lte_cell_soapy", 301, 816, 86, **radio)
    assert found(text) == {(806, 301), (816, 86)}, text
    assert "State gap" not in text


def test_the_nr_slider_leaves_no_ghost_of_the_old_cell(air, compiled):
    def place(pci, hz):
        return air.place(pci, generate("nr-ssb", "--pci", pci, "--ssb-freq", hz, "--subframes", 20), hz, 7.68e6)

    hears = [place("900", 3619.2e6), place("517", 3648e6)]
    radio = dict(hears=hears, master_clock=200e6, ppm=2, retune_latency=0.05, seconds=0.16)
    text = retune(air, compiled, "nr_ssb_uhd", 900, 3648, 517, **radio)
    assert found(text) == {(3619.2, 900), (3648, 517)}, text
    assert set(numbers(", SSB", text)) == {3619.2e6, 3648e6}
