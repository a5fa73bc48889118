package cazac.lte.control;

import cazac.sequence.Tables;

/**
 * The symbols of a subframe for every payload of a format, before a user's scrambling and cover.
 * Payloads are numbers whose lowest bit is the first.
 */
public final class Codebook {
  /** Writes one symbol of one payload. */
  @FunctionalInterface
  public interface Rule {
    void symbol(int payload, int symbol, float[] out);
  }

  private static final float DIAGONAL = (float) Math.sqrt(0.5);
  private static final int[] BASIS =
      Tables.rows("pucch-block-code").stream()
          .mapToInt(row -> Bits.parse("basis", row.get(1), 13, 13))
          .toArray();

  // The floats of the widest vector, and of one line of the cache.
  private static final int LEAST_WIDTH = 16;

  /** For each slot: two rows for each symbol, with I and then Q, and a column for each payload. */
  final float[][] bySlot;

  private final int size;
  private final int perSlot;

  public Codebook(int bits, int symbols, Rule rule) {
    size = 1 << bits;
    perSlot = symbols / 2;
    bySlot = new float[2][2 * perSlot * width()];
    float[] value = new float[2];
    for (int symbol = 0; symbol < symbols; symbol++) {
      for (int payload = 0; payload < size; payload++) {
        value[0] = 1;
        value[1] = 0;
        rule.symbol(payload, symbol, value);
        slot(symbol)[index(symbol, payload)] = value[0];
        slot(symbol)[index(symbol, payload) + width()] = value[1];
      }
    }
  }

  /** Writes the QPSK symbol that holds two bits of the block code of TS 36.212 5.2.3.3. */
  public static void coded(int payload, int index, float[] out) {
    out[0] = DIAGONAL * (1 - 2 * (Integer.bitCount(payload & BASIS[2 * index]) & 1));
    out[1] = DIAGONAL * (1 - 2 * (Integer.bitCount(payload & BASIS[2 * index + 1]) & 1));
  }

  int size() {
    return size;
  }

  /**
   * The columns. They fill whole vectors, and long rows are kept off the same lines of the cache.
   */
  int width() {
    return size > 8 * LEAST_WIDTH ? size + LEAST_WIDTH : Math.max(LEAST_WIDTH, size);
  }

  float re(int symbol, int payload) {
    return slot(symbol)[index(symbol, payload)];
  }

  float im(int symbol, int payload) {
    return slot(symbol)[index(symbol, payload) + width()];
  }

  private float[] slot(int symbol) {
    return bySlot[symbol < perSlot ? 0 : 1];
  }

  private int index(int symbol, int payload) {
    return 2 * width() * (symbol < perSlot ? symbol : symbol - perSlot) + payload;
  }
}
