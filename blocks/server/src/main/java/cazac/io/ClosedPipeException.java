package cazac.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;

/** The program that read an output has gone, as {@code head} does once it has enough. */
public final class ClosedPipeException extends IOException {
  private ClosedPipeException(String message, IOException cause) {
    super(message, cause);
  }

  /**
   * A failed write under the output's name: this exception if the pipe is closed, else a plain one.
   */
  public static IOException ofWrite(String name, IOException error) {
    String message = "cannot write " + name + ": " + SampleFiles.reason(error);
    return isBrokenPipe(error)
        ? new ClosedPipeException(message, error)
        : new IOException(message, error);
  }

  // Java gives no errno, and the text is in the user's language, so a pipe of our own supplies it.
  private static boolean isBrokenPipe(IOException error) {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException broken) {
      return String.valueOf(broken.getMessage()).equals(error.getMessage());
    }
  }
}
