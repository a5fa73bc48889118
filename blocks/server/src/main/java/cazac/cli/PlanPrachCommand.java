package cazac.cli;

import cazac.design.roots.RootOrder;
import cazac.design.roots.RootReport;
import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.io.Numbers;
import cazac.io.Texts;
import cazac.lte.Duplex;
import cazac.lte.plan.Network;
import cazac.lte.plan.RootPlanner;
import cazac.lte.plan.Site;
import cazac.lte.plan.ZoneConfig;
import cazac.sequence.RestrictedSet;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "prach",
    description = "Plans the PRACH roots of LTE or NR cells, or checks a plan.")
final class PlanPrachCommand implements Callable<Integer> {
  private static final String LTE = "lte-prach";

  @Parameters(
      paramLabel = "CSV",
      description =
          "Up to 100000 rows. Columns: name, radius_km, speed_kmh, and x_km with y_km, latitude with longitude, or neighbours.")
  private String file;

  @Option(
      names = "--check",
      description =
          "List the neighbours that share roots by the file's root_sequence_index, zero_correlation_zone, set and format, and exit with 1 if any do.")
  private boolean check;

  @Option(
      names = "--signal",
      paramLabel = "NAME",
      description = "lte-prach or nr-prach. Default: the file's signal, or lte-prach.")
  private String signal;

  @Option(
      names = "--set-b",
      description =
          "Let fast LTE cells take restricted set B, which needs Release 14. NR's may always.")
  private boolean setB;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description =
          "NR's preamble format, such as 0, B4 or A1/B1. Default: a cell's config_index or preamble_format, or the first of 0, 1 and 3 that serves it.")
  private String format;

  @Option(
      names = "--prach-scs",
      paramLabel = "KHZ",
      description = "The spacing of NR's short formats, 15 or 30. Default: a cell's prach_scs.")
  private Integer prachScsKhz;

  @Option(
      names = "--duplex",
      paramLabel = "NAME",
      description = "fdd or tdd, for NR's config_index. Default: a cell's duplex, or fdd.")
  private Duplex duplex;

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
      description = "The carrier, which sets the speeds that need a restricted set. Default: 2G.")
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
    CellRules rules = rules(sheet, order);
    if (check) {
      return check(sheet, rules, network, order);
    }
    List<CellRules.Setup> setups = sheet.setups(rules, carrierHz);
    List<ZoneConfig> zoneConfigs = setups.stream().map(CellRules.Setup::zoneConfig).toList();
    warnOfSpeeds(network.sites(), zoneConfigs, rules, carrierHz);
    try {
      List<RootPlanner.Assignment> plan =
          new RootPlanner(network, zoneConfigs, order::roots).plan();
      results.write(
          console,
          IntStream.range(0, plan.size())
              .mapToObj(
                  n ->
                      withReport(
                          sheet.planned(n, plan.get(n), rules, setups.get(n)), plan.get(n), order))
              .toList());
      return 0;
    } catch (RootPlanner.NoRoom full) {
      console.warn(full.getMessage());
      return 1;
    }
  }

  private CellRules rules(CellSheet sheet, RootOrder order) {
    Set<String> named = sheet.values(CellSheet.SIGNAL);
    boolean storedNr = named.contains(NrCellRules.NAME);
    if (storedNr && named.size() > 1) {
      throw new BadInputException(
          "signal must be the same for all cells, got " + named.stream().sorted().toList());
    }
    String chosen = signal != null ? signal : storedNr ? NrCellRules.NAME : LTE;
    if (chosen.equals(NrCellRules.NAME)) {
      if (report || order != RootOrder.STANDARD) {
        throw new BadInputException(
            "nr-prach takes only the 3gpp order, and no report: leave out --order, --report and the column root_order");
      }
      return new NrCellRules(
          Optional.ofNullable(format),
          Optional.ofNullable(duplex),
          Optional.ofNullable(prachScsKhz));
    }
    if (!chosen.equals(LTE)) {
      throw new BadInputException("signal must be lte-prach or nr-prach, got " + chosen);
    }
    if (storedNr) {
      throw new BadInputException(
          file + " has the signal nr-prach: leave out --signal, or remove that column");
    }
    if (format != null || duplex != null || prachScsKhz != null) {
      throw new BadInputException(
          "--format, --prach-scs and --duplex are for NR cells: add --signal nr-prach");
    }
    return new LteCellRules(sheet, setB);
  }

  private void warnOfSpeeds(
      List<Site> sites, List<ZoneConfig> zoneConfigs, CellRules rules, double carrierHz) {
    for (int n = 0; n < sites.size(); n++) {
      double limitKmh = zoneConfigs.get(n).speedKmh(carrierHz);
      if (sites.get(n).speedKmh() > limitKmh) {
        console.warn(
            String.format(
                Locale.ROOT,
                "%s: its preambles bear %.0f km/h, less than its speed: %s",
                sites.get(n).name(),
                Math.floor(limitKmh),
                rules.speedRemedy(zoneConfigs.get(n))));
      }
    }
  }

  // Of all encodings, only start-shift tells every cell's own N_CS. None describes set B.
  private Map<String, Object> withReport(
      Map<String, Object> row, RootPlanner.Assignment plan, RootOrder order) {
    if (report || order != RootOrder.STANDARD) {
      int length = plan.zoneConfig().limits().length();
      RootReport.Allocation allocation =
          RootReport.Allocation.ofShift(
              plan.rootSequenceIndex(), plan.zoneConfig().shift(), length);
      row.putAll(
          CellSheet.reported(
              order,
              plan.zoneConfig().set() == RestrictedSet.B
                  ? ""
                  : RootReport.START_SHIFT.encode(allocation, length)));
    }
    return row;
  }

  private int check(CellSheet sheet, CellRules rules, Network network, RootOrder order)
      throws IOException {
    RootOrder planned = sheet.order().orElse(order);
    if (planned != order) {
      throw new BadInputException(
          "%s has the root_order %s, not %s: leave out --order"
              .formatted(file, Choices.spelling(planned), Choices.spelling(order)));
    }
    List<ZoneConfig> zoneConfigs = sheet.zoneConfigs(rules);
    List<RootPlanner.Collision> collisions =
        new RootPlanner(network, zoneConfigs, order::roots).check(sheet.roots(zoneConfigs));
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
