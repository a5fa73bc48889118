package cazac.cli;

import cazac.block.Source;
import cazac.catalogue.Shape;
import cazac.catalogue.SourceType;
import cazac.client.Connection;
import cazac.client.RemoteSource;
import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.io.Numbers;
import cazac.io.OutputFile;
import cazac.io.SampleFiles;
import cazac.io.SampleOutput;
import cazac.io.SampleType;
import cazac.io.SigmfMeta;
import cazac.io.SigmfOutput;
import cazac.io.StockZmq;
import cazac.io.StockZmqOutput;
import com.google.protobuf.Message;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code cazac generate SIGNAL}. */
final class GenerateCommand implements Callable<Integer> {
  private static final int CHUNK = 1 << 15;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description =
          "A raw file for each stream, or one SigMF recording; - for standard output; or zmq+push://, zmq+pub:// or zmq+rep://HOST:PORT to listen on.")
  private List<String> files;

  @Option(
      names = "--subframes",
      paramLabel = "N",
      description =
          "The length in milliseconds, up to 1e10. Files may take 95 %% of their disk's free space; pipes and sockets have no such limit. Default: 10.")
  private String subframes = "10";

  @Option(
      names = "--sample-type",
      paramLabel = "TYPE",
      description =
          "cf32, cs16, cs8, cu8 or another. It wins over the extension. Default for SigMF and sockets: cf32.")
  private SampleType sampleType;

  @Option(names = "--pass-tags", description = "For a ZMQ Source that has Pass Tags set.")
  private boolean passTags;

  @Mixin private Remote remote;

  private final Console console;
  private final SourceType<?> type;
  private BlockOptions options;

  GenerateCommand(Console console, SourceType<?> type) {
    this.console = console;
    this.type = type;
  }

  CommandLine commandLine() {
    options = new BlockOptions(this, console, Set.of(), type);
    return options.commandLine();
  }

  @Override
  public Integer call() throws IOException {
    Message config = type.configure(options.settings());
    Shape shape = type.shape(config);
    double milliseconds = Numbers.named("subframes", subframes).doubleValue();
    Checks.inRange("subframes", milliseconds, 1, 1e10);
    boolean together = files.size() == 1 && SigmfOutput.names(files.get(0));
    if (!together
        && (files.size() != shape.streams() || Set.copyOf(files).size() != files.size())) {
      throw new BadInputException(
          "these settings give %d streams: name as many different files with -o, not %s"
              .formatted(shape.streams(), String.join(" and ", files)));
    }
    long total = Math.round(shape.rateHz() * milliseconds / 1000);
    List<SampleType> types = files.stream().map(this::typeOf).toList();
    type.warnings(config).forEach(console::warn);
    Map<String, Double> bytes = new LinkedHashMap<>();
    for (int n = 0; n < files.size(); n++) {
      bytes.put(
          files.get(n), (double) total * types.get(n).bytes() * shape.streams() / files.size());
    }
    Limits.checkSpace(
        console,
        bytes,
        "subframes " + subframes,
        "lower it, or write to another disk, a pipe or a socket");
    List<SampleOutput> outputs = new ArrayList<>();
    try (Connection connection = remote.connect().orElse(null)) {
      Source source =
          connection == null
              ? type.open(config, 0)
              : new RemoteSource(connection, config, shape.streams());
      for (int n = 0; n < files.size(); n++) {
        outputs.add(
            open(files.get(n), types.get(n), config, shape.streams() / files.size(), total));
      }
      write(source, shape, total, types, outputs);
      for (SampleOutput output : outputs) {
        output.commit();
      }
    } finally {
      for (SampleOutput output : outputs) {
        output.close();
      }
    }
    return 0;
  }

  private SampleType typeOf(String file) {
    Optional<SampleType> given = Optional.ofNullable(sampleType);
    if (file.matches("(?is).*\\.(wav|rf64)")) {
      throw new BadInputException(
          "WAV cannot be written: end "
              + file
              + " with .sigmf-meta, or a sample type such as .cs16");
    }
    Optional<SampleType> named = SampleFiles.byExtension(file);
    if (given.isPresent() && named.isPresent() && !given.equals(named)) {
      console.warn(
          "%s is written as %s, although its extension says %s: read it with --sample-type too"
              .formatted(file, sampleType, named.get()));
      return sampleType;
    }
    return StockZmq.names(file) || SigmfOutput.names(file)
        ? given.orElse(SampleType.CF32)
        : SampleFiles.type(file, given);
  }

  private SampleOutput open(
      String file, SampleType stored, Message config, int channels, long total) throws IOException {
    if (StockZmq.names(file)) {
      return new StockZmqOutput(file, stored, passTags);
    }
    if (!SigmfOutput.names(file)) {
      return OutputFile.open(file, console.out());
    }
    OptionalDouble centreHz =
        type.find("center_freq").flatMap(field -> field.in(config)).stream()
            .mapToDouble(Double.class::cast)
            .findAny();
    String description =
        "cazac generate "
            + type.info().getSignal()
            + options.settings().entrySet().stream()
                .filter(setting -> setting.getValue().length() < 200)
                .map(
                    setting ->
                        " --" + setting.getKey().replace('_', '-') + "=" + setting.getValue())
                .collect(Collectors.joining());
    return new SigmfOutput(
        file,
        SigmfMeta.of(stored, channels, type.shape(config).rateHz(), centreHz, description),
        total * channels * stored.bytes());
  }

  private void write(
      Source source, Shape shape, long total, List<SampleType> types, List<SampleOutput> outputs)
      throws IOException {
    float[][] streams = new float[shape.streams()][2 * CHUNK];
    SampleWriter writer = new SampleWriter(streams, types, outputs);
    try (ProgressBar progress = new ProgressBar(console, total / shape.rateHz(), "s of signal")) {
      for (long done = 0; done < total; ) {
        int count = (int) Math.min(CHUNK, total - done);
        source.fill(streams, count);
        writer.write(streams, count);
        done += count;
        progress.show(done / shape.rateHz());
      }
    }
  }
}
