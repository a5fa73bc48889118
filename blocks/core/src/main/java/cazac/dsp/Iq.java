package cazac.dsp;

/** Small operations on complex vectors held as interleaved I and Q. Counts are in samples. */
public final class Iq {
  private Iq() {}

  public static double energy(float[] x, int count) {
    return energy(x, 0, count);
  }

  /** Of the samples from an index on. */
  public static double energy(float[] x, int from, int count) {
    return Loops.BEST.energy(x, 2 * from, 2 * (from + count));
  }

  /** The greatest power of a sample; NaN if one is no number. */
  public static float peakPower(float[] x, int count) {
    return Loops.BEST.peakPower(x, 0, 2 * count);
  }

  /** The squared magnitude of one sample. */
  public static float power(float[] x, int index) {
    return x[2 * index] * x[2 * index] + x[2 * index + 1] * x[2 * index + 1];
  }

  /** Sets {@code out = a b}. */
  public static void multiply(float[] a, float[] b, float[] out, int count) {
    multiply(a, 0, b, out, count);
  }

  /** The same, with a read from a sample on. */
  public static void multiply(float[] a, int from, float[] b, float[] out, int count) {
    Loops.BEST.multiply(a, 2 * from, b, 1, out, 0, 2 * count);
  }

  /** Sets {@code out = a conj(b)}. */
  public static void multiplyConjugate(float[] a, float[] b, float[] out, int count) {
    multiplyConjugate(a, 0, b, out, count);
  }

  /** The same, with a read from a sample on. */
  public static void multiplyConjugate(float[] a, int from, float[] b, float[] out, int count) {
    Loops.BEST.multiply(a, 2 * from, b, -1, out, 0, 2 * count);
  }

  /** Writes the sum of {@code a conj(b)} into the first sample of {@code out}. */
  public static void dot(float[] a, float[] b, int count, float[] out) {
    dot(a, 0, b, count, out);
  }

  /** The same, with a read from a sample on. */
  public static void dot(float[] a, int from, float[] b, int count, float[] out) {
    Loops.BEST.dot(a, 2 * from, b, out, 0, 2 * count);
  }

  /**
   * Sets {@code out} to the sum of {@code count} rows of {@code width} samples, each times its
   * weight.
   */
  public static void combine(float[] rows, int width, float[] weights, int count, float[] out) {
    Loops.BEST.combine(rows, 2 * width, weights, count, out, 0, 2 * width);
  }

  /** Adds {@code (re + j im) x} to {@code sum}. */
  public static void addScaled(float[] x, float re, float im, float[] sum, int count) {
    Loops.BEST.addScaled(x, re, im, sum, 0, 2 * count);
  }

  /** Multiplies sample n by {@code exp(j 2 pi (startTurns + n stepTurns))}. */
  public static void rotate(float[] x, int count, double startTurns, double stepTurns) {
    Loops.BEST.rotate(x, startTurns, stepTurns, 0, 2 * count);
  }

  /** Shortens every sample that exceeds full scale, keeping its phase. */
  public static void limit(float[] x, int count) {
    if (peakPower(x, count) <= 0.9999f) {
      return;
    }
    for (int n = 0; n < count; n++) {
      float power = power(x, n);
      if (power > 0.9999f) {
        float gain = (float) Math.sqrt(0.9999f / power);
        x[2 * n] *= gain;
        x[2 * n + 1] *= gain;
      }
    }
  }

  public static double decibels(double powerRatio) {
    return 10 * Math.log10(powerRatio);
  }

  public static double powerRatio(double decibels) {
    return Math.pow(10, decibels / 10);
  }

  /** The samples {@code exp(j 2 pi (startTurns + n stepTurns))}. */
  public static float[] tone(int count, double startTurns, double stepTurns) {
    float[] tone = new float[2 * count];
    tone(tone, count, startTurns, stepTurns);
    return tone;
  }

  /** Writes those samples into an array. */
  public static void tone(float[] out, int count, double startTurns, double stepTurns) {
    for (int n = 0; n < 2 * count; n += 2) {
      out[n] = 1;
      out[n + 1] = 0;
    }
    if (startTurns != 0 || stepTurns != 0) {
      rotate(out, count, startTurns, stepTurns);
    }
  }

  /** Scales a whole array to unit mean power, and returns it. */
  public static float[] normalised(float[] x) {
    double power = energy(x, x.length / 2) / (x.length / 2.0);
    if (!(power > 1e-60 && power < 1e60)) {
      throw new BadInputException(
          "a sequence must hold finite numbers, not all zero; got a power of " + power);
    }
    Kernels.scale(x, (float) (1 / Math.sqrt(power)), x.length);
    return x;
  }

  /** Zeroes the samples that are no numbers, and returns how many. */
  public static int repair(float[] x, int count) {
    if (Float.isFinite(peakPower(x, count))) {
      return 0;
    }
    int damaged = 0;
    for (int n = 0; n < 2 * count; n += 2) {
      if (!Float.isFinite(x[n] + x[n + 1])) {
        x[n] = 0;
        x[n + 1] = 0;
        damaged++;
      }
    }
    return damaged;
  }
}
