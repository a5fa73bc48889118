package cazac.dsp;

import java.util.Arrays;

/**
 * A Kaiser-windowed sinc with unit gain, defined at any real time so that it can be sampled for
 * every phase of a resampler. Frequencies are in cycles a sample.
 */
record LowPass(double passband, double stopband) {
  // 5 dB more than Resampler promises, since two filters and the rounded phases add their errors.
  private static final double ATTENUATION_DB = 70;

  // Kaiser's design formulas.
  private static final double BETA = 0.1102 * (ATTENUATION_DB - 8.7);
  private static final double SPAN_TIMES_TRANSITION = (ATTENUATION_DB - 7.95) / 14.36;

  /** The response is zero this many samples from its centre, and beyond. */
  int reach() {
    return (int) Math.ceil(SPAN_TIMES_TRANSITION / (stopband - passband) / 2) + 1;
  }

  double at(double time) {
    double edge = time / reach();
    if (Math.abs(edge) >= 1) {
      return 0;
    }
    double width = passband + stopband;
    double sinc = time == 0 ? width : Math.sin(Math.PI * width * time) / (Math.PI * time);
    return sinc * kaiser(BETA, edge);
  }

  /**
   * The taps for each delay from 0 to 1 sample in equal steps, both ends included. They start
   * {@code reach() - 1} samples early.
   */
  float[][] polyphaseTaps(int phases) {
    int reach = reach();
    float[][] taps = new float[phases + 1][];
    Arrays.setAll(
        taps, phase -> Fir.taps(2 * reach, n -> at(n - (reach - 1) - (double) phase / phases)));
    return taps;
  }

  /** The window, between -1 and 1. */
  static double kaiser(double beta, double place) {
    return besselI0(beta * Math.sqrt(1 - place * place)) / besselI0(beta);
  }

  private static double besselI0(double x) {
    double sum = 1;
    double term = 1;
    for (int k = 1; term > 1e-12 * sum; k++) {
      term *= x * x / (4.0 * k * k);
      sum += term;
    }
    return sum;
  }
}
