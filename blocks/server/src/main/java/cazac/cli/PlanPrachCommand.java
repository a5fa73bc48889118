package cazac.cli;

import cazac.design.roots.RootOrder;
import cazac.design.roots.RootReport;
import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.io.Numbers;
import cazac.io.Texts;
import cazac.lte.plan.Network;
import cazac.lte.plan.RootPlanner;
import cazac.lte.plan.Site;
import cazac.lte.plan.ZoneConfig;
import cazac.lte.prach.PrachFormat;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "prach", description = "Plans the PRACH roots of cells, or checks a plan.")
final class PlanPrachCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "CSV",
      description =
          "Up to 100000 rows. Columns: name, radius_km, speed_kmh, and x_km with y_km, latitude with longitude, or neighbours.")
  private String file;

  @Option(
      names = "--check",
      description =
          "List the neighbours that share roots by the file's root_sequence_index, zero_correlation_zone and high_speed, and exit with 1 if any do.")
  private boolean check;

  @Option(
      names = "--order",
      paramLabel = "NAME",
      description = RootCommands.ORDERS + " Default: the file's root_order, or 3gpp.")
  private RootOrder givenOrder;

  @Option(
      names = "--report",
      description = "Add each cell's report bits of ES 2 448 597, as every order but 3gpp does.")
  private boolean report;

  @Option(
      names = "--frequency",
      paramLabel = "HZ",
      description = "The carrier, which sets the speed that needs the high-speed set. Default: 2G.")
  private String frequency = "2G";

  @Option(
      names = "--reach",
      paramLabel = "X",
      description = "Cells are neighbours up to X times the sum of their radii apart. Default: 1.")
  private double reach = 1;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Of a file that is not Unicode, such as windows-1252.")
  private Charset charset;

  @Mixin private Results results;

  private final Console console;

  PlanPrachCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    double carrierHz = Numbers.named("frequency", frequency).doubleValue();
    Checks.inRange("frequency", carrierHz, 1e7, 1e11);
    Checks.inRange("reach", reach, 0, 100);
    CellSheet sheet =
        new CellSheet(
            file, Texts.bytes(file, console.in()), Optional.ofNullable(charset), console::warn);
    Network network = new Network(sheet.sites(), reach);
    RootOrder order = Optional.ofNullable(givenOrder).or(sheet::order).orElse(RootOrder.STANDARD);
    if (check) {
      return check(sheet, network, order);
    }
    List<ZoneConfig> zoneConfigs =
        network.sites().stream().map(site -> ZoneConfig.of(site, carrierHz)).toList();
    try {
      List<RootPlanner.Assignment> plan =
          new RootPlanner(network, zoneConfigs, order.roots(PrachFormat.F0.sequenceLength()))
              .plan();
      results.write(
          console,
          IntStream.range(0, plan.size())
              .mapToObj(n -> row(sheet, n, plan.get(n), order))
              .toList());
      return 0;
    } catch (RootPlanner.NoRoom full) {
      console.warn(full.getMessage());
      return 1;
    }
  }

  // Of all encodings, only start-shift tells every cell's own N_CS.
  private Map<String, Object> row(
      CellSheet sheet, int index, RootPlanner.Assignment plan, RootOrder order) {
    Map<String, Object> row = sheet.planned(index, plan);
    if (report || order != RootOrder.STANDARD) {
      int length = PrachFormat.F0.sequenceLength();
      RootReport.Allocation allocation =
          RootReport.Allocation.ofShift(
              plan.rootSequenceIndex(), plan.zoneConfig().shift(), length);
      row.putAll(CellSheet.reported(order, RootReport.START_SHIFT.encode(allocation, length)));
    }
    return row;
  }

  private int check(CellSheet sheet, Network network, RootOrder order) throws IOException {
    RootOrder planned = sheet.order().orElse(order);
    if (planned != order) {
      throw new BadInputException(
          "%s has the root_order %s, not %s: leave out --order"
              .formatted(file, Choices.spelling(planned), Choices.spelling(order)));
    }
    List<ZoneConfig> zoneConfigs = sheet.zoneConfigs();
    List<RootPlanner.Collision> collisions =
        new RootPlanner(network, zoneConfigs, order.roots(PrachFormat.F0.sequenceLength()))
            .check(sheet.roots());
    for (int n = 0; n < zoneConfigs.size(); n++) {
      Site site = network.sites().get(n);
      if (site.radiusKm() > zoneConfigs.get(n).reachKm()) {
        console.warn(
            "%s: zone %d reaches %.1f km, less than its radius"
                .formatted(site.name(), zoneConfigs.get(n).zone(), zoneConfigs.get(n).reachKm()));
      }
    }
    results.write(
        console,
        collisions.stream()
            .map(
                c ->
                    Results.row(
                        "cell",
                        c.first().name(),
                        "neighbour",
                        c.second().name(),
                        "roots",
                        c.roots()))
            .toList());
    console.warn(
        collisions.size()
            + " pairs of neighbours share roots, among "
            + zoneConfigs.size()
            + " cells");
    return collisions.isEmpty() ? 0 : 1;
  }
}
