"""The block Recording."""

import json
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pmt
import pytest
from gnuradio import blocks, cazac, gr

from support import capture, run


def ramp(count):
    return (np.arange(count) * (1 + 1j)).astype(np.complex64)


def players():
    """The child processes that decode a recording."""
    children = [pid for task in Path("/proc/self/task").glob("*/children") for pid in read(task).split()]
    return [int(pid) for pid in children if "\0play\0" in read(Path("/proc", pid, "cmdline"))]


def read(path):
    try:
        return path.read_text()
    except OSError:  # The thread or process has ended.
        return ""


def tags(sink):
    return sorted((tag.offset, str(tag.key), pmt.to_python(tag.value)) for tag in sink.tags())


def test_channels_retunes_and_warnings_reach_the_flowgraph(tmp_path, caplog):
    values = np.random.default_rng(1).integers(-32768, 32768, (50000, 2, 2)).astype("<i2")
    (tmp_path / "a.sigmf-data").write_bytes(values.tobytes() + b"\0")
    header = {"core:datatype": "ci16_le", "core:sample_rate": 2e6, "core:num_channels": 2}
    captures = [{"core:sample_start": n, "core:frequency": hz} for n, hz in ((0, 806e6), (30001, 816e6))]
    (tmp_path / "a.sigmf-meta").write_text(json.dumps({"global": header, "captures": captures}))
    file = cazac.recording(tmp_path / "a.sigmf-meta", rate=1e6, start=0.005)
    assert (file.sample_rate(), file.center_freq(), file.position()) == (2e6, 806e6, 10000)
    top, sinks = gr.top_block(), [blocks.vector_sink_c(), blocks.vector_sink_c()]
    for port, sink in enumerate(sinks):
        top.connect((file, port), sink)
    run(top)
    for port, sink in enumerate(sinks):
        assert np.array_equal(sink.data(), values[10000:, port] @ [1, 1j] / 32768)
        assert tags(sink) == [
            (0, "rx_freq", 806e6), (0, "rx_rate", 2e6), (20001, "rx_freq", 816e6), (20001, "rx_rate", 2e6)
        ]
    assert "states 2000000 S/s, which takes the place of rate 1000000" in caplog.text
    assert "ends in the middle of a cs16 sample" in caplog.text
    assert not players() and file.error() is None


def test_a_part_of_a_file_sinks_samples_repeats(tmp_path, caplog):
    ramp(100).tofile(tmp_path / "capture")
    file = cazac.recording(tmp_path / "capture", rate=1e6, offset=10, length=30, repeat=True, begin_tag="pass")
    top, sink = gr.top_block(), blocks.vector_sink_c()
    top.connect(file, blocks.head(8, 70), sink)
    run(top)
    assert np.array_equal(sink.data(), np.tile(ramp(40)[10:], 3)[:70])
    assert tags(sink) == [(0, "pass", 0), (0, "rx_rate", 1e6), (30, "pass", 1), (60, "pass", 2)]
    assert caplog.text.count("is taken as cf32: give sample_type") == 1
    assert not players()


def test_a_restart_goes_on_with_the_next_sample(tmp_path, caplog):
    samples = ramp(1_000_000)
    samples.tofile(tmp_path / "a.cf32")
    file = cazac.recording(tmp_path / "a.cf32", center_freq=1e9)
    assert np.array_equal(capture(file, 1000), samples[:1000])
    reached = file.position()
    assert 1000 <= reached < len(samples) and not players()
    top, sink = gr.top_block(), blocks.vector_sink_c()
    top.connect(file, sink)
    run(top)
    assert np.array_equal(sink.data(), samples[reached:])
    assert tags(sink) == [(0, "rx_freq", 1e9)]
    assert f"the restart goes on at sample {reached} " in caplog.text


def test_a_process_that_dies_ends_the_stream_with_an_error(tmp_path, caplog):
    ramp(100_000).tofile(tmp_path / "a.cf32")
    file = cazac.recording(tmp_path / "a.cf32", repeat=True)
    (player,) = players()
    os.kill(player, 9)
    top = gr.top_block()
    top.connect(file, blocks.null_sink(8))
    run(top)
    assert isinstance(file.error(), OSError) and "The block stops at sample" in caplog.text


def test_a_damaged_file_is_refused_at_once(tmp_path):
    (tmp_path / "a.sigmf-meta").write_text("{")
    (tmp_path / "a.sigmf-data").write_text("")
    with pytest.raises(ValueError, match="a.sigmf-meta is not valid JSON"):
        cazac.recording(tmp_path / "a.sigmf-meta")
    assert not players()


def test_a_missing_file_ends_a_flowgraph_with_one_line(compiled):
    command = [sys.executable, compiled / "lte_cell_recording.py", "--recording", "/nowhere/a.cf32"]
    done = subprocess.run(command, capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (1, "recording: cannot read /nowhere/a.cf32: no such file or folder\n")
