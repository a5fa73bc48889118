package cazac.lte.prach;

import cazac.dsp.BandDemodulator;
import cazac.dsp.SampleHistory;
import cazac.lte.Numerology;
import cazac.preamble.internal.Detection;
import cazac.preamble.internal.PreambleFinder;
import cazac.preamble.internal.Residual;
import cazac.sequence.RootPairCorrelator;
import java.util.List;
import java.util.Optional;

/** Finds the preambles of one occasion after another, in aligned samples. Not thread-safe. */
public final class PrachReceiver {
  // The window starts this far inside the prefix, so that an early preamble fills it too: 1.6 us,
  // which holds the 1.24 us by which a zone starts early.
  private static final int ADVANCE = 3;

  private final PrachCell cell;
  private final PrachFormat format;
  private final int oversampling;
  private final BandDemodulator demodulator;
  private final Residual residual;
  private final PreambleFinder finder;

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
    this(cell, history, skewS, falseAlarm, Optional.empty());
  }

  PrachReceiver(
      PrachCell cell,
      SampleHistory history,
      double skewS,
      double falseAlarm,
      Optional<RootPairCorrelator.Factory> paired) {
    this.cell = cell;
    format = cell.format();
    oversampling = cell.carrier().oversampling();
    residual = new Residual(cell.preambles().length(), history.antennas() * format.repeats());
    demodulator = residual.demodulator(history, oversampling * format.period());
    double lead = (ADVANCE / Numerology.BASE_RATE_HZ - skewS) / cell.sampleS();
    finder =
        new PreambleFinder(
            cell.preambles().set(), residual, cell.sampleS(), lead, falseAlarm, paired);
  }

  /**
   * How far from its start a subframe of the cycle has to be there, at the base rate; 0 without an
   * occasion.
   */
  public int reach(int cycle) {
    return cell.occasions().in(cycle).isEmpty() ? 0 : format.start() + format.duration() - ADVANCE;
  }

  /**
   * The preambles of an occasion in the subframe that starts at an index of the history.
   *
   * @param removedOffsetHz the frequency offset that has been taken out of the history
   */
  public List<Preamble> receive(
      long subframeStart, Occasions.Occasion occasion, double removedOffsetHz) {
    demodulate(subframeStart, occasion);
    return find(occasion, removedOffsetHz).stream()
        .map(
            found ->
                new Preamble(found.preamble(), found.delay() * cell.sampleS(), cell.snrDb(found)))
        .toList();
  }

  void demodulate(long subframeStart, Occasions.Occasion occasion) {
    long from = subframeStart + (long) oversampling * (format.start() + format.prefix() - ADVANCE);
    residual.load(
        demodulator,
        from,
        oversampling * format.period(),
        format.repeats(),
        cell.firstBin(occasion));
  }

  void plot(float[] curve) {
    finder.plot(curve);
  }

  List<Detection> find(Occasions.Occasion occasion, double removedOffsetHz) {
    return finder.find(cell.firstBin(occasion) + removedOffsetHz / format.subcarrierHz());
  }
}
