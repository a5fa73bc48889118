package cazac.control.internal;

import cazac.testing.Signals;
import java.util.Collections;
import java.util.Optional;
import java.util.SplittableRandom;

/** Users that send two bits on one cyclic shift, and their blocks without the base sequence. */
final class Blocks {
  static final int SYMBOLS = 14;
  static final BlockFormat FORMAT = BlockFormat.ofSubframe(SYMBOLS);

  private static final Codebook QPSK =
      Codebook.ofSymbols(
          2,
          FORMAT,
          (payload, symbol, out) -> {
            out[0] = 0;
            Signals.add(out, 0, 1, 0, cycles(payload, symbol));
          });

  private Blocks() {}

  // Symbols 1 and 5 of each slot are references.
  private static double cycles(int payload, int symbol) {
    return symbol % 7 % 4 == 1 ? 0 : payload / 4.0;
  }

  /** Its ID is its shift. Without a codebook, a receiver knows only that its data is QPSK. */
  static BlockUser user(int shift, boolean hasCodebook) {
    Spreading spreading = new Spreading(SYMBOLS);
    for (int symbol = 0; symbol < SYMBOLS; symbol++) {
      spreading.set(symbol, shift, 1, 0, false, false);
    }
    return new BlockUser(
        shift,
        hasCodebook ? Optional.of(QPSK) : Optional.empty(),
        Collections.nCopies(10, spreading));
  }

  /** Adds a user, whose phase differs between slots and antennas. The delay is in shifts. */
  static void add(float[][] block, int shift, int payload, double delay, double amplitude) {
    for (int antenna = 0; antenna < block.length; antenna++) {
      for (int symbol = 0; symbol < SYMBOLS; symbol++) {
        double phase = 0.37 * antenna + 0.11 * shift + (symbol < 7 ? 0 : 0.29);
        for (int k = 0; k < 12; k++) {
          Signals.add(
              block[antenna],
              k * Grid.COLUMNS + symbol,
              amplitude,
              0,
              phase + cycles(payload, symbol) + k * (shift - delay) / 12);
        }
      }
    }
  }

  /** Fills a block with noise of unit power. */
  static float[][] fillWithNoise(float[][] block, long seed) {
    SplittableRandom seeds = new SplittableRandom(seed);
    for (float[] grid : block) {
      System.arraycopy(
          Grid.of(SYMBOLS, symbol -> Signals.noise(12, 1, seeds.nextLong())),
          0,
          grid,
          0,
          grid.length);
    }
    return block;
  }

  static float[][] noise(int antennas, long seed) {
    return fillWithNoise(new float[antennas][2 * Grid.SIZE], seed);
  }
}
