package cazac.lte.search;

import java.util.OptionalDouble;

/** A cell's measurements over several windows, each weighted by how much it saw. */
final class CellAverages {
  // The clock error is averaged over 1 / (1 - 0.7) windows, about 270 ms. A judgement of noise
  // against the lag behind a drifting oscillator.
  private static final double CLOCK_FORGETTING = 0.7;

  private double weight;
  private double cfoHz;
  private double power;
  private double noisePower;
  private double clockWeight;
  private double clockError;

  void add(SyncEstimate sync, double cellPower, double cellNoisePower) {
    double n = sync.halfFrames();
    weight += n;
    cfoHz += (sync.timing().cfoHz() - cfoHz) * n / weight;
    power += (cellPower - power) * n / weight;
    noisePower += (cellNoisePower - noisePower) * n / weight;
    // The inverse variance of a slope through n points.
    double slopeWeight = n * n * n - n;
    if (slopeWeight > 0) {
      clockWeight += slopeWeight;
      clockError += (sync.timing().clockRatio() - 1 - clockError) * slopeWeight / clockWeight;
    }
  }

  /** Makes room for a new window. A clock changes slowly; the rest may not. */
  void startWindow() {
    weight = 0;
    clockWeight *= CLOCK_FORGETTING;
  }

  double cfoHz() {
    return cfoHz;
  }

  double clockRatio() {
    return 1 + clockError;
  }

  OptionalDouble clockPpm() {
    return clockWeight > 0 ? OptionalDouble.of(1e6 * clockError) : OptionalDouble.empty();
  }

  double power() {
    return power;
  }

  double snr() {
    return power / noisePower;
  }
}
