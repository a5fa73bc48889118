package cazac.nr.sounding;

import cazac.sounding.internal.ChannelEstimate;
import cazac.sounding.internal.ChannelEstimator;
import cazac.sounding.internal.ShiftZones;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * Warns once of a channel that seems longer than a user's zone. Its estimate then lacks the late
 * echoes, and those pass for the user of the next zone. Not thread-safe.
 */
final class EchoCheck {
  // A fading echo shows only now and then, but noise hardly ever gives so many paths: each count
  // halves after about 20 estimates without one.
  private static final double LEAST_COUNT = 3.5;
  private static final double DECAY = 0.965;

  private final ChannelEstimator estimator;
  private final ShiftZones zones;
  private final Consumer<String> warn;
  private final double[] counts;
  private boolean warned;

  EchoCheck(ChannelEstimator estimator, ShiftZones zones, Consumer<String> warn) {
    this.estimator = estimator;
    this.zones = zones;
    this.warn = warn;
    counts = new double[zones.shifts()];
  }

  /** Takes the users that the estimator has just found. */
  void add(List<ChannelEstimate> users) {
    for (int n = 0; n < users.size() && !warned; n++) {
      int shift = users.get(n).shift();
      counts[shift] = DECAY * counts[shift] + (estimator.mayHaveLateEchoes(users.get(n)) ? 1 : 0);
      if (counts[shift] > LEAST_COUNT) {
        warned = true;
        warn.accept(describe(shift));
      }
    }
  }

  private String describe(int shift) {
    int next = Math.floorMod(shift - zones.width(), zones.shifts());
    return String.format(
        Locale.ROOT,
        "Weaker paths follow the zone of user %d, which ends at %.2f us. Unless another terminal sends them, they are echoes that its channel estimate lacks, and that may pass for user %d. %s",
        shift,
        1e6 * zones.lateS(),
        next,
        2 * (zones.width() + 1) <= zones.shifts()
            ? "Raise zone_shifts to keep them."
            : "Only a smaller comb_size or scs makes the zone longer.");
  }
}
