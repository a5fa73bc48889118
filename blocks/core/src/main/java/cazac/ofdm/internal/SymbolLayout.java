package cazac.ofdm.internal;

/**
 * Where the symbols and their cyclic prefixes lie, in samples at any rate. The pattern repeats
 * every half millisecond, whose first prefix may be longer (TS 36.211 6.12, TS 38.211 5.3.1).
 *
 * @param symbols in half a millisecond
 * @param size of a symbol without its prefix
 */
public record SymbolLayout(int symbols, int size, int firstPrefix, int otherPrefix) {
  /** The prefix of a symbol, which is counted from the start of any half millisecond. */
  public int prefix(int symbol) {
    return Math.floorMod(symbol, symbols) == 0 ? firstPrefix : otherPrefix;
  }

  /** Where a symbol starts after its prefix, from the start of symbol 0's prefix. */
  public int bodyStart(int symbol) {
    return Math.floorDiv(symbol, symbols) * (firstPrefix - otherPrefix)
        + firstPrefix
        + symbol * (size + otherPrefix);
  }
}
