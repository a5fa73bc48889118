package cazac.preamble.internal;

import cazac.dsp.Fft;
import cazac.dsp.Iq;
import cazac.dsp.Peaks;
import java.util.Arrays;

/**
 * Adds up the repeats of a sequence in amplitude. A frequency offset of f subcarriers rotates each
 * repeat by f cycles against the one before. Not thread-safe.
 */
final class RepeatCombiner {
  // Five points to the resolution of twelve repeats, which is enough for a parabola.
  private static final int POINTS = 64;

  private final int repeats;
  private final Fft fft = Fft.of(POINTS);
  private final float[] peaks = new float[2 * POINTS];
  private final float[] spectrum = new float[2 * POINTS];
  private final float[] powers = new float[POINTS];
  private final float[] dot = new float[2];
  private final float[] weights;

  RepeatCombiner(int repeats) {
    this.repeats = repeats;
    weights = new float[2 * repeats];
  }

  /**
   * The offset, within half a subcarrier, at which the repeats match a replica best.
   *
   * @param bins the repeats of one antenna after those of another
   * @param first the bin of the replica's first element
   */
  double offset(float[][] bins, int first, float[] replica) {
    Arrays.fill(powers, 0);
    for (int b = 0; b < bins.length; b++) {
      Iq.dot(bins[b], first, replica, replica.length / 2, dot);
      System.arraycopy(dot, 0, peaks, 2 * (b % repeats), 2);
      if (b % repeats == repeats - 1) {
        fft.forward(peaks, spectrum);
        Iq.addPower(spectrum, powers, POINTS);
      }
    }
    int best = 0;
    for (int n = 1; n < POINTS; n++) {
      best = powers[n] > powers[best] ? n : best;
    }
    double below = powers[(best + POINTS - 1) % POINTS];
    double above = powers[(best + 1) % POINTS];
    double top =
        powers[best] > Math.min(below, above)
            ? best + Peaks.vertex(below, powers[best], above)
            : best;
    return Math.IEEEremainder(top / POINTS, 1);
  }

  /** Writes each antenna's sum for an offset. Noise keeps its power. */
  void combine(float[][] bins, double offset, float[][] sums) {
    Iq.tone(weights, repeats, 0, -offset);
    Iq.scale(weights, (float) (1 / Math.sqrt(repeats)), repeats);
    for (int antenna = 0; antenna < sums.length; antenna++) {
      float[] sum = sums[antenna];
      Arrays.fill(sum, 0);
      for (int r = 0; r < repeats; r++) {
        Iq.addScaled(
            bins[antenna * repeats + r], weights[2 * r], weights[2 * r + 1], sum, sum.length / 2);
      }
    }
  }
}
