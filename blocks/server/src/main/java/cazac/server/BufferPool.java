package cazac.server;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;

/**
 * Reusable buffers for samples that wait. An array that waits through a garbage collection is moved
 * to the old generation, where only a full collection frees it. Thread-safe.
 */
final class BufferPool {
  // Chunks of nearly the same size get the same size of buffer.
  static final int GRAIN = 4096;

  private final long maxSpareBytes;
  private final Deque<byte[]> spare = new ArrayDeque<>();
  private long spareBytes;

  BufferPool(long maxSpareBytes) {
    this.maxSpareBytes = maxSpareBytes;
  }

  /** A buffer that holds so many bytes, and at most a quarter and 4 KB more. */
  synchronized byte[] take(int bytes) {
    int least = (bytes + GRAIN - 1) / GRAIN * GRAIN;
    for (Iterator<byte[]> newest = spare.descendingIterator(); newest.hasNext(); ) {
      byte[] buffer = newest.next();
      if (buffer.length >= least && buffer.length <= least + bytes / 4) {
        newest.remove();
        spareBytes -= buffer.length;
        return buffer;
      }
    }
    return new byte[least];
  }

  /** Takes back a buffer that nobody reads any more. The oldest make room for it. */
  synchronized void give(byte[] buffer) {
    spare.addLast(buffer);
    spareBytes += buffer.length;
    while (spareBytes > maxSpareBytes) {
      spareBytes -= spare.removeFirst().length;
    }
  }
}
