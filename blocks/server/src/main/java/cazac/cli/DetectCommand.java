package cazac.cli;

import cazac.catalogue.DetectorType;
import cazac.v1.LteCellDetector;
import cazac.v1.LteCellEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cazac detect SIGNAL}. */
final class DetectCommand implements Callable<Integer> {
  private static final String DOWNLINK = "downlink";

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "One recording for each antenna: " + InputOptions.KINDS)
  private List<String> files;

  @Option(names = "--json", description = "Print one JSON object a line.")
  private boolean json;

  @Option(
      names = "--events",
      description =
          "Print each event as it happens: also those of a lock, and where a summary is the default.")
  private boolean events;

  @Mixin private InputOptions input;

  @Option(
      names = "--annotate",
      paramLabel = "FILE",
      description = "Write the detections into this .sigmf-meta file, beside the samples.")
  private Path annotate;

  @Mixin private Remote remote;

  private final Console console;
  private final DetectorType<?> type;
  private BlockOptions options;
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
    input.check();
    Map<String, String> settings = options.settings();
    Optional<String> downlink = Optional.ofNullable(downlinkOption).map(OptionSpec::getValue);
    if (downlinkOption != null) {
      settings.put(DOWNLINK, String.valueOf(downlink.isPresent()));
    }
    Optional<Path> pcap = Optional.ofNullable(pcapOption).map(OptionSpec::getValue);
    pcap.ifPresent(file -> settings.put("sib", "true"));
    if (settings.containsKey("rate")
        && (!DetectorFeed.followsCentre(type, settings) || downlinkOption != null)) {
      // A bad option is refused before any input is waited for.
      type.configure(settings);
    }
    try (Recording recording = new Recording(files, downlink, input.opener(console))) {
      DetectorFeed feed = new DetectorFeed(console, type, settings, recording);
      double rateHz = feed.rateHz();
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
        feed.run(input, remote, printer, interruption);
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
}
