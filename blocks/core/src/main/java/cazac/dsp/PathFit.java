package cazac.dsp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Explains channel estimates by as many discrete paths as stand out of their noise. The branches,
 * such as antennas and slots, share the delays. Delays are in units of the resolution, and wrap at
 * the number of bins. Not thread-safe.
 */
public final class PathFit {
  // Check the judgements below with
  //   cazac simulate lte-dmrs --pci 1 --snr 0,30 --channel etu70 --noise-trials 10000

  // Bounds the time. A judgement: it leaves four paths for each of eight users.
  private static final int MAX_PATHS = 32;

  // A wide band resolves more paths, and may have one for so many bins: at 37 MHz, four users in
  // TDLC300 need about 50.
  private static final int BINS_PER_PATH = 10;

  // Up to this many users may mask each other, as each counts as noise to the rest: one for each
  // cyclic shift of LTE's DMRS.
  private static final int MAX_MASKING_USERS = 12;

  // One of 12 equal paths has the evidence bins ln(12/11), which here nears a usual threshold of
  // 15. With fewer bins the fit looks past paths that fail, on a finer grid and with more rounds.
  private static final int MASKING_BINS = 160;

  // Of its mean. The median of noise is ln 2 or more, and this leaves room for its scatter.
  private static final double LEAST_MEDIAN = 0.5;

  // Up to here, 12 shifts lie at most three resolutions apart, where a greedy fit can go astray.
  private static final int HINTED_BINS = 36;

  // A judgement of time against convergence, as are the next two.
  private static final int HINTED_REFITS = 4;
  private static final int MASKING_ROUNDS = 3;
  private static final int MASKING_OVERSAMPLING = 4;

  private static final double[] NO_HINTS = {};

  // In resolutions. A path leaks at most 1 / (6 pi)^2 = -25 dB into one that is farther away.
  private static final double NEAR = 6;

  // Of the input's energy. A judgement: under -50 dB, what is left is the fit's own error, which is
  // not white. It also caps the SNR that the fit can tell.
  private static final double FLOOR = 1e-5;

  // Keeps a division finite on silence.
  private static final double TINY = 1e-30;

  private final int bins;
  private final float[][] residual;
  private final double[] scales;
  private final double[] energies;
  private final int mostPaths;
  private final double[] delays;
  private final float[][] gains;
  private final DelayFit delayFit;
  private final int grid;
  private final Fft fft;
  private final float[] padded;
  private final float[] spectrum;
  private final float[] profile;
  // The response of each path, and a last one for rendering, with the delays that they are for.
  private final float[][] ramps;
  private final double[] rampDelays;
  private final float[] ones;
  private final float[] dot = new float[2];
  private final double threshold;
  private int count;

  /** Takes the chance that noise is taken for a path. */
  public PathFit(int bins, int branches, double falsePath) {
    this.bins = bins;
    residual = new float[branches][2 * bins];
    scales = new double[branches];
    energies = new double[branches];
    // A third of the dimensions stay free, to measure the noise in.
    mostPaths = Math.min(Math.max(MAX_PATHS, bins / BINS_PER_PATH), 2 * bins / 3);
    int room = Math.max(MAX_PATHS, mostPaths) + 1;
    delays = new double[room];
    gains = new float[room][2 * branches];
    ramps = new float[room + 1][];
    rampDelays = new double[room + 1];
    delayFit = new DelayFit(bins);
    grid = Fft.fastSize(bins < MASKING_BINS ? MASKING_OVERSAMPLING * bins : 3 * bins / 2);
    fft = Fft.of(grid);
    padded = new float[2 * grid];
    spectrum = new float[2 * grid];
    profile = new float[grid];
    ones = Iq.tone(bins, 0, 0);
    threshold = Thresholds.forSearch(branches, 1, bins, falsePath);
  }

  /** The array to put a branch's estimate into, before {@link #fit}. */
  public float[] input(int branch) {
    return residual[branch];
  }

  /** Takes delays at which users are likely, which help where they lie a resolution apart. */
  public void fit(double[] hints) {
    for (int b = 0; b < residual.length; b++) {
      scales[b] = Math.sqrt(Iq.energy(residual[b], bins));
      Iq.scale(residual[b], scales[b] > TINY ? (float) (1 / scales[b]) : 0, bins);
    }
    count = 0;
    measure();
    addPaths();
    if (hints.length > 2 && bins <= HINTED_BINS) {
      double cost = cost();
      startFrom(hints);
      if (cost() > cost) {
        startFrom(NO_HINTS);
      }
    }
  }

  private void startFrom(double[] hints) {
    while (count > 0) {
      dropLast();
    }
    for (double hint : hints) {
      delays[count] = hint;
      fitAndSubtract(count++);
    }
    IntStream.range(0, HINTED_REFITS).forEach(round -> refit(-1));
    for (int weakest = weakest(); weakest >= 0; weakest = weakest()) {
      addToResidual(weakest, 1);
      delays[weakest] = delays[--count];
      System.arraycopy(gains[count], 0, gains[weakest], 0, gains[count].length);
      refit(-1);
    }
    addPaths();
  }

  // The weakest path if it does not stand out, else -1.
  private int weakest() {
    return IntStream.range(0, count)
        .boxed()
        .min(Comparator.comparingDouble(this::share))
        .filter(path -> evidence(path) <= threshold)
        .orElse(-1);
  }

  // Minus the log-likelihood, with a penalty for each path.
  private double cost() {
    return count * threshold
        + bins * DoubleStream.of(energies).map(energy -> Math.log(energy + FLOOR)).sum();
  }

  private void addPaths() {
    int kept = count;
    while (count < mostPaths
        && (count == kept || (bins < MASKING_BINS && count < MAX_MASKING_USERS) || isMasked())
        && noiseShare() > FLOOR) {
      add(0, bins);
      refit(count - 1);
      kept = evidence(count - 1) > threshold ? count : kept;
    }
    if (count > kept) {
      while (count > kept) {
        dropLast();
      }
      refit(-1);
    }
  }

  // Whether the last path fails only because many others count as noise. It then stands out of the
  // median of the delay profile that it was found in.
  private boolean isMasked() {
    if (bins <= HINTED_BINS) {
      return false;
    }
    double peak = bins * share(count - 1) * residual.length;
    float limit = (float) (LEAST_MEDIAN * peak * residual.length / threshold);
    int under = 0;
    for (float power : profile) {
      under += power < limit ? 1 : 0;
    }
    return 2 * under > grid;
  }

  public int count() {
    return count;
  }

  public double delay(int path) {
    return delays[path];
  }

  /** Adds the strongest remaining path between two delays, whether it stands out or not. */
  public void add(double from, double to) {
    Arrays.fill(profile, 0);
    for (float[] estimate : residual) {
      System.arraycopy(estimate, 0, padded, 0, estimate.length);
      fft.inverse(padded, spectrum);
      Iq.addPower(spectrum, profile, grid);
    }
    int best = (int) Math.ceil(from * grid / bins);
    for (int n = best + 1; n < to * grid / bins; n++) {
      best = profile[Math.floorMod(n, grid)] > profile[Math.floorMod(best, grid)] ? n : best;
    }
    double refined = delayFit.refinePeak(residual, (double) best * bins / grid);
    delays[count] = to - from < bins ? Math.max(from, Math.min(to, refined)) : refined;
    fitAndSubtract(count++);
    measure();
  }

  public void dropLast() {
    addToResidual(--count, 1);
    measure();
  }

  /** How far a path stands out: a sum of one exponential power for each branch, on noise. */
  public double evidence(int path) {
    double sum = 0;
    for (int b = 0; b < residual.length; b++) {
      // A path's gain takes one complex dimension, and its shared real delay half of one.
      double degreesOfFreedom = bins - count * (1 + 0.5 / residual.length) + 0.5 / residual.length;
      sum +=
          Math.max(0.5, degreesOfFreedom)
              * Math.log1p(bins * Iq.power(gains[path], b) / (energies[b] + FLOOR));
    }
    return sum;
  }

  /** A path's part of the input's energy, as a mean over the branches. */
  public double share(int path) {
    return bins * Iq.energy(gains[path], residual.length) / residual.length;
  }

  /** The noise's part of it. */
  public double noiseShare() {
    double sum = 0;
    for (double energy : energies) {
      sum += energy;
    }
    return sum / energies.length * bins / (bins - count);
  }

  /**
   * Adds a path at one branch to {@code out}, at the input's scale and {@code earlier} by a delay.
   */
  public void render(int path, int branch, double earlier, float[] out) {
    float[] ramp = ramp(ramps.length - 1, delays[path] - earlier);
    float scale = (float) scales[branch];
    Iq.addScaled(
        ramp, scale * gains[path][2 * branch], scale * gains[path][2 * branch + 1], out, bins);
  }

  // Fits the paths around one, or all, again without each other.
  private void refit(int around) {
    for (int round = 0; round < (bins < MASKING_BINS ? MASKING_ROUNDS : 1) && count > 1; round++) {
      for (int path = 0; path < count; path++) {
        if (around < 0
            || Math.abs(Math.IEEEremainder(delays[path] - delays[around], bins)) < NEAR) {
          addToResidual(path, 1);
          delays[path] = delayFit.refinePeak(residual, delays[path]);
          fitAndSubtract(path);
        }
      }
    }
    measure();
  }

  private void fitAndSubtract(int path) {
    float[] ramp = ramp(path, delays[path]);
    for (int b = 0; b < residual.length; b++) {
      Iq.dot(residual[b], ramp, bins, dot);
      gains[path][2 * b] = dot[0] / bins;
      gains[path][2 * b + 1] = dot[1] / bins;
      Iq.addScaled(ramp, -dot[0] / bins, -dot[1] / bins, residual[b], bins);
    }
  }

  private void addToResidual(int path, float sign) {
    float[] ramp = ramp(path, delays[path]);
    for (int b = 0; b < residual.length; b++) {
      Iq.addScaled(
          ramp, sign * gains[path][2 * b], sign * gains[path][2 * b + 1], residual[b], bins);
    }
  }

  private float[] ramp(int place, double delay) {
    if (ramps[place] == null || rampDelays[place] != delay) {
      ramps[place] = ramps[place] == null ? new float[2 * bins] : ramps[place];
      rampDelays[place] = delay;
      System.arraycopy(ones, 0, ramps[place], 0, ones.length);
      if (delay != 0) {
        Iq.rotate(ramps[place], bins, 0, -delay / bins);
      }
    }
    return ramps[place];
  }

  private void measure() {
    for (int b = 0; b < residual.length; b++) {
      energies[b] = Iq.energy(residual[b], bins);
    }
  }
}
