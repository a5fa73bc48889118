package cazac.prach.internal;

import cazac.block.PlotMetadata;
import cazac.block.PlotMetadata.Axis;
import cazac.dsp.BandDemodulator;
import cazac.dsp.FrontEnd;
import cazac.dsp.SampleHistory;
import cazac.preamble.internal.Detection;
import cazac.preamble.internal.PreambleFinder;
import cazac.preamble.internal.PreambleSet;
import cazac.preamble.internal.Residual;
import cazac.sequence.RootPairCorrelator;
import cazac.sync.internal.Observations;
import cazac.sync.internal.SignalModel;
import java.util.List;
import java.util.Optional;

/** Finds the preambles of one occasion after another, in aligned samples. Not thread-safe. */
public final class OccasionReceiver {
  private static final int PLOT_POINTS = PreambleSet.COUNT * PreambleFinder.PLOT_POINTS_PER_ZONE;

  /** The axis of {@link #plot}: the zone of preamble n lies from n to n + 1. */
  public static final PlotMetadata PLOT_METADATA =
      PlotMetadata.curve(PLOT_POINTS, Axis.filling(PreambleSet.COUNT, PLOT_POINTS));

  // The window starts this far inside the prefix, so that an early preamble fills it too: 1.6
  // samples of the sequence, which hold the 1.3 by which a zone starts early.
  private static final int ADVANCE = 3;

  private final PrachLayout layout;
  private final PreambleFormat format;
  private final int ratio;
  private final int centreBin;
  private final int antennas;
  private final BandDemodulator demodulator;
  private final float[][] band;
  private final Residual residual;
  private final PreambleFinder finder;
  private final float[] curve = new float[PLOT_POINTS];
  private Occasion lowest;
  private Occasion selected;

  /**
   * Reads a history at a multiple of the base rate, which must be one of the format's rate too.
   *
   * @param centreBin the subcarrier that lies at zero frequency in the history
   * @param skewS how much later than its index each sample lies
   * @param falseAlarm the probability that one occasion of noise gives any detection
   */
  public OccasionReceiver(
      PrachLayout layout,
      SampleHistory history,
      int oversampling,
      int centreBin,
      double skewS,
      double falseAlarm,
      Optional<RootPairCorrelator.Factory> paired) {
    this.layout = layout;
    this.centreBin = centreBin;
    format = layout.format();
    ratio = oversampling / format.oversampling();
    antennas = history.antennas();
    int length = layout.preambles().length();
    List<Occasion> bands = layout.bands();
    int bins =
        bands.get(bands.size() - 1).firstBin()
            - bands.get(0).firstBin()
            + length
            + 2 * Residual.GUARD;
    demodulator = new BandDemodulator(history, ratio * format.period(), bins, false);
    band = new float[antennas * format.repeats()][2 * bins];
    residual = format.newResidual(length, antennas);
    double lead = (ADVANCE / format.rateHz() - skewS) / layout.sampleS();
    finder =
        new PreambleFinder(
            layout.preambles(), residual, layout.sampleS(), lead, falseAlarm, paired);
  }

  /**
   * How far from its start a subframe of the cycle has to be there, at the base rate; 0 without an
   * occasion.
   */
  public int reach(int cycle) {
    List<Occasion> occasions = layout.occasions().apply(cycle);
    return occasions.isEmpty()
        ? 0
        : (window(occasions.get(occasions.size() - 1)) + format.body() - 1) / format.oversampling()
            + 1;
  }

  /**
   * Transforms an occasion of the subframe that starts at an index of the history, with those of
   * the layout's further bands above it, and selects it.
   */
  public void demodulate(long subframeStart, Occasion occasion) {
    for (int branch = 0; branch < band.length; branch++) {
      demodulator.read(
          branch / format.repeats(),
          subframeStart
              + (long) ratio * (window(occasion) + branch % format.repeats() * format.period()),
          occasion.firstBin() - centreBin - Residual.GUARD,
          band[branch]);
    }
    lowest = occasion;
    select(occasion);
  }

  /** Turns to another of the occasions that were transformed together. */
  public void select(Occasion occasion) {
    selected = occasion;
    residual.load(band, occasion.firstBin() - lowest.firstBin());
  }

  /** The zones of the selected occasion, before {@link #find}. Valid until the next call. */
  public float[] plot() {
    finder.plot(curve);
    return curve;
  }

  /**
   * The preambles of the selected occasion.
   *
   * @param removedOffsetHz the frequency offset that has been taken out of the history
   */
  public List<Detection> find(double removedOffsetHz) {
    return finder.find(firstSubcarrier(removedOffsetHz));
  }

  /** The same with {@link PreambleFinder#findThoroughly}. */
  public List<Detection> findThoroughly(double removedOffsetHz) {
    return finder.findThoroughly(firstSubcarrier(removedOffsetHz));
  }

  /** The power of the selected occasion, in a unit that serves only for comparisons. */
  public double power() {
    return residual.level();
  }

  /** The share of that power which repeats as a preamble does, and has not been subtracted. */
  public double unexplainedShare() {
    return residual.repeatedShare(format.repeats());
  }

  /** Notes a preamble for the synchronisation. */
  public void observe(Detection found, Observations observations) {
    if (observations.detected()) {
      observations.add(
          new Observations.User(
              found.preamble(),
              found.snr() * layout.preambles().length() * format.repeats() * antennas,
              found.delay() * layout.sampleS(),
              1 / layout.sampleS(),
              found.offset() * format.subcarrierHz(),
              1 / format.subcarrierHz()));
    }
  }

  /** What the synchronisation needs to know, with the false alarms of one subframe. */
  public SignalModel model(FrontEnd frontEnd, double falseAlarms) {
    return new SignalModel(
        "preamble",
        falseAlarms,
        layout.maxOffsetHz(),
        rangeHz -> new PreambleAcquisition(layout, frontEnd));
  }

  private double firstSubcarrier(double removedOffsetHz) {
    return selected.firstBin() + removedOffsetHz / format.subcarrierHz();
  }

  private static int window(Occasion occasion) {
    return occasion.start() + occasion.prefix() - ADVANCE;
  }
}
