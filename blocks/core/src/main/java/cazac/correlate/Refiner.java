package cazac.correlate;

import cazac.dsp.DelayFit;
import cazac.dsp.Fft;
import cazac.dsp.Iq;
import cazac.dsp.Kernels;
import cazac.dsp.SampleHistory;
import java.util.Arrays;

/** Measures a peak's time, frequency and phase between the points of the search. */
final class Refiner {
  // Check the judgements below with
  //   cazac simulate sequence --snr -6,20

  /**
   * The samples on either side that the interpolation looks at. A sinc's tail is 1 / (16 pi) = -34
   * dB there.
   */
  static final int MARGIN = 16;

  // Time and frequency are fitted alternately, and time last. A judgement of cost against their
  // coupling.
  private static final int ROUNDS = 3;

  // A float's precision, which caps the SNR at 70 dB.
  private static final double MIN_NOISE_SHARE = 1e-7;

  private final float[] sequence;
  private final int length;
  private final int size;
  private final Fft fft;
  private final DelayFit delayFit;
  private final float[] reference;
  private final float[] samples;
  private final float[] bins;
  private final float[][] cross;

  Refiner(float[] sequence) {
    this.sequence = sequence;
    length = sequence.length / 2;
    size = Fft.fastSize(length + 2 * MARGIN);
    fft = Fft.of(size);
    delayFit = new DelayFit(size);
    samples = new float[2 * size];
    bins = new float[2 * size];
    cross = new float[1][2 * size];
    reference = Arrays.copyOf(sequence, 2 * size);
    centredSpectrum(reference, reference);
  }

  /** Looks at a peak whose frequency is given in cycles a sample. */
  Match refine(
      SampleHistory history, long sample, int index, double coarseFrequency, double rateHz) {
    double delay = MARGIN;
    double frequency = coarseFrequency;
    double scale = 1;
    for (int round = 0; round < ROUNDS; round++) {
      history.readFinite(0, sample - MARGIN, length + 2 * MARGIN, samples);
      Arrays.fill(samples, 2 * (length + 2 * MARGIN), samples.length, 0);
      scale = Math.sqrt(Iq.energy(samples, size));
      Kernels.scale(samples, (float) (1 / scale), samples.length);
      Iq.rotate(samples, size, frequency * (delay + (length - 1) / 2.0), -frequency);
      centredSpectrum(samples, bins);
      Iq.multiplyConjugate(bins, reference, cross[0], size);
      delay = Math.max(MARGIN - 1, Math.min(MARGIN + 1, delayFit.refinePeak(cross, delay)));
      align(delay);
      frequency += round < ROUNDS - 1 ? frequencyFromHalves() : 0;
    }
    float[] dot = new float[2];
    Iq.dot(samples, sequence, length, dot);
    double explained = Iq.power(dot, 0) / length;
    double metric = Math.min(1, explained / Iq.energy(samples, length));
    long whole = Math.round(delay);
    return new Match(
        sample + whole - MARGIN,
        delay - whole,
        index,
        metric,
        Math.atan2(dot[1], dot[0]),
        frequency * rateHz,
        Iq.decibels(metric / Math.max(MIN_NOISE_SHARE, 1 - metric)),
        Iq.decibels(explained * scale * scale / length / size / size));
  }

  /**
   * The input under the last match, at any scale, without its delay and its offset. Valid until the
   * next match.
   */
  float[] aligned() {
    return samples;
  }

  // Alternating the signs puts zero frequency in the middle.
  private void centredSpectrum(float[] x, float[] out) {
    Iq.rotate(x, size, 0, 0.5);
    fft.forward(x, out);
  }

  private void align(double delay) {
    Iq.rotate(bins, size, -delay / 2, delay / size);
    fft.inverse(bins, samples);
    Iq.rotate(samples, length, 0, 0.5);
  }

  private double frequencyFromHalves() {
    Iq.multiplyConjugate(samples, sequence, bins, length);
    double[] sums = new double[4];
    for (int n = 0; n < 2 * length; n++) {
      sums[(n / 2 < length / 2 ? 0 : 2) + n % 2] += bins[n];
    }
    return Math.atan2(sums[3] * sums[0] - sums[2] * sums[1], sums[2] * sums[0] + sums[3] * sums[1])
        / (Math.PI * length);
  }
}
