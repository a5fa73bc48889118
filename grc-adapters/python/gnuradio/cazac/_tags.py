"""The tags `rx_time`, `rx_rate` and `rx_freq`, which gr-uhd and gr-soapy put on one sample together."""

import math
from typing import Any, Callable, NamedTuple, Optional, TypeVar

import pmt

TIME = pmt.intern("rx_time")
RATE = pmt.intern("rx_rate")
FREQUENCY = pmt.intern("rx_freq")

# The source of the tags on samples that a tuner has blanked.
BLANKED = pmt.intern("cazac_blanked")

T = TypeVar("T")


class Stamp(NamedTuple):
    sample: int
    seconds: int
    fraction: float


class Status(NamedTuple):
    """What a radio says on one sample."""

    sample: int
    time: Optional[Stamp]
    rate: Optional[float]
    freq_hz: Optional[float]
    # gr-uhd names itself as the source of its tags, and gr-soapy does not.
    anonymous: bool
    blanked: bool


def time_pmt(seconds: int, fraction: float) -> Any:
    """A time as `rx_time` and `tx_time` hold it. The fraction may have any size."""
    whole, fraction = divmod(fraction, 1)
    return pmt.make_tuple(pmt.from_uint64(seconds + int(whole)), pmt.from_double(fraction))


class StatusReader:
    def __init__(self, warn: Callable[[str], None]) -> None:
        self._warn = warn
        self._bad_keys: set[str] = set()

    def read(self, tags: list[Any], sample: int, count: int) -> tuple[Optional[Status], int]:
        """The status on the first of some samples, and how many of them come before the next status."""
        own = {}
        for tag in tags:
            if any(pmt.eq(tag.key, key) for key in (TIME, RATE, FREQUENCY)):
                if tag.offset > sample:
                    count = min(count, tag.offset - sample)
                else:
                    own[str(tag.key)] = tag
        if not own:
            return None, count
        status = Status(
            sample,
            self._parse(own.get("rx_time"), _stamp),
            self._parse(own.get("rx_rate"), _number),
            self._parse(own.get("rx_freq"), _number),
            anonymous=not any(pmt.is_symbol(tag.srcid) for tag in own.values()),
            blanked=any(pmt.eq(tag.srcid, BLANKED) for tag in own.values()),
        )
        return status, count

    def _parse(self, tag: Any, parse: Callable[[Any], T]) -> Optional[T]:
        try:
            return None if tag is None else parse(tag)
        except ValueError as error:
            if str(tag.key) not in self._bad_keys:
                self._bad_keys.add(str(tag.key))
                self._warn(f"{error}. Such tags are ignored.")
            return None


def _stamp(tag: Any) -> Stamp:
    try:
        seconds, fraction = pmt.to_python(tag.value)
        stamp = Stamp(tag.offset, int(seconds), float(fraction))
    except (TypeError, ValueError, OverflowError):
        stamp = Stamp(tag.offset, -1, 0)
    if stamp.seconds < 0 or not math.isfinite(stamp.fraction):
        raise ValueError(f"rx_time must be a tuple of whole seconds and their fraction, got {tag.value}")
    return stamp


def _number(tag: Any) -> float:
    numeric = pmt.is_real(tag.value) or pmt.is_integer(tag.value) or pmt.is_uint64(tag.value)
    if not (numeric and math.isfinite(pmt.to_python(tag.value))):
        raise ValueError(f"{tag.key} must be a number, got {tag.value}")
    return float(pmt.to_python(tag.value))
