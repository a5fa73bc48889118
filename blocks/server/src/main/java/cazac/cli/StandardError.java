package cazac.cli;

import com.sun.jna.Function;
import com.sun.jna.Platform;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/**
 * Takes standard error back from the launcher's filter, which drops Java's warning about the Vector
 * API. What passes the filter could arrive after later output, or after the command has ended.
 * Native access takes time to load, so this waits for the first message.
 */
final class StandardError extends OutputStream {
  private final PrintStream target;
  private final int descriptor;
  private boolean restored;

  private StandardError(PrintStream target, int descriptor) {
    this.target = target;
    this.descriptor = descriptor;
  }

  static void install() {
    Integer descriptor = Integer.getInteger("cazac.stderr");
    if (descriptor != null) {
      OutputStream stream = new StandardError(System.err, descriptor);
      System.setErr(new PrintStream(stream, true, StandardCharsets.UTF_8));
    }
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    restore();
    target.write(bytes, offset, length);
    target.flush();
  }

  private void restore() {
    if (!restored) {
      restored = true;
      try {
        Function.getFunction(Platform.C_LIBRARY_NAME, "dup2")
            .invokeInt(new Object[] {descriptor, 2});
      } catch (LinkageError noNativeAccess) {
        // The filter passes the messages on.
      }
    }
  }
}
