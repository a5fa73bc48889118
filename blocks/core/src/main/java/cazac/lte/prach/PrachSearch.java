package cazac.lte.prach;

import cazac.block.Detector;
import cazac.block.Listener;
import cazac.block.LockEvent;
import cazac.block.Synchronisation;
import cazac.dsp.BandDemodulator;
import cazac.dsp.FrontEnd;
import cazac.dsp.Iq;
import cazac.dsp.OffsetCorrector;
import cazac.lte.Numerology;
import cazac.preamble.internal.Detection;
import cazac.preamble.internal.PreambleFinder;
import cazac.preamble.internal.PreambleSet;
import cazac.preamble.internal.Residual;
import cazac.sequence.RootPairCorrelator;
import cazac.sync.internal.AbsenceReport;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Finds preambles anywhere in time, and over a range of frequency offsets. Overlapping windows show
 * a burst's root and the phase of its sequence. That leaves a choice between a later start, another
 * cyclic shift and another offset, which only the burst's edges can settle.
 */
public final class PrachSearch implements Detector {
  // Six resource blocks, and the bins that the finder reads beside them.
  private static final double HALF_BAND_HZ = 560e3;
  // A window that holds only the edge of a burst can match another root. A judgement of such false
  // roots against weak preambles: check it with `cazac simulate lte-prach --snr 0,30 --search`.
  private static final double EDGE_GHOST = Iq.powerRatio(-25);
  // Windows to a sequence. One then lacks at most an eighth of it, 1.2 dB, even without a prefix.
  private static final int HOPS = 4;
  // Judgements of one burst reported twice against two close ones reported as one, which the same
  // command checks: the share of the duration within which two starts are one burst,
  private static final double SAME_BURST = 0.75;
  // and the factor by which a burst outweighs its own edge in a neighbouring window.
  private static final double OUTWEIGHS = 2;
  // As in the other detectors' search.
  private static final double REPORT_S = 1;
  private static final double LOST_AFTER_S = 0.4;

  /** A burst as one window shows it, after {@code mixed} subcarriers of offset were taken out. */
  private record Burst(long window, double mixed, Detection peak, EdgeFinder.Edges edges) {
    double start() {
      return edges.start();
    }

    double score() {
      return edges.energy();
    }
  }

  private final PrachCell cell;
  private final PrachFormat format;
  private final Occasions.Occasion occasion;
  private final Synchronisation sync;
  private final Listener<PrachEvent> listener;
  private final FrontEnd frontEnd;
  private final OffsetCorrector corrector;
  private final BandDemodulator demodulator;
  private final Residual residual;
  private final PreambleFinder finder;
  private final EdgeFinder edges;
  private final OffsetTracker tracker;
  private final StartTracker starts = new StartTracker();
  private final AbsenceReport absence;
  private final int firstBin;
  private final int hop;
  private final List<Burst> pending = new ArrayList<>();
  private final List<Burst> recent = new ArrayList<>();
  private long window;
  private long settled;
  private double mixed;
  private boolean locked;
  private long lastBurst;
  private long lastReport;

  /**
   * Looks at the frequency of the cell's first occasion, with false alarms for each millisecond.
   */
  public PrachSearch(
      PrachCell cell,
      int antennas,
      double falseAlarm,
      long firstSample,
      Listener<PrachEvent> listener) {
    this(cell, antennas, falseAlarm, Synchronisation.NONE, firstSample, listener);
  }

  /**
   * The same around a frequency offset. With a range of offsets, it locks on to one transmitter in
   * frequency and time, and reports that; without one, it expects no further offset, and leaves
   * that only for strong evidence.
   */
  public PrachSearch(
      PrachCell cell,
      int antennas,
      double falseAlarm,
      Synchronisation sync,
      long firstSample,
      Listener<PrachEvent> listener) {
    this(cell, antennas, falseAlarm, sync, Optional.empty(), firstSample, listener);
  }

  /** The same with correlators of pairs of roots in place of FFTs, if they are given. */
  public PrachSearch(
      PrachCell cell,
      int antennas,
      double falseAlarm,
      Synchronisation sync,
      Optional<RootPairCorrelator.Factory> paired,
      long firstSample,
      Listener<PrachEvent> listener) {
    paired.ifPresent(unused -> cell.preambles().checkPlain("the paired correlator"));
    this.cell = cell;
    this.sync = sync;
    this.listener = listener;
    format = cell.format();
    occasion = cell.occasions().all().get(0);
    PreambleSet preambles = cell.preambles().set();
    firstBin = -preambles.length() / 2;
    double centreHz = (cell.firstBin(occasion) - firstBin) * format.subcarrierHz();
    // As with the other detectors, a small offset is left to the corrector, which then finds a DC
    // offset at zero.
    centreHz += Math.abs(sync.cfoHz()) > Synchronisation.USUAL_MAX_CFO_HZ ? sync.cfoHz() : 0;
    double halfBandHz = HALF_BAND_HZ + Synchronisation.USUAL_MAX_CFO_HZ + sync.searchRangeHz();
    frontEnd =
        new FrontEnd(
            antennas,
            cell.carrier().rateHz(),
            new FrontEnd.Band(centreHz, halfBandHz, Numerology.BASE_RATE_HZ),
            firstSample,
            listener::notice);
    corrector = frontEnd.newCorrector(HALF_BAND_HZ);
    residual = new Residual(preambles.length(), antennas * format.repeats());
    demodulator = residual.demodulator(corrector.output(), format.period());
    hop = format.period() / HOPS;
    finder =
        new PreambleFinder(
            preambles.withAnyDelay(),
            residual,
            cell.sampleS(),
            0,
            falseAlarm * hop / Numerology.SUBFRAME,
            paired);
    edges = new EdgeFinder(format, preambles, corrector.output(), firstBin, starts);
    // An offset does not shift a generalised chirp-like sequence into itself.
    int range =
        cell.preambles().gcl().row() > 0
            ? 0
            : (int) Math.ceil(sync.searchRangeHz() / format.subcarrierHz());
    tracker =
        new OffsetTracker(range, preambles.restrictedSet().aliases(), sync.maxCfoHz().isEmpty());
    absence =
        new AbsenceReport(
            frontEnd, "preamble", "Check the cell's parameters and the rate.", listener::notice);
    window = frontEnd.origin();
    settled = firstSample;
  }

  @Override
  public void accept(float[][] streams, int count) {
    frontEnd.accept(streams, count, () -> searchUpTo(0));
  }

  @Override
  public void finish() {
    frontEnd.finish();
    searchUpTo(format.duration() + hop);
    report(Long.MAX_VALUE);
    absence.finish();
    settled = frontEnd.inputs();
  }

  @Override
  public long settled() {
    return settled;
  }

  private void searchUpTo(int beyondEnd) {
    int length = format.repeats() * format.period();
    for (;
        window + length + format.duration() <= frontEnd.history().end() + beyondEnd;
        window += hop) {
      correct(window, length);
      residual.load(demodulator, window, format.period(), format.repeats(), firstBin);
      for (Detection peak :
          finder.find(cell.firstBin(occasion) + sync.cfoHz() / format.subcarrierHz() + mixed)) {
        findEdges(peak);
      }
      report(window - 2L * format.duration());
      frontEnd.history().release(window - format.duration());
      settled = Math.max(settled, frontEnd.inputAt((double) window - 3 * format.duration()));
      noteSilence();
    }
  }

  private void correct(long from, int count) {
    double offsetHz =
        (cell.firstBin(occasion) - firstBin + mixed) * format.subcarrierHz()
            + sync.cfoHz()
            - frontEnd.band().centreHz();
    corrector.load(from, count, (double) from, 1, offsetHz / Numerology.BASE_RATE_HZ);
  }

  private void findEdges(Detection peak) {
    correct(window - format.duration(), EdgeFinder.span(format));
    int none = (int) -Math.round(mixed);
    edges
        .locate(window, peak, none - tracker.reach(), none + tracker.reach())
        .ifPresent(found -> pending.add(new Burst(window, mixed, peak, found)));
  }

  // No later window can still touch a burst that was seen from before this one.
  private void report(long before) {
    List<Burst> due = pending.stream().filter(burst -> burst.window() < before).toList();
    for (Burst burst : due) {
      if (Stream.concat(pending.stream(), recent.stream())
          .noneMatch(other -> explains(other, burst))) {
        report(burst);
      }
    }
    pending.removeAll(due);
    recent.addAll(due);
    recent.removeIf(burst -> burst.window() < window - 5L * format.duration());
  }

  private void report(Burst burst) {
    OffsetTracker.Choice choice = tracker.choose(burst.edges(), burst.mixed());
    boolean expected =
        sync.maxCfoHz().isEmpty()
            && Math.abs(tracker.offset()) * format.subcarrierHz() <= cell.maxOffsetHz();
    mixed = expected ? 0 : tracker.offset();
    long sample = Math.max(settled, frontEnd.inputAt(choice.reading().start() + frontEnd.skew()));
    if (sync.maxCfoHz().isPresent() && !choice.ambiguous()) {
      starts.update(choice.reading().start());
    }
    absence.found();
    lastBurst = window;
    if (!locked || window - lastReport >= REPORT_S * Numerology.BASE_RATE_HZ) {
      reportLock(
          locked ? LockEvent.State.TRACKED : LockEvent.State.LOCKED, sample, choice.ambiguous());
    }
    Detection found =
        new Detection(
            burst.peak().root(),
            choice.reading().preamble(),
            0,
            burst.peak().snr(),
            choice.offset());
    listener.event(
        cell.event(found, sample, occasion.index(), Optional.empty(), choice.ambiguous()));
  }

  private void noteSilence() {
    absence.searchedUpTo(window);
    if (locked && window - lastBurst > LOST_AFTER_S * Numerology.BASE_RATE_HZ) {
      reportLock(LockEvent.State.LOST, settled, false);
      starts.forget();
    }
  }

  private void reportLock(LockEvent.State state, long sample, boolean ambiguous) {
    locked = state != LockEvent.State.LOST;
    lastReport = window;
    if (sync.maxCfoHz().isPresent()) {
      listener.lock(
          new LockEvent(
              state,
              sample,
              sync.cfoHz() + tracker.offset() * format.subcarrierHz(),
              Optional.empty(),
              OptionalInt.empty(),
              ambiguous));
    }
  }

  private boolean explains(Burst other, Burst burst) {
    int length = format.repeats() * format.period();
    boolean inWindow =
        other.start() < burst.window() + length
            && other.start() + format.duration() > burst.window();
    if (other.peak().root() != burst.peak().root()) {
      return inWindow && burst.score() < EDGE_GHOST * other.score();
    }
    boolean better =
        other.score() > burst.score()
            || (other.score() == burst.score() && other.window() < burst.window());
    boolean same = Math.abs(other.start() - burst.start()) < SAME_BURST * format.duration();
    return better && (same || (inWindow && other.score() > OUTWEIGHS * burst.score()));
  }
}
