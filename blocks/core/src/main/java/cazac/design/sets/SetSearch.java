package cazac.design.sets;

import cazac.dsp.Checks;
import cazac.sequence.Fit;
import cazac.sequence.Metrics;
import cazac.sequence.PolynomialPhase;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Designs a set of polynomial-phase sequences (ES 2 770 310). It draws a pool of candidates that
 * keep the limits on their own, and then swaps members in and out to lower the worst pair.
 */
public final class SetSearch {
  // The counts below are judgements of time against the quality of a set. PatentTablesTest checks
  // the result.

  // The draws of one task, and the most for each candidate that is wanted.
  private static final int BATCH = 4096;
  private static final int MAX_DRAWS_EACH = 3000;

  // Values closer than this are one value, rounded differently.
  private static final double TIE = 1e-4;

  // Long sequences are met at the borders of resource blocks.
  private static final int OVERLAP_STEP = 12;

  // The batches of one round. It is fixed, so that a seed gives the same set on any machine.
  private static final int TASKS = 16;

  // After so many rounds without a new candidate, the family counts as exhausted.
  private static final int MAX_IDLE_ROUNDS = 8;

  // A member that was swapped out stays out for this many steps, and up to as many more.
  private static final int TABU_STEPS = 5;

  /**
   * What a set has to keep to.
   *
   * @param correlation within the set and against {@code fixed}; 0 asks for the lowest
   * @param longLengths those of the extended Zadoff-Chu sequences to stay clear of
   */
  public record Limits(
      double cubicMetricDb,
      double shiftedCubicMetricDb,
      double correlation,
      List<float[]> fixed,
      List<Integer> longLengths,
      double longCorrelation) {}

  /** How hard to try: the size of the pool, and the swaps without progress to stop after. */
  public record Effort(int pool, int swaps, long seed) {}

  /** A sequence, and its worst correlation with the fixed set. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Member(List<Integer> coefficients, float[] samples, double againstFixed) {}

  private final int length;
  private final int baseLength;
  private final boolean qpsk;
  private final Limits limits;
  private final Effort effort;
  private final List<float[]> longer = new ArrayList<>();
  private final ThreadLocal<Metrics> metrics;
  private final DoubleConsumer progress;

  /** Tells {@code progress} how far it is, from 0 to 1. */
  @SuppressWarnings("ThreadLocalUsage") // Each search has its own length.
  public SetSearch(
      int length, boolean qpsk, Limits limits, Effort effort, DoubleConsumer progress) {
    Checks.inRange("length", length, 3, 1200);
    this.length = length;
    this.qpsk = qpsk;
    this.limits = limits;
    this.effort = effort;
    this.progress = progress;
    baseLength = Fit.EXTEND.baseLength(length);
    metrics = ThreadLocal.withInitial(() -> new Metrics(length));
    limits
        .fixed()
        .forEach(
            other ->
                Checks.inRange(
                    "the length of a fixed sequence", other.length / 2.0, length, length));
    for (int longLength : limits.longLengths()) {
      Checks.inRange("a long length", longLength, length + 1, 1200);
      IntStream.range(1, Fit.EXTEND.baseLength(longLength))
          .forEach(root -> longer.add(Fit.EXTEND.zadoffChu(longLength, root)));
    }
  }

  /** Section V: the second order if there are enough Zadoff-Chu roots, else the third. */
  public static int order(int length, int count) {
    return Fit.EXTEND.baseLength(length) - 1 >= count ? 2 : 3;
  }

  /**
   * The best set that it finds, which may miss the limit on correlation; empty without enough
   * candidates.
   */
  public List<Member> find(int count, int order) {
    Checks.inRange("order", order, 2, PolynomialPhase.MAX_ORDER);
    List<Member> pool = order == 2 && !qpsk ? roots() : draw(order);
    return pool.size() < count ? List.of() : improve(pool, count);
  }

  /** A member's worst correlation with the others and the fixed set. */
  public double worst(Member member, List<Member> set) {
    return set.stream()
        .filter(other -> !other.coefficients().equals(member.coefficients()))
        .mapToDouble(other -> correlation(member, other))
        .reduce(member.againstFixed(), Math::max);
  }

  /** A sequence's worst correlation with the longer ones. */
  public double againstLonger(float[] samples) {
    double worst = 0;
    for (float[] other : longer) {
      for (int from = 0;
          from + length <= other.length / 2;
          from += Math.min(length, OVERLAP_STEP)) {
        worst = Math.max(worst, metrics.get().worstCrossCorrelation(samples, other, from));
      }
    }
    return worst;
  }

  // With eq. 28's granularity, root u has the coefficients 8 u and 8 u.
  private List<Member> roots() {
    return IntStream.range(1, baseLength)
        .mapToObj(root -> candidate(List.of(8 * root, 8 * root)))
        .flatMap(Optional::stream)
        .toList();
  }

  private List<Member> draw(int order) {
    Map<Integer, Member> pool = new LinkedHashMap<>();
    // At a granularity of 1/16 or 1/8, the coefficients repeat after 2 N_ZC over it.
    int range = (qpsk ? 32 : 16) * baseLength;
    long rounds = Math.max(1, (long) effort.pool() * MAX_DRAWS_EACH / BATCH / TASKS);
    for (int round = 0, idle = 0;
        round < rounds && idle < MAX_IDLE_ROUNDS && pool.size() < effort.pool();
        round++) {
      int before = pool.size();
      LongStream.range((long) round * TASKS, (round + 1L) * TASKS)
          .parallel()
          .mapToObj(
              task ->
                  drawBatch(
                      new SplittableRandom(effort.seed() * 0x9e3779b1L + task).split(),
                      order,
                      range))
          .toList()
          .forEach(
              batch ->
                  batch.forEach(member -> pool.putIfAbsent(fingerprint(member.samples()), member)));
      idle = pool.size() == before ? idle + 1 : 0;
      progress.accept(
          0.5
              * Math.min(
                  1, Math.max((double) pool.size() / effort.pool(), (round + 1.0) / rounds)));
    }
    return pool.values().stream().limit(effort.pool()).toList();
  }

  private List<Member> drawBatch(SplittableRandom random, int order, int range) {
    return Stream.generate(() -> random.ints(order, 0, range).boxed().toList())
        .limit(BATCH)
        .map(this::candidate)
        .flatMap(Optional::stream)
        .toList();
  }

  private static int fingerprint(float[] samples) {
    return IntStream.range(0, samples.length)
        .map(n -> Math.round(1e4f * samples[n]))
        .reduce(0, (hash, value) -> 1_000_003 * hash + value);
  }

  private Optional<Member> candidate(List<Integer> coefficients) {
    PolynomialPhase family =
        qpsk ? PolynomialPhase.qpsk() : PolynomialPhase.plain(coefficients.size());
    float[] samples =
        Fit.cyclic(
            family.samples(coefficients.stream().map(BigDecimal::valueOf).toList(), baseLength),
            0,
            length);
    Metrics meter = metrics.get();
    if (meter.cubicMetricDb(samples) > limits.cubicMetricDb()
        || (Double.isFinite(limits.shiftedCubicMetricDb())
            && meter.shiftedCubicMetricDb(samples) > limits.shiftedCubicMetricDb())
        || againstLonger(samples) > limits.longCorrelation()) {
      return Optional.empty();
    }
    double againstFixed =
        limits.fixed().stream()
            .mapToDouble(other -> meter.worstCrossCorrelation(samples, other, 0))
            .max()
            .orElse(0);
    return Optional.of(new Member(coefficients, samples, againstFixed));
  }

  // A tabu search. It keeps a set without any pair above a bound, and whenever the set is full,
  // lowers the bound under its worst pair.
  private List<Member> improve(List<Member> pool, int count) {
    SplittableRandom random = new SplittableRandom(effort.seed());
    Map<Integer, float[]> rows = new LinkedHashMap<>();
    int[] conflicts = new int[pool.size()];
    int[] tabuUntil = new int[pool.size()];
    List<Member> best = List.of();
    double bound = 2;
    for (int step = 1, idle = 0, mostIdle = 0; idle < effort.swaps(); step++, idle++) {
      int next = choose(pool, rows, conflicts, tabuUntil, step, bound, random);
      if (next < 0) {
        continue;
      }
      for (int member : List.copyOf(rows.keySet())) {
        if (rows.get(member)[next] > bound) {
          count(rows.remove(member), bound, conflicts, -1);
          tabuUntil[member] = step + TABU_STEPS + random.nextInt(TABU_STEPS);
        }
      }
      float[] row = new float[pool.size()];
      IntStream.range(0, row.length)
          .parallel()
          .forEach(n -> row[n] = n == next ? 0 : (float) correlation(pool.get(next), pool.get(n)));
      rows.put(next, row);
      count(row, bound, conflicts, 1);
      if (rows.size() == count) {
        best = rows.keySet().stream().map(pool::get).toList();
        bound =
            rows.keySet().stream()
                    .mapToDouble(member -> worstIn(rows, member, pool))
                    .max()
                    .orElseThrow()
                - TIE;
        if (bound + TIE <= limits.correlation() || bound < 0) {
          break;
        }
        dropAbove(rows, pool, bound, conflicts);
        idle = 0;
      }
      mostIdle = Math.max(mostIdle, idle);
      progress.accept(0.5 + 0.5 * mostIdle / effort.swaps());
    }
    return best;
  }

  private static int choose(
      List<Member> pool,
      Map<Integer, float[]> rows,
      int[] conflicts,
      int[] tabuUntil,
      int step,
      double bound,
      SplittableRandom random) {
    int best = -1;
    int ties = 0;
    for (int n = 0; n < conflicts.length; n++) {
      if ((best < 0 || conflicts[n] <= conflicts[best])
          && tabuUntil[n] < step
          && pool.get(n).againstFixed() <= bound
          && !rows.containsKey(n)) {
        ties = best < 0 || conflicts[n] < conflicts[best] ? 1 : ties + 1;
        best = random.nextInt(ties) == 0 ? n : best;
      }
    }
    return best;
  }

  private static void dropAbove(
      Map<Integer, float[]> rows, List<Member> pool, double bound, int[] conflicts) {
    for (int member : List.copyOf(rows.keySet())) {
      if (worstIn(rows, member, pool) > bound) {
        rows.remove(member);
      }
    }
    Arrays.fill(conflicts, 0);
    rows.values().forEach(row -> count(row, bound, conflicts, 1));
  }

  private static double worstIn(Map<Integer, float[]> rows, int member, List<Member> pool) {
    return rows.values().stream()
        .mapToDouble(row -> row[member])
        .reduce(pool.get(member).againstFixed(), Math::max);
  }

  private static void count(float[] row, double bound, int[] conflicts, int change) {
    for (int n = 0; n < row.length; n++) {
      conflicts[n] += row[n] > bound ? change : 0;
    }
  }

  private double correlation(Member a, Member b) {
    return metrics.get().worstCrossCorrelation(a.samples(), b.samples(), 0);
  }
}
