package cazac.prach.internal;

import cazac.dsp.Iq;
import cazac.dsp.Kernels;
import cazac.dsp.OfdmModulator;
import cazac.ofdm.internal.BurstStream;
import cazac.ofdm.internal.Frames;
import cazac.preamble.internal.PreambleSet;

/** Makes the bursts of preambles (TS 36.211 5.7.3, TS 38.211 5.3.2). Not thread-safe. */
public final class PreambleWriter {
  private final PreambleSet preambles;
  private final int oversampling;
  private final int ratio;
  private final int period;
  private final int repeats;
  private final OfdmModulator modulator;
  private final float[] bins;

  /** Writes at a multiple of the base rate, which must be one of the format's rate too. */
  public PreambleWriter(PrachLayout layout, int oversampling) {
    this.oversampling = oversampling;
    preambles = layout.preambles();
    ratio = oversampling / layout.format().oversampling();
    period = ratio * layout.format().period();
    repeats = layout.format().repeats();
    modulator = new OfdmModulator(period);
    bins = new float[2 * preambles.length()];
  }

  /** Puts a preamble into the start of an array, and says where in its subframe it belongs. */
  public BurstStream.Span write(
      Occasion occasion, int preamble, double delayUs, double levelDb, float[] burst) {
    PreambleSet.Root root = preambles.rootOf(preamble);
    int length = preambles.length();
    double delay = delayUs * 1e-6 * oversampling * Frames.BASE_RATE_HZ;
    int whole = (int) Math.round(delay);
    double delayCycles = (whole - delay) / period;
    double shiftCycles = (double) root.shifts().get(preamble - root.firstPreamble()) / length;
    System.arraycopy(root.spectrum(), 0, bins, 0, bins.length);
    Iq.rotate(bins, length, occasion.firstBin() * delayCycles, shiftCycles + delayCycles);
    Kernels.scale(bins, (float) Math.sqrt(Iq.powerRatio(levelDb) / length), bins.length);
    modulator.clear();
    modulator.place(bins, 0, length, occasion.firstBin());
    // The prefix of format C2 holds a whole sequence.
    int prefix = ratio * occasion.prefix();
    int part = prefix % period;
    int duration = prefix + repeats * period;
    modulator.modulate(part, burst, 0);
    for (int at = part + period; at < duration; at += period) {
      System.arraycopy(burst, 2 * part, burst, 2 * at, 2 * period);
    }
    return new BurstStream.Span(ratio * occasion.start() + whole, duration);
  }
}
