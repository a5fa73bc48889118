package cazac.cli;

import cazac.catalogue.DetectorType;
import cazac.design.groups.GroupAllocation;
import cazac.design.groups.Groups;
import cazac.design.roots.RootOrder;
import cazac.design.roots.RootReport;
import cazac.lte.Duplex;
import cazac.sequence.Fit;
import cazac.signals.Catalogue;
import cazac.signals.Signal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/**
 * The tree of commands. Building all of it would take most of a command's start, so it builds only
 * the branch that the first arguments name. Help and suggestions get the whole of their level.
 */
final class Commands {
  private final Console console;
  private final List<String> args;

  Commands(Console console, String... args) {
    this.console = console;
    this.args = List.of(args);
  }

  CommandLine addTo(CommandLine root) {
    if (args.equals(List.of("--version"))) {
      return root;
    }
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("scan", () -> new ScanCommand(console, Catalogue.SURVEY).commandLine());
    commands.put("generate", this::generate);
    commands.put("detect", this::detect);
    commands.put("convert", () -> new ConvertCommand(console));
    commands.put("sequence", () -> new SequenceCommand(console).commandLine());
    commands.put("design", this::design);
    commands.put("plan", this::plan);
    commands.put("simulate", this::simulate);
    commands.put("serve", () -> new ServeCommand(console));
    commands.put("doctor", () -> new DoctorCommand(console));
    commands.put("play", () -> new PlayCommand(console));
    commands.put("describe", DescribeCommand::new);
    return add(root, 0, commands);
  }

  private CommandLine generate() {
    Map<String, Supplier<Object>> signals = new LinkedHashMap<>();
    for (Signal signal : Catalogue.SIGNALS) {
      signals.put(signal.name(), () -> new GenerateCommand(console, signal.source()).commandLine());
    }
    return add(group("generate", "Writes a signal to a file.", "SIGNAL"), 1, signals);
  }

  private CommandLine detect() {
    Map<String, Supplier<Object>> signals = new LinkedHashMap<>();
    Stream.<DetectorType<?>>concat(
            Catalogue.SIGNALS.stream().map(Signal::detector), Catalogue.MONITORS.stream())
        .forEach(
            type ->
                signals.put(
                    type.info().getSignal(), () -> new DetectCommand(console, type).commandLine()));
    return add(group("detect", "Finds a signal in a recording.", "SIGNAL"), 1, signals);
  }

  private CommandLine simulate() {
    Map<String, Supplier<Object>> signals = new LinkedHashMap<>();
    Stream.concat(Catalogue.SIGNALS.stream(), Stream.of(Catalogue.SURVEYED_CELL))
        .forEach(
            signal ->
                signals.put(
                    signal.name(), () -> new SimulateCommand(console, signal).commandLine()));
    return add(
        group("simulate", "Measures a detector over SNR, and prints CSV.", "SIGNAL"), 1, signals);
  }

  private CommandLine design() {
    return group("design", "Designs sets of sequences.", "COMMAND")
        .addSubcommand(new DesignSearchCommand(console))
        .addSubcommand(new DesignSelectCommand(console))
        .addSubcommand(new DesignGolayCommand(console));
  }

  private CommandLine plan() {
    CommandLine plan =
        group("plan", "Plans the sequences of cells.", "COMMAND")
            .addSubcommand(new PlanPrachCommand(console))
            .addSubcommand(new PlanGroupsCommand(console))
            .addSubcommand(new RootCommands.Order(console))
            .addSubcommand(new RootCommands.Report(console));
    Choices.register(plan, Duplex.class);
    Choices.register(plan, RootOrder.class);
    Choices.register(plan, RootReport.class);
    Choices.register(plan, Groups.Rule.class);
    Choices.register(plan, GroupAllocation.Mode.class);
    Choices.register(plan, Fit.class);
    return plan;
  }

  private CommandLine add(CommandLine parent, int depth, Map<String, Supplier<Object>> commands) {
    if (depth < args.size() && commands.containsKey(args.get(depth))) {
      return parent.addSubcommand(commands.get(args.get(depth)).get());
    }
    commands.values().forEach(command -> parent.addSubcommand(command.get()));
    return parent;
  }

  private static CommandLine group(String name, String description, String member) {
    CommandSpec spec = CommandSpec.create().name(name);
    spec.usageMessage().description(description).synopsisSubcommandLabel(member);
    spec.usageMessage().commandListHeading(member + " is one of:%n");
    return new CommandLine(spec);
  }
}
