package cazac.preamble.internal;

import cazac.sequence.ZadoffChu;
import java.util.stream.IntStream;

/** The cyclic shifts C_v of a root (TS 36.211 5.7.2, TS 38.211 6.3.3.1). The shift is N_CS. */
public final class CyclicShifts {
  private CyclicShifts() {}

  public static IntStream unrestricted(int length, int shift) {
    return IntStream.range(0, shift == 0 ? 1 : length / shift).map(v -> v * shift);
  }

  /** Of type A. A root may have none. */
  public static IntStream restricted(int root, int length, int shift) {
    int p = ZadoffChu.dopplerShift(root, length);
    int du = Math.min(p, length - p);
    if (shift == 0 || du < shift || 2 * du > length - shift) {
      return IntStream.empty();
    }
    boolean near = 3 * du < length;
    int perGroup = (near ? du : length - 2 * du) / shift;
    int start = (near ? 2 * du : length - 2 * du) + perGroup * shift;
    int groups = (near ? length : du) / start;
    int extra = Math.max(0, ((near ? length - 2 * du : du) - groups * start) / shift);
    int count = perGroup * groups + (near ? extra : Math.min(extra, perGroup));
    return IntStream.range(0, count).map(v -> start * (v / perGroup) + v % perGroup * shift);
  }
}
