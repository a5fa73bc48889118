package cazac.sync.internal;

import cazac.block.Alignment;

/** Follows the timing, clock and frequency of a signal from its measurements. Not thread-safe. */
final class TrackingLoop {
  // A warming crystal drifts at this rate at 2 GHz.
  private static final double DRIFT_DEVIATION_HZ_PER_S = 50;
  // How far each wanders in a second: three times the drift of 10 Hz a second that it must bear,
  // and a phase noise's worth.
  private static final double DRIFT_WALK_HZ_PER_S = 30;
  private static final double OFFSET_WALK_HZ = 50;
  // Fading spreads a measurement by about its Doppler, however strong the signal.
  private static final double OFFSET_FLOOR_HZ = 100;

  private final double rateHz;
  private final double startPpm;
  private final Alignment first;
  private final DriftFilter delay;
  private final DriftFilter offset;

  /**
   * Starts from an estimate. Subframes are numbered as nearly as possible as in a given alignment.
   */
  TrackingLoop(Acquisition.Estimate estimate, Alignment given, double rateHz) {
    this.rateHz = rateHz;
    startPpm = Double.isNaN(estimate.clockPpm()) ? given.clockPpm() : estimate.clockPpm();
    long subframe = given.nearest(estimate.sample(), rateHz);
    first =
        Alignment.through(
            subframe, estimate.sample(), estimate.cycle(), estimate.cfoHz(), startPpm, rateHz);
    delay = DriftFilter.ofDelay(seconds(subframe), 0);
    offset =
        new DriftFilter(
            seconds(subframe),
            estimate.cfoHz(),
            Math.hypot(estimate.cfoDeviationHz(), 3 * OFFSET_FLOOR_HZ),
            DRIFT_DEVIATION_HZ_PER_S,
            OFFSET_WALK_HZ,
            DRIFT_WALK_HZ_PER_S);
  }

  /** The prediction for a subframe. */
  Alignment alignment(long subframe) {
    double sample = first.startOf(subframe, rateHz) + rateHz * delay.valueAt(seconds(subframe));
    return Alignment.through(
        subframe,
        sample,
        first.cycle(subframe),
        offset.valueAt(seconds(subframe)),
        startPpm + 1e6 * delay.rate(),
        rateHz);
  }

  double timingDeviationS(long subframe) {
    return delay.deviationAt(seconds(subframe));
  }

  /** Takes a user that was measured under the prediction for a subframe. */
  void update(long subframe, Observations.User user) {
    double at = seconds(subframe);
    delay.update(
        at,
        delay.valueAt(at) + user.delayS(),
        Math.hypot(user.delayDeviationS(), DriftFilter.DELAY_FLOOR_S));
    if (!Double.isNaN(user.offsetHz())) {
      offset.update(
          at,
          offset.valueAt(at) + user.offsetHz(),
          Math.hypot(user.offsetDeviationHz(), OFFSET_FLOOR_HZ));
    }
  }

  /** Takes a new acquisition, unless it lies beyond what the clock can have drifted. */
  boolean update(Acquisition.Estimate estimate, Alignment predicted, double maxOffsetHz) {
    long subframe = predicted.nearest(estimate.sample(), rateHz);
    double at = seconds(subframe);
    double delayS = (estimate.sample() - first.startOf(subframe, rateHz)) / rateHz;
    boolean drifted =
        estimate.cycle() == first.cycle(subframe)
            && Math.abs(delayS - delay.valueAt(at))
                < 3 * Math.hypot(delay.deviationAt(at), DriftFilter.DELAY_FLOOR_S)
            && Math.abs(estimate.cfoHz() - offset.valueAt(at)) < maxOffsetHz;
    if (drifted || estimate.expected()) {
      delay.update(at, delayS, DriftFilter.DELAY_FLOOR_S);
      offset.update(
          at, estimate.cfoHz(), Math.hypot(estimate.cfoDeviationHz(), 3 * OFFSET_FLOOR_HZ));
    }
    return drifted || estimate.expected();
  }

  private static double seconds(long subframe) {
    return subframe / 1000.0;
  }
}
