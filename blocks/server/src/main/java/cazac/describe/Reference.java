package cazac.describe;

import cazac.catalogue.BlockType;
import cazac.catalogue.DetectorType;
import cazac.catalogue.Field;
import cazac.catalogue.SourceType;
import cazac.v1.PlotInfo;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FieldDescriptor.JavaType;
import java.util.List;

/** Writes the manual's page of blocks. */
final class Reference {
  private Reference() {}

  static String markdown(List<BlockType<?>> blocks) {
    StringBuilder page = new StringBuilder("<!-- " + Generated.NOTE + " -->\n\n# Blocks\n\n");
    page.append(
        """
        A parameter has the same name in GRC, Python and protobuf; on the command line `max_cfo` is
        `--max-cfo`. All can change while the block runs, but for those marked fixed.
        A message can set those marked payload for one transmission.
        [GNU Radio](gnuradio.md) lists the ports and parameters that all blocks share, and
        [Plots](plots.md) explains the plot ports.
        """);
    blocks.forEach(block -> describe(block, page));
    return page.toString();
  }

  private static void describe(BlockType<?> block, StringBuilder page) {
    String verb = block instanceof DetectorType ? "detect" : "generate";
    String command =
        block.info().getTunesIfCount() > 0 ? "scan" : verb + " " + block.info().getSignal();
    page.append(
        "\n## %s\n\n`cazac.%s` in Python, `cazac %s` on the command line.\n\n%s\n\n"
            .formatted(block.info().getLabel(), block.name(), command, block.info().getHelp()));
    page.append("| Parameter | Default | Values | Meaning |\n| --- | --- | --- | --- |\n");
    for (Field field : block.parameters()) {
      String fallback = field.info().getDefault() + field.info().getIfAbsent();
      String help =
          field.info().getHelp()
              + (field.info().getFixed() ? " Fixed." : "")
              + (field.info().getPayload() && block instanceof SourceType ? " Payload." : "");
      row(page, "`" + field.name() + "`", fallback, values(field), help);
    }
    if (block instanceof DetectorType<?> detector) {
      page.append("\n| Event field | Values | Meaning |\n| --- | --- | --- |\n");
      eventRows(detector.event(), "", page);
    }
    for (PlotInfo plot : block.info().getPlotsList()) {
      String kind = plot.getStreamIf().isEmpty() ? "Plot port" : "Output";
      page.append("\n" + kind + " `" + plot.getName() + "`: " + plot.getHelp() + "\n");
    }
  }

  private static void eventRows(Descriptor event, String prefix, StringBuilder page) {
    for (Field field : Field.of(event)) {
      row(page, "`" + prefix + field.name() + "`", values(field), field.info().getHelp());
      if (field.type() == JavaType.MESSAGE) {
        eventRows(field.descriptor().getMessageType(), prefix + field.name() + ".", page);
      }
    }
  }

  private static String values(Field field) {
    String values = field.allowed().isEmpty() ? field.info().getUnit() : field.allowed();
    if (field.isList()) {
      return values.isEmpty() ? "list" : "list: " + values;
    }
    return field.type() == JavaType.BOOLEAN ? "true or false" : values;
  }

  private static void row(StringBuilder page, String... cells) {
    page.append("| ").append(String.join(" | ", cells)).append(" |\n");
  }
}
