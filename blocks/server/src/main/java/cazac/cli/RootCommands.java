package cazac.cli;

import cazac.design.roots.ReportCodec;
import cazac.design.roots.RootOrder;
import cazac.design.roots.RootReport;
import cazac.signals.RootReports;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code cazac plan root-order} and {@code cazac plan report}. */
final class RootCommands {
  static final String ORDERS = "3gpp, pairs, doppler, doppler-pairs or inverse.";

  private RootCommands() {}

  @Command(name = "root-order", description = "Prints a table of Zadoff-Chu roots.")
  static final class Order implements Callable<Integer> {
    @Option(names = "--length", paramLabel = "N", description = "A prime. Default: 839.")
    private int length = 839;

    @Option(names = "--order", paramLabel = "NAME", description = ORDERS + " Default: 3gpp.")
    private RootOrder order = RootOrder.STANDARD;

    @Option(names = "--json", description = "Print one JSON object with the list of roots.")
    private boolean json;

    private final Console console;

    Order(Console console) {
      this.console = console;
    }

    @Override
    public Integer call() throws IOException {
      List<Integer> roots = order.roots(length);
      if (json) {
        console.println(
            Results.json(
                Results.row("length", length, "order", Choices.spelling(order), "roots", roots)));
        return 0;
      }
      List<Map<String, Object>> rows = new ArrayList<>();
      for (int root : roots) {
        int shift = RootOrder.dopplerShift(root, length);
        rows.add(
            Results.row(
                "index",
                rows.size(),
                "root",
                root,
                "false_peak_samples",
                Math.min(shift, length - shift)));
      }
      new Results().write(console, rows);
      return 0;
    }
  }

  @Command(
      name = "report",
      description = "Encodes a cell's roots as the bits of ES 2 448 597, or decodes such bits.")
  static final class Report implements Callable<Integer> {
    @Option(names = "--length", paramLabel = "N", description = "A prime. Default: 839.")
    private int length = 839;

    @Option(names = "--order", paramLabel = "NAME", description = ORDERS + " Default: pairs.")
    private RootOrder order = RootOrder.PAIRS;

    @Option(
        names = "--encoding",
        paramLabel = "NAME",
        description =
            "list, start-count, pairs, power-of-two, prefix, preset, start-shifts, start-shift or"
                + " start-radius. Default: all that can, or to decode the first with that many bits.")
    private RootReport encoding;

    @Option(
        names = "--start",
        paramLabel = "N",
        description = "The first entry, from 0. Default: 0.")
    private int start;

    @Option(
        names = "--high-speed",
        description = "The cell has only the cyclic shifts that keep clear of false peaks.")
    private boolean highSpeed;

    @CommandLine.ArgGroup(multiplicity = "1")
    private Subject subject;

    @Mixin private Results results;

    private final Console console;

    static final class Subject {
      @Option(names = "--count", paramLabel = "N", description = "Encode this many roots.")
      Integer count;

      @Option(
          names = "--shift",
          paramLabel = "N",
          description = "Encode the roots that this cyclic shift needs.")
      Integer shift;

      @Option(
          names = "--radius",
          paramLabel = "KM",
          description = "Encode the roots that this radius needs.")
      Double radiusKm;

      @Option(names = "--decode", paramLabel = "BITS", description = "Decode a report.")
      String bits;
    }

    Report(Console console) {
      this.console = console;
    }

    @Override
    public Integer call() throws IOException {
      ReportCodec codec = new ReportCodec(order.roots(length), highSpeed);
      List<Map<String, Object>> rows = new ArrayList<>();
      if (subject.bits == null) {
        RootReport.Allocation allocation = allocation(codec);
        for (RootReport report :
            encoding == null ? List.of(RootReport.values()) : List.of(encoding)) {
          if (report == encoding || codec.canTell(report, allocation)) {
            rows.add(row(codec, report, codec.encode(report, allocation)));
          }
        }
      } else if (encoding == null) {
        rows.add(row(codec, RootReport.ofSize(subject.bits.length(), length), subject.bits));
        RootReports.ambiguities(codec, subject.bits, "--encoding").forEach(console::warn);
      } else {
        rows.add(row(codec, encoding, subject.bits));
      }
      results.write(console, rows);
      return 0;
    }

    private RootReport.Allocation allocation(ReportCodec codec) {
      if (subject.shift != null) {
        return codec.ofShift(start, subject.shift);
      }
      return subject.count == null
          ? codec.ofRadius(start, subject.radiusKm)
          : codec.ofCount(start, subject.count);
    }

    private static Map<String, Object> row(ReportCodec codec, RootReport report, String bits) {
      RootReport.Allocation told = codec.decode(report, bits);
      return Results.row(
          "encoding",
          Choices.spelling(report),
          "bit_count",
          bits.length(),
          "shift",
          told.shift(),
          "roots",
          codec.roots(told),
          "bits",
          bits);
    }
  }
}
