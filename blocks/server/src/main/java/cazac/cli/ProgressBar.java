package cazac.cli;

import cazac.dsp.Checks;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** One line on a terminal that shows how far the work is. Elsewhere it shows nothing. */
final class ProgressBar implements AutoCloseable {
  private static final int WIDTH = 30;
  private static final long INTERVAL_NS = TimeUnit.MILLISECONDS.toNanos(100);

  private final Console console;
  private final double total;
  private final String unit;
  private final long started = System.nanoTime();
  private long shown = started - INTERVAL_NS;

  /** Takes an infinite total for work of unknown length. */
  ProgressBar(Console console, double total, String unit) {
    this.console = console;
    this.total = total;
    this.unit = unit;
  }

  void show(double done) {
    show(done, "");
  }

  /** Adds a few words on what has been found so far. */
  synchronized void show(double done, String news) {
    long now = System.nanoTime();
    if (!console.terminal() || now - shown < INTERVAL_NS) {
      return;
    }
    shown = now;
    String line = unit.isEmpty() ? "" : Checks.plain(Math.rint(10 * done) / 10) + " " + unit + "  ";
    line += news.isEmpty() ? "" : news + "  ";
    if (Double.isFinite(total) && done > 0) {
      double share = Math.min(1, done / total);
      int filled = (int) (share * WIDTH);
      line =
          String.format(
              Locale.ROOT,
              "[%s%s] %3.0f %%  %s%.0f s to go",
              "#".repeat(filled),
              " ".repeat(WIDTH - filled),
              100 * share,
              line,
              (now - started) / 1e9 * (1 - share) / share);
    }
    console.err().print("\r" + line + "\033[K");
    console.err().flush();
  }

  @Override
  public void close() {
    console.clearProgress();
  }
}
