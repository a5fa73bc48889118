package cazac.sync.internal;

import cazac.dsp.Checks;
import cazac.dsp.FrontEnd;
import cazac.dsp.LevelMeter;
import java.util.Locale;
import java.util.function.Consumer;

/** Says, with the input's level, that a signal has not been found. Not thread-safe. */
public final class AbsenceReport {
  // A live radio gets its first notice after 2 s, and then after 8 s, 32 s and so on.
  private static final double FIRST_NOTICE_S = 2;
  private static final double BACKOFF = 4;
  // The level is measured over this much of the input before each later notice.
  private static final double MEASURED_S = 0.5;

  private final FrontEnd frontEnd;
  private final String signal;
  private final String advice;
  private final Consumer<String> warn;
  private double nextNoticeS = FIRST_NOTICE_S;
  private boolean found;

  public AbsenceReport(FrontEnd frontEnd, String signal, String advice, Consumer<String> warn) {
    this.frontEnd = frontEnd;
    this.signal = signal;
    this.advice = advice;
    this.warn = warn;
    frontEnd.measureLevel(true);
  }

  /** The signal is there, so there is nothing more to say. */
  public void found() {
    found = true;
    frontEnd.measureLevel(false);
  }

  /** Takes the index of the front end's history up to which nothing was found. */
  public void searchedUpTo(long index) {
    if (!found) {
      double seconds = seconds(index);
      if (seconds >= nextNoticeS) {
        report(seconds);
        nextNoticeS *= BACKOFF;
        frontEnd.level().reset();
      }
      frontEnd.measureLevel(nextNoticeS == FIRST_NOTICE_S || seconds >= nextNoticeS - MEASURED_S);
    }
  }

  public void finish() {
    boolean measured =
        nextNoticeS == FIRST_NOTICE_S || frontEnd.level().levelDb() > Double.NEGATIVE_INFINITY;
    if (!found && measured) {
      report(seconds(frontEnd.history().end()));
    }
  }

  private double seconds(long index) {
    return (index - frontEnd.origin()) / frontEnd.band().rateHz();
  }

  private void report(double seconds) {
    String opening =
        "No " + signal + " found in " + Checks.plain(Math.rint(1e4 * seconds) / 1e4) + " s";
    LevelMeter level = frontEnd.level();
    warn.accept(
        level.levelDb() == Double.NEGATIVE_INFINITY
            ? opening + ": every sample is zero. Check the source."
            : String.format(
                Locale.ROOT,
                "%s. Level %.1f dBFS, %.1f %% clipped. %s",
                opening,
                level.levelDb(),
                100 * level.clippedShare(),
                advice));
  }
}
