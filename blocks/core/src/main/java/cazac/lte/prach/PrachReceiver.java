package cazac.lte.prach;

import cazac.dsp.SampleHistory;
import cazac.prach.internal.OccasionReceiver;
import java.util.List;
import java.util.Optional;

/** Finds the preambles of one occasion after another, in aligned samples. Not thread-safe. */
public final class PrachReceiver {
  private final PrachCell cell;
  private final OccasionReceiver receiver;

  /**
   * One preamble. Its delay counts from the start of the occasion, and its SNR is that in 1.08 MHz.
   */
  public record Preamble(int index, double delayS, double snrDb) {}

  /**
   * Reads a history at the carrier's oversampling.
   *
   * @param skewS how much later than its index each sample lies
   * @param falseAlarm the probability that one occasion of noise gives any detection
   */
  public PrachReceiver(PrachCell cell, SampleHistory history, double skewS, double falseAlarm) {
    this.cell = cell;
    receiver =
        new OccasionReceiver(
            cell.layout(),
            history,
            cell.carrier().oversampling(),
            0,
            skewS,
            falseAlarm,
            Optional.empty());
  }

  /**
   * How far from its start a subframe of the cycle has to be there, at the base rate; 0 without an
   * occasion.
   */
  public int reach(int cycle) {
    return receiver.reach(cycle);
  }

  /**
   * The preambles of an occasion in the subframe that starts at an index of the history.
   *
   * @param removedOffsetHz the frequency offset that has been taken out of the history
   */
  public List<Preamble> receive(
      long subframeStart, Occasions.Occasion occasion, double removedOffsetHz) {
    receiver.demodulate(subframeStart, cell.placed(occasion));
    return receiver.find(removedOffsetHz).stream()
        .map(
            found ->
                new Preamble(found.preamble(), found.delay() * cell.sampleS(), cell.snrDb(found)))
        .toList();
  }
}
