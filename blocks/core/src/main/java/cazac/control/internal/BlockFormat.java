package cazac.control.internal;

/**
 * The symbols of a control block. The channel is taken as constant within each hop.
 *
 * @param firstHop the symbols of the first hop, which are all of them if there is no second
 */
public record BlockFormat(int symbols, int firstHop, Covers covers) {
  /** The orthogonal cover codes that part the users of one cyclic shift. */
  public enum Covers {
    /** Three of the four Walsh codes, on the outer symbols of each hop (TS 36.211 5.4.1). */
    WALSH,
    /** One code on the even symbols of each hop, and one on the odd (TS 38.211 6.3.2.4). */
    INTERLEAVED,
    /** There are none, as each hop is one symbol. */
    NONE
  }

  /** An LTE subframe, whose hops are its slots. */
  public static BlockFormat ofSubframe(int symbols) {
    return new BlockFormat(symbols, symbols / 2, Covers.WALSH);
  }

  public int hops() {
    return firstHop < symbols ? 2 : 1;
  }

  public int hopOf(int symbol) {
    return symbol < firstHop ? 0 : 1;
  }

  /** The first symbol of a hop. */
  public int start(int hop) {
    return hop == 0 ? 0 : firstHop;
  }

  /** The symbol after the last of a hop. */
  public int end(int hop) {
    return hop == 0 ? firstHop : symbols;
  }

  public int length(int hop) {
    return end(hop) - start(hop);
  }
}
