package cazac.lte.uplink;

import cazac.block.Detector;
import cazac.block.Listener;
import cazac.dsp.Checks;
import cazac.dsp.FrontEnd;
import cazac.dsp.SampleHistory;
import cazac.lte.Numerology;
import cazac.ofdm.internal.SubframeScheduler;

/** A detector that knows the frame timing, and examines each subframe once it has all of it. */
public abstract class SubframeDetector<E> implements Detector {
  // 20 plots a second; Qt's sinks draw 10 by default.
  private static final int PLOT_INTERVAL_SUBFRAMES = 50;

  protected final Carrier carrier;
  protected final FrontEnd frontEnd;
  protected final SampleHistory history;
  protected final Listener<E> listener;
  protected final int oversampling;

  /**
   * The front end under its former name.
   *
   * @deprecated Use {@link #frontEnd} and {@link #history}.
   */
  @Deprecated protected final cazac.dsp.Tape tape;

  private final SubframeScheduler scheduler;
  private long current;
  private long nextPlot;

  @SuppressWarnings("deprecation") // It sets the deprecated field.
  protected SubframeDetector(
      Carrier carrier, int antennas, long firstSample, Listener<E> listener) {
    Checks.inRange("antennas", antennas, 1, 8);
    this.carrier = carrier;
    this.listener = listener;
    oversampling = carrier.oversampling();
    FrontEnd.Band band =
        new FrontEnd.Band(0, carrier.edgeHz(), oversampling * Numerology.BASE_RATE_HZ);
    frontEnd = new FrontEnd(antennas, carrier.rateHz(), band, firstSample, listener::notice);
    history = frontEnd.history();
    tape = new cazac.dsp.Tape(frontEnd);
    scheduler = new SubframeScheduler(frontEnd, oversampling, new Receiver(), listener::notice);
  }

  /**
   * How far from its start a subframe of the cycle has to be read, at the base rate; 0 if there is
   * nothing to look for in it.
   */
  protected abstract int reach(int cycle);

  /** How much of the start of such a subframe is never read, at the base rate. */
  protected int unread() {
    return 0;
  }

  /** Looks at a subframe, counted from sample 0. */
  protected abstract void examine(long subframe, int cycle);

  @Override
  public final void accept(float[][] streams, int count) {
    scheduler.accept(streams, count);
  }

  @Override
  public final void finish() {
    scheduler.finish();
  }

  @Override
  public final long settled() {
    return scheduler.settled();
  }

  /** The history's index at the start of a subframe. */
  protected final long start(long index) {
    return scheduler.start(index);
  }

  /** The input sample at a time after the start of a subframe. */
  protected final long sampleAt(long index, double seconds) {
    return scheduler.sampleAt(index, seconds);
  }

  /** What to add to a delay that was measured in the history. */
  protected final double skewS() {
    return frontEnd.skew() / (oversampling * Numerology.BASE_RATE_HZ);
  }

  /** Whether to send a plot of this subframe. Asking counts as sending. */
  protected final boolean plotDue() {
    boolean due = listener.wantsPlots() && current >= nextPlot;
    nextPlot = due ? current + PLOT_INTERVAL_SUBFRAMES : nextPlot;
    return due;
  }

  private final class Receiver implements SubframeScheduler.Receiver {
    @Override
    public int reach(long subframe) {
      return SubframeDetector.this.reach(carrier.cycle(subframe));
    }

    @Override
    public int unread() {
      return SubframeDetector.this.unread();
    }

    @Override
    public void examine(long subframe) {
      current = subframe;
      SubframeDetector.this.examine(subframe, carrier.cycle(subframe));
    }
  }
}
