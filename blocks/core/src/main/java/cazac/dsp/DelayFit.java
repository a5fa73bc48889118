package cazac.dsp;

/** Finds the delay of a path in channel estimates over equally spaced bins. Not thread-safe. */
public final class DelayFit {
  // In units of the resolution. The peak of sinc^2 is concave, and Newton's step valid, within
  // 0.415.
  private static final double MAX_STEP = 0.4;

  // At the greatest step, these reach across the whole main lobe of two resolutions.
  private static final int ROUNDS = 5;

  // Newton's method cubes the error at a symmetric peak, so a step under this leaves about 0.001.
  private static final double SETTLED_STEP = 0.06;

  private final int bins;
  private final float[] rotated;
  private final float[] tone;
  private final float[][] ramps;
  private final float[] dot = new float[2];
  private final float[] sums = new float[6];

  public DelayFit(int bins) {
    this.bins = bins;
    rotated = new float[2 * bins];
    tone = new float[2 * bins];
    ramps = new float[3][2 * bins];
    for (int n = 0; n < 3 * bins; n++) {
      ramps[n / bins][2 * (n % bins)] =
          (float) Math.pow((n % bins - (bins - 1) / 2.0) / bins, Math.floorDiv(n, bins));
    }
  }

  /**
   * Moves by Newton's method to the nearest peak of the power summed over all estimates. A delay d
   * rotates bin k by {@code -d k / bins} cycles.
   */
  public double refinePeak(float[][] estimates, double delay) {
    double at = delay;
    for (int round = 0; round < ROUNDS; round++) {
      double slope = 0;
      double curvature = 0;
      // Making a tone costs more than multiplying by it, so several estimates share one.
      boolean shared = estimates.length > 1;
      if (shared) {
        System.arraycopy(ramps[0], 0, tone, 0, tone.length);
        Iq.rotate(tone, bins, 0, at / bins);
      }
      for (float[] estimate : estimates) {
        if (shared) {
          Iq.multiply(estimate, tone, rotated, bins);
        } else {
          System.arraycopy(estimate, 0, rotated, 0, rotated.length);
          Iq.rotate(rotated, bins, 0, at / bins);
        }
        moments();
        slope += (double) sums[1] * sums[2] - (double) sums[0] * sums[3];
        curvature += Iq.power(sums, 1) - (double) sums[0] * sums[4] - (double) sums[1] * sums[5];
      }
      double step = curvature < 0 ? -slope / curvature / (2 * Math.PI) : Math.signum(slope);
      at += Math.max(-MAX_STEP, Math.min(MAX_STEP, step));
      if (Math.abs(step) < SETTLED_STEP) {
        break;
      }
    }
    return at;
  }

  // The sums of x, x t and x t t, where t runs from -1/2 to 1/2.
  private void moments() {
    for (int power = 0; power < ramps.length; power++) {
      Iq.dot(rotated, ramps[power], bins, dot);
      sums[2 * power] = dot[0];
      sums[2 * power + 1] = dot[1];
    }
  }

  /**
   * The former name of the peak refinement.
   *
   * @deprecated Use {@link #refinePeak}.
   */
  @Deprecated
  public double climb(float[][] estimates, double delay) {
    return refinePeak(estimates, delay);
  }
}
