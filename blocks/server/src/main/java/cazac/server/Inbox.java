package cazac.server;

import cazac.v1.Chunk;
import cazac.v1.RunRequest;
import com.google.protobuf.ByteString;
import com.google.protobuf.UnsafeByteOperations;
import io.grpc.Status;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.TimeUnit;

/**
 * The requests that wait for a block, from either transport. Adding never blocks, so one slow block
 * cannot hold up the shared network threads; a client that ignores its credit fails instead.
 */
final class Inbox {
  static final int MAX_REQUESTS = 4096;
  static final long MAX_OTHER_BYTES = 4L * Pacing.MAX_MESSAGE_BYTES;
  static final Status SHUTDOWN = Status.UNAVAILABLE.withDescription("it is shutting down");

  // One window of the fastest stream, shared by all blocks.
  private static final BufferPool POOL = new BufferPool(32 << 20);

  // With so few requests ahead of it, a chunk is taken before a garbage collection would move it.
  private static final int SHORT_QUEUE = 2;

  private record Entry(RunRequest request, long samples, Runnable taken, List<byte[]> buffers) {}

  private final Queue<Entry> requests = new ArrayDeque<>();
  private List<byte[]> inUse = List.of();
  private long sampleBytes;
  private long otherBytes;
  private long maxSampleBytes;
  private Status failure;
  private boolean draining;

  /** Allows this much sample data to wait. Until then none may. */
  synchronized void allow(long bytes) {
    maxSampleBytes = bytes;
  }

  void add(RunRequest request) {
    add(request, () -> {});
  }

  /** Adds a request, with what to do once the block has taken it. */
  synchronized void add(RunRequest request, Runnable taken) {
    long samples = request.getChunk().getStreamsList().stream().mapToLong(ByteString::size).sum();
    long other = request.getSerializedSize() - samples;
    if (requests.size() >= MAX_REQUESTS || otherBytes + other > MAX_OTHER_BYTES) {
      failOverLimit(
          "more than " + MAX_REQUESTS + " requests or 16 MB of settings are waiting: send fewer");
    } else if (sampleBytes + samples > maxSampleBytes) {
      failOverLimit("samples arrived without credit: wait for Ready, and keep within its window");
    } else if (!draining && failure == null) {
      sampleBytes += samples;
      otherBytes += other;
      requests.add(
          samples > 0 && requests.size() >= SHORT_QUEUE
              ? pooled(request, samples, taken)
              : new Entry(request, samples, taken, List.of()));
      notifyAll();
    }
  }

  private static Entry pooled(RunRequest request, long samples, Runnable taken) {
    Chunk.Builder chunk = request.getChunk().toBuilder();
    List<byte[]> buffers = new ArrayList<>();
    for (int s = 0; s < chunk.getStreamsCount(); s++) {
      ByteString stream = chunk.getStreams(s);
      if (stream.size() >= BufferPool.GRAIN) {
        byte[] buffer = POOL.take(stream.size());
        stream.copyTo(buffer, 0);
        chunk.setStreams(s, UnsafeByteOperations.unsafeWrap(buffer, 0, stream.size()));
        buffers.add(buffer);
      }
    }
    return new Entry(request.toBuilder().setChunk(chunk).build(), samples, taken, buffers);
  }

  /** Makes {@link #take} throw. */
  synchronized void fail(Status status) {
    failure = failure == null ? status : failure;
    notifyAll();
  }

  /** Makes {@link #take} come back empty once what is here has been taken. */
  synchronized void drain() {
    draining = true;
    notifyAll();
  }

  synchronized long backlog() {
    return sampleBytes;
  }

  /** Whether {@link #take} would wait. */
  synchronized boolean isEmpty() {
    return failure == null && !draining && requests.isEmpty();
  }

  /** Waits until {@link #take} would not, or for a time. */
  synchronized boolean await(Duration patience) throws InterruptedException {
    long deadline = System.nanoTime() + patience.toNanos();
    while (isEmpty() && System.nanoTime() < deadline) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
    return !isEmpty();
  }

  /**
   * The next request, or nothing if the server is shutting down. Its samples are valid until the
   * next call.
   */
  synchronized Optional<RunRequest> take() throws InterruptedException {
    inUse.forEach(POOL::give);
    inUse = List.of();
    while (isEmpty()) {
      wait();
    }
    if (failure != null) {
      throw failure.asRuntimeException();
    }
    Entry entry = requests.poll();
    if (entry == null) {
      return Optional.empty();
    }
    sampleBytes -= entry.samples();
    otherBytes -= entry.request().getSerializedSize() - entry.samples();
    inUse = entry.buffers();
    entry.taken().run();
    return Optional.of(entry.request());
  }

  private void failOverLimit(String why) {
    fail(Status.RESOURCE_EXHAUSTED.withDescription(why));
  }
}
