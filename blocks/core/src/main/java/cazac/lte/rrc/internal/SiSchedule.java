package cazac.lte.rrc.internal;

import cazac.lte.rrc.Sib1;
import java.util.List;
import java.util.Optional;

/**
 * When system information is sent (TS 36.331 5.2.1.2, 5.2.3), and in which redundancy version (TS
 * 36.321 5.3.1). A time is ten times the frame number, plus the subframe.
 */
public final class SiSchedule {
  /** The values of si-Periodicity. */
  static final List<Integer> PERIODS_FRAMES = List.of(8, 16, 32, 64, 128, 256, 512);

  /** The values of si-WindowLength. */
  static final List<Integer> WINDOWS_MS = List.of(1, 2, 5, 10, 15, 20, 40);

  /**
   * A subframe in which a message may be sent.
   *
   * @param message 0 for SIB1, and from 1 on the SI messages in the order of its list
   */
  public record Occasion(int message, int redundancyVersion) {}

  private SiSchedule() {}

  public static Optional<Occasion> sib1(int time) {
    return time % 20 == 5 ? Optional.of(new Occasion(0, version(time / 20))) : Optional.empty();
  }

  /** What may be sent at a time, SIB1 included. */
  public static Optional<Occasion> at(int time, Sib1.Schedule schedule) {
    Optional<Occasion> occasion = sib1(time);
    for (int n = 0; occasion.isEmpty() && n < schedule.periodFrames().size(); n++) {
      int inWindow =
          Math.floorMod(time - n * schedule.windowMs(), 10 * schedule.periodFrames().get(n));
      if (inWindow < schedule.windowMs()) {
        occasion = Optional.of(new Occasion(n + 1, version(inWindow)));
      }
    }
    return occasion;
  }

  /** The occasion that a time would be for SIB2, whose window starts on a multiple of 80 ms. */
  public static Occasion presumedSib2(int time) {
    return new Occasion(1, version(time));
  }

  private static int version(int count) {
    return (3 * (count % 4) + 1) / 2 % 4;
  }
}
