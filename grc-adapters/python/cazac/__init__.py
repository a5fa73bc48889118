"""Generates and detects the sequences of cellular radio, on NumPy arrays.

>>> iq = cazac.generate("lte-cell", pci=301, rate=1.92e6, subframes=40)
>>> [cell["pci"] for cell in cazac.detect("lte-cell", iq, rate=1.92e6)]
[301]

The first call starts a Java server, which does the work and ends with this process. GNU Radio is not needed.
"""

from ._call import CazacWarning
from ._endpoint import ServerError
from ._functions import detect, generate, sequence

__all__ = ["CazacWarning", "ServerError", "detect", "generate", "sequence"]
