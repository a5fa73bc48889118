package cazac.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Holds up Ctrl-C or SIGTERM for a moment, so that a command can print what it has found. */
final class Interruption implements AutoCloseable {
  private static final int GRACE_S = 3;
  private static final int LAST_RESORT_S = 10;

  private final CountDownLatch done = new CountDownLatch(1);
  private final Thread hook = new Thread(this::hold);
  private volatile boolean happened;
  private volatile Runnable lastResort = () -> {};

  Interruption() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  boolean happened() {
    return happened;
  }

  /**
   * Names what to run, on another thread, if the command has not come to its end in that moment.
   */
  void ifTooSlow(Runnable action) {
    lastResort = action;
  }

  @Override
  public void close() {
    done.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and the latch has let it go.
    }
  }

  private void hold() {
    happened = true;
    try {
      if (!done.await(GRACE_S, TimeUnit.SECONDS)) {
        // A full pipe could block it for ever.
        Thread thread = new Thread(lastResort, "last-resort");
        thread.start();
        thread.join(TimeUnit.SECONDS.toMillis(LAST_RESORT_S));
      }
    } catch (InterruptedException again) {
      Thread.currentThread().interrupt();
    }
  }
}
