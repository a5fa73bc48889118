package cazac.survey;

import cazac.block.Detector;
import cazac.block.Listener;
import cazac.dsp.Iq;
import cazac.lte.Numerology;
import cazac.lte.search.CellDetector;
import cazac.lte.search.CellEvent;
import cazac.lte.search.CellSearchConfig;
import cazac.nr.search.Beams;
import cazac.nr.search.SsbDetector;
import cazac.nr.search.SsbEvent;
import cazac.nr.search.SsbSearchConfig;
import cazac.nr.ssb.Ssb;
import cazac.search.CellState;
import cazac.search.ReportTiming;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;

/** Follows the cells of one carrier with its technology's own detector. Not thread-safe. */
final class CarrierReceiver {
  // That of lte-cell, so that a carrier shows the same cells here as there.
  private static final double LTE_MAX_CFO_HZ = 100e3;
  private static final double LTE_SEARCH_INTERVAL_S = 0.4;

  // More than the longest period of SSBs, as in the detectors.
  private static final double LOST_AFTER_S = 0.4;

  // The subcarriers of LTE's PSS and SSS, and of an SSB's four symbols.
  private static final int LTE_SYNC_ELEMENTS = 2 * 62;
  private static final int SSB_ELEMENTS = 830;

  /**
   * A cell, and what it shows of the sample clock.
   *
   * @param source the same for all measurements of one receiver
   */
  record Measurement(Object source, SurveyedCell cell, Optional<Crystal.Clock> clock) {}

  private final Object source = new Object();
  private final Technology technology;
  private final double offsetHz;
  private final double reachHz;
  private final double rateHz;
  private final OptionalDouble centreHz;
  private final List<Measurement> measurements = new ArrayList<>();
  private final List<String> notices = new ArrayList<>();
  private final Set<Integer> received = new HashSet<>();
  private Detector detector;
  private long samples;

  private CarrierReceiver(
      Technology technology,
      double offsetHz,
      double reachHz,
      double rateHz,
      OptionalDouble centreHz) {
    this.technology = technology;
    this.offsetHz = offsetHz;
    this.reachHz = reachHz;
    this.rateHz = rateHz;
    this.centreHz = centreHz;
  }

  /** Takes the chance of a false cell in one search, and the index of its first sample. */
  static CarrierReceiver lte(
      double rateHz, OptionalDouble centreHz, double offsetHz, double falseAlarm, long first) {
    CarrierReceiver receiver =
        new CarrierReceiver(Technology.LTE, offsetHz, LTE_MAX_CFO_HZ, rateHz, centreHz);
    CellSearchConfig config =
        new CellSearchConfig(
                rateHz, 1, LTE_MAX_CFO_HZ, falseAlarm, LTE_SEARCH_INTERVAL_S, 1, LOST_AFTER_S, true)
            .withOffset(offsetHz);
    receiver.detector = new CellDetector(config, first, receiver.listener(receiver::take));
    return receiver;
  }

  /** The same for NR. */
  static CarrierReceiver nr(
      double rateHz,
      OptionalDouble centreHz,
      cazac.nr.search.CarrierSearch.Carrier carrier,
      double falseAlarm,
      long first) {
    double roomHz = Ssb.roomHz(rateHz, carrier.scsKhz());
    double offsetHz = Math.max(-roomHz, Math.min(roomHz, carrier.offsetHz()));
    double reachHz = 1e3 * carrier.scsKhz();
    CarrierReceiver receiver =
        new CarrierReceiver(Technology.NR, offsetHz, reachHz, rateHz, centreHz);
    SsbSearchConfig config =
        new SsbSearchConfig(
                rateHz,
                Optional.empty(),
                Optional.empty(),
                List.of(carrier.scsKhz()),
                Optional.empty(),
                Optional.of(reachHz),
                falseAlarm,
                0)
            .withOffset(offsetHz);
    receiver.detector =
        new SsbDetector(
            config,
            new ReportTiming(100, LOST_AFTER_S * rateHz),
            first,
            receiver.listener((SsbEvent event) -> receiver.take(event, carrier)));
    return receiver;
  }

  /** Whether it finds the cells of a carrier at this offset too. */
  boolean covers(Technology some, double hz) {
    return some == technology && Math.abs(Math.IEEEremainder(hz - offsetHz, rateHz)) <= reachHz;
  }

  /** Whether it has lost its cells, or has had time enough to find one. */
  boolean isIdle() {
    return received.isEmpty() && samples > LOST_AFTER_S * rateHz;
  }

  void accept(float[][] streams, int count) {
    samples += count;
    detector.accept(streams, count);
  }

  void finish() {
    detector.finish();
  }

  /** Hands over what it has gathered. The detector may have run on another thread. */
  void drain(List<Measurement> cells, Consumer<String> warn) {
    cells.addAll(measurements);
    measurements.clear();
    notices.forEach(warn);
    notices.clear();
  }

  private void take(CellEvent event) {
    SurveyedCell.Lte lte = new SurveyedCell.Lte(event.cell().duplex(), event.mib(), event.sib1());
    double spanS = Math.min(samples / rateHz, cazac.lte.search.CarrierSearch.WINDOW_S);
    double snr = LTE_SYNC_ELEMENTS * Iq.powerRatio(event.snrDb());
    take(
        event.state(),
        new SurveyedCell(
            event.cell().pci(),
            centreHz,
            offsetHz + event.cfoHz(),
            event.powerDb(),
            event.snrDb(),
            Optional.of(lte),
            Optional.empty()),
        event.clockPpm().stream()
            .mapToObj(ppm -> Crystal.Clock.over(spanS, ppm, 62 * Numerology.SUBCARRIER_HZ, snr))
            .findAny());
  }

  private void take(SsbEvent event, cazac.nr.search.CarrierSearch.Carrier carrier) {
    Beams.Beam beam = event.strongest();
    double bandwidthHz = 1e3 * carrier.scsKhz() * Ssb.SUBCARRIERS;
    take(
        event.state(),
        new SurveyedCell(
            event.pci(),
            centreHz,
            offsetHz + event.cfoHz(),
            Iq.decibels(beam.power()),
            Iq.decibels(beam.snr()),
            Optional.empty(),
            Optional.of(new SurveyedCell.Nr(carrier.scsKhz(), event.mib()))),
        carrier.clockPpm().stream()
            .filter(ppm -> event.pci() == carrier.pci())
            .mapToObj(
                ppm ->
                    Crystal.Clock.over(
                        carrier.clockSpanS(), ppm, bandwidthHz, SSB_ELEMENTS * beam.snr()))
            .findAny());
  }

  private void take(CellState state, SurveyedCell cell, Optional<Crystal.Clock> clock) {
    if (state == CellState.LOST) {
      received.remove(cell.pci());
    } else {
      received.add(cell.pci());
      measurements.add(new Measurement(source, cell, clock));
    }
  }

  // The survey gives its own hints, so it wants only the warnings about the cells that it has.
  private <E> Listener<E> listener(Consumer<E> events) {
    return new Listener<>() {
      @Override
      public void event(E event) {
        events.accept(event);
      }

      @Override
      public void notice(String text) {
        notices.add(text);
      }

      @Override
      public void hint(String text) {}

      @Override
      public boolean wantsDiagnosis() {
        return false;
      }
    };
  }
}
