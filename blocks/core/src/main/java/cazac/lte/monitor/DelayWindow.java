package cazac.lte.monitor;

import cazac.dsp.Fft;
import cazac.dsp.Iq;
import cazac.dsp.Peaks;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Measures how much of some channel estimates lies in one path, and how much within the delays of
 * one cyclic shift. Not thread-safe.
 */
final class DelayWindow {
  // With the parabola through its peak, this grid loses under 2 % of a path.
  private static final int OVERSAMPLING = 2;
  // Short estimates get a finer one, since it costs little.
  private static final int SHORT = 72;

  private final int bins;
  private final int shifts;
  private final int grid;
  private final Fft fft;
  private final float[] padded;
  private final float[] spectrum;
  private final float[] profile;
  private double total;
  private int branches;
  private double pathShare;
  private double windowShare;
  private double delay;

  DelayWindow(int bins, int shifts) {
    this.bins = bins;
    this.shifts = shifts;
    grid = Fft.fastSize((bins <= SHORT ? 2 : 1) * OVERSAMPLING * bins);
    fft = Fft.of(grid);
    padded = new float[2 * grid];
    spectrum = new float[2 * grid];
    profile = new float[grid];
  }

  /** Measures the subcarriers of each branch from an index on, against that branch's sequence. */
  void measure(float[][] received, int first, IntFunction<float[]> sequences) {
    Arrays.fill(profile, 0);
    branches = received.length;
    total = 1e-30;
    for (int branch = 0; branch < branches; branch++) {
      Iq.multiplyConjugate(received[branch], first, sequences.apply(branch), padded, bins);
      total += Iq.energy(padded, bins);
      fft.inverse(padded, spectrum);
      Iq.addPower(spectrum, profile, grid);
    }
    int peak = Peaks.greatest(profile, 0, grid);
    double before = Math.sqrt(at(peak - 1));
    double middle = Math.sqrt(at(peak));
    double after = Math.sqrt(at(peak + 1));
    double height = Peaks.height(before, middle, after);
    pathShare = Math.min(1, height * height / bins / total);
    delay = (peak + Peaks.vertex(before, middle, after)) / grid;
    windowShare = Math.min(1, bestWindow(peak) / grid / total);
  }

  /** That of the strongest path, as a part of a symbol. */
  double delay() {
    return delay;
  }

  /**
   * The log-likelihood ratio of a user against noise, which noise exceeds at one delay with at most
   * the probability exp(-ratio).
   *
   * @param trust how much of the measured shares to count
   */
  double evidence(double trust) {
    return branches
        * Math.max(
            evidence(bins, trust * pathShare, 1.0 / bins),
            evidence(bins, trust * windowShare, 1.0 / shifts));
  }

  /** On the user's subcarriers. */
  double snr() {
    return Math.max(1e-6, Math.max(snr(pathShare, 1.0 / bins), snr(windowShare, 1.0 / shifts)));
  }

  /** The same ratio for a share of the energy in a part of the dimensions. */
  static double evidence(int dimensions, double share, double part) {
    return share <= part
        ? 0
        : dimensions
            * (part * Math.log(part / share)
                + (1 - part) * Math.log((1 - part) / Math.max(1e-9, 1 - share)));
  }

  private static double snr(double share, double part) {
    return (share - part) / Math.max(1e-5, 1 - share);
  }

  // Among the windows that hold the peak.
  private double bestWindow(int peak) {
    int width = grid / shifts;
    double sum = 0;
    for (int n = peak - width + 1; n <= peak; n++) {
      sum += at(n);
    }
    double best = sum;
    for (int n = peak + 1; n < peak + width; n++) {
      sum += at(n) - at(n - width);
      best = Math.max(best, sum);
    }
    return best;
  }

  private float at(int index) {
    return profile[index < 0 ? index + grid : index >= grid ? index - grid : index];
  }
}
