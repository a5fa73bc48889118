package cazac.lte.prach;

import cazac.dsp.Iq;
import cazac.dsp.OfdmModulator;
import cazac.dsp.SampleHistory;
import cazac.preamble.internal.Detection;
import cazac.preamble.internal.PreambleSet;
import cazac.sequence.ZadoffChu;

/** Chooses, of all the starts and cyclic shifts that fit a peak, the burst that matches best. */
final class EdgeFinder {
  /** A burst's start on the history, its energy, and the preamble that this start implies. */
  record Edge(double start, double score, Detection found) {}

  private final PreambleSet preambles;
  private final PrachFormat format;
  private final SampleHistory history;
  private final int firstBin;
  private final int span;
  private final OfdmModulator modulator;

  private final float[] bins;
  private final float[] period;
  private final float[] samples;
  private final double[][] sums;

  EdgeFinder(PrachFormat format, PreambleSet preambles, SampleHistory history, int firstBin) {
    this.preambles = preambles;
    this.history = history;
    this.firstBin = firstBin;
    this.format = format;
    span = 2 * format.duration() + format.repeats() * format.period();
    modulator = new OfdmModulator(format.period());
    bins = new float[2 * preambles.length()];
    period = new float[2 * format.period()];
    samples = new float[2 * span];
    sums = new double[history.antennas()][2 * (span + 1)];
  }

  Edge locate(long window, Detection peak) {

    PreambleSet.Root root = preambles.rootOf(peak.preamble());
    long from = window - format.duration();
    double scale = (double) format.period() / preambles.length();
    int aliases = preambles.highSpeed() ? 1 : 0;
    Edge best = new Edge((double) window, -1, peak);
    // A false peak is the same waveform as the true one, so one correlation serves all.
    accumulate(from, root, peak);
    for (int m = -aliases; m <= aliases; m++) {
      double position = peak.delay() - m * ZadoffChu.dopplerShift(root.root(), preambles.length());
      for (int v = 0; v < root.shifts().size(); v++) {
        double first =
            format.duration() + scale * (position + root.shifts().get(v)) - format.prefix();
        first -= format.period() * Math.floor(first / format.period());
        for (double start = first; start < span - format.duration(); start += format.period()) {
          double score = score((int) Math.round(start));
          if (score > best.score()) {
            best =
                new Edge(
                    from + start,
                    score,
                    new Detection(
                        root.root(), root.firstPreamble() + v, 0, peak.snr(), m + peak.offset()));
          }
        }
      }
    }
    return best;
  }

  private void accumulate(long from, PreambleSet.Root root, Detection peak) {
    int length = bins.length / 2;
    System.arraycopy(root.spectrum(), 0, bins, 0, bins.length);
    Iq.rotate(bins, length, 0, -peak.delay() / length);
    modulator.clear();
    modulator.place(bins, 0, length, firstBin);
    modulator.modulate(0, period, 0);
    for (int a = 0; a < sums.length; a++) {
      history.readFinite(a, from, span, samples);
      Iq.rotate(samples, span, 0, -peak.offset() / format.period());
      int phase = 2 * Math.floorMod(-format.duration(), format.period());
      for (int n = 0; n < 2 * span; n += 2, phase = (phase + 2) % period.length) {
        sums[a][n + 2] =
            sums[a][n] + samples[n] * period[phase] + samples[n + 1] * period[phase + 1];
        sums[a][n + 3] =
            sums[a][n + 1] + samples[n + 1] * period[phase] - samples[n] * period[phase + 1];
      }
    }
  }

  private double score(int start) {
    int end = 2 * (start + format.duration());
    double score = 0;
    for (double[] sum : sums) {
      score +=
          Math.pow(sum[end] - sum[2 * start], 2) + Math.pow(sum[end + 1] - sum[2 * start + 1], 2);
    }
    return score;
  }
}
