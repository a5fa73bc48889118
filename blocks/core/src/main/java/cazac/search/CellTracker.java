package cazac.search;

import cazac.block.Listener;
import cazac.dsp.Iq;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The last stage of every cell search. It takes the measurements of one window after another, and
 * reports each cell as found, tracked and lost, in the order of the samples. At the end of the
 * input it gives a summary of each. Not thread-safe.
 */
public final class CellTracker<M extends CellMeasurement> {
  // Bounds the memory. It holds NR's 1008 cell IDs four times.
  private static final int MAX_CELLS = 4096;

  private final class Cell {
    final CellSummary<M> summary = summaries.get();
    M latest;
    long measuredUntil;
    // Null while the cell is not tracked.
    M reported;
    double reportedFrameStart;
  }

  private final long firstSample;
  private final Supplier<CellSummary<M>> summaries;
  private final Listener<CellReport<M>> listener;
  private final Map<Object, Cell> cells = new LinkedHashMap<>();
  private final List<CellReport<M>> reports = new ArrayList<>();
  private long settled;

  public CellTracker(
      long firstSample, Supplier<CellSummary<M>> summaries, Listener<CellReport<M>> listener) {
    this.firstSample = firstSample;
    this.summaries = summaries;
    this.listener = listener;
    settled = firstSample;
  }

  /** No later report will lie on a sample before this index. */
  public long settled() {
    return settled;
  }

  public boolean foundAny() {
    return !cells.isEmpty();
  }

  /** Takes the measurements of the window that ends before an input sample. */
  public void update(List<M> measurements, long end, ReportTiming timing) {
    reports.clear();
    for (M measurement : measurements) {
      Cell cell = cellOf(measurement);
      if (cell.reported != null && !measurement.continues(cell.latest)) {
        lose(cell);
      }
      cell.latest = measurement;
      cell.measuredUntil = end;
      cell.summary.add(measurement);
      track(cell, end, timing.intervalFrames());
    }
    for (Cell cell : cells.values()) {
      long unmeasured = end - cell.measuredUntil;
      if (cell.reported != null
          && unmeasured > 0
          && (double) unmeasured >= timing.lostAfterSamples()) {
        lose(cell);
      }
    }
    reports.sort(
        Comparator.<CellReport<M>>comparingLong(CellReport::sample)
            .thenComparing(report -> report.state() != CellState.LOST));
    reports.forEach(listener::event);
    // The last sample stays open for the summaries, in case the input ends here.
    settled = Math.max(settled, end - 1);
  }

  /**
   * Ends the input, and reports the summaries from the strongest down. With {@code fromStart}, each
   * names the first frame boundary of the input.
   */
  public void finish(long end, boolean fromStart) {
    cells.values().stream()
        .map(cell -> cell.summary)
        .sorted(Comparator.comparingDouble(summary -> -summary.power()))
        .forEach(summary -> listener.event(summarise(summary, end - 1, fromStart)));
    settled = end;
  }

  private Cell cellOf(M measurement) {
    if (cells.size() >= MAX_CELLS && !cells.containsKey(measurement.key())) {
      Cell oldest =
          Collections.min(cells.values(), Comparator.comparingLong(cell -> cell.measuredUntil));
      reports.add(summarise(cells.remove(oldest.latest.key()).summary, settled, false));
    }
    return cells.computeIfAbsent(measurement.key(), key -> new Cell());
  }

  private void track(Cell cell, long end, long interval) {
    M latest = cell.latest;
    if (cell.reported == null) {
      report(CellState.FOUND, cell, latest.firstFrame(settled), end);
    }
    long wait = latest.updates(cell.reported) ? 1 : interval;
    long due = latest.frameFrom(cell.reportedFrameStart + (wait - 0.5) * latest.framePeriod());
    for (long frame = Math.max(due, latest.earliestFrame(settled));
        frame < latest.endFrame(end);
        frame += interval) {
      report(CellState.TRACKED, cell, frame, end);
    }
  }

  private void report(CellState state, Cell cell, long frame, long end) {
    cell.reported = cell.latest;
    cell.reportedFrameStart = cell.latest.startOf(frame);
    long sample = Math.max(settled, Math.min(end - 1, Math.round(cell.reportedFrameStart)));
    add(state, sample, cell.latest, frame);
  }

  private void lose(Cell cell) {
    cell.reported = null;
    add(CellState.LOST, settled, cell.latest, 0);
  }

  private void add(CellState state, long sample, M measurement, long frame) {
    reports.add(
        new CellReport<>(
            state,
            sample,
            Math.round(measurement.startOf(frame)),
            frame,
            measurement,
            measurement.cfoHz(),
            Iq.decibels(measurement.power()),
            Iq.decibels(measurement.snr())));
  }

  private CellReport<M> summarise(CellSummary<M> summary, long sample, boolean fromStart) {
    M reference = summary.reference();
    long frame = fromStart ? reference.firstFrame(firstSample) : 0;
    return new CellReport<>(
        CellState.SUMMARY,
        sample,
        Math.round(reference.startOf(frame)),
        frame,
        reference,
        summary.cfoHz(),
        Iq.decibels(summary.power()),
        Iq.decibels(summary.snr()));
  }
}
