package cazac.bench;

import cazac.dsp.FftBackend;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs the benchmarks, and prints their ratios. The arguments are a folder for the samples, and
 * perhaps a peer's command, which docs/performance.md describes. The property {@code base} names a
 * built checkout of an older commit, and {@code only} the workloads to run, as a regular
 * expression.
 */
public final class Report {
  private Report() {}

  public static void main(String[] args)
      throws IOException, InterruptedException, ReflectiveOperationException, RunnerException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    List<String> peer = List.of(args).subList(1, args.length);
    String checkout = System.getProperty("base", "");
    Base base = checkout.isEmpty() ? null : new Base(Path.of(checkout));
    Pattern only = Pattern.compile(System.getProperty("only", ""));
    System.out.printf(
        "Java %s, %s%n%-34s %10s %10s %6s%s%n",
        Runtime.version(),
        FftBackend.selected(),
        "Microseconds",
        "ours",
        "other",
        "ratio",
        base == null ? "" : " %10s %6s".formatted("base", "ratio"));
    for (String name : Detectors.class.getField("work").getAnnotation(Param.class).value()) {
      if (!only.matcher(name).find()) {
        continue;
      }
      Workload workload = Workload.named(name);
      double ours = time("Detectors.detect", Map.of("work", name)) / workload.units();
      print(
          name,
          ours,
          peer.isEmpty() ? Double.NaN : timePeer(peer, folder.resolve(name + ".cf32"), workload),
          base == null ? Double.NaN : ours * base.ratio(name));
    }
    if (only.pattern().isEmpty()) {
      timeParts();
    }
  }

  private static void timeParts() throws RunnerException {
    print(
        "Golay by additions; by FFT",
        time("Correlators.byAdditions", Map.of()),
        time("Correlators.byTransform", Map.of()));
    for (String size : List.of("1024", "24576")) {
      double bare = time("Transforms.bareFftw", Map.of("size", size));
      for (String backend : List.of("Fftw", "JTransforms")) {
        print(
            size + " points by " + backend + "; bare",
            time("Transforms.through" + backend, Map.of("size", size)),
            bare);
      }
    }
  }

  // The best iteration, since other work on the machine can only add time.
  private static double time(String benchmark, Map<String, String> parameters)
      throws RunnerException {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(benchmark)
            .verbosity(VerboseMode.SILENT)
            .shouldFailOnError(true);
    parameters.forEach(options::param);
    return new Runner(options.build()).runSingle().getPrimaryResult().getStatistics().getMin();
  }

  private static double timePeer(List<String> peer, Path file, Workload workload)
      throws IOException, InterruptedException {
    ByteBuffer bytes =
        ByteBuffer.allocate(Float.BYTES * workload.samples().length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asFloatBuffer().put(workload.samples());
    Files.write(file, bytes.array());
    List<String> command = Stream.concat(peer.stream(), Stream.of(file.toString())).toList();
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String text =
        new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    if (process.waitFor() != 0 || !text.matches("[\\d.]*")) {
      throw new IOException(
          String.join(" ", command)
              + " must print microseconds or nothing, and succeed; got '"
              + text
              + "'");
    }
    return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
  }

  private static void print(String name, double ours, double... others) {
    StringBuilder line = new StringBuilder("%-34s %10.1f".formatted(name, ours));
    for (double other : others) {
      line.append(
          Double.isNaN(other) ? " ".repeat(18) : " %10.1f %6.2f".formatted(other, other / ours));
    }
    System.out.println(line.toString().stripTrailing());
  }
}
