"""The flowgraph behind `cazac scan --device`, which starts this module and reads its output.

The first line of the input is a URL query of the settings of Cell Survey, of its server and of the radio, with the
range to scan as `lowest` and `highest`. The end of the input stops the scan. Each line of the output is one of these:

reply BASE64    A RunReply of the detector.
notice TEXT     A warning for the user.
refused TEXT    The last line, if a setting is bad.
failed TEXT     The last line after any other fault.
done            The last line otherwise.
"""

import base64
import logging
import os
import sys
import threading
import time
from typing import Any
from urllib.parse import parse_qsl

from gnuradio import blocks, gr

from cazac import _schema
from cazac._endpoint import Endpoint
from cazac._settings import Settings

from ._results import Results
from ._retuning import TUNE
from ._scanner import Scanner
from ._sink import Sink
from ._soapy import RadioError, SoapyRadio

_SURVEY = next(block for block in _schema.BLOCKS if block.name == "cell_survey_detector")
_CONNECTION = "server", "transport", "tls_ca", "token_file", "client_cert", "client_key"

# How long one frequency is surveyed unless dwell is given: two periods of SIB1, and what a server holds at 20 MS/s.
_SINGLE_DWELL_S = 0.2
_SILENCE_S = 5
_POLL_S = 0.02


class _Output(logging.Handler):
    """Keeps standard output to itself, since drivers print there too."""

    def __init__(self) -> None:
        super().__init__()
        self._file = os.fdopen(os.dup(1), "w", encoding="utf-8", errors="replace")
        os.dup2(2, 1)
        self._writing = threading.Lock()

    def say(self, kind: str, text: str = "") -> None:
        with self._writing:
            try:
                print(kind, " ".join(text.split()), file=self._file, flush=True)
            except OSError:
                pass  # The command has gone, and the end of the input stops the scan.

    def emit(self, record: logging.LogRecord) -> None:
        text = record.getMessage().removeprefix(_SURVEY.name + ": ")
        if record.levelno < logging.ERROR:
            self.say("notice", text[:1].upper() + text[1:])


class _Relay(Results):
    """Hands the detector's replies to the command as they are."""

    def __init__(self, settings: Settings, output: _Output, plots: bool) -> None:
        super().__init__(settings, print_events=False, passthrough=False)
        self._output = output
        self._wants_plots = plots
        self.losses = 0

    def wants_plots(self) -> bool:
        return self._wants_plots

    def take(self, reply: Any, rate: float) -> None:
        if reply.WhichOneof("kind") in ("event", "plot", "scanned"):
            self._output.say("reply", base64.b64encode(reply.SerializeToString()).decode())

    def gap(self, reason: str, sample: int, samples: int, rate: float) -> None:
        self.losses += reason == "radio"


def main() -> None:
    output = _Output()
    logging.getLogger("gnuradio.cazac").addHandler(output)
    try:
        _scan(dict(parse_qsl(sys.stdin.readline().strip(), keep_blank_values=True)), output)
        output.say("done")
    except ValueError as error:
        output.say("refused", str(error))
    except OSError as error:
        output.say("failed", str(error))
    except RuntimeError as error:
        output.say("failed", f"the radio has failed ({error}): check its settings, or plug it in again")


def _scan(orders: dict[str, str], output: _Output) -> None:
    if not orders:
        return
    endpoint = Endpoint(retry=0, **{name: orders[name] for name in _CONNECTION if name in orders})
    values: dict[str, Any] = {name: text for name, text in orders.items() if name in _SURVEY.parameters}
    radio = SoapyRadio(orders["device"])
    if "lowest" in orders:
        radio.check_reach(float(orders["lowest"]), float(orders["highest"]))
    if "device_settings" in orders:
        radio.write_settings(orders["device_settings"])
    if "antenna" in orders:
        radio.set_antenna(orders["antenna"])
    radio.set_gain(orders.get("gain"))
    rate = float(values["rate"]) if "rate" in values else _choose_rate(radio, endpoint, values)
    values["rate"] = radio.set_rate(rate)
    settings = Settings(_SURVEY, endpoint, values)
    relay = _Relay(settings, output, "plots" in orders)
    top = gr.top_block()
    if settings.tunes:
        sink: Sink = Scanner(settings, relay, waits=True, reach=radio.reach)
        top.connect(radio.source, sink)
        top.msg_connect(sink, TUNE, radio.source, "cmd")
    else:
        radio.set_frequency(settings.accepted("center_freq"))
        sink = Sink(settings, relay, waits=True)
        dwell = settings.accepted("dwell") if "dwell" in values else _SINGLE_DWELL_S
        settled = blocks.skiphead(gr.sizeof_gr_complex, round(settings.accepted("settle") * settings.rate))
        top.connect(radio.source, settled, blocks.head(gr.sizeof_gr_complex, round(dwell * settings.rate)), sink)
    _run(top, sink, _SILENCE_S + settings.accepted("settle"))
    if relay.losses:
        again = ", and those steps were taken again" if settings.tunes else ""
        output.say("notice", f"Overflows of the radio: {relay.losses}{again}. A lower --rate avoids them.")


def _choose_rate(radio: SoapyRadio, endpoint: Endpoint, values: dict[str, Any]) -> float:
    """The first of the radio's good rates that the detector takes. The command has checked the other settings."""
    refusal = "the radio offers no rate that a scan can choose: give --rate"
    for rate in radio.good_rates():
        try:
            return Settings(_SURVEY, endpoint, dict(values, rate=rate)).rate
        except ValueError as error:
            refusal = f"the radio gives {rate / 1e6:g} MS/s at most, and {error}"
    raise ValueError(refusal)


def _run(top: Any, sink: Sink, silence_s: float) -> None:
    """Returns when the detector has ended, by itself or at the end of the input."""
    reader = threading.Thread(target=os.read, args=(0, 1), daemon=True)
    reader.start()
    top.start()
    silent = False
    while reader.is_alive() and not silent and not sink.stopped.wait(_POLL_S):
        silent = time.monotonic() - sink.heard_at > silence_s
    top.stop()
    sink.stopped.wait()
    if silent:
        raise RadioError(f"the radio has given no samples for {silence_s:.0f} s: check its cable, or plug it in again")
    top.wait()
    if sink.error:
        raise sink.error
