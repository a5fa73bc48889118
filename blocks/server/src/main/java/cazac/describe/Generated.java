package cazac.describe;

import cazac.catalogue.BlockType;
import cazac.signals.Catalogue;
import java.util.Map;
import java.util.TreeMap;

/**
 * The committed files that follow from the block descriptions in {@code proto/}, and from the band
 * table.
 */
public final class Generated {
  static final String NOTE = "Made from proto/ by `make generate`. Do not edit.";

  private Generated() {}

  /** Their text, by path in the checkout. */
  public static Map<String, String> files() {
    Map<String, String> files = new TreeMap<>();
    for (BlockType<?> block : Catalogue.BLOCKS) {
      files.put(
          "grc-adapters/grc/cazac_" + block.name() + ".block.yml", new GrcBlock(block).yaml());
    }
    files.put("docs/blocks.md", Reference.markdown(Catalogue.BLOCKS));
    files.put("grc-adapters/python/gnuradio/cazac/_band_table.py", PythonBands.source());
    files.put("grc-adapters/python/cazac/__init__.pyi", PythonStub.source());
    return files;
  }
}
