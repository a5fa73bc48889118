"""The downlink channel numbers of LTE (TS 36.101 table 5.7.3-1)."""

from ._band_table import BANDS

_RASTER_HZ = 100_000


def earfcn_hz(earfcn: int) -> float:
    """The centre frequency of a downlink channel."""
    for low_hz, first, last in BANDS.values():
        if earfcn in range(first, last + 1):
            return float(low_hz + _RASTER_HZ * (earfcn - first))
    raise ValueError(f"earfcn must be a downlink channel of an LTE band, such as 6300, got {earfcn!r}")


def band_earfcns(band: int) -> range:
    """The downlink channels of a band."""
    if band not in BANDS:
        raise ValueError(f"band must be one of {', '.join(map(str, BANDS))}, got {band!r}")
    return range(BANDS[band][1], BANDS[band][2] + 1)
