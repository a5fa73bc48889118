package cazac.cli;

import com.sun.jna.Function;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import java.io.File;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import picocli.CommandLine.ParseResult;

/** Ends a command whose standard output is no longer read, as in {@code cazac ... | head -1}. */
final class ClosedPipe {
  /** What a shell reports for a program that SIGPIPE has ended. */
  static final int STATUS = 141;

  private static final List<String> FILE_OPTIONS =
      List.of("--output", "--plot", "--annotate", "--pcap");
  private static final long INTERVAL_NS = TimeUnit.MILLISECONDS.toNanos(500);

  // From poll.h.
  private static final int POLLERR = 8;

  // When each file that the command is to write was last modified before it; 0 for a new one.
  private final Map<String, Long> files = new LinkedHashMap<>();

  ClosedPipe(ParseResult command) {
    FILE_OPTIONS.stream()
        .filter(command::hasMatchedOption)
        .flatMap(option -> command.matchedOption(option).stringValues().stream())
        .filter(name -> !name.equals("-") && (new File(name).isFile() || !new File(name).exists()))
        .forEach(name -> files.put(name, new File(name).lastModified()));
  }

  /** The exit status after a write has failed. It is quiet unless a file is lost by that. */
  int end(Console console) {
    if (!unwritten().isEmpty()) {
      console.warn(
          "the pipe was closed before the end, so nothing is written to "
              + String.join(" and ", unwritten()));
    }
    return STATUS;
  }

  /**
   * Ends this process without waiting for its next write, which may be minutes away. A command that
   * has files to write goes on, since it may have printed its last line.
   */
  void watch() {
    Thread thread = new Thread(this::endWhenClosed, "closed-pipe");
    thread.setDaemon(true);
    thread.start();
  }

  private List<String> unwritten() {
    return files.keySet().stream()
        .filter(name -> new File(name).lastModified() == files.get(name))
        .toList();
  }

  private void endWhenClosed() {
    try {
      // The second look spares a command that was about to end with a status of its own.
      for (int closed = 0; closed < 2; closed += unwritten().isEmpty() && isClosed() ? 1 : 0) {
        LockSupport.parkNanos(INTERVAL_NS);
      }
      System.exit(STATUS);
    } catch (LinkageError noNativeAccess) {
      // The next write still ends the command.
    }
  }

  private static boolean isClosed() {
    // A struct pollfd for descriptor 1: fd, events, revents.
    ByteBuffer request = ByteBuffer.allocateDirect(8).order(ByteOrder.nativeOrder()).putInt(0, 1);
    Function poll = Function.getFunction(Platform.C_LIBRARY_NAME, "poll");
    return poll.invokeInt(new Object[] {request, new NativeLong(1), 0}) > 0
        && (request.getShort(6) & POLLERR) != 0;
  }
}
