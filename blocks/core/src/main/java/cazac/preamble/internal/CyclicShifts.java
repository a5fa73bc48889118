package cazac.preamble.internal;

import cazac.sequence.RestrictedSet;
import cazac.sequence.ZadoffChu;
import java.util.stream.IntStream;

/** The cyclic shifts C_v of a root (TS 36.211 5.7.2, TS 38.211 6.3.3.1). The shift is N_CS. */
public final class CyclicShifts {
  private CyclicShifts() {}

  /** In any set. A root may have none in a restricted one. */
  public static IntStream of(RestrictedSet set, int root, int length, int shift) {
    return switch (set) {
      case NONE -> unrestricted(length, shift);
      case A -> restricted(root, length, shift);
      case B -> restrictedB(root, length, shift);
    };
  }

  public static IntStream unrestricted(int length, int shift) {
    return run(0, shift == 0 ? 1 : length / shift, shift);
  }

  /** Of type A. A root may have none. */
  public static IntStream restricted(int root, int length, int shift) {
    int du = du(root, length);
    if (shift == 0 || du < shift || 2 * du > length - shift) {
      return IntStream.empty();
    }
    boolean near = 3 * du < length;
    int perGroup = (near ? du : length - 2 * du) / shift;
    int start = (near ? 2 * du : length - 2 * du) + perGroup * shift;
    int groups = (near ? length : du) / start;
    int extra = Math.max(0, ((near ? length - 2 * du : du) - groups * start) / shift);
    return grouped(perGroup, start, groups, near ? extra : Math.min(extra, perGroup), shift);
  }

  private static IntStream restrictedB(int root, int length, int shift) {
    int du = du(root, length);
    // The standard's six ranges of d_u. In each, a group is as wide as the least distance between
    // two of the five peaks, which is under N_CS in the gaps between the ranges.
    int range =
        (int)
            IntStream.of(
                    5 * du - length,
                    4 * du - length,
                    7 * du - 2 * length,
                    3 * du - length,
                    5 * du - 2 * length)
                .filter(beyond -> beyond >= 0)
                .count();
    int width =
        switch (range) {
          case 0 -> du;
          case 1, 2 -> Math.abs(length - 4 * du);
          case 3, 4 -> Math.abs(length - 3 * du);
          default -> length - 2 * du;
        };
    if (shift == 0 || width < shift) {
      return IntStream.empty();
    }
    int perGroup = width / shift;
    int start = (range == 0 ? 4 : range == 5 ? 2 : 1) * width + perGroup * shift;
    int groups = (range == 0 ? length : range == 5 ? length - du : du) / start;
    int used = groups * start;
    int room =
        switch (range) {
          case 0 -> length - 4 * du;
          case 1 -> Math.min(du, used + perGroup * shift);
          case 2 -> length - 3 * du;
          case 3 -> 4 * du - length;
          case 4 -> length - 2 * du;
          default -> 3 * du - length;
        };
    int extra = Math.max(0, (room - used) / shift);
    IntStream shifts = grouped(perGroup, start, groups, extra, shift);
    int left = width - extra * shift;
    int more = Math.max(0, Math.min(du - used, left) / shift);
    if (range == 2) {
      int last = (extra == 0 ? du - used : left) / shift - more;
      return IntStream.concat(
          IntStream.concat(shifts, run(length - 3 * du + used + extra * shift, more, shift)),
          run(length - 2 * du + used + more * shift, last, shift));
    }
    return range == 3
        ? IntStream.concat(shifts, run(du + used + extra * shift, more, shift))
        : shifts;
  }

  private static int du(int root, int length) {
    int p = ZadoffChu.dopplerShift(root, length);
    return Math.min(p, length - p);
  }

  private static IntStream grouped(int perGroup, int start, int groups, int extra, int shift) {
    return IntStream.range(0, perGroup * groups + extra)
        .map(v -> start * (v / perGroup) + v % perGroup * shift);
  }

  private static IntStream run(int first, int count, int shift) {
    return IntStream.range(0, count).map(v -> first + v * shift);
  }
}
