package cazac.sync.internal;

/** A Kalman filter for a value that drifts at a slowly changing rate. Times are in seconds. */
public final class DriftFilter {
  /** Fading spreads a delay by about this, however strong the signal: the delay spread of EVA. */
  public static final double DELAY_FLOOR_S = 0.3e-6;

  // Two cheap crystals may be this far apart. In a second, the clock may change by 0.1 ppm: ten
  // times 10 Hz a second at 1 GHz.
  private static final double CLOCK_DEVIATION = 60e-6;
  private static final double CLOCK_WALK = 0.1e-6;
  // A terminal at 100 km/h moves by this much delay in a second.
  private static final double TIMING_WALK_S = 0.1e-6;
  // Larger innovations are clipped to this many deviations, so a false alarm moves it little.
  private static final double CLIP = 3;

  private final double valueNoise;
  private final double rateNoise;
  private double time;
  private double value;
  private double rate;
  private double valueVariance;
  private double covariance;
  private double rateVariance;

  /**
   * Starts from a measurement.
   *
   * @param valueWalk with {@code rateWalk}: how far each wanders in one second, as a deviation
   */
  DriftFilter(
      double time,
      double value,
      double deviation,
      double rateDeviation,
      double valueWalk,
      double rateWalk) {
    this.time = time;
    this.value = value;
    valueVariance = deviation * deviation;
    rateVariance = rateDeviation * rateDeviation;
    valueNoise = valueWalk * valueWalk;
    rateNoise = rateWalk * rateWalk;
  }

  /** For a delay in seconds, whose rate is the error of a radio's clock. */
  public static DriftFilter ofDelay(double time, double delayS) {
    return new DriftFilter(time, delayS, DELAY_FLOOR_S, CLOCK_DEVIATION, TIMING_WALK_S, CLOCK_WALK);
  }

  public double valueAt(double at) {
    return value + rate * (at - time);
  }

  /** How fast the value changes, in a second. */
  public double rate() {
    return rate;
  }

  public double deviationAt(double at) {
    return Math.sqrt(varianceAfter(at - time));
  }

  public void update(double at, double measured, double deviation) {
    double step = at - time;
    value = valueAt(at);
    valueVariance = varianceAfter(step);
    covariance += step * rateVariance + rateNoise * step * Math.abs(step) / 2;
    rateVariance += rateNoise * Math.abs(step);
    time = at;

    double variance = valueVariance + deviation * deviation;
    double limit = CLIP * Math.sqrt(variance);
    double innovation = Math.max(-limit, Math.min(limit, measured - value));
    value += valueVariance / variance * innovation;
    rate += covariance / variance * innovation;
    rateVariance -= covariance * covariance / variance;
    covariance *= 1 - valueVariance / variance;
    valueVariance *= 1 - valueVariance / variance;
  }

  private double varianceAfter(double step) {
    return valueVariance
        + step * (2 * covariance + step * rateVariance)
        + Math.abs(step) * (valueNoise + rateNoise * step * step / 3);
  }
}
