package cazac.cli;

import cazac.catalogue.Settings;
import cazac.channel.Fading;
import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.io.Numbers;
import cazac.io.OutputFile;
import cazac.plot.Figure;
import cazac.signals.Signal;
import cazac.simulate.Curves;
import cazac.simulate.RadioSetup;
import cazac.simulate.Setup;
import cazac.simulate.Sweep;
import cazac.simulate.Sweep.Point;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code cazac simulate SIGNAL}. */
final class SimulateCommand implements Callable<Integer> {
  private static final int MAX_POINTS = 1000;
  private static final int MAX_TRIALS = 100_000_000;

  @Option(
      names = "--snr",
      required = true,
      paramLabel = "DB",
      description = "Values with commas between, FROM:TO or FROM:TO:STEP; at most 1000.")
  private String snrs;

  @Option(
      names = "--trials",
      paramLabel = "N",
      description = "At each SNR, up to 100000000. Default: 200.")
  private int trials = 200;

  @Option(
      names = "--noise-trials",
      paramLabel = "N",
      description = "Without any signal. Default: as --trials.")
  private Integer noiseTrials;

  @Option(
      names = "--channel",
      paramLabel = "NAME",
      description = "awgn (default), or epa, eva or etu with the Doppler in Hz, such as etu70.")
  private String channel = "awgn";

  @Option(names = "--cfo", paramLabel = "HZ", description = "The frequency offset. Default: 0.")
  private String cfoHz = "0";

  @Option(
      names = "--cfo-spread",
      paramLabel = "HZ",
      description = "Adds a random offset of up to this much either way.")
  private String cfoSpreadHz = "0";

  @Option(
      names = "--subframes",
      paramLabel = "N",
      description = "The milliseconds of one trial, for the signals of cell search; up to 1000.")
  private Integer subframes;

  @Option(names = "--seed", paramLabel = "N", description = "Selects the trials. Default: 1.")
  private long seed = 1;

  @Option(
      names = "--curve",
      paramLabel = "NAME=VALUE,...",
      description =
          "One curve, with these parameters of the blocks, or channel, cfo or sync, changed. Repeat it"
              + " to compare.")
  private List<String> variants = List.of("");

  @Option(
      names = "--interferer",
      paramLabel = "NAME=VALUE,...",
      description =
          "One more source, with these parameters changed and a channel of its own. Repeat it for more.")
  private List<String> interferers = List.of();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the CSV here too.")
  private Path csv;

  @Option(names = "--plot", paramLabel = "FILE", description = "Draw the curves into a PNG file.")
  private Path plot;

  @Option(
      names = "--sync",
      paramLabel = "WAY",
      description =
          "For uplink signals: put a free-running radio before the detector, which gets in step by told, downlink or search. A search first locks on 20 transmissions at 10 dB, and the downlink has that SNR. Default: none.")
  private String sync = "none";

  @Option(
      names = "--radio-cfo",
      paramLabel = "HZ",
      description = "That radio's frequency offset. Default: -17300.")
  private String radioCfoHz = "-17300";

  @Option(
      names = "--radio-ppm",
      paramLabel = "PPM",
      description = "That radio's clock error. Default: 20.")
  private double radioPpm = 20;

  private final Console console;
  private final Signal signal;
  private final List<String> lines = new ArrayList<>();
  private BlockOptions options;

  SimulateCommand(Console console, Signal signal) {
    this.console = console;
    this.signal = signal;
  }

  CommandLine commandLine() {
    options =
        new BlockOptions(
            this,
            console,
            Set.of("seed", "cfo", "start_sample", "clock_ppm", "downlink_freq"),
            signal.detector(),
            signal.source());
    CommandLine command = options.commandLine();
    command
        .getCommandSpec()
        .usageMessage()
        .description(signal.experiment().help().replace("%", "%%"));
    return command;
  }

  @Override
  public Integer call() throws IOException {
    List<Double> points = points();
    int silent = noiseTrials == null ? trials : noiseTrials;
    Checks.inRange("trials", trials, 1, MAX_TRIALS);
    Checks.inRange("noise-trials", silent, 0, MAX_TRIALS);
    List<Setup> setups = variants.stream().map(this::setup).toList();
    if (plot != null) {
      Figure.check(plot);
    }
    if (csv != null) {
      OutputFile.open(csv).close();
    }
    if (silent > 0) {
      points.add(Double.NEGATIVE_INFINITY);
    }
    Map<String, List<Point>> curves = new LinkedHashMap<>();
    AtomicLong done = new AtomicLong();
    double total = points.stream().mapToDouble(snr -> snr.isInfinite() ? silent : trials).sum();
    try (ProgressBar progress = new ProgressBar(console, total * setups.size(), "trials")) {
      for (int n = 0; n < setups.size(); n++) {
        Sweep sweep = new Sweep(setups.get(n), signal.experiment());
        String name = variants.get(n).isEmpty() ? signal.name() : variants.get(n);
        for (Double snrDb : points) {
          int count = snrDb.isInfinite() ? silent : trials;
          Point point =
              sweep.measure(snrDb, count, more -> progress.show((double) done.addAndGet(more)));
          curves.computeIfAbsent(name, key -> new ArrayList<>()).add(point);
          print(name, point);
        }
      }
    }
    if (csv != null) {
      OutputFile.replace(csv, (String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8));
    }
    if (plot != null) {
      Curves.figure(signal.name() + ", " + channel, curves).save(plot);
    }
    return 0;
  }

  private void print(String curve, Point point) {
    if (lines.isEmpty()) {
      lines.add(Curves.HEADER + ",curve");
      console.println(lines.get(0));
    }
    lines.add(Curves.row(point) + "," + curve.replace(',', ' '));
    console.println(lines.get(lines.size() - 1));
  }

  private Setup setup(String variant) {
    Map<String, String> settings = new HashMap<>(options.settings());
    settings.put("channel", channel);
    settings.put("cfo", cfoHz);
    settings.put("sync", sync);
    Settings.parse("curve", variant)
        .forEach(
            (name, value) -> {
              if (!(options.has(name) || settings.containsKey(name))) {
                throw new BadInputException(
                    "curve takes a parameter of the blocks, channel, cfo or sync, got "
                        + name
                        + "="
                        + value);
              }
              settings.put(name, value);
            });
    String offsetHz = settings.remove("cfo");
    if (subframes != null) {
      Checks.inRange("subframes", subframes, 1, 1000);
    }
    return new Setup(
        signal.source(),
        signal.detector(),
        settings,
        interferers.stream().map(changes -> Settings.parse("interferer", changes)).toList(),
        Fading.named(settings.get("channel")),
        Numbers.named("cfo", offsetHz).doubleValue(),
        Numbers.named("cfo-spread", cfoSpreadHz).doubleValue(),
        subframes == null ? OptionalInt.empty() : OptionalInt.of(subframes),
        seed,
        radio(settings.get("sync")));
  }

  private Optional<RadioSetup> radio(String name) {
    if (name.equals("none")) {
      return Optional.empty();
    }
    RadioSetup.Way way =
        Stream.of(RadioSetup.Way.values())
            .filter(known -> known.name().equalsIgnoreCase(name))
            .findAny()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "sync must be none, told, downlink or search, got " + name));
    if (signal.detector().find("downlink").isEmpty()) {
      throw new BadInputException(
          "sync "
              + name
              + " is for the uplink signals: leave it out, since "
              + signal.name()
              + " always searches");
    }
    double offsetHz = Numbers.named("radio-cfo", radioCfoHz).doubleValue();
    Checks.inRange("radio-cfo", offsetHz, -100e3, 100e3);
    Checks.inRange("radio-ppm", radioPpm, -100, 100);
    return Optional.of(new RadioSetup(way, offsetHz, radioPpm));
  }

  private List<Double> points() {
    List<Double> points = new ArrayList<>();
    for (String item : snrs.split(",", -1)) {
      String[] parts = item.split(":", 3);
      BigDecimal from = Numbers.named("snr", parts[0]);
      BigDecimal to = parts.length > 1 ? Numbers.named("snr", parts[1]) : from;
      BigDecimal step = parts.length > 2 ? Numbers.named("snr", parts[2]) : BigDecimal.ONE;
      Checks.inRange("snr", from.doubleValue(), -100, 100);
      Checks.inRange("the end of snr", to.doubleValue(), from.doubleValue(), 100);
      Checks.inRange("the step of snr", step.doubleValue(), 0.01, 200);
      for (BigDecimal snr = from; snr.compareTo(to) <= 0; snr = snr.add(step)) {
        points.add(snr.doubleValue());
      }
      Checks.inRange("the number of SNR values", points.size(), 1, MAX_POINTS);
    }
    return points;
  }
}
