package cazac.prach.internal;

import cazac.ofdm.internal.Frames;
import cazac.preamble.internal.Residual;
import java.util.List;

/**
 * The shape of a preamble's burst, in samples at the format's rate.
 *
 * @param oversampling that rate over the base rate; it gives 1.83 samples to one of the sequence
 * @param period the duration of one sequence
 * @param prefixes those that the cell's occasions have, the longest first
 * @param coherent whether the burst is too short to fade, so that its repeats add up in amplitude
 */
public record PreambleFormat(
    int oversampling, int period, int repeats, List<Integer> prefixes, boolean coherent) {
  public double rateHz() {
    return oversampling * Frames.BASE_RATE_HZ;
  }

  public double subcarrierHz() {
    return rateHz() / period;
  }

  /** The longest prefix. */
  int prefix() {
    return prefixes.get(0);
  }

  /** All repeats of the sequence. */
  int body() {
    return repeats * period;
  }

  /** With the longest prefix. */
  int duration() {
    return prefix() + body();
  }

  /** The repeats that add up in amplitude. */
  int coherentRepeats() {
    return coherent ? repeats : 1;
  }

  Residual newResidual(int length, int antennas) {
    return new Residual(length, antennas * repeats, coherentRepeats());
  }
}
