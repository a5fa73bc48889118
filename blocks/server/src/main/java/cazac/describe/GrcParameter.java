package cazac.describe;

import static cazac.describe.GrcBlock.map;

import cazac.catalogue.Field;
import cazac.dsp.Checks;
import cazac.v1.BlockInfo;
import cazac.v1.FieldInfo;
import cazac.v1.Options;
import com.google.protobuf.Descriptors.FieldDescriptor.JavaType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One parameter as GNU Radio Companion shows and checks it. */
record GrcParameter(BlockInfo block, Field field) {
  /** The name under which {@link GrcBlock} lists the parameters that GRC cannot evaluate. */
  static final String UNREADABLE = "unreadable_parameters";

  Map<String, Object> yaml() {
    Map<String, Object> yaml =
        map(
            "id",
            field.name(),
            "label",
            field.labelWithUnit(),
            "dtype",
            dtype(),
            "default",
            initial());
    // Not GRC's own enum type, which a variable or a Qt chooser cannot set.
    if (!field.choices().isEmpty() && !field.isList()) {
      List<String> absent = mayBeNone() ? List.of("None") : List.of();
      yaml.put(
          "options",
          Stream.concat(absent.stream(), field.choices().stream().map(this::literal)).toList());
      yaml.put(
          "option_labels",
          Stream.concat(absent.stream().map(none -> "default"), field.choices().stream()).toList());
    }
    if (field.type() == JavaType.BOOLEAN) {
      yaml.put("options", mayBeNone() ? List.of("None", "False", "True") : flagOptions());
    }
    if (isAdvanced()) {
      yaml.put("category", "Advanced");
    }
    if (isAdvanced() || appliesIf().isPresent()) {
      yaml.put("hide", "${ " + visibility() + " }");
    }
    return yaml;
  }

  /** A new list each time, since YAML would refer to a shared one by an alias. */
  static List<String> flagOptions() {
    return List.of("False", "True");
  }

  /** Whether it may be hidden at the value None, which a text that GRC cannot read has too. */
  boolean hidesNone() {
    return appliesIf().isPresent() && !field.isList() && mayBeNone();
  }

  // "none" shows it in the dialog and on the canvas, "part" in the dialog, and "all" nowhere.
  private String visibility() {
    String changed = isChanged();
    if (hidesNone()) {
      changed += " or '%s' in vars().get('%s', ())".formatted(field.name(), UNREADABLE);
    }
    String usual = isAdvanced() ? "'part'" : "'none'";
    return "'none' if %s else %s"
        .formatted(changed, appliesIf().map(c -> usual + " if " + c + " else 'all'").orElse(usual));
  }

  private String isChanged() {
    if (field.isList()) {
      return "str(%s) != '%s'".formatted(field.name(), initial().replace(",", ", "));
    }
    if (mayBeNone()) {
      return field.name() + " is not None";
    }
    return field.name() + " != " + (field.type() == JavaType.STRING ? quoted() : initial());
  }

  private String quoted() {
    return "'" + initial() + "'";
  }

  private boolean isAdvanced() {
    return descriptions().anyMatch(FieldInfo::getAdvanced);
  }

  private Optional<String> appliesIf() {
    String always = block.getAllApplyIf().isEmpty() ? "" : " or " + block.getAllApplyIf();
    return Stream.concat(
            descriptions().map(FieldInfo::getAppliesIf),
            Stream.of(block.getAppliesIfOrDefault(field.name(), "")))
        .filter(condition -> !condition.isEmpty())
        .map(condition -> "(" + condition + ")")
        .reduce((first, second) -> first + " and " + second)
        .map(condition -> condition + always);
  }

  /** Those of the groups that hold it, and its own. */
  private Stream<FieldInfo> descriptions() {
    return Stream.concat(field.groups().stream(), Stream.of(field.descriptor()))
        .map(descriptor -> descriptor.getOptions().getExtension(Options.field));
  }

  /** The Python expression that GRC shows when it is false. */
  Optional<String> check() {
    String item = field.isList() ? "x" : field.name();
    String test;
    if (!field.choices().isEmpty()) {
      List<String> literals = field.choices().stream().map(this::literal).toList();
      test = item + " in (" + String.join(", ", literals) + ")";
    } else if (field.info().hasMin()) {
      test =
          Checks.plain(field.info().getMin())
              + " <= "
              + item
              + " <= "
              + Checks.plain(field.info().getMax());
    } else {
      return Optional.empty();
    }
    if (field.isList()) {
      return Optional.of("all(" + test + " for x in " + field.name() + ")");
    }
    return Optional.of(mayBeNone() ? item + " is None or " + test : test);
  }

  private boolean isRate() {
    return field.name().equals("rate");
  }

  private boolean mayBeNone() {
    return field.info().getDefault().isEmpty() && !isRate() && field.type() != JavaType.STRING;
  }

  private String dtype() {
    if (field.isList()) {
      return switch (field.type()) {
        case INT, LONG -> "int_vector";
        case DOUBLE, FLOAT -> "real_vector";
        default -> "raw";
      };
    }
    return switch (field.type()) {
      case INT, LONG -> mayBeNone() ? "raw" : "int";
      case DOUBLE -> mayBeNone() ? "raw" : "real";
      case BOOLEAN -> mayBeNone() ? "raw" : "bool";
      case STRING -> field.info().getFile() ? "file_open" : "string";
      default -> "raw";
    };
  }

  private String initial() {
    String text = field.info().getDefault();
    if (field.isList()) {
      return "[" + text + "]";
    }
    return isRate() ? "samp_rate" : mayBeNone() ? "None" : literal(text);
  }

  private String literal(String text) {
    return switch (field.type()) {
      case ENUM -> "'" + text + "'";
      case BOOLEAN -> text.equals("true") ? "True" : "False";
      default -> text;
    };
  }
}
