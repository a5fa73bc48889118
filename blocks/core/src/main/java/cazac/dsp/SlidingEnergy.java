package cazac.dsp;

import java.util.Arrays;

/**
 * What a correlator divides by: the energy under a sequence, at each place in a block. Not
 * thread-safe.
 */
public final class SlidingEnergy {
  private final int size;
  private final int length;
  private final float silence;
  private final float[] sums;
  private final float[] later;

  /** The length is a power of two. Adds {@code silence} to each energy. */
  public SlidingEnergy(int size, int length, float silence) {
    this.size = size;
    this.length = length;
    this.silence = silence;
    sums = new float[size];
    later = new float[size];
  }

  /** Writes 1 over {@code divisor} times the energy, for the first {@code size - length} places. */
  public void weigh(float[] block, float divisor, float[] weights) {
    Arrays.fill(sums, 0);
    Iq.addPower(block, sums, size);
    // Doubling the span needs no subtraction, so a loud burst leaves no error behind it.
    for (int span = 1; span < length; span *= 2) {
      System.arraycopy(sums, span, later, 0, size - span);
      Iq.addScaled(later, 1, 0, sums, (size - span + 1) / 2);
    }
    float floor = silence;
    for (int n = 0; n < size - length; n++) {
      weights[n] = 1 / (divisor * (sums[n] + floor));
    }
  }
}
