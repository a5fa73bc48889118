package cazac.design.sync;

import cazac.dsp.Checks;
import cazac.dsp.Fft;
import cazac.dsp.Iq;
import cazac.dsp.OfdmModulator;

/**
 * What a PSC/SSC source and its detector agree on. A frame has 9600 chips and two bursts, each an
 * SSC and then a PSC with their prefixes. Inside, there are two samples a chip.
 *
 * @param onSubcarriers whether a code lies on 64 subcarriers, instead of being interpolated in time
 * @param uneven whether the second burst comes at 45 % of the frame, instead of its middle
 */
public record SyncFormat(
    Psc psc,
    Ssc ssc,
    boolean onSubcarriers,
    int prefixChips,
    boolean uneven,
    double chipRateHz,
    double rateHz) {
  static final int SYMBOL = 2 * Psc.LENGTH;
  static final int FRAME = 19200;

  public SyncFormat {
    Checks.inRange("prefix", prefixChips, 0, Psc.LENGTH / 2);
    Checks.inRange("with this chip_rate, rate", rateHz, 1.2 * chipRateHz, 250 * chipRateHz);
  }

  public static SyncFormat of(Psc.Design design) {
    return new SyncFormat(
        new Psc(design, Psc.Repeated.GOLAY, Psc.Arrangement.CONCATENATED, 1),
        new Ssc(Ssc.Base.PN, 4),
        false,
        4,
        false,
        0.96e6,
        1.92e6);
  }

  int prefix() {
    return 2 * prefixChips;
  }

  /** A symbol with its prefix. */
  int symbolPeriod() {
    return prefix() + SYMBOL;
  }

  /** Where a burst starts in the frame. */
  int start(int burst) {
    return burst * (uneven ? FRAME * 45 / 100 : FRAME / 2);
  }

  /** A code's subcarriers from the lowest, at unit mean power. */
  float[] spectrum(float[] chips) {
    float[] bins = chips.clone();
    if (!onSubcarriers) {
      Iq.rotate(bins, Psc.LENGTH, 0, 0.5);
      Fft.of(Psc.LENGTH).forward(bins, bins);
    }
    return Iq.normalised(bins);
  }

  /** Writes the symbol with these subcarriers, and a prefix. */
  static void modulate(
      OfdmModulator modulator, float[] spectrum, int prefix, float[] out, int offset) {
    modulator.clear();
    modulator.place(spectrum, 0, Psc.LENGTH, -Psc.LENGTH / 2);
    modulator.modulate(prefix, out, offset);
  }
}
