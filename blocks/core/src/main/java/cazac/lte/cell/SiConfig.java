package cazac.lte.cell;

import cazac.lte.rrc.Sib1;
import cazac.lte.rrc.Sib2;
import cazac.lte.rrc.internal.SibWriter;
import java.util.Arrays;

/** The system information that a {@link CellSource} sends. The records' {@code hex} is ignored. */
public record SiConfig(Sib1 sib1, Sib2 sib2, Assignment assignment) {
  /**
   * The DCI format, and the kind of virtual resource blocks. The second gap needs 50 blocks or
   * more.
   */
  public enum Assignment {
    LOCALISED_1A,
    DISTRIBUTED_1A,
    SECOND_GAP_1A,
    DISTRIBUTED_1C,
    SECOND_GAP_1C
  }

  public SiConfig {
    // Writing them checks every field.
    SibWriter.sib1(sib1);
    SibWriter.sib2(sib2);
  }

  /**
   * Sends them as most cells do. SIB1's value tag is made from SIB2, so that it tells receivers of
   * nearly every change.
   */
  public static SiConfig of(Sib1 sib1, Sib2 sib2) {
    // The greatest prime below 32 that the hash does not multiply by, so that all bytes count.
    int valueTag = Math.floorMod(Arrays.hashCode(SibWriter.sib2(sib2)), 29);
    Sib1 tagged =
        new Sib1(
            sib1.plmns(),
            sib1.tac(),
            sib1.cellIdentity(),
            sib1.barred(),
            sib1.band(),
            sib1.tdd(),
            new Sib1.Schedule(sib1.schedule().windowMs(), sib1.schedule().periodFrames(), valueTag),
            "");
    return new SiConfig(tagged, sib2, Assignment.LOCALISED_1A);
  }
}
