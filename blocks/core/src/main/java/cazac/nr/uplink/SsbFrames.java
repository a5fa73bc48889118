package cazac.nr.uplink;

import cazac.block.Detector;
import cazac.block.Listener;
import cazac.dsp.Iq;
import cazac.nr.search.SsbDetector;
import cazac.nr.search.SsbEvent;
import cazac.nr.search.SsbSearchConfig;
import cazac.nr.search.SsbTiming;
import cazac.search.CellState;
import cazac.search.ReportTiming;
import cazac.sync.internal.DownlinkFrame;
import cazac.sync.internal.DriftFilter;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;

/**
 * Measures the frames of NR cells by their SSBs. Each burst gives the timing and offset of its
 * strongest beam, and the bursts together give the clock. Not thread-safe.
 */
final class SsbFrames implements Detector {
  // More than the longest period of bursts, as in the cell search.
  private static final double LOST_AFTER_S = 0.4;

  // A burst lies within half a frame (TS 38.213 4.1).
  private static final double BURST_S = 0.005;

  // The offset is averaged over about four bursts. A judgement of its noise against a drift.
  private static final double CFO_GAIN = 0.25;

  // A judgement: so far from its prediction, a burst shows that the radio has dropped samples.
  private static final double JUMP_S = 2e-6;

  // The search resolves an SSB's time to about a tenth of the reciprocal of its bandwidth, and a
  // change of the beam or fading move it by a little more.
  private static final double TIMING_DEVIATION_S = 0.1e-6;

  private static final class Cell {
    // The strongest SSB so far of a burst that has not been reported.
    SsbTiming pending;
    // The first burst waits for a second, which gives the clock.
    SsbTiming first;
    DriftFilter delay;
    double originS;
    double cfoHz;
    int bursts;
  }

  private final double rateHz;
  private final double advanceS;
  private final Listener<DownlinkFrame<Integer>> listener;
  private final SsbDetector detector;
  private final Map<Integer, Cell> cells = new TreeMap<>();

  /** Takes how long before the downlink's frames those of the uplink start. */
  SsbFrames(
      SsbSearchConfig config,
      double advanceS,
      long firstSample,
      Listener<DownlinkFrame<Integer>> listener) {
    this.advanceS = advanceS;
    this.listener = listener;
    rateHz = config.rateHz();
    detector =
        new SsbDetector(
            config,
            new ReportTiming(Integer.MAX_VALUE, LOST_AFTER_S * rateHz),
            firstSample,
            new Listener<>() {
              @Override
              public void event(SsbEvent event) {
                if (event.state() == CellState.LOST) {
                  lose(event);
                }
              }

              @Override
              public void notice(String text) {
                listener.notice(text);
              }

              @Override
              public boolean wantsDiagnosis() {
                return listener.wantsDiagnosis();
              }
            });
    detector.observe(this::add);
  }

  @Override
  public void accept(float[][] streams, int count) {
    detector.accept(streams, count);
    for (Cell cell : cells.values()) {
      if (cell.pending != null
          && (double) detector.settled() > cell.pending.time() + BURST_S * rateHz) {
        endBurst(cell);
      }
    }
  }

  @Override
  public void finish() {
    detector.finish();
    cells.values().forEach(this::flush);
  }

  @Override
  public long settled() {
    long settled = detector.settled();
    for (Cell cell : cells.values()) {
      SsbTiming oldest = cell.first == null ? cell.pending : cell.first;
      settled = oldest == null ? settled : Math.min(settled, (long) oldest.time());
    }
    return settled;
  }

  private void add(SsbTiming ssb) {
    Cell cell = cells.computeIfAbsent(ssb.pci(), pci -> new Cell());
    if (cell.pending != null && ssb.time() - cell.pending.time() > 0.9 * BURST_S * rateHz) {
      endBurst(cell);
    }
    cell.pending = cell.pending == null || ssb.power() > cell.pending.power() ? ssb : cell.pending;
  }

  // The delay is that of the radio's time against the cell's, which starts with the first frame.
  private void endBurst(Cell cell) {
    SsbTiming ssb = cell.pending;
    cell.pending = null;
    double atS = ssb.time() / rateHz;
    double errorS =
        cell.delay == null
            ? 0
            : Math.IEEEremainder(frameS(ssb) - cell.originS - cell.delay.valueAt(atS), 0.01);
    if (cell.delay == null || Math.abs(errorS) > JUMP_S + 3 * cell.delay.deviationAt(atS)) {
      reportFirst(cell);
      cell.delay = DriftFilter.ofDelay(atS, 0);
      cell.originS = frameS(ssb);
      cell.first = ssb;
    } else {
      cell.delay.update(atS, cell.delay.valueAt(atS) + errorS, TIMING_DEVIATION_S);
    }
    cell.cfoHz += Math.max(CFO_GAIN, 1.0 / ++cell.bursts) * (ssb.cfoHz() - cell.cfoHz);
    if (!ssb.equals(cell.first)) {
      reportFirst(cell);
      report(cell, ssb);
    }
  }

  private double frameS(SsbTiming ssb) {
    return ssb.time() / rateHz - ssb.intoFrameS();
  }

  private void reportFirst(Cell cell) {
    if (cell.first != null) {
      report(cell, cell.first);
      cell.first = null;
    }
  }

  private void report(Cell cell, SsbTiming ssb) {
    double atS = ssb.time() / rateHz;
    double errorS = Math.IEEEremainder(frameS(ssb) - cell.originS - cell.delay.valueAt(atS), 0.01);
    double clock = cell.delay.rate();
    double startS = atS - errorS - (ssb.intoFrameS() + advanceS) * (1 + clock);
    listener.event(
        new DownlinkFrame<>(
            CellState.TRACKED,
            (long) ssb.time(),
            ssb.pci(),
            Iq.decibels(ssb.power()),
            OptionalInt.of(ssb.sfn()),
            startS * rateHz,
            cell.cfoHz,
            1e6 * clock,
            true,
            Optional.empty(),
            ssb.pci()));
  }

  private void flush(Cell cell) {
    if (cell.pending != null) {
      endBurst(cell);
    }
    reportFirst(cell);
  }

  private void lose(SsbEvent event) {
    Optional.ofNullable(cells.remove(event.pci())).ifPresent(this::flush);
    listener.event(
        new DownlinkFrame<>(
            CellState.LOST,
            event.sample(),
            event.pci(),
            0,
            OptionalInt.empty(),
            0,
            0,
            0,
            true,
            Optional.empty(),
            event.pci()));
  }
}
