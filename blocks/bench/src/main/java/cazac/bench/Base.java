package cazac.bench;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.openjdk.jmh.annotations.Fork;

/**
 * Compares a workload with that of an older commit. The two take turns in short rounds, because the
 * speed of a shared machine changes by a third within seconds.
 */
final class Base {
  private static final long WARM_UP_NS = 7_000_000_000L;
  private static final int ROUNDS = 31;

  private final String ours = System.getProperty("java.class.path");
  private final String theirs;

  Base(Path checkout) {
    theirs = checkout.resolve("blocks/bench/target/bench.jar") + File.pathSeparator + ours;
  }

  /** The median of its time over ours, or NaN if that commit lacks the workload. */
  double ratio(String workload) throws IOException {
    try (Side base = new Side(theirs, workload);
        Side today = new Side(ours, workload)) {
      if (Double.isNaN(base.round())) {
        return Double.NaN;
      }
      for (long end = System.nanoTime() + WARM_UP_NS; System.nanoTime() < end; ) {
        base.round();
        today.round();
      }
      double[] ratios = new double[ROUNDS];
      for (int n = 0; n < ROUNDS; n++) {
        ratios[n] = base.round() / today.round();
      }
      Arrays.sort(ratios);
      return ratios[ROUNDS / 2];
    }
  }

  private static final class Side implements AutoCloseable {
    private final Process process;
    private final BufferedReader times;

    Side(String classPath, String workload) throws IOException {
      List<String> command = new ArrayList<>();
      command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
      command.addAll(List.of(Standard.class.getAnnotation(Fork.class).jvmArgsAppend()));
      command.addAll(List.of("-cp", classPath, Rounds.class.getName(), workload));
      process = new ProcessBuilder(command).redirectError(Redirect.INHERIT).start();
      times = process.inputReader(StandardCharsets.UTF_8);
    }

    double round() throws IOException {
      process.getOutputStream().write('\n');
      process.getOutputStream().flush();
      String time = times.readLine();
      if (time == null) {
        throw new IOException("a benchmark has failed; its messages are above");
      }
      return Double.parseDouble(time);
    }

    @Override
    public void close() {
      process.destroy();
    }
  }
}
