package cazac.lte.search;

import static cazac.lte.Numerology.HALF_FRAME;

import cazac.dsp.Peaks;
import cazac.lte.search.PssSearch.Peak;
import cazac.search.ClockRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Integrates the PSS correlation over the half frames of a window, noncoherently. Not thread-safe.
 *
 * <p>A cell's matches add up along a line that slants with the clock error. Trying every line would
 * cost more than the correlation, so only those through a local maximum are tried: a cell that is
 * strong enough in sum nearly always holds one.
 */
final class PssIntegrator {
  // Check the judgements below with
  //   cazac simulate lte-cell --snr -12 --cfo-spread 100e3 --trials 100

  // Each segment gives one maximum to try. A judgement: shorter ones find weaker cells, in more
  // time.
  private static final int SEGMENT = HALF_FRAME / 8;

  // The mean takes every 13th match. That shares no factor with a symbol or a half frame.
  private static final int MEAN_STRIDE = 13;

  // On either side, for 130 ppm, which are 1.25 samples a half frame. Neighbouring lines then part
  // by
  // at most 1.25 / 0.75 = 1.7 samples over the window, under the PSS's resolution of 128 / 62.
  private static final double LINES_PER_HALF_FRAME = 0.75;

  // For each sector. A judgement of time; further cells show once these are subtracted.
  private static final int PEAKS_PER_OFFSET = 2;

  // Maxima this close are one cell's. It covers the drift over a window, 15 * 1.25 = 19 samples.
  private static final double SAME_PEAK_SAMPLES = 24;

  /** What the last search has found. */
  final List<Peak> all = new ArrayList<>();

  private final Window window;
  private final PssCorrelator.Worker correlator;
  private final float[][] matches;

  // These two count the correlator's points, as do all places in the matches.
  private final int period;
  private final int segment;

  private final int[] maxima = new int[Window.CAPACITY / SEGMENT];
  private final float[] sums = new float[maxima.length];
  private final int[] bestSlopes = new int[maxima.length];
  private final float[] lines = new float[2 * Window.HALF_FRAMES];

  // From a maximum to each other half frame, along each line.
  private final int[][] offsets = new int[2 * Window.HALF_FRAMES + 1][lines.length];

  private ClockRange clock = ClockRange.ANY;
  private int length;
  private int halfFrames;
  private int slopes;

  PssIntegrator(Window window, PssCorrelator correlator) {
    this.window = window;
    this.correlator = correlator.new Worker();
    matches = new float[3][correlator.points(Window.CAPACITY)];
    period = correlator.points(HALF_FRAME);
    segment = correlator.points(SEGMENT);
  }

  /** Tries only these clock errors from now on. */
  void narrow(ClockRange range) {
    clock = range;
  }

  /** Searches the steps of offset from {@code first} to just before {@code end}. */
  void search(int first, int end) {
    layOutLines();
    all.clear();
    for (int step = first; step < end; step++) {
      correlator.correlate(step, matches);
      for (int sector = 0; sector < 3; sector++) {
        collect(sector, step * PssCorrelator.STEP_HZ);
      }
    }
  }

  /** Each sector's match at one offset. */
  float[][] matches(int step) {
    correlator.correlate(step, matches);
    return matches;
  }

  int halfFrames() {
    return halfFrames;
  }

  int slopes() {
    return slopes;
  }

  private void layOutLines() {
    halfFrames = (window.length() + HALF_FRAME - 1) / HALF_FRAME;
    length = (int) ((long) window.length() * period / HALF_FRAME);
    double share = clock.spreadPpm() / ClockRange.ANY.spreadPpm();
    slopes = 2 * (int) Math.ceil(share * LINES_PER_HALF_FRAME * (halfFrames - 1)) + 1;
    for (int slope = 0; slope < slopes; slope++) {
      for (int n = -Window.HALF_FRAMES; n <= Window.HALF_FRAMES; n++) {
        offsets[Window.HALF_FRAMES + n][slope] = (int) Math.round(n * period * clockRatio(slope));
      }
    }
  }

  private double clockRatio(int slope) {
    double side = slopes == 1 ? 0 : 2.0 * slope / (slopes - 1) - 1;
    return 1 + 1e-6 * (clock.centrePpm() + side * clock.spreadPpm());
  }

  private void collect(int sector, double cfoHz) {
    float[] match = matches[sector];
    int segments = (length + segment - 1) / segment;
    for (int s = 0; s < segments; s++) {
      maxima[s] = Peaks.greatest(match, s * segment, Math.min(length, (s + 1) * segment));
      followLines(match, s);
    }
    float total = 0;
    for (int n = 0; n < length; n += MEAN_STRIDE) {
      total += match[n];
    }
    double mean = (double) total * MEAN_STRIDE / length;
    for (int rank = 0; rank < PEAKS_PER_OFFSET; rank++) {
      int s = Peaks.greatest(sums, 0, segments);
      if (!(sums[s] > 0 && mean > 0)) {
        return;
      }
      Timing timing =
          new Timing((double) maxima[s] * HALF_FRAME / period, clockRatio(bestSlopes[s]), cfoHz);
      all.add(new Peak(sector, timing, sums[s] / (mean * halfFrames)));
      for (int other = 0; other < segments; other++) {
        double periods = (maxima[other] - maxima[s]) / (period * timing.clockRatio());
        double apart = (periods - Math.rint(periods)) * HALF_FRAME;
        sums[other] = Math.abs(apart) < SAME_PEAK_SAMPLES ? 0 : sums[other];
      }
    }
  }

  private void followLines(float[] match, int s) {
    int maximum = maxima[s];
    int first = Window.HALF_FRAMES - maximum / period - 1;
    int count = slopes;
    Arrays.fill(lines, 0, count, 0);
    for (int n = first; n <= first + halfFrames + 1; n++) {
      int[] across = offsets[n];
      int lowest = maximum + Math.min(across[0], across[count - 1]);
      int highest = maximum + Math.max(across[0], across[count - 1]);
      if (lowest >= 0 && highest < length) {
        for (int slope = 0; slope < count; slope++) {
          lines[slope] += match[maximum + across[slope]];
        }
      } else if (highest >= 0 && lowest < length) {
        for (int slope = 0; slope < count; slope++) {
          int at = maximum + across[slope];
          lines[slope] += at >= 0 && at < length ? match[at] : 0;
        }
      }
    }
    float best = 0;
    int bestSlope = 0;
    for (int slope = 0; slope < count; slope++) {
      // Among lines that meet the same samples, the flattest wins.
      if (lines[slope] > best || (lines[slope] == best && 2 * slope < count)) {
        best = lines[slope];
        bestSlope = slope;
      }
    }
    sums[s] = best;
    bestSlopes[s] = bestSlope;
  }
}
