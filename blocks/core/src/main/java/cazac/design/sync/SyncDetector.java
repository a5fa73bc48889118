package cazac.design.sync;

import cazac.block.Detector;
import cazac.block.Listener;
import cazac.block.PlotMetadata;
import cazac.block.PlotMetadata.Axis;
import cazac.dsp.FrontEnd;
import cazac.dsp.Iq;
import cazac.dsp.OfdmModulator;
import cazac.dsp.SampleHistory;
import cazac.ofdm.internal.OfdmModem;
import cazac.search.CellReport;
import cazac.search.CellSummary;
import cazac.search.CellTracker;
import cazac.search.ReportTiming;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds all cells that send a PSC and SSC, in windows of eight frames. */
public final class SyncDetector implements Detector {
  // Check the judgements below with
  //   cazac simulate psc-ssc --snr 0 --level -21 --interferer cell-id=1,level=-15 --trials 20

  /** The name of the curve of the PSC's correlation over a frame. */
  public static final String CORRELATION = "correlation";

  // 80 ms at the usual chip rate, as in LTE's search.
  private static final int CAPACITY = 8 * SyncFormat.FRAME;

  // Each round finds the cells of one timing. A judgement of time against their number.
  private static final int MAX_ROUNDS = 8;

  // One for every ten samples.
  private static final int PLOT_POINTS = 1920;

  // Under the strongest cell, one cannot be told from what its subtraction leaves. A judgement of
  // weak cells against false ones.
  private static final double DYNAMIC_RANGE = Iq.powerRatio(-20);

  // Of the chip rate: the 32 subcarriers on either side, and 2.5 more for skirts and the offset.
  private static final double EDGE = 0.54;

  // Keeps the SNR of a perfect signal finite.
  private static final double MIN_NOISE_SHARE = 1e-8;

  /**
   * The former name of a measurement.
   *
   * @deprecated Use {@link SyncMeasurement}.
   */
  @Deprecated
  public record Sighting(
      int cellId,
      int bit,
      double frameStart,
      double framePeriod,
      double cfoHz,
      double power,
      double snr)
      implements cazac.search.Roster.Seen {
    private Sighting(SyncMeasurement cell) {
      this(
          cell.cellId(),
          cell.bit(),
          cell.frameStart(),
          cell.framePeriod(),
          cell.cfoHz(),
          cell.power(),
          cell.snr());
    }

    @Override
    public Object key() {
      return cellId;
    }
  }

  private record Detection(SyncBursts bursts, SscDetector ssc, double energy) {}

  private final SyncFormat format;
  private final double falseAlarm;
  private final ReportTiming timing;
  private final Listener<CellReport<SyncMeasurement>> listener;
  private final CellTracker<SyncMeasurement> tracker;
  private final FrontEnd frontEnd;
  private final SampleHistory history;
  private final Codes codes;
  private final PscSearch search;
  private final OfdmModem modem;
  private final OfdmModulator modulator = new OfdmModulator(SyncFormat.SYMBOL);

  private final float[] window = new float[2 * CAPACITY];
  private final float[] curve = new float[PLOT_POINTS];
  private long position;

  /** Takes the probability that one window of noise gives a cell. */
  public SyncDetector(
      SyncFormat format,
      double falseAlarm,
      ReportTiming timing,
      long firstSample,
      Listener<CellReport<SyncMeasurement>> listener) {
    this.format = format;
    this.falseAlarm = falseAlarm;
    this.timing = timing;
    this.listener = listener;
    tracker = new CellTracker<>(firstSample, CellSummary::means, listener);
    frontEnd =
        new FrontEnd(
            1,
            format.rateHz(),
            new FrontEnd.Band(0, EDGE * format.chipRateHz(), 2 * format.chipRateHz()),
            firstSample,
            listener::notice);
    history = frontEnd.history();
    modem = SyncBursts.modem(format);
    codes = new Codes(format);
    search = new PscSearch(format, codes, CAPACITY);
    position = frontEnd.origin();
  }

  /**
   * Takes and gives the tracker's types under their former names.
   *
   * @deprecated Give a {@link ReportTiming}, and listen for {@link CellReport}s.
   */
  @Deprecated
  public SyncDetector(
      SyncFormat format,
      double falseAlarm,
      cazac.search.Roster.Pace pace,
      long firstSample,
      Listener<cazac.search.Roster.Entry<Sighting>> listener) {
    this(
        format,
        falseAlarm,
        pace.timing(),
        firstSample,
        listener.converting(
            report -> cazac.search.Roster.Entry.of(report, new Sighting(report.measurement()))));
  }

  @Override
  public void accept(float[][] streams, int count) {
    frontEnd.accept(streams, count, () -> processAll(CAPACITY));
  }

  @Override
  public void finish() {
    frontEnd.finish();
    processAll(1);
    if (!tracker.foundAny()) {
      listener.notice(
          "No PSC/SSC cell found. Check that the rate and the codes are the source's, and that the offset is under 1/64 of the chip rate.");
    }
    tracker.finish(frontEnd.inputs(), true);
  }

  @Override
  public long settled() {
    return tracker.settled();
  }

  private void processAll(int least) {
    while (history.end() - position >= least) {
      int count = (int) Math.min(CAPACITY, history.end() - position);
      double power = frontEnd.readWithoutSpurs(0, position, count, window);
      List<SyncMeasurement> cells = power > 0 ? findAll(count, power) : List.of();
      position += count;
      history.release(position);
      tracker.update(
          cells,
          Math.min(frontEnd.inputs(), Math.round(frontEnd.inputTime((double) position))),
          timing);
    }
  }

  // Successive interference cancellation, from the strongest cell down.
  private List<SyncMeasurement> findAll(int count, double windowPower) {
    Map<Integer, SyncMeasurement> cells = new LinkedHashMap<>();
    double floor = 0;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      List<PscSearch.Candidate> candidates = searchPsc(count, round == 0 && listener.wantsPlots());
      Optional<Detection> strongest = detectSsc(candidates, count, floor);
      if (strongest.isEmpty()) {
        break;
      }
      Detection detection = strongest.get();
      for (SscDetector.Cell cell : detection.ssc().decide()) {
        cells.putIfAbsent(cell.id(), measure(cell, detection.bursts(), windowPower));
      }
      detection.ssc().cancel();
      floor = Math.max(floor, DYNAMIC_RANGE * detection.energy());
    }
    return List.copyOf(cells.values());
  }

  private List<PscSearch.Candidate> searchPsc(int count, boolean plots) {
    List<PscSearch.Candidate> candidates = search.search(window, count, plots ? curve : null);
    if (plots) {
      double frameMs = 1e3 * SyncFormat.FRAME / (2 * format.chipRateHz());
      listener.plot(
          CORRELATION, curve, PlotMetadata.curve(PLOT_POINTS, Axis.filling(frameMs, PLOT_POINTS)));
    }
    return candidates;
  }

  // Of the candidates whose SSC exceeds a floor, the one with the most energy at its own timing.
  // Echoes must not count: a candidate with a wrong clock error crosses the true timing, takes the
  // true path for several echoes, and gathers more noise with each.
  private Optional<Detection> detectSsc(
      List<PscSearch.Candidate> candidates, int count, double floor) {
    double threshold = Math.log(candidates.size() * format.ssc().pairs() / falseAlarm);
    Detection best = null;
    for (PscSearch.Candidate candidate : candidates) {
      SyncBursts bursts = new SyncBursts(format, codes, candidate, window, count, modem, modulator);
      if (bursts.numbers.length > 0) {
        bursts.synchronise();
        SscDetector ssc = new SscDetector(format, codes, bursts, threshold);
        double energy = ssc.detect();
        if (energy > floor
            && (best == null || ssc.firstPathEnergy() > best.ssc().firstPathEnergy())) {
          best = new Detection(bursts, ssc, energy);
        }
      }
    }
    return Optional.ofNullable(best);
  }

  private SyncMeasurement measure(SscDetector.Cell cell, SyncBursts bursts, double windowPower) {
    return new SyncMeasurement(
        cell.id(),
        bursts.candidate.bit(),
        frontEnd.inputTime(position + frontEnd.skew() + bursts.start),
        frontEnd.inputTime(bursts.period),
        bursts.offset * 2 * format.chipRateHz(),
        windowPower * cell.power() * SyncBursts.BINS / SyncFormat.SYMBOL / SyncFormat.SYMBOL,
        cell.power() / Math.max(cell.noise(), MIN_NOISE_SHARE * cell.power()) / 2);
  }
}
