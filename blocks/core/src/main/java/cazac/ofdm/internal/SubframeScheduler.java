package cazac.ofdm.internal;

import cazac.block.Detector;
import cazac.dsp.FrontEnd;
import cazac.dsp.SampleHistory;
import java.util.function.Consumer;

/**
 * Hands each subframe of a stream to a receiver as soon as the front end has enough of it, and
 * releases the samples behind it. Subframes count from sample 0. Not thread-safe.
 */
public final class SubframeScheduler implements Detector {
  /** The stages that know the signal. Lengths are in samples at the base rate. */
  public interface Receiver {
    /** How far from its start a subframe has to be read; 0 if there is nothing to look for. */
    int reach(long subframe);

    /** How much of the start of such a subframe is never read. */
    int unread();

    void examine(long subframe);
  }

  // How early a signal may be, at the base rate: half a symbol, the most that a cyclic shift hides.
  private static final long LEAD = 64;

  private final FrontEnd frontEnd;
  private final SampleHistory history;
  private final int oversampling;
  private final Receiver receiver;
  private final Consumer<String> warn;
  private final Runnable work = this::examineAll;
  private long subframe;
  private long settled;
  private boolean examinedAny;

  /** Takes a front end that works at {@code oversampling} times the base rate. */
  public SubframeScheduler(
      FrontEnd frontEnd, int oversampling, Receiver receiver, Consumer<String> warn) {
    this.frontEnd = frontEnd;
    this.oversampling = oversampling;
    this.receiver = receiver;
    this.warn = warn;
    history = frontEnd.history();
    subframe = Math.floorDiv(frontEnd.origin() + start(1) - 1, start(1));
    settled = frontEnd.inputs();
  }

  @Override
  public void accept(float[][] streams, int count) {
    frontEnd.accept(streams, count, work);
  }

  @Override
  public void finish() {
    frontEnd.finish();
    examineAll();
    if (receiver.reach(subframe) > 0 && history.end() > start(subframe) + oversampling * LEAD) {
      warn.accept(
          "The input ends within the signal of subframe " + subframe + ", which is left out.");
    } else if (!examinedAny) {
      warn.accept(
          "The input holds no subframe in which this signal is sent: check its length, first_subframe and the configuration.");
    }
    settled = frontEnd.inputs();
  }

  @Override
  public long settled() {
    return settled;
  }

  /** The history's index at the start of a subframe. */
  public long start(long index) {
    return index * oversampling * Frames.SUBFRAME;
  }

  /** The input sample at a time after the start of a subframe. */
  public long sampleAt(long index, double seconds) {
    return Math.max(
        settled, frontEnd.inputAt(start(index) + seconds * oversampling * Frames.BASE_RATE_HZ));
  }

  private void examineAll() {
    while (true) {
      int reach = receiver.reach(subframe);
      if (history.end() < start(subframe) + Math.max(1, oversampling * reach)) {
        return;
      }
      if (reach > 0) {
        examinedAny = true;
        receiver.examine(subframe);
      }
      subframe++;
      boolean needed = receiver.reach(subframe) > 0;
      long keepFrom = start(needed ? subframe : subframe + 1) - oversampling * LEAD;
      history.release(keepFrom + (long) oversampling * receiver.unread());
      settled = Math.max(settled, frontEnd.inputAt((double) keepFrom));
    }
  }
}
