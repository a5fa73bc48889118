package cazac.sync.internal;

import cazac.block.Alignment;
import cazac.block.Synchronisation;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Warns of a signal that is out of step with the given alignment. It runs the acquisition on the
 * start of the input, and again, ever more rarely, while nothing is detected or when the detections
 * change. A steady signal that is in step thus costs next to nothing. Not thread-safe.
 */
final class AlignmentMonitor {
  // In subframes. A check costs as much as some thousand of them, so the waits grow to a minute.
  private static final long FIRST_WAIT = 100;
  private static final long LONGEST_WAIT = 60_000;
  private static final int BACKOFF = 4;
  // Of the subframes with a signal, one in so many is measured while detections go on.
  private static final int MEASURED_EVERY = 32;
  // The narrowest margin between zero delay and the edge of a zone is 0.8 us.
  private static final double MOVED_S = 0.8e-6;
  // Detections in this many subframes in a row are no false alarms: 1e-6 at a probability of 1 %.
  private static final int RUN = 3;
  // A user that drifts into the next zone passes for a new one. After so many subframes, a cheap
  // clock has taken it clearly out of its own.
  private static final long DRIFT_WAIT = 25;
  private static final long IDLE = Long.MAX_VALUE;

  private final SubframeFeeder feeder;
  private final SignalModel model;
  private final Consumer<String> warn;
  private final AbsenceReport absence;
  private final Map<Integer, Double> delaysS = new HashMap<>();
  private Acquisition acquisition;
  // The index at which the span of the coming check starts.
  private long from;
  private long changeWait = FIRST_WAIT;
  private long silenceWait = FIRST_WAIT;
  private long subframes;
  private long earliestChangeCheck;
  private long driftCheck = IDLE;
  private boolean drifted;
  private long quietSince;
  private long examined;
  private long detections;
  private int run;
  private boolean changed;
  private boolean warned;

  AlignmentMonitor(SubframeFeeder feeder, SignalModel model, Consumer<String> warn) {
    this.feeder = feeder;
    this.model = model;
    this.warn = warn;
    from = feeder.frontEnd().origin();
    absence =
        new AbsenceReport(
            feeder.frontEnd(),
            model.name(),
            "Check the cell's parameters. If the samples come from a radio, add --search or --downlink, or give --start-sample, --cfo and --clock-ppm.",
            warn);
  }

  /** The first index of the front end's history that it needs, if a subframe comes next. */
  long keepsFrom(long subframe) {
    return from == IDLE && run == 0 && detections > 0 ? feeder.indexOf(subframe) : from;
  }

  boolean wantsUsers() {
    return run == 0 || examined % MEASURED_EVERY == 0;
  }

  void checkBefore(long subframe) {
    subframes++;
    long index = feeder.indexOf(subframe);
    if (from == IDLE && subframes - quietSince >= silenceWait) {
      silenceWait *= BACKOFF;
      from = index;
    } else if (from == IDLE && subframes >= driftCheck) {
      driftCheck = IDLE;
      from = index;
    } else if (from != IDLE && index >= from + feeder.start(Acquisition.SPAN)) {
      check();
    }
    absence.searchedUpTo(index);
  }

  void observe(long subframe, Observations seen) {
    examined++;
    detections += seen.count;
    run = seen.count > 0 ? run + 1 : 0;
    for (int n = 0; n < seen.users.size(); n++) {
      Observations.User user = seen.users.get(n);
      if (user.strong() || run >= RUN) {
        changed |= isNews(user);
        quietSince = subframes;
      }
    }
    // Noise gives about as many false alarms as the model says, and hardly ever twice as many and
    // some more.
    double noise = examined * model.falseAlarms();
    if (quietSince == subframes || detections > (noise < 0.5 ? 0 : 2 * noise + 3)) {
      absence.found();
    }
    if (changed && from == IDLE && subframes >= earliestChangeCheck) {
      changeWait = Math.min(LONGEST_WAIT, changeWait * BACKOFF);
      earliestChangeCheck = subframes + changeWait;
      from = feeder.indexOf(subframe);
    }
  }

  void finish(boolean examinedAny) {
    if (from != IDLE) {
      check();
    }
    if (examinedAny) {
      absence.finish();
    }
  }

  private boolean isNews(Observations.User user) {
    Double before = delaysS.get(user.id());
    boolean moved =
        before == null || Math.abs(user.delayS() - before) > MOVED_S + 3 * user.delayDeviationS();
    if (moved) {
      delaysS.put(user.id(), user.delayS());
      // This check does not wait for its turn, but comes at most once for each user.
      if (before == null && drifted) {
        driftCheck = Math.min(driftCheck, subframes + DRIFT_WAIT);
      }
      drifted = before != null;
    }
    return moved || Math.abs(user.offsetHz()) > model.maxOffsetHz() + 3 * user.offsetDeviationHz();
  }

  private void check() {
    acquisition =
        acquisition == null
            ? model.acquisition().apply(Synchronisation.USUAL_MAX_CFO_HZ)
            : acquisition;
    Alignment given = feeder.alignment();
    Optional<Acquisition.Estimate> estimate = acquisition.search(from, given, Optional.of(given));
    boolean outOfStep = estimate.isPresent() && !estimate.get().expected();
    if (outOfStep && !warned) {
      absence.found();
      warn.accept(describe(estimate.get(), given));
    }
    warned = estimate.isPresent() ? outOfStep : warned;
    from = IDLE;
    changed = false;
  }

  private String describe(Acquisition.Estimate found, Alignment given) {
    long subframe = given.nearest(found.sample(), feeder.rateHz());
    Alignment measured =
        Alignment.through(
            subframe,
            found.sample(),
            found.cycle(),
            found.cfoHz(),
            given.clockPpm(),
            feeder.rateHz());
    return String.format(
        Locale.ROOT,
        "The %s is out of step, so results may be wrong or missing. Near sample %d it fits about --start-sample %.1f --first-subframe %d --cfo %.0f. Add --search or --downlink to follow it, or give those values and --clock-ppm.",
        model.name(),
        Math.max(0, Math.round(found.sample())),
        measured.startSample(),
        measured.firstSubframe(),
        measured.cfoHz());
  }
}
