"""Writes the recordings of the README into the current folder, as a cheap radio would have made them.

The radio starts late, its crystal is 20 ppm fast, it adds noise, and it saves 8 bits of I and of Q.

    band.cs8                    19.2 MS/s at 1842.5 MHz: two LTE cells on one carrier, and an NR cell beside them
    downlink.cs8, uplink.cs8    3.84 MS/s at 806 and 847 MHz: an LTE cell, and four of its terminals
    bursts.cs8, preamble.csv    1 MS/s at 868 MHz: three bursts under the noise, and the preamble that they hold

Name band, uplink or bursts to write only those.
"""

import sys
from typing import Any

import numpy as np
from gnuradio import blocks, cazac, channels, gr

CRYSTAL_ERROR = 20e-6
LATE_S = 0.0003
NOISE_VOLTAGE = 0.05


class Radio:
    """Adds up the signals that it hears, and saves them with its own errors."""

    def __init__(self, rate: float, freq: float) -> None:
        self.rate, self.freq = rate, freq
        self.top, self.air, self.signals = gr.top_block(), blocks.add_cc(), 0

    def hear(self, *chain: Any) -> None:
        self.top.connect(*chain, (self.air, self.signals))
        self.signals += 1

    def hear_in(self, subframe: int, source: Any) -> None:
        """Hears a source in only one subframe of each frame."""
        switch = blocks.vector_source_c([float(n == subframe) for n in range(10)], True)
        gate = blocks.multiply_cc()
        self.top.connect(switch, blocks.repeat(8, int(self.rate / 1000)), (gate, 1))
        self.hear(source, gate)

    def save(self, name: str, seconds: float) -> None:
        errors = channels.channel_model(
            noise_voltage=NOISE_VOLTAGE,
            frequency_offset=-CRYSTAL_ERROR * self.freq / self.rate,
            epsilon=1 / (1 + CRYSTAL_ERROR),
            noise_seed=int(self.freq / 1e6),
        )
        late, head = blocks.skiphead(8, int(LATE_S * self.rate)), blocks.head(8, int(seconds * self.rate))
        to_bytes, file = blocks.complex_to_interleaved_char(True, 128), blocks.file_sink(2, name)
        self.top.connect(self.air, late, errors, head, to_bytes, file)
        self.top.run()
        file.close()
        print(f"Wrote {name}.")


def band() -> None:
    radio = Radio(19.2e6, 1842.5e6)

    def shift_to(carrier: float) -> Any:
        return blocks.rotator_cc(2 * np.pi * (carrier - radio.freq) / radio.rate)

    lte: dict[str, Any] = dict(rate=radio.rate, prbs=25, load=0.5, sib=True, band=3, tac=513)
    radio.hear(cazac.lte_cell_source(**lte, pci=301, cell_identity=1001, level=-15), shift_to(1838.5e6))
    far = cazac.lte_cell_source(**lte, pci=86, cell_identity=2002, level=-18)
    radio.hear(far, blocks.delay(8, 40_000), shift_to(1838.5e6))
    nr = cazac.nr_ssb_source(rate=radio.rate, pci=500, scs=15, center_freq=radio.freq, ssb_freq=1846.85e6)
    radio.hear(nr, blocks.delay(8, 90_000))
    radio.save("band.cs8", 0.1)


def uplink() -> None:
    rate = 3.84e6
    cell: dict[str, Any] = dict(rate=rate, prbs=15, pci=301)
    prach: dict[str, Any] = dict(freq_offset=1, root_sequence_index=22, zero_correlation_zone=5)
    down, up = Radio(rate, 806e6), Radio(rate, 847e6)
    down.hear(cazac.lte_cell_source(**cell, **prach, sib=True, band=20, bandwidth_config=6, srs_subframe_config=9))
    down.save("downlink.cs8", 0.16)
    up.hear(cazac.lte_prach_source(rate=rate, prbs=15, **prach, preamble=19, delay_us=5.2, level=-25))
    up.hear_in(5, cazac.lte_pucch_source(**cell, resource=5, level=-30))
    up.hear_in(7, cazac.lte_dmrs_source(**cell, start_prb=8, length_prbs=4, level=-25))
    up.hear(cazac.lte_srs_source(**cell, bandwidth_config=6, config_index=7, level=-25))
    up.save("uplink.cs8", 0.16)


def bursts() -> None:
    pairs = np.random.RandomState(1).choice([-1, 1], (256, 2))
    np.savetxt("preamble.csv", pairs, "%d", ",", header="I,Q", comments="")
    samples = np.zeros(30_000, np.complex64)
    for start in 3300, 9800, 16_550:
        samples[start:start + len(pairs)] = NOISE_VOLTAGE / 2 * (pairs[:, 0] + 1j * pairs[:, 1])
    radio = Radio(1e6, 868e6)
    radio.hear(blocks.vector_source_c(samples))
    radio.save("bursts.cs8", 0.02)


if __name__ == "__main__":
    parts = {part.__name__: part for part in (band, uplink, bursts)}
    if unknown := set(sys.argv[1:]) - set(parts):
        sys.exit(f"There is no recording {unknown.pop()}: name band, uplink or bursts.")
    for name in sys.argv[1:] or parts:
        parts[name]()
