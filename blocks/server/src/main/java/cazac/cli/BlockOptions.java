package cazac.cli;

import cazac.catalogue.BlockType;
import cazac.catalogue.Field;
import com.google.protobuf.Descriptors.FieldDescriptor.JavaType;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A block's parameters as the options of a command. */
final class BlockOptions {
  private final Map<String, OptionSpec> options = new LinkedHashMap<>();
  private final Set<String> files = new HashSet<>();
  private final Console console;
  private final CommandLine commandLine;

  /** Adds options to a command, but for the parameters that it sets by itself. */
  BlockOptions(Object command, Console console, Set<String> leftOut, BlockType<?>... blocks) {
    this.console = console;
    CommandSpec spec = CommandSpec.forAnnotatedObject(command).name(blocks[0].info().getSignal());
    spec.usageMessage().description(escape(blocks[0].info().getHelp()));
    for (Field field :
        Stream.of(blocks).flatMap(block -> described(block, blocks[blocks.length - 1])).toList()) {
      if (!leftOut.contains(field.name())
          && !has(field.name())
          && !field.info().getFlowgraphOnly()) {
        options.put(field.name(), option(field, command));
        spec.addOption(options.get(field.name()));
        if (field.info().getFile()) {
          files.add(field.name());
        }
      }
    }
    commandLine = new CommandLine(spec);
  }

  CommandLine commandLine() {
    return commandLine;
  }

  boolean has(String parameter) {
    return options.containsKey(parameter);
  }

  /** The options that were given, by parameter name. */
  Map<String, String> settings() {
    Map<String, String> settings = new LinkedHashMap<>();
    options.forEach(
        (name, option) -> {
          Object value = option.getValue();
          if (value != null) {
            settings.put(
                name,
                files.contains(name)
                    ? SequenceFiles.text(value.toString(), console.in())
                    : value.toString());
          }
        });
    return settings;
  }

  // Beside a source, pci is the cell that is sent, and not one that a detector picks.
  private static Stream<Field> described(BlockType<?> block, BlockType<?> last) {
    boolean yields = !block.equals(last) && last.find("pci").isPresent();
    return block.parameters().stream().filter(field -> !(yields && field.name().equals("pci")));
  }

  private static OptionSpec option(Field field, Object command) {
    OptionSpec.Builder option = OptionSpec.builder(names(field));
    String help = field.info().getHelp();
    if (field.type() == JavaType.BOOLEAN) {
      boolean on = field.info().getDefault().equals("true");
      help += on ? " On unless " + field.option() + "=false." : "";
      return option.type(Boolean.class).arity("0").description(escape(help)).build();
    }
    // A raw file can have any rate, and a radio has its own.
    boolean recorded =
        field.name().equals("rate")
            && (command instanceof DetectCommand || command instanceof ScanCommand);
    String fallback = recorded ? "" : field.info().getDefault() + field.info().getIfAbsent();
    help += field.allowed().isEmpty() ? "" : " Takes " + field.allowed() + ".";
    help += fallback.isEmpty() ? "" : " Default: " + fallback + ".";
    String unit = field.info().getUnit().toUpperCase(Locale.ROOT);
    boolean text = field.type() == JavaType.ENUM || field.type() == JavaType.STRING;
    String label = field.info().getFile() ? "FILE" : text ? "TEXT" : "N";
    return option
        .type(String.class)
        .paramLabel((unit.isEmpty() ? label : unit) + (field.isList() ? ",..." : ""))
        .description(escape(help))
        .build();
  }

  private static String[] names(Field field) {
    return field.name().matches("(from|to)_freq")
        ? new String[] {field.option().replace("-freq", ""), field.option()}
        : new String[] {field.option()};
  }

  private static String escape(String text) {
    return text.replace("%", "%%");
  }
}
