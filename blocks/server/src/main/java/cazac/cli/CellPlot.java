package cazac.cli;

import cazac.dsp.Checks;
import cazac.plot.Figure;
import cazac.plot.Panorama;
import cazac.plot.Span;
import cazac.v1.CellSurveyEvent;
import cazac.v1.Technology;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** Draws the spectrum of a scan, and marks each carrier with its cells. */
final class CellPlot {
  private static final int WIDTH = 1400;
  private static final int HEIGHT = 560;
  // Cells of one carrier differ by far less, and two carriers by far more.
  private static final double SAME_CARRIER_MHZ = 0.05;
  private static final int SSB_SUBCARRIERS = 240;
  private static final double LTE_SYNC_MHZ = 1.08;

  private CellPlot() {}

  static void save(Panorama panorama, List<CellSurveyEvent> cells, Path file) throws IOException {
    Panorama.Curve curve = panorama.curve(WIDTH);
    Figure figure = new Figure(WIDTH, HEIGHT);
    figure
        .panel(
            cells.size() + (cells.size() == 1 ? " cell" : " cells"),
            curve.mhz()[0] < 0 ? "Offset from the centre (MHz)" : "Frequency (MHz)",
            "Power (dBFS)")
        .trace("spectrum", curve.mhz(), curve.db())
        .spans(carriers(cells).stream().map(CellPlot::span).toList());
    figure.save(file);
  }

  private static List<List<CellSurveyEvent>> carriers(List<CellSurveyEvent> cells) {
    List<List<CellSurveyEvent>> carriers = new ArrayList<>();
    CellSurveyEvent last = null;
    for (CellSurveyEvent cell :
        cells.stream()
            .sorted(
                Comparator.comparing(CellSurveyEvent::getTechnology).thenComparing(CellPlot::mhz))
            .toList()) {
      if (last == null
          || last.getTechnology() != cell.getTechnology()
          || mhz(cell) - mhz(last) > SAME_CARRIER_MHZ) {
        carriers.add(new ArrayList<>());
      }
      carriers.get(carriers.size() - 1).add(cell);
      last = cell;
    }
    return carriers;
  }

  private static Span span(List<CellSurveyEvent> carrier) {
    CellSurveyEvent first = carrier.get(0);
    boolean nr = first.getTechnology() == Technology.TECHNOLOGY_NR;
    OptionalDouble bandwidthMhz =
        carrier.stream().flatMapToDouble(cell -> CellTable.bandwidthMhz(cell).stream()).max();
    double syncMhz = nr ? SSB_SUBCARRIERS * first.getScs() / 1e3 : LTE_SYNC_MHZ;
    // The whole width of an alias would cover the carriers that really lie there.
    double widthMhz = first.getAlias() ? syncMhz : bandwidthMhz.orElse(syncMhz);
    String kind =
        (nr ? "NR SSB" : "LTE")
            + (bandwidthMhz.isPresent()
                ? " " + Checks.plain(bandwidthMhz.getAsDouble()) + " MHz"
                : "")
            + (first.getAlias() ? " (alias)" : "");
    String pcis =
        carrier.stream()
            .sorted(Comparator.comparingDouble(CellSurveyEvent::getPowerDb).reversed())
            .map(cell -> String.valueOf(cell.getPci()))
            .collect(Collectors.joining(", ", "PCI ", ""));
    return new Span(mhz(first), widthMhz, List.of(kind, pcis));
  }

  private static double mhz(CellSurveyEvent cell) {
    return (cell.hasFreqHz() ? cell.getFreqHz() : cell.getOffsetHz()) / 1e6;
  }
}
