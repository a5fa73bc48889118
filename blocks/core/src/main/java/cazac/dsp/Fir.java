package cazac.dsp;

import java.util.function.IntToDoubleFunction;

/**
 * Filters with real taps, where each output has its own place in the input and its own taps. That
 * serves any ratio of rates. Not thread-safe.
 */
final class Fir {
  /** The most outputs in one run. */
  static final int BATCH = 128;

  // Taps come in whole vectors of the widest kind.
  private static final int GROUP = 8;

  private final int[] starts = new int[BATCH];
  private final float[][] taps = new float[BATCH][];
  private final float[] parts = new float[BATCH * Loops.BEST.lanes()];

  /** How many samples a filter of this length reads. */
  static int span(int length) {
    return (length + GROUP - 1) / GROUP * GROUP;
  }

  /** Lays taps out: each twice, for I and Q. */
  static float[] taps(int length, IntToDoubleFunction tap) {
    float[] taps = new float[2 * span(length)];
    for (int n = 0; n < length; n++) {
      taps[2 * n] = (float) tap.applyAsDouble(n);
      taps[2 * n + 1] = taps[2 * n];
    }
    return taps;
  }

  /** Says at which sample an output's taps start. */
  void place(int output, int sample, float[] gains) {
    starts[output] = 2 * sample;
    taps[output] = gains;
  }

  /** Writes the first {@code count} outputs that were placed. */
  void run(float[] x, int count, float[] out) {
    Loops.BEST.filter(x, starts, taps, parts, out, count);
  }

  /** Writes a whole batch, with output n from the sample {@code n factor} on. */
  void decimate(float[] x, int factor, float[] gains, float[] out) {
    Loops.BEST.decimate(x, 2 * factor, gains, parts, out, BATCH);
  }
}
