package cazac.lte.control;

/**
 * How one user sends in one subframe: in each symbol the base sequence at a cyclic shift, times
 * {@code re u + im v}. Here re and im come from the codebook, and the axes u and v hold the user's
 * cover, scrambling and power.
 */
public final class Spreading {
  final cazac.control.internal.Spreading symbols;

  /** Starts with every symbol silent. */
  public Spreading(int symbols) {
    this.symbols = new cazac.control.internal.Spreading(symbols);
  }

  /** Sets a symbol, whose I or Q the scrambling may invert. */
  public void set(
      int symbol, int shift, double gain, double cycles, boolean invertI, boolean invertQ) {
    symbols.set(symbol, shift, gain, cycles, invertI, invertQ);
  }

  public int shift(int symbol) {
    return symbols.shift(symbol);
  }
}
