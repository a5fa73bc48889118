package cazac.search.internal;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Shares the independent parts of a search among the cores. */
public final class Parallel {
  // A judgement: each thread has buffers of its own, and the flowgraph needs cores too.
  private static final int MAX_THREADS = Math.min(8, Runtime.getRuntime().availableProcessors());

  private Parallel() {}

  /**
   * The results of all parts, in their order. Each thread makes one worker, and gives it parts in
   * rising order until none is left.
   */
  public static <T> List<T> flatMap(int parts, Supplier<IntFunction<List<T>>> workers) {
    AtomicInteger next = new AtomicInteger();
    AtomicReferenceArray<List<T>> results = new AtomicReferenceArray<>(parts);
    IntStream.range(0, Math.min(parts, MAX_THREADS))
        .parallel()
        .forEach(
            thread -> {
              IntFunction<List<T>> worker = workers.get();
              for (int part = next.getAndIncrement(); part < parts; part = next.getAndIncrement()) {
                results.set(part, worker.apply(part));
              }
            });
    return IntStream.range(0, parts).mapToObj(results::get).flatMap(List::stream).toList();
  }
}
