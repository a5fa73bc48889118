"""`generate`, `detect` and `sequence` on arrays: their results, their warnings and what they refuse."""

import inspect
import json
import re

import gnuradio.cazac
import numpy as np
import pytest

import cazac
import support
from cazac._parameters import DETECTORS, SOURCES
from support import FRAME, cli

RATE = 1.92e6

pytestmark = pytest.mark.filterwarnings("error::cazac.CazacWarning")


def options(parameters):
    return [f"--{name.replace('_', '-')}={value}" for name, value in parameters.items()]


def noise(*shape):
    return np.random.default_rng(1).standard_normal((*shape, 2)).view(complex)[..., 0]


def printed(folder, signal, iq, *more, **parameters):
    """What `cazac detect --json` makes of an array."""
    np.save(folder / "iq.npy", iq)
    done = cli("detect", signal, "--json", *more, *options(parameters), folder / "iq.npy")
    assert done.returncode == 0 and done.stdout, done.stderr
    return [json.loads(line) for line in done.stdout.splitlines()]


@pytest.fixture(scope="module")
def cell():
    return cazac.generate("lte-cell", pci=301, sib=True, subframes=40)


@pytest.fixture(scope="module")
def preamble():
    return cazac.generate("lte-prach", preamble=7)


def test_gnu_radios_package_has_the_same_functions():
    assert all(getattr(gnuradio.cazac, name) is getattr(cazac, name) for name in cazac.__all__)


@pytest.mark.parametrize(
    "signal, parameters",
    [
        # The length ends in half a sample.
        ("lte-prach", dict(preamble=7, rate=2_000_200, subframes=2.5)),
        # Over 20 MB, and so many chunks and windows.
        ("nr-ssb", dict(pci=500, rate=30.72e6, subframes=90)),
    ],
)
def test_generate_gives_the_samples_of_the_command_line(signal, parameters):
    iq = cazac.generate(signal, **parameters)
    assert iq.dtype == np.complex64 and iq.flags.writeable and iq.any()
    assert np.array_equal(iq, support.generate(signal, *options(parameters)))


def test_the_streams_of_a_source_are_rows():
    ports = cazac.generate("lte-cell", ports=2, split_ports=True)
    assert ports.shape == (2, FRAME) and not np.allclose(*ports)
    assert np.allclose(ports.sum(axis=0), cazac.generate("lte-cell", ports=2), atol=1e-5)


@pytest.mark.parametrize("signal", SOURCES)
def test_every_signal_is_found_in_its_own_array(signal):
    told = dict(center_freq=0) if signal == "nr-pucch" else {}
    iq = cazac.generate(signal)
    found = cazac.detect(signal, iq, rate=100 * len(iq), **told)
    assert found and all(event["snr_db"] > 30 for event in found)


def test_a_cell_on_two_antennas_gives_the_json_of_the_command_line(cell, tmp_path):
    iq = cell * np.array([[1], [0.5j]]) + 0.05 * noise(2, len(cell))
    found = cazac.detect("lte-cell", iq, rate=RATE, sib=True)
    assert found == printed(tmp_path, "lte-cell", iq, "--sib", rate=RATE)
    assert [(each["pci"], "sib1" in each) for each in found] == [(301, True)]


def test_every_event_and_lock_on_a_downlink_gives_the_json_of_the_command_line(cell, tmp_path):
    iq = cazac.generate("lte-prach", preamble=7, subframes=40) + 0.05 * noise(len(cell))
    np.save(tmp_path / "downlink.npy", cell)
    found = cazac.detect("lte-prach", iq, rate=RATE, downlink=cell, events=True)
    assert found == printed(tmp_path, "lte-prach", iq, "--events", rate=RATE, downlink=tmp_path / "downlink.npy")
    assert (found[0]["state"], found[-1]["preamble"]) == ("locked", 7)
    assert cazac.detect("lte-prach", iq, rate=RATE, downlink=cell) == found[1:]


def test_a_cell_search_gives_its_other_events_when_asked(cell):
    assert [each["state"] for each in cazac.detect("lte-cell", cell, rate=RATE, events=True)] == ["found", "summary"]


def test_the_survey_takes_an_array_too(cell):
    [found] = cazac.detect("cell-survey", cell, rate=RATE, center_freq=2680e6)
    assert (found["pci"], found["earfcn"]) == (301, 3350)


def test_a_zadoff_chu_sequence_follows_its_formula():
    n = np.arange(63)
    elements = cazac.sequence("zadoff-chu", length=63, root=25)
    assert elements.dtype == np.complex64 and elements.flags.writeable
    assert np.allclose(elements, np.exp(-1j * np.pi * 25 * n * (n + 1) / 63), atol=1e-6)


def test_a_sequence_has_the_elements_of_the_command_line():
    row = json.loads(cli("sequence", "product", "--factors=4,37", "--roots=3,5", "--shift=2", "--json").stdout)
    elements = cazac.sequence("product", factors=np.array([4, 37]), roots=(3, 5), shift=2)
    assert np.array_equal(elements, np.complex64(np.array(row["re"]) + 1j * np.array(row["im"])))


def test_the_longest_sequence_is_not_too_large_for_grpc():
    assert np.allclose(abs(cazac.sequence("gold", length=1 << 20)), np.ones(1 << 20))


def test_an_array_can_be_the_sequence_to_look_for():
    own = noise(200)
    iq = np.concatenate([np.zeros(777), own, np.zeros(1000)])
    assert [each["sample"] for each in cazac.detect("sequence", iq, rate=1e6, samples=own)] == [777]


@pytest.mark.parametrize(
    "form",
    [
        pytest.param(lambda iq: iq.astype(np.complex128), id="complex128"),
        pytest.param(lambda iq: iq.astype(">c8"), id="big-endian"),
        pytest.param(lambda iq: np.repeat(iq, 3)[::3], id="strided"),
        pytest.param(lambda iq: iq[::-1].copy()[::-1], id="backwards in memory"),
        pytest.param(lambda iq: np.frombuffer(iq.tobytes(), np.complex64), id="read-only"),
        pytest.param(lambda iq: iq[:, None], id="column"),
        pytest.param(lambda iq: iq.tolist(), id="list"),
    ],
)
def test_any_form_of_an_array_gives_the_same(preamble, form):
    [expected] = cazac.detect("lte-prach", preamble, rate=RATE)
    assert cazac.detect("lte-prach", form(preamble), rate=RATE) == [expected]


def test_antennas_may_be_rows_columns_or_a_list_and_each_counts(preamble):
    rows = np.stack([0 * preamble, preamble]) + 0.05 * noise(2, FRAME)
    [expected] = cazac.detect("lte-prach", rows, rate=RATE)
    assert expected["preamble"] == 7
    assert cazac.detect("lte-prach", rows.T.copy(), rate=RATE) == [expected]
    assert cazac.detect("lte-prach", list(rows), rate=RATE) == [expected]


def test_a_long_mapped_file_loses_no_event(preamble, tmp_path):
    np.tile(preamble, 300).tofile(tmp_path / "long.cf32")
    found = cazac.detect("lte-prach", np.memmap(tmp_path / "long.cf32", np.complex64, "r"), rate=RATE)
    assert [each["subframe"] for each in found] == list(range(1, 3000, 10))


def test_the_caller_is_told_why_no_cell_is_found(cell):
    with pytest.warns(cazac.CazacWarning, match="Cell 301 is there, but with I and Q swapped") as caught:
        assert cazac.detect("lte-cell", cell.conj(), rate=RATE) == []
    assert caught[0].filename == __file__


def test_nan_gives_a_warning_and_stays_in_the_array(cell):
    damaged = cell.copy()
    damaged[1000] = np.nan
    with pytest.warns(cazac.CazacWarning, match="NaN or infinite"):
        assert cazac.detect("lte-cell", damaged, rate=RATE)[0]["pci"] == 301
    assert np.isnan(damaged[1000])


def test_a_lost_lock_gives_a_warning(cell):
    downlink = np.concatenate([cell, 0.01 * noise(120 * FRAME)])
    iq = cazac.generate("lte-prach", subframes=1240)
    with pytest.warns(cazac.CazacWarning) as caught:
        cazac.detect("lte-prach", iq, rate=RATE, downlink=downlink)
    assert any(re.fullmatch(r"the lock is lost at sample \d+", str(each.message)) for each in caught)


def test_a_source_warns_too():
    with pytest.warns(cazac.CazacWarning, match="sequence_hopping has no effect"):
        cazac.generate("nr-srs", sequence_hopping=True, bandwidth_config=0)


IQ = np.ones(100, complex)


@pytest.mark.parametrize(
    "call, error, text",
    [
        ("generate('lte_prach')", ValueError, "no signal 'lte_prach': use 'lte-prach'"),
        ("generate('wifi')", ValueError, "no signal 'wifi': use one of lte-cell, "),
        ("generate('lte-uplink')", ValueError, "'lte-uplink' has only a detector"),
        ("generate('lte-prach', preambel=7)", TypeError, "no parameter 'preambel': use 'preamble'"),
        ("generate('lte-prach', preamble=64)", ValueError, "preamble must be 0 to 63, got 64"),
        ("generate('lte-prach', preamble=7.5)", ValueError, "preamble must be a whole number, 0 to 63, got 7.5"),
        ("generate('lte-prach', on_message=True)", TypeError, "on_message has a meaning only in a flowgraph"),
        ("generate('lte-prach', subframes='10')", TypeError, "subframes must be a number of milliseconds, got '10'"),
        ("generate('lte-prach', subframes=0)", ValueError, "subframes must be 1 to 1e+10, got 0"),
        ("generate('lte-prach', subframes=1e10)", ValueError, "do not fit the memory: lower it"),
        ("generate('lte-prach', server='a b')", ValueError, "server must be host:port"),
        ("detect(IQ, 'lte-cell', rate=RATE)", TypeError, "the first argument must name a signal"),
        ("detect('lte-cell', IQ)", TypeError, "'rate'"),
        ("detect('lte-cell', IQ, rate=None)", TypeError, "rate must be the sample rate of the array"),
        ("detect('lte-cell', IQ, rate=1.92)", ValueError, "rate must be 1000000 to 250000000 S/s, got 1.92"),
        ("detect('lte-cell', IQ.real, rate=RATE)", TypeError, "must be complex, got float64: join I and Q"),
        ("detect('lte-cell', None, rate=RATE)", TypeError, "an array of complex samples, got NoneType"),
        ("detect('lte-cell', 'cell.cf32', rate=RATE)", TypeError, "got 'cell.cf32': read the file with numpy"),
        ("detect('lte-cell', [], rate=RATE)", ValueError, "iq is empty"),
        ("detect('lte-cell', IQ.reshape(2, 5, 10), rate=RATE)", ValueError, "the shape (2, 5, 10): give a vector"),
        ("detect('lte-cell', [IQ, IQ[1:]], rate=RATE)", ValueError, "have 99 to 100 samples: cut them"),
        ("detect('lte-cell', np.ma.array(IQ, mask=True), rate=RATE)", ValueError, "give iq.filled(0)"),
        ("detect('lte-cell', [IQ] * 5, rate=RATE)", ValueError, "antennas must be 1 to 4, got 5"),
        ("detect('lte-cell', IQ, rate=RATE, antennas=2)", TypeError, "the shape of the array gives the number"),
        ("detect('lte-cell', IQ, rate=RATE, downlink=IQ)", TypeError, "lte-cell follows no downlink"),
        ("detect('psc-ssc', [IQ, IQ], rate=RATE)", ValueError, "psc-ssc takes one antenna, got 2"),
        ("detect('lte-prach', IQ, rate=RATE, downlink=IQ[1:])", ValueError, "downlink has 99 samples, and iq has 100"),
        ("detect('lte-prach', IQ, rate=RATE, downlink=[IQ, IQ])", ValueError, "downlink takes one antenna, got 2"),
        ("detect('cell-survey', IQ, rate=RATE, band=20)", TypeError, "band has a meaning only in a flowgraph"),
        ("detect('sequence', IQ, rate=RATE, samples=[])", ValueError, "samples is empty"),
        ("detect('sequence', IQ, rate=RATE, samples=IQ.repeat(5000))", ValueError, "give fewer or shorter ones"),
        ("sequence('zadoff')", ValueError, "family must be zadoff-chu, polynomial"),
        ("sequence('zadoff-chu', length=64, root=2)", ValueError, "root must share no factor with the length 64"),
        ("sequence('zadoff-chu', rate=RATE)", TypeError, "a sequence has no parameter 'rate'"),
    ],
)
def test_bad_input_is_named_with_its_remedy(call, error, text):
    with pytest.raises(error, match=re.escape(text)):
        eval("cazac." + call)


def test_the_signatures_offer_a_notebook_the_usual_parameters():
    assert {"subframes", "preamble", "pci"} <= set(inspect.signature(cazac.generate).parameters)
    assert {"iq", "rate", "max_cfo"} <= set(inspect.signature(cazac.detect).parameters)


def test_help_lists_every_signal_and_parameter():
    for function, choices in (cazac.generate, SOURCES), (cazac.detect, DETECTORS):
        for signal, choice in choices.items():
            part = re.search(rf"(?m)^{signal} takes:\n((  .*\n)+)", function.__doc__)[1]
            assert set(choice.parameters) <= set(re.findall(r"\w+", part))
    assert "max_cfo (Hz): " in cazac.detect.__doc__ and "root: For zadoff-chu" in cazac.sequence.__doc__
