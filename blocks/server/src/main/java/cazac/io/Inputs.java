package cazac.io;

import cazac.dsp.BadInputException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Opens whatever a user names as an input. A failure is the user's bad input. */
public record Inputs(
    Optional<SampleType> givenType,
    InputStream standardInput,
    Optional<Duration> idle,
    Consumer<String> warn,
    Selection selection) {
  private static final Pattern GQRX =
      Pattern.compile("(?i)(.*/)?gqrx_\\d{8}_\\d{6}_(\\d{1,12})_(\\d{1,10})_fc\\.raw");

  public Inputs(
      Optional<SampleType> givenType,
      InputStream standardInput,
      Optional<Duration> idle,
      Consumer<String> warn) {
    this(givenType, standardInput, idle, warn, Selection.ALL);
  }

  public SampleInput open(String name) {
    try {
      if (StockZmq.names(name)) {
        return new StockZmqInput(name, givenType.orElse(SampleType.CF32), idle, warn);
      }
      StreamInput input = openFile(name);
      if (givenType.isPresent() && givenType.get() != input.layout().type()) {
        warn.accept(
            "%s is taken as %s, as it says itself, and not as %s"
                .formatted(name, input.layout().type(), givenType.get()));
      }
      return input;
    } catch (IOException error) {
      throw new BadInputException("cannot read " + name + ": " + SampleFiles.reason(error), error);
    }
  }

  private StreamInput openFile(String name) throws IOException {
    if (name.equals(SampleFiles.STANDARD_STREAM)) {
      return openStream(name, "standard input", standardInput, OptionalLong.empty());
    }
    Optional<Path> meta = Sigmf.metaFile(name);
    if (meta.isPresent()) {
      return Sigmf.openPair(meta.get(), warn);
    }
    Path path = Path.of(name);
    if (Files.isDirectory(path)) {
      throw new IOException("it is a folder");
    }
    long bytes = Files.size(path);
    if (Sigmf.isArchive(name)) {
      return Sigmf.openArchive(name, () -> Files.newInputStream(path), warn);
    }
    return openStream(
        name,
        name,
        new FileInputStream(name),
        Files.isRegularFile(path) ? OptionalLong.of(bytes) : OptionalLong.empty());
  }

  private StreamInput openStream(String name, String shown, InputStream source, OptionalLong bytes)
      throws IOException {
    if (selection.skipBytes() > 0) {
      source.skipNBytes(selection.skipBytes());
      bytes = bytes.stream().map(all -> all - selection.skipBytes()).findAny();
    }
    PushbackInputStream in = new PushbackInputStream(source, Wav.MAGIC_BYTES);
    byte[] start = in.readNBytes(Wav.MAGIC_BYTES);
    in.unread(start);
    if (Wav.begins(start) || name.matches("(?is).*\\.(wav|rf64)")) {
      Layout wav = Wav.read(shown, in);
      OptionalDouble centreHz =
          WavFrequency.choose(name, wav.captures().get(0).frequencyHz(), warn);
      return new StreamInput(
          shown, in, Layout.plain(wav.type(), wav.rateHz(), centreHz, wav.dataBytes()), warn);
    }
    Matcher gqrx = GQRX.matcher(name);
    Layout layout =
        gqrx.matches()
            ? Layout.plain(
                SampleType.CF32,
                OptionalDouble.of(Double.parseDouble(gqrx.group(3))),
                OptionalDouble.of(Double.parseDouble(gqrx.group(2))),
                bytes)
            : Layout.plain(
                givenType.orElseGet(() -> SampleFiles.type(name, givenType, warn)),
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                bytes);
    return new StreamInput(shown, in, layout, warn);
  }
}
