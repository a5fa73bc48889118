package cazac.lte.monitor;

import cazac.dsp.Iq;
import cazac.dsp.Peaks;
import cazac.dsp.SampleHistory;
import cazac.lte.CyclicPrefix;
import cazac.lte.Numerology;
import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * Measures when the uplink's symbols arrive, by their cyclic prefixes. Unlike a reference signal,
 * they cannot mistake a delay for a cyclic shift. Not thread-safe.
 */
final class PrefixTiming {
  // At the base rate: 25 us either way, which a distance of 3.7 km from the base station gives.
  private static final int RANGE = 48;
  // One resource block gives about one independent value a prefix, so these leave an error of a
  // tenth of it.
  private static final int SUBFRAMES = 16;
  // Between two measurements, to save time.
  private static final int PAUSE = 200;
  // The correlation is real, so its imaginary part shows the noise. A judgement, as that is
  // measured on few values.
  private static final double DEVIATIONS = 6;

  private final SampleHistory history;
  private final CyclicPrefix cp;
  private final int oversampling;
  private final int prefix;
  private final int count;
  private final float[] heads;
  private final float[] tails;
  private final float[] sums;
  private int seen;

  PrefixTiming(SampleHistory history, CyclicPrefix cp, int oversampling) {
    this.history = history;
    this.cp = cp;
    this.oversampling = oversampling;
    prefix = oversampling * cp.length(1);
    count = 2 * oversampling * RANGE + prefix;
    heads = new float[2 * count];
    tails = new float[2 * count];
    sums = new float[2 * count];
  }

  /**
   * Takes a subframe that holds a signal, by its index in the history. Now and then it gives the
   * delay in seconds.
   */
  OptionalDouble add(long subframeStart) {
    int place = seen;
    seen = (seen + 1) % (SUBFRAMES + PAUSE);
    for (int antenna = 0; place < SUBFRAMES && antenna < history.antennas(); antenna++) {
      // The first and the last symbol would reach into other subframes.
      for (int symbol = 1; symbol < cp.symbolsPerSubframe() - 1; symbol++) {
        long from = subframeStart + (long) oversampling * (cp.bodyStart(symbol) - RANGE) - prefix;
        history.read(antenna, from, count, heads);
        history.read(antenna, from + (long) oversampling * Numerology.SYMBOL, count, tails);
        Iq.multiplyConjugate(heads, tails, heads, count);
        // The uplink's shift of half a subcarrier makes a prefix the negative of its symbol's end.
        Iq.addScaled(heads, -1, sums, count);
      }
    }
    return place == SUBFRAMES - 1 ? conclude() : OptionalDouble.empty();
  }

  private OptionalDouble conclude() {
    double[] matches = new double[count - prefix + 1];
    double noise = 0;
    for (int lag = 0; lag < matches.length; lag++) {
      double imaginary = 0;
      for (int n = lag; n < lag + prefix; n++) {
        matches[lag] += sums[2 * n];
        imaginary += sums[2 * n + 1];
      }
      noise += imaginary * imaginary / matches.length;
    }
    Arrays.fill(sums, 0);
    double lag = Peaks.locate(matches, matches.length);
    return matches[(int) Math.round(lag)] > DEVIATIONS * Math.sqrt(noise)
        ? OptionalDouble.of((lag / oversampling - RANGE) / Numerology.BASE_RATE_HZ)
        : OptionalDouble.empty();
  }
}
