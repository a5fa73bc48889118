package cazac.design.sync;

import cazac.dsp.Iq;
import cazac.dsp.Kernels;
import cazac.dsp.Peaks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Adds a PSC's partial correlations over the bursts of a window, at every frame timing and clock
 * error.
 */
final class PscSearch {
  // Check the judgements below with
  //   cazac simulate psc-ssc --snr -12 --cfo 12e3 --trials 50

  private static final int FRAME = SyncFormat.FRAME;

  // In samples a frame. It is 104 ppm, which holds an uncorrected crystal.
  private static final double MAX_DRIFT = 2;

  // For each code. Every cell peaks once for each half of the frame. A judgement: each candidate
  // costs an SSC detection.
  private static final int PEAKS = 6;

  // In samples either way: a main lobe of one chip, and one sample of drift.
  private static final int PEAK_WIDTH = 3;

  // Of the mean energy. A judgement that keeps the ringing in a silent gap from counting as a
  // signal.
  private static final double SILENCE = 1e-2;

  // Keeps a division finite on silence.
  private static final double TINY = 1e-30;

  /**
   * One PSC that repeats in every burst. Its frame starts at {@code start}, and lasts {@code
   * period} samples.
   */
  record Candidate(int group, int bit, double start, double period) {}

  private final SyncFormat format;
  private final PartialCorrelator[] correlators;
  private final float[] weights;
  private final float[] powers;
  private final float[] piece = new float[FRAME];
  private final float[] sum = new float[FRAME];
  private final float[] best = new float[FRAME];
  private final float[] drifts = new float[FRAME];

  PscSearch(SyncFormat format, Codes codes, int capacity) {
    this.format = format;
    int bits = format.psc().bitValues();
    correlators =
        IntStream.range(0, format.psc().groups() * bits)
            .mapToObj(
                n ->
                    new PartialCorrelator(
                        format, n / bits, n % bits, codes.waveform(n / bits, n % bits)))
            .toArray(PartialCorrelator[]::new);
    weights = new float[capacity];
    powers = new float[capacity];
  }

  /**
   * The best candidates of each code. {@code curve}, if not null, gets the best sum over the frame.
   */
  List<Candidate> search(float[] iq, int count, float[] curve) {
    computeWeights(iq, count);
    List<Candidate> candidates = new ArrayList<>();
    int bits = format.psc().bitValues();
    for (int code = 0; code < correlators.length; code++) {
      correlators[code].correlate(iq, count, weights, powers);
      integrate(count);
      if (curve != null) {
        plot(curve, code == 0);
      }
      for (int rank = 0; rank < PEAKS; rank++) {
        int top = Peaks.greatest(best, 0, FRAME);
        if (best[top] > 0) {
          candidates.add(
              new Candidate(
                  code / bits,
                  code % bits,
                  top - format.symbolPeriod() - format.prefix(),
                  FRAME + drifts[top]));
          Arrays.fill(
              best, Math.max(0, top - PEAK_WIDTH), Math.min(FRAME, top + PEAK_WIDTH + 1), 0);
        }
      }
    }
    return candidates;
  }

  // Against the energy under the code, so that a loud payload counts no more than a quiet gap.
  private void computeWeights(float[] iq, int count) {
    double floor = SILENCE * SyncFormat.SYMBOL * Iq.energy(iq, count) / count + TINY;
    double energy = 0;
    for (int n = count - 1; n >= 0; n--) {
      energy +=
          Iq.power(iq, n)
              - (n + SyncFormat.SYMBOL < count ? (double) Iq.power(iq, n + SyncFormat.SYMBOL) : 0);
      weights[n] = (float) (1 / (Math.abs(energy) + floor));
    }
  }

  private void integrate(int count) {
    int frames = (count + FRAME - 1) / FRAME;
    int steps = frames - 1;
    Arrays.fill(best, 0);
    for (int trial = 0; trial <= 2 * steps; trial++) {
      float drift =
          steps == 0 ? 0 : (float) (MAX_DRIFT * (trial % 2 == 0 ? trial : -trial - 1) / 2 / steps);
      Arrays.fill(sum, 0);
      for (int n = -1; n < 2 * frames; n++) {
        int frame = Math.floorDiv(n, 2);
        add((int) Math.round((frame * FRAME + format.start(n & 1)) * (1.0 + drift / FRAME)), count);
      }
      for (int n = 0; n < FRAME; n++) {
        if (sum[n] > best[n]) {
          best[n] = sum[n];
          drifts[n] = drift;
        }
      }
    }
  }

  private void add(int offset, int count) {
    int from = Math.max(0, -offset);
    int to = Math.min(FRAME, count - offset);
    if (from < to) {
      Arrays.fill(piece, 0, from, 0);
      System.arraycopy(powers, offset + from, piece, from, to - from);
      Kernels.addScaled(piece, 1, sum, to);
    }
  }

  private void plot(float[] curve, boolean first) {
    float mean = (float) TINY;
    for (float value : best) {
      mean += value / FRAME;
    }
    if (first) {
      Arrays.fill(curve, 0);
    }
    for (int n = 0; n < FRAME; n++) {
      int point = n * curve.length / FRAME;
      curve[point] = Math.max(curve[point], best[n] / mean);
    }
  }
}
