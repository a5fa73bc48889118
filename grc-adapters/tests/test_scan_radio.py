"""`cazac scan --device`, on simulated radios."""

import json
import os
import signal
import subprocess

import pytest

from simulated_radio import Air
from support import CAZAC, TIMEOUT_S, generate, until


@pytest.fixture
def air(tmp_path):
    return Air(tmp_path)


@pytest.fixture(scope="module")
def cells():
    return {pci: generate("lte-cell", "--pci", pci, "--subframes", 40) for pci in (301, 86)}


def start(air, arguments, variables={}, **options):
    environment = air.environment(log=air.folder / "log", **options)
    # The command has to find its own Python package.
    environment.pop("PYTHONPATH", None)
    pipes = dict(stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True, start_new_session=True)
    # A shell's background job would pass on that it ignores Ctrl-C.
    pipes["preexec_fn"] = lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)
    return subprocess.Popen([CAZAC, "scan", "--json", *arguments.split()], env={**environment, **variables}, **pipes)


def end(process, *fields):
    """The exit status, the named fields of each cell, and the messages."""
    try:
        out, err = process.communicate(timeout=2 * TIMEOUT_S)
    finally:
        process.kill()
    assert "Traceback" not in err and "Exception" not in err, err
    return process.returncode, [tuple(json.loads(line)[name] for name in fields) for line in out.splitlines()], err


def steps(air):
    log = air.folder / "log"
    return [float(line.split()[2]) for line in log.read_text().splitlines() if "tune" in line] if log.exists() else []


def test_a_scan_lists_each_cell_once_despite_a_bad_crystal_an_overflow_and_the_end_of_the_radios_range(air, cells):
    hears = [air.place("a", cells[301], 791.5e6, 1.92e6), air.place("b", cells[86], 795.2e6, 1.92e6)]
    # The first step, which alone holds the first cell, listens from 0.1 s and a little more on.
    radio = dict(hears=hears, ppm=120, retune_latency=0.07, overflows=[(0.17, 0.06)], range=[(24e6, 796e6)])
    status, rows, err = end(start(air, "--band 20 --device driver=rtlsdr", **radio), "pci", "earfcn", "crystal_ppm")
    assert (status, rows) == (0, [(301, 6155, pytest.approx(120, abs=1)), (86, 6192, pytest.approx(120, abs=1))]), err
    assert "Overflows of the radio: 1, and those steps were taken again" in err
    assert "could not be tuned" in err and "and 821.0 MHz are missing" in err
    assert max(steps(air)) < 796e6


def test_ctrl_c_prints_the_cells_so_far(air, cells):
    cell = air.place("cell", cells[301], 791.5e6, 1.92e6)
    process = start(air, "--from 791M --to 1700M --device driver=rtlsdr", hears=[cell])
    until(lambda: len(steps(air)) > 5 or process.poll() is not None)
    os.killpg(process.pid, signal.SIGINT)
    _, rows, err = end(process, "pci", "earfcn")
    assert rows == [(301, 6155)] and "The scan has ended early" in err, err
    assert (air.folder / "log").read_text().endswith("close\n")


def test_a_hackrf_finds_an_nr_cell_at_a_rate_that_the_command_chooses(air):
    samples = generate("nr-ssb", "--pci", 900, "--ssb-freq", 3619.2e6, "--subframes", 20)
    radio = dict(hears=[air.place("cell", samples, 3619.2e6, 7.68e6)], ppm=13.5)
    arguments = "--band n78 --from 3617M --to 3621M --technology nr --settle 0.01 --device driver=hackrf"
    status, rows, err = end(start(air, arguments, **radio), "technology", "pci", "gscn", "band")
    assert (status, rows) == (0, [("nr", 900, 7929, "n78")]), err


def test_one_frequency_is_surveyed_on_a_named_server(air, cells, shared_server):
    cell = air.place("cell", cells[86], 806e6, 1.92e6)
    arguments = f"--center-freq 806.3M --device driver=rtlsdr --gain 20 --server {shared_server.address}"
    status, rows, err = end(start(air, arguments, hears=[cell], ppm=-30), "pci", "earfcn")
    assert (status, rows, steps(air)) == (0, [(86, 6300)], [806.3e6]), err


@pytest.mark.parametrize(
    "arguments, status, message",
    [
        ("--band n28 --device driver=rtlsdr", 2, "the radio gives 3.2 MS/s at most, and a scan for NR"),
        ("--band 20 --device driver=airspy", 1, "SoapySDR has no module named airspy (it has simulated)"),
        ("--band 20 --device driver=hackrf --gain IF=3", 2, "no gain IF; it has LNA, AMP, VGA"),
    ],
)
def test_what_a_radio_cannot_do_is_said_in_one_line(air, arguments, status, message):
    got, _, err = end(start(air, arguments))
    assert got == status and message in err and len(err.splitlines()) == 1, err


def test_a_missing_gnu_radio_is_named(air):
    status, _, err = end(start(air, "--band 20 --device driver=rtlsdr", {"CAZAC_PYTHON": "/bin/false"}))
    assert status == 1 and "needs GNU Radio, and no Python has it (tried /bin/false)" in err
