package cazac.lte.search;

import cazac.search.ClockRange;
import java.util.Arrays;

/**
 * Adds up the matches of a PSS along the lines through one of them, which slant with the clock
 * error. Not thread-safe.
 */
final class ClockLines {
  // On either side, for 130 ppm, which are 1.25 samples a half frame. Neighbouring lines then part
  // by at most 1.25 / 0.75 = 1.7 samples at their ends, under the PSS's resolution of 128 / 62.
  private static final double LINES_PER_HALF_FRAME = 0.75;

  private final int period;
  private final int reach;
  private final ClockRange clock;
  private final float[] sums;

  // From the given match to that of each other half frame, along each line.
  private final int[][] offsets;
  private int bestLine;

  /**
   * @param period the matches of a half frame
   * @param reach the half frames on either side
   */
  ClockLines(int period, int reach, ClockRange clock) {
    this.period = period;
    this.reach = reach;
    this.clock = clock;
    double share = clock.spreadPpm() / ClockRange.ANY.spreadPpm();
    sums = new float[2 * (int) Math.ceil(share * LINES_PER_HALF_FRAME * reach) + 1];
    offsets = new int[2 * reach + 1][sums.length];
    for (int n = -reach; n <= reach; n++) {
      for (int line = 0; line < sums.length; line++) {
        offsets[reach + n][line] = (int) Math.round(n * period * clockRatio(line));
      }
    }
  }

  int count() {
    return sums.length;
  }

  /** The greatest sum along a line through a place, among the first {@code length} matches. */
  float follow(float[] match, int length, int place) {
    float[] lines = sums;
    int count = lines.length;
    Arrays.fill(lines, 0);
    int first = Math.max(0, reach - place / period - 1);
    int end = Math.min(offsets.length, reach + (length - place) / period + 2);
    for (int n = first; n < end; n++) {
      int[] across = offsets[n];
      int lowest = place + Math.min(across[0], across[count - 1]);
      int highest = place + Math.max(across[0], across[count - 1]);
      if (lowest >= 0 && highest < length) {
        for (int line = 0; line < count; line++) {
          lines[line] += match[place + across[line]];
        }
      } else if (highest >= 0 && lowest < length) {
        for (int line = 0; line < count; line++) {
          int at = place + across[line];
          lines[line] += at >= 0 && at < length ? match[at] : 0;
        }
      }
    }
    float best = 0;
    bestLine = 0;
    for (int line = 0; line < count; line++) {
      // Among lines that meet the same samples, the flattest wins.
      if (lines[line] > best || (lines[line] == best && 2 * line < count)) {
        best = lines[line];
        bestLine = line;
      }
    }
    return best;
  }

  /** That of the line which {@link #follow} has last chosen. */
  double bestClockRatio() {
    return clockRatio(bestLine);
  }

  private double clockRatio(int line) {
    double side = sums.length == 1 ? 0 : 2.0 * line / (sums.length - 1) - 1;
    return 1 + 1e-6 * (clock.centrePpm() + side * clock.spreadPpm());
  }
}
