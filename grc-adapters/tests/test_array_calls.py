"""The server behind the functions on arrays: interrupts, deaths, threads, forks and remote servers."""

import multiprocessing
import os
import signal
import subprocess
import sys
import threading
import warnings
from concurrent.futures import ThreadPoolExecutor

import grpc
import numpy as np
import pytest

import cazac
from cazac import _arrays, _private
from support import TIMEOUT_S, Server, free_port, until

RATE = 1.92e6

# Hours of samples, in the memory of one.
ENDLESS = np.broadcast_to(np.complex64(0), 10**11)


def round_trip(preamble, **connection):
    iq = cazac.generate("lte-prach", preamble=preamble, **connection)
    return [found["preamble"] for found in cazac.detect("lte-prach", iq, rate=RATE, **connection)]


def python(code, **environment):
    command = [sys.executable, "-c", code]
    return subprocess.run(command, env={**os.environ, **environment}, capture_output=True, text=True, timeout=TIMEOUT_S)


@pytest.fixture(scope="module")
def remote(tmp_path_factory):
    """A server, and the arguments that reach it."""
    token = tmp_path_factory.mktemp("remote") / "token"
    token.write_text("0123456789abcdef")
    with Server("--token-file", token, "--metrics-port", 0) as server:
        yield server, dict(server=server.address, token_file=token)


def test_a_remote_server_does_the_work_and_asks_for_its_token(remote):
    server, connection = remote
    before = server.metric("cazac_samples_total")
    assert round_trip(5, **connection) == [5]
    assert server.metric("cazac_samples_total") - before == 2 * 19200
    assert len(cazac.sequence("frank", **connection)) == 64
    with pytest.raises(cazac.ServerError, match="the token is missing or wrong"):
        cazac.sequence("frank", server=server.address)


def test_no_sequence_is_made_without_the_token(remote):
    with grpc.insecure_channel(remote[0].address, [("grpc.enable_http_proxy", 0)]) as channel:
        with pytest.raises(grpc.RpcError) as refusal:
            channel.unary_unary("/cazac.v1.SequenceServer/MakeSequence")(b"", TIMEOUT_S)
    assert refusal.value.code() == grpc.StatusCode.UNAUTHENTICATED


def test_an_absent_server_is_named():
    address = f"127.0.0.1:{free_port()}"
    with pytest.raises(cazac.ServerError, match=f"the server at {address} does not answer .* run 'cazac serve' there"):
        cazac.generate("lte-cell", server=address)


def test_an_interrupt_ends_the_block_on_the_server(remote):
    server, connection = remote
    before = server.metric("cazac_samples_total")

    def interrupt():
        until(lambda: server.metric("cazac_samples_total") > before)
        signal.pthread_kill(threading.main_thread().ident, signal.SIGINT)

    # A shell has its background jobs ignore that signal.
    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            threading.Thread(target=interrupt).start()
            cazac.detect("lte-prach", ENDLESS, rate=RATE, **connection)
    finally:
        signal.signal(signal.SIGINT, handler)
    until(lambda: server.metric("cazac_blocks") == 0)
    assert round_trip(6, **connection) == [6]


INTERRUPTED = """
import os, signal, threading, numpy as np, cazac
from cazac import _private
signal.signal(signal.SIGINT, signal.default_int_handler)
os.setsid()
cazac.sequence("frank")
first = _private._server.process
try:
    threading.Timer(0.2, os.killpg, (0, signal.SIGINT)).start()
    cazac.detect("lte-prach", np.broadcast_to(0j, 10**11), rate=1.92e6)
except KeyboardInterrupt:
    print(len(cazac.sequence("frank")), _private._server.process is first, flush=True)
for _ in range(2):
    cazac.detect("lte-prach", [0j], rate=1.92e6)
os.kill(os.getpid(), signal.SIGKILL)
"""


def test_the_private_server_outlasts_ctrl_c_and_ends_with_its_process():
    # The server holds the standard error of that process, so this returns only once it has ended too.
    done = python(INTERRUPTED)
    assert (done.stdout, done.returncode) == ("64 True\n", -signal.SIGKILL), done.stderr
    assert done.stderr.count("CazacWarning: The input holds no subframe") == 2


def test_a_call_is_repeated_when_the_private_server_dies_under_it(monkeypatch):
    class Fatal(np.ndarray):
        """Samples whose second chunk kills the server."""

        reads = 0

        def __getitem__(self, index):
            Fatal.reads += 1
            if Fatal.reads == 3:
                first.kill()
            return super().__getitem__(index)

    iq = cazac.generate("lte-prach", preamble=9, subframes=100)
    first = _private._server.process
    monkeypatch.setattr(_arrays, "antennas", lambda name, value: [value.view(Fatal)])
    assert [found["subframe"] for found in cazac.detect("lte-prach", iq, rate=RATE)] == list(range(1, 100, 10))
    assert first.returncode == -signal.SIGKILL


def test_a_private_server_that_has_died_is_started_again():
    assert len(cazac.sequence("frank")) == 64
    first = _private._server.process
    first.kill()
    first.wait()
    assert round_trip(2) == [2]


def test_threads_share_one_server():
    address = _private.address()
    with ThreadPoolExecutor(4) as threads:
        assert list(threads.map(round_trip, range(16))) == [[n] for n in range(16)]
    assert _private.address() == address


def in_child(preamble):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        cazac.detect("lte-prach", [0j], rate=RATE)
    with pytest.raises(ValueError, match="got 64"):
        round_trip(64)
    return round_trip(preamble), [each.category for each in caught], _private.address()


def test_forked_children_share_the_server_while_their_parent_uses_it():
    assert round_trip(1) == [1]
    with ThreadPoolExecutor(1) as thread:
        meanwhile = thread.map(round_trip, range(20))
        with multiprocessing.get_context("fork").Pool(2) as pool:
            results = pool.map_async(in_child, range(6)).get(TIMEOUT_S)
    assert results == [([n], [cazac.CazacWarning], _private.address()) for n in range(6)]
    assert list(meanwhile) == [[n] for n in range(20)]


def test_the_error_says_that_java_is_missing(tmp_path):
    (tmp_path / "readlink").symlink_to("/usr/bin/readlink")
    done = python("import cazac; cazac.sequence('frank')", PATH=str(tmp_path), JAVA_HOME="")
    error = done.stderr.splitlines()[-1]
    assert "ServerError" in error and "Java is missing: install openjdk-17-jre-headless, or set JAVA_HOME" in error
