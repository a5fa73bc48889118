package cazac.survey;

import cazac.dsp.Fft;
import cazac.dsp.Iq;
import java.util.Arrays;

/** The power spectrum of a block, by Welch's method with a Hann window. Not thread-safe. */
final class Spectrum {
  static final int BINS = 1024;

  // They leave a deviation of 0.3 dB in a bin, and are spread over the block.
  private static final int SEGMENTS = 256;

  private final Fft fft = Fft.of(BINS);
  private final float[] window = new float[2 * BINS];
  private final float[] segment = new float[2 * BINS];
  private final float[] powers = new float[BINS];
  private final float[] levels = new float[BINS];

  Spectrum() {
    // Scaled so that the bins add up to the power of the samples.
    for (int n = 0; n < BINS; n++) {
      window[2 * n] = (float) ((1 - Math.cos(2 * Math.PI * n / BINS)) / Math.sqrt(1.5) / BINS);
    }
  }

  /** The dBFS of each bin from the lowest frequency up. It is valid until the next call. */
  float[] measure(float[] iq, int count) {
    int segments = Math.min(SEGMENTS, count / BINS);
    Arrays.fill(powers, 0);
    for (int n = 0; n < segments; n++) {
      Iq.multiply(iq, n * (count / segments), window, segment, BINS);
      fft.forward(segment, segment);
      Iq.addPower(segment, powers, BINS);
    }
    for (int n = 0; n < BINS; n++) {
      levels[n] = Iq.levelDb(powers[(n + BINS / 2) % BINS] / Math.max(1, segments));
    }
    return levels;
  }

  /** The last measure within a distance of the centre, as pairs of MHz and dBFS. */
  float[] points(double rateHz, double centreHz, double halfWidthHz) {
    int side = (int) Math.min(BINS / 2, Math.ceil(halfWidthHz / rateHz * BINS));
    float[] points = new float[4 * side];
    for (int n = 0; n < 2 * side; n++) {
      points[2 * n] = (float) ((centreHz + (n - side) * rateHz / BINS) / 1e6);
      points[2 * n + 1] = levels[BINS / 2 - side + n];
    }
    return points;
  }
}
