package cazac.cli;

import cazac.catalogue.Field;
import cazac.dsp.Checks;
import cazac.v1.CellSurveyEvent;
import cazac.v1.Technology;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The cells of a scan as a table for a terminal. */
final class CellTable {
  // TS 36.101 table 5.6-1.
  private static final Map<Integer, Double> BANDWIDTH_MHZ =
      Map.of(6, 1.4, 15, 3.0, 25, 5.0, 50, 10.0, 75, 15.0, 100, 20.0);

  /** An empty text stands for no value. */
  private record Column(String label, String unit, Function<CellSurveyEvent, String> text) {}

  private record Note(String mark, String meaning, Predicate<CellSurveyEvent> applies) {}

  private static final List<Note> NOTES =
      List.of(
          new Note(
              "alias",
              "The carrier seems to be folded in from beyond the edge of the stream, so its"
                  + " frequency is not to be trusted.",
              CellSurveyEvent::getAlias),
          new Note(
              "off raster",
              "No channel of a band lies at this frequency. If that is unexpected, check the"
                  + " centre frequency.",
              CellTable::isOffRaster),
          new Note(
              "no MIB",
              "The cell's synchronisation signals were found, but no MIB has passed its CRC.",
              cell -> !cell.hasMib()));

  private static final Column OFFSET =
      new Column("Offset", "MHz", cell -> fixed(cell.getOffsetHz() / 1e6, 4));

  private static final List<Column> COLUMNS =
      List.of(
          new Column("Type", "", CellTable::type),
          new Column("PCI", "", cell -> String.valueOf(cell.getPci())),
          column(
              "Frequency",
              "MHz",
              CellSurveyEvent::hasFreqHz,
              cell -> fixed(cell.getFreqHz() / 1e6, 3)),
          OFFSET,
          new Column("Band", "", CellSurveyEvent::getBand),
          column("EARFCN", "", CellSurveyEvent::hasEarfcn, CellSurveyEvent::getEarfcn),
          column("GSCN", "", CellSurveyEvent::hasGscn, CellSurveyEvent::getGscn),
          column(
              "Width",
              "MHz",
              cell -> bandwidthMhz(cell).isPresent(),
              cell -> Checks.plain(bandwidthMhz(cell).orElseThrow())),
          column("Ports", "", cell -> cell.getMib().hasPorts(), cell -> cell.getMib().getPorts()),
          new Column("Power", "dBFS", cell -> fixed(cell.getPowerDb(), 1)),
          new Column("SNR", "dB", cell -> fixed(cell.getSnrDb(), 1)),
          new Column("Network", "", cell -> String.join(",", cell.getSib1().getPlmnsList())),
          column("TAC", "", CellSurveyEvent::hasSib1, cell -> cell.getSib1().getTac()),
          column(
              "Cell ID", "", CellSurveyEvent::hasSib1, cell -> cell.getSib1().getCellIdentity()));

  private CellTable() {}

  /** Without the columns that no cell fills, and without any line if there is no cell. */
  static List<String> lines(List<CellSurveyEvent> cells, boolean withOffsets) {
    if (cells.isEmpty()) {
      return List.of();
    }
    List<List<String>> columns = new ArrayList<>();
    for (Column column : COLUMNS) {
      List<String> values = cells.stream().map(column.text()).toList();
      if ((withOffsets || !column.equals(OFFSET)) && !values.stream().allMatch(String::isEmpty)) {
        Stream<String> body = values.stream().map(value -> value.isEmpty() ? "-" : value);
        columns.add(
            aligned(
                Stream.concat(Stream.of(column.label(), column.unit()), body).toList(),
                columns.isEmpty()));
      }
    }
    columns.add(Stream.concat(Stream.of("", ""), cells.stream().map(CellTable::marks)).toList());
    Stream<String> rows =
        IntStream.range(0, cells.size() + 2)
            .mapToObj(
                row ->
                    columns.stream()
                        .map(column -> column.get(row))
                        .collect(Collectors.joining("  "))
                        .stripTrailing());
    List<String> notes =
        NOTES.stream()
            .filter(note -> cells.stream().anyMatch(note.applies()))
            .map(note -> note.mark() + ": " + note.meaning())
            .toList();
    return Stream.of(rows, notes.isEmpty() ? Stream.<String>empty() : Stream.of(""), notes.stream())
        .flatMap(Function.identity())
        .toList();
  }

  /** An LTE cell's channel bandwidth, once its MIB is known. */
  static OptionalDouble bandwidthMhz(CellSurveyEvent cell) {
    Double mhz = BANDWIDTH_MHZ.get(cell.getMib().getPrbs());
    return mhz == null ? OptionalDouble.empty() : OptionalDouble.of(mhz);
  }

  private static Column column(
      String label,
      String unit,
      Predicate<CellSurveyEvent> present,
      Function<CellSurveyEvent, Object> value) {
    return new Column(label, unit, cell -> present.test(cell) ? value.apply(cell).toString() : "");
  }

  private static String type(CellSurveyEvent cell) {
    if (cell.getTechnology() == Technology.TECHNOLOGY_NR) {
      return cell.hasScs() ? "NR " + cell.getScs() + " kHz" : "NR";
    }
    return cell.hasDuplex()
        ? "LTE " + Field.spelling(cell.getDuplex().getValueDescriptor()).toUpperCase(Locale.ROOT)
        : "LTE";
  }

  private static boolean isOffRaster(CellSurveyEvent cell) {
    return cell.hasFreqHz() && !cell.getAlias() && !cell.hasEarfcn() && !cell.hasGscn();
  }

  private static String marks(CellSurveyEvent cell) {
    return NOTES.stream()
        .filter(note -> note.applies().test(cell))
        .map(Note::mark)
        .collect(Collectors.joining(", "));
  }

  private static List<String> aligned(List<String> texts, boolean left) {
    int width = texts.stream().mapToInt(String::length).max().orElseThrow();
    return texts.stream().map(("%" + (left ? "-" : "") + width + "s")::formatted).toList();
  }

  private static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", Results.rounded(value, decimals));
  }
}
