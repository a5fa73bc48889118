package cazac.lte.uplink;

import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.lte.Numerology;
import cazac.sequence.GoldSequence;
import cazac.sequence.Sequences;
import java.util.List;

/**
 * A cell's base sequence in each slot of a frame (TS 36.211 5.5.1).
 *
 * @param groupAssignment the Delta_ss of the PUSCH
 * @param custom those of the right length take the place of the standard's groups, in turn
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
    GoldSequence groups = new GoldSequence(pci / Sequences.LTE_GROUPS);
    GoldSequence numbers = new GoldSequence(sharedInit());
    float[][] sequences = new float[SLOTS][];
    for (int slot = 0; slot < SLOTS; slot++) {
      int group =
          ((groupHopping ? groups.next(8) : 0) + pci + (shared ? groupAssignment : 0))
              % Sequences.LTE_GROUPS;
      int number = sequenceHopping && !groupHopping && length >= 72 ? numbers.next() : 0;
      sequences[slot] =
          fitting.isEmpty()
              ? Sequences.lteBase(length, group, number)
              : fitting.get(group % fitting.size()).clone();
    }
    return sequences;
  }
}
