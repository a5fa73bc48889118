package cazac.lte.search;

import static cazac.lte.Numerology.BASE_RATE_HZ;
import static cazac.lte.Numerology.SYMBOL;

import cazac.dsp.FrontEnd;
import cazac.dsp.Iq;
import cazac.lte.Numerology;
import cazac.ofdm.internal.OfdmModem;
import java.util.Arrays;

/**
 * A span of input, usually 80 ms, at the base rate and unit power. Cells are read out of it, symbol
 * by symbol, and then subtracted from it, which uncovers the weaker ones.
 */
final class Window {
  /** The usual one. It is twice the 40 ms of a MIB, so that it always holds a whole one. */
  static final int CAPACITY = 8 * Numerology.FRAME;

  // Starting in the middle of the prefix keeps early and late echoes clear of other symbols.
  static final int ADVANCE = 4;

  // From 3.6 us before the strongest path to 6.8 us after it, which holds ETU's 5 us. The step is
  // about a quarter of the resolution.
  private static final int ECHO_DELAYS = 41;
  private static final double ECHO_STEP = 0.5;
  private static final double EARLIEST_ECHO = 7;

  private final float[][] samples;
  private final float[] part;
  private final OfdmModem modem = new OfdmModem(SYMBOL, ADVANCE, true);
  private long start;
  private int length;
  private double power;

  Window(int antennas) {
    this(antennas, CAPACITY);
  }

  /** Takes a multiple of the usual capacity. */
  Window(int antennas, int capacity) {
    samples = new float[antennas][2 * capacity];
    part = capacity == CAPACITY ? null : new float[2 * CAPACITY];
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

  int capacity() {
    return samples[0].length / 2;
  }

  /** The most half frames that can touch it. */
  int halfFrames() {
    return capacity() / Numerology.HALF_FRAME + 2;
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
          (part == null
                  ? frontEnd.readWithoutSpurs(
                      antenna, frontEnd.origin() + start, count, samples[antenna])
                  : readInParts(frontEnd, antenna))
              / samples.length;
    }
    frontEnd.history().release(frontEnd.origin() + end());
  }

  // In one longer transform, the lines of a cell's repeated signals would pass for spurs.
  private double readInParts(FrontEnd frontEnd, int antenna) {
    float[] out = samples[antenna];
    Arrays.fill(out, 2 * length, out.length, 0);
    double energy = 0;
    for (int from = 0; from < length; from += CAPACITY) {
      int count = Math.min(CAPACITY, length - from);
      double partPower =
          frontEnd.readWithoutSpurs(antenna, frontEnd.origin() + start + from, count, part);
      Iq.scale(part, (float) Math.sqrt(partPower), count);
      System.arraycopy(part, 0, out, 2 * from, 2 * count);
      energy += partPower * count;
    }
    float gain = (float) Math.sqrt(length / energy);
    Iq.scale(out, Float.isFinite(gain) ? gain : 0, length);
    return energy / length;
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
