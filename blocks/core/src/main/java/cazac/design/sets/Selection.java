package cazac.design.sets;

import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.sequence.Metrics;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.CombinatoricsUtils;

/** Section VII of ES 2 770 310: ranks the ways to add some candidates to a fixed set. */
public final class Selection {
  // A judgement that refuses an exhaustive search too slow to be meant.
  private static final double MAX_CHOICES = 2e8;

  // Correlations that agree to five decimals differ only by the rounding of floats.
  private static final double TIES_PER_UNIT = 1e5;

  /**
   * One way, with the candidates' indices.
   *
   * @param worst the greatest correlation of a chosen sequence with any other
   * @param mean over all shifts, between the chosen and the fixed; without any fixed, among the
   *     chosen
   */
  public record Choice(List<Integer> indices, double worst, double mean, double cubicMetricDb) {}

  private static final Comparator<Choice> BEST_FIRST =
      Comparator.<Choice>comparingDouble(choice -> Math.rint(TIES_PER_UNIT * choice.worst()))
          .thenComparingDouble(Choice::mean);

  private final int fixedCount;
  private final double[][] worst;
  private final double[][] mean;
  private final double[] cubicMetricsDb;

  public Selection(List<float[]> candidates, List<float[]> fixed) {
    fixedCount = fixed.size();
    List<float[]> all = Stream.concat(candidates.stream(), fixed.stream()).toList();
    int length = all.get(0).length / 2;
    Checks.inRange("the number of sequences", all.size(), 1, 2000);
    all.forEach(
        other -> Checks.inRange("the length of each sequence", other.length / 2.0, length, length));
    Metrics metrics = new Metrics(length);
    cubicMetricsDb = candidates.stream().mapToDouble(metrics::shiftedCubicMetricDb).toArray();
    worst = new double[all.size()][all.size()];
    mean = new double[all.size()][all.size()];
    for (int a = 0; a < all.size(); a++) {
      for (int b = 0; b < a; b++) {
        DoubleSummaryStatistics shifts =
            DoubleStream.of(metrics.crossCorrelation(all.get(a), all.get(b))).summaryStatistics();
        worst[a][b] = worst[b][a] = shifts.getMax();
        mean[a][b] = mean[b][a] = shifts.getAverage();
      }
    }
  }

  /**
   * The best choices among the candidates whose worst cubic metric over the shifts keeps a limit.
   */
  public List<Choice> best(int count, double maxCubicMetricDb, int top) {
    int[] admitted =
        IntStream.range(0, cubicMetricsDb.length)
            .filter(n -> cubicMetricsDb[n] <= maxCubicMetricDb)
            .toArray();
    Checks.inRange(
        "with %d candidates within the cubic metric, count".formatted(admitted.length),
        count,
        1,
        admitted.length);
    if (CombinatoricsUtils.binomialCoefficientDouble(admitted.length, count) > MAX_CHOICES) {
      throw new BadInputException(
          "there are too many ways to take %d of %d: lower max-cm, or use 'design search'"
              .formatted(count, admitted.length));
    }
    PriorityQueue<Choice> kept = new PriorityQueue<>(BEST_FIRST.reversed());
    extend(admitted, 0, new ArrayList<>(), count, 0, kept, top);
    return kept.stream().sorted(BEST_FIRST).toList();
  }

  private void extend(
      int[] admitted,
      int from,
      List<Integer> chosen,
      int count,
      double worstSoFar,
      PriorityQueue<Choice> kept,
      int top) {
    if (kept.size() == top && worstSoFar > kept.element().worst() + 1 / TIES_PER_UNIT) {
      return;
    }
    if (chosen.size() == count) {
      double cubicMetricDb =
          chosen.stream().mapToDouble(n -> cubicMetricsDb[n]).max().orElseThrow();
      kept.add(new Choice(List.copyOf(chosen), worstSoFar, mean(chosen), cubicMetricDb));
      if (kept.size() > top) {
        kept.remove();
      }
      return;
    }
    for (int n = from; n <= admitted.length - count + chosen.size(); n++) {
      double[] row = worst[admitted[n]];
      double raised =
          withFixed(chosen).mapToDouble(other -> row[other]).reduce(worstSoFar, Math::max);
      chosen.add(admitted[n]);
      extend(admitted, n + 1, chosen, count, raised, kept, top);
      chosen.remove(chosen.size() - 1);
    }
  }

  private IntStream withFixed(List<Integer> chosen) {
    return IntStream.concat(
        chosen.stream().mapToInt(n -> n), IntStream.range(worst.length - fixedCount, worst.length));
  }

  private double mean(List<Integer> chosen) {
    int[] others = withFixed(fixedCount > 0 ? List.of() : chosen).toArray();
    return chosen.stream()
        .flatMapToDouble(a -> IntStream.of(others).filter(b -> b != a).mapToDouble(b -> mean[a][b]))
        .average()
        .orElse(0);
  }
}
