package cazac.lte.control;

import cazac.control.internal.BlockFormat;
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

  final cazac.control.internal.Codebook words;

  public Codebook(int bits, int symbols, Rule rule) {
    words =
        cazac.control.internal.Codebook.ofSymbols(
            bits, BlockFormat.ofSubframe(symbols), rule::symbol);
  }

  /** Writes the QPSK symbol that holds two bits of the block code of TS 36.212 5.2.3.3. */
  public static void coded(int payload, int index, float[] out) {
    out[0] = DIAGONAL * (1 - 2 * (Integer.bitCount(payload & BASIS[2 * index]) & 1));
    out[1] = DIAGONAL * (1 - 2 * (Integer.bitCount(payload & BASIS[2 * index + 1]) & 1));
  }
}
