package cazac.preamble.internal;

import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.sequence.RestrictedSet;
import java.util.ArrayList;
import java.util.List;

/** A root with its cyclic shifts C_v, which are the preambles from {@code firstPreamble} on. */
public record RootShifts(int root, int firstPreamble, List<Integer> shifts) {
  /**
   * The roots of a cell's 64 preambles. It takes them from a table, from an entry on and round
   * again, and skips those without a shift.
   *
   * @param shift N_CS; 0 for one preamble a root
   */
  public static List<RootShifts> ofCell(
      List<Integer> table, int start, int length, int shift, RestrictedSet set) {
    Checks.inRange("root_sequence_index", start, 0, table.size() - 1);
    List<RootShifts> roots = new ArrayList<>();
    int count = 0;
    for (int n = 0; n < table.size() && count < PreambleSet.COUNT; n++) {
      int root = table.get((start + n) % table.size());
      List<Integer> shifts =
          CyclicShifts.of(set, root, length, shift)
              .limit(PreambleSet.COUNT - count)
              .boxed()
              .toList();
      if (!shifts.isEmpty()) {
        roots.add(new RootShifts(root, count, shifts));
        count += shifts.size();
      }
    }
    if (count < PreambleSet.COUNT) {
      throw new BadInputException(
          "%d roots of length %d give only %d of %d preambles at a shift of %d: take a smaller zero_correlation_zone, or more roots"
              .formatted(table.size(), length, count, PreambleSet.COUNT, shift));
    }
    return List.copyOf(roots);
  }
}
