package cazac.lte.uplink;

import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.lte.Numerology;
import cazac.sequence.Sequences;
import cazac.sequence.internal.BaseSequenceHopping;
import java.util.Arrays;
import java.util.List;

/**
 * A cell's base sequence in each slot of a frame (TS 36.211 5.5.1).
 *
 * @param groupAssignment the Delta_ss of the PUSCH
 * @param custom those of the right length take the place of the standard's groups, cyclically
 */
public record BaseSequences(
    int pci,
    boolean groupHopping,
    boolean sequenceHopping,
    int groupAssignment,
    List<float[]> custom) {
  public static final int SLOTS = 20;

  public BaseSequences {
    Checks.inRange("pci", pci, 0, Numerology.CELL_IDS - 1);
    Checks.inRange("group_assignment", groupAssignment, 0, Sequences.LTE_GROUPS - 1);
  }

  public static BaseSequences of(int pci, boolean groupHopping) {
    return new BaseSequences(pci, groupHopping, false, 0, List.of());
  }

  /** The initial value of the PUSCH's hopping patterns. */
  public int sharedInit() {
    return 32 * (pci / Sequences.LTE_GROUPS) + (pci + groupAssignment) % Sequences.LTE_GROUPS;
  }

  /** Refuses a custom set without any sequence of this length. */
  public List<float[]> check(int length) {
    List<float[]> fitting =
        custom.stream().filter(sequence -> sequence.length == 2 * length).toList();
    if (fitting.isEmpty() && !custom.isEmpty()) {
      throw new BadInputException(
          "base_sequences must hold some of length %d, got the lengths %s"
              .formatted(length, custom.stream().map(s -> s.length / 2).distinct().toList()));
    }
    return fitting;
  }

  /** By slot. Only the PUSCH's reference signal takes the group assignment into its group. */
  public float[][] bySlot(int length, boolean shared) {
    List<float[]> fitting = check(length);
    BaseSequenceHopping hopping =
        new BaseSequenceHopping(
            pci, shared ? groupAssignment : 0, groupHopping, sequenceHopping, sharedInit());
    int[] groups = hopping.groups(SLOTS);
    int[] numbers = hopping.numbers(SLOTS, length);
    float[][] sequences = new float[SLOTS][];
    Arrays.setAll(
        sequences,
        slot ->
            fitting.isEmpty()
                ? Sequences.lteBase(length, groups[slot], numbers[slot])
                : fitting.get(groups[slot] % fitting.size()).clone());
    return sequences;
  }
}
