package cazac.survey;

import cazac.band.Band;
import cazac.lte.Duplex;
import cazac.nr.ssb.Raster;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.LongStream;

/** Gives a cell its frequency on the air, its band and its channel number. */
final class Channels {
  // A cheap tuner's synthesiser misses its frequency by some kilohertz, apart from the crystal.
  private static final double SYNTHESISER_HZ = 10e3;

  // Where the input is too short to show the clock. It holds a HackRF, and not every RTL-SDR.
  private static final double ASSUMED_PPM = 20;

  private Channels() {}

  /** The band that is scanned comes first, unless SIB1 names another that holds the frequency. */
  static Optional<SurveyEvent.Channel> of(
      SurveyedCell cell, Optional<Crystal> crystal, Optional<Band> scanned) {
    if (cell.centreHz().isEmpty()) {
      return Optional.empty();
    }
    double measuredHz =
        crystal.map(known -> known.trueHz(cell.apparentHz())).orElse(cell.apparentHz());
    double toleranceHz =
        SYNTHESISER_HZ
            + crystal
                .map(known -> known.uncertaintyHz(measuredHz))
                .orElse(1e-6 * ASSUMED_PPM * measuredHz);
    OptionalDouble point = rasterPoint(cell.technology(), measuredHz, toleranceHz);
    double hz = point.orElse(measuredHz);
    List<Band> bands = bands(cell, hz, scanned);
    OptionalInt number = OptionalInt.empty();
    if (point.isPresent() && cell.technology() == Technology.NR) {
      number = Raster.near(hz, 1).findAny();
    } else if (point.isPresent() && !bands.isEmpty()) {
      number = bands.get(0).earfcn(hz);
    }
    return Optional.of(new SurveyEvent.Channel(hz, bands, number));
  }

  /** The raster point within a distance of a frequency, if there is exactly one. */
  static OptionalDouble rasterPoint(Technology technology, double hz, double toleranceHz) {
    double[] points =
        technology == Technology.NR
            ? Raster.near(hz, toleranceHz).mapToDouble(Raster::frequencyHz).toArray()
            : LongStream.rangeClosed(
                    (long) Math.ceil((hz - toleranceHz) / Band.LTE_RASTER_HZ),
                    (long) Math.floor((hz + toleranceHz) / Band.LTE_RASTER_HZ))
                .limit(2)
                .mapToDouble(n -> n * Band.LTE_RASTER_HZ)
                .toArray();
    return points.length == 1 ? OptionalDouble.of(points[0]) : OptionalDouble.empty();
  }

  /** The band that a cell's SIB1 names, if it is known. */
  static Optional<Band> announced(SurveyedCell cell) {
    return cell.sib1().flatMap(sib1 -> Band.lte(sib1.band()));
  }

  private static List<Band> bands(SurveyedCell cell, double hz, Optional<Band> scanned) {
    Optional<Band> announced = announced(cell).filter(band -> band.earfcn(hz).isPresent());
    if (announced.isPresent()) {
      return List.of(announced.get());
    }
    List<Band> holding =
        cell.lte()
            .map(lte -> Band.lteAt(hz, lte.duplex() == Duplex.TDD))
            .orElseGet(() -> Band.nrAt(hz, cell.nr().orElseThrow().scsKhz()));
    return holding.stream()
        .sorted(Comparator.comparing(band -> !scanned.equals(Optional.of(band))))
        .toList();
  }
}
