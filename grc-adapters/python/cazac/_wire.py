"""Samples as they travel: little-endian cf32, or cs16 with full scale at 32768."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Samples = NDArray[np.complex64]


def empty(count: int, wire_format: str) -> NDArray[Any]:
    """Room for samples, one to a row."""
    return np.empty((count, 2), "<f4" if wire_format == "cf32" else "<i2")


def encode(samples: Samples, out: NDArray[Any]) -> None:
    values = samples.view(np.float32).reshape(-1, 2)
    out[:] = values if out.dtype.kind == "f" else np.rint(np.nan_to_num(values * 32768).clip(-32768, 32767))


def clips(samples: Samples, wire_format: str) -> bool:
    return wire_format == "cs16" and not np.abs(samples.view(np.float32)).max() <= 1


def decode(data: bytes, wire_format: str) -> Samples:
    if wire_format == "cf32":
        return np.frombuffer(data, "<c8")
    return (np.frombuffer(data, "<i2") * np.float32(1 / 32768)).view(np.complex64)
