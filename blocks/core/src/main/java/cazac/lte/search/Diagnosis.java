package cazac.lte.search;

import cazac.dsp.Checks;
import cazac.dsp.LevelMeter;
import cazac.lte.Numerology;
import java.util.Locale;
import java.util.Optional;

/** Gathers measurements while no cell is tracked, and says why that may be. */
final class Diagnosis {
  // An 8-bit converter's smallest step is -42 dB.
  private static final double LOW_LEVEL_DB = -40;

  // A judgement that only chooses the advice: noise clips this often at a level of -6 dB.
  private static final double HARMFUL_CLIPPING = 0.01;

  // Over many searches, the best of noise passes the limit of one by a little. This too is a
  // judgement that only chooses the advice.
  private static final double PSS_OVER_NOISE = 1.25;

  private final LevelMeter meter;
  private long samples;
  private double bestMetric;
  private double noiseMetric = 1;
  private double bestCfoHz;

  Diagnosis(LevelMeter meter) {
    this.meter = meter;
  }

  void searched(Window window, Optional<PssSearch.Peak> peak, double noiseLimit) {
    samples += window.length();
    if (peak.isPresent() && peak.get().metric() / noiseLimit > bestMetric / noiseMetric) {
      bestMetric = peak.get().metric();
      noiseMetric = noiseLimit;
      bestCfoHz = peak.get().timing().cfoHz();
    }
  }

  double seconds() {
    return samples / Numerology.BASE_RATE_HZ;
  }

  void reset() {
    meter.reset();
    samples = 0;
    bestMetric = 0;
  }

  String explain(CellSearchConfig config) {
    if (samples == 0) {
      return "No LTE cell found: the input is empty.";
    }
    String opening =
        "No LTE cell found in " + Checks.plain(Math.rint(1e4 * seconds()) / 1e4) + " s";
    if (meter.levelDb() == Double.NEGATIVE_INFINITY) {
      return opening + ": every sample is zero. Check the source.";
    }
    return String.format(
        Locale.ROOT,
        "%s. Level %.1f dBFS, %.1f %% clipped, best PSS metric %.1f at %+.0f kHz (noise reaches"
            + " %.1f). %s",
        opening,
        meter.levelDb(),
        100 * meter.clippedShare(),
        bestMetric,
        bestCfoHz / 1e3,
        noiseMetric,
        advice(config));
  }

  private String advice(CellSearchConfig config) {
    if (samples < Numerology.HALF_FRAME) {
      return "The input is too short: give at least 5 ms.";
    }
    if (meter.clippedShare() > HARMFUL_CLIPPING) {
      return "The input clips: lower the gain, or check the sample type.";
    }
    String range = "max_cfo (" + Checks.plain(config.maxCfoHz()) + " Hz)";

    if (bestMetric > PSS_OVER_NOISE * noiseMetric) {
      return "Something looks like a PSS, but no SSS fits it: the offset may exceed "
          + range
          + ", or I and Q may be swapped.";
    }
    return (meter.levelDb() < LOW_LEVEL_DB ? "The level is low: raise the gain. " : "")
        + String.format(
            Locale.ROOT,
            "Check the antenna, that the rate is %s S/s, and that the carrier's centre is within %s.",
            Checks.plain(config.rateHz()),
            range);
  }
}
