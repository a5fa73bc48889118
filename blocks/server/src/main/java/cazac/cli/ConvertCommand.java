package cazac.cli;

import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.io.Numbers;
import cazac.io.OutputFile;
import cazac.io.SampleFiles;
import cazac.io.SampleInput;
import cazac.io.SampleType;
import cazac.io.SigmfMeta;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description = "Writes a recording, or a part of it, as raw samples or SigMF.")
final class ConvertCommand implements Callable<Integer> {
  private static final Pattern SIGMF = Pattern.compile("(?s)(.*)\\.sigmf-(meta|data)");

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Several files become several channels. Each is " + InputOptions.KINDS)
  private List<String> files;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description =
          "One .sigmf-meta file, or a raw file for each channel; - for standard output. Files may take 95 %% of their disk's free space.")
  private List<String> targets;

  @Option(
      names = "--output-type",
      paramLabel = "TYPE",
      description =
          "cf32, cs16, cs8, cu8 or another. Default: as the extension says, and cf32 for SigMF and -.")
  private SampleType outputType;

  @Option(
      names = "--rate",
      paramLabel = "S/s",
      description = "The input's rate, for SigMF, --start and --seconds. Nothing is resampled.")
  private String rate;

  @Option(
      names = "--center-freq",
      paramLabel = "HZ",
      description = "The centre, for an input that states none.")
  private String centre;

  @Mixin private InputOptions input;

  private final Console console;
  private Optional<SigmfMeta> meta = Optional.empty();
  private OptionalDouble givenHz = OptionalDouble.empty();
  private OptionalDouble firstHz = OptionalDouble.empty();
  private OptionalDouble lastHz = OptionalDouble.empty();
  private long clipped;

  ConvertCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    input.check();
    if (centre != null) {
      givenHz = OptionalDouble.of(Numbers.named("center-freq", centre).doubleValue());
      Checks.inRange("center-freq", givenHz.getAsDouble(), 0, 1e13);
    }
    if (rate != null) {
      Checks.inRange("rate", Numbers.named("rate", rate).doubleValue(), 1e-9, 1e12);
    }
    Matcher sigmf = SIGMF.matcher(targets.get(0));
    boolean together = targets.size() == 1 && sigmf.matches();
    List<SampleType> types = targets.stream().map(name -> typeOf(name, together)).toList();
    try (Recording recording = new Recording(files, Optional.empty(), input.opener(console))) {
      int channels = recording.streams.length;
      if (!together && (targets.size() != channels || Set.copyOf(targets).size() != channels)) {
        throw new BadInputException(
            "the input has %d channels: name as many different files with -o, or one .sigmf-meta file, not %s"
                .formatted(channels, String.join(" and ", targets)));
      }
      boolean timed =
          together
              || rate != null
              || recording.first().rateHz().isPresent()
              || Double.isFinite(input.seconds());
      double rateHz =
          timed
              ? Numbers.named("rate", recording.rate(Optional.ofNullable(rate))).doubleValue()
              : Double.NaN;
      if (together) {
        meta =
            Optional.of(
                SigmfMeta.of(
                    types.get(0), channels, rateHz, OptionalDouble.empty(), "cazac convert"));
      }
      List<String> names = together ? List.of(sigmf.group(1) + ".sigmf-data") : targets;
      long written =
          write(
              recording,
              rateHz,
              names,
              types,
              together ? Optional.of(Path.of(sigmf.group(1) + ".sigmf-meta")) : Optional.empty());
      report(written, rateHz);
    }
    return 0;
  }

  private SampleType typeOf(String name, boolean sigmf) {
    Optional<SampleType> given = Optional.ofNullable(outputType);
    if (sigmf || name.equals(SampleFiles.STANDARD_STREAM)) {
      return given.orElse(SampleType.CF32);
    }
    if (name.matches(
        "(?is)zmq\\+.*|.*\\.(wav|rf64|npy|mat|csv|txt|sdriq|gz|sigmf(-meta|-data)?)")) {
      throw new BadInputException(
          name + " cannot be written: name one .sigmf-meta file, or raw files such as out.cs16");
    }
    return given
        .or(() -> SampleFiles.byExtension(name))
        .orElseThrow(
            () ->
                new BadInputException(
                    "the sample type of "
                        + name
                        + " is unknown: give --output-type cf32, cs16, cs8 or cu8"));
  }

  private long write(
      Recording recording,
      double rateHz,
      List<String> names,
      List<SampleType> types,
      Optional<Path> metaFile)
      throws IOException {
    double limit =
        Double.isNaN(rateHz) ? Double.POSITIVE_INFINITY : Math.ceil(input.seconds() * rateHz);
    double length =
        recording.first().samples().stream()
            .mapToDouble(all -> Math.min(limit, (double) (all - recording.firstSample())))
            .findAny()
            .orElse(limit);
    if (Double.isFinite(length)) {
      Map<String, Double> bytes = new LinkedHashMap<>();
      for (int n = 0; n < names.size(); n++) {
        bytes.put(
            names.get(n), length * types.get(n).bytes() * recording.streams.length / names.size());
      }
      Limits.checkSpace(
          console,
          bytes,
          "converting " + files.get(0),
          "give --seconds or a smaller --output-type, or write to another disk");
    }
    List<OutputFile> outputs = new ArrayList<>();
    try (Interruption interruption = new Interruption();
        ProgressBar progress = new ProgressBar(console, length, "")) {
      names.forEach(name -> outputs.add(OutputFile.open(name, console.out())));
      SampleWriter writer = new SampleWriter(recording.streams, types, outputs);
      long done = 0;
      while (done < limit && !interruption.happened()) {
        SampleInput.Piece piece = recording.read((long) (limit - done)).orElse(null);
        if (piece == null) {
          break;
        }
        if (piece.count() > 0 && (done == 0 || piece.restart())) {
          beginSegment(done, piece.frequencyHz().isPresent() ? piece.frequencyHz() : givenHz);
        }
        SwapProbe.swap(recording.streams, input.swap() ? piece.count() : 0);
        countClipped(recording.streams, piece.count(), types);
        writer.write(recording.streams, piece.count());
        done += piece.count();
        progress.show((double) done);
      }
      // Ctrl-C is how a live input ends, while a file that is half converted replaces nothing.
      if (interruption.happened() && recording.first().samples().isPresent()) {
        throw new IOException("the conversion was interrupted");
      }
      if (done == 0) {
        throw new BadInputException(recording.first().name() + " holds no samples");
      }
      if (metaFile.isPresent()) {
        OutputFile.replace(metaFile.get(), meta.orElseThrow().bytes());
      }
      for (OutputFile output : outputs) {
        output.commit();
      }
      return done;
    } finally {
      for (OutputFile output : outputs) {
        output.close();
      }
    }
  }

  private void beginSegment(long sample, OptionalDouble centreHz) {
    boolean retuned = centreHz.isPresent() && !centreHz.equals(lastHz);
    if (sample == 0) {
      firstHz = centreHz;
    }
    if (retuned && meta.isPresent()) {
      meta.get().tune(sample, centreHz.getAsDouble());
    } else if (sample > 0) {
      console.warn(
          retuned
              ? "the centre moves to %s Hz at sample %d, which raw samples do not show: write a .sigmf-meta file to keep that"
                  .formatted(Checks.plain(centreHz.getAsDouble()), sample)
              : "the input has a break at sample " + sample + ", which the output does not show");
    }
    lastHz = centreHz;
  }

  private void countClipped(float[][] streams, int count, List<SampleType> types) {
    for (int s = 0; s < streams.length; s++) {
      SampleType type = types.get(s % types.size());
      for (int n = 0; type != SampleType.CF32 && type != SampleType.CF64 && n < 2 * count; n++) {
        clipped += Math.abs(streams[s][n]) <= 1 ? 0 : 1;
      }
    }
  }

  private void report(long samples, double rateHz) {
    if (clipped > 0) {
      console.warn(
          clipped
              + " values lie beyond full scale or are NaN, and are clipped: write cf32 to keep them");
    }
    // Raw samples hold neither, and the next program will ask.
    if (meta.isEmpty() && !Double.isNaN(rateHz)) {
      console.warn(
          "wrote %d samples at %s S/s%s"
              .formatted(
                  samples,
                  Checks.plain(rateHz),
                  firstHz.isEmpty()
                      ? ""
                      : ", centred on " + Checks.plain(firstHz.getAsDouble()) + " Hz"));
    }
  }
}
