package cazac.survey;

import cazac.search.ClockRange;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The error of a radio's crystal, which drives both its sample clock and its synthesiser.
 *
 * <p>The timing of the cells gives the clock's error without ambiguity, to about 1 ppm. That is
 * enough to tell which raster point each carrier belongs to, and the carriers then give the error a
 * hundred times more exactly.
 *
 * @param ppm positive if it is fast
 * @param deviationPpm the standard deviation of the clock's measurement
 */
record Crystal(double ppm, double deviationPpm) {
  // So many deviations hold the truth.
  private static final double DEVIATIONS = 4;

  // A judgement of how far a crystal drifts as the radio warms up during a scan, with room to
  // spare.
  private static final double DRIFT_PPM = 10;

  /** One measurement of the sample clock. */
  record Clock(double ppm, double deviationPpm) {
    // The strongest path wanders by about 80 ns between the ends of a window, in seconds.
    private static final double WANDER_S = 80e-9;

    /**
     * From the timing of synchronisation signals over a time. Noise moves each end by the
     * reciprocal of the bandwidth, over the root of the signals' SNR.
     */
    static Clock over(double spanS, double ppm, double bandwidthHz, double signalSnr) {
      double noiseS = 1 / (bandwidthHz * Math.sqrt(signalSnr));
      return new Clock(ppm, 1e6 * Math.hypot(WANDER_S, noiseS) / spanS);
    }

    private double weight() {
      return 1 / (deviationPpm * deviationPpm);
    }
  }

  static Optional<Crystal> estimate(List<Clock> clocks, List<SurveyedCell> cells) {
    if (clocks.isEmpty()) {
      return Optional.empty();
    }
    // A cell that is barely received may have any clock, so those far from the best are left out.
    Clock best = Collections.min(clocks, Comparator.comparingDouble(Clock::deviationPpm));
    List<Clock> agreeing =
        clocks.stream()
            .filter(
                clock -> Math.abs(clock.ppm() - best.ppm()) <= DEVIATIONS * clock.deviationPpm())
            .toList();
    double weight = agreeing.stream().mapToDouble(Clock::weight).sum();
    double mean =
        agreeing.stream().mapToDouble(clock -> clock.weight() * clock.ppm()).sum() / weight;
    // The cells share the channel's changes and the radio's, so more of them promise no more.
    return Optional.of(new Crystal(mean, best.deviationPpm()).refined(cells));
  }

  /** The frequency on the air of what this radio measures at a frequency. */
  double trueHz(double apparentHz) {
    return apparentHz * (1 + 1e-6 * ppm);
  }

  /** How far that may be off. */
  double uncertaintyHz(double hz) {
    return 1e-6 * DEVIATIONS * deviationPpm * hz;
  }

  /** The clock errors that further searches have to try. */
  ClockRange clockRange() {
    double spread = DEVIATIONS * deviationPpm + DRIFT_PPM;
    return spread < ClockRange.ANY.spreadPpm() && Math.abs(ppm) < 2 * ClockRange.ANY.spreadPpm()
        ? new ClockRange(ppm, spread)
        : ClockRange.ANY;
  }

  private Crystal refined(List<SurveyedCell> cells) {
    double[] errors =
        cells.stream()
            .filter(cell -> cell.centreHz().isPresent())
            .flatMapToDouble(
                cell -> {
                  double hz = trueHz(cell.apparentHz());
                  return Channels.rasterPoint(cell.technology(), hz, uncertaintyHz(hz)).stream()
                      .map(point -> 1e6 * (point / cell.apparentHz() - 1));
                })
            .sorted()
            .toArray();
    return errors.length == 0 ? this : new Crystal(errors[errors.length / 2], deviationPpm);
  }
}
