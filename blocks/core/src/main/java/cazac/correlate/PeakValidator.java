package cazac.correlate;

import cazac.dsp.Fft;
import cazac.dsp.Iq;
import cazac.dsp.Kernels;
import cazac.dsp.SampleHistory;

/**
 * Keeps the false-alarm probability on noise that is not white. Not thread-safe.
 *
 * <p>A correlation is a sum over frequency bins. Noise of any spectrum gives the bins random
 * phases, while the sequence puts them in line. So a peak is valid if random phases would rarely
 * give such a sum, with the magnitudes that the bins have. This needs no estimate of the spectrum,
 * and so follows a carrier whose load changes with every symbol.
 *
 * <p>That test costs sensitivity where the sequence fills few bins. So a peak is also valid if the
 * noise under it and before it is no stronger in the sequence's bins than elsewhere, for then the
 * threshold of white noise holds.
 */
final class PeakValidator {
  /** How many of the sequence's lengths before a peak show whether the noise is white. */
  static final int REFERENCE_WINDOWS = 16;

  // Noise counts as coloured from this many standard deviations on. A judgement: white noise gets
  // there a few times in a hundred, and its peak then only has to pass the test of the phases.
  private static final double COLOURED = 2;

  // A sequence whose spectrum varies by less than this is flat: no colour can raise its metric.
  private static final double FLAT_VARIANCE = 1e-6;

  // Fitting time and frequency lines up the phases of noise too. A judgement of how much rarer the
  // sum must be after that fit, so that the fit adds few false alarms.
  private static final double FIT_ALLOWANCE = 1e-2;

  private final int length;
  private final double falseAlarm;
  private final SampleHistory history;
  private final ReportedSpans reported;
  private final Fft fft;
  private final RandomPhasorSum phasorSum = new RandomPhasorSum();

  // The sequence's spectrum with a mean power of 1, and the variance of that power over the bins.
  private final float[] reference;
  private final double variance;
  private final float[] bins;
  private final float[] products;
  private final float[] dot = new float[2];

  /** The probability is that for one sample, sequence and offset. */
  PeakValidator(
      float[] sequence, double falseAlarm, SampleHistory history, ReportedSpans reported) {
    this.falseAlarm = falseAlarm;
    this.history = history;
    this.reported = reported;
    length = sequence.length / 2;
    // Padding would make neighbouring bins depend on each other.
    fft = Fft.of(length);
    bins = new float[2 * length];
    products = new float[2 * length];
    float[] spectrum = new float[2 * length];
    fft.forward(sequence, spectrum);
    reference = Iq.normalised(spectrum);
    double sum = 0;
    for (int n = 0; n < length; n++) {
      sum += Math.pow(Iq.power(reference, n) - 1.0, 2);
    }
    variance = sum / length;
  }

  /**
   * Judges a peak that has passed the threshold of white noise.
   *
   * @param frequency in cycles a sample
   * @param aligned the input under the peak after the fit of time and frequency
   */
  boolean accepts(long sample, double frequency, float[] aligned) {
    if (variance < FLAT_VARIANCE) {
      return true;
    }
    if (read(sample, frequency) && phasesAgree(falseAlarm)) {
      return true;
    }
    System.arraycopy(aligned, 0, bins, 0, bins.length);
    return transform()
        && (phasesAgree(falseAlarm * FIT_ALLOWANCE)
            || (residualIsWhite() && isWhiteBefore(sample, frequency)));
  }

  private boolean read(long sample, double frequency) {
    history.read(0, sample, length, bins);
    Iq.repair(bins, length);
    Iq.rotate(bins, length, 0, -frequency);
    return transform();
  }

  // Replaces the samples by their spectrum with a mean power of 1, unless they are silent.
  private boolean transform() {
    double energy = Iq.energy(bins, length);
    float gain = (float) (1 / Math.sqrt(energy));
    if (!(gain > 0 && Float.isFinite(gain))) {
      return false;
    }
    Kernels.scale(bins, gain, bins.length);
    fft.forward(bins, bins);
    return true;
  }

  private boolean phasesAgree(double probability) {
    Iq.multiplyConjugate(bins, reference, products, length);
    return phasorSum.isRarerThan(probability, products, length);
  }

  private boolean residualIsWhite() {
    Iq.dot(bins, reference, length, dot);
    Iq.addScaled(reference, -dot[0] / length, -dot[1] / length, bins, length);
    // Subtracting the sequence takes some noise out of its strongest bins too.
    return !(noiseGain() > 1 - variance / (length - 1) + COLOURED * deviation(1));
  }

  private boolean isWhiteBefore(long sample, double frequency) {
    double sum = 0;
    int windows = 0;
    for (int n = 1; n <= REFERENCE_WINDOWS; n++) {
      long from = sample - (long) n * length;
      if (!reported.overlaps(from, from + length) && read(from, frequency)) {
        // Limited, so that a burst that was too weak to find does not pass for a colour.
        sum += Math.min(noiseGain(), 1 + COLOURED * deviation(1));
        windows++;
      }
    }
    return windows == 0 || sum / windows < 1 + COLOURED * deviation(windows);
  }

  // The power that the correlator passes of this spectrum, against that of a white one.
  private double noiseGain() {
    Iq.multiplyConjugate(bins, reference, products, length);
    return Iq.energy(products, length) / Iq.energy(bins, length);
  }

  // Of the mean noise gain of some windows of white noise.
  private double deviation(int windows) {
    return Math.sqrt(variance / (length + 1) / windows);
  }
}
