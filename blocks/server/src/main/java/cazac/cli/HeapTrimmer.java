package cazac.cli;

import java.util.concurrent.locks.LockSupport;

/**
 * Keeps the heap near what is live. Java 25 lets the old generation grow to the heap's limit before
 * it collects there, so what closed blocks and finished searches leave would pile up to gigabytes.
 * G1, Parallel and Shenandoah take more memory still.
 */
final class HeapTrimmer {
  // Covers the launcher's young generation.
  private static final long SLACK_BYTES = 36 << 20;
  private static final long INTERVAL_NS = 200_000_000;

  private HeapTrimmer() {}

  static void start() {
    Thread thread = new Thread(HeapTrimmer::watch, "heap-trimmer");
    thread.setDaemon(true);
    thread.start();
  }

  private static void watch() {
    long live = SLACK_BYTES / 2;
    while (true) {
      LockSupport.parkNanos(INTERVAL_NS);
      if (used() > live + live / 4 + SLACK_BYTES) {
        System.gc();
        live = used();
      }
    }
  }

  private static long used() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
