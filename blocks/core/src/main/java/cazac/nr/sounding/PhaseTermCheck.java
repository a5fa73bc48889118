package cazac.nr.sounding;

import cazac.nr.uplink.internal.PhaseTermWarning;
import cazac.sounding.internal.CombLeakage;
import java.util.function.Consumer;

/**
 * Warns if the signal has another phase term (TS 38.211 5.4) than the configured frequency gives.
 * The phase change between two symbols comes from that term and from the frequency offset, but the
 * leakage within a symbol only from the offset. Not thread-safe.
 */
final class PhaseTermCheck {
  // The leakage is nearly linear in the offset up to this many subcarriers.
  private static final double MAX_OFFSET = 0.25;
  // Noisier measurements may lie anywhere on the circle. In cycles, as is the next.
  private static final double MAX_DEVIATION = 0.15;
  // What the leakage may be off by without noise, in short sequences and beside other users.
  private static final double TOLERANCE = 0.08;
  private static final double DEVIATIONS = 5;
  // One measurement may be that of a burst of interference.
  private static final int LEAST_COUNT = 2;
  // It starts afresh after so many, as another terminal may have come.
  private static final int MOST_COUNT = 64;

  private final double subcarrierHz;
  private final double symbolS;
  private final PhaseTermWarning warning;
  private double re;
  private double im;
  private double weights;
  private int count;

  /** Takes the time from one symbol to the next. */
  PhaseTermCheck(SrsResource resource, double symbolS, Consumer<String> warn) {
    subcarrierHz = resource.carrier().subcarrierHz();
    this.symbolS = symbolS;
    warning = new PhaseTermWarning("SRS", resource.centreHz(), warn);
  }

  /** Takes one user's phase change between symbols, without the configured term, and its offset. */
  void add(double stepCycles, CombLeakage.Offset offset) {
    double deviation = offset.deviationHz() * symbolS;
    boolean usable = Math.abs(offset.hz()) < MAX_OFFSET * subcarrierHz && deviation < MAX_DEVIATION;
    if (warning.isGiven() || !offset.symmetric() || !usable) {
      return;
    }
    double weight = 1 / (deviation * deviation + TOLERANCE * TOLERANCE / MOST_COUNT);
    double angle = 2 * Math.PI * (stepCycles - offset.hz() * symbolS);
    re += weight * Math.cos(angle);
    im += weight * Math.sin(angle);
    weights += weight;
    count++;
    double cycles = Math.atan2(im, re) / (2 * Math.PI);
    if (count >= LEAST_COUNT && Math.abs(cycles) > TOLERANCE + DEVIATIONS / Math.sqrt(weights)) {
      warning.give(
          "by " + Math.round(360 * cycles) + " degrees a symbol",
          "Users, delays and gains are right, but the common phase of each channel estimate is not.");
    } else if (count == MOST_COUNT) {
      re = 0;
      im = 0;
      weights = 0;
      count = 0;
    }
  }
}
