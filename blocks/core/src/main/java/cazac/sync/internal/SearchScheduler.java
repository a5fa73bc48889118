package cazac.sync.internal;

import cazac.block.Alignment;
import cazac.block.LockEvent;
import cazac.block.SteerableDetector;
import cazac.dsp.Checks;
import cazac.ofdm.internal.Frames;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Examines each subframe of a signal whose alignment it finds by itself. It acquires the signal,
 * goes back to the start of what it has searched, and then tracks one user's delay and frequency.
 * Whenever that user is missing or a new one appears, it acquires again before it goes on, as the
 * radio may have dropped samples. Not thread-safe.
 */
public final class SearchScheduler implements SteerableDetector {
  // Fading at 5 Hz may hide a user for some 100 ms, so the lock outlasts that.
  private static final int LOST_AFTER_SUBFRAMES = 400;
  private static final int LOST_AFTER_MISSES = 4;
  // A weak user is missed now and then: at a detection of 90 %, so often in a row once in 10,000.
  private static final int WEAK_MISSES = 4;
  // The narrowest margin of a zone. Beyond it, a user may pass for its neighbour.
  private static final double MAX_TIMING_DEVIATION_S = 0.8e-6;
  private static final int AMBIGUITY_CHECK_SUBFRAMES = 200;
  private static final int REPORT_SUBFRAMES = 1000;

  private final SubframeFeeder feeder;
  private final Receiver receiver;
  private final HeldListener<?> listener;
  private final Alignment given;
  private final double rangeHz;
  private final SignalModel model;
  private final Acquisition acquisition;
  private final AbsenceReport absence;
  private final Runnable work = this::work;
  private final Set<Integer> knownUsers = new HashSet<>();
  // Null while there is nothing to track.
  private TrackingLoop loop;
  // Whether the listener has been told of the lock, which takes a detection.
  private boolean locked;
  private boolean ambiguous;
  private boolean doubtful;
  private boolean warnedOfRange;
  // The index of the front end's history before which the acquisition has looked.
  private long searchedUpTo;
  private long subframe;
  private long lastConfirmed;
  private long lastReport;
  private long lastAcquisition;
  private int reference;
  private boolean referenceStrong;
  private int misses;

  public SearchScheduler(
      SubframeFeeder feeder, Receiver receiver, double rangeHz, HeldListener<?> listener) {
    this.feeder = feeder;
    this.receiver = receiver;
    this.rangeHz = rangeHz;
    this.listener = listener;
    given = feeder.alignment();
    model = receiver.model().orElseThrow();
    acquisition = model.acquisition().apply(rangeHz);
    absence =
        new AbsenceReport(
            feeder.frontEnd(),
            model.name(),
            "Check the cell's parameters and the rate, and that the offset is within --max-cfo ("
                + Checks.plain(rangeHz)
                + " Hz).",
            listener::notice);
    searchedUpTo = feeder.frontEnd().origin();
  }

  @Override
  public void accept(float[][] streams, int count) {
    feeder.frontEnd().accept(streams, count, work);
  }

  @Override
  public boolean steer(Alignment alignment) {
    return alignment.equals(given);
  }

  @Override
  public void finish() {
    feeder.endInput();
    work();
    absence.finish();
    feeder.settleAll();
  }

  @Override
  public long settled() {
    return feeder.settled();
  }

  private void work() {
    boolean progress = true;
    while (progress) {
      progress =
          loop == null
              ? acquire(searchedUpTo)
              : doubtful ? acquire(feeder.indexOf(subframe)) : track();
      long next = loop == null ? searchedUpTo : feeder.indexOf(subframe);
      feeder.advance(next, next);
      absence.searchedUpTo(next);
    }
  }

  // False if it has to wait for samples.
  private boolean acquire(long from) {
    long end = feeder.frontEnd().history().end();
    if (feeder.ended() ? from >= end : end < from + feeder.start(Acquisition.SPAN)) {
      return false;
    }
    Optional<Alignment> expected =
        Optional.ofNullable(loop).map(current -> current.alignment(subframe));
    Optional<Acquisition.Estimate> estimate =
        acquisition.search(from, given, expected).filter(this::isInRange);
    searchedUpTo = from + feeder.start(Acquisition.HOP);
    doubtful = false;
    if (estimate.isPresent()
        && loop != null
        && loop.update(estimate.get(), expected.orElseThrow(), model.maxOffsetHz())) {
      if (ambiguous && !estimate.get().ambiguous()) {
        ambiguous = false;
        report(LockEvent.State.TRACKED);
      }
    } else if (estimate.isPresent() && !(locked && !ambiguous && estimate.get().ambiguous())) {
      start(estimate.get(), from);
    }
    lastAcquisition = subframe;
    return true;
  }

  private boolean isInRange(Acquisition.Estimate estimate) {
    // The search itself resolves half a subcarrier.
    boolean inRange =
        estimate.expected()
            || Math.abs(estimate.cfoHz() - given.cfoHz()) <= rangeHz + Frames.SUBCARRIER_HZ / 2;
    if (!inRange && !warnedOfRange) {
      warnedOfRange = true;
      listener.notice(
          String.format(
              Locale.ROOT,
              "Something like the %s lies %.0f Hz or more off, beyond --max-cfo (%s Hz): raise that.",
              model.name(),
              estimate.cfoHz() - given.cfoHz(),
              Checks.plain(rangeHz)));
    }
    return inRange;
  }

  private void start(Acquisition.Estimate estimate, long from) {
    lose();
    loop = new TrackingLoop(estimate, given, feeder.rateHz());
    ambiguous = estimate.ambiguous();
    feeder.steer(
        loop.alignment(given.nearest(feeder.frontEnd().inputTime((double) from), feeder.rateHz())));
    subframe = feeder.firstFrom(from);
    lastConfirmed = subframe;
  }

  private void lose() {
    report(LockEvent.State.LOST);
    loop = null;
    locked = false;
    knownUsers.clear();
    misses = 0;
  }

  // False if it has to wait for samples.
  private boolean track() {
    if (!feeder.steer(loop.alignment(subframe))) {
      giveUp();
      return true;
    }
    int reach = receiver.reach(feeder.alignment().cycle(subframe));
    if (!feeder.has(subframe, reach)) {
      return false;
    }
    boolean unsearched = feeder.indexOf(subframe) >= searchedUpTo;
    // While the user is missing, it may be anywhere, also between the expected subframes.
    doubtful =
        unsearched
            && (!locked
                || misses >= (referenceStrong ? 1 : WEAK_MISSES)
                || (reach > 0 && isUncertain()));
    if (reach > 0 && !doubtful) {
      Observations seen = feeder.examine(receiver, subframe, reach, true);
      doubtful = unsearched && isSurprising(seen);
      if (doubtful) {
        listener.discard();
      } else {
        follow(seen);
        listener.release();
      }
    }
    if (!doubtful) {
      subframe++;
      if (subframe - lastConfirmed > LOST_AFTER_SUBFRAMES && misses >= LOST_AFTER_MISSES) {
        giveUp();
      }
    }
    return true;
  }

  private void giveUp() {
    searchedUpTo = feeder.indexOf(subframe);
    lose();
  }

  private boolean isUncertain() {
    return loop.timingDeviationS(subframe) > MAX_TIMING_DEVIATION_S
        || (ambiguous && subframe - lastAcquisition >= AMBIGUITY_CHECK_SUBFRAMES);
  }

  // A step in the timing hides a user, or makes it look like another.
  private boolean isSurprising(Observations seen) {
    return (referenceStrong && referenceIn(seen).filter(Observations.User::strong).isEmpty())
        || seen.users.stream().anyMatch(user -> user.strong() && !knownUsers.contains(user.id()));
  }

  private Optional<Observations.User> referenceIn(Observations seen) {
    return seen.users.stream().filter(user -> locked && user.id() == reference).findAny();
  }

  private void follow(Observations seen) {
    seen.users.stream()
        .filter(Observations.User::strong)
        .forEach(user -> knownUsers.add(user.id()));
    Optional<Observations.User> user =
        referenceIn(seen)
            .or(
                () ->
                    seen.users.stream()
                        .filter(other -> !locked || (other.strong() && misses >= WEAK_MISSES))
                        .max(Comparator.comparingDouble(Observations.User::energyRatio)));
    if (user.isEmpty()) {
      misses++;
      return;
    }
    // One weak detection may be a false alarm; two in a row hardly are.
    if (user.get().strong() || misses == 0) {
      lastConfirmed = subframe;
      loop.update(subframe, user.get());
    }
    misses = 0;
    reference = user.get().id();
    referenceStrong = user.get().strong();
    if (!locked) {
      locked = true;
      absence.found();
      report(LockEvent.State.LOCKED);
    } else if (subframe - lastReport >= REPORT_SUBFRAMES) {
      report(LockEvent.State.TRACKED);
    }
  }

  private void report(LockEvent.State state) {
    if (locked) {
      lastReport = subframe;
      Alignment alignment = feeder.alignment();
      listener.lock(
          new LockEvent(
              state,
              feeder.sampleAt(subframe, 0),
              alignment.cfoHz(),
              Optional.of(alignment),
              OptionalInt.empty(),
              ambiguous));
    }
  }
}
