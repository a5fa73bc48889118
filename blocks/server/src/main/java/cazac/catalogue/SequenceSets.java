package cazac.catalogue;

import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.dsp.Iq;
import cazac.io.Numbers;
import cazac.io.SampleType;
import cazac.io.SequenceFile;
import cazac.io.Sheet;
import cazac.sequence.Fit;
import cazac.sequence.Sequences;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonStreamParser;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the sequences that a parameter holds. Clients put a file's contents there, since the server
 * opens no files: see {@link SequenceFile}. A text is what the command line exports, I and Q in
 * columns, or complex numbers with commas between and a semicolon after each sequence.
 */
public final class SequenceSets {
  /** Before the Base64 of a binary file of samples. */
  public static final String BINARY = "cf32:";

  private static final String REAL = "(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d+)?";
  private static final Pattern COMPLEX =
      Pattern.compile("([-+]?" + REAL + "(?![\\d.e]*[ij]))?(?:([-+]?)(" + REAL + ")?([ij]))?");
  private static final Pattern NUMBERS = Pattern.compile("[-+.,;\\d\\s()\\[\\]eEiIjJ]*");
  private static final Pattern EXPORTED =
      Pattern.compile("(?im)(^|[,;\\t|\"])\\h{0,9}(re|phases)\\h{0,9}($|[,;\\t|\"])");

  private SequenceSets() {}

  /** Whether a text holds numbers, and so is no file's name. */
  public static boolean isInline(String text) {
    return NUMBERS.matcher(text).matches();
  }

  /** Each sequence at unit power. A refusal names the parameter. */
  public static List<float[]> parse(String parameter, String text) {
    try {
      List<float[]> set = read(text.strip());
      set.forEach(
          sequence ->
              Checks.inRange(
                  "the length of each sequence", sequence.length / 2.0, 2, Fit.MAX_LENGTH));
      if (set.isEmpty() && !text.isBlank()) {
        throw new BadInputException("it holds no sequence");
      }
      return set.stream().map(Iq::normalised).toList();
    } catch (IllegalArgumentException
        | IllegalStateException
        | UnsupportedOperationException
        | JsonParseException bad) {
      throw new BadInputException(parameter + " cannot be read: " + bad.getMessage(), bad);
    }
  }

  private static List<float[]> read(String text) {
    if (text.startsWith(BINARY)) {
      byte[] bytes = Base64.getDecoder().decode(text.substring(BINARY.length()));
      if (bytes.length % SampleType.CF32.bytes() != 0) {
        throw new BadInputException("its " + bytes.length + " bytes are no whole cf32 samples");
      }
      float[] iq = new float[bytes.length / Float.BYTES];
      SampleType.CF32.decode(ByteBuffer.wrap(bytes), iq, iq.length / 2);
      return List.of(iq);
    }
    return text.startsWith(SequenceFile.PREFIX)
        ? SequenceFile.unpack(text, SequenceSets::text)
        : text(text);
  }

  private static List<float[]> text(String text) {
    if (text.matches("(?s)\\[?\\s*\\{.*")) {
      List<float[]> set = new ArrayList<>();
      new JsonStreamParser(text)
          .forEachRemaining(
              item ->
                  (item.isJsonArray() ? item.getAsJsonArray().asList() : List.of(item))
                      .forEach(one -> set.add(json(one.getAsJsonObject()))));
      return set;
    }
    if (isInline(text) && !SequenceFile.hasColumns(text)) {
      return inline(text);
    }
    return EXPORTED.matcher(text).find() ? table(text) : SequenceFile.columns(text);
  }

  private static List<float[]> inline(String text) {
    return Stream.of(
            text.replaceAll("]\\s*,\\s*\\[", ";").replaceAll("[()\\[\\]]", "").split(";", -1))
        .filter(part -> !part.isBlank())
        .map(SequenceSets::numbers)
        .toList();
  }

  private static float[] numbers(String list) {
    List<String> items =
        Stream.of(
                list.toLowerCase(Locale.ROOT)
                    .replaceAll("(?<=[\\d.]) ([-+]) ", "$1")
                    .split("[,\\s]+", -1))
            .filter(item -> !item.isEmpty())
            .toList();
    float[] iq = new float[2 * items.size()];
    for (int n = 0; n < items.size(); n++) {
      Matcher parts = COMPLEX.matcher(items.get(n));
      if (items.get(n).length() > 80 || !parts.matches()) {
        throw new BadInputException("element " + n + " must be a number such as 1-0.5j");
      }
      iq[2 * n] = parts.group(1) == null ? 0 : Float.parseFloat(parts.group(1));
      iq[2 * n + 1] =
          parts.group(4) == null
              ? 0
              : Float.parseFloat(parts.group(2) + Objects.toString(parts.group(3), "1"));
    }
    return iq;
  }

  private static float[] json(JsonObject row) {
    if (row.has("re") && row.has("im")) {
      return interleaved(
          row.get("re").getAsJsonArray().asList().stream().map(JsonElement::getAsDouble).toList(),
          row.get("im").getAsJsonArray().asList().stream().map(JsonElement::getAsDouble).toList());
    }
    if (!row.has("phases")) {
      throw new BadInputException("each object needs re and im, or phases");
    }
    return Sequences.qpsk(
        row.get("phases").getAsJsonArray().asList().stream().map(JsonElement::getAsInt).toList());
  }

  // One row for each element, or one for each sequence with lists in its cells.
  private static List<float[]> table(String text) {
    Sheet sheet =
        Sheet.read(
            "the table",
            text.getBytes(StandardCharsets.UTF_8),
            Optional.empty(),
            List.of(List.of("re", "phases")));
    int re = sheet.column(List.of("re"));
    int im = sheet.column(List.of("im"));
    if (re < 0) {
      int phases = sheet.column(List.of("phases"));
      return sheet.map(
          row ->
              Sequences.qpsk(
                  list(row.text(phases)).stream().map(phase -> (int) Math.round(phase)).toList()));
    }
    if (im < 0) {
      throw new BadInputException("the table needs a column im beside re");
    }
    if (sheet.rows().stream().anyMatch(row -> row.text(re).contains(" "))) {
      return sheet.map(row -> interleaved(list(row.text(re)), list(row.text(im))));
    }
    return List.of(interleaved(sheet.map(row -> row.number(re)), sheet.map(row -> row.number(im))));
  }

  private static List<Double> list(String cell) {
    return Stream.of(cell.split("\\s+", -1))
        .map(item -> Numbers.named("each element", item).doubleValue())
        .toList();
  }

  private static float[] interleaved(List<Double> re, List<Double> im) {
    Checks.inRange("the length of im", im.size(), re.size(), re.size());
    float[] iq = new float[2 * re.size()];
    for (int n = 0; n < iq.length; n++) {
      iq[n] = (n % 2 == 0 ? re : im).get(n / 2).floatValue();
    }
    return iq;
  }
}
