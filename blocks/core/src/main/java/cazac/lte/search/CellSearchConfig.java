package cazac.lte.search;

import cazac.dsp.Checks;
import cazac.lte.Numerology;

/**
 * How a {@link CellDetector} searches and reports.
 *
 * @param falseAlarm the probability that one search of 80 ms of noise reports a cell
 * @param searchIntervalS how often to look for more cells while all known ones are received
 * @param sib whether to decode SIB1 and SIB2 of each cell whose carrier the rate covers
 */
public record CellSearchConfig(
    double rateHz,
    int antennas,
    double maxCfoHz,
    double falseAlarm,
    double searchIntervalS,
    double reportIntervalS,
    double lostAfterS,
    boolean sib) {
  public CellSearchConfig {
    Checks.inRange("rate", rateHz, Numerology.MIN_RATE_HZ, Numerology.MAX_RATE_HZ);
    Checks.inRange("antennas", antennas, 1, 4);
    Checks.inRange("max_cfo", maxCfoHz, 0, 400e3);
    Checks.inRange("pfa", falseAlarm, 1e-15, 0.1);
    Checks.inRange("search_interval", searchIntervalS, 0, 3600);
    Checks.inRange("report_interval", reportIntervalS, 0.01, 3600);
    Checks.inRange("lost_after", lostAfterS, 0, 3600);
  }

  /** One that decodes no more than the MIB. */
  public CellSearchConfig(
      double rateHz,
      int antennas,
      double maxCfoHz,
      double falseAlarm,
      double searchIntervalS,
      double reportIntervalS,
      double lostAfterS) {
    this(
        rateHz,
        antennas,
        maxCfoHz,
        falseAlarm,
        searchIntervalS,
        reportIntervalS,
        lostAfterS,
        false);
  }

  public static CellSearchConfig of(double rateHz, double maxCfoHz) {
    return new CellSearchConfig(rateHz, 1, maxCfoHz, 1e-6, 0.4, 1, 0.4);
  }

  public CellSearchConfig withSib(boolean newSib) {
    return new CellSearchConfig(
        rateHz,
        antennas,
        maxCfoHz,
        falseAlarm,
        searchIntervalS,
        reportIntervalS,
        lostAfterS,
        newSib);
  }

  /** Input samples for each sample at the base rate. */
  double inputsPerSample() {
    return rateHz / Numerology.BASE_RATE_HZ;
  }
}
