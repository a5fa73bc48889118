package cazac.lte.uplink;

import cazac.block.Alignment;
import cazac.block.Listener;
import cazac.block.SteerableDetector;
import cazac.block.Synchronisation;
import cazac.dsp.FrontEnd;
import cazac.dsp.SampleHistory;
import cazac.lte.CyclicPrefix;
import cazac.sync.internal.Observations;
import cazac.sync.internal.Receiver;
import cazac.sync.internal.SignalModel;
import cazac.sync.internal.SubframeChain;
import cazac.sync.internal.SubframeFeeder;
import java.util.Optional;

/**
 * A detector that examines one subframe after another. Its {@link Synchronisation} says how it
 * finds them; a subclass always sees them aligned.
 */
public abstract class SubframeDetector<E> implements SteerableDetector {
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

  private final SubframeFeeder feeder;
  private final SubframeChain<E> chain;
  private long current;

  protected SubframeDetector(
      Carrier carrier, int antennas, long firstSample, Listener<E> listener) {
    this(carrier, antennas, Synchronisation.NONE, firstSample, listener);
  }

  @SuppressWarnings("deprecation") // It sets the deprecated field.
  protected SubframeDetector(
      Carrier carrier, int antennas, Synchronisation sync, long firstSample, Listener<E> listener) {
    this.carrier = carrier;
    chain =
        new SubframeChain<>(carrier.format(), antennas, sync, new Stages(), firstSample, listener);
    this.listener = chain.listener();
    oversampling = carrier.oversampling();
    feeder = chain.feeder();
    frontEnd = feeder.frontEnd();
    history = feeder.history();
    tape = new cazac.dsp.Tape(frontEnd);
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

  /** Looks at a subframe, counted from the start sample. */
  protected abstract void examine(long subframe, int cycle);

  /**
   * What the synchronisation needs to know of the signal. Without it, there is no search and no
   * warning.
   */
  protected Optional<SignalModel> model() {
    return Optional.empty();
  }

  @Override
  public final void accept(float[][] streams, int count) {
    chain.accept(streams, count);
  }

  @Override
  public final boolean steer(Alignment alignment) {
    return chain.steer(alignment);
  }

  @Override
  public final void finish() {
    chain.finish();
  }

  @Override
  public final long settled() {
    return chain.settled();
  }

  /** The history's index at the start of a subframe. */
  protected final long start(long index) {
    return feeder.start(index);
  }

  /** The input sample at a time after the start of a subframe. */
  protected final long sampleAt(long index, double seconds) {
    return feeder.sampleAt(index, seconds);
  }

  /** What to add to a delay that was measured in the history. */
  protected final double skewS() {
    return chain.skewS();
  }

  /** A reader of the history's symbols. */
  protected final ScFdmaReader newReader(CyclicPrefix cp) {
    return new ScFdmaReader(history, feeder.skew(), carrier, cp);
  }

  /** The frequency offset that has been taken out of the history. */
  protected final double removedOffsetHz() {
    return feeder.alignment().cfoHz();
  }

  /** The part of that which a search has found, and so belongs into the offset of an event. */
  protected final double foundOffsetHz() {
    return chain.foundOffsetHz();
  }

  /** Where to note the users of the subframe. */
  protected final Observations observations() {
    return feeder.observations();
  }

  /** Whether to send a plot of this subframe. Asking counts as sending. */
  protected final boolean plotDue() {
    return chain.plotDue(current);
  }

  private final class Stages implements Receiver {
    @Override
    public Optional<SignalModel> model() {
      return SubframeDetector.this.model();
    }

    @Override
    public int reach(int cycle) {
      return SubframeDetector.this.reach(cycle);
    }

    @Override
    public int unread() {
      return SubframeDetector.this.unread();
    }

    @Override
    public void examine(long subframe, int cycle) {
      current = subframe;
      SubframeDetector.this.examine(subframe, cycle);
    }
  }
}
