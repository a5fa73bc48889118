package cazac.prach.internal;

import cazac.block.Synchronisation;
import cazac.dsp.BandDemodulator;
import cazac.dsp.FrontEnd;
import cazac.dsp.OffsetCorrector;
import cazac.preamble.internal.Detection;
import cazac.preamble.internal.Residual;
import java.util.Optional;
import java.util.function.Function;

/** The samples that a search takes from the frequency of one occasion. Not thread-safe. */
final class SearchBand {
  // Over the format's rate: the occasion, and the bins that the finder reads beside it.
  private static final double HALF_BAND = 560e3 / 1.92e6;

  final Occasion occasion;
  final FrontEnd frontEnd;

  private final PreambleFormat format;
  private final double cfoHz;
  private final int firstBin;
  private final OffsetCorrector corrector;
  private final Residual residual;
  private final BandDemodulator demodulator;
  private final EdgeFinder edges;

  SearchBand(
      PrachLayout layout,
      Occasion occasion,
      Synchronisation sync,
      Function<FrontEnd.Band, FrontEnd> frontEnds,
      Residual residual,
      StartTracker starts) {
    this.occasion = occasion;
    this.residual = residual;
    format = layout.format();
    cfoHz = sync.cfoHz();
    firstBin = -layout.preambles().length() / 2;
    double centreHz = (occasion.firstBin() - firstBin) * format.subcarrierHz();
    // As with the other detectors, a small offset is left to the corrector, which then finds a DC
    // offset at zero.
    centreHz += Math.abs(cfoHz) > Synchronisation.USUAL_MAX_CFO_HZ ? cfoHz : 0;
    double halfBandHz = Math.rint(HALF_BAND * format.rateHz());
    frontEnd =
        frontEnds.apply(
            new FrontEnd.Band(
                centreHz,
                halfBandHz + Synchronisation.USUAL_MAX_CFO_HZ + sync.searchRangeHz(),
                format.rateHz()));
    corrector = frontEnd.newCorrector(halfBandHz);
    demodulator = residual.demodulator(corrector.output(), format.period());
    edges = new EdgeFinder(format, layout.preambles(), corrector.output(), firstBin, starts);
  }

  /** Puts a window into the residual, with {@code mixed} subcarriers of offset taken out. */
  void load(long window, double mixed) {
    correct(window, format.body(), mixed);
    residual.load(demodulator, window, format.period(), format.repeats(), firstBin);
  }

  /** The burst behind a peak of that window, for offsets of up to {@code reach} subcarriers. */
  Optional<EdgeFinder.Edges> locate(long window, double mixed, Detection peak, int reach) {
    correct(window - format.duration(), EdgeFinder.span(format), mixed);
    int none = (int) -Math.round(mixed);
    return edges.locate(window, peak, none - reach, none + reach);
  }

  private void correct(long from, int count, double mixed) {
    double offsetHz =
        (occasion.firstBin() - firstBin + mixed) * format.subcarrierHz()
            + cfoHz
            - frontEnd.band().centreHz();
    corrector.load(from, count, (double) from, 1, offsetHz / format.rateHz());
  }
}
