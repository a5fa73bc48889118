package cazac.nr.prach;

import cazac.block.Listener;
import cazac.block.Synchronisation;
import cazac.dsp.Kernels;
import cazac.ofdm.internal.StreamFormat;
import cazac.prach.internal.Leakage;
import cazac.prach.internal.Occasion;
import cazac.prach.internal.OccasionReceiver;
import cazac.prach.internal.PrachLayout;
import cazac.preamble.internal.Detection;
import cazac.sync.internal.Receiver;
import cazac.sync.internal.SignalModel;
import cazac.sync.internal.SubframeChain;
import cazac.sync.internal.SubframeFeeder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Examines all occasions of a subframe, in time and in frequency. Not thread-safe. */
final class SubframeReceiver implements Receiver {
  // Noise hardly ever gives a preamble this much energy over its density.
  private static final double SURE = 100;
  // Two repeats of 139 values of noise agree this well with a probability of e^-22.
  private static final double UNEXPLAINED_SHARE = 0.4;
  // A weaker occasion may hold only what the strongest one spills into it.
  private static final double LEAKED_SHARE = 0.1;

  private final NrPrachCell cell;
  private final PrachLayout layout;
  private final double falseAlarm;
  private final SubframeChain<PreambleEvent> chain;
  private final SubframeFeeder feeder;
  private final OccasionReceiver receiver;
  private final List<Leakage.Found> found = new ArrayList<>();
  private boolean warnedOfDelay;
  private boolean warnedOfCrowd;

  SubframeReceiver(
      NrPrachCell cell,
      int antennas,
      double falseAlarm,
      Synchronisation sync,
      long firstSample,
      Listener<PreambleEvent> listener) {
    this.cell = cell;
    this.falseAlarm = falseAlarm;
    layout = cell.layout();
    StreamFormat format = cell.stream(sync.mode() != Synchronisation.Mode.NONE);
    chain = new SubframeChain<>(format, antennas, sync, this, firstSample, listener);
    feeder = chain.feeder();
    receiver =
        new OccasionReceiver(
            layout,
            feeder.history(),
            format.oversampling(),
            (int) Math.round(format.bandCentreHz() / cell.subcarrierHz()),
            chain.skewS(),
            falseAlarm,
            Optional.empty());
  }

  SubframeChain<PreambleEvent> chain() {
    return chain;
  }

  @Override
  public int reach(int cycle) {
    return receiver.reach(cycle);
  }

  @Override
  public int unread() {
    Occasion first = layout.bands().get(0);
    return (first.start() + first.prefix()) / layout.format().oversampling();
  }

  @Override
  public Optional<SignalModel> model() {
    return Optional.of(
        receiver.model(
            feeder.frontEnd(), falseAlarm * cell.fdm() * cell.occasions().times().size()));
  }

  @Override
  public void examine(long subframe, int cycle) {
    double offsetHz = feeder.alignment().cfoHz();
    float[] curve = null;
    boolean plots = chain.plotDue(subframe);
    double strongest = 0;
    double unexplained = 0;
    found.clear();
    for (Occasion occasion : layout.occasions().apply(cycle)) {
      if (occasion.freqIndex() == 0) {
        receiver.demodulate(feeder.start(subframe), occasion);
      } else {
        receiver.select(occasion);
      }
      curve = plots ? highest(curve, receiver.plot()) : null;
      for (Detection detection : receiver.findThoroughly(offsetHz)) {
        found.add(new Leakage.Found(occasion, detection));
      }
      strongest = Math.max(strongest, receiver.power());
      if (!warnedOfCrowd && receiver.unexplainedShare() > UNEXPLAINED_SHARE) {
        unexplained = Math.max(unexplained, receiver.power());
      }
    }
    if (unexplained > LEAKED_SHARE * strongest) {
      warnedOfCrowd = true;
      chain
          .listener()
          .notice(
              "An occasion of subframe "
                  + subframe
                  + " holds a repeated signal that was not resolved, so preambles may be missing. It may be more of them than can be told apart, another cell's, or a spur. Check the cell's parameters.");
    }
    if (plots) {
      chain.listener().plot(PreambleDetector.PROFILE, curve, OccasionReceiver.PLOT_METADATA);
    }
    for (Leakage.Found one : found) {
      if (found.stream().noneMatch(other -> Leakage.explains(layout, other, one, offsetHz))) {
        report(subframe, one.occasion(), one.detection());
      }
    }
  }

  private static float[] highest(float[] earlier, float[] curve) {
    if (earlier == null) {
      return curve.clone();
    }
    Kernels.max(curve, earlier, curve.length);
    return earlier;
  }

  private void report(long subframe, Occasion occasion, Detection detection) {
    double delayS = detection.delay() * layout.sampleS();
    long sample = feeder.sampleAt(subframe, occasion.start() / layout.format().rateHz() + delayS);
    PreambleEvent.Timing timing =
        new PreambleEvent.Timing(subframe, occasion.timeIndex(), 1e6 * delayS);
    chain
        .listener()
        .event(cell.event(detection, sample, occasion.freqIndex(), Optional.of(timing), false));
    receiver.observe(detection, feeder.observations());
    if (!warnedOfDelay
        && occasion.timeIndex() + 1 < cell.occasions().times().size()
        && delayS > occasion.prefix() / layout.format().rateHz()
        && detection.snr() * layout.preambles().length() > SURE) {
      warnedOfDelay = true;
      chain
          .listener()
          .notice(
              String.format(
                  Locale.ROOT,
                  "Preamble %d in subframe %d comes %.1f us late, which is more than its prefix of %.1f us, so it may give a false preamble in the next occasion. Check the timing, or take a format with a longer prefix.",
                  detection.preamble(),
                  subframe,
                  1e6 * delayS,
                  1e6 * occasion.prefix() / layout.format().rateHz()));
    }
  }
}
