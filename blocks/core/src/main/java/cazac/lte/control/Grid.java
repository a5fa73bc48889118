package cazac.lte.control;

import java.util.function.IntFunction;

/**
 * A block's subframe as one array: a row for each subcarrier, and a column for each symbol, padded
 * to whole vectors.
 */
final class Grid {
  /** 14 symbols, rounded up to two of the widest vectors. */
  static final int COLUMNS = 16;

  static final int SIZE = ControlCell.SHIFTS * COLUMNS;

  private Grid() {}

  static float[] of(int symbols, IntFunction<float[]> subcarriers) {
    float[] grid = new float[2 * SIZE];
    for (int symbol = 0; symbol < symbols; symbol++) {
      put(subcarriers.apply(symbol), symbol, grid);
    }
    return grid;
  }

  static void put(float[] subcarriers, int symbol, float[] grid) {
    for (int k = 0; k < ControlCell.SHIFTS; k++) {
      grid[2 * (k * COLUMNS + symbol)] = subcarriers[2 * k];
      grid[2 * (k * COLUMNS + symbol) + 1] = subcarriers[2 * k + 1];
    }
  }
}
