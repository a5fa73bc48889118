package cazac.lte.coding.internal;

import java.util.Arrays;

/**
 * The sub-block interleavers of TS 36.212 5.1.4. Each method gives the index of the input that
 * comes at each place of the output.
 */
public final class SubblockInterleaver {
  // The standard's C_subblock.
  static final int COLUMNS = 32;

  private SubblockInterleaver() {}

  /** That of the convolutional code, without its dummy bits. PDCCH also orders its REGs by it. */
  public static int[] convolutional(int length) {
    return Arrays.stream(order(length, 1, 0)).filter(index -> index >= 0).toArray();
  }

  /** That of the turbo code's stream 0, 1 or 2. Dummy bits are negative. */
  static int[] turbo(int length, int stream) {
    return order(length, 0, stream == 2 ? 1 : 0);
  }

  // Table 5.1.4-1 is the bit reversal of the column's number, and 5.1.4-2 flips its lowest bit.
  private static int[] order(int length, int flip, int shift) {
    int rows = (length + COLUMNS - 1) / COLUMNS;
    int[] order = new int[rows * COLUMNS];
    for (int k = 0; k < order.length; k++) {
      int column = (Integer.reverse(k / rows) >>> 27) ^ flip;
      order[k] = (column + COLUMNS * (k % rows) + shift) % order.length - (order.length - length);
    }
    return order;
  }
}
