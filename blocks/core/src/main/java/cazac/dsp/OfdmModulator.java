package cazac.dsp;

import java.util.Arrays;

/** Modulates subcarriers into a symbol with a cyclic prefix. Not thread-safe. */
public final class OfdmModulator {
  private final int size;
  private final Fft fft;
  private final float[] bins;

  public OfdmModulator(int size) {
    this.size = size;
    fft = Fft.of(size);
    bins = new float[2 * size];
  }

  /** Starts an empty symbol. */
  public void clear() {
    Arrays.fill(bins, 0);
  }

  /** Places {@code count} values, from {@code values[from]} on, upwards from a signed bin. */
  public void place(float[] values, int from, int count, int firstBin) {
    int bin = Math.floorMod(firstBin, size);
    int below = Math.min(count, size - bin);
    System.arraycopy(values, 2 * from, bins, 2 * bin, 2 * below);
    System.arraycopy(values, 2 * (from + below), bins, 0, 2 * (count - below));
  }

  /** Writes the prefix and the symbol into {@code out}, from its sample {@code offset} on. */
  public void modulate(int prefix, float[] out, int offset) {
    fft.inverse(bins, bins);
    System.arraycopy(bins, 2 * (size - prefix), out, 2 * offset, 2 * prefix);
    System.arraycopy(bins, 0, out, 2 * (offset + prefix), 2 * size);
  }
}
