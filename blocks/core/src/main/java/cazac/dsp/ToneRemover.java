package cazac.dsp;

import java.util.Arrays;

/**
 * Removes DC and other narrow spurs from a block of wideband signal, by emptying the bins of one
 * long transform that lie far above the rest. Not thread-safe.
 */
public final class ToneRemover {
  // A signal that repeats 16 times in the block has lines of 16 times its mean, and must keep them.
  // A noise-like line passes 200 with the probability exp(-200 / 16) = 4e-6.
  private static final double TONE_OVER_MEAN = 200;

  // Strong tones raise the mean, so it is taken again without them: at most this often, and only
  // while the threshold falls under this share of itself. Judgements of time against weak tones.
  private static final int PASSES = 4;
  private static final double CONVERGED_RATIO = 0.9;

  // Short transforms fit the cache, and so cost a third of the long one.
  private static final int SHORT = 2048;

  // A tone between two bins keeps sinc^2(1/2) = 0.4 of its power in each; this leaves room for
  // noise.
  private static final double SHORT_SHARE = 0.25;

  // A spur is steady, so in a stream this much of each block shows whether there is one.
  private static final int PROBE = 2 * SHORT;

  private final int size;
  private final double toneOverMean;
  private final int halfBandBins;
  private final Fft fft;
  private final Fft shortFft = Fft.of(SHORT);
  private final float[] piece = new float[2 * SHORT];
  private final float[] shortPowers = new float[SHORT];
  private final float[] dc;
  private final float[] bins;
  private final float[] powers;

  /** Judges bins against the mean of those within {@code halfBand} cycles a sample of DC. */
  public ToneRemover(int size, double halfBand) {
    this(size, halfBand, 0, 1);
  }

  /**
   * For a block in which the receiver's DC lies at a frequency in cycles a sample, and whose signal
   * may be so many times narrower than the band.
   */
  ToneRemover(int size, double halfBand, double dcFrequency, double narrowness) {
    this.size = size;
    toneOverMean = TONE_OVER_MEAN * narrowness;
    halfBandBins = (int) (halfBand * size);
    fft = Fft.of(size);
    dc = Iq.tone(size, 0, dcFrequency);
    bins = new float[2 * size];
    powers = new float[size];
  }

  /**
   * Cleans the first {@code count} samples and zeroes the rest. They come out at unit power; the
   * return value is the power that they had, without the spurs.
   */
  public double clean(float[] iq, int count) {
    removeMean(iq, count);
    double power = normalise(iq, count);
    if (power == 0 || isFlat(iq, count) || !removeTones(iq)) {
      return power;
    }
    return power * normalise(iq, count) / size / size;
  }

  /** Removes the spurs but DC, keeps the scale, and returns whether there were any. */
  boolean removeSteadyTones(float[] iq, int count) {
    if (isFlat(iq, Math.min(count, PROBE))) {
      return false;
    }
    Arrays.fill(iq, 2 * count, 2 * size, 0);
    boolean any = removeTones(iq);
    if (any) {
      Iq.scale(iq, 1f / size, count);
    }
    return any;
  }

  // If there were any, the samples come out times the size.
  private boolean removeTones(float[] iq) {
    fft.forward(iq, bins);
    Arrays.fill(powers, 0);
    Iq.addPower(bins, powers, size);
    float threshold =
        (float)
            (toneOverMean
                * (Iq.energy(bins, halfBandBins)
                    + Iq.energy(bins, size - halfBandBins, halfBandBins))
                / (2 * halfBandBins));
    if (Kernels.nextAbove(powers, 0, threshold) == size) {
      return false;
    }
    for (int pass = 1; pass < PASSES; pass++) {
      float lower = (float) (toneOverMean * meanBelow(threshold));
      boolean converged = lower > CONVERGED_RATIO * threshold;
      threshold = lower;
      if (converged) {
        break;
      }
    }
    for (int bin = Kernels.nextAbove(powers, 0, threshold);
        bin < size;
        bin = Kernels.nextAbove(powers, bin + 1, threshold)) {
      bins[2 * bin] = 0;
      bins[2 * bin + 1] = 0;
    }
    fft.inverse(bins, iq);
    return true;
  }

  // Whether the mean of short spectra already shows that no tone is strong enough.
  private boolean isFlat(float[] iq, int count) {
    Arrays.fill(shortPowers, 0);
    for (int from = 0; from < count; from += SHORT) {
      int taken = Math.min(SHORT, count - from);
      System.arraycopy(iq, 2 * from, piece, 0, 2 * taken);
      Arrays.fill(piece, 2 * taken, 2 * SHORT, 0);
      shortFft.forward(piece, piece);
      Iq.addPower(piece, shortPowers, SHORT);
    }
    int half = (int) ((long) halfBandBins * SHORT / size);
    double sum = 0;
    for (int n = 0; n < half; n++) {
      sum += shortPowers[n] + shortPowers[SHORT - 1 - n];
    }
    double limit = sum / (2 * half) * (1 + SHORT_SHARE * toneOverMean * SHORT / size);
    return Kernels.nextAbove(shortPowers, 0, (float) limit) == SHORT;
  }

  private double meanBelow(float threshold) {
    double sum = 0;
    for (int n = 0; n < halfBandBins; n++) {
      float above = powers[n];
      float below = powers[size - 1 - n];
      sum += (above < threshold ? above : 0) + (below < threshold ? below : 0);
    }
    return sum / (2 * halfBandBins);
  }

  /** Removes DC. It leaves a block with NaN or infinite values as it is, and returns false. */
  boolean removeMean(float[] iq, int count) {
    Iq.dot(iq, dc, count, bins);
    boolean finite = Float.isFinite(bins[0] + bins[1]);
    if (finite) {
      Iq.addScaled(dc, -bins[0] / count, -bins[1] / count, iq, count);
    }
    return finite;
  }

  private double normalise(float[] iq, int count) {
    double power = Iq.energy(iq, count) / count;
    float gain = (float) (1 / Math.sqrt(power));
    boolean usable = Float.isFinite(gain) && gain > 0;
    Iq.scale(iq, gain, count);
    Arrays.fill(iq, usable ? 2 * count : 0, 2 * size, 0);
    return usable ? power : 0;
  }
}
