package cazac.lte.search;

import static cazac.lte.Numerology.BASE_RATE_HZ;

import cazac.block.Detector;
import cazac.block.Listener;
import cazac.block.PlotMetadata;
import cazac.block.PlotMetadata.Axis;
import cazac.dsp.FrontEnd;
import cazac.lte.Numerology;
import cazac.search.CellReport;
import cazac.search.CellState;
import cazac.search.CellTracker;
import cazac.search.ReportTiming;
import cazac.search.internal.FurtherSearch;
import java.util.List;
import java.util.Optional;

/** Finds and follows all LTE cells on a carrier, in windows of the integration time. */
public final class CellDetector implements Detector {
  /** The name of the curve of the PSS match over a half frame, in milliseconds. */
  public static final String CORRELATION = "correlation";

  /** The name of the strongest reported cell's equalised PBCH in one frame of each window. */
  public static final String CONSTELLATION = "constellation";

  /**
   * The name of the picture of that frame in dBFS: the 72 central subcarriers of each symbol, over
   * the time in milliseconds.
   */
  public static final String RESOURCE_GRID = "resource_grid";

  private static final double HALF_FRAME_MS = 5;

  private static final double CARRIER_EDGE_HZ = 540e3;

  // The filter leaves room for this offset at least, so that max_cfo can grow without a restart.
  private static final double MIN_CFO_ROOM_HZ = 160e3;

  // With system information, buffers are cut to this size, which bounds what is held of them.
  private static final int SLICE = 8192;

  private final Listener<CellEvent> listener;
  private final long firstSample;
  private final double cfoRoomHz;
  private final FrontEnd frontEnd;
  private final Window window;
  private final PssSearch pssSearch;
  private final CellSearch search;
  private final CellTracker<LteMeasurement> tracker;
  private final Diagnosis diagnosis;
  private final float[] curve = new float[PssSearch.PLOT_POINTS];

  private final float[][] slice;

  private CellSearchConfig config;
  private Optional<SiReceiver> siReceiver = Optional.empty();
  private boolean reportedAny;
  private long nextJumpWarning;
  private double nextHintS = FurtherSearch.FIRST_HINT_S;

  public CellDetector(CellSearchConfig config, long firstSample, Listener<CellEvent> listener) {
    this.config = config;
    this.firstSample = firstSample;
    this.listener = listener;
    cfoRoomHz = Math.max(MIN_CFO_ROOM_HZ, config.maxCfoHz());
    FrontEnd.Band band =
        new FrontEnd.Band(config.offsetHz(), CARRIER_EDGE_HZ + cfoRoomHz, BASE_RATE_HZ);
    frontEnd =
        new FrontEnd(config.antennas(), config.rateHz(), band, firstSample, listener::notice);
    frontEnd.measureLevel(true);
    window = new Window(config.antennas(), config.windowSamples());
    pssSearch = new PssSearch(window);
    search = new CellSearch(window, pssSearch, listener);
    tracker = new CellTracker<>(firstSample, LteSummary::new, this::report);
    diagnosis =
        new Diagnosis(frontEnd.level(), config.rateHz(), firstSample, listener.wantsDiagnosis());
    slice = new float[config.antennas()][2 * SLICE];
    switchSiReceiver();
  }

  /** Takes new settings and keeps its cells, or returns false if they need a new detector. */
  public boolean reconfigure(CellSearchConfig next) {
    boolean possible =
        next.rateHz() == config.rateHz()
            && next.antennas() == config.antennas()
            && next.windowSamples() == config.windowSamples()
            && next.offsetHz() == config.offsetHz()
            && next.pci().equals(config.pci())
            && (next.maxCfoHz() <= cfoRoomHz || next.rateHz() == BASE_RATE_HZ);
    if (possible) {
      config = next;
      search.searchNext();
      switchSiReceiver();
    }
    return possible;
  }

  @Override
  public void accept(float[][] streams, int count) {
    diagnosis.keep(streams[0], count);
    if (siReceiver.isEmpty()) {
      frontEnd.accept(streams, count, () -> processWindows(window.capacity()));
      return;
    }
    for (int done = 0; done < count; done += SLICE) {
      int size = Math.min(SLICE, count - done);
      for (int antenna = 0; antenna < slice.length; antenna++) {
        System.arraycopy(streams[antenna], 2 * done, slice[antenna], 0, 2 * size);
      }
      WidebandInput input = siReceiver.get().input();
      input.accept(slice, size);
      frontEnd.accept(slice, size, () -> {});
      // The last subframe that starts in a window ends after it.
      if (input.holdsSubframe(window.end() + window.capacity())) {
        processWindows(window.capacity());
      }
    }
  }

  @Override
  public void finish() {
    frontEnd.finish();
    siReceiver.ifPresent(receiver -> receiver.input().finish());
    processWindows(1);
    if (!reportedAny) {
      listener.hint(diagnosis.explain(config));
    }
    tracker.finish(frontEnd.inputs(), true);
  }

  @Override
  public long settled() {
    return tracker.settled();
  }

  private void switchSiReceiver() {
    if (!config.sib()) {
      siReceiver = Optional.empty();
    } else if (siReceiver.isEmpty()) {
      WidebandInput input = new WidebandInput(config, firstSample, frontEnd.inputs());
      siReceiver =
          Optional.of(new SiReceiver(config.rateHz(), config.offsetHz(), input, listener::hint));
    }
  }

  private void processWindows(int leastSamples) {
    while (waiting() >= leastSamples) {
      window.load(frontEnd, (int) Math.min(window.capacity(), waiting()));
      if (listener.wantsPlots()) {
        plot();
      }
      List<Track> received = search.measure(config);
      siReceiver.ifPresent(receiver -> receiver.read(reported(received), search.tracks(), window));
      List<LteMeasurement> cells = received.stream().map(this::measurement).toList();
      tracker.update(cells, windowEnd(), reportTiming());
      search.jumped().ifPresent(this::warnOfJump);
      diagnose();
    }
  }

  private List<Track> reported(List<Track> tracks) {
    return tracks.stream().filter(track -> config.reports(track.cell().pci())).toList();
  }

  private long waiting() {
    return frontEnd.history().end() - frontEnd.origin() - window.end();
  }

  private LteMeasurement measurement(Track track) {
    return LteMeasurement.of(track, window, firstSample, config.inputsPerSample());
  }

  private long windowEnd() {
    return Math.min(
        frontEnd.inputs(), firstSample + Math.round(window.end() * config.inputsPerSample()));
  }

  // A short last window is too little to give a cell up on. The ends of windows are rounded to
  // input samples, hence the one less.
  private ReportTiming reportTiming() {
    boolean full = window.length() == window.capacity();
    return new ReportTiming(
        Math.round(config.reportIntervalS() * BASE_RATE_HZ / Numerology.FRAME),
        full ? config.lostAfterS() * config.rateHz() - 1 : Double.POSITIVE_INFINITY);
  }

  private void report(CellReport<LteMeasurement> report) {
    LteMeasurement cell = report.measurement();
    if (report.state() == CellState.LOST) {
      search.forget(cell.track());
    }
    if (!config.reports(cell.track().cell().pci())) {
      return;
    }
    reportedAny = true;
    listener.event(
        new CellEvent(
            report.state(),
            report.sample(),
            cell.track().cell(),
            Math.max(firstSample, report.frameStart()),
            report.cfoHz(),
            cell.clockPpm(),
            report.powerDb(),
            report.snrDb(),
            cell.mib().map(mib -> mib.after(report.frames())),
            cell.startOf(report.frames()) - report.frameStart(),
            List.copyOf(cell.broadcast().messages().values()),
            cell.broadcast().sib1(),
            cell.broadcast().sib2()));
  }

  // Each warning waits for twice the input so far.
  private void warnOfJump(int pci) {
    if (window.end() >= nextJumpWarning) {
      nextJumpWarning = 3 * window.end();
      listener.notice(
          "The timing of cell %d jumps before sample %d, so the radio may be dropping samples. Its clock error and SNR are then wrong: lower the rate, or lighten the machine's load."
              .formatted(pci, windowEnd()));
    }
  }

  private void diagnose() {
    boolean missing = reported(search.tracks()).isEmpty();
    frontEnd.measureLevel(missing);
    if (!missing) {
      diagnosis.reset();
      nextHintS = FurtherSearch.FIRST_HINT_S;
      return;
    }
    search.tracks().forEach(track -> diagnosis.foundOther(track.cell().pci()));
    diagnosis.searched(window, search.bestPeak(), pssSearch.noiseMetric(config.maxCfoHz()));
    if (diagnosis.seconds() >= nextHintS) {
      listener.hint(diagnosis.explain(config));
      nextHintS *= FurtherSearch.HINT_BACKOFF;
    }
  }

  // Before any cell is subtracted, and so with what the last window told.
  private void plot() {
    List<Track> tracks = search.tracks();
    Timing timing =
        tracks.isEmpty()
            ? search.bestPeak().map(PssSearch.Peak::timing).orElse(new Timing(0, 1, 0))
            : tracks.get(0).predict(window);
    pssSearch.plot(timing.cfoHz(), timing.clockRatio(), curve);
    listener.plot(
        CORRELATION,
        curve,
        PlotMetadata.curve(curve.length, Axis.filling(HALF_FRAME_MS, curve.length)));
  }
}
