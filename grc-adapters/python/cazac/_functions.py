"""The functions that take and return arrays. `make generate` writes their typed signatures into __init__.pyi."""

import numbers
from typing import Any, Optional

from numpy.typing import ArrayLike

from . import _arrays, _parameters
from ._call import call
from ._jobs import DetectorJob, SequenceJob, SourceJob
from ._wire import Samples

_MAX_SUBFRAMES = 1e10


@_parameters.listed(_parameters.SOURCES)
def generate(signal: str, *, subframes: float = 10, **parameters: Any) -> Samples:
    """Returns the first `subframes` milliseconds of a signal as complex64, as `cazac generate` writes them.

    >>> cazac.generate("lte-prach", preamble=7, rate=1.92e6, subframes=10).shape
    (19200,)

    Without `rate`, it has the standard rate of its bandwidth. Several streams are the rows of a matrix.
    """
    choice = _parameters.choose(_parameters.SOURCES, signal)
    if isinstance(subframes, bool) or not isinstance(subframes, numbers.Real):
        raise TypeError(f"subframes must be a number of milliseconds, got {subframes!r}")
    if not 1 <= subframes <= _MAX_SUBFRAMES:
        raise ValueError(f"subframes must be 1 to {_MAX_SUBFRAMES:.0e}, got {subframes}")
    return call(SourceJob(choice, parameters, float(subframes)))


@_parameters.listed(_parameters.DETECTORS)
def detect(
    signal: str,
    iq: ArrayLike,
    *,
    rate: float,
    downlink: Optional[ArrayLike] = None,
    events: bool = False,
    **parameters: Any,
) -> list[dict[str, Any]]:
    """Finds a signal in complex samples, and returns the dicts that `cazac detect --json` prints.

    >>> iq = cazac.generate("lte-prach", preamble=7, rate=1.92e6)
    >>> [found["preamble"] for found in cazac.detect("lte-prach", iq, rate=1.92e6)]
    [7]

    `iq` is a vector, or a matrix with an antenna in each row or column, and `rate` is its sample rate.
    An uplink detector can take its timing from `downlink`, which holds the same instants of the cell's downlink.
    A cell search returns one summary for each cell. With `events=True`, every event is returned, and so are
    the reports of a lock. What else the detector has to say, such as why it finds no cell, is a CazacWarning.
    """
    choice = _parameters.choose(_parameters.DETECTORS, signal)
    if rate is None:
        raise TypeError("rate must be the sample rate of the array, such as 1.92e6, got None")
    streams = _arrays.antennas("iq", iq)
    given: dict[str, Any] = dict(rate=rate)
    if choice.block.info.streams:
        given[choice.block.info.streams] = len(streams)
    elif len(streams) > 1:
        raise ValueError(f"{signal} takes one antenna, got {len(streams)}: give a vector of samples")
    if "downlink" in choice.block.parameters:
        given["downlink"] = downlink is not None
        streams += [] if downlink is None else [_arrays.downlink(downlink, len(streams[0]))]
    elif downlink is not None:
        raise TypeError(f"{signal} follows no downlink: leave out downlink")
    return call(DetectorJob(choice, parameters, given, streams, events))


@_parameters.listed({"Every family": _parameters.SEQUENCE})
def sequence(family: str, **parameters: Any) -> Samples:
    """Returns the elements of one sequence as complex64, as `cazac sequence` exports them.

    >>> cazac.sequence("zadoff-chu", length=63, root=25).shape
    (63,)

    The families are zadoff-chu, polynomial, qpsk-polynomial, gcl, product, frank, golay, m-sequence, gold,
    lte-base and group. Each ignores the parameters of the others.
    """
    return call(SequenceJob(_parameters.SEQUENCE, parameters, dict(family=str(family))))
