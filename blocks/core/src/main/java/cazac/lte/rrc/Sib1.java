package cazac.lte.rrc;

import cazac.lte.TddPattern;
import java.util.List;
import java.util.Optional;

/**
 * SystemInformationBlockType1 (TS 36.331 6.2.2): whose cell it is, and when the other blocks come.
 *
 * @param plmns the networks, each as MCC-MNC, such as 001-01
 * @param tac the tracking area code
 * @param band the E-UTRA operating band
 * @param tdd absent in FDD
 * @param hex the message as it was received, in hexadecimal; empty if it was not
 */
public record Sib1(
    List<String> plmns,
    int tac,
    int cellIdentity,
    boolean barred,
    int band,
    Optional<TddPattern> tdd,
    Schedule schedule,
    String hex) {
  /**
   * When the SI messages are sent (TS 36.331 5.2.3). The first of them holds SIB2.
   *
   * @param periodFrames si-Periodicity of each message
   * @param valueTag systemInfoValueTag, which changes whenever one of them does
   */
  public record Schedule(int windowMs, List<Integer> periodFrames, int valueTag) {
    /** SIB2 alone, as often as the standard allows. */
    public static final Schedule SIB2_ONLY = new Schedule(20, List.of(8), 0);

    public Schedule {
      periodFrames = List.copyOf(periodFrames);
    }
  }

  public Sib1 {
    plmns = List.copyOf(plmns);
  }

  /** One to send, which announces SIB2 every 80 ms. */
  public Sib1(
      List<String> plmns,
      int tac,
      int cellIdentity,
      boolean barred,
      int band,
      Optional<TddPattern> tdd) {
    this(plmns, tac, cellIdentity, barred, band, tdd, Schedule.SIB2_ONLY, "");
  }
}
