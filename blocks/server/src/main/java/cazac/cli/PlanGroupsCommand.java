package cazac.cli;

import cazac.design.groups.GroupAllocation;
import cazac.design.groups.Groups;
import cazac.design.groups.Overlaps;
import cazac.dsp.Checks;
import cazac.sequence.Fit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "groups",
    description = "Groups Zadoff-Chu sequences across lengths, and gives the groups to cells.")
final class PlanGroupsCommand implements Callable<Integer> {
  // Elements to correlate; about half a minute's work.
  private static final double MAX_WORK = 4e9;

  @Option(
      names = "--lengths",
      required = true,
      split = ",",
      paramLabel = "N",
      description = "In subcarriers, from the shortest.")
  private List<Integer> lengths;

  @Option(
      names = "--rule",
      paramLabel = "NAME",
      description = "nearest (default), linear for b k + delta, comb or product.")
  private Groups.Rule rule = Groups.Rule.NEAREST;

  @Option(
      names = "--spacings",
      split = ",",
      paramLabel = "N",
      description = "Of each length's subcarriers. Default: 1.")
  private List<Integer> spacings = List.of();

  @Option(
      names = "--fit",
      paramLabel = "NAME",
      description = "For lengths that are not prime: extend (default), truncate or none.")
  private Fit fit = Fit.EXTEND;

  @Option(
      names = "--multipliers",
      split = ",",
      paramLabel = "B",
      description = "For linear: b of each length. Default: by b1 N2 - b2 N1 = 1.")
  private List<Integer> multipliers = List.of();

  @Option(
      names = "--delta",
      paramLabel = "N",
      description = "For linear: added to the longer roots.")
  private int delta;

  @Option(
      names = "--reuse",
      description = "For linear: let groups share short sequences, for more groups.")
  private boolean reuse;

  @Option(
      names = "--step",
      paramLabel = "N",
      description =
          "Try overlaps this many subcarriers apart; 0 leaves the correlations out. Default: 12.")
  private int step = 12;

  @Option(
      names = "--cells",
      split = ",",
      paramLabel = "ID",
      description = "Print these cells' groups and roots in the 20 slots of a frame instead.")
  private List<Integer> cells = List.of();

  @Option(
      names = "--allocation",
      paramLabel = "NAME",
      description = "static (default), hop-cell, hop-cell-group or mixed.")
  private GroupAllocation.Mode mode = GroupAllocation.Mode.STATIC;

  @Option(
      names = "--threshold",
      paramLabel = "N",
      description = "For mixed: shorter sequences hop. Default: 144.")
  private int threshold = 144;

  @Mixin private Results results;

  private final Console console;

  PlanGroupsCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Checks.inRange("step", step, 0, 4096);
    Checks.inRange(
        "the number of cells times that of lengths",
        (double) cells.size() * lengths.size(),
        0,
        200_000);
    cells.forEach(cell -> Checks.inRange("each of cells", cell, 0, 1_000_000));
    results.check();
    Groups groups = new Groups(rule, lengths, spacings, fit, multipliers, delta, reuse);
    results.write(console, cells.isEmpty() ? table(groups) : allocate(groups.roots()));
    return 0;
  }

  private List<Map<String, Object>> table(Groups groups) {
    List<List<Integer>> roots = groups.roots();
    List<Map<String, Object>> rows =
        IntStream.range(0, roots.size())
            .mapToObj(n -> Results.row("group", n + 1, "roots", roots.get(n)))
            .toList();
    if (step == 0) {
      return rows;
    }
    double elements = lengths.stream().mapToInt(n -> n).sum();
    if (Math.pow(roots.size() * elements, 2) / step > MAX_WORK) {
      console.warn(
          "the correlations of "
              + roots.size()
              + " such groups would take minutes, and are left out: raise --step to have them");
      return rows;
    }
    List<List<Overlaps.Comb>> combs =
        roots.stream()
            .map(
                group ->
                    IntStream.range(0, lengths.size())
                        .mapToObj(
                            m -> new Overlaps.Comb(groups.samples(group, m), groups.spacing(m)))
                        .toList())
            .toList();
    AtomicInteger done = new AtomicInteger();
    try (ProgressBar progress = new ProgressBar(console, rows.size(), "groups")) {
      IntStream.range(0, rows.size())
          .parallel()
          .forEach(
              n -> {
                Overlaps overlaps = new Overlaps();
                rows.get(n)
                    .put(
                        "within",
                        Results.rounded(overlaps.worst(combs.get(n), combs.get(n), step), 4));
                double between =
                    IntStream.range(0, rows.size())
                        .filter(other -> other != n)
                        .mapToDouble(other -> overlaps.worst(combs.get(n), combs.get(other), step))
                        .max()
                        .orElse(0);
                rows.get(n).put("between", Results.rounded(between, 4));
                progress.show(done.incrementAndGet());
              });
    }
    return rows;
  }

  private List<Map<String, Object>> allocate(List<List<Integer>> roots) {
    GroupAllocation allocation = new GroupAllocation(mode, roots.size(), threshold);
    List<Map<String, Object>> rows = new ArrayList<>();
    for (int cell : cells) {
      for (int m = 0; m < lengths.size(); m++) {
        int member = m;
        List<Integer> bySlot =
            IntStream.range(0, GroupAllocation.SLOTS)
                .mapToObj(slot -> allocation.group(cell, slot, lengths.get(member)))
                .toList();
        rows.add(
            Results.row(
                "cell",
                cell,
                "length",
                lengths.get(m),
                "groups",
                bySlot.stream().map(group -> group + 1).toList(),
                "roots",
                bySlot.stream().map(group -> roots.get(group).get(member)).toList()));
      }
    }
    return rows;
  }
}
