package cazac.cli;

import cazac.dsp.Checks;
import cazac.io.OutputFile;
import cazac.io.SampleFiles;
import cazac.io.Sheet;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import picocli.CommandLine.Option;

/** The options and the writing of a command whose result is rows: CSV, or JSON lines. */
final class Results {
  private static final Gson GSON =
      new GsonBuilder().disableHtmlEscaping().serializeSpecialFloatingPointValues().create();

  @Option(names = "--json", description = "Print one JSON object a line, instead of CSV.")
  private boolean json;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to a file; as JSON if it ends in .json or .jsonl.")
  private String output = SampleFiles.STANDARD_STREAM;

  /** A row, from alternating names and values. */
  static Map<String, Object> row(Object... namesAndValues) {
    Map<String, Object> row = new LinkedHashMap<>();
    for (int n = 0; n < namesAndValues.length; n += 2) {
      row.put((String) namesAndValues[n], namesAndValues[n + 1]);
    }
    return row;
  }

  static String json(Map<String, Object> row) {
    return GSON.toJson(row);
  }

  static boolean namesJson(String file) {
    return file.matches("(?i).*\\.jsonl?");
  }

  static double rounded(double value, int decimals) {
    return Math.rint(value * Math.pow(10, decimals)) / Math.pow(10, decimals) + 0.0;
  }

  /** Refuses a file that could not be written, before any long work. */
  void check() throws IOException {
    if (!output.equals(SampleFiles.STANDARD_STREAM)) {
      OutputFile.open(Path.of(output)).close();
    }
  }

  void write(Console console, List<Map<String, Object>> rows) throws IOException {
    StringBuilder text = new StringBuilder();
    if (json || namesJson(output)) {
      rows.forEach(row -> text.append(json(row)).append('\n'));
    } else if (!rows.isEmpty()) {
      List<String> names = rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
      text.append(Sheet.line(names.stream().map(Sheet::guarded).toList())).append('\n');
      rows.forEach(
          row ->
              text.append(Sheet.line(names.stream().map(name -> cell(row.get(name))).toList()))
                  .append('\n'));
    }
    byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
    console.clearProgress();
    try (OutputFile file = OutputFile.open(output, console.out())) {
      file.write(bytes, bytes.length);
      file.commit();
    }
  }

  private static String cell(Object value) {
    if (value instanceof List<?> list) {
      boolean names = list.stream().anyMatch(String.class::isInstance);
      return Sheet.guarded(
          list.stream().map(String::valueOf).collect(Collectors.joining(names ? ";" : " ")));
    }
    if (value instanceof String text) {
      return Sheet.guarded(text);
    }
    return value instanceof Double number ? Checks.plain(number) : Objects.toString(value, "");
  }
}
