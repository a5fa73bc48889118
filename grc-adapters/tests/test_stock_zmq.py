"""The command line against GNU Radio's own ZMQ blocks, and against the protocol of srsRAN's ZeroMQ radio."""

import json
import subprocess

import numpy as np
import pmt
import pytest
import zmq
from gnuradio import blocks, gr, zeromq

from support import CAZAC, FRAME, TIMEOUT_S, cli, free_port, generate, tag, until

each_with_and_without_tags = pytest.mark.parametrize("tags", [False, True])


@each_with_and_without_tags
@pytest.mark.parametrize("sink, ours", [("push_sink", "pull"), ("pub_sink", "sub"), ("rep_sink", "req")])
def test_detect_reads_from_a_stock_sink(sink, ours, tags):
    top = gr.top_block()
    block = getattr(zeromq, sink)(8, 1, "tcp://127.0.0.1:0", 100, tags)
    odd = pmt.to_pmt({"a": (1, 2.5, 1j), "b": np.arange(3, dtype=np.int16), "c": [None, True, 1 << 40]})
    labels = [tag(0, "rx_freq", pmt.from_double(806e6)), tag(7, "other", odd), tag(9, "rx_rate", pmt.to_pmt(2e6))]
    source = blocks.vector_source_c(generate("lte-cell", "--pci", 21, "--subframes", 40), True, 1, labels)
    top.connect(source, blocks.throttle(8, 1e6), block)
    top.start()
    address = block.last_endpoint().replace("tcp", "zmq+" + ours)
    done = cli("detect", "lte-cell", "--rate", "1.92M", "--max-cfo", 0, "--json", "--seconds", 0.1, address)
    top.stop()
    top.wait()
    last = json.loads(done.stdout.splitlines()[-1])
    assert (last["pci"], last.get("rx_freq")) == (21, 806e6 if tags else None), done.stderr
    assert done.stderr.count("the radio reports 2000000 S/s") == tags


@each_with_and_without_tags
@pytest.mark.parametrize("source, ours", [("pull_source", "push"), ("sub_source", "pub"), ("req_source", "rep")])
def test_generate_gives_a_stock_source_every_sample(source, ours, tags):
    address = f"://127.0.0.1:{free_port()}"
    command = [CAZAC, "generate", "lte-cell", "--subframes", "50", "-o", f"zmq+{ours}{address}"]
    top, sink = gr.top_block(), blocks.vector_sink_c()
    top.connect(getattr(zeromq, source)(8, 1, "tcp" + address, 100, tags), sink)
    process = subprocess.Popen(command + ["--pass-tags"] * tags)
    try:
        top.start()
        until(lambda: sink.nitems_read(0) >= 5 * FRAME)
        assert process.wait(TIMEOUT_S) == 0
    finally:
        process.kill()
        top.stop()
        top.wait()
    assert np.array_equal(sink.data(), generate("lte-cell", "--subframes", 50))


@pytest.fixture
def context():
    made = zmq.Context()
    made.setsockopt(zmq.RCVTIMEO, 1000 * TIMEOUT_S)
    yield made
    made.destroy(linger=0)


def ask_as_srsran(context, *options):
    """Starts `generate`, and sends it the request of srsRAN's receiver, which is one byte."""
    address = f"://127.0.0.1:{free_port()}"
    command = [CAZAC, "generate", "lte-cell", "--subframes", "50", "-o", "zmq+rep" + address, *options]
    receiver = context.socket(zmq.REQ)
    receiver.connect("tcp" + address)
    receiver.send(b"\xff")
    return subprocess.Popen(command, stderr=subprocess.PIPE, text=True), receiver


def test_generate_answers_srsran_with_at_least_a_subframe_at_a_time(context):
    process, receiver = ask_as_srsran(context)
    try:
        replies = [receiver.recv()]
        while sum(map(len, replies)) < 8 * 5 * FRAME:
            assert len(replies[-1]) >= 8 * 1920
            receiver.send(b"\xff")
            replies.append(receiver.recv())
        assert process.wait(TIMEOUT_S) == 0
    finally:
        process.kill()
    assert b"".join(replies) == generate("lte-cell", "--subframes", 50).tobytes()


def test_generate_refuses_to_send_tags_to_srsran(context):
    process, _receiver = ask_as_srsran(context, "--pass-tags")
    try:
        assert "leave out --pass-tags" in process.communicate(timeout=TIMEOUT_S)[1]
    finally:
        process.kill()
    assert process.returncode == 2


def test_detect_takes_whatever_srsran_answers(context):
    samples = generate("lte-cell", "--pci", 21, "--subframes", 50)
    transmitter = context.socket(zmq.REP)
    address = f"zmq+req://127.0.0.1:{transmitter.bind_to_random_port('tcp://127.0.0.1')}"
    command = [CAZAC, "detect", "lte-cell", "--rate", "1.92M", "--max-cfo", "0", "--json", "--seconds", "0.05", address]
    process = subprocess.Popen(command, stdout=subprocess.PIPE, text=True)
    try:
        # It does not read how many samples a request asks for, and a gap in its transmission is one long reply.
        for reply in np.split(samples, [1920, 1927, 80000]):
            transmitter.recv()
            transmitter.send(reply.tobytes())
        cell = json.loads(process.communicate(timeout=TIMEOUT_S)[0])
    finally:
        process.kill()
    assert (cell["pci"], cell["frame_start"]) == (21, 0)
