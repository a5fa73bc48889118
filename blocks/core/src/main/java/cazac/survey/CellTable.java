package cazac.survey;

import cazac.band.Band;
import cazac.block.Listener;
import cazac.lte.Numerology;
import cazac.lte.downlink.Mib;
import cazac.search.CellState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The cells of a survey, each once, however many tunings have shown it. */
final class CellTable {
  // Half the least distance of two raster points.
  private static final double SAME_CARRIER_HZ = 50e3;

  // Each tuning measures a cell's offset far better than this, and a tuner misses by less.
  private static final double SAME_ALIAS_HZ = 20e3;

  // A radio's filter takes at least this from an alias, and two carriers of one site differ by
  // less.
  private static final double ALIAS_LOSS_DB = 10;

  // A judgement: the filters leave nothing of a carrier that is more than so many rates away.
  private static final int MAX_FOLDS = 4;

  // Bounds the memory on a stream that runs for days. It holds NR's 1008 cell IDs four times.
  private static final int MAX_CELLS = 4096;

  private static final class Row {
    SurveyedCell cell;
    Optional<Crystal.Clock> clock = Optional.empty();
    Object source;
  }

  private final double rateHz;
  private final Optional<Band> scanned;
  private final Listener<SurveyEvent> listener;
  private final List<Row> rows = new ArrayList<>();

  CellTable(SurveyConfig config, Listener<SurveyEvent> listener) {
    rateHz = config.rateHz();
    scanned = config.range().flatMap(SurveyConfig.Range::band);
    this.listener = listener;
  }

  /**
   * Takes what the receivers have measured up to a sample, and reports the new cells. A receiver's
   * measurement replaces its own earlier one, and another receiver's if it is the better one.
   */
  void add(List<CarrierReceiver.Measurement> measurements, long sample) {
    List<Row> fresh = new ArrayList<>();
    for (CarrierReceiver.Measurement measurement : measurements) {
      SurveyedCell cell = measurement.cell();
      Row row = rows.stream().filter(old -> isSame(old.cell, cell)).findAny().orElse(null);
      if (row == null) {
        row = new Row();
        row.cell = cell;
        rows.add(row);
        fresh.add(row);
      }
      if (measurement.source().equals(row.source) || !isBetter(row.cell, cell)) {
        row.cell = cell.completedBy(row.cell);
        row.source = measurement.source();
        row.clock = measurement.clock().isPresent() ? measurement.clock() : row.clock;
      } else {
        row.cell = row.cell.completedBy(cell);
      }
    }
    report(CellState.FOUND, fresh, sample);
    while (rows.size() > MAX_CELLS) {
      report(CellState.SUMMARY, List.of(rows.remove(0)), sample);
    }
  }

  List<SurveyedCell> cells() {
    return rows.stream().map(row -> row.cell).filter(cell -> !isCopy(cell)).toList();
  }

  Optional<Crystal> crystal() {
    return Crystal.estimate(
        rows.stream().flatMap(row -> row.clock.stream()).toList(),
        cells().stream().filter(cell -> !isAlias(cell)).toList());
  }

  /** Reports every cell, by frequency and then from the strongest down. */
  void summarise(long sample) {
    List<Row> sorted = new ArrayList<>(rows);
    sorted.sort(
        Comparator.comparingDouble(this::carrierHz)
            .thenComparingDouble(row -> -row.cell.powerDb()));
    report(CellState.SUMMARY, sorted, sample);
    for (SurveyedCell cell : cells()) {
      Optional<Band> band = Channels.announced(cell);
      if (cell.centreHz().isPresent()
          && band.filter(named -> named.earfcn(cell.apparentHz()).isEmpty()).isPresent()) {
        listener.notice(
            String.format(
                Locale.ROOT,
                "The SIB1 of cell %d names band %s, which does not hold %.1f MHz. Check center_freq, unless the cell serves several bands.",
                cell.pci(),
                band.get(),
                cell.apparentHz() / 1e6));
        return;
      }
    }
  }

  private void report(CellState state, List<Row> reported, long sample) {
    Optional<Crystal> crystal = reported.isEmpty() ? Optional.empty() : crystal();
    OptionalDouble ppm = crystal.stream().mapToDouble(Crystal::ppm).findAny();
    for (Row row : reported) {
      if (!isCopy(row.cell)) {
        listener.event(
            new SurveyEvent(
                state,
                sample,
                row.cell,
                Channels.of(row.cell, crystal, scanned),
                isAlias(row.cell),
                ppm));
      }
    }
  }

  private boolean isBetter(SurveyedCell one, SurveyedCell other) {
    return crossesEdge(one) == crossesEdge(other)
        ? one.snrDb() > other.snrDb()
        : crossesEdge(other);
  }

  // The same for all cells of a carrier.
  private double carrierHz(Row row) {
    return others(row.cell)
        .filter(other -> distanceHz(other, row.cell) < SAME_CARRIER_HZ)
        .mapToDouble(SurveyedCell::apparentHz)
        .min()
        .orElseThrow();
  }

  private static boolean isSame(SurveyedCell one, SurveyedCell other) {
    return one.technology() == other.technology()
        && one.pci() == other.pci()
        && one.centreHz().isPresent() == other.centreHz().isPresent()
        && distanceHz(one, other) < SAME_CARRIER_HZ;
  }

  // The alias of a cell that has a row of its own, which another tuning has shown.
  private boolean isCopy(SurveyedCell cell) {
    return folds(cell).anyMatch(count -> count == 1);
  }

  // At a greater distance, it may also be a second carrier of the same site.
  private boolean isAlias(SurveyedCell cell) {
    return folds(cell).findAny().isPresent() || overlapsStronger(cell) || crossesEdge(cell);
  }

  // By how many rates this cell lies from each with its ID that is clearly better received.
  private LongStream folds(SurveyedCell cell) {
    return others(cell)
        .filter(other -> other.pci() == cell.pci())
        .filter(
            other ->
                other.powerDb() > cell.powerDb() + ALIAS_LOSS_DB
                    || (crossesEdge(cell) && !crossesEdge(other)))
        .filter(
            other -> Math.abs(Math.IEEEremainder(distanceHz(other, cell), rateHz)) < SAME_ALIAS_HZ)
        .mapToLong(other -> Math.round(distanceHz(other, cell) / rateHz))
        .filter(count -> count >= 1 && count <= MAX_FOLDS);
  }

  // Two LTE carriers never overlap on the air, so the one that has passed the filter's slope is
  // taken for the alias. Carriers 100 kHz apart do where two networks meet, as at a border.
  private boolean overlapsStronger(SurveyedCell cell) {
    return cell.technology() == Technology.LTE
        && others(cell)
            .filter(other -> distanceHz(other, cell) > halfWidthHz(6))
            .filter(other -> distanceHz(other, cell) < halfWidthHz(other) + halfWidthHz(cell))
            .anyMatch(other -> carrierPowerDb(other) > carrierPowerDb(cell));
  }

  // On the slope of the filter and over the edge, it may as well lie beyond the other edge.
  private boolean crossesEdge(SurveyedCell cell) {
    double offsetHz = Math.abs(cell.offsetHz());
    return offsetHz > Coverage.PASSBAND * rateHz && offsetHz + halfWidthHz(6) > rateHz / 2;
  }

  private double carrierPowerDb(SurveyedCell cell) {
    return sharing(cell).mapToDouble(SurveyedCell::powerDb).max().orElse(cell.powerDb());
  }

  // Without a MIB on its carrier, the least that there is.
  private double halfWidthHz(SurveyedCell cell) {
    return halfWidthHz(
        sharing(cell)
            .flatMap(other -> other.lteMib().stream())
            .mapToInt(Mib::prbs)
            .max()
            .orElse(6));
  }

  private static double halfWidthHz(int prbs) {
    return prbs * Numerology.PRB_HZ / 2;
  }

  private Stream<SurveyedCell> sharing(SurveyedCell cell) {
    return others(cell).filter(other -> distanceHz(other, cell) < SAME_CARRIER_HZ);
  }

  // All of its technology, itself included.
  private Stream<SurveyedCell> others(SurveyedCell cell) {
    return rows.stream()
        .map(row -> row.cell)
        .filter(other -> other.technology() == cell.technology());
  }

  private static double distanceHz(SurveyedCell one, SurveyedCell other) {
    return Math.abs(one.apparentHz() - other.apparentHz());
  }
}
