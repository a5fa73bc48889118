package cazac.dsp;

/**
 * Small operations on complex vectors held as interleaved I and Q. Every count and index is in
 * samples; {@link Kernels} has the loops over real values.
 */
public final class Iq {
  // Just under full scale, so that rounding cannot take a limited sample over it.
  private static final float MAX_POWER = 0.9999f;

  private Iq() {}

  public static double energy(float[] x, int samples) {
    return energy(x, 0, samples);
  }

  /** Of the samples from an index on. */
  public static double energy(float[] x, int firstSample, int samples) {
    return Loops.BEST.energy(x, 2 * firstSample, 2 * (firstSample + samples));
  }

  /** The greatest power of a sample; NaN if one is no number. */
  public static float peakPower(float[] x, int samples) {
    return peakPower(x, 0, samples);
  }

  /** Of the samples from an index on. */
  public static float peakPower(float[] x, int firstSample, int samples) {
    return Loops.BEST.peakPower(x, 2 * firstSample, 2 * (firstSample + samples));
  }

  /** The squared magnitude of one sample. */
  public static float power(float[] x, int index) {
    return x[2 * index] * x[2 * index] + x[2 * index + 1] * x[2 * index + 1];
  }

  /** Sets {@code out = a b}. */
  public static void multiply(float[] a, float[] b, float[] out, int samples) {
    multiply(a, 0, b, out, samples);
  }

  /** The same, with a read from a sample on. */
  public static void multiply(float[] a, int firstSample, float[] b, float[] out, int samples) {
    Loops.BEST.multiply(a, 2 * firstSample, b, 1, out, 0, 2 * samples);
  }

  /** Sets {@code out = a conj(b)}. */
  public static void multiplyConjugate(float[] a, float[] b, float[] out, int samples) {
    multiplyConjugate(a, 0, b, out, samples);
  }

  /** The same, with a read from a sample on. */
  public static void multiplyConjugate(
      float[] a, int firstSample, float[] b, float[] out, int samples) {
    Loops.BEST.multiply(a, 2 * firstSample, b, -1, out, 0, 2 * samples);
  }

  /** Writes the sum of {@code a conj(b)} into the first sample of {@code out}. */
  public static void dot(float[] a, float[] b, int samples, float[] out) {
    dot(a, 0, b, samples, out);
  }

  /** The same, with a read from a sample on. */
  public static void dot(float[] a, int firstSample, float[] b, int samples, float[] out) {
    Loops.BEST.dot(a, 2 * firstSample, b, out, 0, 2 * samples);
  }

  /**
   * Sets {@code out} to the sum of {@code rowCount} rows of {@code rowSamples} samples, each times
   * its weight.
   */
  public static void combine(
      float[] rows, int rowSamples, float[] weights, int rowCount, float[] out) {
    Loops.BEST.combine(rows, 2 * rowSamples, weights, rowCount, out, 0, 2 * rowSamples);
  }

  /** Adds {@code (re + j im) x} to {@code sum}. */
  public static void addScaled(float[] x, float re, float im, float[] sum, int samples) {
    Loops.BEST.addScaled(x, re, im, sum, 0, 2 * samples);
  }

  /** Adds {@code gain x} to {@code sum}. */
  public static void addScaled(float[] x, float gain, float[] sum, int samples) {
    Kernels.addScaled(x, gain, sum, 2 * samples);
  }

  /** Multiplies {@code x} by {@code gain}. */
  public static void scale(float[] x, float gain, int samples) {
    Kernels.scale(x, gain, 2 * samples);
  }

  /** Adds the power of each sample to the real values of {@code sum}. */
  public static void addPower(float[] x, float[] sum, int samples) {
    Loops.BEST.addPower(x, sum, 0, 0, samples);
  }

  /** Writes the power of each sample times its real weight, into {@code out} from an index on. */
  public static void weighPower(
      float[] x, float[] weights, float[] out, int outIndex, int samples) {
    Loops.BEST.weighPower(x, weights, out, outIndex, 0, samples);
  }

  /** Multiplies sample n by {@code exp(j 2 pi (startCycles + n stepCycles))}. */
  public static void rotate(float[] x, int samples, double startCycles, double stepCycles) {
    Loops.BEST.rotate(x, startCycles, stepCycles, 0, 2 * samples);
  }

  /** Shortens every sample that exceeds full scale, keeping its phase. */
  public static void limit(float[] x, int samples) {
    if (peakPower(x, samples) <= MAX_POWER) {
      return;
    }
    for (int n = 0; n < samples; n++) {
      float power = power(x, n);
      if (power > MAX_POWER) {
        float gain = (float) Math.sqrt(MAX_POWER / power);
        x[2 * n] *= gain;
        x[2 * n + 1] *= gain;
      }
    }
  }

  public static double decibels(double powerRatio) {
    return 10 * Math.log10(powerRatio);
  }

  /** A power in decibels for a plot. Silence gives -200, under the rounding of any sample type. */
  public static float levelDb(double power) {
    return (float) decibels(power + 1e-20);
  }

  public static double powerRatio(double decibels) {
    return Math.pow(10, decibels / 10);
  }

  /** The samples {@code exp(j 2 pi (startCycles + n stepCycles))}. */
  public static float[] tone(int samples, double startCycles, double stepCycles) {
    float[] tone = new float[2 * samples];
    tone(tone, samples, startCycles, stepCycles);
    return tone;
  }

  /** Writes those samples into an array. */
  public static void tone(float[] out, int samples, double startCycles, double stepCycles) {
    for (int n = 0; n < 2 * samples; n += 2) {
      out[n] = 1;
      out[n + 1] = 0;
    }
    if (startCycles != 0 || stepCycles != 0) {
      rotate(out, samples, startCycles, stepCycles);
    }
  }

  /** Scales a whole array to unit mean power, and returns it. */
  public static float[] normalised(float[] x) {
    double power = energy(x, x.length / 2) / (x.length / 2.0);
    if (!(power > 1e-60 && power < 1e60)) {
      throw new BadInputException(
          "a sequence must hold finite numbers, not all zero; got a power of " + power);
    }
    scale(x, (float) (1 / Math.sqrt(power)), x.length / 2);
    return x;
  }

  /** Zeroes the samples that are no numbers, and returns how many. */
  public static int repair(float[] x, int samples) {
    if (Float.isFinite(peakPower(x, samples))) {
      return 0;
    }
    int damaged = 0;
    for (int n = 0; n < 2 * samples; n += 2) {
      if (!Float.isFinite(x[n] + x[n + 1])) {
        x[n] = 0;
        x[n + 1] = 0;
        damaged++;
      }
    }
    return damaged;
  }
}
