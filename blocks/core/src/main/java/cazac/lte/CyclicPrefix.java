package cazac.lte;

import cazac.ofdm.internal.SymbolLayout;

/** The layout of symbols in a slot (TS 36.211 6.12), in samples at the base rate. */
public enum CyclicPrefix {
  NORMAL(7, 10, 9),
  EXTENDED(6, 32, 32);

  @SuppressWarnings("ImmutableEnumChecker") // A record of numbers.
  private final SymbolLayout layout;

  CyclicPrefix(int symbolsPerSlot, int first, int others) {
    layout = new SymbolLayout(symbolsPerSlot, Numerology.SYMBOL, first, others);
  }

  public int symbolsPerSlot() {
    return layout.symbols();
  }

  public int symbolsPerSubframe() {
    return 2 * symbolsPerSlot();
  }

  /** The prefix of a symbol, which is counted from the start of any slot. */
  public int length(int symbol) {
    return layout.prefix(symbol);
  }

  /** Where a symbol starts, after its prefix, from the start of the slot of symbol 0. */
  public int bodyStart(int symbol) {
    return layout.bodyStart(symbol);
  }

  /** The slot of the frame that holds a symbol of a subframe. */
  public int slot(int subframe, int symbol) {
    return 2 * (subframe % 10) + symbol / symbolsPerSlot();
  }
}
