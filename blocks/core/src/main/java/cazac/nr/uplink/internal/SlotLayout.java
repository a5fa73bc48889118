package cazac.nr.uplink.internal;

import cazac.nr.uplink.NrCarrier;
import cazac.ofdm.internal.BurstStream;
import cazac.ofdm.internal.Frames;
import cazac.ofdm.internal.StreamFormat;
import cazac.ofdm.internal.SubcarrierReader;
import cazac.ofdm.internal.SymbolLayout;
import cazac.sync.internal.KnownSymbol;
import cazac.sync.internal.SubframeFeeder;
import cazac.sync.internal.SymbolFormat;

/**
 * Where the symbols of an NR carrier lie at its working rate (TS 38.211 5.3.1). Symbols count from
 * the start of their subframe, so at 30 kHz those from 14 on are the second slot's.
 */
public final class SlotLayout {
  private final NrCarrier carrier;
  private final StreamFormat format;
  private final SymbolLayout symbols;

  /** At the least oversampling that gives every prefix whole samples. */
  public SlotLayout(NrCarrier carrier) {
    this(carrier, carrier.slots());
  }

  /** The oversampling is a multiple of {@code step}, which must be one of the carrier's slots. */
  public SlotLayout(NrCarrier carrier, int step) {
    this.carrier = carrier;
    double stepHz = step * Frames.BASE_RATE_HZ;
    double multiple = carrier.rateHz() / stepHz;
    double standard = NrCarrier.standardRateHz(carrier.prbs(), carrier.scsKhz()) / stepHz;
    int oversampling =
        step
            * (int)
                Math.ceil(
                    multiple == Math.rint(multiple) ? multiple : Math.min(multiple, standard));
    // Two more subcarriers hold the last main lobe and its first sidelobe.
    double edgeHz = (2 - carrier.subcarrier(0)) * carrier.subcarrierHz();
    format = new StreamFormat(carrier.rateHz(), oversampling, edgeHz, carrier.firstSubframe());
    // The 16 Ts that each half millisecond adds are one sample at the base rate, at any spacing.
    int prefix = 9 * oversampling / carrier.slots();
    symbols =
        new SymbolLayout(
            NrCarrier.SLOT_SYMBOLS * carrier.slots() / 2,
            Frames.SYMBOL * oversampling / carrier.slots(),
            prefix + oversampling,
            prefix);
  }

  public NrCarrier carrier() {
    return carrier;
  }

  public StreamFormat format() {
    return format;
  }

  /** The samples of a symbol without its prefix. */
  public int size() {
    return symbols.size();
  }

  public int prefix(int symbol) {
    return symbols.prefix(symbol);
  }

  /** Where a symbol starts after its prefix, from the start of its subframe. */
  public int bodyStart(int symbol) {
    return symbols.bodyStart(symbol);
  }

  /** Where a symbol's prefix starts, in seconds from the start of its subframe. */
  public double startS(int symbol) {
    return (bodyStart(symbol) - prefix(symbol)) / format.workingRateHz();
  }

  /** The samples from one symbol to another, with both and their prefixes. */
  public BurstStream.Span span(int firstSymbol, int lastSymbol) {
    int start = bodyStart(firstSymbol) - prefix(firstSymbol);
    return new BurstStream.Span(start, bodyStart(lastSymbol) + size() - start);
  }

  /** How far into its subframe a symbol has to be there, at the base rate. */
  public int reach(int symbol) {
    return (bodyStart(symbol) + size() - advance() - 1) / format.oversampling() + 1;
  }

  /**
   * The phase, in cycles, by which a transmitter on a frequency rotates a symbol (TS 38.211 5.4).
   */
  public double phaseCycles(int symbol, double centreHz) {
    return Math.IEEEremainder(-centreHz * bodyStart(symbol), format.workingRateHz())
        / format.workingRateHz();
  }

  /** A reader of the symbols in a feeder's history. Its window starts a ninth of a prefix early. */
  public SubcarrierReader newReader(SubframeFeeder feeder) {
    return new SubcarrierReader(feeder.history(), size(), advance(), feeder.skew(), false);
  }

  /** The kind of its symbols, for a search. */
  public SymbolFormat symbolFormat() {
    return new SymbolFormat(carrier.scsKhz(), 9.0 / carrier.slots(), false);
  }

  /** A symbol for a search, with the values of every {@code spacing}-th subcarrier from one on. */
  public KnownSymbol known(int symbol, int first, int spacing, float[] values) {
    return KnownSymbol.of(
        (double) bodyStart(symbol) / format.oversampling(), first, spacing, values);
  }

  private int advance() {
    return format.oversampling() / carrier.slots();
  }
}
