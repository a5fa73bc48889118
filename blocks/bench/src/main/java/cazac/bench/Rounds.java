package cazac.bench;

import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Runs the workload that the argument names for one short round for each byte of its input, and
 * prints the microseconds of a pass, or NaN if there is no such workload. {@link Base} also runs it
 * on an older commit's classes, so it may use only what those have.
 */
public final class Rounds {
  private static final long ROUND_NS = 50_000_000;

  // JMH asks for these words from a program that makes its own.
  private static final String PASSWORD =
      "Today's password is swordfish. I understand instantiating Blackholes directly is dangerous.";

  private Rounds() {}

  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    Param known = Detectors.class.getField("work").getAnnotation(Param.class);
    if (!List.of(known.value()).contains(args[0])) {
      while (System.in.read() >= 0) {
        System.out.println(Double.NaN);
      }
      return;
    }
    Detectors detectors = new Detectors();
    detectors.work = args[0];
    detectors.prepare(new Blackhole(PASSWORD));
    while (System.in.read() >= 0) {
      long start = System.nanoTime();
      int passes = 0;
      for (; System.nanoTime() - start < ROUND_NS; passes++) {
        detectors.detect();
      }
      System.out.println((System.nanoTime() - start) / 1e3 / passes);
    }
  }
}
