package cazac.cli;

import cazac.design.sets.Selection;
import cazac.dsp.Checks;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.commons.math3.util.CombinatoricsUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "select",
    description =
        "Ranks the ways to add some candidates to a fixed set, by their worst and mean cross-correlation.")
final class DesignSelectCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "CANDIDATES",
      description =
          "A file of sequences, at most 2000 with the fixed ones; lte for the standard's.")
  private String candidates;

  @Option(
      names = "--count",
      required = true,
      paramLabel = "K",
      description = "How many to take. There may be 2e8 ways to take them.")
  private int count;

  @Option(
      names = "--fixed",
      paramLabel = "FILE",
      description = "The set that they join; lte for the standard's.")
  private String fixed;

  @Option(
      names = "--length",
      paramLabel = "N",
      description = "The length, if the candidates are lte. Default: 12.")
  private int length = 12;

  @Option(
      names = "--max-cm",
      paramLabel = "DB",
      description =
          "Leave out candidates whose worst cubic metric over 12 cyclic shifts is higher.")
  private double maxCubicMetricDb = Double.POSITIVE_INFINITY;

  @Option(
      names = "--top",
      paramLabel = "N",
      description = "How many ways to print, up to 100000. Default: 25.")
  private int top = 25;

  @Mixin private Results results;

  private final Console console;

  DesignSelectCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Checks.inRange("top", top, 1, 100_000);
    List<float[]> offered = SequenceFiles.set(candidates, () -> length, console.in());
    Checks.inRange("the number of candidates", offered.size(), 1, 2000);
    results.check();
    if (count > 0 && count <= offered.size()) {
      double ways = CombinatoricsUtils.binomialCoefficientDouble(offered.size(), count);
      // Each index is held as an object, and again as text.
      Limits.checkMemory(
          32.0 * count * Math.min((double) top, ways),
          "top %d with count %d".formatted(top, count),
          "lower top");
    }
    List<float[]> others =
        fixed == null
            ? List.of()
            : SequenceFiles.set(fixed, () -> offered.get(0).length / 2, console.in());
    results.write(
        console,
        new Selection(offered, others)
            .best(count, maxCubicMetricDb, top).stream()
                .map(
                    choice ->
                        Results.row(
                            "indices",
                            choice.indices(),
                            "cross_correlation",
                            Results.rounded(choice.worst(), 4),
                            "mean_correlation",
                            Results.rounded(choice.mean(), 4),
                            "shifted_cubic_metric_db",
                            Results.rounded(choice.cubicMetricDb(), 4)))
                .toList());
    return 0;
  }
}
