"""A radio's tags, and stepping it through channels."""

import numpy as np
import pmt
import pytest
from gnuradio import blocks, cazac, gr

from support import FRAME, Store, generate, run, tag


def rx_time(sample, seconds, fraction):
    return tag(sample, "rx_time", pmt.make_tuple(pmt.from_uint64(seconds), pmt.from_double(fraction)))


def rx_freq(sample, hz):
    return tag(sample, "rx_freq", pmt.from_double(hz))


def status(sample, ticks=None, hz=806e6, rate=1.92e6, source=None):
    """The tags that gr-soapy puts on a sample, or with a source those of gr-uhd."""
    tags = [rx_freq(sample, hz), tag(sample, "rx_rate", pmt.from_double(rate))]
    if ticks is not None:
        tags.append(rx_time(sample, int(ticks // rate), ticks % rate / rate))
    for each in tags if source else []:
        each.srcid = pmt.intern(source)
    return tags


def events(detector, samples, tags):
    top = gr.top_block()
    top.connect(blocks.vector_source_c(samples, tags=tags), detector)
    store = Store(top, detector)
    run(top)
    return store


def test_events_carry_the_radios_time_and_a_jump_in_it_is_a_gap(transport):
    samples = generate("lte-prach", "--config-index", 3, "--subframes", 40)
    epoch = 1_800_000_000
    tags = [rx_time(0, epoch, 0.995), rx_time(FRAME, epoch + 1, 0.005), rx_time(2 * FRAME, epoch + 2, 0.015)]
    store = events(cazac.lte_prach_detector(config_index=3, transport=transport), samples, tags)
    times = [event["rx_time"] for event in store.all(preamble=0)]
    assert [seconds - epoch + fraction for seconds, fraction in times] == pytest.approx([0.996, 1.006, 2.016, 2.026])
    [gap] = store.all(state="gap")
    assert (gap["reason"], gap["sample"], gap["samples"]) == ("radio", 38400, 1920000)


def test_a_retune_starts_a_new_search_and_a_repeated_tag_does_not(transport):
    samples = np.concatenate([generate("lte-cell", "--pci", pci, "--subframes", 20) for pci in (5, 5, 6)])
    tags = [rx_freq(0, 806e6), rx_freq(FRAME, 806e6), rx_freq(2 * FRAME, 816e6), rx_freq(4 * FRAME, 796e6)]
    store = events(cazac.lte_cell_detector(max_cfo=0, transport=transport), samples, tags)
    summaries = [(event["pci"], event["rx_freq"], event["frame_start"]) for event in store.all(state="summary")]
    assert summaries == [(5, 806e6, 0), (5, 816e6, 2 * FRAME), (6, 796e6, 4 * FRAME)]


def test_the_nr_search_takes_its_centre_from_the_radio(transport):
    samples = np.concatenate([generate("nr-ssb", "--rate", 11.52e6, "--center-freq", hz) for hz in (3.6e9, 3.7e9)])
    detector = cazac.nr_ssb_detector(rate=11.52e6, transport=transport)
    store = events(detector, samples, [rx_freq(0, 3.6e9), rx_freq(115200, 3.7e9)])
    assert [event["ssb_freq_hz"] for event in store.all(state="summary")] == [3600.48e6, 3699.84e6]


@pytest.mark.parametrize("given, tuned_hz", [(None, 847.06e6), (847.06e6, 847e6), (0, 847.06e6)])
def test_the_nr_phase_term_follows_the_radio_only_if_no_frequency_is_given(given, tuned_hz):
    # The terms of these two frequencies differ by 0.28 cycles a symbol, and that of 847.06 MHz from none by 0.26.
    sent_hz = tuned_hz if given is None else given
    samples = generate("nr-pucch", "--prbs", 6, "--ack-bits", 2, "--ack", "10", "--center-freq", sent_hz)
    detector = cazac.nr_pucch_detector(rate=1.92e6, prbs=6, ack_bits=2, center_freq=given)
    assert [event["ack"] for event in events(detector, samples, [rx_freq(0, tuned_hz)]).all()] == 10 * ["10"]


def test_the_radios_true_rate_takes_the_place_of_the_one_asked_for_and_stays(caplog):
    rate = 100e6 / 52
    samples = generate("lte-cell", "--pci", 5, "--rate", rate, "--subframes", 200)
    detector = cazac.lte_cell_detector(rate=1.92e6, max_cfo=0)
    [summary] = events(detector, samples, status(0, 0, rate=rate)).all(state="summary")
    assert summary["clock_ppm"] == pytest.approx(0, abs=1)
    assert caplog.text.count("reports 1923076.923 S/s, which takes the place of rate 1920000") == 1
    # As GRC's callback does it.
    detector.set(rate=1.92e6, max_cfo=1000)
    assert detector.sample_rate() == rate
    detector.set(rate=2e6)
    assert detector.sample_rate() == 2e6


def test_a_rate_that_may_have_passed_a_resampler_is_only_reported(caplog):
    samples, tags = generate("lte-cell", "--pci", 5, "--subframes", 20), status(0, 0, rate=2e6)
    store = events(cazac.lte_cell_detector(max_cfo=0), samples, tags + status(FRAME, 20000, rate=2e6))
    assert [event["pci"] for event in store.all() if event["state"] in ("summary", "gap")] == [5]
    assert caplog.text.count("reports 2000000 S/s, and rate is 1920000") == 1


def rtlsdr_ticks(sample):
    """SoapyRTLSDR 0.3.3 counts the bytes of the buffers before a sample's own."""
    return 2 * (sample // 131072 * 131072) + sample % 131072


@pytest.mark.parametrize(
    "tags, gaps, warning",
    [
        pytest.param(
            [(200_000, rtlsdr_ticks(200_000), 816e6), (393_216, rtlsdr_ticks(393_216), 826e6)]
            + [(524_288, rtlsdr_ticks(524_288 + 15 * 131072), 826e6)],
            [(524_288, 15 * 131072)],
            "twice the speed of the samples",
            id="retunes show a doubled clock, and an overflow after them has its true length",
        ),
        pytest.param(
            [(131072, rtlsdr_ticks(16 * 131072))],
            [(131072, 31 * 131072)],
            f"it has lost {15 * 131072}",
            id="an overflow alone leaves the length in doubt",
        ),
        pytest.param(
            [(FRAME, 2 * FRAME), (2 * FRAME, 4 * FRAME), (3 * FRAME, 6 * FRAME + 1000)],
            [(3 * FRAME, 500)],
            "twice the speed of the samples",
            id="a short loss shows on an exactly doubled clock",
        ),
        pytest.param(
            [(FRAME, FRAME + 100), (2 * FRAME, 3 * FRAME + 100)],
            [(FRAME, 100), (2 * FRAME, FRAME)],
            None,
            id="a clock that has been right is believed",
        ),
        pytest.param(
            [(FRAME, 2 * FRAME, 806e6, 1.92e6, "usrp_source1")], [(FRAME, FRAME)], None, id="so is that of a USRP"
        ),
        pytest.param(
            [(300_000, 300_000 + 262144)], [(300_000, 262144)], None, id="an overflow is not taken for a doubled clock"
        ),
    ],
)
def test_gaps_by_the_clock_of_an_rtlsdr(tags, gaps, warning, caplog):
    tags = [each for arguments in [(0, 0), *tags] for each in status(*arguments)]
    store = events(cazac.lte_prach_detector(), np.zeros(530_000), tags)
    assert [(gap["sample"], gap["samples"]) for gap in store.all(state="gap")] == gaps
    assert warning in caplog.text if warning else "twice the speed" not in caplog.text


def test_events_get_the_true_time_from_a_doubled_clock():
    samples = generate("lte-prach", "--subframes", 20)
    store = events(cazac.lte_prach_detector(), samples, status(0, 0) + status(FRAME, 2 * FRAME))
    assert [sum(event["rx_time"]) for event in store.all(preamble=0)] == pytest.approx([0.001, 0.011])


def with_downlink(uplink_tags, downlink_tags):
    """A preamble in each frame, beside its cell, from two radios whose shared crystal is 10 ppm slow."""
    top, detector = gr.top_block(), cazac.lte_prach_detector(downlink=True, pfa=1e-9)
    inputs = ("lte-prach --preamble 19", 1747e6, uplink_tags), ("lte-cell", 806e6, downlink_tags)
    for port, (signal, hz, tags) in enumerate(inputs):
        samples = generate(*signal.split(), "--subframes", 200)
        samples = samples * np.exp(2j * np.pi * 10e-6 * hz / 1.92e6 * np.arange(len(samples)))
        top.connect(blocks.vector_source_c(samples, tags=status(0, 0, hz) + tags), (detector, port))
    store = Store(top, detector)
    run(top)
    return store


def test_the_downlinks_offset_is_scaled_by_the_frequencies_that_both_radios_report():
    heard = [event["preamble"] for event in with_downlink([], []).all() if "preamble" in event]
    assert len(heard) >= 10 and set(heard) == {19}


@pytest.mark.parametrize("both", [False, True])
def test_an_overflow_on_one_input_alone_is_said_to_put_them_out_of_step(both, caplog):
    uplink, downlink = (status(FRAME, FRAME + 100, hz) for hz in (1747e6, 806e6))
    gaps = with_downlink(uplink if both else [], downlink).all(state="gap")
    assert [(gap["sample"], gap["samples"]) for gap in gaps] == [(FRAME, 100)]
    assert ("the inputs have not lost the same samples at sample 19200" in caplog.text) != both


def test_malformed_tags_are_reported_once_and_ignored(caplog):
    tags = [tag(sample, key, pmt.intern("soon")) for sample in (0, 9000) for key in ("rx_time", "rx_freq", "rx_rate")]
    assert events(cazac.lte_cell_detector(max_cfo=0), generate("lte-cell"), tags).all(state="summary")
    assert caplog.text.count("Such tags are ignored") == 3


def test_the_stepper_tunes_the_radio_and_labels_each_channels_cells():
    quiet, cell = np.zeros(FRAME, np.complex64), generate("lte-cell", "--pci", 7)
    late = generate("lte-cell", "--pci", 8)
    top, detector = gr.top_block(), cazac.lte_cell_detector(max_cfo=0)
    stepper = cazac.channel_stepper(1.92e6, [6300, 6400, 1300], dwell=0.01, settle=0.01)
    top.connect(blocks.vector_source_c(np.concatenate([late, quiet, late, cell, late, quiet]), True), stepper, detector)
    found, commands = Store(top, detector), Store(top, stepper, "tune")
    run(top)
    assert commands.all() == [{"freq": 806e6}, {"freq": 816e6}, {"freq": 1815e6}]
    assert [(event["pci"], event["rx_freq"]) for event in found.all(state="summary")] == [(7, 816e6)]


def step(tags, earfcns):
    """The stretches that a stepper passes on of 4 s at 1 kS/s, and its commands."""
    top, sink = gr.top_block(), blocks.vector_sink_c()
    stepper = cazac.channel_stepper(1000, earfcns, dwell=0.2, settle=0.1)
    top.connect(blocks.vector_source_c(np.ones(4000), tags=tags), stepper, sink)
    commands = Store(top, stepper, "tune")
    run(top)
    return np.flatnonzero(np.diff(np.real([0, *sink.data(), 0]))).reshape(-1, 2).tolist(), commands.all()


@pytest.mark.parametrize("source, more", [(None, {"rate": 1000}), ("usrp_source1", {})])
def test_the_stepper_settles_from_the_radios_confirmation(source, more):
    reports = [(0, 806e6), (350, 806e6), (700, 816e6 + 3)]
    tags = [each for sample, hz in reports for each in status(sample, None, hz, 1000, source)]
    assert step(tags, [6300, 6400]) == ([[100, 300], [800, 1000]], [{"freq": 806e6}, {"freq": 816e6, **more}])


def test_the_stepper_says_that_a_radio_confirms_nothing(caplog):
    assert step(status(0, None, 900e6, 1000), [6300, 6400])[0] == [[1000, 1200], [1300, 1500]]
    assert caplog.text.count("sent to 806 MHz, and still reports 900 MHz. From here on it is trusted") == 1


@pytest.mark.parametrize("freq", [0, float("nan"), "806M"])
def test_the_tuner_refuses_what_is_no_frequency(freq):
    with pytest.raises(ValueError, match=f"freq must be a frequency in Hz, above 0, got {freq!r}"):
        cazac.tuner(1.92e6, freq)


def test_the_newest_bands_have_their_channels():
    assert cazac.band_earfcns(53) == range(60140, 60255)
    assert cazac.earfcn_hz(60140) == 2483.5e6
    assert cazac.earfcn_hz(cazac.band_earfcns(113)[-1]) == 697.9e6


def test_an_earfcn_outside_every_band_is_refused():
    assert cazac.earfcn_hz(cazac.band_earfcns(9)[1]) == 1845e6
    with pytest.raises(ValueError, match="downlink channel .* got 18000"):
        cazac.channel_stepper(1.92e6, [18000])
