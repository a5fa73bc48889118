"""How a flowgraph from GRC ends on a wrong value or without its server."""

import os
import re
import subprocess
import sys
import wave

import pytest
import yaml
from gnuradio import blocks, cazac, gr

from support import ROOT, TIMEOUT_S, Server, free_port, grcc

WIRES = [("noise", "throttle"), ("throttle", "search"), ("zeros", "slow"), ("slow", "other")]
MODES = {
    "headless": dict(generate_options="no_gui", run_options="run"),
    "prompt": dict(generate_options="no_gui", run_options="prompt"),
    "graphical": dict(generate_options="qt_gui"),
}


def block(name, kind, **parameters):
    return dict(name=name, id=kind, parameters=parameters, states=dict(state="enabled"))


@pytest.fixture(scope="module")
def programs(tmp_path_factory):
    """Each has a second chain that goes on for ever, so the end of the detector alone does not end it."""
    folder = tmp_path_factory.mktemp("programs")
    flowgraph = yaml.safe_load((ROOT / "flowgraphs/lte_cell_loopback.grc").read_text())
    flowgraph["blocks"] = [
        block("pci", "parameter", type="intx", value="1"),
        block("noise", "analog_noise_source_x", amp="0.1"),
        block("throttle", "blocks_throttle", samples_per_second="1e5"),
        block("search", "cazac_lte_cell_detector", rate="1.92e6", max_cfo="0", pci="pci", retry="0.3"),
        block("zeros", "blocks_null_source"),
        block("slow", "blocks_throttle", samples_per_second="1e5"),
        block("other", "blocks_null_sink"),
        block("hello", "snippet", section="main_after_start", code="print('started', flush=True)"),
        block("goodbye", "snippet", section="main_after_stop", code="print('stopped in order')"),
    ]
    flowgraph["connections"] = [[one, "0", other, "0"] for one, other in WIRES]
    for name, options in MODES.items():
        flowgraph["options"]["parameters"].update(options, id=name)
        (folder / f"{name}.grc").write_text(yaml.safe_dump(flowgraph))
    done = grcc(folder, *folder.glob("*.grc"))
    assert done.returncode == 0, done.stdout + done.stderr
    return folder


def start(program, *arguments, **variables):
    home = str(program.parent)
    environment = {**os.environ, "QT_QPA_PLATFORM": "offscreen", "HOME": home, "XDG_RUNTIME_DIR": home, **variables}
    pipes = dict(stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.PIPE)
    return subprocess.Popen([sys.executable, program, *map(str, arguments)], env=environment, text=True, **pipes)


def end(process):
    """Its output, and the lines of its errors but for those of GNU Radio's own template and of Qt."""
    with process:
        try:
            assert process.wait(TIMEOUT_S) == 1
        finally:
            process.kill()
        lines = process.stderr.read().splitlines()
        return process.stdout.read(), [line for line in lines if not re.search("distutils|propagateSizeHints", line)]


@pytest.mark.parametrize("mode", ["headless", "graphical"])
def test_a_wrong_value_ends_it_with_one_line(programs, shared_server, mode):
    _, errors = end(start(programs / f"{mode}.py", "--pci", 600, CAZAC_SERVER=shared_server.address))
    assert errors == ["search: pci must be 0 to 503, got 600"]


@pytest.mark.parametrize("mode", ["headless", "graphical"])
def test_a_missing_server_ends_it_with_one_line(programs, mode):
    address = f"127.0.0.1:{free_port()}"
    _, [line] = end(start(programs / f"{mode}.py", CAZAC_SERVER=address))
    assert line.startswith(f"search: the server at {address} does not answer") and "cazac serve" in line


def test_a_server_that_is_lost_for_good_stops_all_in_order(programs, server):
    processes = [start(programs / f"{mode}.py", CAZAC_SERVER=server.address) for mode in MODES]
    assert [process.stdout.readline() for process in processes] == 3 * ["started\n"]
    server.kill()
    for process in processes:
        output, errors = end(process)
        assert "stopped in order" in output
        assert re.fullmatch(r"search: the server .* does not answer .* The flowgraph ends at sample \d+\.", errors[-1])
        assert all("The block tries again" in line for line in errors[:-1])


@pytest.mark.parametrize("mode", ["headless", "graphical"])
def test_a_refusal_at_the_start_ends_it_with_one_line(programs, full_server, mode):
    output, [line] = end(start(programs / f"{mode}.py", CAZAC_SERVER=full_server.address))
    assert re.fullmatch(r"search: the server at \S+ says: .* The flowgraph ends at sample 0\.", line)
    assert "stopped in order" in output


@pytest.fixture(scope="module")
def full_server():
    with Server("--max-blocks", 1) as running:
        top = gr.top_block()
        top.connect(cazac.lte_cell_source(server=running.address), blocks.throttle(8, 1e4), blocks.null_sink(8))
        top.start()
        yield running
        top.stop()
        top.wait()


def test_a_recording_at_a_rate_that_does_not_suit_ends_the_example(compiled, shared_server, tmp_path):
    with wave.open(str(tmp_path / "a.wav"), "wb") as file:
        file.setparams((2, 2, 48000, 0, "NONE", ""))
        file.writeframes(bytes(range(256)) * 64)
    program = compiled / "lte_cell_recording.py"
    _, errors = end(start(program, "--recording", tmp_path / "a.wav", CAZAC_SERVER=shared_server.address))
    warning, line = errors
    assert "states 48000 S/s" in warning and re.fullmatch("search: .*: rate must be .*, got 48000", line)


@pytest.mark.parametrize(
    "make, settings",
    [(cazac.lte_cell_source, dict(pci=600)), (cazac.tuner, dict(rate=1e6, freq=-1)),
     (cazac.channel_stepper, dict(rate=1e6, earfcns=[-5]))],
)
def test_a_program_gets_the_exception_unless_it_asks_for_the_line(make, settings):
    with pytest.raises(ValueError) as error:
        make(**settings)
    with pytest.raises(SystemExit) as ending:
        make(**settings, exit_on_error="mine")
    assert ending.value.code == f"mine: {error.value}"


def test_a_wrong_frequency_from_a_slider_is_only_logged(caplog):
    cazac.tuner(rate=1e6, freq=806e6).try_set_freq(0)
    assert "got 0. The old frequency stays." in caplog.text
