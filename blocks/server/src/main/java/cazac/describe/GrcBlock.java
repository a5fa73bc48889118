package cazac.describe;

import cazac.catalogue.BlockType;
import cazac.catalogue.DetectorType;
import cazac.catalogue.Field;
import cazac.v1.BlockInfo;
import cazac.v1.PlotInfo;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/** Writes a block's definition for GNU Radio Companion. */
final class GrcBlock {
  private static final String DOWNLINK = "downlink";

  // GRC takes whatever is no string for a file's name, also a variable that holds a list. A
  // parameter of the type raw would take that, but no longer the names in stored flowgraphs.
  private static final String FILE_OR_LIST =
      """
      <%
      def file_or_list(argument):
          try:
              text = argument._param.get_value()
              if compile(text, '', 'eval').co_names and len(argument._param.parent_flowgraph.evaluate(text)):
                  return '(' + text + ')'
          except Exception:
              pass
          return argument
      %>""";

  // A parameter's `hide` sees only values and what the imports define, and a text that GRC cannot
  // evaluate has the value None. This keeps such a field in sight. It adds nothing to a program,
  // since a flowgraph with errors gives none.
  private static final String LIST_UNREADABLE =
      "<%% keys = [each._param.key for each in [%s] if not each._param.is_valid()] %%>"
          + "${ '; %s = ' + repr(keys) if keys else '' }";

  private final BlockType<?> block;
  private final BlockInfo info;
  private final boolean detector;

  GrcBlock(BlockType<?> block) {
    this.block = block;
    info = block.info();
    detector = block instanceof DetectorType;
  }

  String yaml() {
    List<Map<String, Object>> parameters = parameters();
    Map<String, Object> yaml =
        map(
            "id", "cazac_" + block.name(),
            "label", info.getLabel(),
            "category", "[cazac]",
            "flags", List.of("python"),
            "parameters", parameters,
            "inputs", inputs(),
            "outputs", outputs(),
            "asserts", asserts(),
            "templates", templates(parameters),
            "documentation", documentation(),
            "file_format", 1);
    DumperOptions style = new DumperOptions();
    style.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
    style.setWidth(120);
    return "# " + Generated.NOTE + "\n" + new Yaml(style).dump(yaml);
  }

  static Map<String, Object> map(Object... keysAndValues) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int n = 0; n < keysAndValues.length; n += 2) {
      map.put((String) keysAndValues[n], keysAndValues[n + 1]);
    }
    return map;
  }

  private List<Map<String, Object>> parameters() {
    List<Map<String, Object>> parameters = new ArrayList<>();
    block.parameters().forEach(field -> parameters.add(new GrcParameter(info, field).yaml()));
    if (detector) {
      parameters.add(flag("print_events", "Print events", "True"));
      parameters.add(flag("passthrough", "Pass-through output", "False"));
      parameters.add(choice("overflow", "When it falls behind", "wait", "drop"));
    } else {
      parameters.add(flag("add_to_input", "Add to an input", "False"));
    }
    parameters.add(connection("server", "Server (host:port)", "string", ""));
    parameters.add(choice("transport", "Transport", "auto", "zmq", "grpc"));
    parameters.add(choice("wire_format", "Wire format", "cf32", "cs16"));
    parameters.add(connection("retry", "Reconnect for (s)", "real", "60"));
    parameters.add(connection("tls_ca", "TLS authority file", "file_open", ""));
    parameters.add(connection("token_file", "Token file", "file_open", ""));
    parameters.add(connection("client_cert", "Client certificate file", "file_open", ""));
    parameters.add(connection("client_key", "Client key file", "file_open", ""));
    return parameters;
  }

  private static Map<String, Object> flag(String id, String label, String initial) {
    Map<String, Object> parameter =
        map("id", id, "label", label, "dtype", "bool", "default", initial, "hide", "part");
    parameter.put("options", GrcParameter.flagOptions());
    return parameter;
  }

  private static Map<String, Object> connection(
      String id, String label, String dtype, String initial) {
    return map(
        "id",
        id,
        "label",
        label,
        "dtype",
        dtype,
        "default",
        initial,
        "category",
        "Server",
        "hide",
        "part");
  }

  private static Map<String, Object> choice(String id, String label, String... choices) {
    Map<String, Object> parameter = connection(id, label, "string", choices[0]);
    parameter.put("options", List.of(choices));
    return parameter;
  }

  private List<Object> inputs() {
    Map<String, Object> samples = streamPort(streams());
    if (!detector) {
      samples.put("hide", "${ not add_to_input }");
    }
    List<Object> inputs = new ArrayList<>(List.of(samples, messagePort("cmd")));
    if (takesDownlink()) {
      inputs.add(
          map(
              "label",
              DOWNLINK,
              "domain",
              "stream",
              "dtype",
              "complex",
              "hide",
              "${ not downlink }"));
    }
    return inputs;
  }

  private boolean takesDownlink() {
    return block.find(DOWNLINK).isPresent();
  }

  private List<Object> outputs() {
    if (!detector) {
      return List.of(streamPort(streams()));
    }
    List<Object> outputs = new ArrayList<>();
    Map<String, Object> first = streamPort(streams() + (takesDownlink() ? " + downlink" : ""));
    first.put("hide", "${ not passthrough }");
    outputs.add(first);
    // GRC numbers hidden ports too, so without the pass-through a stream of floats takes its place.
    for (PlotInfo plot : info.getPlotsList()) {
      if (!plot.getStreamIf().isEmpty()) {
        first.put("dtype", "${ 'complex' if passthrough else 'float' }");
        first.put("hide", "${ not (passthrough or " + plot.getStreamIf() + ") }");
        outputs.add(
            map(
                "label",
                plot.getName(),
                "domain",
                "stream",
                "dtype",
                "float",
                "hide",
                "${ not (passthrough and " + plot.getStreamIf() + ") }"));
      }
    }
    outputs.add(messagePort("events"));
    info.getPlotsList().stream()
        .filter(plot -> plot.getStreamIf().isEmpty())
        .forEach(plot -> outputs.add(messagePort(plot.getName())));
    if (info.getTunesIfCount() > 0) {
      Map<String, Object> tune = messagePort("tune");
      tune.put("optional", "${ not (" + String.join(" or ", info.getTunesIfList()) + ") }");
      outputs.add(tune);
    }
    return outputs;
  }

  private String streams() {
    if (info.getStreams().isEmpty()) {
      return "1";
    }
    return info.getStreams()
        + (info.getStreamsIf().isEmpty() ? "" : " if " + info.getStreamsIf() + " else 1");
  }

  private static Map<String, Object> streamPort(String count) {
    return map("domain", "stream", "dtype", "complex", "multiplicity", "${ " + count + " }");
  }

  private static Map<String, Object> messagePort(String id) {
    return map("domain", "message", "id", id, "optional", true);
  }

  private List<String> asserts() {
    List<String> checks = new ArrayList<>();
    block
        .parameters()
        .forEach(field -> new GrcParameter(info, field).check().ifPresent(checks::add));
    checks.addAll(info.getRulesList());
    return checks.stream().map(check -> "${ " + check + " }").toList();
  }

  // One callback sends all settings at once, so that two which share a variable change together.
  // Its names are quoted, because GRC puts "self." before any word that is also a variable.
  private Map<String, Object> templates(List<Map<String, Object>> parameters) {
    List<String> all = parameters.stream().map(parameter -> (String) parameter.get("id")).toList();
    List<String> live =
        block.parameters().stream().filter(f -> !f.info().getFixed()).map(Field::name).toList();
    String prelude = all.stream().anyMatch(this::holdsSequences) ? FILE_OR_LIST : "";
    return map(
        "imports",
        imports(),
        "make",
        prelude
            + "cazac."
            + block.name()
            + "(\n    "
            + arguments(all, "%s=${%s}", ",\n    ")
                .replace("${print_events}", "${print_events} and '${id}'")
            + ",\n    exit_on_error='${id}')",
        "callbacks",
        List.of(prelude + "try_set(**{" + arguments(live, "'%s': ${%s}", ", ") + "})"));
  }

  private String imports() {
    String hidden =
        block.parameters().stream()
            .filter(field -> new GrcParameter(info, field).hidesNone())
            .map(Field::name)
            .collect(Collectors.joining(", "));
    return "from gnuradio import cazac"
        + (hidden.isEmpty() ? "" : LIST_UNREADABLE.formatted(hidden, GrcParameter.UNREADABLE));
  }

  private String arguments(List<String> names, String format, String separator) {
    return names.stream()
        .map(
            name ->
                format.formatted(name, holdsSequences(name) ? "file_or_list(" + name + ")" : name))
        .collect(Collectors.joining(separator));
  }

  private boolean holdsSequences(String name) {
    return block.find(name).filter(field -> field.info().getFile()).isPresent();
  }

  private String documentation() {
    StringBuilder text = new StringBuilder(info.getHelp()).append("\n\n");
    for (Field field : block.parameters()) {
      text.append(field.info().getLabel()).append(" (").append(field.name()).append("): ");
      text.append(field.info().getHelp());
      text.append(field.allowed().isEmpty() ? "" : " Takes " + field.allowed() + ".").append('\n');
    }
    text.append("\nA field is hidden while it has its default and the others give it no effect.\n");
    text.append("Server: leave it empty, and the block starts its own.\n");
    text.append("cmd: takes a dict of new settings, by the names in brackets.\n");
    List<String> payload =
        block.parameters().stream().filter(f -> f.info().getPayload()).map(Field::name).toList();
    if (!payload.isEmpty() && !detector) {
      text.append("With Send on message, each message is one transmission, with its own ");
      text.append(String.join(", ", payload)).append(".\n");
    }
    if (block instanceof DetectorType<?> type) {
      List<String> names = Field.of(type.event()).stream().map(Field::name).toList();
      text.append("events: dicts with ").append(String.join(", ", names)).append(".\n");
      text.append(
          "Samples that were not searched give an event with state gap, reason, sample and samples.\n");
      text.append(
          takesDownlink()
              ? "With Search or a downlink, events with state locked, tracked and lost tell of the lock.\n"
              : "");
      text.append(
          "When it falls behind: wait holds the input back; drop, for a live radio, skips samples.\n");
      text.append("Pass-through output: the input, with each event as a tag '")
          .append(info.getSignal().replace('-', '_'))
          .append("' on its sample.\n");
    }
    if (info.getTunesIfCount() > 0) {
      text.append("tune: with any of ").append(String.join(", ", info.getTunesIfList()));
      text.append(", wire it to the radio's commands. The flowgraph ends with the scan.\n");
    }
    for (PlotInfo plot : info.getPlotsList()) {
      text.append(plot.getName()).append(": ").append(plot.getHelp());
      text.append(plot.getStreamIf().isEmpty() ? " QT GUI Plot draws it.\n" : "\n");
    }
    return text.toString();
  }
}
