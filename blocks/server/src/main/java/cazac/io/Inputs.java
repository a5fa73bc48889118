package cazac.io;

import cazac.dsp.BadInputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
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

  /** Applies the selection, except for its start: see {@link SampleInput#skip}. */
  public SampleInput open(String name) {
    try {
      if (StockZmq.names(name)) {
        checkSelection(name, false, false);
        return new StockZmqInput(name, givenType.orElse(SampleType.CF32), idle, warn);
      }
      if (name.equals(SampleFiles.STANDARD_STREAM)) {
        return open(Source.ofPipe("standard input", standardInput));
      }
      Optional<Path> meta = selection.skipBytes() > 0 ? Optional.empty() : Sigmf.metaFile(name);
      if (meta.isPresent()) {
        checkSelection(name, false, false);
        return ofStatedType(Sigmf.openPair(meta.get(), warn));
      }
      return openFile(name);
    } catch (IOException error) {
      throw new BadInputException("cannot read " + name + ": " + SampleFiles.reason(error), error);
    }
  }

  /** A file that stands alone. */
  SampleInput open(Source source) throws IOException {
    Format format =
        selection.skipBytes() > 0 ? Format.RAW : Format.of(source, givenType.isPresent());
    checkSelection(source.name(), true, format == Format.MATLAB || format == Format.TEXT);
    return switch (format) {
      case WAV -> ofStatedType(Wav.open(source, warn));
      case NUMPY -> ofStatedType(new Npy(source).recording(warn));
      case MATLAB ->
          ofStatedType(new Mat(source, maxLoadedBytes()).recording(selection.variable(), warn));
      case SDRANGEL -> ofStatedType(Sdriq.open(source, warn));
      case META_SINK -> ofStatedType(new MetaInput(source, source, warn));
      case SIGMF_ARCHIVE -> ofStatedType(archive(source));
      case TEXT -> ofStatedType(new TextSamples(source, selection.variable(), warn).recording());
      case RAW -> raw(source);
    };
  }

  // Either file of a pair with detached headers stands for both.
  private SampleInput openFile(String name) throws IOException {
    String data =
        name.endsWith(MetaInput.DETACHED) ? name.substring(0, name.lastIndexOf('.')) : name;
    if (selection.skipBytes() == 0 && Files.isRegularFile(Path.of(data + MetaInput.DETACHED))) {
      Source headers = Source.ofFile(data + MetaInput.DETACHED);
      if (MetaHeader.isNext(headers)) {
        checkSelection(name, true, false);
        if (!Files.exists(Path.of(data))) {
          throw new BadInputException(
              headers.name() + " has no samples: put " + data + " beside it");
        }
        return ofStatedType(new MetaInput(Source.ofFile(data), headers, warn));
      }
      headers.close();
    }
    Source source = Source.ofFile(name);
    try {
      return open(source);
    } catch (IOException | BadInputException failure) {
      source.close();
      throw failure;
    }
  }

  private StreamInput archive(Source source) throws IOException {
    if (source.size().isEmpty()) {
      throw new IOException("a SigMF archive is read twice, so name its file");
    }
    source.close();
    return Sigmf.openArchive(source.name(), () -> source.openAt(0), warn);
  }

  private StreamInput raw(Source source) throws IOException {
    Matcher gqrx = GQRX.matcher(source.name());
    boolean named = gqrx.matches();
    SampleType type =
        named ? givenType.orElse(SampleType.CF32) : SampleFiles.type(source.name(), givenType);
    long header = selection.skipBytes();
    if (header > 0) {
      try {
        source.in().skipNBytes(header);
      } catch (EOFException early) {
        throw new BadInputException(
            "skip-bytes must be less than the length of %s, got %d"
                .formatted(source.name(), header),
            early);
      }
    }
    Layout layout =
        Layout.plain(
            type,
            named ? OptionalDouble.of(Double.parseDouble(gqrx.group(3))) : OptionalDouble.empty(),
            named ? OptionalDouble.of(Double.parseDouble(gqrx.group(2))) : OptionalDouble.empty(),
            source.sizeAfter(header));
    return new StreamInput(source.name(), source.in(), layout, warn).from(header);
  }

  private SampleInput ofStatedType(SampleInput input) {
    SampleType stated =
        input instanceof MetaInput meta ? meta.type() : ((StreamInput) input).layout().type();
    if (givenType.isPresent() && givenType.get() != stated) {
      warn.accept(
          "%s is taken as %s, as it says itself, and not as %s"
              .formatted(input.name(), stated, givenType.get()));
    }
    return input;
  }

  private void checkSelection(String name, boolean hasBytes, boolean hasVariables) {
    if (selection.skipBytes() > 0 && !hasBytes) {
      throw new BadInputException("skip-bytes is for a file, got " + name + ": leave it out");
    }
    if (selection.variable().isPresent() && !hasVariables) {
      throw new BadInputException(
          "variable is for a MAT-file or a text, got " + name + ": leave it out");
    }
  }

  private static long maxLoadedBytes() {
    return Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 2);
  }
}
