package cazac.dsp;

import java.util.Arrays;

/**
 * The recent samples of some antennas, which a detector reads by their index and then releases. A
 * {@link FrontEnd} fills it. Not thread-safe.
 */
public final class SampleHistory {
  private static final float[][] NOTHING = {};

  /** Learns of a range that held NaN or infinite values. */
  @FunctionalInterface
  interface DamageListener {
    void damaged(long from, long to);
  }

  private final SampleQueue[] queues;
  private final DamageListener damage;
  private long end;
  private long released = Long.MIN_VALUE;
  // The caller's buffers while they are read in place. They follow what the queues hold.
  private float[][] borrowed = NOTHING;
  private int borrowedCount;

  SampleHistory(int antennas, long firstIndex, DamageListener damage) {
    this.damage = damage;
    end = firstIndex;
    queues = new SampleQueue[antennas];
    Arrays.setAll(queues, antenna -> new SampleQueue());
  }

  public int antennas() {
    return queues.length;
  }

  /** The index after its last sample. */
  public long end() {
    return end;
  }

  /** Copies samples into the start of {@code out}. Those before or after the input are zero. */
  public void read(int antenna, long from, int count, float[] out) {
    long queued = end - borrowedCount;
    long first = Math.max(from, start());
    long last = Math.min(from + count, end);
    if (last - first < count) {
      Arrays.fill(out, 0, 2 * count, 0);
    }
    if (first < Math.min(last, queued)) {
      queues[antenna].peek(
          (int) (first - start()),
          out,
          (int) (first - from),
          (int) (Math.min(last, queued) - first));
    }
    first = Math.max(first, queued);
    if (first < last) {
      System.arraycopy(
          borrowed[antenna],
          2 * (int) (first - queued),
          out,
          2 * (int) (first - from),
          2 * (int) (last - first));
    }
  }

  /**
   * Like {@link #read} and then a product with some factors, in one pass. It does so only if it
   * holds all those samples in one piece.
   */
  boolean readMixed(int antenna, long from, int count, float[] factors, float[] out) {
    long queued = end - borrowedCount;
    if (from < start() || from + count > (from < queued ? queued : end)) {
      return false;
    }
    if (from < queued) {
      queues[antenna].peekMixed((int) (from - start()), factors, out, count);
    } else {
      Iq.multiply(borrowed[antenna], (int) (from - queued), factors, out, count);
    }
    return true;
  }

  /** Like {@link #read}, but zeroes and reports NaN and infinite values. */
  public void readFinite(int antenna, long from, int count, float[] out) {
    read(antenna, from, count, out);
    if (Iq.repair(out, count) > 0) {
      damage.damaged(from, from + count);
    }
  }

  /** Lets go of the samples before an index, which may lie ahead. */
  public void release(long before) {
    long start = start();
    released = Math.max(released, before);
    int count = (int) Math.max(0, Math.min(queues[0].size(), before - start));
    for (SampleQueue queue : queues) {
      queue.drop(count);
    }
  }

  // The index of the first sample that it still has.
  private long start() {
    long queued = end - borrowedCount;
    return queues[0].size() > 0
        ? queued - queues[0].size()
        : Math.min(end, Math.max(queued, released));
  }

  /** Appends samples to one antenna. All must have had the same number before any is read. */
  void append(int antenna, float[] iq, int count) {
    queues[antenna].accept(iq, count);
    end += antenna == 0 ? count : 0;
  }

  /** Appends the next samples of the caller's buffers without copying them. */
  void borrow(float[][] streams, int count) {
    borrowed = streams;
    borrowedCount += count;
    end += count;
  }

  /** Copies the borrowed samples that have not been released, and lets go of the buffers. */
  void keepBorrowed() {
    int kept = (int) Math.min(borrowedCount, end - start());
    for (int a = 0; a < queues.length && kept > 0; a++) {
      queues[a].accept(borrowed[a], borrowedCount - kept, kept);
    }
    borrowed = NOTHING;
    borrowedCount = 0;
  }

  /** Empties it. The next sample gets this index. */
  void restart(long index) {
    for (SampleQueue queue : queues) {
      queue.drop(queue.size());
    }
    end = index;
    released = Long.MIN_VALUE;
  }
}
