"""Parameters: in the constructor, from setters and from the cmd port."""

import inspect

import numpy as np
import pmt
import pytest
from gnuradio import blocks, cazac, gr

from support import Store, commander, until


@pytest.mark.parametrize(
    "settings, message",
    [
        (dict(pci=504), "pci must be 0 to 503, got 504"),
        (dict(pci=1.5), "pci must be a whole number"),
        (dict(duplex="half"), "duplex must be fdd or tdd, got half"),
        (dict(load=float("nan")), "load must be a number, 0 to 1, got nan"),
        (dict(duplex="tdd", cp="extended", special_subframe=9), "special_subframe must be 0 to 7, got 9"),
        (dict(pic=1), "has no parameter pic; it has rate, pci"),
        (dict(transport="udp"), "transport must be auto, zmq or grpc, got 'udp'"),
        (dict(server="http://x"), "server must be host:port"),
    ],
)
def test_a_bad_parameter_raises_in_the_constructor(settings, message):
    with pytest.raises(ValueError, match=message):
        cazac.lte_cell_source(**settings)


def test_values_may_be_positional_or_numpy_or_whole_floats():
    assert cazac.lte_cell_source(2e6, np.int64(3), prbs=25.0).sample_rate() == 2e6
    assert cazac.lte_cell_source(prbs=25).sample_rate() == 7.68e6


def test_help_lists_the_parameters():
    assert {"max_cfo", "server", "passthrough"} <= set(inspect.signature(cazac.lte_cell_detector).parameters)
    assert "max_cfo (Hz)" in cazac.lte_cell_detector.__doc__


def test_a_refused_setting_changes_nothing(caplog):
    source = cazac.lte_cell_source(prbs=15)
    with pytest.raises(ValueError, match="pci must be"):
        source.set(prbs=6, pci=-1)
    source.try_set(prbs=7)
    assert source.sample_rate() == 3.84e6
    assert "got 7. The old settings stay" in caplog.text


def test_the_number_of_streams_cannot_change():
    with pytest.raises(ValueError, match="antennas cannot change to 2"):
        cazac.lte_cell_detector().set(antennas=2)
    with pytest.raises(ValueError, match="give 4 streams, not 2"):
        cazac.lte_cell_source(ports=2, split_ports=True).set_ports(4)


def test_a_running_source_follows_setters_and_commands(transport, caplog):
    top, source = gr.top_block(), cazac.lte_cell_source(pci=1, transport=transport)
    detector = cazac.lte_cell_detector(max_cfo=0, transport=transport)
    top.connect(source, detector)
    store, send = Store(top, detector), commander(top, source)
    top.start()
    try:
        until(lambda: store.all(pci=1))
        source.set_pci(2)
        until(lambda: store.all(pci=2) and store.all(pci=1, state="lost"))
        send(pmt.from_long(3))
        send(pmt.to_pmt({"pci": 999}))
        send(pmt.cons(pmt.intern("pci"), pmt.from_double(4)))
        until(lambda: store.all(pci=4))
        send(pmt.to_pmt({"pci": 6, "cp": "extended"}))
        until(lambda: store.all(pci=6, cp="extended"))
    finally:
        top.stop()
        top.wait()
    assert "cmd takes a dict or a (name . value) pair, got 3" in caplog.text
    assert "got 999" in caplog.text
    assert {event["frame_start"] % 19200 for event in store.all(state="found")} == {0}


def test_a_running_detector_follows_a_command(transport, caplog):
    top, detector = gr.top_block(), cazac.lte_cell_detector(max_cfo=0, transport=transport)
    top.connect(cazac.lte_cell_source(pci=8), blocks.rotator_cc(2 * np.pi * 70e3 / 1.92e6), detector)
    store, send = Store(top, detector), commander(top, detector)
    top.start()
    try:
        until(lambda: "No LTE cell found" in caplog.text)
        assert not store.all()
        send(pmt.to_pmt({"max_cfo": 80e3}))
        until(lambda: store.all(pci=8))
    finally:
        top.stop()
        top.wait()
    assert store.all(pci=8)[0]["cfo_hz"] == pytest.approx(70e3, abs=50)


def test_a_running_detector_names_the_offset_that_then_locks_it(caplog: pytest.LogCaptureFixture) -> None:
    top, detector = gr.top_block(), cazac.lte_cell_detector(max_cfo=0, pci=8)
    top.connect(cazac.lte_cell_source(pci=8), blocks.rotator_cc(2 * np.pi * -300e3 / 1.92e6), detector)
    store, send = Store(top, detector), commander(top, detector)
    top.start()
    try:
        until(lambda: "--offset -300000" in caplog.text)
        assert not store.all()
        send(pmt.to_pmt({"offset": -300e3}))
        until(lambda: store.all(pci=8))
    finally:
        top.stop()
        top.wait()
    assert store.all(pci=8)[0]["cfo_hz"] == pytest.approx(0, abs=50)
