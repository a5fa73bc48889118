package cazac.catalogue;

import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.io.Numbers;
import cazac.v1.FieldInfo;
import cazac.v1.Options;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.EnumValueDescriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Descriptors.FieldDescriptor.JavaType;
import com.google.protobuf.Message;
import com.google.protobuf.MessageOrBuilder;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A parameter or an event field: its description, and its values to and from text. */
public record Field(List<FieldDescriptor> groups, FieldDescriptor descriptor) {
  public static List<Field> of(Descriptor message) {
    return message.getFields().stream().map(field -> new Field(List.of(), field)).toList();
  }

  /** The fields of a config, with those of the messages that group them in their place. */
  static Stream<Field> parameters(List<FieldDescriptor> groups, Descriptor message) {
    return message.getFields().stream()
        .flatMap(
            field ->
                field.getJavaType() == JavaType.MESSAGE
                    ? parameters(
                        Stream.concat(groups.stream(), Stream.of(field)).toList(),
                        field.getMessageType())
                    : Stream.of(new Field(groups, field)));
  }

  /** Its value in a config, unless it is absent or an empty list. */
  public Optional<Object> in(MessageOrBuilder config) {
    MessageOrBuilder holder = config;
    for (FieldDescriptor group : groups) {
      holder = (Message) holder.getField(group);
    }
    boolean given =
        isList() ? holder.getRepeatedFieldCount(descriptor) > 0 : holder.hasField(descriptor);
    return given ? Optional.of(holder.getField(descriptor)) : Optional.empty();
  }

  void set(Message.Builder config, String text) {
    Message.Builder holder = config;
    for (FieldDescriptor group : groups) {
      holder = holder.getFieldBuilder(group);
    }
    holder.setField(descriptor, parse(text));
  }

  public static String spelling(EnumValueDescriptor value) {
    return value.getOptions().getExtension(Options.spelling);
  }

  public String name() {
    return descriptor.getName();
  }

  public String option() {
    return "--" + name().replace('_', '-');
  }

  public FieldInfo info() {
    return descriptor.getOptions().getExtension(Options.field);
  }

  public JavaType type() {
    return descriptor.getJavaType();
  }

  public boolean isList() {
    return descriptor.isRepeated();
  }

  public String labelWithUnit() {
    return info().getLabel() + (info().getUnit().isEmpty() ? "" : " (" + info().getUnit() + ")");
  }

  /** The values that it may take, or none if they are not listed. */
  public List<String> choices() {
    if (type() == JavaType.ENUM) {
      return descriptor.getEnumType().getValues().stream()
          .map(Field::spelling)
          .filter(spelling -> !spelling.isEmpty())
          .toList();
    }
    return info().getChoicesList().stream().map(String::valueOf).toList();
  }

  /** What it may be, in words, or nothing if there is no limit. */
  public String allowed() {
    String unit = info().getUnit().isEmpty() ? "" : " " + info().getUnit();
    List<String> choices = choices();
    if (!choices.isEmpty()) {
      int last = choices.size() - 1;
      return String.join(", ", choices.subList(0, last)) + " or " + choices.get(last) + unit;
    }
    return info().hasMin()
        ? Checks.plain(info().getMin()) + " to " + Checks.plain(info().getMax()) + unit
        : "";
  }

  /** Reads and checks a value as people type it. A list has commas between its items. */
  public Object parse(String text) {
    Object value;
    if (isList()) {
      value =
          Arrays.stream(text.split(",", -1))
              .filter(item -> !text.isBlank())
              .map(item -> parseItem(item.strip()))
              .toList();
    } else {
      value = parseItem(text.strip());
    }
    check(value);
    return value;
  }

  public void check(Object value) {
    for (Object item : value instanceof List<?> list ? list : List.of(value)) {
      boolean listed = choices().isEmpty() || choices().contains(text(item));
      boolean inRange =
          !(item instanceof Number number)
              || (Double.isFinite(number.doubleValue())
                  && (!info().hasMin()
                      || (number.doubleValue() >= info().getMin()
                          && number.doubleValue() <= info().getMax())));
      if (!listed || !inRange) {
        throw refusal(allowed().isEmpty() ? "a finite number" : allowed(), text(item));
      }
    }
  }

  /** A value as {@link #parse} takes it. */
  public String text(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(this::text).collect(Collectors.joining(","));
    }
    if (value instanceof EnumValueDescriptor choice) {
      return spelling(choice).isEmpty() ? choice.getName() : spelling(choice);
    }
    return value instanceof Double number ? Checks.plain(number) : value.toString();
  }

  private Object parseItem(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    try {
      return switch (type()) {
        case INT -> Numbers.parse(text).intValueExact();
        case LONG -> Numbers.parse(text).longValueExact();
        case DOUBLE -> Numbers.parse(text).doubleValue();
        case FLOAT -> Numbers.parse(text).floatValue();
        case BOOLEAN ->
            switch (lower) {
              case "true", "1" -> true;
              case "false", "0" -> false;
              default -> throw refusal("true or false", text);
            };
        case ENUM ->
            descriptor.getEnumType().getValues().stream()
                .filter(choice -> !lower.isEmpty() && spelling(choice).equals(lower))
                .findAny()
                .orElseThrow(() -> refusal(allowed(), text));
        default -> text;
      };
    } catch (NumberFormatException | ArithmeticException notANumber) {
      boolean whole = type() == JavaType.INT || type() == JavaType.LONG;
      String kind = whole ? "a whole number" : "a number";
      throw refusal(allowed().isEmpty() ? kind : kind + ", " + allowed(), text);
    }
  }

  private BadInputException refusal(String expected, String text) {
    String shown = text.length() > 60 ? text.substring(0, 60) + "..." : text;
    return new BadInputException(
        name() + " must be " + expected + ", got " + (shown.isEmpty() ? "nothing" : shown));
  }
}
