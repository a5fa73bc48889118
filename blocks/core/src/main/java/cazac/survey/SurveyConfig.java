package cazac.survey;

import cazac.band.Band;
import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.lte.Numerology;
import cazac.lte.search.CarrierSearch;
import cazac.nr.ssb.Ssb;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a {@link CellSurvey} searches.
 *
 * @param centreHz the stream's, until a retune gives another
 * @param range with one, the survey steps a radio through it
 * @param technology without one, both are searched
 * @param ssbPeriodS the longest period of NR's bursts that is sure to be found
 * @param searchIntervalS how often the whole stream is searched for more carriers
 * @param falseAlarm the probability that one search of noise reports a cell
 */
public record SurveyConfig(
    double rateHz,
    OptionalDouble centreHz,
    Optional<Range> range,
    Optional<Technology> technology,
    double ssbPeriodS,
    double searchIntervalS,
    double falseAlarm) {
  /**
   * The frequencies on the air that a scan covers.
   *
   * @param band the name under which to list the cells that lie in it
   * @param dwellS how long to listen at each step, if the search does not need longer
   */
  public record Range(double fromHz, double toHz, Optional<Band> band, double dwellS) {
    public Range {
      Checks.inRange("from_freq", fromHz, 1e6, 24.25e9);
      Checks.inRange("dwell", dwellS, 0.02, 10);
      if (!(toHz >= fromHz && toHz <= 24.25e9)) {
        throw new BadInputException(
            "to_freq must lie between from_freq, which is %s, and 24250000000; got %s"
                .formatted(Checks.plain(fromHz), Checks.plain(toHz)));
      }
    }

    /** The downlink of a band. */
    public static Range of(Band band) {
      return new Range(band.lowHz(), band.highHz(), Optional.of(band), CarrierSearch.WINDOW_S);
    }
  }

  public SurveyConfig {
    Checks.inRange("rate", rateHz, Numerology.MIN_RATE_HZ, Numerology.MAX_RATE_HZ);
    Checks.inRange("the SSB's period", ssbPeriodS, 0.005, 0.16);
    Checks.inRange("search_interval", searchIntervalS, 0, 3600);
    Checks.inRange("pfa", falseAlarm, 1e-12, 0.1);
    if (technology.equals(Optional.of(Technology.NR))) {
      Ssb.checkFits(rateHz, 15, 0);
    }
    range.ifPresent(scanned -> Coverage.of(rateHz, scanned, technology));
  }

  /** For both technologies in a stream whose frequency is unknown. */
  public static SurveyConfig of(double rateHz) {
    return new SurveyConfig(
        rateHz, OptionalDouble.empty(), Optional.empty(), Optional.empty(), 0.02, 2, 1e-4);
  }

  public SurveyConfig withCentre(double hz) {
    return new SurveyConfig(
        rateHz, OptionalDouble.of(hz), range, technology, ssbPeriodS, searchIntervalS, falseAlarm);
  }

  public SurveyConfig withRange(Range newRange) {
    return new SurveyConfig(
        rateHz,
        centreHz,
        Optional.of(newRange),
        technology,
        ssbPeriodS,
        searchIntervalS,
        falseAlarm);
  }

  public SurveyConfig withTechnology(Technology only) {
    return new SurveyConfig(
        rateHz, centreHz, range, Optional.of(only), ssbPeriodS, searchIntervalS, falseAlarm);
  }

  boolean searches(Technology some) {
    return technology.orElse(some) == some;
  }

  /** The samples that one search takes. NR's last SSB may end a millisecond after the period. */
  int windowSamples() {
    return (int) Math.round(rateHz * Math.max(CarrierSearch.WINDOW_S, ssbWindowS()));
  }

  /** The samples of one step of a scan. */
  long stepSamples() {
    return Math.round(rateHz * Math.max(range.orElseThrow().dwellS(), ssbWindowS()));
  }

  private double ssbWindowS() {
    return searches(Technology.NR) ? ssbPeriodS + 0.001 : 0;
  }
}
