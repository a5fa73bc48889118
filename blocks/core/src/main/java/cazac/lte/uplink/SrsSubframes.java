package cazac.lte.uplink;

import cazac.dsp.Checks;
import cazac.lte.CyclicPrefix;
import cazac.lte.TddPattern;
import cazac.sequence.Tables;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The subframes in which the phones of a cell may sound (TS 36.211 tables 5.5.3.3-1 and 5.5.3.3-2).
 *
 * @param config srs-SubframeConfig
 * @param tdd empty in an FDD cell
 */
public record SrsSubframes(int config, Optional<TddPattern> tdd) {
  private static final int[] FDD_MASKS = masks("fdd");
  private static final int[] TDD_MASKS = masks("tdd");

  public SrsSubframes {
    if (tdd.isPresent()) {
      Checks.inRange("in TDD, srs_subframe_config", config, 0, TDD_MASKS.length - 1);
    } else {
      Checks.inRange("srs_subframe_config", config, 0, FDD_MASKS.length - 1);
    }
  }

  /** Whether a subframe, 0 to 9, is one of them. A downlink subframe never is. */
  public boolean contains(int subframe) {
    if (tdd.isEmpty()) {
      return (FDD_MASKS[config] >> subframe & 1) != 0;
    }
    return (TDD_MASKS[config] >> subframe & 1) != 0
        && (tdd.get().isUplink(subframe) || tdd.get().isSpecial(subframe));
  }

  /** The symbols of a subframe, 0 to 9, that may hold an SRS: the last, those of UpPTS, or none. */
  public List<Integer> symbols(int subframe, CyclicPrefix cp) {
    if (!contains(subframe)) {
      return List.of();
    }
    int last = cp.symbolsPerSubframe() - 1;
    boolean two =
        tdd.isPresent() && tdd.get().isSpecial(subframe) && tdd.get().upPtsSymbols(cp) == 2;
    return two ? List.of(last - 1, last) : List.of(last);
  }

  /** For each config, a bit for each subframe of the frame. */
  private static int[] masks(String duplex) {
    return Tables.rows("srs-subframes").stream()
        .filter(row -> row.get(0).equals(duplex))
        .mapToInt(row -> mask(Integer.parseInt(row.get(2)), row.get(3)))
        .toArray();
  }

  private static int mask(int period, String offsets) {
    int mask = 0;
    for (int offset : Arrays.stream(offsets.split(" ")).mapToInt(Integer::parseInt).toArray()) {
      for (int subframe = offset; subframe < 10; subframe += period) {
        mask |= 1 << subframe;
      }
    }
    return mask;
  }
}
