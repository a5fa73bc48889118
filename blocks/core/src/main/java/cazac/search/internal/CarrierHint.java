package cazac.search.internal;

import cazac.dsp.Checks;
import java.util.Collection;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/**
 * The sentences with which a cell search tells where it has found cells that it does not report.
 */
public final class CarrierHint {
  /** The advice when nothing better is known. */
  public static final String SCAN = "cazac scan lists every cell that a recording or a band holds.";

  // The range that is advised leaves room for the radio to drift.
  private static final double CFO_MARGIN_HZ = 5e3;
  private static final double CFO_STEP_HZ = 10e3;

  private CarrierHint() {}

  /** What follows the word "cell" in a sentence about the wanted one. */
  public static String withPci(OptionalInt pci) {
    return pci.isPresent() ? " with PCI " + pci.getAsInt() : "";
  }

  /** Opens the advice on a cell at a frequency from the centre of the stream. */
  public static String liesAt(int pci, double offsetHz) {
    return "Cell %d lies %s Hz from the centre, where this search does not look"
        .formatted(pci, rounded(offsetHz));
  }

  /** A value of max_cfo that covers a carrier offset. */
  public static double maxCfoHz(double cfoHz) {
    return CFO_STEP_HZ * Math.ceil((Math.abs(cfoHz) + CFO_MARGIN_HZ) / CFO_STEP_HZ);
  }

  public static String raiseMaxCfo(double cfoHz) {
    return "raise max_cfo (--max-cfo " + Checks.plain(maxCfoHz(cfoHz)) + ")";
  }

  public static String setOffset(double offsetHz) {
    return "set offset (--offset " + rounded(offsetHz) + ")";
  }

  public static String swapped(int pci) {
    return "Cell %d is there, but with I and Q swapped: exchange them, as --swap-iq does."
        .formatted(pci);
  }

  /** Names the cells that were found in place of the wanted one. */
  public static String others(Collection<Integer> pcis) {
    return "The search has found only PCI %s: set pci to one that is there, or leave it out."
        .formatted(pcis.stream().sorted().map(String::valueOf).collect(Collectors.joining(", ")));
  }

  private static String rounded(double hz) {
    return Checks.plain(100 * Math.rint(hz / 100));
  }
}
