package cazac.dsp;

import java.util.function.Supplier;

/**
 * Runs the loops in scalar code until they have had enough work to pay for compiling the vector
 * code, which crawls until then. Both give the same bits, so no result shows when that was. All
 * change at once, because each change makes Java compile their callers again.
 *
 * <p>The factors below are rough costs of a float, against that of the simplest loops.
 */
final class TieredLoops extends Loops {
  private final Loops scalar;
  private final Supplier<Loops> loader;

  // Threads race for these two, which can only delay the change a little.
  private long workLeft;
  private Loops vectors;

  /**
   * @param loader gives the vector loops of so many lanes, and is called when they are first needed
   * @param work what is done in scalar code, in floats of the simplest loop
   */
  TieredLoops(int lanes, Supplier<Loops> loader, long work) {
    scalar = new LaneLoops(lanes);
    this.loader = loader;
    workLeft = work;
  }

  /** Changes to vectors with the next call of a loop. */
  void skipScalarWork() {
    workLeft = 0;
  }

  @Override
  int lanes() {
    return scalar.lanes();
  }

  @Override
  void multiply(float[] a, int offset, float[] b, float sign, float[] out, int from, int to) {
    loops(to - from).multiply(a, offset, b, sign, out, from, to);
  }

  @Override
  void dot(float[] a, int offset, float[] b, float[] out, int from, int to) {
    loops(3L * (to - from)).dot(a, offset, b, out, from, to);
  }

  @Override
  double energy(float[] x, int from, int to) {
    return loops(2L * (to - from)).energy(x, from, to);
  }

  @Override
  void addScaled(float[] x, float re, float im, float[] sum, int from, int to) {
    loops(to - from).addScaled(x, re, im, sum, from, to);
  }

  @Override
  void scale(float[] x, float gain, int from, int to) {
    loops(to - from).scale(x, gain, from, to);
  }

  @Override
  void rotate(float[] x, double startCycles, double stepCycles, int from, int to) {
    loops(6L * (to - from)).rotate(x, startCycles, stepCycles, from, to);
  }

  @Override
  void addPower(float[] iq, float[] sum, int offset, int from, int to) {
    loops(2L * (to - from)).addPower(iq, sum, offset, from, to);
  }

  @Override
  void weighPower(float[] iq, float[] weights, float[] out, int offset, int from, int to) {
    loops(2L * (to - from)).weighPower(iq, weights, out, offset, from, to);
  }

  @Override
  float peakPower(float[] iq, int from, int to) {
    return loops(to - from).peakPower(iq, from, to);
  }

  @Override
  int nextAbove(float[] x, float level, int from, int to) {
    return loops(to - from).nextAbove(x, level, from, to);
  }

  @Override
  float greatest(float[] x, int from, int to) {
    return loops(to - from).greatest(x, from, to);
  }

  @Override
  void combine(float[] rows, int width, float[] weights, int count, float[] out, int from, int to) {
    loops(2L * count * (to - from)).combine(rows, width, weights, count, out, from, to);
  }

  @Override
  void addCombinedPower(
      float[] rows, int width, float[] weights, int count, float[] sum, int from, int to) {
    loops(2L * count * (to - from)).addCombinedPower(rows, width, weights, count, sum, from, to);
  }

  @Override
  void filter(float[] x, int[] starts, float[][] taps, float[] parts, float[] out, int count) {
    long floats = count == 0 ? 0 : (long) count * taps[0].length;
    loops(2L * floats).filter(x, starts, taps, parts, out, count);
  }

  @Override
  void decimate(float[] x, int step, float[] taps, float[] parts, float[] out, int count) {
    loops(2L * count * taps.length).decimate(x, step, taps, parts, out, count);
  }

  private Loops loops(long work) {
    Loops chosen = vectors;
    if (chosen != null) {
      return chosen;
    }
    if (workLeft <= 0) {
      return load();
    }
    workLeft -= work;
    return scalar;
  }

  private synchronized Loops load() {
    if (vectors == null) {
      vectors = loader.get();
    }
    return vectors;
  }
}
