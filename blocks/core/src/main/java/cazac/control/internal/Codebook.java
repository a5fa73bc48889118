package cazac.control.internal;

/**
 * What a transmission holds for every payload, before a user's scrambling and cover: a value in
 * each symbol, or else a cyclic shift.
 */
public final class Codebook {
  /** Writes one symbol of one payload, which is 1 unless it does. */
  @FunctionalInterface
  public interface Rule {
    void symbol(int payload, int symbol, float[] out);
  }

  // The floats of the widest vector, and of one line of the cache.
  private static final int LEAST_WIDTH = 16;

  /** For each hop: two rows for each symbol, with I and then Q, and a column for each payload. */
  final float[][] byHop;

  private final int size;
  private final BlockFormat format;
  // Null if the payloads differ in their symbols.
  private final int[] shifts;

  private Codebook(int size, BlockFormat format, Rule rule, int[] shifts) {
    this.size = size;
    this.format = format;
    this.shifts = shifts;
    byHop = new float[format.hops()][];
    for (int hop = 0; hop < byHop.length; hop++) {
      byHop[hop] = new float[2 * format.length(hop) * width()];
    }
    float[] value = new float[2];
    for (int symbol = 0; symbol < format.symbols(); symbol++) {
      for (int payload = 0; payload < size; payload++) {
        value[0] = 1;
        value[1] = 0;
        rule.symbol(payload, symbol, value);
        hop(symbol)[index(symbol, payload)] = value[0];
        hop(symbol)[index(symbol, payload) + width()] = value[1];
      }
    }
  }

  /** Payloads that modulate the symbols. They are numbers whose lowest bit is the first. */
  public static Codebook ofSymbols(int bits, BlockFormat format, Rule rule) {
    return new Codebook(1 << bits, format, rule, null);
  }

  /** Payloads that each add a cyclic shift to the user's own. */
  public static Codebook ofShifts(BlockFormat format, int... shifts) {
    return new Codebook(shifts.length, format, (payload, symbol, out) -> {}, shifts.clone());
  }

  public int size() {
    return size;
  }

  /** The cyclic shift that a payload adds. */
  public int shift(int payload) {
    return shifts == null ? 0 : shifts[payload];
  }

  /**
   * Whether a symbol's value depends on the payload. The codes are linear, so single bits show
   * that.
   */
  boolean modulates(int symbol) {
    for (int payload = 1; payload < size; payload *= 2) {
      if (re(symbol, payload) != re(symbol, 0) || im(symbol, payload) != im(symbol, 0)) {
        return true;
      }
    }
    return false;
  }

  boolean selectsShifts() {
    return shifts != null;
  }

  /**
   * The columns. They fill whole vectors, and long rows are kept off the same lines of the cache.
   */
  int width() {
    return size > 8 * LEAST_WIDTH ? size + LEAST_WIDTH : Math.max(LEAST_WIDTH, size);
  }

  public float re(int symbol, int payload) {
    return hop(symbol)[index(symbol, payload)];
  }

  public float im(int symbol, int payload) {
    return hop(symbol)[index(symbol, payload) + width()];
  }

  private float[] hop(int symbol) {
    return byHop[format.hopOf(symbol)];
  }

  private int index(int symbol, int payload) {
    return 2 * width() * (symbol - format.start(format.hopOf(symbol))) + payload;
  }
}
