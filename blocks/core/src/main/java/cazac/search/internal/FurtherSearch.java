package cazac.search.internal;

import cazac.dsp.Iq;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;

/**
 * Looks for carriers in the whole width of a stream in which a detector finds nothing. It keeps the
 * latest samples for that, and searches them once. Not thread-safe.
 *
 * @param <C> a carrier
 */
public final class FurtherSearch<C> {
  /** The probability that noise passes for a carrier, and so gives wrong advice. */
  public static final double FALSE_ALARM = 1e-6;

  /** When a detector first says that it finds nothing. Each later hint waits four times as long. */
  public static final double FIRST_HINT_S = 2;

  public static final double HINT_BACKOFF = 4;

  // A search may make a live radio drop samples, which starts the detector anew. So a detector that
  // starts later in a stream waits as long as the stream has run, up to this. A judgement that
  // keeps the searches to about a tenth of the time.
  private static final double LONGEST_WAIT_S = 32;

  // A judgement of time: a wider stream is searched again with I and Q swapped only on a sign of
  // that.
  private static final double MAX_SWAPPED_RATE_HZ = 12e6;

  private final double rateHz;
  private final int capacity;
  private final boolean startsStream;
  private final double waitS;
  private final BiFunction<float[], Integer, List<C>> search;
  private float[] ring = new float[0];
  private long taken;
  private boolean over;
  private List<C> carriers = List.of();
  private List<C> swapped = List.of();

  /** Takes how many samples to keep, and the search that gets them with their number. */
  public FurtherSearch(
      double rateHz, long firstSample, int capacity, BiFunction<float[], Integer, List<C>> search) {
    this.rateHz = rateHz;
    this.capacity = capacity;
    this.search = search;
    startsStream = firstSample == 0;
    waitS = Math.max(FIRST_HINT_S, Math.min(LONGEST_WAIT_S, firstSample / rateHz));
  }

  /** Takes the detector's input, until the time of the search. */
  public void keep(float[] iq, int count) {
    int end = over ? 0 : (int) Math.min(count, (long) (waitS * rateHz) - taken);
    int needed = 2 * (int) Math.min(capacity, taken + end);
    if (!over && ring.length < needed) {
      ring = Arrays.copyOf(ring, Math.min(2 * capacity, 2 * needed));
    }
    for (int n = Math.max(0, end - capacity); n < end; ) {
      int at = (int) ((taken + n) % capacity);
      int size = Math.min(end - n, capacity - at);
      System.arraycopy(iq, 2 * n, ring, 2 * at, 2 * size);
      n += size;
    }
    taken += end;
  }

  /** Gives up the search and its memory. */
  public void cancel() {
    over = true;
    ring = new float[0];
    carriers = List.of();
    swapped = List.of();
  }

  /** Searches if that is due, after a detector has found nothing in so much of its input. */
  public void searchIfDue(double seconds, boolean mayBeSwapped) {
    if (over || (!startsStream && seconds < waitS)) {
      return;
    }
    int count = (int) Math.min(capacity, taken);
    float[] iq = inOrder(count);
    cancel();
    Iq.repair(iq, count);
    carriers = search.apply(iq, count);
    if (carriers.isEmpty() && (mayBeSwapped || rateHz <= MAX_SWAPPED_RATE_HZ)) {
      // The conjugate is the swapped signal, turned by a quarter.
      for (int n = 1; n < 2 * count; n += 2) {
        iq[n] = -iq[n];
      }
      swapped = search.apply(iq, count);
    }
  }

  /** What the search has found. */
  public List<C> carriers() {
    return carriers;
  }

  /** What it has found only with I and Q swapped. */
  public List<C> swapped() {
    return swapped;
  }

  private float[] inOrder(int count) {
    int oldest = taken > capacity ? (int) (taken % capacity) : 0;
    if (oldest == 0) {
      return ring;
    }
    float[] iq = new float[2 * count];
    System.arraycopy(ring, 2 * oldest, iq, 0, 2 * (count - oldest));
    System.arraycopy(ring, 0, iq, 2 * (count - oldest), 2 * oldest);
    return iq;
  }
}
