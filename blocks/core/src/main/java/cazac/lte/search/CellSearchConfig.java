package cazac.lte.search;

import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.lte.Numerology;
import java.util.OptionalInt;

/**
 * How a {@link CellDetector} searches and reports.
 *
 * @param falseAlarm the probability that one search of noise reports a cell
 * @param searchIntervalS how often to look for more cells while all known ones are received
 * @param sib whether to decode SIB1 and SIB2 of each cell whose carrier the rate covers
 * @param offsetHz the carrier's centre less the stream's. Carrier offsets count from there.
 * @param pci the only cell to report. The others are still subtracted.
 * @param integrationS the time that one search takes in, a multiple of 80 ms
 */
public record CellSearchConfig(
    double rateHz,
    int antennas,
    double maxCfoHz,
    double falseAlarm,
    double searchIntervalS,
    double reportIntervalS,
    double lostAfterS,
    boolean sib,
    double offsetHz,
    OptionalInt pci,
    double integrationS) {
  static final double MAX_CFO_HZ = 400e3;

  private static final double USUAL_INTEGRATION_S = Window.CAPACITY / Numerology.BASE_RATE_HZ;

  // A cheap radio's offset and clock do not hold still for much longer.
  private static final int MAX_INTEGRATION_STEPS = 8;

  // The synchronisation signals reach 31.5 subcarriers from the centre.
  private static final double SYNC_EDGE_HZ = 32 * Numerology.SUBCARRIER_HZ;

  public CellSearchConfig {
    Checks.inRange("rate", rateHz, Numerology.MIN_RATE_HZ, Numerology.MAX_RATE_HZ);
    Checks.inRange("antennas", antennas, 1, 4);
    Checks.inRange("max_cfo", maxCfoHz, 0, MAX_CFO_HZ);
    Checks.inRange("pfa", falseAlarm, 1e-15, 0.1);
    Checks.inRange("search_interval", searchIntervalS, 0, 3600);
    Checks.inRange("report_interval", reportIntervalS, 0.01, 3600);
    Checks.inRange("lost_after", lostAfterS, 0, 3600);
    double steps = integrationS / USUAL_INTEGRATION_S;
    if (!(Math.abs(steps - Math.max(1, Math.min(MAX_INTEGRATION_STEPS, Math.rint(steps))))
        < 1e-6)) {
      throw new BadInputException(
          "integration must be a multiple of 0.08 s up to 0.64, such as 0.32, got "
              + Checks.plain(integrationS));
    }
    pci.ifPresent(id -> Checks.inRange("pci", id, 0, 503));
    if (!(Math.abs(offsetHz) <= rateHz / 2)) {
      throw new BadInputException(
          "the rate %s holds a carrier up to %s Hz from the centre, got offset %s: tune nearer to the carrier, or raise the rate"
              .formatted(Checks.plain(rateHz), Checks.plain(rateHz / 2), Checks.plain(offsetHz)));
    }
  }

  /** One that searches 80 ms at a time. */
  public CellSearchConfig(
      double rateHz,
      int antennas,
      double maxCfoHz,
      double falseAlarm,
      double searchIntervalS,
      double reportIntervalS,
      double lostAfterS,
      boolean sib,
      double offsetHz,
      OptionalInt pci) {
    this(
        rateHz,
        antennas,
        maxCfoHz,
        falseAlarm,
        searchIntervalS,
        reportIntervalS,
        lostAfterS,
        sib,
        offsetHz,
        pci,
        USUAL_INTEGRATION_S);
  }

  /** One for all cells at the centre of the stream. */
  public CellSearchConfig(
      double rateHz,
      int antennas,
      double maxCfoHz,
      double falseAlarm,
      double searchIntervalS,
      double reportIntervalS,
      double lostAfterS,
      boolean sib) {
    this(
        rateHz,
        antennas,
        maxCfoHz,
        falseAlarm,
        searchIntervalS,
        reportIntervalS,
        lostAfterS,
        sib,
        0,
        OptionalInt.empty(),
        USUAL_INTEGRATION_S);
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
        newSib,
        offsetHz,
        pci,
        integrationS);
  }

  /** The same for a carrier whose centre lies this far from the stream's. */
  public CellSearchConfig withOffset(double newOffsetHz) {
    return new CellSearchConfig(
        rateHz,
        antennas,
        maxCfoHz,
        falseAlarm,
        searchIntervalS,
        reportIntervalS,
        lostAfterS,
        sib,
        newOffsetHz,
        pci,
        integrationS);
  }

  /** The same for one cell alone. */
  public CellSearchConfig withPci(int newPci) {
    return new CellSearchConfig(
        rateHz,
        antennas,
        maxCfoHz,
        falseAlarm,
        searchIntervalS,
        reportIntervalS,
        lostAfterS,
        sib,
        offsetHz,
        OptionalInt.of(newPci),
        integrationS);
  }

  /** The same with this much time in each search, which finds weaker cells. */
  public CellSearchConfig withIntegration(double newIntegrationS) {
    return new CellSearchConfig(
        rateHz,
        antennas,
        maxCfoHz,
        falseAlarm,
        searchIntervalS,
        reportIntervalS,
        lostAfterS,
        sib,
        offsetHz,
        pci,
        newIntegrationS);
  }

  /** The greatest offset at which a stream still holds a carrier's synchronisation signals. */
  public static double maxOffsetHz(double rateHz) {
    return rateHz / 2 - SYNC_EDGE_HZ;
  }

  boolean reports(int cellId) {
    return pci.orElse(cellId) == cellId;
  }

  /** At the base rate. */
  int windowSamples() {
    return Window.CAPACITY * (int) Math.round(integrationS / USUAL_INTEGRATION_S);
  }

  /** Input samples for each sample at the base rate. */
  double inputsPerSample() {
    return rateHz / Numerology.BASE_RATE_HZ;
  }
}
