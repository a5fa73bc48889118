package cazac.prach.internal;

import cazac.sync.internal.DriftFilter;

/**
 * Follows where in the subframe a transmitter's bursts start. A weak burst's edges are vague, and
 * this then tells its cyclic shift. Starts are in samples. Not thread-safe.
 */
final class StartTracker {
  // The past counts this much at most, so a strong burst with another timing prevails.
  private static final double MEMORY = 2 * OffsetTracker.DECISIVE;
  private static final double SUBFRAME_S = 1e-3;
  // A burst's start scatters by half a sample of the sequence.
  private static final double DEVIATION_S = 0.5e-6;

  private final double rateHz;
  // Null until a burst has been sure of its start.
  private DriftFilter phase;

  StartTracker(double rateHz) {
    this.rateHz = rateHz;
  }

  /** The log-likelihood of a start, by the earlier bursts: 0 at best. */
  double likelihood(double start) {
    if (phase == null) {
      return 0;
    }
    double time = start / rateHz;
    return Math.max(
        -MEMORY, -Math.pow(error(time) / Math.hypot(phase.deviationAt(time), DEVIATION_S), 2) / 2);
  }

  /** Takes the start of a burst that was not ambiguous. */
  void update(double start) {
    double time = start / rateHz;
    if (phase == null || likelihood(start) <= -MEMORY) {
      phase = DriftFilter.ofDelay(time, time % SUBFRAME_S);
    } else {
      phase.update(time, phase.valueAt(time) + error(time), DEVIATION_S);
    }
  }

  void forget() {
    phase = null;
  }

  private double error(double time) {
    return Math.IEEEremainder(time - phase.valueAt(time), SUBFRAME_S);
  }
}
