package cazac.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** The sample files of {@code src/test/python/write_seeds.py}, written at their first use. */
final class Seeds {
  private static final Path FOLDER = write(Path.of("target/seeds"));

  private Seeds() {}

  static Path path(String name) {
    return FOLDER.resolve(name);
  }

  private static Path write(Path folder) {
    try {
      Process script =
          new ProcessBuilder(
                  "../../tools/in-checkout",
                  "python",
                  "src/test/python/write_seeds.py",
                  folder.toString())
              .redirectErrorStream(true)
              .start();
      String output = new String(script.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (script.onExit().join().exitValue() != 0) {
        throw new IOException("run 'tools/install-packages run test': " + output);
      }
      return folder;
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }
}
