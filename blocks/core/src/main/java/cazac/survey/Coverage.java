package cazac.survey;

import cazac.band.Band;
import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.lte.Numerology;
import cazac.nr.ssb.Ssb;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What one step of a radio covers.
 *
 * @param halfWidthHz how far from the centre every carrier that is looked for lies in the passband
 * @param leftOut what the rate is too low for, in words for the user
 */
record Coverage(double halfWidthHz, Optional<String> leftOut) {
  // Of the rate, on either side. The filters of an RTL-SDR, a HackRF and a USRP fall off from about
  // here.
  static final double PASSBAND = 0.4;

  // The synchronisation signals of LTE reach 32 subcarriers from the centre, and an SSB 120.
  private static final double LTE_EDGE_HZ = 32 * Numerology.SUBCARRIER_HZ;

  // A judgement: narrower steps would make a scan too slow to be meant.
  private static final double MIN_HALF_WIDTH_HZ = 250e3;

  /** Refuses a rate that leaves nothing of what was asked for. */
  static Coverage of(double rateHz, SurveyConfig.Range range, Optional<Technology> technology) {
    if (halfWidthHz(rateHz, LTE_EDGE_HZ) < MIN_HALF_WIDTH_HZ) {
      throw new BadInputException(
          "a scan needs a rate from %s on, got %s"
              .formatted(leastRate(LTE_EDGE_HZ), Checks.plain(rateHz)));
    }
    Coverage lte = new Coverage(halfWidthHz(rateHz, LTE_EDGE_HZ), Optional.empty());
    if (technology.equals(Optional.of(Technology.LTE))) {
      return lte;
    }
    List<Integer> spacings = spacingsKhz(range);
    int widest = spacings.get(spacings.size() - 1);
    Optional<Integer> fitting =
        spacings.stream()
            .filter(khz -> halfWidthHz(rateHz, ssbEdgeHz(khz)) >= MIN_HALF_WIDTH_HZ)
            .max(Integer::compare);
    if (fitting.isEmpty()
        && (technology.isPresent() || range.band().filter(Band::isNr).isPresent())) {
      throw new BadInputException(
          "a scan for NR in this range needs a rate from %s on, got %s: raise the rate, or take a radio that can"
              .formatted(leastRate(ssbEdgeHz(spacings.get(0))), Checks.plain(rateHz)));
    }
    Optional<String> leftOut =
        fitting.equals(Optional.of(widest))
            ? Optional.empty()
            : Optional.of(
                "The rate of %s S/s is too low to scan for NR%s, which needs %s S/s or more."
                    .formatted(
                        Checks.plain(rateHz),
                        fitting.isEmpty() ? "" : " with a spacing of " + widest + " kHz",
                        leastRate(ssbEdgeHz(fitting.isEmpty() ? spacings.get(0) : widest))));
    return new Coverage(
        fitting.map(khz -> halfWidthHz(rateHz, ssbEdgeHz(khz))).orElse(lte.halfWidthHz()), leftOut);
  }

  // Those of the NR bands that the range reaches into, or both where there is none.
  private static List<Integer> spacingsKhz(SurveyConfig.Range range) {
    List<Band> bands =
        range
            .band()
            .filter(Band::isNr)
            .map(List::of)
            .orElseGet(
                () ->
                    Band.all().stream()
                        .filter(
                            band -> band.lowHz() < range.toHz() && band.highHz() > range.fromHz())
                        .toList());
    List<Integer> used =
        Stream.of(15, 30)
            .filter(khz -> bands.stream().anyMatch(band -> band.hasSsbSpacing(khz)))
            .toList();
    return used.isEmpty() ? List.of(15, 30) : used;
  }

  private static double ssbEdgeHz(int scsKhz) {
    return 500.0 * scsKhz * Ssb.SUBCARRIERS;
  }

  private static double halfWidthHz(double rateHz, double edgeHz) {
    return PASSBAND * rateHz - edgeHz;
  }

  private static String leastRate(double edgeHz) {
    return Checks.plain(1e3 * Math.ceil((edgeHz + MIN_HALF_WIDTH_HZ) / PASSBAND / 1e3));
  }
}
