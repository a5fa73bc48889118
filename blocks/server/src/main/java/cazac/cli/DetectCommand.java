package cazac.cli;

import cazac.block.Detector;
import cazac.catalogue.DetectorType;
import cazac.client.Connection;
import cazac.client.RemoteDetector;
import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.io.Inputs;
import cazac.io.SampleInput;
import cazac.io.SampleType;
import cazac.io.StreamInput;
import cazac.v1.LteCellDetector;
import cazac.v1.LteCellEvent;
import com.google.protobuf.Message;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cazac detect SIGNAL}. */
final class DetectCommand implements Callable<Integer> {
  private static final String CENTRE = "center_freq";
  private static final String DOWNLINK = "downlink";

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "One recording for each antenna: raw, SigMF or WAV; - for standard input; or zmq+pull://, zmq+sub:// or zmq+req://HOST:PORT. Raw samples need --rate.")
  private List<String> files;

  @Option(names = "--json", description = "Print one JSON object a line.")
  private boolean json;

  @Option(
      names = "--events",
      description =
          "Print each event as it happens: also those of a lock, and where a summary is the default.")
  private boolean events;

  @Option(
      names = "--sample-type",
      paramLabel = "TYPE",
      description = "cf32, cs16, cs8, cu8 or another, if the file does not say.")
  private SampleType sampleType;

  @Option(names = "--swap-iq", description = "Exchange I and Q.")
  private boolean swap;

  @Option(names = "--seconds", paramLabel = "S", description = "Stop after this much signal.")
  private double seconds = Double.POSITIVE_INFINITY;

  @Option(
      names = "--idle",
      paramLabel = "S",
      description = "Stop when a socket has fallen silent for this long.")
  private Double idleS;

  @Option(
      names = "--annotate",
      paramLabel = "FILE",
      description = "Write the detections into this .sigmf-meta file, beside the samples.")
  private Path annotate;

  @Mixin private Remote remote;

  private final Console console;
  private final DetectorType<?> type;
  private BlockOptions options;
  private boolean followsCentre;
  private Map<String, String> settings;
  private OptionSpec downlinkOption;
  private OptionSpec pcapOption;

  DetectCommand(Console console, DetectorType<?> type) {
    this.console = console;
    this.type = type;
  }

  CommandLine commandLine() {
    options = new BlockOptions(this, console, Set.of(type.info().getStreams()), type);
    if (type.find(DOWNLINK).isPresent()) {
      downlinkOption =
          OptionSpec.builder("--" + DOWNLINK)
              .type(String.class)
              .paramLabel("FILE")
              .description(
                  "Take frame number, timing, clock and offset from this recording of the cell's downlink, which has the same rate and starts at the same instant. In TDD, name the uplink's own.")
              .build();
      options.commandLine().getCommandSpec().addOption(downlinkOption);
    }
    if (type.event().equals(LteCellEvent.getDescriptor())) {
      pcapOption =
          OptionSpec.builder("--pcap")
              .type(Path.class)
              .paramLabel("FILE")
              .description(
                  "Write each cell's MIB and system information into this file as GSMTAP, for Wireshark. It implies --sib.")
              .build();
      options.commandLine().getCommandSpec().addOption(pcapOption);
    }
    return options.commandLine();
  }

  @Override
  public Integer call() throws IOException {
    Checks.inRange("seconds", seconds, 1e-6, Double.POSITIVE_INFINITY);
    Checks.inRange("idle", idleS == null ? 1 : idleS, 0, 1e6);
    settings = options.settings();
    Optional<String> downlink = Optional.ofNullable(downlinkOption).map(OptionSpec::getValue);
    if (downlinkOption != null) {
      settings.put(DOWNLINK, String.valueOf(downlink.isPresent()));
    }
    Optional<Path> pcap = Optional.ofNullable(pcapOption).map(OptionSpec::getValue);
    pcap.ifPresent(file -> settings.put("sib", "true"));
    followsCentre = type.find(CENTRE).isPresent() && !settings.containsKey(CENTRE);
    if (settings.containsKey("rate") && (!followsCentre || downlinkOption != null)) {
      // A bad option is refused before any input is waited for.
      type.configure(settings);
    }
    Optional<Duration> idle =
        Optional.ofNullable(idleS).map(limit -> Duration.ofMillis((long) (1000 * limit)));
    try (Recording recording =
        new Recording(
            files,
            downlink,
            new Inputs(Optional.ofNullable(sampleType), console.in(), idle, console::warn))) {
      settings.put("rate", recording.rate(Optional.ofNullable(settings.get("rate"))));
      if (followsCentre && recording.first() instanceof StreamInput file) {
        file.layout().captures().stream().limit(1).forEach(capture -> tune(capture.frequencyHz()));
      }
      recording
          .downlinkHz()
          .ifPresent(hz -> settings.putIfAbsent("downlink_freq", Checks.plain(hz)));
      if (!type.info().getStreams().isEmpty()) {
        settings.put(type.info().getStreams(), String.valueOf(recording.antennas()));
      } else if (recording.streams.length > 1) {
        throw new BadInputException(
            type.info().getSignal()
                + " takes one antenna, got "
                + recording.streams.length
                + ": give one file with one channel");
      }
      double rateHz = type.shape(type.configure(settings)).rateHz();
      Optional<Annotations> annotations =
          annotate == null
              ? Optional.empty()
              : Optional.of(
                  new Annotations(
                      annotate, type.info().getSignal(), files, recording.first(), rateHz));
      EventPrinter printer =
          new EventPrinter(
              console, type, json, events, event -> annotations.ifPresent(list -> list.add(event)));
      if (type.configure(settings) instanceof LteCellDetector search && search.getSib()) {
        printer.keepColumns();
      }
      try (Interruption interruption = new Interruption();
          BroadcastCapture capture =
              pcap.isPresent() ? new BroadcastCapture(pcap.get(), files, rateHz) : null) {
        if (capture != null) {
          printer.observe(capture::add);
        }
        feed(recording, rateHz, printer, interruption);
        if (capture != null) {
          capture.commit();
        }
        if (annotations.isPresent()) {
          annotations.get().write();
        }
      }
    }
    return 0;
  }

  private void feed(
      Recording recording, double rateHz, EventPrinter printer, Interruption interruption)
      throws IOException {
    double limit = Math.ceil(seconds * rateHz);
    SwapProbe probe = new SwapProbe(recording.streams.length, rateHz);

    Detector detector = null;
    try (ProgressBar progress =
        new ProgressBar(
            console,
            Math.min(
                    limit,
                    recording.first().samples().stream().asDoubleStream().findAny().orElse(limit))
                / rateHz,
            "s of signal")) {
      for (long done = 0; done < limit && !interruption.happened(); ) {
        SampleInput.Piece piece = recording.read((long) (limit - done)).orElse(null);
        if (piece == null) {
          break;
        }
        if (piece.count() > 0 && (detector == null || piece.restart())) {
          Optional.ofNullable(detector).ifPresent(Detector::finish);
          printer.tune(piece);
          tune(piece.frequencyHz());
          detector = open(piece.firstSample(), printer);
        }
        if (piece.count() > 0) {
          SwapProbe.swap(recording.streams, swap ? piece.count() : 0);
          probe.keep(recording.streams, piece.count());
          detector.accept(recording.streams, piece.count());
        }
        done = piece.firstSample() + piece.count();
        progress.show(done / rateHz);
      }
      (detector == null ? open(0, printer) : detector).finish();
    }
    if (!printer.heardAny() && !interruption.happened() && probe.findsAny(type, settings)) {
      console.warn(
          "I and Q are swapped in this input: " + (swap ? "leave out" : "add") + " --swap-iq");
    }
  }

  private void tune(OptionalDouble centreHz) {
    if (followsCentre) {
      centreHz.ifPresent(hz -> settings.put(CENTRE, Checks.plain(hz)));
    }
  }

  private Detector open(long firstSample, EventPrinter printer) throws IOException {
    Message config = type.configure(settings);
    Optional<Connection> connection = remote.connect();
    return connection.isPresent()
        ? new RemoteDetector(connection.get(), type, config, firstSample, printer)
        : type.open(config, firstSample, printer);
  }
}
