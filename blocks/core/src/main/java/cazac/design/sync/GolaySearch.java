package cazac.design.sync;

import cazac.dsp.Checks;
import cazac.dsp.Fft;
import cazac.dsp.Iq;
import cazac.sequence.GolayPair;
import cazac.sequence.Metrics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses Golay pairs by the three criteria of ES 2 384 657, from all that delays and signs can
 * make.
 */
public final class GolaySearch {
  // A further pair may correlate this much with those before it: 13 of 32 chips. A judgement, on
  // which Psc.PAIRS and so the signal rest.
  private static final double MAX_MUTUAL = 0.41;

  /**
   * A pair's figures of merit.
   *
   * @param sidelobe the highest of the aperiodic autocorrelations
   * @param cross the highest aperiodic correlation between the two
   * @param ripple the standard deviation of the amplitude spectrum of A followed by B, over its
   *     mean
   */
  public record Rated(GolayPair pair, double sidelobe, double cross, double ripple) {}

  private GolaySearch() {}

  /** The best pairs by the product of their figures of merit, each unlike those before it. */
  public static List<Rated> best(int length, int count) {
    Checks.oneOf("length", length, List.of(8, 16, 32, 64));
    List<Rated> chosen = new ArrayList<>();
    List<GolayPair> all =
        orders(GolayPair.halving(length))
            .flatMap(
                delays ->
                    IntStream.range(0, length).mapToObj(signs -> new GolayPair(delays, signs)))
            .toList();
    for (Rated rated :
        all.parallelStream()
            .map(GolaySearch::rate)
            .sorted(
                Comparator.comparingDouble(
                    r -> Math.rint(1e6 * r.sidelobe() * r.cross() * r.ripple())))
            .toList()) {
      if (chosen.size() < count
          && chosen.stream().allMatch(other -> mutual(other.pair(), rated.pair()) <= MAX_MUTUAL)) {
        chosen.add(rated);
      }
    }
    return chosen;
  }

  private static Stream<List<Integer>> orders(List<Integer> items) {
    return items.isEmpty()
        ? Stream.of(List.of())
        : items.stream()
            .flatMap(
                first ->
                    orders(items.stream().filter(item -> !item.equals(first)).toList())
                        .map(rest -> Stream.concat(Stream.of(first), rest.stream()).toList()));
  }

  private static Rated rate(GolayPair pair) {
    float[] a = pair.samples(true);
    float[] b = pair.samples(false);
    float[] bins = Arrays.copyOf(a, 2 * a.length);
    System.arraycopy(b, 0, bins, a.length, b.length);
    Fft.of(a.length).forward(bins, bins);
    double mean =
        IntStream.range(0, a.length)
            .mapToDouble(k -> Math.sqrt(Iq.power(bins, k)))
            .average()
            .orElseThrow();
    return new Rated(
        pair,
        Math.max(Metrics.sidelobe(a, false), Metrics.sidelobe(b, false)),
        peak(a, b),
        Math.sqrt(Math.max(0, a.length / (mean * mean) - 1)));
  }

  private static double mutual(GolayPair one, GolayPair other) {
    return IntStream.range(0, 4)
        .mapToDouble(n -> peak(one.samples(n < 2), other.samples(n % 2 == 0)))
        .max()
        .orElseThrow();
  }

  private static double peak(float[] a, float[] b) {
    return DoubleStream.of(Metrics.lags(a, b, false)).max().orElseThrow();
  }
}
