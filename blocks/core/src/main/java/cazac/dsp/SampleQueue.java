package cazac.dsp;

import java.util.Arrays;
import java.util.Objects;

/** A queue of complex samples that grows to the most it has held, then allocates no more. */
public final class SampleQueue implements SampleSink {
  // The samples move to the front once this many times as many lie dropped before them. That keeps
  // the queue in the cache, for at most a quarter more copying.
  private static final int COMPACT_RATIO = 4;

  private float[] iq = new float[0];
  private int head;
  private int size;

  public int size() {
    return size;
  }

  @Override
  public void accept(float[] samples, int count) {
    accept(samples, 0, count);
  }

  /** Takes samples from the index {@code from} on. */
  public void accept(float[] samples, int from, int count) {
    if (2 * (head + size + count) > iq.length || head > COMPACT_RATIO * size) {
      System.arraycopy(iq, 2 * head, iq, 0, 2 * size);
      head = 0;
      if (2 * (size + count) > iq.length) {
        iq = Arrays.copyOf(iq, 4 * (size + count));
      }
    }
    System.arraycopy(samples, 2 * from, iq, 2 * (head + size), 2 * count);
    size += count;
  }

  /** Moves the oldest {@code count} samples into {@code out}, from its sample {@code offset} on. */
  public void take(float[] out, int offset, int count) {
    peek(0, out, offset, count);
    drop(count);
  }

  /** Copies samples, without the oldest {@code skipped}, and keeps them. */
  public void peek(int skipped, float[] out, int offset, int count) {
    System.arraycopy(iq, 2 * (head + skipped), out, 2 * offset, 2 * count);
  }

  void peekMixed(int skipped, float[] factors, float[] out, int count) {
    Iq.multiply(iq, head + skipped, factors, out, count);
  }

  public void drop(int count) {
    Objects.checkFromIndexSize(0, count, size);
    head += count;
    size -= count;
  }
}
