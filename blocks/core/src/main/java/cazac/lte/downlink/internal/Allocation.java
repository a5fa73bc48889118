package cazac.lte.downlink.internal;

import cazac.sequence.Tables;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A run of virtual resource blocks: an allocation of type 2 (TS 36.213 7.1.6.3).
 *
 * @param gap 0 if they are localised; else 1 or 2, for the gap by which they are distributed
 */
public record Allocation(int start, int length, int gap) {
  // The widest carrier with resource block groups of 1, 2 and 3 (TS 36.213 table 7.1.6.1-1).
  private static final int[] GROUP_LIMITS = {10, 26, 63};

  /** How many virtual blocks a carrier has with a gap (TS 36.211 6.2.3). */
  public static int virtualBlocks(int prbs, int gap) {
    if (gap == 0) {
      return prbs;
    }
    int distance = distance(prbs, gap);
    return gap == 1 ? 2 * Math.min(distance, prbs - distance) : prbs - prbs % (2 * distance);
  }

  /** Reads a resource indication value that counts {@code units} runs of {@code step} blocks. */
  static Optional<Allocation> ofRiv(int riv, int units, int step, int gap) {
    if (riv >= units * (units + 1) / 2) {
      return Optional.empty();
    }
    int length = riv / units + 1;
    int start = riv % units;
    return Optional.of(
        start + length <= units
            ? new Allocation(step * start, step * length, gap)
            : new Allocation(step * (units - 1 - start), step * (units + 2 - length), gap));
  }

  int riv(int units, int step) {
    int more = length / step - 1;
    return more <= units / 2
        ? units * more + start / step
        : units * (units - more) + units - 1 - start / step;
  }

  /** Its physical blocks in slot 0 or 1 of a subframe, in rising order (TS 36.211 6.2.3.2). */
  int[] prbs(int prbs, int slot) {
    IntStream virtual = IntStream.range(start, start + length);
    if (gap == 0) {
      return virtual.toArray();
    }
    int distance = distance(prbs, gap);
    int unit = gap == 1 ? virtualBlocks(prbs, 1) : 2 * distance;
    int[] places = interleaver(prbs, unit);
    return virtual
        .map(n -> (places[n % unit] + slot * unit / 2) % unit + n / unit * unit)
        .map(n -> n < unit / 2 ? n : n + distance - unit / 2)
        .sorted()
        .toArray();
  }

  // Written in rows of four and read in columns. The last rows lack their second and fourth cell.
  private static int[] interleaver(int prbs, int unit) {
    int group = 1 + (int) Arrays.stream(GROUP_LIMITS).filter(limit -> prbs > limit).count();
    int rows = (unit + 4 * group - 1) / (4 * group) * group;
    int fullRows = unit / 2 - rows;
    int[] places = new int[unit];
    int n = 0;
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < 4; column += row < fullRows ? 1 : 2) {
        places[n++] = column / 2 * (unit / 2) + column % 2 * rows + row;
      }
    }
    return places;
  }

  private static int distance(int prbs, int gap) {
    List<String> row =
        Tables.rows("distributed-vrb-gap").stream()
            .filter(cells -> prbs <= Integer.parseInt(cells.get(1)))
            .findFirst()
            .orElseThrow();
    return Integer.parseInt(row.get(1 + gap));
  }
}
