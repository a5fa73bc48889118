package cazac.channel;

import java.util.random.RandomGenerator;

/**
 * One realisation of a fading tap: a sum of sinusoids with Gaussian amplitudes and random angles of
 * arrival, which is Rayleigh at every instant and has the classical Doppler spectrum on average.
 */
final class RayleighTap {
  // A judgement of time against how closely one realisation follows the Doppler spectrum. The
  // distribution at an instant does not depend on it.
  private static final int SINUSOIDS = 12;

  // Between points this many cycles of the fastest sinusoid apart, the gain is taken as a straight
  // line. The error is at most (2 pi 0.02)^2 / 8 = -54 dB.
  private static final double CYCLES_PER_STEP = 0.02;

  private final double[] re = new double[SINUSOIDS];
  private final double[] im = new double[SINUSOIDS];
  private final double[] radiansPerSample = new double[SINUSOIDS];
  private final double dopplerPerSample;

  RayleighTap(double power, double dopplerPerSample, RandomGenerator random) {
    this.dopplerPerSample = dopplerPerSample;
    for (int w = 0; w < SINUSOIDS; w++) {
      re[w] = random.nextGaussian() * Math.sqrt(power / SINUSOIDS / 2);
      im[w] = random.nextGaussian() * Math.sqrt(power / SINUSOIDS / 2);
      double direction = Math.PI * (w + random.nextDouble()) / SINUSOIDS;
      radiansPerSample[w] = 2 * Math.PI * dopplerPerSample * Math.cos(direction);
    }
  }

  /** Adds {@code x} times the gain to {@code sum}. */
  void apply(float[] x, float[] sum, int count) {
    int step = (int) Math.max(1, Math.min(count, CYCLES_PER_STEP / dopplerPerSample));
    float[] from = gain(0);
    for (int start = 0; start < count; start += step) {
      float[] to = gain(start + step);
      float slopeRe = (to[0] - from[0]) / step;
      float slopeIm = (to[1] - from[1]) / step;
      for (int n = start; n < Math.min(count, start + step); n++) {
        float gainRe = from[0] + slopeRe * (n - start);
        float gainIm = from[1] + slopeIm * (n - start);
        sum[2 * n] += gainRe * x[2 * n] - gainIm * x[2 * n + 1];
        sum[2 * n + 1] += gainRe * x[2 * n + 1] + gainIm * x[2 * n];
      }
      from = to;
    }
  }

  private float[] gain(int sample) {
    float[] gain = new float[2];
    for (int w = 0; w < SINUSOIDS; w++) {
      double cos = Math.cos(radiansPerSample[w] * sample);
      double sin = Math.sin(radiansPerSample[w] * sample);
      gain[0] += (float) (re[w] * cos - im[w] * sin);
      gain[1] += (float) (re[w] * sin + im[w] * cos);
    }
    return gain;
  }
}
