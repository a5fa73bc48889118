"""Checks the arrays that a detector is given, and takes them apart without copying them."""

import os
from typing import Any

import numpy as np
from numpy.typing import NDArray

Vector = NDArray[Any]


def antennas(name: str, value: Any) -> list[Vector]:
    """The complex samples of each antenna. As in a NumPy file, time runs along the longer side."""
    array = _array(name, value)
    if array.size == 0:
        raise ValueError(f"{name} is empty, with the shape {array.shape}: give at least one sample")
    if array.dtype.kind in "fiu":
        raise TypeError(
            f"{name} must be complex, got {array.dtype}: join I and Q as i + 1j * q, "
            f"or give {name}.astype(complex) if the signal is real"
        )
    if array.dtype.kind != "c":
        raise TypeError(f"{name} must be an array of complex samples, got {type(value).__name__} of {array.dtype}")
    if array.ndim not in (1, 2):
        raise ValueError(f"{name} has the shape {array.shape}: give a vector, or a matrix with a row for each antenna")
    matrix = np.atleast_2d(array)
    return list(matrix if len(matrix) <= matrix.shape[1] else matrix.T)


def downlink(value: Any, count: int) -> Vector:
    """The one stream of a downlink, beside an uplink of so many samples."""
    first, *others = antennas("downlink", value)
    if others:
        raise ValueError(f"downlink takes one antenna, got {1 + len(others)}: give a vector of samples")
    if len(first) != count:
        raise ValueError(f"downlink has {len(first)} samples, and iq has {count}: cut both to the same length")
    return first


def _array(name: str, value: Any) -> Vector:
    if isinstance(value, (str, os.PathLike)):
        raise TypeError(f"{name} must be an array, got {value!r}: read the file with numpy.fromfile or numpy.load")
    if isinstance(value, np.ma.MaskedArray) and np.any(value.mask):
        raise ValueError(f"{name} has masked samples: give {name}.filled(0), in which they count as silence")
    if isinstance(value, (list, tuple)) and value and np.ndim(value[0]) > 0:
        sizes = sorted({np.size(row) for row in value})
        if len(sizes) > 1:
            raise ValueError(f"the rows of {name} have {sizes[0]} to {sizes[-1]} samples: cut them to the same length")
    return np.asarray(value)
