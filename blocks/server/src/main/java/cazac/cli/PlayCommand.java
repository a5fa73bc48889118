package cazac.cli;

import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.io.Inputs;
import cazac.io.OutputFile;
import cazac.io.SampleFiles;
import cazac.io.SampleInput;
import cazac.io.SampleType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The child process of the block Recording. The module {@code _playback} describes its frames. */
@Command(
    name = "play",
    hidden = true,
    description = "Decodes a recording for the GNU Radio block Recording.")
final class PlayCommand implements Callable<Integer> {
  private static final int HEADER_BYTES = 36;

  private enum Frame {
    CONTINUATION(0),
    BEGINNING(1),
    BREAK(2),
    WARNING(3);

    private final int code;

    Frame(int code) {
      this.code = code;
    }
  }

  @Parameters(paramLabel = "FILE")
  private String file;

  @Option(names = "--rate", description = "For a file that states none.")
  private Double givenRateHz;

  @Option(names = "--offset", description = "The samples to pass over, after --start.")
  private long offset;

  @Option(names = "--length", description = "The most samples of one pass.")
  private long length = Long.MAX_VALUE;

  @Option(names = "--repeat")
  private boolean repeat;

  @Option(
      names = "--resume",
      description = "The sample of the file at which the first pass begins.")
  private long resume = -1;

  @Mixin private InputOptions input;

  private final Console console;
  private final OutputFile output;
  private final Set<String> warned = new HashSet<>();
  private ByteBuffer buffer = ByteBuffer.allocate(0);

  PlayCommand(Console console) {
    this.console = console;
    output = OutputFile.open(SampleFiles.STANDARD_STREAM, console.out());
  }

  @Override
  public Integer call() throws IOException {
    input.check();
    Checks.inRange("rate", givenRateHz == null ? 1 : givenRateHz, 1e-9, 1e12);
    Checks.inRange("offset", (double) offset, 0, 1e18);
    Checks.inRange("length", (double) length, 1, Double.POSITIVE_INFINITY);
    do {
      try (Recording recording = open()) {
        play(recording);
      }
      resume = -1;
    } while (repeat);
    return 0;
  }

  // A File Sink's samples are cf32, whatever the file is called.
  private Recording open() {
    Inputs given = input.opener(console);
    Path path = Path.of(file);
    boolean untyped = given.givenType().isEmpty() && SampleFiles.byExtension(file).isEmpty();
    if (untyped
        && (file.equals(SampleFiles.STANDARD_STREAM)
            || (Files.exists(path) && !Files.isRegularFile(path)))) {
      // A pipe cannot be opened twice.
      return open(given, Optional.of(SampleType.CF32));
    }
    try {
      return open(given, given.givenType());
    } catch (BadInputException bad) {
      if (!untyped || !bad.getMessage().startsWith("the sample type of " + file + " is unknown")) {
        throw bad;
      }
      warn(
          file
              + " does not tell its sample type, and is taken as cf32: give --sample-type if it has another");
      return open(given, Optional.of(SampleType.CF32));
    }
  }

  private Recording open(Inputs given, Optional<SampleType> type) {
    return new Recording(
        List.of(file),
        Optional.empty(),
        new Inputs(type, given.standardInput(), given.idle(), this::warn, given.selection()));
  }

  private void play(Recording recording) throws IOException {
    SampleInput source = recording.first();
    double rateHz = rateHz(recording);
    long begin = recording.firstSample() + offset;
    long most =
        Double.isNaN(rateHz)
            ? length
            : Math.min(length, (long) Math.ceil(input.seconds() * rateHz));
    long first = Math.max(begin, resume);
    if (first > recording.firstSample()) {
      source.skip(first - recording.firstSample());
    }
    long done = first - begin;
    while (done < most) {
      SampleInput.Piece piece = recording.read(most - done).orElse(null);
      if (piece == null) {
        break;
      }
      if (piece.count() > 0) {
        SwapProbe.swap(recording.streams, input.swap() ? piece.count() : 0);
        Frame kind =
            done == 0 ? Frame.BEGINNING : piece.restart() ? Frame.BREAK : Frame.CONTINUATION;
        send(kind, piece, source.rateHz().orElse(rateHz), recording.streams);
        done += piece.count();
      }
    }
    if (done == 0) {
      throw new BadInputException(
          source.name()
              + " holds no samples"
              + (offset > 0 ? " from sample " + begin + " on: lower --offset" : ""));
    }
  }

  /** NaN if it is unknown and nothing depends on it. */
  private double rateHz(Recording recording) {
    double rateHz =
        recording.first().rateHz().orElse(givenRateHz == null ? Double.NaN : givenRateHz);
    if (givenRateHz != null && Math.abs(givenRateHz - rateHz) >= 1) {
      warn(
          "%s states %s S/s, which takes the place of rate %s"
              .formatted(file, Checks.plain(rateHz), Checks.plain(givenRateHz)));
    }
    if (!Double.isNaN(rateHz)) {
      recording.rate(
          recording.first().rateHz().isPresent()
              ? Optional.empty()
              : Optional.of(Checks.plain(rateHz)));
    } else if (Double.isFinite(input.seconds())) {
      // It refuses.
      recording.rate(Optional.empty());
    }
    return rateHz;
  }

  private void send(Frame kind, SampleInput.Piece piece, double rateHz, float[][] streams)
      throws IOException {
    int bytes = piece.count() * SampleType.CF32.bytes();
    begin(kind, streams.length * bytes)
        .putInt(streams.length)
        .putLong(piece.firstSample())
        .putDouble(rateHz)
        .putDouble(piece.frequencyHz().orElse(Double.NaN));
    for (float[] stream : streams) {
      buffer.asFloatBuffer().put(stream, 0, 2 * piece.count());
      buffer.position(buffer.position() + bytes);
    }
    output.write(buffer.array(), buffer.position());
  }

  private void warn(String text) {
    if (!warned.add(text)) {
      return;
    }
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    begin(Frame.WARNING, bytes.length).position(HEADER_BYTES).put(bytes);
    try {
      output.write(buffer.array(), buffer.position());
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }

  private ByteBuffer begin(Frame kind, int bytes) {
    if (buffer.capacity() < HEADER_BYTES + bytes) {
      buffer = ByteBuffer.allocate(HEADER_BYTES + bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
    return buffer.clear().putInt(kind.code).putInt(bytes);
  }
}
