package cazac.cli;

import cazac.catalogue.DetectorType;
import cazac.dsp.BadInputException;
import cazac.dsp.Kernels;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code cazac scan}. */
final class ScanCommand implements Callable<Integer> {
  // As a list, so that several get an answer of our own.
  @Parameters(
      arity = "0..*",
      paramLabel = "FILE",
      description = "One recording, unless --device names a radio: " + InputOptions.KINDS)
  private List<String> files = List.of();

  @Mixin private ScanOutput output;
  @Mixin private InputOptions input;
  @Mixin private RadioScan radio;
  @Mixin private Remote remote;

  private final Console console;
  private final DetectorType<?> type;
  private BlockOptions options;
  private boolean written;

  ScanCommand(Console console, DetectorType<?> type) {
    this.console = console;
    this.type = type;
  }

  CommandLine commandLine() {
    options = new BlockOptions(this, console, Set.of(), type);
    CommandLine command = options.commandLine().setCommandName("scan");
    command
        .getCommandSpec()
        .usageMessage()
        .description("Lists every LTE and NR cell in a recording, or on the air.")
        .customSynopsis(
            "cazac scan [OPTIONS] FILE",
            "       cazac scan [OPTIONS] --device ARGS --band BAND",
            "       cazac scan [OPTIONS] --device ARGS --from HZ --to HZ");
    return command;
  }

  @Override
  public Integer call() throws IOException {
    Map<String, String> settings = options.settings();
    checkSource(settings);
    input.check();
    output.check();
    if (settings.containsKey("rate") && !radio.isWanted()) {
      // A bad option is refused before any input is waited for.
      type.configure(settings);
    }
    Kernels.expectLongRun();
    return radio.isWanted() ? scanRadio(settings) : scanRecording(settings);
  }

  private void checkSource(Map<String, String> settings) {
    boolean steps = Stream.of("band", "from_freq", "to_freq").anyMatch(settings::containsKey);
    if (radio.isWanted() && !files.isEmpty()) {
      throw new BadInputException(
          "scan takes a recording or a radio, got both: leave out %s, or --device and its options"
              .formatted(files.get(0)));
    }
    if (radio.isWanted() && input.isWanted()) {
      throw new BadInputException(
          "--sample-type, --swap-iq, --seconds and --idle are for a recording, as are --start, --skip-bytes and --variable: leave them out with"
              + " --device, whose time at each step is --dwell");
    }
    if (radio.isWanted()) {
      return;
    }
    if (steps && files.isEmpty()) {
      throw new BadInputException(
          "--band, --from and --to step a radio: name it, as in --device driver=rtlsdr");
    }
    if (steps) {
      throw new BadInputException(
          "--band, --from and --to step a radio, and %s is a recording: leave them out to scan all of it"
              .formatted(files.get(0)));
    }
    if (files.isEmpty()) {
      throw new BadInputException(
          "scan needs a recording or a radio: give a file, or such as --band 20 --device driver=rtlsdr");
    }
    if (files.size() > 1) {
      throw new BadInputException(
          "scan takes one antenna, got %d files: scan one at a time".formatted(files.size()));
    }
  }

  private int scanRecording(Map<String, String> settings) throws IOException {
    try (Recording recording = new Recording(files, Optional.empty(), input.opener(console))) {
      DetectorFeed feed = new DetectorFeed(console, type, settings, recording);
      return report((results, interruption) -> feed.run(input, remote, results, interruption));
    }
  }

  private int scanRadio(Map<String, String> settings) throws IOException {
    return report((results, interruption) -> radio.run(settings, results, interruption));
  }

  private interface Scan {
    void run(ScanResults results, Interruption interruption) throws IOException;
  }

  private int report(Scan scan) throws IOException {
    ScanResults results = new ScanResults(console, output.wantsPlot());
    try (Interruption interruption = new Interruption()) {
      interruption.ifTooSlow(() -> writeAfterStop(results));
      try {
        scan.run(results, interruption);
      } catch (IOException | UncheckedIOException failure) {
        // A radio that is unplugged, or a server that goes away, does not undo what was found.
        if (results.heardAny()) {
          console.warn("the scan failed before its end, so cells may be missing");
          output.print(console, results);
        }
        throw failure;
      }
      write(results, interruption.happened());
    }
    return 0;
  }

  // One search of a wide stream, or a silent standard input, can outlast the wait at Ctrl-C.
  private void writeAfterStop(ScanResults results) {
    try {
      write(results, true);
    } catch (IOException | UncheckedIOException | BadInputException failure) {
      console.warn(failure.getMessage());
    }
  }

  private void write(ScanResults results, boolean stopped) throws IOException {
    synchronized (results) {
      if (!written) {
        written = true;
        if (stopped) {
          console.warn(
              "the scan was stopped"
                  + (results.heardAny()
                      ? "; these are the cells so far"
                      : " before it had found a cell"));
        }
        output.write(console, results);
      }
    }
  }
}
