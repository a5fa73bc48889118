package cazac.lte.prach;

import cazac.block.Detector;
import cazac.block.Listener;
import cazac.block.Synchronisation;
import cazac.prach.internal.PreambleSearch;
import cazac.sequence.RootPairCorrelator;
import java.util.Optional;

/**
 * Finds preambles anywhere in time, and over a range of frequency offsets. Overlapping windows show
 * a burst's root and the phase of its sequence. That leaves a choice between a later start, another
 * cyclic shift and another offset, which only the burst's edges can settle.
 */
public final class PrachSearch implements Detector {
  private final Detector search;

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
    search =
        new PreambleSearch(
            cell.layout(),
            new PreambleSearch.Config(cell.carrier().rateHz(), antennas, falseAlarm, sync, paired),
            firstSample,
            listener.converting(
                burst ->
                    cell.event(
                        burst.detection(),
                        burst.sample(),
                        burst.freqIndex(),
                        Optional.empty(),
                        burst.ambiguous())));
  }

  @Override
  public void accept(float[][] streams, int count) {
    search.accept(streams, count);
  }

  @Override
  public void finish() {
    search.finish();
  }

  @Override
  public long settled() {
    return search.settled();
  }
}
