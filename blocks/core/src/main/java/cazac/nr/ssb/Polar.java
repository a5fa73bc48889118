package cazac.nr.ssb;

import cazac.sequence.Tables;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The polar code of the PBCH (TS 38.212 5.3.1, 5.4.1): 56 bits in 512, repeated to 864. */
final class Polar {
  static final int BITS = 56;
  static final int SIZE = 512;
  static final int SENT = 864;

  /** For each input of the transform, which of the 56 bits it carries; -1 if it is frozen. */
  static final int[] CARRIED = carried();

  private static final int SUBBLOCK = SIZE / 32;
  private static final List<Integer> SUBBLOCKS = Tables.column("polar-subblock-interleaver", 1);

  /** For each bit that is sent, its place in the transform's output. */
  static final int[] PLACES =
      IntStream.range(0, SENT)
          .map(n -> SUBBLOCKS.get(n % SIZE / SUBBLOCK) * SUBBLOCK + n % SUBBLOCK)
          .toArray();

  private Polar() {}

  /** Bit 0 is the highest of the 56. */
  static byte[] encode(long word) {
    byte[] bits = new byte[SIZE];
    for (int n = 0; n < SIZE; n++) {
      bits[n] = (byte) (CARRIED[n] < 0 ? 0 : (word >> (BITS - 1 - CARRIED[n])) & 1);
    }
    transform(bits);
    byte[] sent = new byte[SENT];
    for (int n = 0; n < SENT; n++) {
      sent[n] = bits[PLACES[n]];
    }
    return sent;
  }

  /** The word that gives this output of the transform, which it overwrites. */
  static long word(byte[] bits) {
    transform(bits);
    long word = 0;
    for (int n = 0; n < SIZE; n++) {
      word |= CARRIED[n] < 0 ? 0 : (long) bits[n] << (BITS - 1 - CARRIED[n]);
    }
    return word;
  }

  // It is its own inverse.
  private static void transform(byte[] bits) {
    for (int half = 1; half < SIZE; half *= 2) {
      for (int start = 0; start < SIZE; start += 2 * half) {
        for (int n = start; n < start + half; n++) {
          bits[n] ^= bits[n + half];
        }
      }
    }
  }

  private static int[] carried() {
    List<Integer> pattern = Tables.column("polar-input-interleaver", 1);
    int[] order =
        pattern.stream().mapToInt(n -> n - (pattern.size() - BITS)).filter(n -> n >= 0).toArray();
    int[] unfrozen =
        Tables.column("polar-reliability-512", 1).stream()
            .skip(SIZE - BITS)
            .mapToInt(n -> n)
            .sorted()
            .toArray();
    int[] carried = new int[SIZE];
    Arrays.fill(carried, -1);
    IntStream.range(0, BITS).forEach(n -> carried[unfrozen[n]] = order[n]);
    return carried;
  }
}
