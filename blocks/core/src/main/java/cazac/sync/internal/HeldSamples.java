package cazac.sync.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;

/**
 * A queue of samples that may get very long for a while. It lies in pieces, so it never holds much
 * more memory than samples. Not thread-safe.
 */
final class HeldSamples {
  private static final int PIECE = 1 << 15;

  private final Deque<float[]> pieces = new ArrayDeque<>();
  // Enough that a steady flow with a delay of 80 ms at 30.72 MS/s allocates nothing.
  private final Queue<float[]> spare = new ArrayBlockingQueue<>(96);
  private long head;
  private long tail;

  long size() {
    return tail - head;
  }

  /** Takes samples from the index {@code from} on. */
  void add(float[] samples, int from, int count) {
    for (int done = 0; done < count; ) {
      int at = (int) (tail % PIECE);
      if (at == 0) {
        pieces.add(spare.isEmpty() ? new float[2 * PIECE] : spare.remove());
      }
      int size = Math.min(count - done, PIECE - at);
      System.arraycopy(samples, 2 * (from + done), pieces.getLast(), 2 * at, 2 * size);
      done += size;
      tail += size;
    }
  }

  /** Moves the oldest samples into an array. */
  void take(float[] out, int count) {
    for (int done = 0; done < count; ) {
      int at = (int) (head % PIECE);
      int size = Math.min(count - done, PIECE - at);
      System.arraycopy(pieces.getFirst(), 2 * at, out, 2 * done, 2 * size);
      done += size;
      head += size;
      if (head % PIECE == 0) {
        spare.offer(pieces.remove());
      }
    }
  }
}
