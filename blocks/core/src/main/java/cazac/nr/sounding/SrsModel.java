package cazac.nr.sounding;

import cazac.block.Synchronisation;
import cazac.dsp.FrontEnd;
import cazac.nr.uplink.internal.SlotLayout;
import cazac.sounding.internal.ShiftZones;
import cazac.sync.internal.KnownSignal;
import cazac.sync.internal.KnownSymbol;
import cazac.sync.internal.SignalModel;
import cazac.sync.internal.SymbolAcquisition;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Describes an SRS to the synchronisation, which needs no phases between symbols either. */
final class SrsModel {
  // Of the comb's step. Beyond it, each subcarrier leaks more into the next than the estimator's
  // dynamic range, and that looks like another user.
  private static final double MAX_OFFSET = 0.05;
  // Under this, a zone has less room for an early user than 50 ppm drift in a frame.
  private static final double SHORT_ZONE_S = 2e-6;
  private static final double CHEAP_CLOCK = 50e-6;

  private SrsModel() {}

  static SignalModel of(
      SrsResource resource,
      SrsDetector.Watch watch,
      ShiftZones zones,
      SlotLayout layout,
      FrontEnd frontEnd) {
    double maxOffsetHz = MAX_OFFSET * zones.spacing() * zones.subcarrierHz();
    int slots = Math.max(1, resource.carrier().slots() / resource.timing().periodSlots());
    return new SignalModel(
        "SRS",
        watch.falseAlarm() * watch.shifts().size() * slots * resource.hopsPerSlot(),
        maxOffsetHz,
        rangeHz ->
            new SymbolAcquisition(
                frontEnd,
                users(resource, watch, layout),
                zones.tolerance(maxOffsetHz),
                widened(rangeHz, zones),
                zones.lateS() < SHORT_ZONE_S));
  }

  /** A warning for a search whose zones are too short for an unknown clock at this period. */
  static Optional<String> doubt(SrsResource resource, ShiftZones zones, Synchronisation sync) {
    double periodS = 1e-3 * resource.timing().periodSlots() / resource.carrier().slots();
    boolean doubtful =
        sync.mode() == Synchronisation.Mode.SEARCH
            && sync.clockPpm() == 0
            && zones.lateS() < Math.min(SHORT_ZONE_S, CHEAP_CLOCK * periodS);
    return doubtful
        ? Optional.of(
            String.format(
                Locale.ROOT,
                "A clock error of %.0f ppm moves a user out of its zone within period_slots %d, so the search may miss it or report a neighbour. Give --clock-ppm or --downlink, or raise --zone-shifts.",
                1e6 * zones.lateS() / periodS,
                resource.timing().periodSlots()))
        : Optional.empty();
  }

  // An offset of one step of the comb looks like another user, so the search has to see that far to
  // tell. A range that the user has narrowed vouches for the offset.
  private static double widened(double rangeHz, ShiftZones zones) {
    return rangeHz < Synchronisation.USUAL_MAX_CFO_HZ
        ? rangeHz
        : Math.max(rangeHz, zones.spacing() * zones.subcarrierHz());
  }

  // The watched users, and those that have room beside them.
  private static List<KnownSignal> users(
      SrsResource resource, SrsDetector.Watch watch, SlotLayout layout) {
    SrsSequences sequences = new SrsSequences(resource);
    return IntStream.range(0, resource.comb().shifts())
        .filter(shift -> watch.neighbour(shift, resource.comb()).isEmpty())
        .mapToObj(
            shift ->
                KnownSignal.of(
                    resource.repeatsAfter(),
                    cycle -> symbols(resource, sequences, layout, shift, cycle),
                    layout.symbolFormat(),
                    watch.shifts().contains(shift)))
        .toList();
  }

  private static List<KnownSymbol> symbols(
      SrsResource resource, SrsSequences sequences, SlotLayout layout, int shift, int cycle) {
    List<KnownSymbol> symbols = new ArrayList<>();
    for (SrsResource.Hop hop : resource.hopsIn(cycle)) {
      float[] values = new float[2 * resource.length()];
      for (int symbol = hop.symbol(); symbol < hop.symbol() + resource.hopSymbols(); symbol++) {
        sequences.write(cycle, symbol, shift, 0, values);
        symbols.add(layout.known(symbol, resource.subcarrier(hop), resource.comb().size(), values));
      }
    }
    return symbols;
  }
}
