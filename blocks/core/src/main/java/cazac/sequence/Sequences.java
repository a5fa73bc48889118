package cazac.sequence;

import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.dsp.Iq;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;

/** The families that are one formula each, as interleaved I and Q. */
public final class Sequences {
  // TS 36.211 5.5.1.
  public static final int LTE_GROUPS = 30;

  // Some roundings of a float.
  private static final double QPSK_TOLERANCE = 1e-6;

  // For degrees from 2 on, the lower terms of a primitive polynomial.
  private static final int[] PRIMITIVE = {
    3, 3, 3, 5, 3, 3, 29, 17, 9, 5, 83, 27, 43, 3, 45, 9, 129, 39, 9
  };

  private Sequences() {}

  /** {@code exp(j 2 pi root (n div N)(n mod N) / N)} of length N squared. */
  public static float[] frank(int length, int root) {
    int side = (int) Math.round(Math.sqrt(length));
    if (side * side != length || ArithmeticUtils.gcd(root, side) != 1) {
      throw new BadInputException(
          "frank needs a square length and a root that shares no factor with it, got %d and %d"
              .formatted(length, root));
    }
    float[] iq = new float[2 * length];
    for (int n = 0; n < length; n++) {
      Quantiser.NONE.element(-((long) root * (n / side) * (n % side) % side), side, 0, iq, n);
    }
    return iq;
  }

  /** The product of two sequences of coprime length, each repeated to the length of the other. */
  public static float[] product(float[] a, float[] b) {
    long length = (long) (a.length / 2) * (b.length / 2);
    if (ArithmeticUtils.gcd(a.length / 2, b.length / 2) != 1 || length > Fit.MAX_LENGTH) {
      throw new BadInputException(
          "the two factors must be coprime, with a product up to %d, got %d and %d"
              .formatted(Fit.MAX_LENGTH, a.length / 2, b.length / 2));
    }
    float[] product = Fit.cyclic(a, 0, (int) length);
    Iq.multiply(product, Fit.cyclic(b, 0, (int) length), product, (int) length);
    return product;
  }

  /** A maximum-length sequence as plus and minus one; with {@code taps} 0, a usual one. */
  public static float[] maximumLength(int length, int taps, int start) {
    int degree = Integer.bitCount(length);
    if (Integer.bitCount(length + 1) != 1 || degree < 2) {
      throw new BadInputException(
          "the length of an m-sequence must be a power of two less one, from 3 on, got " + length);
    }
    Checks.inRange("taps", taps, 0, length);
    byte[] bits = MSequence.bits(degree, taps == 0 ? PRIMITIVE[degree - 2] : taps, start);
    BitSet states = new BitSet();
    for (int n = 0, state = 0; n < length + degree - 1; n++) {
      state = (2 * state + bits[n % length]) & length;
      states.set(n < degree - 1 ? 0 : state);
    }
    if (states.cardinality() <= length) {
      throw new BadInputException(
          "taps must give a primitive polynomial, got " + taps + ": leave it out for a usual one");
    }
    return bipolar(length, n -> bits[n]);
  }

  /** The Gold sequence of TS 36.211 7.2, as plus and minus one. */
  public static float[] gold(int length, int init) {
    GoldSequence bits = new GoldSequence(init);
    return bipolar(length, n -> bits.next());
  }

  /** The base sequence of group u and number v (TS 36.211 5.5.1). */
  public static float[] lteBase(int length, int group, int number) {
    if (length % 12 != 0) {
      throw new BadInputException(
          "the length of a base sequence must be a multiple of 12, got " + length);
    }
    return base("ul-base-phases-", length, group, number);
  }

  /** NR's low-PAPR base sequence of group u and number v (TS 38.211 5.2.2). */
  public static float[] nrBase(int length, int group, int number) {
    if (length % 6 != 0) {
      throw new BadInputException(
          "the length of an NR base sequence must be a multiple of 6, got " + length);
    }
    return base("nr-base-phases-", length, group, number);
  }

  // LTE and NR differ only in the tables of their short sequences.
  private static float[] base(String tables, int length, int group, int number) {
    Checks.inRange("length", length, 1, Fit.MAX_LENGTH);
    Checks.inRange("group", group, 0, LTE_GROUPS - 1);
    Checks.inRange("at length " + length + ", number", number, 0, length < 72 ? 0 : 1);
    if (length == 30) {
      // TS 38.211 5.2.2.2 leaves out the first element of a sequence of length 31.
      return Fit.cyclic(new ZadoffChu(31, group + 1).samples(), 1, length);
    }
    if (length < 36) {
      String phases = Tables.rows(tables + length).get(group).get(1);
      return qpsk(Stream.of(phases.split(" ", -1)).map(Integer::valueOf).toList());
    }
    long scaled = (long) Fit.EXTEND.baseLength(length) * (group + 1);
    return Fit.EXTEND.zadoffChu(
        length, (int) ((2 * scaled + 31) / 62 + (2 * scaled / 31 % 2 == 0 ? number : -number)));
  }

  /** The elements {@code exp(j phase pi / 4)}. */
  public static float[] qpsk(List<Integer> phases) {
    float[] iq = new float[2 * phases.size()];
    for (int n = 0; n < phases.size(); n++) {
      Quantiser.NONE.element(-phases.get(n), 8, 0, iq, n);
    }
    return iq;
  }

  /** The phases that {@link #qpsk} takes, if all elements lie on its diagonals. */
  public static Optional<List<Integer>> qpskPhases(float[] iq) {
    List<Integer> phases = new ArrayList<>();
    for (int n = 0; n < iq.length; n += 2) {
      if (Math.abs(Math.abs(iq[n]) - Math.sqrt(0.5))
              + Math.abs(Math.abs(iq[n + 1]) - Math.sqrt(0.5))
          > QPSK_TOLERANCE) {
        return Optional.empty();
      }
      phases.add((iq[n] > 0 ? 1 : 3) * (iq[n + 1] > 0 ? 1 : -1));
    }
    return Optional.of(phases);
  }

  private static float[] bipolar(int length, IntUnaryOperator bit) {
    float[] iq = new float[2 * length];
    for (int n = 0; n < length; n++) {
      iq[2 * n] = 1 - 2 * bit.applyAsInt(n);
    }
    return iq;
  }
}
