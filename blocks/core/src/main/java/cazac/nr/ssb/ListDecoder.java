package cazac.nr.ssb;

import static cazac.nr.ssb.Polar.SIZE;

import java.util.Arrays;
import java.util.OptionalLong;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;

/**
 * Decodes {@link Polar} by successive cancellation, and keeps the likeliest few paths. Not
 * thread-safe.
 */
final class ListDecoder {
  // The usual list size. A judgement: more decode weaker blocks, but cost time and raise
  // Bch.FALSE_PASS. Check it with `cazac simulate nr-ssb --snr -6 --cfo-spread 15e3`.
  static final int MAX_PATHS = 8;

  private static final int DEPTHS = Integer.numberOfTrailingZeros(SIZE) + 1;

  // How many inputs before each are not frozen.
  private static final int[] UNFROZEN_BEFORE =
      IntStream.rangeClosed(0, SIZE)
          .map(end -> (int) IntStream.range(0, end).filter(n -> Polar.CARRIED[n] >= 0).count())
          .toArray();

  // By depth and path: what a node is given, what it decides, and which given path each decision
  // continues.
  private final float[][][] llrs = new float[DEPTHS][][];
  private final byte[][][] bits = new byte[DEPTHS][][];
  private final int[][] origins = new int[DEPTHS][MAX_PATHS];
  private final byte[][][] leftBits = new byte[DEPTHS][][];
  private final int[][] leftOrigins = new int[DEPTHS][MAX_PATHS];
  private final float[] pathMetrics = new float[MAX_PATHS];
  private final float[] candidateMetrics = new float[2 * MAX_PATHS];
  private int paths;
  private int limit;

  ListDecoder() {
    Arrays.setAll(llrs, depth -> new float[MAX_PATHS][SIZE >> depth]);
    Arrays.setAll(bits, depth -> new byte[MAX_PATHS][SIZE >> depth]);
    Arrays.setAll(leftBits, depth -> new byte[MAX_PATHS][SIZE >> (depth + 1)]);
  }

  /** The likeliest word that passes a check. A soft bit is positive for 0. */
  OptionalLong decode(float[] soft, int maxPaths, LongPredicate check) {
    Arrays.fill(llrs[0][0], 0);
    for (int n = 0; n < Polar.SENT; n++) {
      llrs[0][0][Polar.PLACES[n]] += soft[n];
    }
    limit = maxPaths;
    paths = 1;
    pathMetrics[0] = 0;
    node(0, 0);
    for (int path = 0; path < paths; path++) {
      long word = Polar.word(bits[0][path]);
      if (check.test(word)) {
        return OptionalLong.of(word);
      }
    }
    return OptionalLong.empty();
  }

  private void node(int depth, int first) {
    int size = SIZE >> depth;
    if (UNFROZEN_BEFORE[first] == UNFROZEN_BEFORE[first + size]) {
      freeze(depth);
    } else if (size == 1) {
      fork(depth);
    } else {
      descendLeft(depth, size / 2);
      node(depth + 1, first);
      descendRight(depth, size / 2);
      node(depth + 1, first + size / 2);
      ascend(depth, size / 2);
    }
  }

  private void freeze(int depth) {
    for (int path = 0; path < paths; path++) {
      for (float llr : llrs[depth][path]) {
        pathMetrics[path] += Math.abs(llr) - llr;
      }
      Arrays.fill(bits[depth][path], (byte) 0);
      origins[depth][path] = path;
    }
  }

  // Leaves the paths in the order of their metrics.
  private void fork(int depth) {
    int count = 2 * paths;
    for (int n = 0; n < count; n++) {
      float llr = llrs[depth][n / 2][0];
      candidateMetrics[n] = pathMetrics[n / 2] + Math.abs(llr) + (n % 2 == 0 ? -llr : llr);
    }
    paths = Math.min(limit, count);
    for (int path = 0; path < paths; path++) {
      int best = 0;
      for (int n = 1; n < count; n++) {
        best = candidateMetrics[n] < candidateMetrics[best] ? n : best;
      }
      pathMetrics[path] = candidateMetrics[best];
      candidateMetrics[best] = Float.POSITIVE_INFINITY;
      bits[depth][path][0] = (byte) (best % 2);
      origins[depth][path] = best / 2;
    }
  }

  private void descendLeft(int depth, int half) {
    for (int path = 0; path < paths; path++) {
      float[] given = llrs[depth][path];
      float[] left = llrs[depth + 1][path];
      for (int n = 0; n < half; n++) {
        // The lesser magnitude, with the product of the signs.
        left[n] = (Math.abs(given[n] + given[n + half]) - Math.abs(given[n] - given[n + half])) / 2;
      }
    }
  }

  private void descendRight(int depth, int half) {
    for (int path = 0; path < paths; path++) {
      leftOrigins[depth][path] = origins[depth + 1][path];
      byte[] decided = leftBits[depth][path];
      System.arraycopy(bits[depth + 1][path], 0, decided, 0, half);
      float[] given = llrs[depth][origins[depth + 1][path]];
      float[] right = llrs[depth + 1][path];
      for (int n = 0; n < half; n++) {
        right[n] = given[n + half] + (1 - 2 * decided[n]) * given[n];
      }
    }
  }

  private void ascend(int depth, int half) {
    for (int path = 0; path < paths; path++) {
      int origin = origins[depth + 1][path];
      byte[] left = leftBits[depth][origin];
      byte[] right = bits[depth + 1][path];
      byte[] both = bits[depth][path];
      for (int n = 0; n < half; n++) {
        both[n] = (byte) (left[n] ^ right[n]);
      }
      System.arraycopy(right, 0, both, half, half);
      origins[depth][path] = leftOrigins[depth][origin];
    }
  }
}
