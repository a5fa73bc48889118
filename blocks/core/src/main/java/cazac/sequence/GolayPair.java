package cazac.sequence;

import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Two sequences of plus and minus one whose autocorrelations add up to a single peak. Each stage
 * makes {@code a(n) + w b(n - d)} and {@code a(n) - w b(n - d)} of the last.
 *
 * @param delays the powers of two below the length, in any order
 * @param signs bit s is set if stage s has the weight -1
 */
public record GolayPair(List<Integer> delays, int signs) {
  public GolayPair {
    Checks.inRange("the number of delays", delays.size(), 1, 20);
    if (!Set.copyOf(delays).equals(Set.copyOf(halving(1 << delays.size())))) {
      throw new BadInputException("delays must be 1, 2, 4 and so on, each once, got " + delays);
    }
    Checks.inRange("signs", signs, 0, (1 << delays.size()) - 1);
  }

  /** The delays N / 2, N / 4, ... 1. */
  public static List<Integer> halving(int length) {
    if (length < 2 || Integer.bitCount(length) != 1) {
      throw new BadInputException(
          "the length of a Golay pair must be a power of two, got " + length);
    }
    return IntStream.iterate(length / 2, delay -> delay > 0, delay -> delay / 2).boxed().toList();
  }

  public int length() {
    return 1 << delays.size();
  }

  public boolean negative(int stage) {
    return ((signs >> stage) & 1) == 1;
  }

  /** Sequence A, or else B, as interleaved I and Q. */
  public float[] samples(boolean first) {
    float[] a = new float[2 * length()];
    float[] b = new float[a.length];
    a[0] = 1;
    b[0] = 1;
    for (int stage = 0; stage < delays.size(); stage++) {
      int delay = 2 * delays.get(stage);
      for (int n = a.length - 2; n >= 0; n -= 2) {
        float delayed = n < delay ? 0 : negative(stage) ? -b[n - delay] : b[n - delay];
        b[n] = a[n] - delayed;
        a[n] += delayed;
      }
    }
    return first ? a : b;
  }
}
