package cazac.lte.search;

import cazac.dsp.Checks;
import cazac.dsp.LevelMeter;
import cazac.lte.Numerology;
import cazac.search.internal.CarrierHint;
import cazac.search.internal.FurtherSearch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Gathers measurements while no cell is tracked, and says why that may be. */
final class Diagnosis {
  // An 8-bit converter's smallest step is -42 dB.
  private static final double LOW_LEVEL_DB = -40;

  // A swapped PSS is still a PSS. Over many searches, the best of noise passes the limit of one by
  // a little, hence this judgement.
  private static final double PSS_OVER_NOISE = 1.25;

  // A judgement that only chooses the advice: noise clips this often at a level of -1 dB. Cells are
  // still decoded under less.
  private static final double HARMFUL_CLIPPING = 0.2;

  // The most that the further search takes, 16 MB, which bounds its time too.
  private static final int MAX_KEPT = 1 << 21;

  private final LevelMeter meter;
  private final FurtherSearch<CarrierSearch.Carrier> further;
  private final Set<Integer> others = new HashSet<>();
  private long samples;
  private double bestMetric;
  private double noiseMetric = 1;
  private double bestCfoHz;

  Diagnosis(LevelMeter meter, double rateHz, long firstSample, boolean looksFurther) {
    this.meter = meter;
    further =
        new FurtherSearch<>(
            rateHz,
            firstSample,
            (int) Math.min(MAX_KEPT, Math.ceil(CarrierSearch.WINDOW_S * rateHz)),
            (iq, count) -> new CarrierSearch(rateHz, FurtherSearch.FALSE_ALARM).search(iq, count));
    if (!looksFurther) {
      further.cancel();
    }
  }

  /** Takes the input of one antenna. */
  void keep(float[] iq, int count) {
    further.keep(iq, count);
  }

  /** Notes a cell that is not the wanted one. */
  void foundOther(int pci) {
    others.add(pci);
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
    further.cancel();
    others.clear();
    meter.reset();
    samples = 0;
    bestMetric = 0;
  }

  String explain(CellSearchConfig config) {
    if (samples == 0) {
      return "No LTE cell found: the input is empty.";
    }
    String opening =
        "No LTE cell%s found in %s s"
            .formatted(
                CarrierHint.withPci(config.pci()), Checks.plain(Math.rint(1e4 * seconds()) / 1e4));
    if (meter.levelDb() == Double.NEGATIVE_INFINITY) {
      return opening + ": every sample is zero. Check the source.";
    }
    further.searchIfDue(seconds(), bestMetric > PSS_OVER_NOISE * noiseMetric);
    List<String> causes = new ArrayList<>();
    if (!others.isEmpty()) {
      causes.add(CarrierHint.others(others));
    }
    elsewhere(config).ifPresent(causes::add);
    if (causes.isEmpty() && !further.swapped().isEmpty()) {
      causes.add(CarrierHint.swapped(further.swapped().get(0).cell().pci()));
    }
    if (!causes.isEmpty()) {
      return opening + ". " + String.join(" ", causes);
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

  // Of the carriers out of range, that of the wanted cell, or else the nearest.
  private Optional<String> elsewhere(CellSearchConfig config) {
    ToDoubleFunction<CarrierSearch.Carrier> distanceHz =
        carrier -> Math.abs(carrier.offsetHz() - config.offsetHz());
    return further.carriers().stream()
        .filter(
            carrier ->
                distanceHz.applyAsDouble(carrier) > config.maxCfoHz()
                    && !others.contains(carrier.cell().pci()))
        .min(
            Comparator.<CarrierSearch.Carrier, Boolean>comparing(
                    carrier -> !config.reports(carrier.cell().pci()))
                .thenComparingDouble(distanceHz))
        .map(
            carrier ->
                "%s: %s. %s"
                    .formatted(
                        CarrierHint.liesAt(carrier.cell().pci(), carrier.offsetHz()),
                        remedy(config, carrier.offsetHz()),
                        CarrierHint.SCAN));
  }

  private static String remedy(CellSearchConfig config, double offsetHz) {
    double cfoHz = offsetHz - config.offsetHz();
    if (Math.abs(offsetHz) > CellSearchConfig.maxOffsetHz(config.rateHz())) {
      return "tune the radio nearer to it";
    }
    return (CarrierHint.maxCfoHz(cfoHz) <= CellSearchConfig.MAX_CFO_HZ
            ? CarrierHint.raiseMaxCfo(cfoHz) + ", or "
            : "")
        + CarrierHint.setOffset(offsetHz);
  }

  private String advice(CellSearchConfig config) {
    if (samples < Numerology.HALF_FRAME) {
      return "The input is too short: give at least 5 ms.";
    }
    return (meter.clippedShare() > HARMFUL_CLIPPING
            ? "The input clips, which can hide a weak cell: lower the gain, or check the sample type. "
            : "")
        + (meter.levelDb() < LOW_LEVEL_DB ? "The level is low: raise the gain. " : "")
        + String.format(
            Locale.ROOT,
            "Check the antenna, that the rate is %s S/s, and that the carrier's centre is within max_cfo (%s Hz). %s",
            Checks.plain(config.rateHz()),
            Checks.plain(config.maxCfoHz()),
            CarrierHint.SCAN);
  }
}
