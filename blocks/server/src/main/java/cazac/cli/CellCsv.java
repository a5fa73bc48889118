package cazac.cli;

import cazac.catalogue.EventFormat;
import cazac.catalogue.Field;
import cazac.dsp.Checks;
import cazac.io.Sheet;
import cazac.v1.CellSurveyEvent;
import com.google.gson.JsonElement;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FieldDescriptor.JavaType;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The cells of a scan as CSV. Every scan has the same columns, so that files can be joined. */
final class CellCsv {
  private static final List<String> LEFT_OUT = List.of("sample", "state");

  private CellCsv() {}

  static List<String> lines(List<CellSurveyEvent> cells) {
    List<List<String>> paths =
        paths(CellSurveyEvent.getDescriptor(), List.of())
            .filter(path -> !LEFT_OUT.contains(path.get(0)))
            .toList();
    return Stream.concat(
            Stream.of(paths.stream().map(path -> String.join("_", path)).toList()),
            cells.stream()
                .map(EventFormat::json)
                .map(cell -> paths.stream().map(path -> text(at(cell, path))).toList()))
        .map(Sheet::line)
        .toList();
  }

  private static Stream<List<String>> paths(Descriptor message, List<String> above) {
    return Field.of(message).stream()
        .flatMap(
            field -> {
              List<String> path = Stream.concat(above.stream(), Stream.of(field.name())).toList();
              return field.type() == JavaType.MESSAGE
                  ? paths(field.descriptor().getMessageType(), path)
                  : Stream.of(path);
            });
  }

  private static JsonElement at(JsonElement cell, List<String> path) {
    JsonElement value = cell;
    for (String name : path) {
      value = value == null ? null : value.getAsJsonObject().get(name);
    }
    return value;
  }

  private static String text(JsonElement value) {
    if (value == null) {
      return "";
    }
    if (value.isJsonArray()) {
      return value.getAsJsonArray().asList().stream()
          .map(CellCsv::text)
          .collect(Collectors.joining(";"));
    }
    return value.getAsJsonPrimitive().isNumber()
        ? Checks.plain(Results.rounded(value.getAsDouble(), 2))
        : Sheet.guarded(value.getAsString());
  }
}
