package cazac.nr.search;

import cazac.block.Listener;
import cazac.dsp.FrontEnd;
import cazac.nr.ssb.NrMib;
import cazac.nr.ssb.Ssb;
import cazac.search.CellMeasurement;
import cazac.search.CellReport;
import cazac.search.CellState;
import cazac.search.CellSummary;
import cazac.search.CellTracker;
import cazac.search.ReportTiming;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers decoded SSBs into cells, and has a {@link CellTracker} report them. */
final class SsbReporter {
  private static final double FRAME_S = 0.01;

  private record Key(SsbSearchConfig.Place place, int pci) {}

  /** A cell's first SSB in a window, with the frequency of its strongest. */
  private record Measurement(
      Key key,
      NrMib mib,
      long sample,
      double frameStart,
      double framePeriod,
      double cfoHz,
      double power,
      double snr)
      implements CellMeasurement {}

  private final FrontEnd frontEnd;
  private final double workingRateHz;
  private final double framePeriod;
  private final ReportTiming timing;
  private final CellTracker<Measurement> tracker;
  private final Map<Key, Beams> beams = new HashMap<>();
  private final Map<Key, Measurement> window = new LinkedHashMap<>();

  SsbReporter(
      FrontEnd frontEnd,
      double rateHz,
      ReportTiming timing,
      long firstSample,
      Listener<SsbEvent> listener) {
    this.frontEnd = frontEnd;
    this.timing = timing;
    workingRateHz = Ssb.workingRateHz(rateHz);
    framePeriod = FRAME_S * rateHz;
    tracker = new CellTracker<>(firstSample, CellSummary::means, listener.converting(this::event));
  }

  long settled() {
    return tracker.settled();
  }

  boolean foundAny() {
    return !beams.isEmpty();
  }

  SsbTiming add(SsbSearchConfig.Place place, SsbDecoder.Reception ssb) {
    Key key = new Key(place, ssb.pci());
    double time = ssb.position().time() + frontEnd.skew();
    long sample =
        Math.max(
            settled(),
            frontEnd.inputAt(time - (Ssb.SYMBOL_STRIDE - 1) * workingRateHz / place.scsHz()));
    double intoFrameS = place.pattern().startS(ssb.index()) + FRAME_S / 2 * ssb.mib().halfFrame();
    double cfoHz = ssb.position().frequency() * workingRateHz - place.offsetHz();
    beams
        .computeIfAbsent(key, any -> new Beams())
        .add(new Beams.Beam(ssb.index(), ssb.power(), ssb.snr()), sample);
    window.merge(
        key,
        new Measurement(
            key,
            ssb.mib(),
            sample,
            frontEnd.inputTime(time - intoFrameS * workingRateHz),
            framePeriod,
            cfoHz,
            ssb.power(),
            ssb.snr()),
        (first, next) ->
            next.power() > first.power()
                ? new Measurement(
                    key,
                    first.mib(),
                    first.sample(),
                    first.frameStart(),
                    framePeriod,
                    cfoHz,
                    next.power(),
                    next.snr())
                : first);
    return new SsbTiming(
        ssb.pci(), frontEnd.inputTime(time), intoFrameS, ssb.mib().sfn(), cfoHz, ssb.power());
  }

  /** Ends a window before an input sample. */
  void report(long end) {
    tracker.update(List.copyOf(window.values()), end, timing);
    window.clear();
  }

  void finish(long end) {
    report(end);
    tracker.finish(end, false);
  }

  private SsbEvent event(CellReport<Measurement> report) {
    Measurement measurement = report.measurement();
    Beams all = beams.get(measurement.key());
    // A cell is found on its first SSB, with the frame that holds it.
    boolean found = report.state() == CellState.FOUND;
    return new SsbEvent(
        report.state(),
        found ? measurement.sample() : report.sample(),
        measurement.key().pci(),
        measurement.key().place(),
        found ? Math.round(measurement.frameStart()) : report.frameStart(),
        report.cfoHz(),
        measurement.mib().after(found ? 0 : 2 * report.frames()),
        report.state() == CellState.SUMMARY
            ? all.means()
            : all.recent(Math.max(framePeriod, timing.lostAfterSamples())));
  }
}
