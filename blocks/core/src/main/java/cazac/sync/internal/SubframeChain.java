package cazac.sync.internal;

import cazac.block.Alignment;
import cazac.block.Listener;
import cazac.block.SteerableDetector;
import cazac.block.Synchronisation;
import cazac.dsp.Checks;
import cazac.ofdm.internal.StreamFormat;

/**
 * All stages of an uplink detector that do not know the signal. It gets in step as a {@link
 * Synchronisation} says, and has a {@link Receiver} examine one aligned subframe after another. Not
 * thread-safe.
 */
public final class SubframeChain<E> implements SteerableDetector {
  // 20 plots a second; Qt's sinks draw 10 by default.
  private static final int PLOT_INTERVAL_SUBFRAMES = 50;

  private final SubframeFeeder feeder;
  private final Synchronisation sync;
  private final Receiver receiver;
  private final HeldListener<E> held;
  private final Listener<E> listener;
  private SteerableDetector scheduler;
  private long nextPlot = Long.MIN_VALUE;

  /**
   * It asks the receiver nothing before the first samples, so that may still be under construction.
   */
  public SubframeChain(
      StreamFormat format,
      int antennas,
      Synchronisation sync,
      Receiver receiver,
      long firstSample,
      Listener<E> listener) {
    Checks.inRange("antennas", antennas, 1, 8);
    this.sync = sync;
    this.receiver = receiver;
    held = new HeldListener<>(listener);
    this.listener = searches() ? held : listener;
    feeder = new SubframeFeeder(antennas, format, sync, firstSample, listener::notice);
  }

  /** Where the receiver reads its samples and notes its users. */
  public SubframeFeeder feeder() {
    return feeder;
  }

  /** Where the receiver reports. A search holds the events back until it trusts its alignment. */
  public Listener<E> listener() {
    return listener;
  }

  /** What to add to a delay that was measured in the feeder's history. */
  public double skewS() {
    return feeder.skew() / feeder.frontEnd().band().rateHz();
  }

  /** The part of the removed offset that a search has found, and so belongs into an event. */
  public double foundOffsetHz() {
    return searches() ? feeder.alignment().cfoHz() - sync.cfoHz() : 0;
  }

  /** Whether to send a plot of a subframe. Asking counts as sending. */
  public boolean plotDue(long subframe) {
    boolean due = listener.wantsPlots() && subframe >= nextPlot;
    nextPlot = due ? subframe + PLOT_INTERVAL_SUBFRAMES : nextPlot;
    return due;
  }

  @Override
  public void accept(float[][] streams, int count) {
    scheduler().accept(streams, count);
  }

  @Override
  public boolean steer(Alignment alignment) {
    return scheduler().steer(alignment);
  }

  @Override
  public void finish() {
    scheduler().finish();
  }

  @Override
  public long settled() {
    return scheduler().settled();
  }

  private boolean searches() {
    return sync.mode() == Synchronisation.Mode.SEARCH;
  }

  private SteerableDetector scheduler() {
    if (scheduler == null) {
      scheduler =
          searches()
              ? new SearchScheduler(feeder, receiver, sync.searchRangeHz(), held)
              : new SubframeScheduler(feeder, receiver, listener);
    }
    return scheduler;
  }
}
