package cazac.lte.search;

import static cazac.lte.Numerology.BASE_RATE_HZ;
import static cazac.lte.Numerology.SYMBOL;

import cazac.dsp.FrontEnd;
import cazac.lte.Numerology;
import cazac.ofdm.internal.OfdmModem;
import java.util.Arrays;

/**
 * Up to 80 ms of input at the base rate and unit power. Cells are read out of it, symbol by symbol,
 * and then subtracted from it, which uncovers the weaker ones.
 */
final class Window {
  /** Twice the 40 ms of a MIB, so that it always holds a whole one. */
  static final int CAPACITY = 8 * Numerology.FRAME;

  /** The most half frames that can touch it. */
  static final int HALF_FRAMES = CAPACITY / Numerology.HALF_FRAME + 2;

  // Starting in the middle of the prefix keeps early and late echoes clear of other symbols.
  static final int ADVANCE = 4;

  // From 3.6 us before the strongest path to 6.8 us after it, which holds ETU's 5 us. The step is
  // about a quarter of the resolution.
  private static final int ECHO_DELAYS = 41;
  private static final double ECHO_STEP = 0.5;
  private static final double EARLIEST_ECHO = 7;

  private final float[][] samples;
  private final OfdmModem modem = new OfdmModem(SYMBOL, ADVANCE, true);
  private long start;
  private int length;
  private double power;

  Window(int antennas) {
    samples = new float[antennas][2 * CAPACITY];
  }

  /** The frequencies of the central subcarriers in cycles a sample, which skip DC. */
  static double[] frequencies(int subcarriers) {
    double[] frequencies = new double[subcarriers];
    Arrays.setAll(
        frequencies, k -> (double) (k - subcarriers / 2 + (k < subcarriers / 2 ? 0 : 1)) / SYMBOL);
    return frequencies;
  }

  /** The delays at which echoes are looked for, around the strongest path. */
  static double[] echoDelays() {
    return echoDelays(ECHO_STEP);
  }

  /** The same range in other steps, for a wider signal. */
  static double[] echoDelays(double step) {
    double[] delays = new double[(int) ((ECHO_DELAYS - 1) * ECHO_STEP / step) + 1];
    long early = Math.round(EARLIEST_ECHO / step);
    Arrays.setAll(delays, n -> step * (double) (n - early));
    return delays;
  }

  int antennas() {
    return samples.length;
  }

  float[] samples(int antenna) {
    return samples[antenna];
  }

  /** The index of its first sample, counted from the detector's first. */
  long start() {
    return start;
  }

  int length() {
    return length;
  }

  long end() {
    return start + length;
  }

  /** The power that the input had, without spurs. */
  double power() {
    return power;
  }

  /** Moves on to the next samples of a front end, and releases them there. */
  void load(FrontEnd frontEnd, int count) {
    start += length;
    length = count;
    power = 0;
    for (int antenna = 0; antenna < samples.length; antenna++) {
      power +=
          frontEnd.readWithoutSpurs(antenna, frontEnd.origin() + start, count, samples[antenna])
              / samples.length;
    }
    frontEnd.history().release(frontEnd.origin() + end());
  }

  /** How many samples of the symbol at this position are inside. */
  int coverage(double position) {
    int first = (int) modem.windowStart(position);
    return Math.max(0, Math.min(length, first + SYMBOL) - Math.max(0, first));
  }

  boolean holds(double position) {
    return coverage(position) == SYMBOL;
  }

  /** Fills {@code out} with the central subcarriers of the symbol at this position. */
  void demodulate(int antenna, double position, double cfoHz, float[] out) {
    modem.demodulate(samples[antenna], length, position, cfoHz / BASE_RATE_HZ, 0, out);
  }

  /** Subtracts the symbol, with its prefix, that {@link #demodulate} would read as these values. */
  void subtract(int antenna, double position, int prefix, double cfoHz, float[] values) {
    modem.subtract(samples[antenna], length, position, cfoHz / BASE_RATE_HZ, 0, prefix, values);
  }
}
