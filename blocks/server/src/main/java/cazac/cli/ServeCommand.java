package cazac.cli;

import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.dsp.FftBackend;
import cazac.dsp.Kernels;
import cazac.io.Numbers;
import cazac.io.Secret;
import cazac.server.Access;
import cazac.server.MetricsPort;
import cazac.server.Server;
import cazac.server.Usage;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Runs the block server.")
final class ServeCommand implements Callable<Integer> {
  private static final Duration DRAIN = Duration.ofSeconds(8);

  @Option(names = "--host", description = "The address to listen on. Default: ${DEFAULT-VALUE}.")
  private String host = "127.0.0.1";

  @Option(names = "--port", description = "The gRPC port; 0 takes a free one. Default: 50151.")
  private int port = 50151;

  @Option(
      names = "--data-port",
      paramLabel = "<port>",
      description =
          "The ZeroMQ port for samples; there is none under TLS. Default: a free one, which clients are told.")
  private int dataPort;

  @Option(
      names = "--metrics-port",
      paramLabel = "<port>",
      description = "Offer Prometheus metrics over plain HTTP here.")
  private Integer metricsPort;

  @Option(
      names = "--tls-cert",
      paramLabel = "FILE",
      description = "The server's certificate. Default: $CAZAC_TLS_CERT, or $CAZAC_TLS_CERT_FILE.")
  private Path certificate;

  @Option(
      names = "--tls-key",
      paramLabel = "FILE",
      description = "Its key. Default: $CAZAC_TLS_KEY, or $CAZAC_TLS_KEY_FILE.")
  private Path key;

  @Option(
      names = "--client-ca",
      paramLabel = "FILE",
      description =
          "Admit only clients with a certificate from this authority. Default: $CAZAC_CLIENT_CA, or $CAZAC_CLIENT_CA_FILE.")
  private Path clientAuthority;

  @Option(
      names = "--token-file",
      paramLabel = "FILE",
      description =
          "Admit only clients with this token. Default: $CAZAC_TOKEN, or $CAZAC_TOKEN_FILE.")
  private Path token;

  @Option(
      names = "--insecure",
      description = "Listen beyond loopback although TLS, or a check of the clients, is missing.")
  private boolean insecure;

  @Option(
      names = "--max-blocks",
      paramLabel = "N",
      description = "The most blocks at once. Default: ${DEFAULT-VALUE}.")
  private int maxBlocks = Usage.Limits.usual().blocks();

  @Option(
      names = "--max-memory",
      paramLabel = "BYTES",
      description = "The most memory for them, such as 500M. Default: 70 %% of Java's heap.")
  private String maxMemory = String.valueOf(Usage.Limits.usual().bytes());

  @Option(
      names = "--exit-with-parent",
      description = "End when standard input closes or the parent process ends.")
  private boolean exitWithParent;

  @Option(
      names = "--short-calls",
      description = "Use vectors only after a second of work, so that first calls end sooner.")
  private boolean shortCalls;

  private final Console console;

  ServeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Checks.inRange("port", port, 0, 65535);
    Checks.inRange("data-port", dataPort, 0, 65535);
    Checks.inRange("metrics-port", metricsPort == null ? 0 : metricsPort, 0, 65535);
    Checks.inRange("max-blocks", maxBlocks, 1, 100_000);
    double bytes = Numbers.named("max-memory", maxMemory).doubleValue();
    Checks.inRange(
        "with this heap (-Xmx in CAZAC_JAVA_OPTS), max-memory",
        bytes,
        1e6,
        (double) Runtime.getRuntime().maxMemory());
    InetAddress address = resolve();
    if (!shortCalls) {
      Kernels.expectLongRun();
    }
    Map<String, String> environment = System.getenv();
    Access access =
        new Access(
            Secret.find(certificate, "CAZAC_TLS_CERT", environment),
            Secret.find(key, "CAZAC_TLS_KEY", environment),
            Secret.find(clientAuthority, "CAZAC_CLIENT_CA", environment),
            Secret.find(token, "CAZAC_TOKEN", environment));
    if (!address.isLoopbackAddress() && !access.isSecure() && !insecure) {
      throw new BadInputException(
          "others could use or overhear a server on "
              + host
              + ": give --tls-cert, --tls-key and --token-file or --client-ca; or allow it with --insecure");
    }
    CountDownLatch end = new CountDownLatch(1);
    try (Server server =
            new Server(address, port, dataPort, access, new Usage.Limits(maxBlocks, (long) bytes));
        MetricsPort metrics =
            metricsPort == null ? null : new MetricsPort(server, address, metricsPort)) {
      if (exitWithParent) {
        watchParent(end);
      }
      Thread hook = new Thread(() -> drain(server));
      Runtime.getRuntime().addShutdownHook(hook);
      String text = address.getHostAddress();
      // The adapter reads the address from this line.
      console.println(
          "cazac listening on %s:%d (%s, %s%s)"
              .formatted(
                  address instanceof Inet6Address ? "[" + text + "]" : text,
                  server.port(),
                  server.dataPort().map(number -> "ZeroMQ port " + number).orElse("TLS"),
                  metrics == null ? "" : "metrics port " + metrics.port() + ", ",
                  FftBackend.selected()));
      end.await();
      Runtime.getRuntime().removeShutdownHook(hook);
    }
    return 0;
  }

  // On SIGTERM. Java would otherwise give the signal's exit status to a clean end.
  private static void drain(Server server) {
    try {
      server.drain(DRAIN);
      Runtime.getRuntime().halt(0);
    } catch (InterruptedException again) {
      Thread.currentThread().interrupt();
    }
  }

  private InetAddress resolve() {
    try {
      return InetAddress.getByName(host);
    } catch (UnknownHostException unknown) {
      throw new BadInputException("host must be an address of this machine, got " + host, unknown);
    }
  }

  // The pipe closes at once, even on SIGKILL, unless a fork of the parent holds it open.
  @SuppressWarnings("FutureReturnValueIgnored") // Counting down cannot fail.
  private void watchParent(CountDownLatch end) {
    ProcessHandle.current().parent().ifPresent(parent -> parent.onExit().thenRun(end::countDown));
    Thread reader =
        new Thread(
            () -> {
              try {
                console.in().transferTo(OutputStream.nullOutputStream());
              } catch (IOException closed) {
                // As good as the end of the input.
              }
              end.countDown();
            },
            "parent-watch");
    reader.setDaemon(true);
    reader.start();
  }
}
