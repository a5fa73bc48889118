package cazac.prach.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Follows a transmitter's frequency offset from burst to burst. One weak burst says little about
 * its whole subcarriers, so their log-likelihoods add up. Offsets are in subcarriers. Not
 * thread-safe.
 */
final class OffsetTracker {
  /** A likelihood ratio of 1000. */
  static final double DECISIVE = Math.log(1000);

  // The past counts this much at most, so a strong burst from another radio prevails.
  private static final double MEMORY = 2 * DECISIVE;
  // With no range given, the offset is taken to be none until the bursts say otherwise by this
  // much.
  private static final double PREFERENCE = 1.5 * DECISIVE;
  // Bursts whose offsets differ by more than this, beside whole subcarriers, come from different
  // oscillators.
  private static final double SAME_OSCILLATOR = 0.3;

  /** The likeliest reading of a burst, with its whole offset. */
  record Choice(EdgeFinder.Reading reading, double offset, boolean ambiguous) {}

  private final int range;
  private final int doppler;
  private final boolean expectsNone;
  // By whole subcarriers from the offset, against that of the offset itself.
  private final double[] past;
  private double offset;

  /**
   * Starts at no offset.
   *
   * @param doppler the whole subcarriers by which terminals may differ
   */
  OffsetTracker(int range, int doppler, boolean expectsNone) {
    this.range = range;
    this.doppler = doppler;
    this.expectsNone = expectsNone;
    past = new double[4 * (range + doppler + 1) + 1];
  }

  double offset() {
    return offset;
  }

  /** The greatest offset to try. */
  int reach() {
    return range + doppler;
  }

  /** Takes a burst that was read after {@code mixed} had been taken out. */
  Choice choose(EdgeFinder.Edges burst, double mixed) {
    double lowest = mixed + burst.offset() + burst.firstWhole();
    boolean same = Math.abs(Math.IEEEremainder(lowest - offset, 1)) < SAME_OSCILLATOR;
    List<EdgeFinder.Reading> readings = burst.readings();
    double[] likelihoods = new double[readings.size()];
    Arrays.setAll(
        likelihoods, n -> readings.get(n).logLikelihood() + (same ? past(lowest + n - offset) : 0));
    int best =
        IntStream.range(0, likelihoods.length)
            .boxed()
            .max(
                Comparator.comparingDouble(
                    n ->
                        likelihoods[n]
                            + (expectsNone && Math.abs(lowest + n) <= doppler + 0.5
                                ? PREFERENCE
                                : 0)))
            .orElseThrow();
    boolean ambiguous =
        readings.get(best).margin() < DECISIVE
            || readings.get(best).beyond().isPresent()
            || IntStream.range(0, likelihoods.length)
                .anyMatch(
                    n ->
                        likelihoods[n] > likelihoods[best] - DECISIVE
                            && readings.get(n).preamble() != readings.get(best).preamble());
    // Half of each new measurement smooths the noise, and follows a drift within two bursts.
    offset = lowest + best - (same ? Math.IEEEremainder(lowest - offset, 1) / 2 : 0);
    remember(likelihoods, best);
    return new Choice(readings.get(best), lowest + best, ambiguous);
  }

  private double past(double subcarriers) {
    long whole = Math.round(subcarriers);
    return Math.abs(whole) <= 2L * doppler
        ? 0
        : Math.abs(whole) > past.length / 2 ? -MEMORY : past[(int) whole + past.length / 2];
  }

  private void remember(double[] likelihoods, int best) {
    Arrays.setAll(
        past,
        index -> {
          int n = best + index - past.length / 2;
          return n < 0 || n >= likelihoods.length
              ? -MEMORY
              : Math.max(-MEMORY, likelihoods[n] - likelihoods[best]);
        });
  }
}
