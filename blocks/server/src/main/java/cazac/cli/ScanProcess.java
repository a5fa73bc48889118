package cazac.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import cazac.client.ReplyReader;
import cazac.dsp.BadInputException;
import cazac.v1.RunReply;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.InterruptedIOException;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The Python process that runs the flowgraph of a scan. The module {@code _scan_command} describes
 * the lines that pass between the two.
 */
final class ScanProcess implements AutoCloseable {
  private static final int POLL_MS = 20;
  private static final int EXIT_S = 2;
  private static final String DRIVER = "driver";
  private static final String CLOSED = "closed";
  private static final Pattern COMPLAINT = Pattern.compile("\\[(ERROR|WARNING)]|:(error|warning):");

  private static final String HAS_GNU_RADIO =
      "import sys; from importlib.util import find_spec; sys.exit(not find_spec('gnuradio.gr'))";

  // Ctrl-C reaches the whole process group, and this process must outlast it to drain the detector.
  private static final String MAIN =
      """
      import signal, sys
      signal.signal(signal.SIGINT, signal.SIG_IGN)
      sys.path[:] = filter(None, sys.path)
      try:
          from gnuradio.cazac._scan_command import main
      except ImportError as error:
          print(f"failed {sys.executable} cannot load the blocks ({error}): run 'cazac doctor'")
      else:
          main()
      """;

  private record Line(String kind, String text) {}

  private final Process process;
  private final BlockingQueue<Line> lines = new LinkedBlockingQueue<>();
  private final Set<String> complaints = new HashSet<>();
  private String lastOutput = "";

  /**
   * Starts it. A token among the variables takes the place of all credentials for other servers.
   */
  ScanProcess(Map<String, String> variables) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(python(), "-c", MAIN);
    Map<String, String> environment = builder.environment();
    if (!variables.isEmpty()) {
      environment.keySet().removeIf(name -> name.matches("CAZAC_(TLS_|CLIENT_|TOKEN).*"));
      environment.putAll(variables);
    }
    packages()
        .map(Path::toString)
        .ifPresent(
            folder ->
                environment.merge(
                    "PYTHONPATH", folder, (old, own) -> own + File.pathSeparator + old));
    process = builder.start();
    collect(process.getInputStream(), "");
    collect(process.getErrorStream(), DRIVER + " ");
  }

  /** Gives the orders, and hands on what comes back until the scan is over. */
  void run(Map<String, String> orders, ReplyReader reader, Interruption interruption)
      throws IOException {
    give(orders);
    try {
      for (int open = 2; open > 0; ) {
        if (interruption.happened()) {
          process.getOutputStream().close();
        }
        Line line = lines.poll(POLL_MS, TimeUnit.MILLISECONDS);
        if (line != null && line.kind().equals("done")) {
          return;
        } else if (line != null && line.kind().equals(CLOSED)) {
          open--;
        } else if (line != null) {
          handle(line, reader);
        }
      }
      // Ctrl-C can end Python before it has had the time to ignore that.
      int status = process.waitFor();
      if (!interruption.happened()) {
        throw new IOException(
            "the flowgraph ended early, with status %d (%s): run 'cazac doctor'"
                .formatted(status, lastOutput.isEmpty() ? "no message" : lastOutput));
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the scan was interrupted");
    }
  }

  /** Gives the driver a moment to release the radio. */
  @Override
  public void close() {
    try {
      process.getOutputStream().close();
      process.waitFor(EXIT_S, TimeUnit.SECONDS);
    } catch (IOException gone) {
      // It has ended already.
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    } finally {
      process.destroyForcibly();
    }
  }

  private void give(Map<String, String> orders) {
    String query =
        orders.entrySet().stream()
            .map(order -> order.getKey() + "=" + URLEncoder.encode(order.getValue(), UTF_8))
            .collect(Collectors.joining("&", "", "\n"));
    try {
      process.getOutputStream().write(query.getBytes(UTF_8));
      process.getOutputStream().flush();
    } catch (IOException gone) {
      // Its output says why.
    }
  }

  private void handle(Line line, ReplyReader reader) throws IOException {
    switch (line.kind()) {
      case "reply" -> reader.read(RunReply.parseFrom(Base64.getDecoder().decode(line.text())));
      case "notice" -> reader.listener().notice(line.text());
      case "refused" -> throw new BadInputException(line.text());
      case "failed" -> throw new IOException(line.text());
      default -> {
        // Drivers say much at every start, and only their complaints are of use.
        String text = line.text().replaceAll("\\e\\[[\\d;]*m", "").strip();
        lastOutput = text.isEmpty() ? lastOutput : text;
        if (COMPLAINT.matcher(text).find() && complaints.add(text)) {
          reader.listener().notice("The driver says: " + text);
        }
      }
    }
  }

  private void collect(InputStream output, String prefix) {
    Thread thread =
        new Thread(
            () -> {
              try (BufferedReader in = new BufferedReader(new InputStreamReader(output, UTF_8))) {
                for (String text = in.readLine(); text != null; text = in.readLine()) {
                  String[] parts = (prefix + text).split(" ", 2);
                  lines.add(new Line(parts[0], parts.length > 1 ? parts[1] : ""));
                }
              } catch (IOException closed) {
                // As good as the end of the output.
              }
              lines.add(new Line(CLOSED, ""));
            },
            "scan-output");
    thread.setDaemon(true);
    thread.start();
  }

  private static String python() throws IOException {
    List<String> candidates = DoctorCommand.candidates();
    for (String python : candidates) {
      if (DoctorCommand.runs(python, HAS_GNU_RADIO)) {
        return python;
      }
    }
    throw new IOException(
        "a scan with a radio needs GNU Radio, and no Python has it (tried %s): install gnuradio, or set CAZAC_PYTHON to its interpreter"
            .formatted(String.join(", ", candidates)));
  }

  /** The folder that holds gnuradio/cazac: beside an installed jar, or in the checkout. */
  private static Optional<Path> packages() throws IOException {
    try {
      Path code =
          Path.of(ScanProcess.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      for (Path folder = code.getParent(); folder != null; folder = folder.getParent()) {
        Path found =
            folder.resolve(folder.equals(code.getParent()) ? "python" : "grc-adapters/python");
        if (Files.isDirectory(found.resolve("gnuradio/cazac"))) {
          return Optional.of(found);
        }
      }
      return Optional.empty();
    } catch (URISyntaxException odd) {
      throw new IOException("cannot tell where cazac is installed: " + odd.getMessage(), odd);
    }
  }
}
