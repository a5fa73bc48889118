package cazac.cli;

import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.lte.Duplex;
import cazac.lte.plan.FormatLimits;
import cazac.lte.plan.Site;
import cazac.lte.plan.ZoneConfig;
import cazac.nr.prach.NrPrachFormat;
import cazac.nr.prach.NrPrachOccasions;
import cazac.sequence.RestrictedSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The cells of {@code nr-prach}. The blocks take a format as a config_index, so each cell gets one.
 * An option counts before a cell's own column.
 */
final class NrCellRules implements CellRules {
  static final String NAME = "nr-prach";

  private static final List<String> DUPLEX = List.of("duplex");
  private static final List<String> SPACING = List.of("prach_scs");
  private static final List<String> INDEX =
      List.of("config_index", "prach_config_index", "prach_configuration_index");
  private static final int LAST_INDEX = 255;
  // Format 1 reaches farther than 0, and 3 bears four times the speed in four times the band.
  // Format 2 only adds energy, of which a plan knows nothing.
  private static final List<String> LONG_FORMATS = List.of("0", "1", "3");
  // An ordinary symbol's prefix at 15 kHz, which bounds the echoes that a cell works with.
  private static final int PREFIX_TS = 144;
  private static final double US_PER_TS = 1e6 / NrPrachFormat.TS_RATE_HZ;

  /** A row of the table of occasions. */
  private record Row(int index, String format, long frames, FormatLimits limits) {}

  private record Table(Duplex duplex, int scsKhz) {}

  private final Optional<String> givenFormat;
  private final Optional<Duplex> givenDuplex;
  private final Optional<Integer> givenScsKhz;
  private final Map<Table, List<Row>> tables = new HashMap<>();

  NrCellRules(Optional<String> format, Optional<Duplex> duplex, Optional<Integer> scsKhz) {
    givenFormat = format;
    givenDuplex = duplex;
    givenScsKhz = scsKhz;
    Table table = new Table(duplex.orElse(Duplex.FDD), scsKhz.orElse(15));
    Checks.oneOf("prach_scs", table.scsKhz(), List.of(15, 30));
    format.ifPresent(name -> usual(table, name));
  }

  @Override
  public Setup choose(Site site, CellSheet.Cell cell, double carrierHz) {
    Table table = table(cell);
    Row row = named(table, cell).orElseGet(() -> longFormat(table, site, carrierHz));
    ZoneConfig config = ZoneConfig.of(site, carrierHz, row.limits());
    boolean isLong = row.limits().shifts().size() > 1;
    if (!isLong) {
      demandSpacing(cell, row);
    }
    return new Setup(
        config,
        Results.row(
            CellSheet.SET.get(0),
            Choices.spelling(config.set()),
            CellSheet.SIGNAL.get(0),
            NAME,
            DUPLEX.get(0),
            Choices.spelling(table.duplex()),
            INDEX.get(0),
            row.index(),
            SPACING.get(0),
            isLong && !hasSpacing(cell) ? null : table.scsKhz(),
            CellSheet.FORMAT.get(0),
            row.format()));
  }

  @Override
  public ZoneConfig stored(int zone, CellSheet.Cell cell) {
    Row row =
        named(table(cell), cell)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "an NR plan to check needs config_index or preamble_format, or --format"));
    if (row.limits().shifts().size() == 1) {
      demandSpacing(cell, row);
    }
    boolean unnamed = cell.text(CellSheet.SET).isEmpty();
    return new ZoneConfig(
        zone,
        unnamed ? RestrictedSet.ofHighSpeed(cell.flag(CellSheet.HIGH_SPEED)) : cell.set(),
        row.limits());
  }

  @Override
  public List<List<String>> rewritten() {
    return List.of(CellSheet.SET, CellSheet.SIGNAL, CellSheet.FORMAT, DUPLEX, INDEX, SPACING);
  }

  @Override
  public String speedRemedy(ZoneConfig zoneConfig) {
    return "lower its speed, or take a format with a wider spacing";
  }

  private Table table(CellSheet.Cell cell) {
    int scsKhz =
        givenScsKhz.orElseGet(() -> cell.text(SPACING).isEmpty() ? 15 : cell.whole(SPACING, 120));
    Checks.oneOf("prach_scs", scsKhz, List.of(15, 30));
    return new Table(
        givenDuplex.orElseGet(
            () -> cell.text(DUPLEX).isEmpty() ? Duplex.FDD : cell.choice(DUPLEX, Duplex.class)),
        scsKhz);
  }

  private boolean hasSpacing(CellSheet.Cell cell) {
    return givenScsKhz.isPresent() || !cell.text(SPACING).isEmpty();
  }

  // The spacing halves the reach, so it has no default.
  private void demandSpacing(CellSheet.Cell cell, Row row) {
    if (!hasSpacing(cell)) {
      throw new BadInputException(
          "format %s needs a spacing: add --prach-scs 15 or 30, or a column prach_scs"
              .formatted(row.format()));
    }
  }

  // The cell's own index stays, unless an option asks for another format.
  private Optional<Row> named(Table table, CellSheet.Cell cell) {
    Optional<String> written = Optional.of(cell.text(CellSheet.FORMAT)).filter(s -> !s.isEmpty());
    Optional<String> format = givenFormat.or(() -> written);
    if (!cell.text(INDEX).isEmpty()) {
      Row own = rows(table).get(cell.whole(INDEX, LAST_INDEX));
      if (format.isEmpty() || own.format().equalsIgnoreCase(format.get())) {
        return Optional.of(own);
      }
      if (givenFormat.isEmpty()) {
        throw new BadInputException(
            "in %s, config_index %d has format %s, but preamble_format is %s: empty one of them"
                .formatted(
                    Choices.spelling(table.duplex()), own.index(), own.format(), format.get()));
      }
    }
    return format.map(name -> usual(table, name));
  }

  // The first that serves the cell, or else the one that reaches farthest.
  private Row longFormat(Table table, Site site, double carrierHz) {
    List<Row> rows = LONG_FORMATS.stream().map(name -> usual(table, name)).toList();
    Comparator<ZoneConfig> better =
        Comparator.<ZoneConfig>comparingDouble(zone -> Math.min(site.radiusKm(), zone.reachKm()))
            .thenComparingDouble(zone -> Math.min(site.speedKmh(), zone.speedKmh(carrierHz)));
    return rows.stream()
        .min(
            Comparator.comparing(
                row -> ZoneConfig.widest(site, carrierHz, row.limits()), better.reversed()))
        .orElseThrow();
  }

  // A format's first index among those that come in the most frames.
  private Row usual(Table table, String format) {
    return rows(table).stream()
        .filter(row -> row.format().equals(format.toUpperCase(Locale.ROOT)))
        .min(Comparator.comparingLong(row -> -row.frames()))
        .orElseThrow(
            () ->
                new BadInputException(
                    "the preamble format must be one of %s, got %s"
                        .formatted(
                            rows(table).stream().map(Row::format).distinct().toList(), format)));
  }

  private List<Row> rows(Table table) {
    return tables.computeIfAbsent(
        table,
        key -> IntStream.rangeClosed(0, LAST_INDEX).mapToObj(index -> row(key, index)).toList());
  }

  private static Row row(Table table, int index) {
    NrPrachOccasions occasions =
        new NrPrachOccasions(table.duplex() == Duplex.FDD, index, table.scsKhz());
    List<NrPrachFormat> formats =
        occasions.times().stream().map(NrPrachOccasions.TimeOccasion::format).distinct().toList();
    String label = formats.stream().map(NrPrachFormat::label).collect(Collectors.joining("/"));
    // The longest period of the tables is 16 frames.
    long frames =
        IntStream.range(0, 160).filter(occasions::startIn).map(n -> n / 10).distinct().count();
    // The B format of a pair has the shorter prefix.
    return new Row(
        index, label, frames, limits(label, formats.get(formats.size() - 1), table.scsKhz()));
  }

  private static FormatLimits limits(String label, NrPrachFormat format, int scsKhz) {
    double echoUs =
        format.isLong() ? FormatLimits.DELAY_SPREAD_US : US_PER_TS * PREFIX_TS * 15 / scsKhz;
    double prefixUs = US_PER_TS * format.prefixTs(scsKhz);
    double durationUs = prefixUs + US_PER_TS * format.repeats() * format.periodTs(scsKhz);
    // A long preamble has to end within its last subframe.
    double guardUs = format.isLong() ? 1000 - durationUs % 1000 : Double.POSITIVE_INFINITY;
    return new FormatLimits(
        "format " + label + (format.isLong() ? "" : " at " + scsKhz + " kHz"),
        format.sequenceLength(),
        format.subcarrierHz(scsKhz),
        echoUs,
        Math.min(prefixUs - echoUs, guardUs),
        Stream.of(RestrictedSet.values())
            .filter(set -> format.isLong() || set == RestrictedSet.NONE)
            .map(format::shifts)
            .toList());
  }
}
