package cazac.describe;

import static java.util.stream.Collectors.joining;

import cazac.catalogue.BlockType;
import cazac.catalogue.DetectorType;
import cazac.catalogue.Field;
import cazac.catalogue.SourceType;
import cazac.signals.Catalogue;
import cazac.v1.GroupPlan;
import cazac.v1.SequenceChoice;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FieldDescriptor.JavaType;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Writes the type stub of the Python package {@code cazac}: an overload of {@code generate} or
 * {@code detect} for each block, and a typed dict for each event.
 */
final class PythonStub {
  private static final String HEAD =
      """
      from os import PathLike
      from typing import Any, Literal, Sequence, overload

      import numpy as np
      from numpy.typing import ArrayLike, NDArray
      from typing_extensions import NotRequired, TypeAlias, TypedDict

      from ._call import CazacWarning as CazacWarning
      from ._endpoint import ServerError as ServerError

      __all__ = ["CazacWarning", "ServerError", "detect", "generate", "sequence"]

      _Int: TypeAlias = int | np.integer[Any]
      _Float: TypeAlias = float | np.floating[Any] | np.integer[Any]
      _Ints: TypeAlias = _Int | Sequence[_Int] | NDArray[np.integer[Any]]
      _Floats: TypeAlias = _Float | Sequence[_Float] | NDArray[np.floating[Any]] | NDArray[np.integer[Any]]
      _Path: TypeAlias = str | PathLike[str]
      """;

  private static final List<String> CONNECTION =
      List.of(
          "server: str = ...",
          "tls_ca: _Path = ...",
          "token_file: _Path = ...",
          "client_cert: _Path = ...",
          "client_key: _Path = ...");

  private static final String ARRAY = "NDArray[np.complex64]";

  // These texts hold numbers of any size, which protobuf has no type for.
  private static final Set<String> NUMBERS_AS_TEXT =
      Set.of("coefficients", "weights", "granularity");

  private final StringBuilder functions = new StringBuilder();
  private final Map<String, String> dicts = new TreeMap<>();

  private PythonStub() {}

  static String source() {
    PythonStub stub = new PythonStub();
    for (BlockType<?> block : Catalogue.BLOCKS) {
      if (block instanceof SourceType) {
        stub.generate(block);
      }
    }
    for (BlockType<?> block : Catalogue.BLOCKS) {
      if (block instanceof DetectorType<?> detector) {
        stub.detect(detector);
      }
    }
    stub.detectWithEvents();
    stub.sequence(Catalogue.named("sequence_source"));
    return "# "
        + Generated.NOTE
        + "\n\n"
        + HEAD
        + String.join("", stub.dicts.values())
        + stub.functions;
  }

  private void generate(BlockType<?> source) {
    functions.append("\n@overload");
    function(
        "generate",
        List.of(signal(Stream.of(source)), "*", "subframes: _Float = ..."),
        parameters(source).toList(),
        ARRAY,
        source.info().getHelp());
  }

  private void detect(DetectorType<?> detector) {
    Stream<String> leading =
        Stream.concat(
            Stream.of(signal(Stream.of(detector)), "iq: ArrayLike", "*", "rate: _Float"),
            detector.find("downlink").map(flag -> "downlink: ArrayLike | None = ...").stream());
    // The array gives the number of antennas, and no radio can be steered.
    List<Field> parameters =
        parameters(detector)
            .filter(field -> !field.name().equals("rate"))
            .filter(field -> !field.name().equals(detector.info().getStreams()))
            .filter(field -> !detector.info().getTunesIfList().contains(field.name()))
            .toList();
    functions.append("\n@overload");
    function(
        "detect",
        Stream.concat(leading, Stream.of("events: Literal[False] = ...")).toList(),
        parameters,
        "list[" + dict(detector.event()) + "]",
        detector.info().getHelp());
  }

  private void detectWithEvents() {
    functions.append(
        """

        @overload
        def detect(
            %s,
            iq: ArrayLike,
            *,
            rate: _Float,
            events: bool,
            **parameters: Any,
        ) -> list[Any]:
            \"""With events=True it returns every event, and also the reports of a lock.\"""
        """
            .formatted(signal(Catalogue.BLOCKS.stream().filter(DetectorType.class::isInstance))));
  }

  private void sequence(BlockType<?> source) {
    Set<Descriptor> groups = Set.of(SequenceChoice.getDescriptor(), GroupPlan.getDescriptor());
    List<Field> parameters =
        parameters(source)
            .filter(
                field -> field.groups().stream().anyMatch(g -> groups.contains(g.getMessageType())))
            .filter(field -> !Set.of("family", "samples").contains(field.name()))
            .toList();
    function(
        "sequence",
        List.of("family: " + parameterType(source.find("family").orElseThrow()), "*"),
        parameters,
        ARRAY,
        "Returns the elements of one sequence.");
  }

  private static Stream<Field> parameters(BlockType<?> block) {
    return block.parameters().stream().filter(field -> !field.info().getFlowgraphOnly());
  }

  private static String signal(Stream<BlockType<?>> blocks) {
    return "signal: " + literal(blocks.map(block -> block.info().getSignal()));
  }

  private void function(
      String name, List<String> leading, List<Field> parameters, String result, String help) {
    Stream<String> own =
        parameters.stream()
            .map(field -> field.name() + ": " + parameterType(field) + " | None = ...");
    functions.append("\ndef ").append(name).append("(\n");
    Stream.concat(Stream.concat(leading.stream(), own), CONNECTION.stream())
        .forEach(line -> functions.append("    ").append(line).append(",\n"));
    functions.append(") -> %s:\n    \"\"\"%s\n\n    Args:\n".formatted(result, help));
    for (Field field : parameters) {
      String values = field.allowed().isEmpty() ? field.info().getUnit() : field.allowed();
      String fallback = field.info().getDefault() + field.info().getIfAbsent();
      functions
          .append("        %s: %s".formatted(field.name(), field.info().getHelp()))
          .append(values.isEmpty() ? "" : " Takes " + values + ".")
          .append(fallback.isEmpty() ? "\n" : " Default: " + fallback + ".\n");
    }
    functions.append("    \"\"\"\n");
  }

  private static String parameterType(Field field) {
    if (field.info().getFile()) {
      return "ArrayLike | _Path";
    }
    if (NUMBERS_AS_TEXT.contains(field.name())) {
      return "str | _Floats";
    }
    return switch (field.type()) {
      case INT, LONG -> field.isList() ? "_Ints" : "_Int";
      case FLOAT, DOUBLE -> field.isList() ? "_Floats" : "_Float";
      default -> field.isList() ? "Sequence[" + itemType(field) + "]" : itemType(field);
    };
  }

  /** The name of the typed dict of a message, which is written once. */
  private String dict(Descriptor message) {
    String name = "_" + message.getName();
    StringBuilder text = new StringBuilder("\nclass " + name + "(TypedDict):\n");
    for (Field field : Field.of(message)) {
      String item =
          field.type() == JavaType.MESSAGE
              ? dict(field.descriptor().getMessageType())
              : itemType(field);
      // As in the command line's JSON, an empty list is left out.
      String type =
          field.isList()
              ? "NotRequired[list[%s]]"
              : field.descriptor().hasPresence() ? "NotRequired[%s]" : "%s";
      text.append("    %s: %s\n".formatted(field.name(), type.formatted(item)));
    }
    dicts.put(name, text.toString());
    return name;
  }

  private static String itemType(Field field) {
    return switch (field.type()) {
      case INT, LONG -> "int";
      case FLOAT, DOUBLE -> "float";
      case BOOLEAN -> "bool";
      case ENUM -> literal(field.choices().stream());
      default -> "str";
    };
  }

  private static String literal(Stream<String> texts) {
    return texts.map(text -> '"' + text + '"').collect(joining(", ", "Literal[", "]"));
  }
}
