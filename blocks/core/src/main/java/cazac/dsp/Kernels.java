package cazac.dsp;

/**
 * Loops over real values. Every count is in floats; {@link Iq} has the loops over complex samples.
 *
 * <p>HotSpot vectorises the plain loops here by itself, as long as every array is indexed by the
 * bare counter and nothing is summed across iterations.
 */
public final class Kernels {
  private Kernels() {}

  /**
   * Says that much work will follow, so that the loops use vectors from the start. Otherwise they
   * do after about a second of work. No result depends on this.
   */
  public static void expectLongRun() {
    if (Loops.BEST instanceof TieredLoops tiered) {
      tiered.skipScalarWork();
    }
  }

  /** Adds {@code gain x} to {@code sum}. */
  public static void addScaled(float[] x, float gain, float[] sum, int floats) {
    for (int n = 0; n < floats; n++) {
      sum[n] += gain * x[n];
    }
  }

  /** Multiplies {@code x} by {@code gain}. */
  public static void scale(float[] x, float gain, int floats) {
    Loops.BEST.scale(x, gain, 0, floats);
  }

  /**
   * Adds the power of each sample to {@code sum}.
   *
   * @deprecated It counts samples, and so is now {@link Iq#addPower}.
   */
  @Deprecated
  public static void addPower(float[] iq, float[] sum, int samples) {
    Iq.addPower(iq, sum, samples);
  }

  /**
   * The same, into {@code sum} from an index on.
   *
   * @deprecated It counts samples: use {@link Iq#addPower}.
   */
  @Deprecated
  public static void addPower(float[] iq, float[] sum, int offset, int samples) {
    Loops.BEST.addPower(iq, sum, offset, 0, samples);
  }

  /** The first index from {@code from} on whose value exceeds a level, or else the length. */
  public static int nextAbove(float[] x, int from, float level) {
    return Loops.BEST.nextAbove(x, level, from, x.length);
  }

  /** Raises each value of {@code best} to that of {@code x}. */
  public static void max(float[] x, float[] best, int floats) {
    for (int n = 0; n < floats; n++) {
      best[n] = Math.max(best[n], x[n]);
    }
  }

  /** Sets {@code a} to {@code a + b}, and {@code difference} to what {@code a - b} was. */
  public static void sumAndDifference(float[] a, float[] b, float[] difference, int floats) {
    for (int n = 0; n < floats; n++) {
      difference[n] = a[n] - b[n];
    }
    for (int n = 0; n < floats; n++) {
      a[n] += b[n];
    }
  }

  /**
   * Writes the power of each sample times its weight.
   *
   * @deprecated It counts samples, and so is now {@link Iq#weighPower}.
   */
  @Deprecated
  public static void weighPower(float[] iq, float[] weights, float[] out, int offset, int samples) {
    Iq.weighPower(iq, weights, out, offset, samples);
  }

  /** How many floats the loops take at once: 1 without the Vector API. */
  public static int lanes() {
    return Loops.BEST.lanes();
  }

  /**
   * Correlates complex weights with real codes, which are the columns of {@code rowCount} rows, and
   * adds each power to {@code sum}.
   */
  public static void addCodePowers(float[] rows, float[] weights, int rowCount, float[] sum) {
    Loops.BEST.addCombinedPower(rows, sum.length, weights, rowCount, sum, 0, sum.length);
  }
}
