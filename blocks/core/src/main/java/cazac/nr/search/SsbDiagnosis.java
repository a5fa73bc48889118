package cazac.nr.search;

import cazac.dsp.Checks;
import cazac.nr.ssb.BurstPattern;
import cazac.nr.ssb.Ssb;
import cazac.search.internal.CarrierHint;
import cazac.search.internal.FurtherSearch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Says why no NR cell is reported. */
final class SsbDiagnosis {
  // One usual period, and an SSB that starts at its end.
  private static final double KEPT_S = CarrierSearch.USUAL_PERIOD_S + 0.001;

  // The most that the further search takes, 8 MB, which bounds its time too.
  private static final int MAX_KEPT = 1 << 20;

  private final SsbSearchConfig config;
  private final List<SsbSearchConfig.Place> places;
  private final FurtherSearch<CarrierSearch.Carrier> further;
  private final Set<Integer> others = new HashSet<>();

  SsbDiagnosis(
      SsbSearchConfig config,
      List<SsbSearchConfig.Place> places,
      long firstSample,
      boolean looksFurther) {
    this.config = config;
    this.places = places;
    further =
        new FurtherSearch<>(
            config.rateHz(),
            firstSample,
            (int) Math.min(MAX_KEPT, KEPT_S * config.rateHz()),
            (iq, count) ->
                new CarrierSearch(config.rateHz(), FurtherSearch.FALSE_ALARM).search(iq, count));
    if (!looksFurther) {
      further.cancel();
    }
  }

  void keep(float[] iq, int count) {
    further.keep(iq, count);
  }

  /** Notes a cell, whether it is reported or not. */
  void found(int pci) {
    if (config.reports(pci)) {
      further.cancel();
    } else {
      others.add(pci);
    }
  }

  String explain(double seconds) {
    further.searchIfDue(seconds, false);
    List<String> causes = new ArrayList<>();
    if (!others.isEmpty()) {
      causes.add(CarrierHint.others(others));
    }
    elsewhere().ifPresent(causes::add);
    if (causes.isEmpty()) {
      causes.add(
          further.swapped().isEmpty()
              ? advice()
              : CarrierHint.swapped(further.swapped().get(0).pci()));
    }
    return String.format(
        Locale.ROOT,
        "No NR cell%s found in %.3g s. %s",
        CarrierHint.withPci(config.pci()),
        seconds,
        String.join(" ", causes));
  }

  // Of the carriers out of range, that of the wanted cell, or else the nearest.
  private Optional<String> elsewhere() {
    return further.carriers().stream()
        .filter(
            carrier ->
                !others.contains(carrier.pci()) && !(hasSpacing(carrier) && inRange(carrier)))
        .min(
            Comparator.<CarrierSearch.Carrier, Boolean>comparing(
                    carrier -> !config.reports(carrier.pci()))
                .thenComparingDouble(carrier -> Math.abs(cfoHz(carrier))))
        .map(
            carrier ->
                "%s: %s. %s"
                    .formatted(
                        CarrierHint.liesAt(carrier.pci(), carrier.offsetHz()),
                        remedy(carrier),
                        CarrierHint.SCAN));
  }

  private String remedy(CarrierSearch.Carrier carrier) {
    if (Math.abs(carrier.offsetHz()) > Ssb.roomHz(config.rateHz(), carrier.scsKhz())) {
      return "tune the radio nearer to it";
    }
    List<String> steps = new ArrayList<>();
    if (!config.scsKhz().contains(carrier.scsKhz())) {
      steps.add("set its spacing (--scs " + carrier.scsKhz() + ")");
    }
    if (config.pattern().map(BurstPattern::scsKhz).orElse(carrier.scsKhz()) != carrier.scsKhz()) {
      steps.add("leave out pattern");
    }
    if (steps.isEmpty() || !inRange(carrier)) {
      boolean reachable =
          (hasSpacing(carrier) || !steps.isEmpty())
              && CarrierHint.maxCfoHz(cfoHz(carrier)) <= SsbSearchConfig.MAX_CFO_HZ;
      steps.add(
          (reachable ? CarrierHint.raiseMaxCfo(cfoHz(carrier)) + ", or " : "")
              + CarrierHint.setOffset(carrier.offsetHz())
              + (config.ssbHz().isPresent() ? " in place of ssb_freq" : ""));
    }
    return String.join(", and ", steps);
  }

  private boolean hasSpacing(CarrierSearch.Carrier carrier) {
    return nearest(carrier).pattern().scsKhz() == carrier.scsKhz();
  }

  private boolean inRange(CarrierSearch.Carrier carrier) {
    return Math.abs(cfoHz(carrier)) <= config.maxCfoHz(nearest(carrier));
  }

  private double cfoHz(CarrierSearch.Carrier carrier) {
    return carrier.offsetHz() - nearest(carrier).offsetHz();
  }

  // Among the places of its spacing, if there are any.
  private SsbSearchConfig.Place nearest(CarrierSearch.Carrier carrier) {
    return Collections.min(
        places,
        Comparator.<SsbSearchConfig.Place, Boolean>comparing(
                place -> place.pattern().scsKhz() != carrier.scsKhz())
            .thenComparingDouble(place -> Math.abs(place.offsetHz() - carrier.offsetHz())));
  }

  private String advice() {
    boolean placed =
        config.ssbHz().isPresent()
            || config.centreHz().isPresent()
            || config.offsetHz().isPresent();
    return "%s, check that the rate is %s S/s, and raise max_cfo if the radio may be off by more than %s Hz. %s"
        .formatted(
            placed
                ? "Check the frequency"
                : "Without center_freq, only the centre of the stream is followed. Give it",
            Checks.plain(config.rateHz()),
            Checks.plain(Math.rint(config.maxCfoHz(places.get(0)))),
            CarrierHint.SCAN);
  }
}
