"""The sequences of cellular radio as GNU Radio blocks, such as `cazac.lte_cell_detector()`.

The block classes are made from the server's descriptions; `help()` lists their parameters.
`generate`, `detect` and `sequence` work on NumPy arrays, and are those of the package `cazac`.
"""

from typing import Any

from cazac import CazacWarning, ServerError, _schema, detect, generate, sequence

from ._bands import band_earfcns, earfcn_hz
from ._block import block_class
from ._detector import DetectorBlock
from ._recording import recording
from ._source import SourceBlock
from ._stepper import channel_stepper
from ._tuner import tuner

__all__ = ["ServerError", "band_earfcns", "channel_stepper", "earfcn_hz", "recording", "tuner"]
__all__ += ["CazacWarning", "detect", "generate", "sequence"]

for _type in _schema.BLOCKS:
    globals()[_type.name] = block_class(_type, DetectorBlock if _type.event else SourceBlock)
    __all__.append(_type.name)


def __getattr__(name: str) -> Any:
    # A headless machine may have no Qt.
    if name == "event_table":
        from ._table import event_table

        return event_table
    if name == "plot":
        from ._plot import plot

        return plot
    raise AttributeError(f"gnuradio.cazac has no {name}; it has {', '.join(__all__)}, event_table, plot")
