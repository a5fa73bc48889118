package cazac.nr.prach;

import cazac.dsp.Checks;
import cazac.nr.uplink.NrCarrier;
import cazac.sequence.Tables;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * When preambles may be sent (TS 38.211 5.3.2, and tables 6.3.3.2-2 and -3). Every occasion counts
 * as valid, whatever the TDD pattern and the SSBs.
 */
public final class NrPrachOccasions {
  private static final int HALF_SUBFRAME_TS = 15360;
  // A symbol of 15 kHz with its prefix, and what the first of each half subframe has more.
  private static final int SYMBOL_TS = 2192;
  private static final int EXTRA_TS = 16;

  /**
   * One of the occasions that follow each other in a subframe.
   *
   * @param startTs from the start of the subframe
   */
  public record TimeOccasion(NrPrachFormat format, int startTs, int prefixTs) {}

  private final int scsKhz;
  private final int periodFrames;
  private final int frame;
  private final boolean[] subframes = new boolean[10];
  private final List<TimeOccasion> times;

  /**
   * Takes a row of the table for paired or unpaired spectrum.
   *
   * @param scsKhz msg1-SubcarrierSpacing, which long formats ignore
   */
  public NrPrachOccasions(boolean paired, int configIndex, int scsKhz) {
    List<List<String>> rows = Tables.rows("nr-prach-" + (paired ? "fdd" : "tdd") + "-occasions");
    Checks.inRange("config_index", configIndex, 0, rows.size() - 1);
    Checks.oneOf("prach_scs", scsKhz, List.of(15, 30));
    this.scsKhz = scsKhz;
    List<String> row = rows.get(configIndex);
    periodFrames = Integer.parseInt(row.get(2));
    frame = Integer.parseInt(row.get(3));
    Stream.of(row.get(4).split(" ", -1)).forEach(text -> subframes[Integer.parseInt(text)] = true);
    times = times(row, scsKhz);
  }

  /** That of the first occasion. In A1/B1, A2/B2 and A3/B3, each slot's last has the other. */
  public NrPrachFormat format() {
    return times.get(0).format();
  }

  /** The spacing of a short format. */
  public int scsKhz() {
    return scsKhz;
  }

  /** Whether occasions start in a subframe of the cycle. */
  public boolean startIn(int cycle) {
    return cycle / 10 % periodFrames == frame && subframes[cycle % 10];
  }

  /** The occasions of such a subframe, by their time index. */
  public List<TimeOccasion> times() {
    return times;
  }

  private static List<TimeOccasion> times(List<String> row, int scsKhz) {
    List<NrPrachFormat> formats =
        Stream.of(row.get(1).split("/", -1)).map(NrPrachFormat::named).toList();
    int slots = formats.get(0).isLong() ? 1 : scsKhz / 15;
    int count = Integer.parseInt(row.get(7));
    List<TimeOccasion> times = new ArrayList<>();
    // A single PRACH slot is the subframe's last.
    for (int slot = Math.max(0, slots - Integer.parseInt(row.get(6))); slot < slots; slot++) {
      for (int n = 0; n < count; n++) {
        int symbol =
            NrCarrier.SLOT_SYMBOLS * slot
                + Integer.parseInt(row.get(5))
                + n * Integer.parseInt(row.get(8));
        int halves = -Math.floorDiv(-2 * symbol, NrCarrier.SLOT_SYMBOLS * slots);
        int start = symbol * SYMBOL_TS / slots + halves * EXTRA_TS;
        NrPrachFormat format = formats.get(n == count - 1 ? formats.size() - 1 : 0);
        times.add(new TimeOccasion(format, start, prefixTs(format, scsKhz, start)));
      }
    }
    return List.copyOf(times);
  }

  private static int prefixTs(NrPrachFormat format, int scsKhz, int start) {
    int prefix = format.prefixTs(scsKhz);
    int end = start + prefix + format.repeats() * format.periodTs(scsKhz);
    int instants =
        (start == 0 ? 1 : 0) + (start <= HALF_SUBFRAME_TS && HALF_SUBFRAME_TS < end ? 1 : 0);
    return prefix + (format.isLong() ? 0 : instants * EXTRA_TS);
  }
}
