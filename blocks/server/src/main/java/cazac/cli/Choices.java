package cazac.cli;

import cazac.catalogue.Field;
import cazac.signals.Enums;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads the core's enums as options, by the spellings of the matching protobuf enums. */
final class Choices {
  private Choices() {}

  static <E extends Enum<E>> void register(CommandLine command, Class<E> type) {
    command.registerConverter(type, text -> parse(type, text));
  }

  static String spelling(Enum<?> value) {
    return Field.spelling(Enums.partner(value));
  }

  static <E extends Enum<E>> E parse(Class<E> type, String text) {
    List<E> values = List.of(type.getEnumConstants());
    String names = values.stream().map(Choices::spelling).collect(Collectors.joining(", "));
    return values.stream()
        .filter(value -> spelling(value).equalsIgnoreCase(text))
        .findAny()
        .orElseThrow(() -> new TypeConversionException("use " + names + ", not " + text));
  }
}
