package cazac.server;

import cazac.dsp.BadInputException;
import io.grpc.ServerInterceptor;
import io.grpc.ServerInterceptors;
import io.grpc.health.v1.HealthCheckResponse.ServingStatus;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.protobuf.services.HealthStatusManager;
import io.grpc.protobuf.services.ProtoReflectionService;
import io.grpc.protobuf.services.ProtoReflectionServiceV1;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * The block server: gRPC on one port, with health and reflection, and without TLS ZeroMQ on
 * another.
 */
public final class Server implements AutoCloseable {
  // A client whose machine vanishes never closes its streams.
  private static final int KEEPALIVE_S = 20;

  // It would print a stack trace for each client that vanishes. Logging keeps a setting only while
  // the logger is held.
  private static final Logger STREAM_ERRORS =
      Logger.getLogger("io.grpc.netty.shaded.io.grpc.netty.NettyServerHandler");

  static {
    STREAM_ERRORS.setLevel(Level.SEVERE);
  }

  private final Optional<DataPort> dataPort;
  private final Usage usage;
  private final HealthStatusManager health = new HealthStatusManager();
  private final io.grpc.Server grpc;

  /** Starts to listen. Port 0 takes a free one. */
  @SuppressWarnings("deprecation") // Debian's tools know only the older reflection service.
  public Server(InetAddress host, int port, int dataPortNumber, Access access, Usage.Limits limits)
      throws IOException {
    NettyServerBuilder builder = builder(new InetSocketAddress(host, port), access);
    dataPort =
        access.encrypts() ? Optional.empty() : Optional.of(new DataPort(host, dataPortNumber));
    usage = new Usage(limits);
    BlockService service = new BlockService(dataPort, usage);
    ServerInterceptor gate = access.gate();
    health.setStatus(service.bindService().getServiceDescriptor().getName(), ServingStatus.SERVING);
    // Only our own services need the token: probes and load balancers have none.
    grpc =
        builder
            .addService(ServerInterceptors.intercept(service, gate))
            .addService(ServerInterceptors.intercept(new SequenceService(), gate))
            .addService(health.getHealthService())
            .addService(ProtoReflectionServiceV1.newInstance())
            .addService(ProtoReflectionService.newInstance())
            .maxInboundMessageSize(Pacing.MAX_MESSAGE_BYTES)
            .keepAliveTime(KEEPALIVE_S, TimeUnit.SECONDS)
            .permitKeepAliveTime(1, TimeUnit.SECONDS)
            .build();
    try {
      grpc.start();
    } catch (IOException error) {
      dataPort.ifPresent(DataPort::close);
      Throwable cause = error.getCause() == null ? error : error.getCause();
      throw new IOException(
          "cannot listen on %s port %d (%s): choose another with --port"
              .formatted(host.getHostAddress(), port, cause.getMessage()),
          error);
    }
  }

  public int port() {
    return grpc.getPort();
  }

  public Optional<Integer> dataPort() {
    return dataPort.map(DataPort::port);
  }

  /**
   * Takes no more blocks, lets detectors report on the samples that they have, and ends their
   * streams.
   */
  public void drain(Duration patience) throws InterruptedException {
    health.enterTerminalState();
    grpc.shutdown();
    usage.drain(patience);
    grpc.awaitTermination(1, TimeUnit.SECONDS);
  }

  @Override
  public void close() {
    health.enterTerminalState();
    grpc.shutdownNow();
    dataPort.ifPresent(DataPort::close);
  }

  Usage usage() {
    return usage;
  }

  private static NettyServerBuilder builder(InetSocketAddress address, Access access)
      throws IOException {
    try {
      return NettyServerBuilder.forAddress(address, access.credentials());
    } catch (IllegalArgumentException bad) {
      throw new BadInputException("cannot use the certificate and key: " + bad.getMessage(), bad);
    }
  }
}
