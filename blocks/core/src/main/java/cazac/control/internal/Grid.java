package cazac.control.internal;

import java.util.function.IntFunction;

/**
 * A block's symbols as one array: a row for each subcarrier, and a column for each symbol, padded
 * to whole vectors.
 */
public final class Grid {
  /** The subcarriers of a block, and so its cyclic shifts. */
  public static final int SHIFTS = 12;

  /** 14 symbols, rounded up to two of the widest vectors. */
  public static final int COLUMNS = 16;

  public static final int SIZE = SHIFTS * COLUMNS;

  private Grid() {}

  public static float[] of(int symbols, IntFunction<float[]> subcarriers) {
    float[] grid = new float[2 * SIZE];
    for (int symbol = 0; symbol < symbols; symbol++) {
      put(subcarriers.apply(symbol), symbol, grid);
    }
    return grid;
  }

  public static void put(float[] subcarriers, int symbol, float[] grid) {
    for (int k = 0; k < SHIFTS; k++) {
      grid[2 * (k * COLUMNS + symbol)] = subcarriers[2 * k];
      grid[2 * (k * COLUMNS + symbol) + 1] = subcarriers[2 * k + 1];
    }
  }
}
