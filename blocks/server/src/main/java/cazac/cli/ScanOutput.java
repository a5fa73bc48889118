package cazac.cli;

import cazac.catalogue.EventFormat;
import cazac.dsp.BadInputException;
import cazac.io.OutputFile;
import cazac.io.SampleFiles;
import cazac.plot.Figure;
import cazac.v1.CellSurveyEvent;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import picocli.CommandLine.Option;

/** The options that say where the results of a scan go, and the writing of them. */
final class ScanOutput {
  @Option(names = "--json", description = "Print one JSON object a cell, instead of the table.")
  private boolean json;

  @Option(names = "--csv", description = "Print CSV, instead of the table.")
  private boolean csv;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Write the cells to a file too, as CSV; as JSON with --json, or if it ends in .json or .jsonl.")
  private String output;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Draw the spectrum, with the cells marked on it, into this PNG file.")
  private Path plot;

  /** Refuses what could not be written, before any long work. */
  void check() throws IOException {
    if (json && csv) {
      throw new BadInputException("--json and --csv exclude each other: give one");
    }
    if (toFile()) {
      OutputFile.open(Path.of(output)).close();
    }
    if (plot != null) {
      Figure.check(plot);
    }
  }

  boolean wantsPlot() {
    return plot != null;
  }

  /** Writes to the standard streams only, which leaves the files of an earlier scan whole. */
  void print(Console console, ScanResults results) {
    List<CellSurveyEvent> cells = results.cells();
    boolean rows = json || csv || SampleFiles.STANDARD_STREAM.equals(output);
    (rows ? lines(cells, json) : CellTable.lines(cells, !results.stepped()))
        .forEach(console::println);
    if (!cells.isEmpty() && cells.get(cells.size() - 1).hasCrystalPpm()) {
      console.warn(crystal(cells.get(cells.size() - 1)));
    }
  }

  void write(Console console, ScanResults results) throws IOException {
    print(console, results);
    if (toFile()) {
      String text =
          lines(results.cells(), json || (!csv && Results.namesJson(output))).stream()
              .map(line -> line + "\n")
              .collect(Collectors.joining());
      OutputFile.replace(Path.of(output), text.getBytes(StandardCharsets.UTF_8));
    }
    if (plot != null && results.panorama().isEmpty()) {
      console.warn(plot + " is not drawn, since the scan ended before its first spectrum");
    } else if (plot != null) {
      CellPlot.save(results.panorama(), results.cells(), plot);
    }
  }

  private boolean toFile() {
    return output != null && !output.equals(SampleFiles.STANDARD_STREAM);
  }

  private static List<String> lines(List<CellSurveyEvent> cells, boolean asJson) {
    return asJson
        ? cells.stream().map(cell -> EventFormat.json(cell).toString()).toList()
        : CellCsv.lines(cells);
  }

  private static String crystal(CellSurveyEvent cell) {
    double ppm = cell.getCrystalPpm();
    if (Math.abs(ppm) < 0.5) {
      return "the radio's crystal is within 0.5 ppm, and needs no further correction";
    }
    String shift =
        cell.hasFreqHz()
            ? String.format(Locale.ROOT, "%.1f kHz ", Math.abs(ppm) * cell.getFreqHz() / 1e9)
            : "";
    return String.format(
        Locale.ROOT,
        "the radio's crystal is %.1f ppm %s, so signals appear %stoo %s. In other programs, add"
            + " %+d ppm to its frequency correction, such as rtl_sdr's -p.",
        Math.abs(ppm),
        ppm > 0 ? "fast" : "slow",
        shift,
        ppm > 0 ? "low" : "high",
        Math.round(ppm));
  }
}
