package cazac.sync.internal;

import cazac.block.Alignment;
import cazac.block.Listener;
import cazac.block.SteerableDetector;
import cazac.ofdm.internal.Frames;

/**
 * Examines each subframe of a stream whose alignment is given, as soon as there is enough of it.
 * Not thread-safe.
 */
public final class SubframeScheduler implements SteerableDetector {
  private final SubframeFeeder feeder;
  private final Receiver receiver;
  private final Listener<?> listener;
  private final Runnable work = this::examineAll;
  private final AlignmentMonitor monitor;
  private long subframe;
  private boolean examinedAny;
  // An alignment that is not yet in use, or null, and the input sample at which it was given.
  private Alignment pending;
  private long pendingFrom;

  public SubframeScheduler(SubframeFeeder feeder, Receiver receiver, Listener<?> listener) {
    this.feeder = feeder;
    this.receiver = receiver;
    this.listener = listener;
    subframe = feeder.firstFrom(feeder.frontEnd().origin());
    monitor =
        receiver
            .model()
            .filter(model -> listener.wantsDiagnosis())
            .map(model -> new AlignmentMonitor(feeder, model, listener::notice))
            .orElse(null);
  }

  @Override
  public void accept(float[][] streams, int count) {
    feeder.frontEnd().accept(streams, count, work);
  }

  @Override
  public boolean steer(Alignment alignment) {
    if (!feeder.canFollow(alignment)) {
      return false;
    }
    pending = alignment;
    pendingFrom = feeder.frontEnd().inputs();
    steerIfDue();
    return true;
  }

  // The filters lag, so a subframe that had ended before the change may still wait. It keeps the
  // old alignment.
  private void steerIfDue() {
    if (pending == null || feeder.inputStart(subframe + 1) <= pendingFrom + 1) {
      return;
    }
    Alignment alignment = pending;
    pending = null;
    long next = feeder.indexOf(subframe);
    double nextSample = feeder.inputStart(subframe);
    feeder.steer(alignment);
    // A step back of more than a prefix would reach samples that are gone.
    subframe = alignment.nearest(nextSample, feeder.rateHz());
    subframe += feeder.indexOf(subframe) < next - feeder.samples(Frames.SUBFRAME / 200) ? 1 : 0;
  }

  @Override
  public void finish() {
    feeder.endInput();
    examineAll();
    if (reach(subframe) > 0 && feeder.endsWithin(subframe)) {
      listener.notice(
          "The input ends within the signal of subframe " + subframe + ", which is left out.");
    } else if (!examinedAny) {
      listener.notice(
          "The input holds no subframe in which this signal is sent: check its length, first_subframe and the configuration.");
    }
    if (monitor != null) {
      monitor.finish(examinedAny);
    }
    feeder.settleAll();
  }

  @Override
  public long settled() {
    return feeder.settled();
  }

  private int reach(long index) {
    return receiver.reach(feeder.alignment().cycle(index));
  }

  private void examineAll() {
    for (int reach = reach(subframe); feeder.has(subframe, reach); reach = reach(subframe)) {
      if (monitor != null) {
        monitor.checkBefore(subframe);
      }
      if (reach > 0) {
        examinedAny = true;
        Observations seen =
            feeder.examine(receiver, subframe, reach, monitor != null && monitor.wantsUsers());
        if (monitor != null) {
          monitor.observe(subframe, seen);
        }
      }
      subframe++;
      steerIfDue();
      long next = feeder.indexOf(reach(subframe) > 0 ? subframe : subframe + 1);
      long read = next + feeder.samples(receiver.unread());
      feeder.advance(next, monitor == null ? read : Math.min(read, monitor.keepsFrom(subframe)));
    }
  }
}
