"""Which fields the blocks' dialogs show, by GRC's own model of a flowgraph."""

import numpy as np
import pytest
from gnuradio import cazac, gr
from gnuradio.grc.core.platform import Platform

from support import capture

COMMON = {"print_events", "passthrough", "add_to_input"}


@pytest.fixture(scope="module")
def platform():
    loaded = Platform(name="test", prefs=gr.prefs(), version=gr.version(), version_parts=("3", "10", "0"))
    loaded.build_library()
    return loaded


def place(platform, name, **texts):
    flowgraph = platform.make_flow_graph()
    block = flowgraph.new_block("cazac_" + name)
    for key, text in {"id": "block", "rate": "7.68e6", **texts}.items():
        block.params[key].set_value(text)
    flowgraph.rewrite()
    flowgraph.validate()
    return block


def shown(block, tab):
    return {key for key, param in block.params.items() if param.category == tab and param.hide != "all"} - COMMON


def hidden(block):
    return {key for key, param in block.params.items() if param.hide == "all"} - {"id"}


@pytest.mark.parametrize(
    "texts, own",
    [
        ({}, {"root"}),
        ({"family": "'gcl'"}, {"root", "gcl_matrix", "gcl_size", "gcl_row"}),
        ({"family": "'lte-base'", "mapping": "'sc-fdma'"}, {"group", "number", "prbs", "start_subcarrier"}),
        ({"family": "'golay'", "mapping": "'ofdm'"}, {"member", "fft_size", "null_dc", "prefix"}),
    ],
)
def test_the_correlator_shows_the_fields_of_its_family_and_mapping(platform, texts, own):
    always = {"rate", "mapping", "family", "length", "samples", "bank", "max_cfo", "metric_output", "pfa"}
    assert shown(place(platform, "sequence_detector", **texts), "General") == always | own


def test_a_bank_of_several_families_hides_nothing(platform):
    assert not hidden(place(platform, "sequence_detector", bank="root=25; family=golay length=64"))


@pytest.mark.parametrize(
    "key, text", [("taps", "9"), ("taps", "typo"), ("fft_size", "256"), ("fft_size", "typo"), ("factors", "3, 5")]
)
def test_a_field_that_is_set_or_wrong_stays_in_sight(platform, key, text):
    assert key in hidden(place(platform, "sequence_detector"))
    assert place(platform, "sequence_detector", **{key: text}).params[key].hide == "none"


def test_a_rare_field_is_on_the_canvas_only_if_it_is_set(platform):
    assert place(platform, "lte_cell_detector").params["pci"].hide == "part"
    assert place(platform, "lte_cell_detector", pci="7").params["pci"].hide == "none"


@pytest.mark.parametrize("name", [name for name in cazac.__all__ if name.endswith(("_source", "_detector"))])
def test_every_dialog_is_short_and_bears_any_wrong_field(platform, name):
    block = place(platform, name)
    assert len(shown(block, "General")) <= 17
    assert all(param.is_valid() for param in block.params.values())
    assert block.templates.render("imports") == "from gnuradio import cazac"
    keys = list(getattr(cazac, name).block_type.parameters)
    assert not [key for key in keys if block.params[key].hide == "none" and block.params[key].category != "General"]
    block = place(platform, name, **dict.fromkeys(keys, "typo"))
    assert not hidden(block)
    assert not [text for text in block.get_error_messages() if "Failed to eval" in text and "'none'" in text]


# Values that differ from the defaults, and that the server takes whether they apply or not.
OTHER = dict(
    root=5, fit="truncate", coefficients="1,2,3", weights="1,1,1", granularity="0.25", quantiser="up", levels=8,
    gcl_matrix="hadamard", gcl_size=2, gcl_row=1, factors=[3, 5], roots=[2, 2], member="b", signs=3, taps=9, init=5,
    group=3, number=1, lengths=[36, 48], rule="comb", cell_id=2, allocation="hop-cell", threshold=12, prbs=15,
    start_subcarrier=5, spacing=2, spacings=[1, 2], period=777, start=9,
    tdd_config=2, special_subframe=4, rnti=77, srs_subframe_config=3, step=5, hopping_bandwidth=0, max_up_pts=True,
    prach_config_index=50, repeated="m", arrangement="single", prach_scs=30, tac=9, root_sequence_index=22,
)
FAMILIES = "zadoff-chu polynomial qpsk-polynomial gcl product frank golay m-sequence gold lte-base group".split()


@pytest.mark.parametrize(
    "name, settings",
    [("sequence", {"family": family}) for family in FAMILIES]
    + [("sequence", {"mapping": mapping}) for mapping in ("sc-fdma", "ofdm")]
    + [("psc_ssc", {"psc": psc}) for psc in ("frank", "golay")]
    + [(name, {}) for name in "lte_cell lte_prach lte_srs lte_pucch shift_control nr_prach nr_srs".split()],
)
def test_the_hidden_fields_of_a_source_have_no_effect(platform, name, settings):
    block = place(platform, name + "_source", **{key: repr(value) for key, value in settings.items()})
    changes = {key: OTHER[key] for key in hidden(block) & set(OTHER)}
    make = getattr(cazac, name + "_source")
    plain, changed = (capture(make(rate=7.68e6, **settings, **more), 76800) for more in ({}, changes))
    assert changes and plain.any()
    assert np.array_equal(plain, changed)
