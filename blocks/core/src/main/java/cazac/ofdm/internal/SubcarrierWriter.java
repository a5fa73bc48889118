package cazac.ofdm.internal;

import cazac.dsp.Iq;
import cazac.dsp.OfdmModulator;
import java.util.Arrays;

/**
 * Writes OFDM symbols with their prefixes. Subcarrier 0 is the first from the centre upwards. Not
 * thread-safe.
 */
public final class SubcarrierWriter {
  private final int size;
  private final OfdmModulator modulator;
  private final float[] scaled;
  private final float[] samples;
  // Half a subcarrier from a whole symbol before the end of the prefix on; null without the shift.
  private final float[] mixer;

  /** With {@code halfShift}, subcarrier k lies at k + 1/2, as on LTE's uplink. */
  public SubcarrierWriter(int size, boolean halfShift) {
    this.size = size;
    mixer = halfShift ? Iq.tone(2 * size, -0.5, 0.5 / size) : null;
    modulator = new OfdmModulator(size);
    scaled = new float[2 * size];
    samples = new float[4 * size];
  }

  /**
   * Sets the symbol to {@code count} subcarriers that lie {@code spacing} apart, at a mean power.
   */
  public void place(int first, int count, int spacing, float[] values, double levelDb) {
    float gain = (float) Math.sqrt(Iq.powerRatio(levelDb) / count);
    int width = (count - 1) * spacing + 1;
    Arrays.fill(scaled, 0, 2 * width, 0);
    for (int n = 0; n < count; n++) {
      scaled[2 * n * spacing] = gain * values[2 * n];
      scaled[2 * n * spacing + 1] = gain * values[2 * n + 1];
    }
    modulator.clear();
    modulator.place(scaled, 0, width, first);
  }

  /** Writes it with a prefix from a sample of an array on, rotated by a phase in cycles. */
  public void write(int prefix, double cycles, float[] out, int firstSample) {
    modulator.modulate(prefix, samples, 0);
    if (mixer != null) {
      Iq.multiply(mixer, size - prefix, samples, samples, prefix + size);
    }
    if (cycles != 0) {
      Iq.rotate(samples, prefix + size, cycles, 0);
    }
    System.arraycopy(samples, 0, out, 2 * firstSample, 2 * (prefix + size));
  }
}
