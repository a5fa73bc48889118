package cazac.signals;

import cazac.catalogue.Field;
import cazac.design.roots.ReportCodec;
import cazac.design.roots.RootReport;
import java.util.List;
import java.util.stream.Collectors;

/** What the blocks and the command line say of a root report whose encoding is not given. */
public final class RootReports {
  private static final int SHOWN_ROOTS = 8;

  private RootReports() {}

  /** A warning for each further encoding that the bits fit. It names the setting that chooses. */
  public static List<String> ambiguities(ReportCodec codec, String bits, String setting) {
    RootReport first = RootReport.ofSize(bits.length(), codec.table().size() + 1);
    return codec.otherReadings(first, bits).stream()
        .map(
            other ->
                "report %s is read as %s, but also fits %s: choose with %s"
                    .formatted(
                        bits, reading(codec, first, bits), reading(codec, other, bits), setting))
        .toList();
  }

  private static String reading(ReportCodec codec, RootReport encoding, String bits) {
    RootReport.Allocation told = codec.decode(encoding, bits);
    List<Integer> roots = codec.roots(told);
    return "%s (%s %s%s, shift %d)"
        .formatted(
            Field.spelling(Enums.partner(encoding)),
            roots.size() == 1 ? "root" : "roots",
            roots.stream().limit(SHOWN_ROOTS).map(String::valueOf).collect(Collectors.joining(" ")),
            roots.size() > SHOWN_ROOTS ? " ..." : "",
            told.shift());
  }
}
