package cazac.correlate;

import cazac.dsp.Iq;

/**
 * The chance that phasors of given lengths, with independent and uniform phases, add up to as much
 * as they did. That is the tail of Pearson's random walk, here by the saddlepoint approximation.
 * Not thread-safe.
 */
final class RandomPhasorSum {
  // Phasors with less than this share of the power count together as Gaussian noise, whose tail is
  // a little longer. It bounds the work.
  private static final double SMALL_SHARE = 1e-3;

  // From here on, the Bessel functions' asymptotic series is the shorter one.
  private static final double ASYMPTOTIC = 20;

  // Phasors that are all in line have their saddlepoint at infinity, and each step doubles it.
  private static final int MAX_STEPS = 30;
  private static final double TOLERANCE = 1e-3;

  private final double[] lengths = new double[(int) (1 / SMALL_SHARE) + 1];
  private int large;
  private double smallPower;

  // The cumulant generating function of the sum's real part, and its two derivatives.
  private double cumulant;
  private double slope;
  private double curvature;

  /** Whether that chance is at most {@code probability}, for the first {@code count} phasors. */
  boolean isRarerThan(double probability, float[] phasors, int count) {
    double re = 0;
    double im = 0;
    double power = 0;
    for (int n = 0; n < count; n++) {
      re += phasors[2 * n];
      im += phasors[2 * n + 1];
      power += Iq.power(phasors, n);
    }
    if (!(power > 0)) {
      return false;
    }
    double sum = Math.sqrt((re * re + im * im) / power);
    double limit = Math.log(probability);
    // A Gaussian sum of the same power has the longer tail.
    if (-sum * sum <= limit) {
      return true;
    }
    large = 0;
    smallPower = 0;
    for (int n = 0; n < count; n++) {
      double share = Iq.power(phasors, n) / power;
      if (share < SMALL_SHARE) {
        smallPower += share;
      } else {
        lengths[large++] = Math.sqrt(share);
      }
    }
    return sum > 0 && logTail(sum) <= limit;
  }

  // Newton's method starts at the Gaussian's saddlepoint, and rises from there without overshoot.
  private double logTail(double sum) {
    double saddle = 2 * sum;
    evaluate(saddle);
    for (int n = 0; n < MAX_STEPS && sum - slope > TOLERANCE * saddle * curvature; n++) {
      saddle += Math.min((sum - slope) / curvature, saddle);
      evaluate(saddle);
    }
    return cumulant - saddle * sum + Math.log(sum / (saddle * curvature)) / 2;
  }

  // A phasor of length a adds ln I0(a s).
  private void evaluate(double s) {
    cumulant = smallPower * s * s / 4;
    slope = smallPower * s / 2;
    curvature = smallPower / 2;
    for (int n = 0; n < large; n++) {
      double a = lengths[n];
      double x = a * s;
      if (x > ASYMPTOTIC) {
        cumulant += x - Math.log(2 * Math.PI * x) / 2 + 1 / (8 * x);
        slope += a * (1 - 1 / (2 * x) - 1 / (8 * x * x));
        curvature += a * a * (1 + 1 / (2 * x)) / (2 * x * x);
      } else {
        double i0 = 0;
        double i1 = 0;
        double term = 1;
        for (int k = 1; term > 1e-9 * i0; k++) {
          double next = term * x / (2 * k);
          i0 += term;
          i1 += next;
          term = next * x / (2 * k);
        }
        double ratio = i1 / i0;
        cumulant += Math.log(i0);
        slope += a * ratio;
        curvature += a * a * (1 - ratio / x - ratio * ratio);
      }
    }
  }
}
