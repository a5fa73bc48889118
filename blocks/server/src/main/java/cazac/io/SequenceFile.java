package cazac.io;

import cazac.dsp.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file of sequences on its way from a client to a server, which opens no files. In a parameter it
 * is {@code file:NAME:VARIABLE:CONTENTS:METADATA}. The first two are URL-encoded, and the others
 * are in Base64. The metadata is that of a SigMF pair or of detached headers, and is otherwise
 * empty.
 */
public final class SequenceFile {
  public static final String PREFIX = "file:";

  private static final int MAX_ELEMENTS = 1 << 22;
  private static final int CHUNK = 1 << 12;
  private static final Pattern WITH_VARIABLE = Pattern.compile("(?s)(.+):([\\w ,]+)");

  private SequenceFile() {}

  /** On the client: a file, "-", or {@code FILE:VARIABLE}, as the text of a parameter. */
  public static String pack(String given, InputStream standardInput) {
    Matcher parts = WITH_VARIABLE.matcher(given);
    boolean chooses = parts.matches() && !Files.exists(Path.of(given));
    String name = chooses ? parts.group(1) : given;
    byte[] metadata = new byte[0];
    try {
      Optional<Path> meta = Sigmf.metaFile(name);
      if (meta.isPresent()) {
        metadata = Texts.bytes(meta.get().toString(), standardInput);
        name = Sigmf.dataFile(meta.get(), Sigmf.meta(meta.get())).toString();
      } else if (Files.isRegularFile(Path.of(name + MetaInput.DETACHED))) {
        metadata = Texts.bytes(name + MetaInput.DETACHED, standardInput);
      }
    } catch (IOException error) {
      throw new BadInputException("cannot read " + name + ": " + SampleFiles.reason(error), error);
    }
    return PREFIX
        + String.join(
            ":",
            URLEncoder.encode(name.substring(name.lastIndexOf('/') + 1), StandardCharsets.UTF_8),
            URLEncoder.encode(chooses ? parts.group(2) : "", StandardCharsets.UTF_8),
            Base64.getEncoder().encodeToString(Texts.bytes(name, standardInput)),
            Base64.getEncoder().encodeToString(metadata));
  }

  /** On the server. A text goes to {@code textReader}, since sequences have more forms of it. */
  public static List<float[]> unpack(String packed, Function<String, List<float[]>> textReader) {
    String[] parts = packed.substring(PREFIX.length()).split(":", -1);
    if (parts.length != 4) {
      throw new BadInputException("a server opens no files: send the contents, as its clients do");
    }
    String given = URLDecoder.decode(parts[0], StandardCharsets.UTF_8);
    String name = given.equals(SampleFiles.STANDARD_STREAM) ? "standard input" : given;
    Optional<String> variable =
        Optional.of(URLDecoder.decode(parts[1], StandardCharsets.UTF_8))
            .filter(text -> !text.isEmpty());
    byte[] bytes = Base64.getDecoder().decode(parts[2]);
    byte[] metadata = Base64.getDecoder().decode(parts[3]);
    if (bytes.length == 0) {
      throw empty(name);
    }
    // Where a recording is read with a warning, a sequence would be the wrong one.
    Consumer<String> refuse =
        warning -> {
          if (warning.matches("(?s).*(left out|are missing)")) {
            throw new BadInputException(warning + ": save it again");
          }
        };
    try (Source source = Source.ofBytes(name, bytes)) {
      if (MetaHeader.begins(metadata)) {
        return drain(
            new MetaInput(source, Source.ofBytes(name + MetaInput.DETACHED, metadata), refuse));
      }
      if (new String(metadata, StandardCharsets.ISO_8859_1).contains("core:datatype")) {
        return drain(
            new StreamInput(
                name, source.in(), SigmfMeta.parse(name, metadata).layout(bytes.length), refuse));
      }
      Format format = Format.of(source, false);
      if (format == Format.TEXT && variable.isEmpty()) {
        String text =
            new String(bytes, Texts.charset(bytes, Optional.empty()))
                .replaceAll("[\ufeff\u001a]", "");
        if (text.isBlank()) {
          throw empty(name);
        }
        return textReader.apply(text.strip());
      }
      if (format == Format.RAW && SampleFiles.byExtension(name).isEmpty()) {
        throw new BadInputException(
            name
                + " has no known format: if it holds raw samples, end its name with their type, such as .cf32");
      }
      return switch (format) {
        case NUMPY -> new Npy(source).array().sequences();
        case MATLAB ->
            new Mat(source, 16L * MAX_ELEMENTS).array(variable, name + ":NAME").sequences();
        case TEXT -> drain(new TextSamples(source, variable, refuse).samples(""));
        default ->
            drain(new Inputs(Optional.empty(), source.in(), Optional.empty(), refuse).open(source));
      };
    } catch (IOException error) {
      throw new BadInputException("cannot read " + name + ": " + error.getMessage(), error);
    }
  }

  /** The sequence in a text with one element in each row. */
  public static List<float[]> columns(String text) {
    try {
      return drain(textSamples(text).samples("give them the titles I and Q"));
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }

  /** Whether a text of bare numbers has I and Q in columns, and so is no list of elements. */
  public static boolean hasColumns(String text) {
    try {
      return textSamples(text).isTable();
    } catch (IOException | BadInputException faulty) {
      return text.lines().count() > 2
          && text.lines().allMatch(line -> line.matches("[^,;]*[,;][^,;]+"));
    }
  }

  static void checkElements(String name, long elements) {
    if (elements > MAX_ELEMENTS) {
      throw new BadInputException(
          "%s has more than %d elements: cut the sequence out of it".formatted(name, MAX_ELEMENTS));
    }
  }

  private static TextSamples textSamples(String text) throws IOException {
    return new TextSamples(
        Source.ofBytes("the text", text.getBytes(StandardCharsets.UTF_8)),
        Optional.empty(),
        warning -> {});
  }

  // Each channel is a sequence.
  private static List<float[]> drain(SampleInput input) throws IOException {
    try (input) {
      float[][] chunk = new float[input.channels()][2 * CHUNK];
      float[][] all = new float[input.channels()][0];
      int length = 0;
      for (var piece = input.read(chunk, 0, CHUNK);
          piece.isPresent();
          piece = input.read(chunk, 0, CHUNK)) {
        int count = 2 * piece.get().count();
        checkElements(input.name(), (long) all.length * (length + count) / 2);
        for (int c = 0; c < all.length; c++) {
          all[c] =
              all[c].length < length + count ? Arrays.copyOf(all[c], 2 * (length + count)) : all[c];
          System.arraycopy(chunk[c], 0, all[c], length, count);
        }
        length += count;
      }
      if (length == 0) {
        throw empty(input.name());
      }
      int floats = length;
      return Arrays.stream(all).map(iq -> Arrays.copyOf(iq, floats)).toList();
    }
  }

  private static BadInputException empty(String name) {
    return new BadInputException(name + " is empty: name a file that holds a sequence");
  }
}
