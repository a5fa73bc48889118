package cazac.lte.uplink;

import cazac.lte.CyclicPrefix;
import cazac.lte.Numerology;
import cazac.ofdm.internal.SubcarrierWriter;

/** Writes SC-FDMA symbols into a burst (TS 36.211 5.6). Not thread-safe. */
public final class ScFdmaWriter {
  private final CyclicPrefix cp;
  private final int oversampling;
  private final SubcarrierWriter writer;

  public ScFdmaWriter(Carrier carrier, CyclicPrefix cp) {
    this.cp = cp;
    oversampling = carrier.oversampling();
    writer = new SubcarrierWriter(oversampling * Numerology.SYMBOL, true);
  }

  /** The samples of a subframe from one symbol to another. */
  public BurstSource.Span span(int firstSymbol, int lastSymbol) {
    int start = cp.bodyStart(firstSymbol) - cp.length(firstSymbol);
    return new BurstSource.Span(
        oversampling * start,
        oversampling * (cp.bodyStart(lastSymbol) + Numerology.SYMBOL - start));
  }

  /** Writes one symbol at a mean power, into a burst that covers a span. */
  public void write(
      int symbol,
      Subcarriers where,
      float[] values,
      double levelDb,
      float[] burst,
      BurstSource.Span span) {
    int prefix = oversampling * cp.length(symbol);
    writer.place(where.first(), where.count(), where.spacing(), values, levelDb);
    writer.write(prefix, 0, burst, oversampling * cp.bodyStart(symbol) - prefix - span.offset());
  }
}
