package cazac.cli;

import cazac.io.ClosedPipeException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/**
 * The standard streams of one run of the command line.
 *
 * @param out unlike a PrintStream, it reports a full disk or a closed pipe
 * @param terminal whether a person watches {@code err}
 */
record Console(InputStream in, OutputStream out, PrintStream err, boolean terminal) {
  void println(String line) {
    try {
      clearProgress();
      out.write((line + "\n").getBytes(StandardCharsets.UTF_8));
      out.flush();
    } catch (IOException error) {
      throw new UncheckedIOException(ClosedPipeException.ofWrite("standard output", error));
    }
  }

  void warn(String text) {
    clearProgress();
    err.println("cazac: " + text);
  }

  void clearProgress() {
    if (terminal) {
      err.print("\r\033[K");
      err.flush();
    }
  }
}
