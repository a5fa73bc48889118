package cazac.cli;

import cazac.catalogue.SequenceSets;
import cazac.io.SampleFiles;
import cazac.io.SequenceFile;
import cazac.sequence.Sequences;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/** Brings the sequences that users keep in files into parameters, and out as rows. */
final class SequenceFiles {
  private SequenceFiles() {}

  /** The text for a parameter that holds sequences: the value if it is numbers, else its file. */
  static String text(String value, InputStream standardInput) {
    if (!value.equals(SampleFiles.STANDARD_STREAM)
        && SequenceSets.isInline(value)
        && !Files.isRegularFile(Path.of(value.substring(0, Math.min(200, value.length()))))) {
      return value;
    }
    return SequenceFile.pack(value, standardInput);
  }

  /** The set in a file; "lte" names the standard's 30 of a length. */
  static List<float[]> set(String name, IntSupplier length, InputStream standardInput) {
    return name.equals("lte")
        ? IntStream.range(0, Sequences.LTE_GROUPS)
            .mapToObj(group -> Sequences.lteBase(length.getAsInt(), group, 0))
            .toList()
        : SequenceSets.parse(name, text(name, standardInput));
  }

  /** Adds a sequence's elements to a row, and its phases if it is QPSK. */
  static Map<String, Object> withElements(Map<String, Object> row, float[] iq) {
    Sequences.qpskPhases(iq).ifPresent(phases -> row.put("phases", phases));
    row.put("re", IntStream.range(0, iq.length / 2).mapToObj(n -> iq[2 * n] + 0f).toList());
    row.put("im", IntStream.range(0, iq.length / 2).mapToObj(n -> iq[2 * n + 1] + 0f).toList());
    return row;
  }
}
