package cazac.cli;

import cazac.dsp.BadInputException;
import cazac.io.SampleFiles;
import cazac.io.StockZmq;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Refuses work that the memory or the disk cannot hold, before it starts. */
final class Limits {
  // The rest is for other programs, and for what the file system needs beside the samples.
  private static final double SHARE_OF_FREE_SPACE = 0.95;
  private static final List<String> UNITS = List.of("bytes", "kB", "MB", "GB", "TB", "PB", "EB");

  private Limits() {}

  /**
   * Takes the size of each output by its name. Pipes, devices and sockets have no limit.
   *
   * @param cause the option and value that ask for so much
   */
  static void checkSpace(Console console, Map<String, Double> bytes, String cause, String remedy)
      throws IOException {
    Map<FileStore, Double> needed = new HashMap<>();
    for (Map.Entry<String, Double> output : bytes.entrySet()) {
      FileStore disk = diskOf(console, output.getKey()).orElse(null);
      // Some network file systems give no size.
      if (disk == null || disk.getTotalSpace() == 0) {
        continue;
      }
      double total = needed.merge(disk, output.getValue(), Double::sum);
      if (total > SHARE_OF_FREE_SPACE * (double) disk.getUsableSpace()) {
        throw new BadInputException(
            "%s would write %s, and so fill the disk of %s, which has %s free: %s"
                .formatted(
                    cause,
                    size(total),
                    output.getKey().equals(SampleFiles.STANDARD_STREAM)
                        ? "standard output"
                        : output.getKey(),
                    size((double) disk.getUsableSpace()),
                    remedy));
      }
    }
  }

  static void checkMemory(double bytes, String cause, String remedy) {
    if (bytes > heapBytes()) {
      throw new BadInputException(
          "%s needs about %s of memory, and Java may use %s: %s, or %s"
              .formatted(cause, size(bytes), size(heapBytes()), remedy, moreMemory(bytes)));
    }
  }

  /** What to say in place of an OutOfMemoryError's trace. */
  static String outOfMemory(OutOfMemoryError error) {
    return String.valueOf(error.getMessage()).contains("native thread")
        ? "the system allows no more threads: end other programs, or raise 'ulimit -u'"
        : "out of memory, of which Java may use %s: ask for less at once, or %s"
            .formatted(size(heapBytes()), moreMemory(heapBytes()));
  }

  private static String moreMemory(double bytes) {
    return "allow more with CAZAC_JAVA_OPTS=-Xmx" + (long) Math.ceil(2 * bytes / (1 << 30)) + "g";
  }

  private static double heapBytes() {
    return (double) Runtime.getRuntime().maxMemory();
  }

  private static Optional<FileStore> diskOf(Console console, String name) {
    boolean standard = name.equals(SampleFiles.STANDARD_STREAM);
    if (StockZmq.names(name) || (standard && !(console.out() instanceof FileOutputStream))) {
      return Optional.empty();
    }
    Path path = Path.of(standard ? "/dev/stdout" : name).toAbsolutePath();
    try {
      if (Files.isRegularFile(path)) {
        return Optional.of(Files.getFileStore(path));
      }
      return standard || Files.exists(path)
          ? Optional.empty()
          : Optional.of(Files.getFileStore(path.getParent()));
    } catch (IOException unknown) {
      // Opening the file says what is wrong with it.
      return Optional.empty();
    }
  }

  private static String size(double bytes) {
    int unit = Math.min(UNITS.size() - 1, (int) (Math.log10(Math.max(1, bytes)) / 3));
    return String.format(Locale.ROOT, "%.1f %s", bytes / Math.pow(1000, unit), UNITS.get(unit));
  }
}
