package cazac.catalogue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.protobuf.ByteString;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FieldDescriptor.JavaType;
import com.google.protobuf.Message;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Writes any event as JSON, as the cells of a table, or as a line of text. */
public final class EventFormat {
  private EventFormat() {}

  /** A column of the table: a field, after the fields of the messages that hold it. */
  public record Column(List<Field> path) {
    public Field field() {
      return path.get(path.size() - 1);
    }

    /** Whether a table has it only if its first row has a value. */
    public boolean ifPresent() {
      return path.stream().anyMatch(step -> step.info().getIfPresent());
    }

    public Optional<String> text(Message event) {
      Object value = event;
      for (Field step : path) {
        if (!present((Message) value, step)) {
          return Optional.empty();
        }
        value = ((Message) value).getField(step.descriptor());
      }
      return Optional.of(
          value instanceof List<?> list
              ? list.stream().map(this::rounded).collect(Collectors.joining(" "))
              : rounded(value));
    }

    private String rounded(Object value) {
      if (value instanceof Double number && Double.isFinite(number)) {
        int decimals = field().info().getDecimals();
        return BigDecimal.valueOf(number)
            .setScale(decimals, RoundingMode.HALF_EVEN)
            .toPlainString();
      }
      return field().text(value);
    }
  }

  public static List<Column> columns(Descriptor event) {
    List<Column> columns = new ArrayList<>();
    for (Field field : Field.of(event)) {
      if (field.info().getAdvanced()) {
        continue;
      }
      if (field.type() != JavaType.MESSAGE) {
        columns.add(new Column(List.of(field)));
        continue;
      }
      for (Column inner : columns(field.descriptor().getMessageType())) {
        List<Field> path = new ArrayList<>(inner.path());
        path.add(0, field);
        columns.add(new Column(path));
      }
    }
    return columns;
  }

  /** For example {@code State found, PCI 7, Offset -12 Hz}. */
  public static String line(Message event) {
    StringJoiner line = new StringJoiner(", ");
    for (Column column : columns(event.getDescriptorForType())) {
      String label = column.field().info().getLabel();
      String unit = column.field().info().getUnit();
      column.text(event).ifPresent(text -> line.add((label + " " + text + " " + unit).strip()));
    }
    return line.toString();
  }

  /** Names in snake case, zeros included, enums as options spell them, and bytes in hexadecimal. */
  public static JsonObject json(Message message) {
    JsonObject object = new JsonObject();
    for (Field field : Field.of(message.getDescriptorForType())) {
      if (present(message, field)) {
        object.add(field.name(), element(field, message.getField(field.descriptor())));
      }
    }
    return object;
  }

  private static JsonElement element(Field field, Object value) {
    if (value instanceof List<?> list) {
      JsonArray array = new JsonArray();
      list.forEach(item -> array.add(element(field, item)));
      return array;
    }
    if (value instanceof Message message) {
      return json(message);
    }
    if (value instanceof ByteString bytes) {
      return new JsonPrimitive(HexFormat.of().formatHex(bytes.toByteArray()));
    }
    if (value instanceof Number number) {
      return new JsonPrimitive(number);
    }
    return value instanceof Boolean flag
        ? new JsonPrimitive(flag)
        : new JsonPrimitive(field.text(value));
  }

  private static boolean present(Message message, Field field) {
    return field.isList()
        ? message.getRepeatedFieldCount(field.descriptor()) > 0
        : !field.descriptor().hasPresence() || message.hasField(field.descriptor());
  }
}
