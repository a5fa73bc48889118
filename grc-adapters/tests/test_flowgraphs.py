"""The example flowgraphs and the GRC blocks, as GRC compiles them."""

import os
import re
import subprocess
import sys

import pytest
import yaml

from support import FLOWGRAPHS, ROOT, TIMEOUT_S, cli, generate, grcc

# Runs a Qt flowgraph until its table has a row, moves a slider, and waits for a change and a wanted cell.
DRIVE_QT = """
import importlib, sys
from PyQt5 import Qt
name, slider, value, wanted = sys.argv[1:]
app = Qt.QApplication([])
top = getattr(importlib.import_module(name), name)()
top.start()
top.show()
tables = top.findChildren(Qt.QTableWidget)
contents = lambda: [item.text() for table in tables for item in table.findItems("", Qt.Qt.MatchContains) if item]
for step in range(2):
    before = contents()
    while contents() == before:
        app.processEvents(Qt.QEventLoop.WaitForMoreEvents)
    getattr(top, "set_" + slider)(eval(value))
while not any(table.findItems(wanted, Qt.Qt.MatchExactly) for table in tables):
    app.processEvents(Qt.QEventLoop.WaitForMoreEvents)
top.stop()
top.wait()
"""


def output(folder, name, *arguments):
    command = [sys.executable, folder / f"{name}.py", *arguments]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True, timeout=TIMEOUT_S).stdout


@pytest.mark.parametrize("flowgraph", FLOWGRAPHS, ids=lambda path: path.stem)
def test_every_flowgraph_compiles_to_python(compiled, flowgraph):
    assert compile((compiled / f"{flowgraph.stem}.py").read_text(), flowgraph.stem, "exec")


def test_the_loopback_finds_both_cells(compiled):
    summaries = [line for line in output(compiled, "lte_cell_loopback").splitlines() if "summary" in line]
    assert [line.split(", ")[1:3] for line in summaries] == [["PCI 301", "Duplex fdd"], ["PCI 86", "Duplex tdd"]]


def test_the_recording_flowgraph_reads_a_file(compiled, tmp_path):
    generate("lte-cell", "--pci", 44, "--rate", 2.048e6).tofile(tmp_path / "a.cf32")
    arguments = "--recording", tmp_path / "a.cf32", "--samp-rate", "2.048M"
    assert "State summary, PCI 44" in output(compiled, "lte_cell_recording", *arguments)


def test_the_recording_flowgraph_takes_the_rate_that_a_file_states(compiled, tmp_path):
    assert cli("generate", "lte-cell", "--pci", 45, "--rate", 2.4e6, "-o", tmp_path / "a.sigmf").returncode == 0
    assert "State summary, PCI 45" in output(compiled, "lte_cell_recording", "--recording", tmp_path / "a.sigmf")


def test_the_nr_recording_flowgraph_searches_the_raster(compiled, tmp_path):
    samples = generate("nr-ssb", "--pci", 900, "--rate", 15.36e6, "--center-freq", 3.6e9, "--ssb-freq", 3601.92e6)
    samples.tofile(tmp_path / "a.cf32")
    arguments = "--recording", tmp_path / "a.cf32", "--samp-rate", "15.36M", "--center-freq", "3.6G"
    assert "State summary, PCI 900, SSB 3601920000 Hz, GSCN 7917" in output(compiled, "nr_ssb_recording", *arguments)


def test_the_prach_loopback_finds_every_user_in_every_occasion(compiled):
    assert re.findall(r"Preamble (\d+)", output(compiled, "lte_prach_loopback")) == 3 * ["3", "8", "50"]


def test_the_nr_prach_loopback_finds_every_terminal_in_its_occasion(compiled):
    found = re.findall(r"Frequency (\d), Preamble (\d+), .* TA (\d+)", output(compiled, "nr_prach_loopback"))
    assert found == 3 * [("0", "3", "1"), ("0", "50", "24"), ("1", "8", "11")]


def test_only_the_neighbour_without_a_group_is_taken_for_the_user(compiled):
    assert re.findall(r"(?m)^(\w+):", output(compiled, "sequence_groups")) == 10 * ["without_groups"]


def test_every_frame_of_the_payload_is_tagged(compiled):
    offsets = [int(offset) for offset in re.findall(r"Offset: (\d+) ", output(compiled, "psc_ssc_framing"))]
    assert offsets[:-1] == list(range(1000, 200_000, 19200))


def test_all_users_of_a_block_are_decoded(compiled):
    heard = re.findall(r"Resource (\d+), ACK (\d+)", output(compiled, "lte_pucch_users"))
    assert heard == 3 * [("0", "00"), ("1", "01"), ("7", "10"), ("8", "11"), ("14", "10"), ("17", "01")]


def test_hopping_saves_the_user_from_a_neighbour_cell(compiled):
    text = output(compiled, "shift_control_two_cells")
    right = [len(re.findall(rf"(?m)^{name}: .*User 3, ACK 10,", text)) for name in ("without_hopping", "with_hopping")]
    assert right[0] < 5 and right[1] >= 19


@pytest.mark.parametrize(
    "case",
    [
        "lte_cell_loopback_qt pci 417 417",
        "lte_prach_train_qt speed 350 20",
        "lte_srs_sounding_qt echo_delay 12 0",
        "nr_srs_sounding_qt path_us 1.04 1.04",
        "sequence_bursts_qt offset 4000 0",
        "nr_ssb_loopback_qt pci 1001 1001",
        "psc_ssc_loopback_qt cell_id 321 321",
        "lte_uplink_monitor_qt preamble 47 47",
        "pucch_constellations_qt bits 2 10",
    ],
)
def test_a_slider_changes_what_the_table_lists(compiled, tmp_path, case):
    command = ["xvfb-run", "-a", "timeout", str(TIMEOUT_S), sys.executable, "-c", DRIVE_QT, *case.split()]
    assert subprocess.run(command, cwd=compiled, env={**os.environ, "HOME": str(tmp_path)}).returncode == 0


def test_grc_marks_a_bad_parameter(tmp_path):
    flowgraph = yaml.safe_load((ROOT / "flowgraphs/lte_cell_loopback.grc").read_text())
    next(block for block in flowgraph["blocks"] if block["name"] == "near_cell")["parameters"]["pci"] = "504"
    (tmp_path / "bad.grc").write_text(yaml.safe_dump(flowgraph))
    done = grcc(tmp_path, tmp_path / "bad.grc")
    assert done.returncode != 0
    assert "0 <= pci <= 503" in done.stdout + done.stderr
