package cazac.cli;

import cazac.design.roots.RootOrder;
import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.io.Sheet;
import cazac.lte.plan.RootPlanner;
import cazac.lte.plan.Site;
import cazac.lte.plan.ZoneConfig;
import cazac.sequence.RestrictedSet;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.TypeConversionException;

/** The table of cells that {@code cazac plan prach} reads and writes. */
final class CellSheet {
  // The time to plan cells grows with the square of their number.
  private static final int MAX_ROWS = 100_000;

  private static final List<String> NAME = List.of("name", "cell", "cell_name", "cell_id", "id");
  private static final List<String> RADIUS =
      List.of("radius_km", "radius", "cell_radius", "cell_radius_km");
  private static final List<String> RADIUS_M = List.of("radius_m");
  private static final List<String> SPEED =
      List.of("speed_kmh", "speed", "top_speed", "top_speed_kmh", "max_speed", "max_speed_kmh");
  private static final List<String> X = List.of("x_km", "x");
  private static final List<String> Y = List.of("y_km", "y");
  private static final List<String> LATITUDE = List.of("latitude", "lat");
  private static final List<String> LONGITUDE = List.of("longitude", "lon", "lng", "long");
  private static final List<String> NEIGHBOURS = List.of("neighbours", "neighbors");
  private static final List<String> ROOT = List.of("root_sequence_index", "rsi");
  private static final List<String> ZONE =
      List.of("zero_correlation_zone", "zero_correlation_zone_config");
  static final List<String> HIGH_SPEED = List.of("high_speed", "high_speed_flag");
  private static final List<String> ORDER = List.of("root_order");
  private static final List<String> REPORT = List.of("root_report");
  static final List<String> SET = List.of("restricted_set");
  static final List<String> FORMAT = List.of("preamble_format");
  static final List<String> SIGNAL = List.of("signal");

  /** One cell's values, by the names of their columns. A missing column is empty. */
  final class Cell {
    private final Sheet.Row row;

    private Cell(Sheet.Row row) {
      this.row = row;
    }

    String text(List<String> column) {
      return row.text(column(column));
    }

    boolean flag(List<String> column) {
      return switch (text(column).toLowerCase(Locale.ROOT)) {
        case "true", "1", "yes" -> true;
        case "false", "0", "no", "" -> false;
        default ->
            throw new BadInputException(
                column.get(0) + " must be true or false, got " + text(column));
      };
    }

    int whole(List<String> column, int max) {
      double value = row.number(column(column));
      if (value != Math.rint(value) || value < 0 || value > max) {
        throw new BadInputException(
            "%s must be a whole number from 0 to %d, got %s"
                .formatted(column.get(0), max, Checks.plain(value)));
      }
      return (int) value;
    }

    <E extends Enum<E>> E choice(List<String> column, Class<E> type) {
      try {
        return Choices.parse(type, text(column));
      } catch (TypeConversionException unknown) {
        throw new BadInputException(column.get(0) + ": " + unknown.getMessage(), unknown);
      }
    }

    RestrictedSet set() {
      return choice(SET, RestrictedSet.class);
    }
  }

  private final Sheet sheet;
  private final Map<List<String>, Integer> columns = new HashMap<>();
  private final Set<String> names;

  CellSheet(String file, byte[] bytes, Optional<Charset> charset, Consumer<String> warn) {
    sheet =
        Sheet.read(
            file,
            bytes,
            charset,
            List.of(NAME, Stream.concat(RADIUS.stream(), RADIUS_M.stream()).toList()),
            MAX_ROWS);
    Stream.of(
            NAME,
            RADIUS,
            RADIUS_M,
            SPEED,
            X,
            Y,
            LATITUDE,
            LONGITUDE,
            NEIGHBOURS,
            ROOT,
            ZONE,
            HIGH_SPEED,
            ORDER,
            REPORT)
        .forEach(known -> columns.put(known, sheet.column(known)));
    if (sheet.rows().isEmpty()) {
      throw new BadInputException(file + " lists no cells: add a row for each");
    }
    if (has(X) != has(Y)
        || has(LATITUDE) != has(LONGITUDE)
        || !(has(X) || has(LATITUDE) || has(NEIGHBOURS))) {
      throw new BadInputException(
          file + " needs the columns x_km and y_km, latitude and longitude, or neighbours");
    }
    if (!has(SPEED) && !has(HIGH_SPEED)) {
      warn.accept(file + " has no column speed_kmh; all cells are taken as slow");
    }
    names = Set.copyOf(sheet.map(row -> row.text(columns.get(NAME))));
  }

  List<Site> sites() {
    return sheet.map(this::site);
  }

  /** The texts in a column, in lower case and without the empty one. */
  Set<String> values(List<String> column) {
    return sheet.rows().stream()
        .map(row -> row.text(column(column)).toLowerCase(Locale.ROOT))
        .filter(text -> !text.isEmpty())
        .collect(Collectors.toSet());
  }

  List<CellRules.Setup> setups(CellRules rules, double carrierHz) {
    return sheet.map(row -> rules.choose(site(row), new Cell(row), carrierHz));
  }

  /** The rootSequenceIndex of each cell of an existing plan. */
  List<Integer> roots(List<ZoneConfig> zoneConfigs) {
    demand(ROOT);
    Iterator<ZoneConfig> configs = zoneConfigs.iterator();
    return sheet.map(row -> new Cell(row).whole(ROOT, configs.next().limits().length() - 2));
  }

  /** The zone, set and format of each cell of an existing plan. */
  List<ZoneConfig> zoneConfigs(CellRules rules) {
    demand(ZONE);
    return sheet.map(row -> rules.stored(new Cell(row).whole(ZONE, 15), new Cell(row)));
  }

  /** The order of the root table, if an existing plan names it. */
  Optional<RootOrder> order() {
    List<String> named =
        sheet.map(row -> row.text(columns.get(ORDER))).stream()
            .filter(text -> !text.isEmpty())
            .distinct()
            .toList();
    if (named.size() > 1) {
      throw new BadInputException("root_order must be the same for all cells, got " + named);
    }
    return named.stream().findAny().map(CellSheet::orderNamed);
  }

  /** The columns with which a block takes a cell's plan as a report of ES 2 448 597. */
  static Map<String, Object> reported(RootOrder order, String bits) {
    return Results.row(ORDER.get(0), Choices.spelling(order), REPORT.get(0), bits);
  }

  /** A row as it was given, with its plan in place of any earlier one. */
  Map<String, Object> planned(
      int index, RootPlanner.Assignment plan, CellRules rules, CellRules.Setup setup) {
    Sheet.Row row = sheet.rows().get(index);
    Map<String, Object> out = Results.row("name", plan.site().name());
    List<Integer> numeric =
        Stream.of(RADIUS, RADIUS_M, SPEED, X, Y, LATITUDE, LONGITUDE).map(columns::get).toList();
    List<Integer> rewritten =
        Stream.concat(
                Stream.of(NAME, ROOT, ZONE, HIGH_SPEED, ORDER, REPORT), rules.rewritten().stream())
            .map(this::column)
            .toList();
    for (int column = 0; column < sheet.header().size(); column++) {
      String title = sheet.header().get(column);
      boolean blank = row.text(column).isEmpty();
      if (column == columns.get(NEIGHBOURS)) {
        out.put(NEIGHBOURS.get(0), plan.site().neighbours());
      } else if (numeric.contains(column)) {
        out.put(knownAs(column), blank ? null : row.number(column));
      } else if (!rewritten.contains(column) && !(blank && title.isEmpty())) {
        out.put(
            title.isEmpty() || out.containsKey(title) ? title + "_" + (column + 1) : title,
            row.text(column));
      }
    }
    out.put(ROOT.get(0), plan.rootSequenceIndex());
    out.put(ZONE.get(0), plan.zoneConfig().zone());
    out.putAll(setup.columns());
    out.put("roots", plan.roots());
    return out;
  }

  private Site site(Sheet.Row row) {
    String name = row.text(columns.get(NAME));
    if (name.isEmpty()) {
      throw new BadInputException("the name is empty: give one, or remove the row");
    }
    if (name.matches("(?i)(grand )?totals?|sum")) {
      throw new BadInputException(
          name + " looks like a row of sums: remove it, or rename the cell");
    }
    Optional<Site.Point> position = Optional.empty();
    if (filled(row, LATITUDE) || filled(row, LONGITUDE)) {
      position = Optional.of(Site.Point.onEarth(number(row, LATITUDE), number(row, LONGITUDE)));
    } else if (!has(LATITUDE) && (filled(row, X) || filled(row, Y))) {
      position = Optional.of(new Site.Point(number(row, X), number(row, Y), 0));
    } else if (!has(NEIGHBOURS)) {
      throw new BadInputException(name + " has no position: give one, or add a column neighbours");
    }
    double radiusKm = has(RADIUS) ? number(row, RADIUS) : number(row, RADIUS_M) / 1000;
    return new Site(
        name,
        radiusKm,
        filled(row, SPEED) ? number(row, SPEED) : 0,
        position,
        neighbours(row.text(columns.get(NEIGHBOURS))));
  }

  // A name may hold spaces or commas, so those part the list only where that finds the cells.
  private List<String> neighbours(String cell) {
    return split(cell, "[;|\\n]")
        .flatMap(part -> names.contains(part) ? Stream.of(part) : split(part, ","))
        .flatMap(
            part ->
                names.contains(part) || !split(part, "\\s").allMatch(names::contains)
                    ? Stream.of(part)
                    : split(part, "\\s"))
        .toList();
  }

  private static Stream<String> split(String text, String pattern) {
    return Stream.of(text.split(pattern, -1)).map(String::strip).filter(part -> !part.isEmpty());
  }

  private static RootOrder orderNamed(String text) {
    return Stream.of(RootOrder.values())
        .filter(order -> Choices.spelling(order).equalsIgnoreCase(text))
        .findAny()
        .orElseThrow(
            () -> new BadInputException("root_order is " + text + ": use " + RootCommands.ORDERS));
  }

  // A column that only some plans have is looked up when it is asked for.
  private int column(List<String> names) {
    return columns.computeIfAbsent(names, sheet::column);
  }

  private void demand(List<String> column) {
    if (!has(column)) {
      throw new BadInputException("a plan to check needs the column " + column.get(0));
    }
  }

  private String knownAs(int column) {
    return columns.entrySet().stream()
        .filter(known -> known.getValue() == column)
        .findAny()
        .orElseThrow()
        .getKey()
        .get(0);
  }

  private boolean has(List<String> column) {
    return columns.get(column) >= 0;
  }

  private boolean filled(Sheet.Row row, List<String> column) {
    return !row.text(columns.get(column)).isEmpty();
  }

  private double number(Sheet.Row row, List<String> column) {
    return row.number(columns.get(column));
  }
}
