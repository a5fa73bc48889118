package cazac.nr.prach;

import java.util.Optional;

/**
 * One preamble that was found.
 *
 * @param sample where its cyclic prefix starts, in the input
 * @param snrDb on its own subcarriers, for each antenna
 * @param timing absent where the frame timing is unknown
 * @param ambiguous in a search, whether another preamble fits about as well at another start or
 *     offset
 */
public record PreambleEvent(
    long sample,
    int preamble,
    int root,
    double snrDb,
    double cfoHz,
    int freqIndex,
    Optional<Timing> timing,
    boolean ambiguous) {
  /**
   * Its subframe from the start sample, its occasion there, and the delay of its first strong path.
   */
  public record Timing(long subframe, int timeIndex, double delayUs) {
    private static final int MAX_ADVANCE = 3846;
    private static final int STEP_TS = 16;

    /** The command of the random-access response on a carrier of this spacing (TS 38.213 4.2). */
    public int advance(int scsKhz) {
      double steps = delayUs * 1e-6 * NrPrachFormat.TS_RATE_HZ / STEP_TS * scsKhz / 15;
      return (int) Math.max(0, Math.min(MAX_ADVANCE, Math.round(steps)));
    }
  }
}
