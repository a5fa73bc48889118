package cazac.design.groups;

import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.sequence.Fit;
import cazac.sequence.Sequences;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * The sequence groups of ES 2 366 140. A group has one sequence of each length, and those that
 * correlate strongly are in the same group, so that cells with different groups interfere little.
 *
 * @param lengths from the shortest, which sets the number of groups
 * @param spacings of each length's subcarriers; missing ones are 1
 * @param multipliers b for the linear rule; without any, those that solve {@code b1 N2 - b2 N1 = 1}
 * @param delta is added to the longer roots by the linear rule
 * @param reuse lets groups of the linear rule share short sequences, for more of them
 */
public record Groups(
    Rule rule,
    List<Integer> lengths,
    List<Integer> spacings,
    Fit fit,
    List<Integer> multipliers,
    int delta,
    boolean reuse) {
  public enum Rule {
    /** Root over length is as alike as it can be. */
    NEAREST,
    /** {@code r = b k + delta}. */
    LINEAR,
    /** As the nearest, times the square of the spacing. */
    COMB,
    /** The longer sequences are the shortest times one of coprime length. */
    PRODUCT
  }

  public Groups {
    Checks.inRange("the number of lengths", lengths.size(), 1, 64);
    int shortest = lengths.get(0);
    lengths.forEach(
        length ->
            Checks.inRange(
                "with the shortest first, each length", length, Math.max(3, shortest), 4096));
    spacings.forEach(spacing -> Checks.inRange("each spacing", spacing, 1, 12));
    Checks.inRange("the number of spacings", spacings.size(), 0, lengths.size());
    Checks.oneOf("the number of multipliers", multipliers.size(), List.of(0, lengths.size()));
    if (rule != Rule.LINEAR && (reuse || delta != 0 || !multipliers.isEmpty())) {
      throw new BadInputException(
          "multipliers, delta and reuse belong to the rule linear: choose that");
    }
    if (reuse && multipliers.isEmpty() && lengths.size() != 2) {
      throw new BadInputException("reuse needs two lengths, or multipliers; got " + lengths);
    }
    if (rule == Rule.PRODUCT
        && lengths.stream()
            .anyMatch(n -> n % shortest != 0 || ArithmeticUtils.gcd(n / shortest, shortest) != 1)) {
      throw new BadInputException(
          "for products, each length must be the first times a number coprime to it, got "
              + lengths);
    }
  }

  public static Groups of(Rule rule, List<Integer> lengths) {
    return new Groups(rule, lengths, List.of(), Fit.EXTEND, List.of(), 0, false);
  }

  public int spacing(int member) {
    return member < spacings.size() ? spacings.get(member) : 1;
  }

  /** Each group's roots, one for each length. */
  public List<List<Integer>> roots() {
    int half = baseLength(reuse ? lengths.size() - 1 : 0) / 2;
    boolean signed = rule == Rule.LINEAR && reuse;
    List<List<Integer>> groups =
        (signed ? IntStream.rangeClosed(-half, half) : IntStream.range(1, baseLength(0)))
            .mapToObj(
                k ->
                    IntStream.range(0, lengths.size()).mapToObj(member -> root(k, member)).toList())
            .filter(
                roots ->
                    IntStream.range(0, roots.size())
                        .allMatch(m -> ArithmeticUtils.gcd(roots.get(m), baseLength(m)) == 1))
            .sorted(Comparator.comparing(roots -> roots.get(0)))
            .toList();
    if (groups.isEmpty()) {
      throw new BadInputException(
          "this rule gives no valid roots for the lengths "
              + lengths
              + ": change them, or the spacings");
    }
    return groups;
  }

  /** One sequence of a group. */
  public float[] samples(List<Integer> roots, int member) {
    int factor = lengths.get(member) / lengths.get(0);
    if (rule != Rule.PRODUCT) {
      return fit.zadoffChu(lengths.get(member), roots.get(member));
    }
    float[] shortest = Fit.NONE.zadoffChu(lengths.get(0), roots.get(0));
    return factor == 1 ? shortest : Sequences.product(Fit.NONE.zadoffChu(factor, 1), shortest);
  }

  private int baseLength(int member) {
    return (rule == Rule.PRODUCT ? Fit.NONE : fit).baseLength(lengths.get(member));
  }

  private int root(int k, int member) {
    int first = baseLength(0);
    int own = baseLength(member);
    long nearest = Math.round((double) k * own / first);
    int factor = own / first;
    return Math.floorMod(
        switch (rule) {
          case NEAREST -> nearest;
          case COMB -> nearest * spacing(member) * spacing(member);
          case LINEAR -> linear(k, member) + (member == 0 ? 0 : delta);
          // The root of the Zadoff-Chu sequence that the product is, up to a cyclic shift.
          case PRODUCT ->
              factor == 1
                  ? k
                  : (long) first * (factor % 2 == 1 && first % 2 == 0 ? factor + 1 : 1)
                      + (long) factor * k * (factor % 2 == 0 ? first + 1 : 1);
        },
        own);
  }

  private long linear(int k, int member) {
    int first = baseLength(0);
    if (!multipliers.isEmpty()) {
      return (long) multipliers.get(member) * k;
    }
    int other = baseLength(reuse ? 1 : member);
    if (other == first) {
      return k;
    }
    if (ArithmeticUtils.gcd(first, other) != 1) {
      throw new BadInputException(
          "the linear rule needs coprime lengths, got " + lengths + ": give multipliers, or a fit");
    }
    long b1 = BigInteger.valueOf(other).modInverse(BigInteger.valueOf(first)).longValueExact();
    // Without reuse, k names the short root, so that all lengths agree on the group.
    long step = reuse ? k : Math.floorMod((long) k * other + first / 2, first) - first / 2;
    return step * (member == 0 ? b1 : (b1 * other - 1) / first);
  }
}
