package cazac.lte.search;

import static cazac.lte.Numerology.HALF_FRAME;

import cazac.dsp.Thresholds;
import cazac.search.ClockRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the PSS over all sectors, frequency offsets and clock errors. A wide search runs on several
 * cores.
 */
final class PssSearch {
  // Check the judgements below with
  //   cazac simulate lte-cell --snr -12 --cfo-spread 100e3 --trials 100

  /**
   * A PSS also peaks at wrong offsets, nearly as high, so many peaks go on to the SSS. A judgement
   * of time against weak cells, and cells behind others' peaks.
   */
  static final int MAX_PEAKS = 64;

  // A narrow search has fewer peaks of noise above a weak cell's, and so hands on fewer.
  private static final int MIN_PEAKS = 32;
  private static final int PEAKS_PER_STEP = 5;

  // sinc^2(1/2): the match at the next step of offset, over that of a PSS which lies on a step.
  private static final double NEXT_STEP_SHARE = 0.405;

  // One for every five samples.
  static final int PLOT_POINTS = HALF_FRAME / 5;

  // Judgements: more threads would starve the flowgraph, and fewer steps not pay for a thread.
  private static final int MAX_THREADS = Math.min(4, Runtime.getRuntime().availableProcessors());
  private static final int LEAST_STEPS_PER_THREAD = 4;

  // Under the PSS's resolution of 128 / 62 samples.
  private static final double SAME_PEAK_SAMPLES = 1.5;

  // It sets only the level that the diagnosis compares with.
  private static final double NOISE_METRIC_CHANCE = 0.01;

  /**
   * A PSS that repeats every half frame.
   *
   * @param timing whose time 0 is the start of a PSS, after its prefix
   * @param metric its mean match over the mean match everywhere
   */
  record Peak(int sector, Timing timing, double metric) {
    /** Whether another PSS comes within this many samples, in the middle of the window. */
    boolean near(Timing other, Window window, double samples) {
      double middle = timing.at(HALF_FRAME * timing.firstFrom(window.length() / 2.0, HALF_FRAME));
      return Math.abs(Math.IEEEremainder(middle - other.start(), HALF_FRAME * other.clockRatio()))
          <= samples;
    }
  }

  private final Window window;
  private final PssCorrelator correlator;
  private final int threads;
  private final List<PssIntegrator> integrators = new ArrayList<>();
  private final List<Peak> all = new ArrayList<>();
  private final List<Peak> best = new ArrayList<>();

  PssSearch(Window window) {
    this(window, new PssCorrelator(window), MAX_THREADS);
  }

  /** A coarse search on one core, for a caller that runs many side by side. */
  static PssSearch coarse(Window window) {
    return new PssSearch(window, new PssCorrelator(window, PssCorrelator.COARSE_POINTS), 1);
  }

  private PssSearch(Window window, PssCorrelator correlator, int threads) {
    this.window = window;
    this.correlator = correlator;
    this.threads = threads;
    integrators.add(new PssIntegrator(window, correlator));
  }

  /** The best distinct peaks, best first. The list is valid until the next call. */
  List<Peak> search(double maxCfoHz) {
    return search(maxCfoHz, ClockRange.ANY);
  }

  /** The same, where more is known of the clock. */
  List<Peak> search(double maxCfoHz, ClockRange clock) {
    return search(-steps(maxCfoHz), 2 * steps(maxCfoHz) + 1, clock);
  }

  /** The same within the range, but only at the two steps of offset that lie nearest to one. */
  List<Peak> searchNear(double cfoHz, double maxCfoHz) {
    int most = steps(maxCfoHz);
    int below = (int) Math.floor(cfoHz / PssCorrelator.STEP_HZ);
    int first = Math.max(-most, Math.min(most - 1, below));
    return search(first, Math.min(2, 2 * most + 1), ClockRange.ANY);
  }

  private List<Peak> search(int first, int steps, ClockRange clock) {
    correlator.prepare();
    int count = Math.max(1, Math.min(threads, steps / LEAST_STEPS_PER_THREAD));
    while (integrators.size() < count) {
      integrators.add(new PssIntegrator(window, correlator));
    }
    integrators.forEach(integrator -> integrator.narrow(clock));
    IntStream.range(0, count)
        .parallel()
        .forEach(
            n ->
                integrators
                    .get(n)
                    .search(first + steps * n / count, first + steps * (n + 1) / count));
    all.clear();
    integrators.subList(0, count).forEach(integrator -> all.addAll(integrator.all));
    all.sort(Comparator.comparingDouble(peak -> -peak.metric()));
    best.clear();
    int most = Math.max(MIN_PEAKS, Math.min(MAX_PEAKS, PEAKS_PER_STEP * steps));
    for (Peak peak : all) {
      if (best.size() < most && best.stream().noneMatch(better -> coincide(better, peak))) {
        best.add(peak);
      }
    }
    best.replaceAll(this::interpolateOffset);
    return best;
  }

  /** The metric that noise passes in one of a hundred searches like the last. */
  double noiseMetric(double maxCfoHz) {
    double lines = 3.0 * (2 * steps(maxCfoHz) + 1) * HALF_FRAME * integrators.get(0).slopes();
    int terms = integrators.get(0).halfFrames() * window.antennas();
    return Thresholds.forSum(terms, NOISE_METRIC_CHANCE / lines) / terms;
  }

  /** Writes the best sector's mean match over a half frame, at one offset and clock error. */
  void plot(double cfoHz, double clockRatio, float[] curve) {
    correlator.prepare();
    Arrays.fill(curve, 0);
    for (float[] match :
        integrators.get(0).matches((int) Math.round(cfoHz / PssCorrelator.STEP_HZ))) {
      for (int lag = 0; lag < Math.min(HALF_FRAME, window.length()); lag++) {
        float sum = 0;
        int count = 0;
        for (double at = lag + 0.5; at < window.length(); at += HALF_FRAME * clockRatio) {
          sum += match[(int) at];
          count++;
        }
        int point = lag * PLOT_POINTS / HALF_FRAME;
        curve[point] = Math.max(curve[point], sum / count);
      }
    }
  }

  private static int steps(double maxCfoHz) {
    return (int) Math.round(maxCfoHz / PssCorrelator.STEP_HZ);
  }

  // A PSS between two steps peaks at both, and its SSS would lose up to 0.9 dB at either.
  private Peak interpolateOffset(Peak peak) {
    for (Peak other : all) {
      double apartHz = other.timing().cfoHz() - peak.timing().cfoHz();
      if (apartHz != 0 && coincide(peak, other) && peak.metric() > 1) {
        double share = (other.metric() - 1) / (peak.metric() - 1);
        double way = Math.max(0, Math.min(1, (share - NEXT_STEP_SHARE) / (1 - NEXT_STEP_SHARE)));
        Timing timing = peak.timing().withCfo(peak.timing().cfoHz() + way * apartHz / 2);
        return new Peak(peak.sector(), timing, peak.metric());
      }
    }
    return peak;
  }

  private boolean coincide(Peak a, Peak b) {
    return a.sector() == b.sector()
        && Math.abs(a.timing().cfoHz() - b.timing().cfoHz()) <= PssCorrelator.STEP_HZ
        && a.near(b.timing(), window, SAME_PEAK_SAMPLES);
  }
}
