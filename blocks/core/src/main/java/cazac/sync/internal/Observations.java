package cazac.sync.internal;

import java.util.ArrayList;
import java.util.List;

/** The users that a receiver has detected in one subframe. Not thread-safe. */
public final class Observations {
  // Four times the threshold of one correlator at a false-alarm probability of 1e-6.
  private static final double STRONG = 4 * Math.log(1e6);
  // The Cramer-Rao bound of a delay is this over the bandwidth and the root of the energy ratio,
  // and that of a frequency the same over the duration.
  private static final double CRAMER_RAO = Math.sqrt(6) / (2 * Math.PI);

  /**
   * One user.
   *
   * @param energyRatio its energy over the noise density
   * @param offsetHz NaN if it was not measured
   * @param durationS over which the offset was measured
   */
  public record User(
      int id,
      double energyRatio,
      double delayS,
      double bandwidthHz,
      double offsetHz,
      double durationS) {
    /** Whether it is far beyond any false alarm. */
    boolean strong() {
      return energyRatio > STRONG;
    }

    double delayDeviationS() {
      return CRAMER_RAO / (bandwidthHz * Math.sqrt(energyRatio));
    }

    double offsetDeviationHz() {
      return CRAMER_RAO / (durationS * Math.sqrt(energyRatio));
    }
  }

  final List<User> users = new ArrayList<>();
  int count;
  boolean wanted;

  /** The duration in which a signal of some energy gives its offset with this deviation. */
  public static double durationS(double energyRatio, double offsetDeviationHz) {
    return CRAMER_RAO / (offsetDeviationHz * Math.sqrt(energyRatio));
  }

  /** Counts a detection, and returns whether its measurements are wanted in this subframe. */
  public boolean detected() {
    count++;
    return wanted;
  }

  public void add(User user) {
    users.add(user);
  }

  void start(boolean wantsUsers) {
    users.clear();
    count = 0;
    wanted = wantsUsers;
  }
}
