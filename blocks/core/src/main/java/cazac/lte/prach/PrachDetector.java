package cazac.lte.prach;

import cazac.block.Listener;
import cazac.block.Synchronisation;
import cazac.dsp.BadInputException;
import cazac.lte.Numerology;
import cazac.lte.uplink.SubframeDetector;
import cazac.preamble.internal.Detection;
import cazac.preamble.internal.PreambleFinder;
import cazac.sequence.RootPairCorrelator;
import cazac.sync.internal.Observations;
import cazac.sync.internal.SignalModel;
import java.util.Optional;

/** Reports the preambles of every occasion, in a stream whose frame timing is known. */
public final class PrachDetector extends SubframeDetector<PrachEvent> {
  /** The name of the curve of all 64 zones. */
  public static final String PROFILE = "profile";

  private final PrachCell cell;
  private final PrachFormat format;
  private final double falseAlarm;
  private final PrachReceiver receiver;

  private final float[] curve = new float[Preambles.COUNT * PreambleFinder.PLOT_POINTS_PER_ZONE];

  /** Takes the probability that one occasion of noise gives any detection. */
  public PrachDetector(
      PrachCell cell,
      int antennas,
      double falseAlarm,
      long firstSample,
      Listener<PrachEvent> listener) {
    this(cell, antennas, falseAlarm, Synchronisation.NONE, firstSample, listener);
  }

  /** The same on a radio whose alignment is told. For a search, there is {@link PrachSearch}. */
  public PrachDetector(
      PrachCell cell,
      int antennas,
      double falseAlarm,
      Synchronisation sync,
      long firstSample,
      Listener<PrachEvent> listener) {
    this(cell, antennas, falseAlarm, sync, Optional.empty(), firstSample, listener);
  }

  /** The same with correlators of pairs of roots in place of FFTs, if they are given. */
  public PrachDetector(
      PrachCell cell,
      int antennas,
      double falseAlarm,
      Synchronisation sync,
      Optional<RootPairCorrelator.Factory> paired,
      long firstSample,
      Listener<PrachEvent> listener) {
    super(cell.carrier(), antennas, sync, firstSample, listener);
    if (sync.mode() == Synchronisation.Mode.SEARCH) {
      throw new BadInputException("a PrachDetector cannot take the mode SEARCH: use a PrachSearch");
    }
    paired.ifPresent(unused -> cell.preambles().checkPlain("the paired correlator"));
    this.falseAlarm = falseAlarm;
    this.cell = cell;
    format = cell.format();

    receiver = new PrachReceiver(cell, history, skewS(), falseAlarm, paired);
  }

  @Override
  protected int reach(int cycle) {
    return receiver.reach(cycle);
  }

  @Override
  protected int unread() {
    return format.start() + format.prefix();
  }

  @Override
  protected Optional<SignalModel> model() {
    return Optional.of(
        new SignalModel(
            "preamble",
            falseAlarm,
            cell.maxOffsetHz(),
            rangeHz -> new PrachAcquisition(cell, frontEnd)));
  }

  @Override
  protected void examine(long subframe, int cycle) {
    for (Occasions.Occasion occasion : cell.occasions().in(cycle)) {
      receiver.demodulate(start(subframe), occasion);
      if (plotDue()) {
        receiver.plot(curve);
        listener.plot(PROFILE, curve);
      }
      for (Detection found : receiver.find(occasion, removedOffsetHz())) {
        report(found, subframe, occasion);
      }
    }
  }

  private void report(Detection found, long subframe, Occasions.Occasion occasion) {
    double delayS = found.delay() * cell.sampleS();
    long sample = sampleAt(subframe, format.start() / Numerology.BASE_RATE_HZ + delayS);
    listener.event(
        cell.event(
            found,
            sample,
            occasion.index(),
            Optional.of(new PrachEvent.Timing(subframe, 1e6 * delayS)),
            false));
    if (observations().detected()) {
      int length = cell.preambles().length();
      observations()
          .add(
              new Observations.User(
                  found.preamble(),
                  found.snr() * length * format.repeats() * history.antennas(),
                  delayS,
                  1 / cell.sampleS(),
                  found.offset() * format.subcarrierHz(),
                  1 / format.subcarrierHz()));
    }
  }
}
