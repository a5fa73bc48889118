package cazac.nr.uplink.internal;

import cazac.ofdm.internal.BurstStream;
import cazac.ofdm.internal.SubcarrierWriter;

/** Writes the OFDM symbols of an NR uplink into a burst (TS 38.211 5.3.1, 5.4). Not thread-safe. */
public final class SlotWriter {
  private final SlotLayout layout;
  private final double centreHz;
  private final SubcarrierWriter writer;

  /** Takes the carrier frequency of the phase term, or 0 for none. */
  public SlotWriter(SlotLayout layout, double centreHz) {
    this.layout = layout;
    this.centreHz = centreHz;
    writer = new SubcarrierWriter(layout.size(), false);
  }

  /** Sets the next symbol to {@code count} subcarriers, {@code spacing} apart, at a mean power. */
  public void place(int first, int count, int spacing, float[] values, double levelDb) {
    writer.place(first, count, spacing, values, levelDb);
  }

  /** Writes that as a symbol of the subframe, into a burst that covers a span. */
  public void write(int symbol, float[] burst, BurstStream.Span span) {
    int prefix = layout.prefix(symbol);
    writer.write(
        prefix,
        layout.phaseCycles(symbol, centreHz),
        burst,
        layout.bodyStart(symbol) - prefix - span.offset());
  }
}
