package cazac.lte.prach;

import cazac.block.Detector;
import cazac.block.Listener;
import cazac.dsp.BandDemodulator;
import cazac.dsp.FrontEnd;
import cazac.dsp.Iq;
import cazac.dsp.SampleHistory;
import cazac.lte.Numerology;
import cazac.preamble.internal.Detection;
import cazac.preamble.internal.PreambleFinder;
import cazac.preamble.internal.PreambleSet;
import cazac.preamble.internal.Residual;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds preambles anywhere in time. Overlapping windows show a burst's root and the phase of its
 * sequence. That leaves a choice between a later start and another cyclic shift, which only the
 * burst's edges can settle.
 */
public final class PrachSearch implements Detector {
  private static final double HALF_BAND_HZ = 560e3;

  // A window that holds only the edge of a burst can match another root this well.
  private static final double EDGE_GHOST = Iq.powerRatio(-25);

  /** A burst, with its start on the history and its energy. */
  private record Burst(long window, double start, double score, Detection found) {}

  private final PrachCell cell;
  private final PrachFormat format;
  private final Occasions.Occasion occasion;
  private final Listener<PrachEvent> listener;
  private final FrontEnd frontEnd;
  private final SampleHistory history;
  private final BandDemodulator demodulator;
  private final Residual residual;
  private final PreambleFinder finder;
  private final EdgeFinder edges;
  private final int firstBin;
  private final int hop;
  private final List<Burst> pending = new ArrayList<>();
  private final List<Burst> recent = new ArrayList<>();
  private long window;
  private long settled;

  /**
   * Looks at the frequency of the cell's first occasion, with false alarms for each millisecond.
   */
  public PrachSearch(
      PrachCell cell,
      int antennas,
      double falseAlarm,
      long firstSample,
      Listener<PrachEvent> listener) {
    this.cell = cell;
    this.listener = listener;
    format = cell.format();
    occasion = cell.occasions().all().get(0);
    PreambleSet preambles = cell.preambles().set();
    firstBin = -preambles.length() / 2;
    double centreHz = (cell.firstBin(occasion) - firstBin) * format.subcarrierHz();
    frontEnd =
        new FrontEnd(
            antennas,
            cell.carrier().rateHz(),
            new FrontEnd.Band(centreHz, HALF_BAND_HZ, Numerology.BASE_RATE_HZ),
            firstSample,
            listener::notice);
    history = frontEnd.history();

    residual = new Residual(preambles.length(), antennas * format.repeats());
    demodulator = residual.demodulator(history, format.period());
    hop = format.period() / 4;

    finder =
        new PreambleFinder(
            preambles.withAnyDelay(),
            residual,
            cell.sampleS(),
            0,
            falseAlarm * hop / Numerology.SUBFRAME);
    edges = new EdgeFinder(format, preambles, history, firstBin);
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
    settled = frontEnd.inputs();
  }

  @Override
  public long settled() {
    return settled;
  }

  private void searchUpTo(int beyondEnd) {
    int length = format.repeats() * format.period();
    for (; window + length + format.duration() <= history.end() + beyondEnd; window += hop) {
      residual.load(demodulator, window, format.period(), format.repeats(), firstBin);
      for (Detection found : finder.find()) {
        EdgeFinder.Edge edge = edges.locate(window, found);
        pending.add(new Burst(window, edge.start(), edge.score(), edge.found()));
      }
      report(window - 2L * format.duration());
      history.release(window - format.duration());
      settled = Math.max(settled, frontEnd.inputAt((double) window - 3 * format.duration()));
    }
  }

  // No later window can still touch a burst that was seen from before this one.
  private void report(long before) {
    List<Burst> due = pending.stream().filter(burst -> burst.window() < before).toList();
    for (Burst burst : due) {
      if (Stream.concat(pending.stream(), recent.stream())
          .noneMatch(other -> explains(other, burst))) {
        long sample = Math.max(settled, frontEnd.inputAt(burst.start() + frontEnd.skew()));
        listener.event(cell.event(burst.found(), sample, occasion.index(), Optional.empty()));
      }
    }
    pending.removeAll(due);
    recent.addAll(due);
    recent.removeIf(burst -> burst.window() < window - 5L * format.duration());
  }

  private boolean explains(Burst other, Burst burst) {
    int length = format.repeats() * format.period();
    boolean inWindow =
        other.start() < burst.window() + length
            && other.start() + format.duration() > burst.window();
    if (other.found().root() != burst.found().root()) {
      return inWindow && burst.score() < EDGE_GHOST * other.score();
    }
    boolean better =
        other.score() > burst.score()
            || (other.score() == burst.score() && other.window() < burst.window());
    boolean same = Math.abs(other.start() - burst.start()) < 0.75 * format.duration();
    return better && (same || (inWindow && other.score() > 2 * burst.score()));
  }
}
