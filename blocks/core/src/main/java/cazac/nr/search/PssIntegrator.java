package cazac.nr.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds a PSS that is too weak in one burst, by adding up its peaks from one period to the next. It
 * keeps only the peaks, since every point of every correlator would take hundreds of megabytes. Not
 * thread-safe.
 */
final class PssIntegrator implements PssFinder.WeakPeaks {
  // Check the judgements below with
  //   cazac simulate nr-ssb --snr -11 --integration 0.08 --subframes 80 --cfo-spread 15e3

  /** Noise passes at exp(-4) = 2 % of the points. A judgement of memory against weak cells. */
  static final double THRESHOLD = 4;

  // Sums under this are never among the best of a window, so they are not worth sorting.
  private static final float MIN_SUM = 6;

  // Noise moves a peak by a point, and the grid of points moves against the period.
  private static final double SLACK_POINTS = 1.5;

  private record Sum(SsbReader.Position first, float excess) {}

  /** The peaks of one sector at one frequency, with their times from the start of the window. */
  private static final class Peaks {
    private float[] times = new float[64];
    private float[] excesses = new float[64];
    private int count;

    void add(float time, float excess) {
      if (count == times.length) {
        times = Arrays.copyOf(times, count + count / 2);
        excesses = Arrays.copyOf(excesses, times.length);
      }
      times[count] = time;
      excesses[count++] = excess;
    }

    float greatestNear(double time, double slack) {
      int found = Arrays.binarySearch(times, 0, count, (float) (time - slack));
      float greatest = 0;
      for (int n = found < 0 ? -found - 1 : found; n < count && times[n] <= time + slack; n++) {
        greatest = Math.max(greatest, excesses[n]);
      }
      return greatest;
    }
  }

  private final double period;
  private final double slack;
  private final Map<Double, Peaks[]> byFrequency = new LinkedHashMap<>();
  private double lastFrequency = Double.NaN;
  private Peaks[] last;
  private double start;

  /** Both are in samples. */
  PssIntegrator(double period, int symbolSize) {
    this.period = period;
    slack = SLACK_POINTS * symbolSize / PssFinder.POINTS_PER_SYMBOL;
  }

  /** Forgets all peaks. */
  void restart(long time) {
    start = (double) time;
    byFrequency.clear();
    lastFrequency = Double.NaN;
  }

  @Override
  public void add(int sector, double time, double frequency, float excess) {
    if (frequency != lastFrequency) {
      lastFrequency = frequency;
      last =
          byFrequency.computeIfAbsent(
              frequency, any -> new Peaks[] {new Peaks(), new Peaks(), new Peaks()});
    }
    Peaks peaks = last[sector];
    // The ranges of neighbouring raster points may share a frequency, and so repeat a block.
    if (peaks.count == 0 || (float) (time - start) > peaks.times[peaks.count - 1]) {
      peaks.add((float) (time - start), excess);
    }
  }

  /** How many correlators have given peaks. */
  int correlators() {
    return 3 * byFrequency.size();
  }

  /** The peaks that come again whole periods later, the greatest sum first. */
  List<SsbReader.Position> recurring() {
    List<Sum> sums = new ArrayList<>();
    byFrequency.forEach(
        (frequency, sectors) -> {
          for (int sector = 0; sector < sectors.length; sector++) {
            Peaks peaks = sectors[sector];
            for (int n = 0; n < peaks.count; n++) {
              float later = sumAfter(peaks, peaks.times[n]);
              if (later > 0 && later + peaks.excesses[n] > MIN_SUM) {
                sums.add(
                    new Sum(
                        new SsbReader.Position(sector, start + peaks.times[n], frequency),
                        later + peaks.excesses[n]));
              }
            }
          }
        });
    sums.sort(Comparator.comparingDouble(sum -> -sum.excess()));
    return sums.stream().map(Sum::first).toList();
  }

  private float sumAfter(Peaks peaks, double time) {
    float sum = 0;
    for (int k = 1; time + (k - 0.5) * period < peaks.times[peaks.count - 1]; k++) {
      sum +=
          peaks.greatestNear(time + k * period, slack + SsbCombiner.MAX_CLOCK_ERROR * k * period);
    }
    return sum;
  }
}
