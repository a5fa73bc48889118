package cazac.dsp;

import java.util.function.Supplier;

/**
 * Runs each loop in scalar code until it has had enough work to pay for compiling its vector code,
 * which crawls until then. Both give the same bits, so no result shows when that was.
 */
final class TieredLoops extends Loops {
  private final Loops scalar;
  private final Supplier<Loops> loader;
  private final long work;
  private Loops vectors;

  private final Tier multiply;
  private final Tier dot;
  private final Tier energy;
  private final Tier addScaled;
  private final Tier scale;
  private final Tier rotate;
  private final Tier addPower;
  private final Tier weighPower;
  private final Tier peakPower;
  private final Tier nextAbove;
  private final Tier greatest;
  private final Tier combine;
  private final Tier addCombinedPower;
  private final Tier filter;
  private final Tier decimate;

  /**
   * @param loader gives the vector loops of so many lanes, and is called when they are first needed
   * @param work what each loop does in scalar code, in floats of the simplest loop
   */
  TieredLoops(int lanes, Supplier<Loops> loader, long work) {
    scalar = new LaneLoops(lanes);
    this.loader = loader;
    this.work = work;
    // The numbers are rough costs of a float, against that of the simplest loops.
    multiply = new Tier(1);
    dot = new Tier(3);
    energy = new Tier(2);
    addScaled = new Tier(1);
    scale = new Tier(1);
    rotate = new Tier(6);
    addPower = new Tier(2);
    weighPower = new Tier(2);
    peakPower = new Tier(1);
    nextAbove = new Tier(1);
    greatest = new Tier(1);
    combine = new Tier(2);
    addCombinedPower = new Tier(2);
    filter = new Tier(2);
    decimate = new Tier(2);
  }

  @Override
  int lanes() {
    return scalar.lanes();
  }

  @Override
  void multiply(float[] a, int offset, float[] b, float sign, float[] out, int from, int to) {
    multiply.loops(to - from).multiply(a, offset, b, sign, out, from, to);
  }

  @Override
  void dot(float[] a, int offset, float[] b, float[] out, int from, int to) {
    dot.loops(to - from).dot(a, offset, b, out, from, to);
  }

  @Override
  double energy(float[] x, int from, int to) {
    return energy.loops(to - from).energy(x, from, to);
  }

  @Override
  void addScaled(float[] x, float re, float im, float[] sum, int from, int to) {
    addScaled.loops(to - from).addScaled(x, re, im, sum, from, to);
  }

  @Override
  void scale(float[] x, float gain, int from, int to) {
    scale.loops(to - from).scale(x, gain, from, to);
  }

  @Override
  void rotate(float[] x, double startCycles, double stepCycles, int from, int to) {
    rotate.loops(to - from).rotate(x, startCycles, stepCycles, from, to);
  }

  @Override
  void addPower(float[] iq, float[] sum, int offset, int from, int to) {
    addPower.loops(to - from).addPower(iq, sum, offset, from, to);
  }

  @Override
  void weighPower(float[] iq, float[] weights, float[] out, int offset, int from, int to) {
    weighPower.loops(to - from).weighPower(iq, weights, out, offset, from, to);
  }

  @Override
  float peakPower(float[] iq, int from, int to) {
    return peakPower.loops(to - from).peakPower(iq, from, to);
  }

  @Override
  int nextAbove(float[] x, float level, int from, int to) {
    return nextAbove.loops(to - from).nextAbove(x, level, from, to);
  }

  @Override
  float greatest(float[] x, int from, int to) {
    return greatest.loops(to - from).greatest(x, from, to);
  }

  @Override
  void combine(float[] rows, int width, float[] weights, int count, float[] out, int from, int to) {
    combine.loops((long) count * (to - from)).combine(rows, width, weights, count, out, from, to);
  }

  @Override
  void addCombinedPower(
      float[] rows, int width, float[] weights, int count, float[] sum, int from, int to) {
    addCombinedPower
        .loops((long) count * (to - from))
        .addCombinedPower(rows, width, weights, count, sum, from, to);
  }

  @Override
  void filter(float[] x, int[] starts, float[][] taps, float[] parts, float[] out, int count) {
    long floats = count == 0 ? 0 : (long) count * taps[0].length;
    filter.loops(floats).filter(x, starts, taps, parts, out, count);
  }

  @Override
  void decimate(float[] x, int step, float[] taps, float[] parts, float[] out, int count) {
    decimate.loops((long) count * taps.length).decimate(x, step, taps, parts, out, count);
  }

  private synchronized Loops load() {
    if (vectors == null) {
      vectors = loader.get();
    }
    return vectors;
  }

  // Threads race for its fields, which can only delay the change a little.
  private final class Tier {
    private final int cost;
    private long done;
    private Loops fast;

    Tier(int cost) {
      this.cost = cost;
    }

    Loops loops(long floats) {
      Loops chosen = fast;
      return chosen != null ? chosen : count(floats);
    }

    private Loops count(long floats) {
      done += cost * floats;
      if (done > work) {
        fast = load();
      }
      return scalar;
    }
  }
}
