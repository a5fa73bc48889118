"""Opens a SoapySDR radio for a scan, and says in the user's terms why that fails."""

import ctypes
import math
import os
import re
from typing import Any, Optional

from gnuradio import soapy

from ._retuning import TOLERANCE_HZ, mhz

# A wider stream would take fewer steps, but is more than USB 2 carries.
_HIGHEST_RATE = 20e6
# These offer more than they deliver without a loss.
_STEADY_RATES = {"rtlsdr": 2.4e6, "plutosdr": 4e6}

_GAIN_SHARE = 0.6
# A HackRF's overall gain would switch on its first amplifier, which a nearby mast overloads.
_USUAL_GAINS = {"hackrf": "AMP=0,LNA=32,VGA=24"}


class RadioError(OSError):
    """The radio is missing, or has failed."""


class SoapyRadio:
    """Bad settings raise ValueError."""

    def __init__(self, device: str) -> None:
        self._driver = _pairs("--device", device).get("driver", "")
        if not self._driver:
            raise ValueError(f"--device must name a driver, such as driver=rtlsdr, got {device}")
        try:
            self.source = soapy.source(device, "fc32", 1, "", "", [""], [""])
        except (RuntimeError, ValueError, IndexError) as error:
            raise RadioError(self._absence(device, error)) from None
        self.reach = _ranges(self.source.get_frequency_range(0))
        self.rates = _ranges(self.source.get_sample_rate_range(0))

    def good_rates(self) -> list[float]:
        """The widest stream that the radio delivers steadily, and then the widest that is worth a try."""
        limits = _STEADY_RATES.get(self._driver, _HIGHEST_RATE), _HIGHEST_RATE
        offered = ([min(high, limit) for low, high in self.rates if low <= limit] for limit in limits)
        return [max(rates) for rates in offered if rates]

    def set_rate(self, rate: float) -> float:
        """Returns the rate that the radio has made of it."""
        if not any(low <= rate <= high for low, high in self.rates):
            raise ValueError(f"--rate must be one that the radio offers, {_listed(self.rates)} MS/s, got {rate:.10g}")
        self.source.set_sample_rate(0, rate)
        return float(self.source.get_sample_rate(0))

    def set_frequency(self, hz: float) -> None:
        self.check_reach(hz, hz)
        self.source.set_frequency(0, hz)
        reported = self.source.get_frequency(0)
        if abs(reported - hz) > TOLERANCE_HZ:
            raise ValueError(f"the radio was sent to {mhz(hz)}, and reports {mhz(reported)}: check its range")

    def check_reach(self, from_hz: float, to_hz: float) -> None:
        """Refuses a range of which the radio reaches nothing."""
        if self.reach and not any(low <= to_hz and from_hz <= high for low, high in self.reach):
            raise ValueError(
                f"the radio tunes from {_listed(self.reach)} MHz, and so cannot listen at"
                f" {_listed([(from_hz, to_hz)])} MHz: choose other frequencies, or another radio"
            )

    def set_antenna(self, name: str) -> None:
        names = self.source.list_antennas(0)
        if name not in names:
            raise ValueError(f"--antenna must be one of the radio's ({', '.join(names) or 'it has none'}), got {name}")
        self.source.set_antenna(0, name)

    def set_gain(self, text: Optional[str]) -> None:
        """Takes a number, NAME=DB pairs or `auto`. Without any, it chooses."""
        text = _USUAL_GAINS.get(self._driver) if text is None else text
        if self.source.has_gain_mode(0):
            self.source.set_gain_mode(0, text == "auto")
        elif text == "auto":
            raise ValueError("this radio has no automatic gain: give --gain in dB")
        span = self.source.get_gain_range(0)
        if text is None:
            self.source.set_gain(0, span.minimum() + _GAIN_SHARE * (span.maximum() - span.minimum()))
        elif "=" in text:
            for name, db in _pairs("--gain", text).items():
                self._set_stage(name, db)
        elif text != "auto":
            self.source.set_gain(0, _gain("--gain", text, span))

    def write_settings(self, text: str) -> None:
        known = [info.key for info in self.source.get_setting_info()]
        for name, value in _pairs("--device-settings", text).items():
            if name not in known:
                raise ValueError(f"the radio has no setting {name}; it has {', '.join(known) or 'none'}")
            self.source.write_setting(name, value)

    def _set_stage(self, name: str, db: str) -> None:
        stages = self.source.list_gains(0)
        if name not in stages:
            raise ValueError(f"the radio has no gain {name}; it has {', '.join(stages) or 'none'}")
        self.source.set_gain(0, name, _gain(f"the gain {name}", db, self.source.get_gain_range(0, name)))

    def _absence(self, device: str, error: Exception) -> str:
        modules = _modules()
        remedy = "check that it is plugged in, that you may use it, and that no other program does"
        if not any(self._driver.lower() in name or name in self._driver.lower() for name in modules):
            remedy = (
                f"SoapySDR has no module named {self._driver} (it has {', '.join(modules) or 'none'}), so check the"
                " name, or install one such as soapysdr-module-rtlsdr or soapysdr-module-hackrf"
            )
        return f"cannot open the radio {device} ({error}): {remedy}"


def _modules() -> list[str]:
    list_modules = ctypes.CDLL(soapy.soapy_python.__file__).SoapySDR_listModules
    list_modules.restype = ctypes.POINTER(ctypes.c_char_p)
    count = ctypes.c_size_t()
    paths = list_modules(ctypes.byref(count))
    files = (os.path.basename(os.fsdecode(paths[n])) for n in range(count.value))
    return sorted({re.sub(r"^lib|(Support)?\..*", "", name).lower() for name in files})


def _pairs(option: str, text: str) -> dict[str, str]:
    pairs = [item.partition("=") for item in text.split(",") if item.strip()]
    if not all(equals for _, equals, _ in pairs):
        example = "driver=rtlsdr" if option == "--device" else "NAME=VALUE"
        raise ValueError(f"{option} must be pairs such as {example}, with commas between, got {text}")
    return {name.strip(): value.strip() for name, _, value in pairs}


def _gain(what: str, text: str, span: Any) -> float:
    try:
        db = float(text)
    except ValueError:
        db = math.nan
    if not span.minimum() <= db <= span.maximum():
        raise ValueError(f"{what} must be {span.minimum():g} to {span.maximum():g} dB on this radio, got {text}")
    return db


def _ranges(ranges: Any) -> list[tuple[float, float]]:
    return [(each.minimum(), each.maximum()) for each in ranges]


def _listed(ranges: list[tuple[float, float]]) -> str:
    return ", ".join(f"{low / 1e6:.6g}" + (f" to {high / 1e6:.6g}" if high > low else "") for low, high in ranges)
