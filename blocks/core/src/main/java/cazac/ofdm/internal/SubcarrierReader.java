package cazac.ofdm.internal;

import cazac.dsp.BandDemodulator;
import cazac.dsp.Iq;
import cazac.dsp.OfdmDemodulator;
import cazac.dsp.SampleHistory;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads the subcarriers of symbols whose timing is known, as if from exactly their start. A
 * full-scale tone gives 1. Subcarrier 0 is the first from the centre upwards. Not thread-safe.
 */
public final class SubcarrierReader {
  // A shorter transform costs less than filtering would: `make bench`, the pucch rows.
  private static final int LEAST_NARROWED = 1024;

  /** A demodulator for one run of subcarriers, whose mixer it keeps. */
  private record Narrow(int first, int width, BandDemodulator demodulator) {}

  private final SampleHistory history;
  private final int size;
  private final int advance;
  private final boolean halfShift;
  private final OfdmDemodulator demodulator;
  private final float[] correction;
  private final float[] bins;
  private final List<Narrow> narrow = new ArrayList<>();

  /**
   * Makes one for symbols of {@code size} samples.
   *
   * @param advance how many samples inside the prefix the window starts
   * @param skew how much later than its index each sample of the history lies
   * @param halfShift whether subcarrier k lies at k + 1/2, as on LTE's uplink
   */
  public SubcarrierReader(
      SampleHistory history, int size, int advance, double skew, boolean halfShift) {
    this.history = history;
    this.size = size;
    this.advance = advance;
    this.halfShift = halfShift;
    demodulator = new OfdmDemodulator(history, size, halfShift);
    double ramp = (advance - skew) / size;
    correction = Iq.tone(size, ((halfShift ? 0.5 : 0) - size / 2.0) * ramp, ramp);
    Iq.scale(correction, 1f / size, size);
    bins = new float[2 * size];
  }

  /** Transforms the symbol that starts, after its prefix, at an index of the history. */
  public void transform(int antenna, long bodyStart) {
    demodulator.transform(antenna, bodyStart - advance);
  }

  /** Writes {@code count} subcarriers of the last transform, {@code spacing} apart. */
  public void pick(int first, int count, int spacing, float[] out) {
    demodulator.pick(first, (count - 1) * spacing + 1, bins);
    correct(first, count, spacing, out);
  }

  /** Transforms and picks, at less cost if no other subcarriers of the symbol are wanted. */
  public void read(int antenna, long bodyStart, int first, int count, int spacing, float[] out) {
    BandDemodulator band = size < LEAST_NARROWED ? null : narrow(first, (count - 1) * spacing + 1);
    if (band == null || !band.decimates()) {
      transform(antenna, bodyStart);
      pick(first, count, spacing, out);
    } else {
      band.read(antenna, bodyStart - advance, first, bins);
      correct(first, count, spacing, out);
    }
  }

  /** The energy of a run of subcarriers in the last transform. */
  public double energy(int first, int count) {
    int inside = Math.min(size, count);
    demodulator.pick(first, inside, bins);
    return Iq.energy(bins, inside) / size / size;
  }

  private BandDemodulator narrow(int first, int width) {
    for (int n = 0; n < narrow.size(); n++) {
      if (narrow.get(n).first() == first && narrow.get(n).width() == width) {
        return narrow.get(n).demodulator();
      }
    }
    BandDemodulator band = new BandDemodulator(history, size, width, halfShift);
    narrow.add(new Narrow(first, width, band));
    return band;
  }

  private void correct(int first, int count, int spacing, float[] out) {
    for (int n = 0; n < count; n++) {
      int at = 2 * n * spacing;
      int bin = at + 2 * first + size;
      out[2 * n] = bins[at] * correction[bin] - bins[at + 1] * correction[bin + 1];
      out[2 * n + 1] = bins[at + 1] * correction[bin] + bins[at] * correction[bin + 1];
    }
  }
}
