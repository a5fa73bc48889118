package cazac.ofdm.internal;

import cazac.dsp.Fft;
import cazac.dsp.Iq;
import cazac.dsp.OfdmModulator;
import java.util.Arrays;

/**
 * Demodulates an OFDM symbol at any time and frequency, and subtracts a known one. A cell search
 * does the second to uncover weaker cells.
 *
 * <p>A symbol's time is where it starts after its prefix, in samples of the buffer and with any
 * fraction. Its frequency is in cycles a sample, with zero phase at the time {@code phaseOrigin}.
 * Subcarriers lie around zero frequency, run upwards, and come out times the size of the transform.
 * Not thread-safe.
 */
public final class OfdmModem {
  private final int size;
  private final double advance;
  private final int dcBins;
  private final Fft fft;
  private final OfdmModulator modulator;
  private final float[] bins;
  private final float[] scratch;

  /**
   * Makes one for symbols of {@code size} samples.
   *
   * @param advance how many samples inside the prefix the window starts
   * @param nullDc whether the subcarriers skip zero frequency, as on LTE's downlink
   */
  public OfdmModem(int size, double advance, boolean nullDc) {
    this.size = size;
    this.advance = advance;
    dcBins = nullDc ? 1 : 0;
    fft = Fft.of(size);
    modulator = new OfdmModulator(size);
    bins = new float[2 * size];
    scratch = new float[4 * size];
  }

  /** The first sample that is read of the symbol at a time. */
  public long windowStart(double time) {
    return Math.round(time - advance);
  }

  /** Fills {@code out} with subcarriers. What lies outside the buffer's length counts as zero. */
  public void demodulate(
      float[] iq, int length, double time, double frequency, double phaseOrigin, float[] out) {
    int first = (int) windowStart(time);
    cut(iq, length, first, size, bins);
    Iq.rotate(bins, size, frequency * (phaseOrigin - first), -frequency);
    transform(time - first, out);
  }

  /**
   * The same with the prefix added to the symbol's end. The product with the subcarriers that were
   * sent is then the matched filter of the whole symbol, which unlike a window within the prefix
   * falls off with any error in time.
   */
  public void demodulateWithPrefix(
      float[] iq, int length, double time, double frequency, int prefix, float[] out) {
    int first = (int) Math.round(time);
    cut(iq, length, first - prefix, prefix + size, scratch);
    Iq.rotate(scratch, prefix + size, 0, -frequency);
    System.arraycopy(scratch, 2 * prefix, bins, 0, 2 * size);
    for (int n = 0; n < 2 * prefix; n++) {
      bins[2 * (size - prefix) + n] += scratch[n];
    }
    transform(time - first, out);
  }

  private static void cut(float[] iq, int length, int first, int count, float[] out) {
    int from = Math.max(0, first);
    int inside = Math.min(length, first + count) - from;
    if (inside < count) {
      Arrays.fill(out, 0);
    }
    if (inside > 0) {
      System.arraycopy(iq, 2 * from, out, 2 * (from - first), 2 * inside);
    }
  }

  private void transform(double delay, float[] out) {
    fft.forward(bins, bins);
    int side = out.length / 4;
    System.arraycopy(bins, 2 * (size - side), scratch, 0, 2 * side);
    System.arraycopy(bins, 0, scratch, 2 * side, 2 * (side + dcBins));
    double ramp = delay / size;
    // Whole vectors rotate faster than a few samples less.
    Iq.rotate(scratch, (2 * side + dcBins + 7) / 8 * 8, -side * ramp, ramp);
    System.arraycopy(scratch, 0, out, 0, 2 * side);
    System.arraycopy(scratch, 2 * (side + dcBins), out, 2 * side, 2 * side);
  }

  /** Subtracts the symbol, with its prefix, that {@link #demodulate} would read as these values. */
  public void subtract(
      float[] iq,
      int length,
      double time,
      double frequency,
      double phaseOrigin,
      int prefix,
      float[] values) {
    int body = (int) Math.round(time);
    int side = values.length / 4;
    Arrays.fill(scratch, 2 * side, 2 * (side + dcBins), 0);
    System.arraycopy(values, 0, scratch, 0, 2 * side);
    System.arraycopy(values, 2 * side, scratch, 2 * (side + dcBins), 2 * side);
    double ramp = (body - time) / size;
    Iq.rotate(scratch, 2 * side + dcBins, -side * ramp, ramp);
    modulator.clear();
    modulator.place(scratch, 0, 2 * side + dcBins, -side);
    modulator.modulate(prefix, scratch, 0);
    int first = body - prefix;
    Iq.rotate(scratch, prefix + size, frequency * (first - phaseOrigin), frequency);
    float gain = 1f / size;
    for (int n = 2 * Math.max(0, first); n < 2 * Math.min(length, body + size); n++) {
      iq[n] -= gain * scratch[n - 2 * first];
    }
  }
}
