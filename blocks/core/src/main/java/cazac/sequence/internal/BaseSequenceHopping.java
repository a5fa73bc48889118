package cazac.sequence.internal;

import cazac.sequence.GoldSequence;
import cazac.sequence.Sequences;
import java.util.stream.IntStream;

/**
 * The base sequence of each slot or hop, which LTE and NR choose alike (TS 36.211 5.5.1.3 and
 * 5.5.1.4, TS 38.211 6.3.2.2.1).
 *
 * @param id the cell's, or the hopping ID
 * @param groupOffset is added to the ID for the group
 * @param numberInit starts the pattern of sequence hopping
 */
public record BaseSequenceHopping(
    int id, int groupOffset, boolean hopsGroups, boolean hopsNumbers, int numberInit) {
  // Sequences under six resource blocks have one to a group (TS 36.211 5.5.1.4).
  private static final int LEAST_LENGTH_WITH_TWO = 72;

  /** That of NR's SRS, whose patterns both start from the whole ID (TS 38.211 6.4.1.4.2). */
  public static BaseSequenceHopping ofWholeId(int id, boolean hopsGroups, boolean hopsNumbers) {
    return new BaseSequenceHopping(Sequences.LTE_GROUPS * id, id, hopsGroups, hopsNumbers, id);
  }

  /** The group u of each of the first slots. */
  public int[] groups(int slots) {
    GoldSequence pattern = new GoldSequence(id / Sequences.LTE_GROUPS);
    return IntStream.range(0, slots)
        .map(slot -> ((hopsGroups ? pattern.next(8) : 0) + id + groupOffset) % Sequences.LTE_GROUPS)
        .toArray();
  }

  /** The number v of each of the first slots, for sequences of a length. */
  public int[] numbers(int slots, int length) {
    GoldSequence pattern = new GoldSequence(numberInit);
    boolean hops = hopsNumbers && !hopsGroups && length >= LEAST_LENGTH_WITH_TWO;
    return IntStream.range(0, slots).map(slot -> hops ? pattern.next() : 0).toArray();
  }
}
