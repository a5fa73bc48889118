package cazac.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The benchmarks of an older commit, which run from its own jar. */
final class Base {
  private static final Pattern BEST = Pattern.compile("\\(min, avg, max\\) = \\(([\\d.]+),");

  private final Path jar;
  private final List<String> workloads;

  Base(Path checkout) throws IOException, InterruptedException {
    jar = checkout.resolve("blocks/bench/target/bench.jar");
    workloads = List.of(jmh("-lp", "Detectors.detect").split("[\\s,{}]+", -1));
  }

  /** The microseconds of the best pass through a workload, or NaN if that commit lacks it. */
  double time(String workload) throws IOException, InterruptedException {
    if (!workloads.contains(workload)) {
      return Double.NaN;
    }
    String output = jmh("-foe", "true", "-p", "work=" + workload, "Detectors.detect");
    Matcher best = BEST.matcher(output);
    if (!best.find()) {
      throw new IOException(jar + " gave no time for " + workload + ":\n" + output);
    }
    return Double.parseDouble(best.group(1));
  }

  private String jmh(String... arguments) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Stream<String> start =
        Stream.of(java, "-Duser.language=en", "-cp", jar.toString(), "org.openjdk.jmh.Main");
    Process process =
        new ProcessBuilder(Stream.concat(start, Stream.of(arguments)).toList())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(jar + " failed:\n" + output);
    }
    return output;
  }
}
