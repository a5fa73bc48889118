package cazac.prach.internal;

import cazac.preamble.internal.PreambleSet;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A cell's random-access channel, as the shared stages take it.
 *
 * @param plain whether the roots are plain Zadoff-Chu sequences, which an offset shifts into
 *     themselves
 * @param occasions those that start in a subframe of the cycle, by time and then by frequency
 * @param bands one occasion for each frequency that a search watches
 */
public record PrachLayout(
    PreambleFormat format,
    PreambleSet preambles,
    boolean plain,
    IntFunction<List<Occasion>> occasions,
    List<Occasion> bands) {
  /** The duration of one sample of the sequence. */
  public double sampleS() {
    return 1 / (format.subcarrierHz() * preambles.length());
  }

  /** The offset beyond which a preamble may pass for another. */
  double maxOffsetHz() {
    return format.subcarrierHz() * (preambles.restrictedSet().aliases() + 0.5);
  }

  /**
   * Whether a radio's I/Q imbalance mirrors a root in one occasion into a root in another.
   *
   * @param offset of the carrier's centre from the radio's, in subcarriers
   */
  boolean mirrors(Occasion one, int root, Occasion other, int otherRoot, double offset) {
    int length = preambles.length();
    return root + otherRoot == length
        && Math.abs(one.firstBin() + other.firstBin() + length + 2 * offset) < length;
  }
}
