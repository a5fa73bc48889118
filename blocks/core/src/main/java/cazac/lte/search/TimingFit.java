package cazac.lte.search;

import static cazac.lte.Numerology.HALF_FRAME;
import static cazac.lte.Numerology.SYMBOL;
import static cazac.lte.downlink.SyncSignals.LENGTH;

import cazac.dsp.Fft;
import cazac.dsp.Iq;
import cazac.lte.downlink.CellIdentity;
import java.util.Arrays;

/** Fits a line through the strongest path of every PSS and SSS: frame start and clock error. */
final class TimingFit {
  // Check the judgements below with
  //   cazac simulate lte-cell --snr -12 --cfo-spread 100e3 --trials 100

  // Eight points to a resolution of 128 / 62 samples, so that a parabola fits between them.
  private static final int POINTS_PER_SAMPLE = 4;

  private static final int SIZE = POINTS_PER_SAMPLE * SYMBOL;

  // How far the coarse search moves the line's middle and its end, in samples: three resolutions
  // and one. Judgements: more costs time, and lets noise or another cell capture the fit.
  private static final double MAX_SHIFT = 6;
  private static final double MAX_TILT = 2;

  // A quarter of the resolution.
  private static final double COARSE_STEP = 0.5;

  // Half a nanosecond, and 0.014 ppm over half a window.
  private static final double FINE_STEP = 1e-3;

  // Leaves room for noise beyond the 130 ppm of the PSS search.
  private static final double MAX_CLOCK_ERROR = 200e-6;

  // 156 ppm, which narrows the search in a short window.
  private static final double MAX_TILT_PER_HALF_FRAME = 1.5;

  // The fine steps then add up to 0.25 / (1 - 0.7) = 0.83 samples, more than a coarse one.
  private static final double STEP_RATIO = 0.7;

  private final Fft fft = Fft.of(SIZE);
  private final float[] channel = new float[2 * LENGTH];
  private final float[] bins = new float[2 * SIZE];
  private final float[][] profiles;
  private final double[] relativeTimes;
  private int count;

  // The line's delay in the middle of the window, and how much more it has at the end.
  private double shift;
  private double tilt;
  private double best;

  TimingFit(Window window) {
    profiles = new float[SyncSymbols.capacity(window)][SIZE];
    relativeTimes = new double[profiles.length];
  }

  /** Corrects the timing with which the symbols were read. */
  Timing refine(CellIdentity cell, Timing timing, SyncSymbols symbols) {
    count = symbols.count();
    double middle = (symbols.halfFrame(0) + symbols.halfFrame(count - 1)) / 2.0;
    double reach = symbols.halfFrame(count - 1) - middle;
    for (int pair = 0; pair < count; pair++) {
      Arrays.fill(profiles[pair], 0);
      addProfile(symbols.pssChannels()[pair], profiles[pair]);
      symbols.sssChannel(pair, cell.pci(), channel);
      addProfile(channel, profiles[pair]);
      relativeTimes[pair] = reach > 0 ? (symbols.halfFrame(pair) - middle) / reach : 0;
    }
    refinePeak(reach > 0 ? Math.min(MAX_TILT, MAX_TILT_PER_HALF_FRAME * reach) : 0);
    double pivot = middle * HALF_FRAME + cell.cp().bodyStart(cell.pssSymbol());
    double error = timing.clockRatio() - 1 + (reach > 0 ? tilt / (reach * HALF_FRAME) : 0);
    double clockRatio = 1 + Math.max(-MAX_CLOCK_ERROR, Math.min(MAX_CLOCK_ERROR, error));
    return new Timing(timing.at(pivot) + shift - pivot * clockRatio, clockRatio, timing.cfoHz());
  }

  private void refinePeak(double maxTilt) {
    best = -1;
    consider(0, 0);
    int shifts = (int) (MAX_SHIFT / COARSE_STEP);
    int tilts = (int) (maxTilt / COARSE_STEP);
    for (int s = -shifts; s <= shifts; s++) {
      for (int t = -tilts; t <= tilts; t++) {
        consider(s * COARSE_STEP, t * COARSE_STEP);
      }
    }
    for (double step = COARSE_STEP / 2; step > FINE_STEP; step *= STEP_RATIO) {
      consider(shift - step, tilt);
      consider(shift + step, tilt);
      consider(shift, tilt - step);
      consider(shift, tilt + step);
    }
  }

  private void consider(double newShift, double newTilt) {
    double sum = 0;
    for (int pair = 0; pair < count; pair++) {
      sum +=
          interpolate(
              profiles[pair], (newShift + newTilt * relativeTimes[pair]) * POINTS_PER_SAMPLE);
    }
    if (sum > best) {
      best = sum;
      shift = newShift;
      tilt = newTilt;
    }
  }

  private static double interpolate(float[] profile, double at) {
    int nearest = (int) Math.round(at);
    double x = at - nearest;
    double before = profile[(nearest - 1) & (SIZE - 1)];
    double middle = profile[nearest & (SIZE - 1)];
    double after = profile[(nearest + 1) & (SIZE - 1)];
    return middle + x * (after - before + x * (after + before - 2 * middle)) / 2;
  }

  /**
   * Writes the impulse response of a channel estimate on the synchronisation signals' subcarriers.
   */
  static void delayProfile(float[] estimate, Fft fft, float[] out) {
    Arrays.fill(out, 0);
    System.arraycopy(estimate, 0, out, 0, LENGTH);
    System.arraycopy(estimate, LENGTH, out, LENGTH + 2, LENGTH);
    fft.inverse(out, out);
  }

  private void addProfile(float[] estimate, float[] profile) {
    delayProfile(estimate, fft, bins);
    for (int n = 0; n < SIZE; n++) {
      profile[n] += Iq.power(bins, n);
    }
  }
}
