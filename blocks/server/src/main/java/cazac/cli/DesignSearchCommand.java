package cazac.cli;

import cazac.design.sets.SetSearch;
import cazac.dsp.Checks;
import cazac.sequence.Metrics;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "search",
    description =
        "Finds a set of polynomial-phase sequences with low cubic metric and cross-correlation.")
final class DesignSearchCommand implements Callable<Integer> {
  @Option(
      names = "--length",
      required = true,
      paramLabel = "N",
      description = "Of each sequence, from 3 to 1200.")
  private int length;

  @Option(names = "--count", paramLabel = "K", description = "How many, up to 1000. Default: 30.")
  private int count = 30;

  @Option(names = "--qpsk", description = "Quantise to QPSK, as qpsk-polynomial does.")
  private boolean qpsk;

  @Option(
      names = "--order",
      paramLabel = "N",
      description =
          "Of the polynomial. Default: 2 if enough Zadoff-Chu roots keep the limits, else 3.")
  private Integer order;

  @Option(
      names = "--max-cm",
      paramLabel = "DB",
      description = "The limit on the cubic metric. Default: 1.2, that of QPSK data.")
  private double maxCubicMetricDb = 1.2;

  @Option(
      names = "--max-shifted-cm",
      paramLabel = "DB",
      description = "The limit on its worst over 12 cyclic shifts, with the prefix.")
  private double maxShiftedDb = Double.POSITIVE_INFINITY;

  @Option(
      names = "--max-correlation",
      paramLabel = "X",
      description =
          "Stop at this cross-correlation, and fail above it. Default: the lowest that is found.")
  private double maxCorrelation;

  @Option(
      names = "--fixed",
      paramLabel = "FILE",
      description = "A set that counts in the cross-correlation too; lte for the standard's.")
  private String fixed;

  @Option(
      names = "--long-lengths",
      split = ",",
      paramLabel = "N",
      description =
          "Stay clear of the extended Zadoff-Chu sequences of these lengths, at most 100.")
  private List<Integer> longLengths = List.of();

  @Option(
      names = "--max-long-correlation",
      paramLabel = "X",
      description = "The limit against those. Default: 0.8.")
  private double maxLongCorrelation = 0.8;

  @Option(
      names = "--pool",
      paramLabel = "N",
      description =
          "The candidates to draw, up to 1000000 if the memory holds them. Default: 10000.")
  private int pool = 10_000;

  @Option(
      names = "--swaps",
      paramLabel = "N",
      description = "Give up after this many swaps without progress. Default: 2000.")
  private int swaps = 2000;

  @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
  private long seed = 1;

  @Mixin private Results results;

  private final Console console;

  DesignSearchCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Checks.inRange("count", count, 1, 1000);
    Checks.inRange("pool", pool, count, 1_000_000);
    Checks.inRange("swaps", swaps, 2 * count, 1e9);
    Checks.inRange("max-correlation", maxCorrelation, 0, 1);
    Checks.inRange("the number of long-lengths", longLengths.size(), 0, 100);
    Checks.inRange("length", length, 3, 1200);
    // Each candidate has its elements, its coefficients, and a correlation with each member.
    Limits.checkMemory(
        pool * (2.0 * Float.BYTES * length + 200 + Float.BYTES * (double) count),
        "pool %d with length %d and count %d".formatted(pool, length, count),
        "lower pool");
    results.check();
    List<float[]> others =
        fixed == null ? List.of() : SequenceFiles.set(fixed, () -> length, console.in());
    SetSearch.Limits limits =
        new SetSearch.Limits(
            maxCubicMetricDb,
            maxShiftedDb,
            maxCorrelation,
            others,
            longLengths,
            maxLongCorrelation);
    SetSearch search;
    List<SetSearch.Member> set;
    try (ProgressBar progress = new ProgressBar(console, 1, "")) {
      search =
          new SetSearch(
              length, qpsk, limits, new SetSearch.Effort(pool, swaps, seed), progress::show);
      int first = order == null ? SetSearch.order(length, count) : order;
      set = search.find(count, first);
      set = order == null && first == 2 && !meets(search, set) ? search.find(count, 3) : set;
    }
    if (set.isEmpty()) {
      console.warn(
          "fewer than "
              + count
              + " sequences keep the limits: raise max-cm, max-long-correlation or order, or lower count");
      return 1;
    }
    if (!meets(search, set)) {
      console.warn(
          "the best set has a cross-correlation of %.4f: raise max-correlation, pool or swaps, or lower count"
              .formatted(worst(search, set)));
      return 1;
    }
    report(search, set);
    return 0;
  }

  private boolean meets(SetSearch search, List<SetSearch.Member> set) {
    return !set.isEmpty() && (maxCorrelation == 0 || worst(search, set) <= maxCorrelation + 1e-6);
  }

  private static double worst(SetSearch search, List<SetSearch.Member> set) {
    return set.stream().mapToDouble(member -> search.worst(member, set)).max().orElseThrow();
  }

  private void report(SetSearch search, List<SetSearch.Member> set) throws IOException {
    Metrics metrics = new Metrics(length);
    List<Map<String, Object>> rows = new ArrayList<>();
    for (SetSearch.Member member : set) {
      Map<String, Object> row =
          Results.row(
              "index",
              rows.size(),
              "family",
              qpsk ? "qpsk-polynomial" : "polynomial",
              "coefficients",
              member.coefficients(),
              "cubic_metric_db",
              Results.rounded(metrics.cubicMetricDb(member.samples()), 4),
              "shifted_cubic_metric_db",
              Results.rounded(metrics.shiftedCubicMetricDb(member.samples()), 4),
              "cross_correlation",
              Results.rounded(search.worst(member, set), 4));
      if (!longLengths.isEmpty()) {
        row.put("long_correlation", Results.rounded(search.againstLonger(member.samples()), 4));
      }
      rows.add(SequenceFiles.withElements(row, member.samples()));
    }
    results.write(console, rows);
    console.warn(
        "%d sequences of order %d; worst cross-correlation %.4f, cubic metric %.4f dB, shifted %.4f dB"
            .formatted(
                count,
                set.get(0).coefficients().size(),
                worst(search, set),
                greatest(rows, "cubic_metric_db"),
                greatest(rows, "shifted_cubic_metric_db")));
  }

  private static double greatest(List<Map<String, Object>> rows, String name) {
    return rows.stream().mapToDouble(row -> (Double) row.get(name)).max().orElseThrow();
  }
}
