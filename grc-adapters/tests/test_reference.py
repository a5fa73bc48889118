"""The reference recordings, through a flowgraph and against the command line."""

import json
import subprocess
from functools import lru_cache

import numpy as np
import pytest
from gnuradio import cazac

from support import CAZAC, REFERENCE, detect, reference_cases

# The stored type, its zero and its full scale.
TYPES = {".cf32": ("<f4", 0, 1), ".cs16": ("<i2", 0, 32768), ".cs8": ("i1", 0, 128), ".cu8": ("u1", 127.5, 128)}


@lru_cache
def command_line(*arguments):
    output = subprocess.check_output([CAZAC, "detect", *arguments, "--json"])
    return [json.loads(line) for line in output.splitlines()]


def settings(options):
    """The keyword arguments for a list of options, in which a flag has no value."""
    pairs = zip(options, [*options[1:], "--"])
    return {k[2:].replace("-", "_"): v.startswith("--") or v for k, v in pairs if k.startswith("--")}


def with_short_lists(event):
    """A PMT holds a list's numbers in 32 bits."""
    return {k: np.float32(v).tolist() if isinstance(v, (list, np.ndarray)) else v for k, v in event.items()}


@pytest.mark.parametrize("case", reference_cases("lte-", "nr-ssb"))
def test_a_flowgraph_finds_what_the_command_line_finds(case, transport):
    path = REFERENCE / case["file"]
    stored, zero, scale = TYPES[path.suffix]
    samples = ((np.fromfile(path, stored).astype(np.float32) - zero) / scale).view(np.complex64)
    signal, *options = case["args"]
    detector = getattr(cazac, signal.replace("-", "_") + "_detector")(transport=transport, **settings(options))
    events = detect(detector, samples).all()
    got = [event for event in events if event.get("state", "summary") == "summary"]
    assert list(map(with_short_lists, got)) == list(map(with_short_lists, command_line(*case["args"], str(path))))
    assert len(got) >= len(case["expect"])
