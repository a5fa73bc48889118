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
 * @param maxCfoHz without it, half a subcarrier
 * @param falseAlarm the probability that one second of noise gives a cell
 * @param searchIntervalS how often all places are tried while some have cells
 */
public record SsbSearchConfig(
    double rateHz,
    Optional<Double> centreHz,
    Optional<Double> ssbHz,
    List<Integer> scsKhz,
    Optional<BurstPattern> pattern,
    Optional<Double> maxCfoHz,
    double falseAlarm,
    double searchIntervalS) {
  /**
   * The most correlators, over all places and offsets. A judgement that refuses a search too slow
   * to be meant.
   */
  private static final int MAX_CORRELATORS = 30_000;

  /** A spacing and a frequency, with its distance from the centre. */
  public record Place(BurstPattern pattern, double offsetHz, Optional<Double> frequencyHz) {
    public double scsHz() {
      return 1e3 * pattern.scsKhz();
    }

    public OptionalInt gscn() {
      return frequencyHz.map(hz -> Raster.near(hz, 1).findAny()).orElse(OptionalInt.empty());
    }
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
    if (correlators > MAX_CORRELATORS) {
      throw new BadInputException(
          "this search takes %d correlators, and %d is the most: lower max_cfo, or give scs or ssb_freq"
              .formatted(correlators, MAX_CORRELATORS));
    }
    return places;
  }

  /** How many frequency offsets are tried, half a subcarrier apart. */
  int offsets(Place place) {
    return (int) Math.max(1, Math.ceil(4 * maxCfoHz.orElse(place.scsHz() / 2) / place.scsHz()));
  }

  private Stream<Place> placesAt(int khz) {
    double roomHz = Ssb.roomHz(rateHz, khz);
    Stream<Optional<Double>> frequencies =
        ssbHz.isEmpty() && centreHz.isPresent()
            ? Raster.near(centreHz.get(), roomHz)
                .mapToObj(gscn -> Optional.of(Raster.frequencyHz(gscn)))
            : Stream.of(ssbHz);
    return frequencies
        .map(
            hz ->
                new Place(
                    pattern.orElse(BurstPattern.usual(khz, hz.orElse(0.0))),
                    centreHz.map(centre -> hz.orElseThrow() - centre).orElse(0.0),
                    hz))
        .filter(place -> Math.abs(place.offsetHz()) <= roomHz);
  }
}
