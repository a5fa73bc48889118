package cazac.lte.prach;

import cazac.block.Listener;
import cazac.block.Synchronisation;
import cazac.dsp.BadInputException;
import cazac.lte.Numerology;
import cazac.lte.uplink.SubframeDetector;
import cazac.prach.internal.Occasion;
import cazac.prach.internal.OccasionReceiver;
import cazac.prach.internal.PrachLayout;
import cazac.preamble.internal.Detection;
import cazac.sequence.RootPairCorrelator;
import cazac.sync.internal.SignalModel;
import java.util.Optional;

/** Reports the preambles of every occasion, in a stream whose frame timing is known. */
public final class PrachDetector extends SubframeDetector<PrachEvent> {
  /** The name of the curve of all 64 zones. */
  public static final String PROFILE = "profile";

  private final PrachCell cell;
  private final PrachFormat format;
  private final double falseAlarm;
  private final PrachLayout layout;
  private final OccasionReceiver receiver;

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

    layout = cell.layout();
    receiver = new OccasionReceiver(layout, history, oversampling, 0, skewS(), falseAlarm, paired);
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
    return Optional.of(receiver.model(frontEnd, falseAlarm));
  }

  @Override
  protected void examine(long subframe, int cycle) {
    for (Occasion occasion : layout.occasions().apply(cycle)) {
      receiver.demodulate(start(subframe), occasion);
      if (plotDue()) {
        listener.plot(PROFILE, receiver.plot(), OccasionReceiver.PLOT_METADATA);
      }
      for (Detection found : receiver.find(removedOffsetHz())) {
        report(found, subframe, occasion);
      }
    }
  }

  private void report(Detection found, long subframe, Occasion occasion) {
    double delayS = found.delay() * cell.sampleS();
    long sample = sampleAt(subframe, format.start() / Numerology.BASE_RATE_HZ + delayS);
    listener.event(
        cell.event(
            found,
            sample,
            occasion.freqIndex(),
            Optional.of(new PrachEvent.Timing(subframe, 1e6 * delayS)),
            false));
    receiver.observe(found, observations());
  }
}
