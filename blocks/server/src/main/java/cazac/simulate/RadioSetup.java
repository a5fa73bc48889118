package cazac.simulate;

import cazac.block.Synchronisation;
import cazac.channel.internal.FreeRunningRadio;
import java.util.Map;

/** A free-running radio before an uplink detector, and how that gets in step. */
public record RadioSetup(Way way, double cfoHz, double clockPpm) {
  /** A search locks on so many transmissions at this SNR before the trials begin. */
  static final int LOCKING_TRANSMISSIONS = 20;

  static final double LOCKING_SNR_DB = 10;

  // The recording starts this early, which is no whole number of symbols.
  private static final double LEAD_S = 404.6e-6;

  public enum Way {
    TOLD,
    DOWNLINK,
    SEARCH
  }

  FreeRunningRadio.Errors errors(double rateHz) {
    return new FreeRunningRadio.Errors((int) (LEAD_S * rateHz), cfoHz, clockPpm, 0);
  }

  /** The detector's parameters for it. */
  Map<String, ?> settings(double rateHz) {
    return switch (way) {
      case TOLD ->
          Map.of("start_sample", errors(rateHz).received(0), "cfo", cfoHz, "clock_ppm", clockPpm);
      case DOWNLINK -> Map.of("downlink", true);
      case SEARCH ->
          Map.of(
              "search",
              true,
              "max_cfo",
              Math.max(Synchronisation.USUAL_MAX_CFO_HZ, Math.abs(cfoHz)));
    };
  }
}
