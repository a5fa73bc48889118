package cazac.lte.search;

import static cazac.lte.Numerology.HALF_FRAME;

import cazac.dsp.Peaks;
import cazac.lte.search.PssSearch.Peak;
import cazac.search.ClockRange;
import java.util.ArrayList;
import java.util.List;

/**
 * Integrates the PSS correlation over the half frames of a window, noncoherently. Not thread-safe.
 *
 * <p>A cell's matches add up along a line that slants with the clock error. Trying every line would
 * cost more than the correlation, so only those through a local maximum are tried: a cell that is
 * strong enough in sum nearly always holds one. The lines start short, and only the best of a few
 * neighbouring maxima goes on to longer ones.
 */
final class PssIntegrator {
  // Check the judgements below with
  //   cazac simulate lte-cell --snr -13.5 --cfo-spread 100e3 --trials 100

  // Each segment gives one maximum to try. A judgement: shorter ones find weaker cells, in more
  // time.
  private static final int SEGMENT = HALF_FRAME / 40;

  // One in so many maxima goes on, to lines that are so many times longer.
  private static final int GROUP = 4;

  // Of the shortest lines, in half frames on either side.
  private static final int FIRST_REACH = 2;

  // The mean takes every 13th match. That shares no factor with a symbol or a half frame.
  private static final int MEAN_STRIDE = 13;

  // For each sector. A judgement of time; further cells show once these are subtracted.
  private static final int PEAKS_PER_OFFSET = 3;

  // Maxima this close are one cell's. It covers the drift over 80 ms, 15 * 1.25 = 19 samples.
  private static final double SAME_PEAK_SAMPLES = 24;

  /** What the last search has found. */
  final List<Peak> all = new ArrayList<>();

  private final Window window;
  private final PssCorrelator.Worker correlator;
  private final float[][] matches;

  // These two count the correlator's points, as do all places in the matches.
  private final int period;
  private final int segment;

  private final int[] maxima;
  private final float[] sums;
  private final double[] clockRatios;
  private final List<ClockLines> shortLines = new ArrayList<>();
  private ClockLines wholeLines;

  private ClockRange clock = ClockRange.ANY;
  private int length;
  private int halfFrames;

  PssIntegrator(Window window, PssCorrelator correlator) {
    this.window = window;
    this.correlator = correlator.new Worker();
    matches = new float[3][correlator.points(window.capacity())];
    period = correlator.points(HALF_FRAME);
    segment = correlator.points(SEGMENT);
    maxima = new int[matches[0].length / segment + 1];
    sums = new float[maxima.length];
    clockRatios = new double[maxima.length];
  }

  /** Tries only these clock errors from now on. */
  void narrow(ClockRange range) {
    halfFrames = range.equals(clock) ? halfFrames : 0;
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
    return wholeLines.count();
  }

  private void layOutLines() {
    length = (int) ((long) window.length() * period / HALF_FRAME);
    int count = (window.length() + HALF_FRAME - 1) / HALF_FRAME;
    if (count == halfFrames) {
      return;
    }
    halfFrames = count;
    wholeLines = new ClockLines(period, Math.max(0, halfFrames - 1), clock);
    shortLines.clear();
    for (int reach = FIRST_REACH; reach == FIRST_REACH || GROUP * reach < count; reach *= GROUP) {
      shortLines.add(new ClockLines(period, Math.min(reach, Math.max(0, count - 1)), clock));
    }
  }

  private void collect(int sector, double cfoHz) {
    float[] match = matches[sector];
    int count = (length + segment - 1) / segment;
    for (int s = 0; s < count; s++) {
      maxima[s] = Peaks.greatest(match, s * segment, Math.min(length, (s + 1) * segment));
    }
    for (ClockLines lines : shortLines) {
      count = keepBestOfGroups(match, lines, count);
    }
    for (int s = 0; s < count; s++) {
      sums[s] = wholeLines.follow(match, length, maxima[s]);
      clockRatios[s] = wholeLines.bestClockRatio();
    }
    float total = 0;
    for (int n = 0; n < length; n += MEAN_STRIDE) {
      total += match[n];
    }
    double mean = (double) total * MEAN_STRIDE / length;
    for (int rank = 0; rank < PEAKS_PER_OFFSET; rank++) {
      int s = Peaks.greatest(sums, 0, count);
      if (!(sums[s] > 0 && mean > 0)) {
        return;
      }
      Timing timing = new Timing((double) maxima[s] * HALF_FRAME / period, clockRatios[s], cfoHz);
      all.add(new Peak(sector, timing, sums[s] / (mean * halfFrames)));
      for (int other = 0; other < count; other++) {
        double periods = (maxima[other] - maxima[s]) / (period * timing.clockRatio());
        double apart = (periods - Math.rint(periods)) * HALF_FRAME;
        sums[other] = Math.abs(apart) < SAME_PEAK_SAMPLES ? 0 : sums[other];
      }
    }
  }

  // Returns how many maxima are left.
  private int keepBestOfGroups(float[] match, ClockLines lines, int count) {
    float best = 0;
    for (int s = 0; s < count; s++) {
      float sum = lines.follow(match, length, maxima[s]);
      if (s % GROUP == 0 || sum > best) {
        best = sum;
        maxima[s / GROUP] = maxima[s];
      }
    }
    return (count + GROUP - 1) / GROUP;
  }
}
