package cazac.lte.uplink;

import cazac.dsp.FrontEnd;
import cazac.dsp.SampleHistory;
import cazac.lte.CyclicPrefix;
import cazac.lte.Numerology;
import cazac.ofdm.internal.SubcarrierReader;

/** Reads the subcarriers of SC-FDMA symbols, as if from exactly their start. Not thread-safe. */
public final class ScFdmaReader {
  /** The window starts this far inside the prefix, at the base rate. */
  public static final int ADVANCE = 1;

  private final CyclicPrefix cp;
  private final int oversampling;
  private final SubcarrierReader reader;

  public ScFdmaReader(FrontEnd frontEnd, Carrier carrier, CyclicPrefix cp) {
    this(frontEnd.history(), frontEnd.skew(), carrier, cp);
  }

  ScFdmaReader(SampleHistory history, double skew, Carrier carrier, CyclicPrefix cp) {
    this.cp = cp;
    oversampling = carrier.oversampling();
    reader =
        new SubcarrierReader(
            history, oversampling * Numerology.SYMBOL, oversampling * ADVANCE, skew, true);
  }

  /**
   * Reads from a tape's front end.
   *
   * @deprecated Give a {@link FrontEnd}.
   */
  @Deprecated
  public ScFdmaReader(cazac.dsp.Tape tape, Carrier carrier, CyclicPrefix cp) {
    this(tape.frontEnd(), carrier, cp);
  }

  /** How far into its subframe a symbol has to be there, at the base rate. */
  public static int reach(CyclicPrefix cp, int symbol) {
    return cp.bodyStart(symbol) + Numerology.SYMBOL - ADVANCE;
  }

  /** Transforms a symbol of the subframe that starts at an index of the history. */
  public void transform(int antenna, long subframeStart, int symbol) {
    reader.transform(antenna, bodyStart(subframeStart, symbol));
  }

  /** The amplitudes of some subcarriers in the last transform. */
  public void pick(Subcarriers where, float[] out) {
    reader.pick(where.first(), where.count(), where.spacing(), out);
  }

  /** The amplitudes of some subcarriers of a symbol of which no others are wanted. */
  public void read(int antenna, long subframeStart, int symbol, Subcarriers where, float[] out) {
    reader.read(
        antenna,
        bodyStart(subframeStart, symbol),
        where.first(),
        where.count(),
        where.spacing(),
        out);
  }

  /**
   * The energy of some subcarriers and of some resource blocks on either side, in the last
   * transform.
   */
  public double energyAround(Subcarriers where, int prbs) {
    int side = prbs * Numerology.PRB_SUBCARRIERS;
    return reader.energy(where.first() - side, where.width() + 2 * side);
  }

  private long bodyStart(long subframeStart, int symbol) {
    return subframeStart + (long) oversampling * cp.bodyStart(symbol);
  }
}
