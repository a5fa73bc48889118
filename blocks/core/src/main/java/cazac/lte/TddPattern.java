package cazac.lte;

import cazac.dsp.Checks;
import java.util.List;

/** Which symbols of a TDD frame are downlink (TS 36.211 tables 4.2-1 and 4.2-2). */
public record TddPattern(int config, int specialSubframe) {
  private static final List<String> SUBFRAMES =
      List.of(
          "DSUUUDSUUU",
          "DSUUDDSUUD",
          "DSUDDDSUDD",
          "DSUUUDDDDD",
          "DSUUDDDDDD",
          "DSUDDDDDDD",
          "DSUUUDSUUD");
  private static final int[] DWPTS_NORMAL = {3, 9, 10, 11, 12, 3, 9, 10, 11, 6};
  private static final int[] DWPTS_EXTENDED = {3, 8, 9, 10, 3, 8, 9, 5};

  public TddPattern {
    Checks.inRange("tdd_config", config, 0, SUBFRAMES.size() - 1);
    Checks.inRange("special_subframe", specialSubframe, 0, DWPTS_NORMAL.length - 1);
  }

  /** Refuses a special subframe that does not exist with this prefix. */
  public void check(CyclicPrefix cp) {
    if (cp == CyclicPrefix.EXTENDED) {
      Checks.inRange(
          "with the extended prefix, special_subframe",
          specialSubframe,
          0,
          DWPTS_EXTENDED.length - 1);
    }
  }

  /** How many symbols at the start of a subframe, 0 to 9, are downlink. */
  public int downlinkSymbols(int subframe, CyclicPrefix cp) {
    return switch (SUBFRAMES.get(config).charAt(subframe)) {
      case 'D' -> cp.symbolsPerSubframe();
      case 'S' -> (cp == CyclicPrefix.NORMAL ? DWPTS_NORMAL : DWPTS_EXTENDED)[specialSubframe];
      default -> 0;
    };
  }

  /** Whether all of a subframe, 0 to 9, is uplink. */
  public boolean isUplink(int subframe) {
    return SUBFRAMES.get(config).charAt(subframe) == 'U';
  }

  /** Whether a subframe, 0 to 9, turns from downlink to uplink. */
  public boolean isSpecial(int subframe) {
    return SUBFRAMES.get(config).charAt(subframe) == 'S';
  }

  /** How many symbols at the end of a special subframe are uplink (UpPTS): 1 or 2. */
  public int upPtsSymbols(CyclicPrefix cp) {
    check(cp);
    return specialSubframe < (cp == CyclicPrefix.NORMAL ? 5 : 4) ? 1 : 2;
  }
}
