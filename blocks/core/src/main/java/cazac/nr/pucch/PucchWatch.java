package cazac.nr.pucch;

import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.nr.uplink.NrCarrier;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/**
 * What a detector looks for. Any other user of the block is subtracted, and not reported.
 *
 * @param maxDelayUs delays are searched over one cyclic shift up to this, or from 0
 * @param falseAlarm the probability that one silent user is reported in one slot
 */
public record PucchWatch(
    List<PucchUser> users, int antennas, OptionalDouble maxDelayUs, double falseAlarm) {
  private static final int SHIFTS = NrCarrier.PRB_SUBCARRIERS;

  // In cyclic shifts. Timing advance keeps users around zero and echoes come late, so this leaves
  // both the same room before a user passes for its neighbour.
  private static final double USUAL_MAX_DELAY = 0.6;

  public PucchWatch {
    users = List.copyOf(users);
    Checks.inRange("the number of users", users.size(), 1, 7 * SHIFTS);
    Checks.inRange("antennas", antennas, 1, 8);
    Checks.inRange("max_delay_us", maxDelayUs.orElse(0), 0, 16);
    Checks.inRange("pfa", falseAlarm, 1e-15, 0.5);
  }

  /** Refuses users that a block does not allow, or that could not be told apart in it. */
  public void check(NrPucch pucch) {
    users.forEach(pucch::check);
    PucchSequences sequences = new PucchSequences(pucch);
    PucchUser[][] owners = new PucchUser[pucch.covers()][SHIFTS];
    for (PucchUser user : users) {
      for (int shift : sequences.shifts(user).toArray()) {
        PucchUser other = owners[user.occ()][shift];
        if (other != null) {
          throw new BadInputException(
              "the users with cyclic_shift %d and %d would both send on shift %d: give one another %s"
                  .formatted(
                      other.cyclicShift(),
                      user.cyclicShift(),
                      shift,
                      pucch.format() == 0 ? "cyclic_shift" : "cyclic_shift or occ"));
        }
        owners[user.occ()][shift] = user;
      }
    }
    for (PucchUser[] byShift : owners) {
      checkDelays(pucch, byShift);
    }
  }

  /** In cyclic shifts. */
  double maxDelay(NrPucch pucch) {
    return maxDelayUs.isPresent() ? maxDelayUs.getAsDouble() / pucch.shiftUs() : USUAL_MAX_DELAY;
  }

  private void checkDelays(NrPucch pucch, PucchUser[] byShift) {
    for (int apart = 1; apart <= maxDelay(pucch); apart++) {
      for (int shift = 0; shift < SHIFTS; shift++) {
        if (byShift[shift] != null && byShift[(shift + apart) % SHIFTS] != null) {
          throw new BadInputException(
              String.format(
                  Locale.ROOT,
                  "max_delay_us must be under %.2f, at which cyclic shift %d looks like %d, got %s: lower it, or watch fewer shifts",
                  apart * pucch.shiftUs(),
                  (shift + apart) % SHIFTS,
                  shift,
                  Checks.plain(maxDelayUs.orElseThrow())));
        }
      }
    }
  }
}
