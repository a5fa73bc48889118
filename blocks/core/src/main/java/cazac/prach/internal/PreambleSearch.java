package cazac.prach.internal;

import cazac.block.Detector;
import cazac.block.Listener;
import cazac.block.LockEvent;
import cazac.block.Synchronisation;
import cazac.dsp.FrontEnd;
import cazac.dsp.Iq;
import cazac.ofdm.internal.Frames;
import cazac.preamble.internal.Detection;
import cazac.preamble.internal.PreambleFinder;
import cazac.preamble.internal.PreambleSet;
import cazac.preamble.internal.Residual;
import cazac.sequence.RootPairCorrelator;
import cazac.sync.internal.AbsenceReport;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Finds preambles anywhere in time, and over a range of frequency offsets. Overlapping windows show
 * a burst's root and the phase of its sequence. That leaves a choice between a later start, another
 * cyclic shift and another offset, which only the burst's edges can settle. Not thread-safe.
 */
public final class PreambleSearch implements Detector {
  // A window that holds only the edge of a burst can match another root. A judgement of such false
  // roots against weak preambles: check it with `cazac simulate lte-prach --snr 0,30 --search`.
  private static final double EDGE_GHOST = Iq.powerRatio(-25);
  // Windows to what adds up in amplitude. One then lacks at most an eighth of that, 1.2 dB, even
  // without a prefix.
  private static final int HOPS = 4;
  // Judgements of one burst reported twice against two close ones reported as one, which the same
  // command checks: the share of the duration within which two starts are one burst,
  private static final double SAME_BURST = 0.75;
  // and the factor by which a burst outweighs its own edge in a neighbouring window.
  private static final double OUTWEIGHS = 2;
  // As in the other detectors' search.
  private static final double REPORT_S = 1;
  private static final double LOST_AFTER_S = 0.4;

  /**
   * How to search.
   *
   * @param falseAlarm the probability that one millisecond of noise gives any detection
   * @param sync with a range of offsets, the search locks on to one transmitter in frequency and
   *     time, and reports that; without one, it expects no further offset, and leaves that only for
   *     strong evidence
   * @param paired correlators of pairs of roots in place of FFTs
   */
  public record Config(
      double rateHz,
      int antennas,
      double falseAlarm,
      Synchronisation sync,
      Optional<RootPairCorrelator.Factory> paired) {}

  /**
   * A preamble, whose detection has no delay.
   *
   * @param sample where its prefix starts, in the input
   * @param ambiguous whether another preamble fits about as well at another start or offset
   */
  public record Event(
      long sample, int freqIndex, Detection detection, boolean ambiguous, Fit fit) {}

  /**
   * Where a burst lies.
   *
   * @param sequenceSample where its prefix ends, in the input
   * @param offsetHz from the given offset; it may lie beyond the range of the search
   * @param snr that its edges were found at, with other bursts and echoes as noise
   */
  public record Fit(double sequenceSample, double offsetHz, double snr) {}

  /** A burst as one window shows it, after {@code mixed} subcarriers of offset were taken out. */
  private record Burst(
      Occasion occasion, long window, double mixed, Detection peak, EdgeFinder.Edges edges) {
    double start() {
      return edges.start();
    }

    double score() {
      return edges.energy();
    }

    Leakage.Found found() {
      return new Leakage.Found(occasion, peak);
    }
  }

  private final PrachLayout layout;
  private final PreambleFormat format;
  private final Synchronisation sync;
  private final Listener<Event> listener;
  private final List<SearchBand> bands = new ArrayList<>();
  // That of the first band. All bands have the same time base.
  private final FrontEnd frontEnd;
  private final PreambleFinder finder;
  private final OffsetTracker tracker;
  private final StartTracker starts;
  private final AbsenceReport absence;

  private final int hop;
  private final List<Burst> pending = new ArrayList<>();
  private final List<Burst> recent = new ArrayList<>();
  private long window;
  private long settled;
  private double mixed;
  private boolean locked;
  private boolean warnedOfRange;
  private long lastBurst;
  private long lastReport;

  public PreambleSearch(
      PrachLayout layout, Config config, long firstSample, Listener<Event> listener) {
    this.layout = layout;
    this.listener = listener;
    format = layout.format();
    sync = config.sync();
    PreambleSet preambles = layout.preambles();
    Residual residual = format.newResidual(preambles.length(), config.antennas());
    starts = new StartTracker(format.rateHz());
    for (Occasion occasion : layout.bands()) {
      // Damaged input is the same in every band, and is reported once.
      Consumer<String> warn = bands.isEmpty() ? listener::notice : text -> {};
      bands.add(
          new SearchBand(
              layout,
              occasion,
              sync,
              band -> new FrontEnd(config.antennas(), config.rateHz(), band, firstSample, warn),
              residual,
              starts));
    }
    frontEnd = bands.get(0).frontEnd;
    hop = format.coherentRepeats() * format.period() / HOPS;
    finder =
        new PreambleFinder(
            preambles.withAnyDelay(),
            residual,
            layout.sampleS(),
            0,
            config.falseAlarm() * hop / (format.oversampling() * Frames.SUBFRAME * bands.size()),
            config.paired());
    int range = layout.plain() ? (int) Math.ceil(sync.searchRangeHz() / format.subcarrierHz()) : 0;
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
    for (int n = bands.size() - 1; n > 0; n--) {
      bands.get(n).frontEnd.accept(streams, count, () -> {});
    }
    frontEnd.accept(streams, count, () -> searchUpTo(0));
  }

  @Override
  public void finish() {
    bands.forEach(band -> band.frontEnd.finish());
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
    for (;
        window + format.body() + format.duration() <= frontEnd.history().end() + beyondEnd;
        window += hop) {
      for (SearchBand band : bands) {
        search(band);
        band.frontEnd.history().release(window - format.duration());
      }
      report(window - 2L * format.duration());
      settled = Math.max(settled, frontEnd.inputAt((double) window - 3 * format.duration()));
      noteSilence();
    }
  }

  private void search(SearchBand band) {
    band.load(window, mixed);
    for (Detection peak :
        finder.find(band.occasion.firstBin() + sync.cfoHz() / format.subcarrierHz() + mixed)) {
      band.locate(window, mixed, peak, tracker.reach())
          .ifPresent(edges -> pending.add(new Burst(band.occasion, window, mixed, peak, edges)));
    }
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
    Fit fit = fit(burst, choice);
    if (choice.reading().beyond().isPresent()) {
      warnOfRange(fit);
    }
    boolean expected =
        sync.maxCfoHz().isEmpty()
            && Math.abs(tracker.offset()) * format.subcarrierHz() <= layout.maxOffsetHz();
    mixed = expected ? 0 : tracker.offset();
    long sample = Math.max(settled, frontEnd.inputAt(choice.reading().start() + frontEnd.skew()));
    if (sync.maxCfoHz().isPresent() && !choice.ambiguous()) {
      starts.update(choice.reading().start());
    }
    absence.found();
    lastBurst = window;
    if (!locked || window - lastReport >= REPORT_S * format.rateHz()) {
      // The tracker goes only half the way to a first burst, which in a wide format is kilohertz.
      double offset = locked || format.oversampling() == 1 ? tracker.offset() : choice.offset();
      reportLock(
          locked ? LockEvent.State.TRACKED : LockEvent.State.LOCKED,
          sample,
          offset,
          choice.ambiguous());
    }
    Detection found =
        new Detection(
            burst.peak().root(),
            choice.reading().preamble(),
            0,
            format.coherent()
                ? Math.max(burst.peak().snr(), burst.edges().snr())
                : burst.peak().snr(),
            choice.offset(),
            burst.peak().power());
    listener.event(new Event(sample, burst.occasion().freqIndex(), found, choice.ambiguous(), fit));
  }

  private Fit fit(Burst burst, OffsetTracker.Choice choice) {
    OptionalInt beyond = choice.reading().beyond();
    double offset =
        beyond.isPresent()
            ? burst.mixed() + burst.edges().offset() + beyond.getAsInt()
            : choice.offset();
    return new Fit(
        frontEnd.inputTime(choice.reading().sequenceStart() + frontEnd.skew()),
        offset * format.subcarrierHz(),
        burst.edges().snr());
  }

  private void warnOfRange(Fit fit) {
    if (!warnedOfRange) {
      warnedOfRange = true;
      listener.notice(
          String.format(
              Locale.ROOT,
              "A preamble near sample %d seems to be %.0f Hz off frequency, which is beyond the search's %.0f Hz, so results may be wrong. Raise --max-cfo or give --cfo, and check freq_offset.",
              Math.round(fit.sequenceSample()),
              sync.cfoHz() + fit.offsetHz(),
              sync.searchRangeHz()));
    }
  }

  private void noteSilence() {
    absence.searchedUpTo(window);
    if (locked && window - lastBurst > LOST_AFTER_S * format.rateHz()) {
      reportLock(LockEvent.State.LOST, settled, tracker.offset(), false);
      starts.forget();
    }
  }

  private void reportLock(LockEvent.State state, long sample, double offset, boolean ambiguous) {
    locked = state != LockEvent.State.LOST;
    lastReport = window;
    if (sync.maxCfoHz().isPresent()) {
      listener.lock(
          new LockEvent(
              state,
              sample,
              sync.cfoHz() + offset * format.subcarrierHz(),
              Optional.empty(),
              OptionalInt.empty(),
              ambiguous));
    }
  }

  private boolean explains(Burst other, Burst burst) {
    boolean inWindow =
        other.start() < burst.window() + format.body()
            && other.start() + format.duration() > burst.window();
    if (!other.occasion().equals(burst.occasion())) {
      return inWindow
          && Leakage.explains(
              layout, other.found(), burst.found(), sync.cfoHz() + mixed * format.subcarrierHz());
    }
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
