package cazac.cli;

import cazac.catalogue.BlockType;
import cazac.catalogue.Field;
import cazac.catalogue.Settings;
import cazac.design.groups.Overlaps;
import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.io.OutputFile;
import cazac.io.SampleFiles;
import cazac.io.SampleType;
import cazac.lte.Numerology;
import cazac.plot.Figure;
import cazac.sequence.Metrics;
import cazac.sequence.Sequences;
import cazac.signals.Catalogue;
import cazac.signals.Families;
import cazac.v1.GroupPlan;
import cazac.v1.SequenceChoice;
import cazac.v1.SequenceSource;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cazac sequence FAMILY}. */
final class SequenceCommand implements Callable<Integer> {
  private static final int MAX_PLOTTED = 1 << 14;

  // The elements of all overlaps of two sequences; about a minute's work.
  private static final double MAX_OVERLAPPED = 2e8;

  @Parameters(
      arity = "0..1",
      paramLabel = "FAMILY",
      description =
          "zadoff-chu, polynomial, qpsk-polynomial, gcl, product, frank, golay, m-sequence, gold, lte-base or group; none with --samples.")
  private String family;

  @Option(
      names = "--against",
      paramLabel = "NAME=VALUE,...",
      description =
          "Give the cross-correlation with the sequence that has these parameters changed. The shorter length times the difference of the two may be 2.4e9.")
  private String against;

  @Option(names = "--json", description = "Print one JSON object, with the elements.")
  private boolean json;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Export to a .csv, .json or .cf32 file.")
  private String output;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Draw it and its metrics into a PNG file, up to a length of 16384.")
  private Path plot;

  private final Console console;
  private final BlockType<?> type = Catalogue.named("sequence_source");
  private BlockOptions options;

  SequenceCommand(Console console) {
    this.console = console;
  }

  CommandLine commandLine() {
    Set<String> others =
        type.parameters().stream()
            .filter(
                field ->
                    field.groups().isEmpty()
                        || !Set.of(SequenceChoice.getDescriptor(), GroupPlan.getDescriptor())
                            .contains(field.groups().get(0).getMessageType())
                        || field.name().equals("family"))
            .map(Field::name)
            .collect(Collectors.toSet());
    options = new BlockOptions(this, console, others, type);
    options
        .commandLine()
        .getCommandSpec()
        .usageMessage()
        .description("Makes one sequence, and prints its metrics.");
    return options.commandLine();
  }

  @Override
  public Integer call() throws IOException {
    Map<String, String> settings = options.settings();
    if ((family == null) != settings.containsKey("samples")) {
      throw new BadInputException("name either a family, such as zadoff-chu, or --samples");
    }
    Optional.ofNullable(family).ifPresent(name -> settings.put("family", name));
    float[] iq = make(settings);
    Optional<float[]> other =
        Optional.ofNullable(against)
            .map(
                changes -> {
                  Map<String, String> changed = new HashMap<>(settings);
                  changed.putAll(Settings.parse("against", changes));
                  return make(changed);
                });
    other.ifPresent(b -> checkOverlaps(iq.length / 2, b.length / 2));
    if (plot != null) {
      Checks.inRange("for a plot, length", iq.length / 2.0, 2, MAX_PLOTTED);
      Figure.check(plot);
    }
    Map<String, Object> row = measure(iq, other);
    if (plot != null) {
      draw(iq, other).save(plot);
    }
    if (output != null) {
      export(iq, row);
    }
    if (json) {
      console.println(Results.json(SequenceFiles.withElements(row, iq)));
    } else {
      Sequences.qpskPhases(iq).ifPresent(phases -> row.put("phases", phases));
      row.forEach((name, value) -> console.println("%-29s%s".formatted(name, value)));
    }
    return 0;
  }

  private static void checkOverlaps(int length, int otherLength) {
    int overlaps = Math.abs(length - otherLength) / Numerology.PRB_SUBCARRIERS + 1;
    if ((double) overlaps * Math.min(length, otherLength) > MAX_OVERLAPPED) {
      throw new BadInputException(
          "the lengths %d and %d overlap in %d ways, which would take too long to correlate: give against a length that is nearer, or much shorter"
              .formatted(length, otherLength, overlaps));
    }
  }

  private float[] make(Map<String, String> settings) {
    SequenceSource source = (SequenceSource) type.configure(settings);
    return Families.make(source.getSequence(), source.getPlan(), 1).get(0);
  }

  private Map<String, Object> measure(float[] iq, Optional<float[]> other) {
    Metrics metrics = new Metrics(iq.length / 2);
    Map<String, Object> row =
        Results.row(
            "family",
            Objects.toString(family, "samples"),
            "length",
            iq.length / 2,
            "cubic_metric_db",
            Results.rounded(metrics.cubicMetricDb(iq), 4),
            "shifted_cubic_metric_db",
            Results.rounded(metrics.shiftedCubicMetricDb(iq), 4),
            "papr_db",
            Results.rounded(metrics.paprDb(iq), 4),
            "periodic_sidelobe",
            Results.rounded(Metrics.sidelobe(iq, true), 4),
            "aperiodic_sidelobe",
            Results.rounded(Metrics.sidelobe(iq, false), 4));
    other.ifPresent(
        b -> {
          row.put(
              "cross_correlation",
              Results.rounded(
                  new Overlaps()
                      .worst(
                          new Overlaps.Comb(iq, 1),
                          new Overlaps.Comb(b, 1),
                          Numerology.PRB_SUBCARRIERS),
                  4));
          row.put(
              "aperiodic_cross_correlation",
              Results.rounded(DoubleStream.of(Metrics.lags(iq, b, false)).max().orElseThrow(), 4));
        });
    return row;
  }

  private void export(float[] iq, Map<String, Object> row) throws IOException {
    String name = output.toLowerCase(Locale.ROOT);
    byte[] bytes = new byte[Float.BYTES * iq.length];
    if (name.endsWith(".json")) {
      bytes =
          (Results.json(SequenceFiles.withElements(new LinkedHashMap<>(row), iq)) + "\n")
              .getBytes(StandardCharsets.UTF_8);
    } else if (name.endsWith(".csv")) {
      bytes =
          IntStream.range(0, iq.length / 2)
              .mapToObj(n -> n + "," + (iq[2 * n] + 0f) + "," + (iq[2 * n + 1] + 0f) + "\n")
              .collect(Collectors.joining("", "n,re,im\n", ""))
              .getBytes(StandardCharsets.UTF_8);
    } else if (SampleFiles.byExtension(name).equals(Optional.of(SampleType.CF32))) {
      SampleType.CF32.encode(iq, iq.length / 2, bytes);
    } else {
      throw new BadInputException("output must end in .csv, .json or .cf32, got " + output);
    }
    OutputFile.replace(Path.of(output), bytes);
  }

  private static Figure draw(float[] iq, Optional<float[]> other) {
    int length = iq.length / 2;
    Metrics metrics = new Metrics(length);
    Figure figure = new Figure();
    figure
        .panel("Elements", "n", "Value")
        .curve("I", IntStream.range(0, length).mapToDouble(n -> iq[2 * n]).toArray())
        .curve("Q", IntStream.range(0, length).mapToDouble(n -> iq[2 * n + 1]).toArray());
    figure
        .panel("Autocorrelation", "Lag", "Magnitude")
        .range(0, 1)
        .curve("periodic", Metrics.lags(iq, iq, true))
        .curve("aperiodic", Arrays.copyOf(Metrics.lags(iq, iq, false), length));
    figure
        .panel("Envelope, on subcarriers", "Sample", "Power (dB)")
        .range(-20, 10)
        .curve("power", metrics.envelopeDb(iq));
    other
        .filter(b -> b.length == iq.length)
        .ifPresent(
            b ->
                figure
                    .panel("Cross-correlation, on subcarriers", "Cyclic shift", "Magnitude")
                    .range(0, 1)
                    .curve("cross", metrics.crossCorrelation(iq, b)));
    return figure;
  }
}
