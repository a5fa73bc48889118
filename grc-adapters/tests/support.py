"""What the tests share."""

import json
import re
import socket
import subprocess
import threading
import time
from contextlib import closing
from http.client import HTTPConnection
from pathlib import Path

import numpy as np
import pmt
import pytest
from gnuradio import blocks, gr

ROOT = Path(__file__).resolve().parents[2]
CAZAC = str(ROOT / "bin/cazac")
REFERENCE = ROOT.parent / "shared/reference"
FLOWGRAPHS = sorted((ROOT / "flowgraphs").glob("*.grc"))
TIMEOUT_S = 40
FRAME = 19200

# A shell command that has GRC compile the demo of the installation under $0, and runs it.
RUN_DEMO = 'cazac doctor && grcc -r -o . "$0/share/cazac/flowgraphs/lte_cell_loopback.grc"'


class Server:
    """A `cazac serve`, on a free loopback port unless told another. `prefix` goes before the command."""

    def __init__(self, *options, port=0, prefix=()):
        command = [*prefix, CAZAC, "serve", "--port", str(port), "--exit-with-parent", *map(str, options)]
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
        self.banner = self.process.stdout.readline()
        self.address = re.search(r"listening on (\S+)", self.banner)[1]
        self.port = int(self.address.rpartition(":")[2])

    def metric(self, name):
        """The sum of a metric over its labels."""
        port = re.search(r"metrics port (\d+)", self.banner)[1]
        with closing(HTTPConnection("127.0.0.1", int(port), timeout=TIMEOUT_S)) as connection:
            connection.request("GET", "/metrics")
            text = connection.getresponse().read().decode()
        return sum(float(value) for value in re.findall(rf"(?m)^{name}(?:{{.*}})? (\S+)$", text))

    def kill(self):
        self.process.kill()
        self.process.communicate()

    def __enter__(self):
        return self

    def __exit__(self, *error):
        if self.process.returncode is None:
            self.kill()


class Store:
    """The messages of one port."""

    def __init__(self, top, block, port="events"):
        self.block = blocks.message_debug()
        top.msg_connect(block, port, self.block, "store")

    def last(self):
        return pmt.to_python(self.block.get_message(self.block.num_messages() - 1))

    def all(self, **wanted):
        messages = [pmt.to_python(self.block.get_message(n)) for n in range(self.block.num_messages())]
        return [message for message in messages if all(message.get(k) == v for k, v in wanted.items())]


def wait(top):
    """Waits for a flowgraph to end by itself."""
    waiter = threading.Thread(target=top.wait, daemon=True)
    waiter.start()
    waiter.join(TIMEOUT_S)
    if waiter.is_alive():
        top.stop()
        pytest.fail("the flowgraph did not end")


def run(top):
    top.start()
    wait(top)


def until(condition):
    deadline = time.monotonic() + TIMEOUT_S
    while not condition():
        assert time.monotonic() < deadline, "the condition never came true"
        time.sleep(0.01)


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def tag(sample, key, value):
    return gr.python_to_tag(dict(offset=sample, key=pmt.intern(key), value=value, srcid=pmt.PMT_F))


def cli(*arguments, **options):
    return subprocess.run([CAZAC, *map(str, arguments)], capture_output=True, text=True, timeout=TIMEOUT_S, **options)


def grcc(folder, *flowgraphs):
    return subprocess.run(["grcc", "-o", folder, *flowgraphs], capture_output=True, text=True)


def generate(*arguments):
    command = [CAZAC, "generate", *map(str, arguments), "--sample-type", "cf32", "-o", "-"]
    return np.frombuffer(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout, np.complex64)


def capture(source, count):
    top, sink = gr.top_block(), blocks.vector_sink_c()
    top.connect(source, blocks.head(8, count), sink)
    run(top)
    return np.array(sink.data(), np.complex64)


def detect(detector, *streams):
    top = gr.top_block()
    for port, samples in enumerate(streams):
        top.connect(blocks.vector_source_c(samples), (detector, port))
    store = Store(top, detector)
    run(top)
    return store


def commander(top, block):
    """Connects a sender to a block's cmd port, and returns the function that sends."""
    sender = gr.basic_block("commander", [], [])
    sender.message_port_register_out(pmt.intern("out"))
    top.msg_connect(sender, "out", block, "cmd")
    return lambda command: sender.message_port_pub(pmt.intern("out"), command)


def reference_cases(*prefixes):
    if not REFERENCE.is_dir():
        return [pytest.param(None, marks=pytest.mark.skip(reason="../shared/reference is not there"))]
    cases = map(json.loads, (REFERENCE / "cases.jsonl").read_text().splitlines())
    return [pytest.param(c, id=c["id"]) for c in cases if c["kind"] == "detect" and c["id"].startswith(prefixes)]
