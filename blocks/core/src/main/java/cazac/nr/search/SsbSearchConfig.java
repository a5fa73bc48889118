package cazac.nr.search;

import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.nr.ssb.BurstPattern;
import cazac.nr.ssb.Raster;
import cazac.nr.ssb.Ssb;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Where an {@link SsbDetector} searches.
 *
 * @param centreHz the stream's; without it, the stream is taken to be centred on the SSB
 * @param ssbHz without it, every raster point around a known centre is tried
 * @param maxCfoHz without it, 20 ppm of the frequency, or 100 kHz if that is not known
 * @param falseAlarm the probability that one second of noise gives a cell
 * @param searchIntervalS how often all places are tried while some have cells
 * @param offsetHz the SSB's centre less the stream's, in place of {@code ssbHz}. Only that place is
 *     tried, and carrier offsets count from there.
 * @param pci the only cell to report. The others are still subtracted.
 * @param antennas the streams, which share their clock and oscillator
 * @param integrationS the time over which bursts are combined, a multiple of 20 ms
 */
public record SsbSearchConfig(
    double rateHz,
    Optional<Double> centreHz,
    Optional<Double> ssbHz,
    List<Integer> scsKhz,
    Optional<BurstPattern> pattern,
    Optional<Double> maxCfoHz,
    double falseAlarm,
    double searchIntervalS,
    Optional<Double> offsetHz,
    OptionalInt pci,
    int antennas,
    double integrationS) {
  /**
   * The most correlators, over all places and offsets. A judgement that refuses a search too slow
   * to be meant.
   */
  private static final int MAX_CORRELATORS = 30_000;

  // What the crystal of a cheap radio is rated for.
  private static final double USUAL_ERROR = 20e-6;

  // Stands for a frequency that is not known: the top of band n79.
  private static final double HIGH_FREQUENCY_HZ = 5e9;

  /** The greatest carrier offset that is searched by default, and that the blocks accept. */
  static final double MAX_CFO_HZ = 200e3;

  /** The period of bursts that a terminal assumes at first (TS 38.213 4.1). */
  static final double PERIOD_S = 0.02;

  private static final int MAX_BURSTS = 8;
  private static final int MAX_ANTENNAS = 4;

  /** A spacing and a frequency, with its distance from the centre. */
  public record Place(BurstPattern pattern, double offsetHz, Optional<Double> frequencyHz) {
    public double scsHz() {
      return 1e3 * pattern.scsKhz();
    }

    public OptionalInt gscn() {
      return frequencyHz.map(hz -> Raster.near(hz, 1).findAny()).orElse(OptionalInt.empty());
    }
  }

  /** One for all cells, at the places that the frequencies give. */
  public SsbSearchConfig(
      double rateHz,
      Optional<Double> centreHz,
      Optional<Double> ssbHz,
      List<Integer> scsKhz,
      Optional<BurstPattern> pattern,
      Optional<Double> maxCfoHz,
      double falseAlarm,
      double searchIntervalS) {
    this(
        rateHz,
        centreHz,
        ssbHz,
        scsKhz,
        pattern,
        maxCfoHz,
        falseAlarm,
        searchIntervalS,
        Optional.empty(),
        OptionalInt.empty(),
        1,
        PERIOD_S);
  }

  /** The same for one place, this far from the centre of the stream. */
  public SsbSearchConfig withOffset(double newOffsetHz) {
    return new SsbSearchConfig(
        rateHz,
        centreHz,
        ssbHz,
        scsKhz,
        pattern,
        maxCfoHz,
        falseAlarm,
        searchIntervalS,
        Optional.of(newOffsetHz),
        pci,
        antennas,
        integrationS);
  }

  /** The same for one cell alone. */
  public SsbSearchConfig withPci(int newPci) {
    return new SsbSearchConfig(
        rateHz,
        centreHz,
        ssbHz,
        scsKhz,
        pattern,
        maxCfoHz,
        falseAlarm,
        searchIntervalS,
        offsetHz,
        OptionalInt.of(newPci),
        antennas,
        integrationS);
  }

  /** The same with these antennas, and with the bursts of this time combined. */
  public SsbSearchConfig withCombining(int newAntennas, double newIntegrationS) {
    return new SsbSearchConfig(
        rateHz,
        centreHz,
        ssbHz,
        scsKhz,
        pattern,
        maxCfoHz,
        falseAlarm,
        searchIntervalS,
        offsetHz,
        pci,
        newAntennas,
        newIntegrationS);
  }

  /** What it has to try. Refuses a config that leaves nothing, or too much. */
  public List<Place> places() {
    List<Integer> spacings =
        scsKhz.stream()
            .filter(khz -> pattern.map(BurstPattern::scsKhz).orElse(khz).equals(khz))
            .sorted()
            .toList();
    if (spacings.isEmpty()) {
      throw new BadInputException(
          "pattern a goes with scs 15, and b and c with 30: leave one out; got scs "
              + scsKhz.get(0));
    }
    Checks.inRange("antennas", antennas, 1, MAX_ANTENNAS);
    if (bursts() < 1
        || bursts() > MAX_BURSTS
        || Math.abs(integrationS / PERIOD_S - bursts()) > 1e-6) {
      throw new BadInputException(
          "integration must be a multiple of 0.02 s up to 0.16, such as 0.08, got "
              + Checks.plain(integrationS));
    }
    pci.ifPresent(id -> Checks.inRange("pci", id, 0, Ssb.CELL_IDS - 1));
    if (offsetHz.isPresent() && ssbHz.isPresent()) {
      throw new BadInputException(
          "offset %s and ssb_freq %s both say where the SSB is: leave one out"
              .formatted(Checks.plain(offsetHz.get()), Checks.plain(ssbHz.get())));
    }
    offsetHz.ifPresent(hz -> checkOffset(hz, spacings.get(0)));
    Ssb.checkFits(
        rateHz,
        spacings.get(0),
        ssbHz.flatMap(hz -> centreHz.map(centre -> hz - centre)).orElse(0.0));
    List<Place> places = spacings.stream().flatMap(this::placesAt).toList();
    if (places.isEmpty()) {
      throw new BadInputException(
          "no raster point has its whole SSB within the rate %s around %s Hz: give ssb_freq, or tune nearer to one"
              .formatted(Checks.plain(rateHz), Checks.plain(centreHz.orElseThrow())));
    }
    int correlators = places.stream().mapToInt(place -> 3 * offsets(place)).sum();
    if (maxCfoHz.isPresent() && correlators > MAX_CORRELATORS) {
      throw new BadInputException(
          "this search takes %d correlators, and %d is the most: lower max_cfo, or give scs or ssb_freq"
              .formatted(correlators, MAX_CORRELATORS));
    }
    return places;
  }

  /** How many frequency offsets are tried, half a subcarrier apart. */
  int offsets(Place place) {
    return offsets(place, maxCfoHz(place));
  }

  /** The same, for a range either way. */
  static int offsets(Place place, double rangeHz) {
    return (int) Math.max(1, Math.ceil(4 * rangeHz / place.scsHz()));
  }

  /** How far either way a place is searched. */
  double maxCfoHz(Place place) {
    double usualHz = USUAL_ERROR * place.frequencyHz().orElse(HIGH_FREQUENCY_HZ);
    return maxCfoHz.orElse(Math.max(place.scsHz() / 2, Math.min(MAX_CFO_HZ, usualHz)));
  }

  /** How many bursts are combined. */
  int bursts() {
    return (int) Math.round(integrationS / PERIOD_S);
  }

  boolean searchesRaster() {
    return centreHz.isPresent() && ssbHz.isEmpty() && offsetHz.isEmpty();
  }

  boolean reports(int cellId) {
    return pci.orElse(cellId) == cellId;
  }

  private void checkOffset(double hz, int khz) {
    double roomHz = Ssb.roomHz(rateHz, khz);
    if (roomHz >= 0 && !(Math.abs(hz) <= roomHz)) {
      throw new BadInputException(
          "the rate %s holds an SSB of %d kHz up to %s Hz from the centre, got offset %s: tune nearer to the SSB, or raise the rate"
              .formatted(
                  Checks.plain(rateHz), khz, Checks.plain(Math.floor(roomHz)), Checks.plain(hz)));
    }
  }

  private BurstPattern patternAt(int khz, Optional<Double> hz) {
    return pattern.orElse(BurstPattern.usual(khz, hz.orElse(0.0)));
  }

  private Stream<Place> placesAt(int khz) {
    double roomHz = Ssb.roomHz(rateHz, khz);
    if (offsetHz.isPresent()) {
      Optional<Double> hz = centreHz.map(centre -> centre + offsetHz.get());
      return Stream.of(new Place(patternAt(khz, hz), offsetHz.get(), hz))
          .filter(place -> Math.abs(place.offsetHz()) <= roomHz);
    }
    Stream<Optional<Double>> frequencies =
        searchesRaster()
            ? Raster.near(centreHz.get(), roomHz)
                .mapToObj(gscn -> Optional.of(Raster.frequencyHz(gscn)))
            : Stream.of(ssbHz);
    return frequencies
        .map(
            hz ->
                new Place(
                    patternAt(khz, hz),
                    centreHz.map(centre -> hz.orElseThrow() - centre).orElse(0.0),
                    hz))
        .filter(place -> Math.abs(place.offsetHz()) <= roomHz);
  }
}
