package cazac.design.roots;

import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.sequence.Tables;
import cazac.sequence.ZadoffChu;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.primes.Primes;

/** The orders of a table of Zadoff-Chu roots: LTE's, and those of ES 2 448 597. */
public enum RootOrder {
  /** TS 36.211 tables 5.7.2-4 and 5.7.2-5. */
  STANDARD,
  /** Fig. 5: 1, N - 1, 2, N - 2, ... */
  PAIRS,
  /** Eq. 6: the false peaks of entry u lie u samples away. */
  DOPPLER,
  /** Eq. 7: the same in pairs. */
  DOPPLER_PAIRS,
  /** Eq. 8. */
  INVERSE;

  public List<Integer> roots(int length) {
    if (length < 3 || length > 1 << 20 || !Primes.isPrime(length)) {
      throw new BadInputException(
          "the sequence length must be a prime from 3 to 1048573, got " + length);
    }
    if (this == STANDARD) {
      Checks.oneOf("for the 3gpp order, the sequence length", length, List.of(139, 839));
      return Tables.column("prach-root-order-" + length, 1);
    }
    return IntStream.range(1, length).mapToObj(index -> root(index, length)).toList();
  }

  /** How many samples later a root's peak appears under an offset of one subcarrier. */
  public static int dopplerShift(int root, int length) {
    return ZadoffChu.dopplerShift(root, length);
  }

  private int root(int index, int length) {
    int paired = index % 2 == 1 ? (index + 1) / 2 : length - index / 2;
    return switch (this) {
      case DOPPLER -> length - dopplerShift(index, length);
      case DOPPLER_PAIRS -> length - dopplerShift(paired, length);
      case INVERSE -> dopplerShift(index, length);
      default -> paired;
    };
  }
}
