package cazac.lte.prach;

import cazac.lte.Numerology;
import java.util.Optional;

/**
 * One preamble that was found.
 *
 * @param sample where its cyclic prefix starts, in the input
 * @param snrDb in 1.08 MHz, for each antenna
 * @param freqIndex f_RA
 * @param timing absent where the frame timing is unknown
 * @param ambiguous in a search, whether another preamble fits about as well at another start or
 *     offset
 */
public record PrachEvent(
    long sample,
    int preamble,
    int root,
    double snrDb,
    double cfoHz,
    int freqIndex,
    Optional<Timing> timing,
    boolean ambiguous) {
  public PrachEvent(
      long sample,
      int preamble,
      int root,
      double snrDb,
      double cfoHz,
      int freqIndex,
      Optional<Timing> timing) {
    this(sample, preamble, root, snrDb, cfoHz, freqIndex, timing, false);
  }

  /** Its subframe from the start sample, and the delay of its first strong path. */
  public record Timing(long subframe, double delayUs) {
    private static final int MAX_ADVANCE = 1282;

    /** The command of the random-access response, in steps of 16 Ts (TS 36.213 4.2.3). */
    public int advance() {
      return (int)
          Math.max(0, Math.min(MAX_ADVANCE, Math.round(delayUs * 1e-6 * Numerology.BASE_RATE_HZ)));
    }
  }
}
