package cazac.client;

import cazac.dsp.BadInputException;
import cazac.io.Secret;
import cazac.server.Access;
import cazac.v1.BlockServerGrpc;
import cazac.v1.Open;
import cazac.v1.Ready;
import cazac.v1.RunReply;
import cazac.v1.RunRequest;
import com.google.protobuf.Any;
import com.google.protobuf.Message;
import io.grpc.ChannelCredentials;
import io.grpc.Grpc;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.Status;
import io.grpc.StatusException;
import io.grpc.TlsChannelCredentials;
import io.grpc.stub.BlockingClientCall;
import io.grpc.stub.MetadataUtils;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One block on a remote server, with its samples on the gRPC stream. */
public final class Connection implements Closeable {
  private static final Pattern ADDRESS =
      Pattern.compile("(tls://)?([\\w.-]+|\\[[\\w:.%]+])(:\\d{1,5})?");
  private static final int KEEPALIVE_S = 10;

  /** Where a server is, and what proves each side to the other. */
  public record Target(
      String server,
      Optional<Secret> authority,
      Optional<Secret> certificate,
      Optional<Secret> key,
      Optional<Secret> token) {}

  private final String server;
  private final ManagedChannel channel;
  private final BlockingClientCall<RunRequest, RunReply> call;

  public Connection(Target target) throws IOException {
    Matcher address = ADDRESS.matcher(target.server());
    if (!address.matches()) {
      throw new BadInputException(
          "server must be host:port or tls://host:port, got " + target.server());
    }
    server = target.server();
    boolean tls =
        address.group(1) != null
            || target.authority().isPresent()
            || target.certificate().isPresent();
    if (target.token().isPresent()
        && !tls
        && !address.group(2).matches("localhost|127(\\.\\d+){3}|\\[::1]")) {
      throw new BadInputException(
          "the token would go to " + server + " unencrypted: give --tls-ca, or write tls://");
    }
    Metadata headers = new Metadata();
    target.token().ifPresent(token -> headers.put(Access.HEADER, token.bearer()));
    channel =
        Grpc.newChannelBuilder(
                "dns:///" + address.group(2) + Objects.toString(address.group(3), ":50151"),
                tls ? tls(target) : InsecureChannelCredentials.create())
            .proxyDetector(any -> null)
            .keepAliveTime(KEEPALIVE_S, TimeUnit.SECONDS)
            .keepAliveTimeout(KEEPALIVE_S, TimeUnit.SECONDS)
            .build();
    call =
        BlockServerGrpc.newBlockingV2Stub(channel)
            .withInterceptors(MetadataUtils.newAttachHeadersInterceptor(headers))
            .run();
  }

  Ready open(Message config, long firstSample, boolean plots) {
    Open.Builder open = Open.newBuilder().setConfig(Any.pack(config)).setFirstSample(firstSample);
    send(RunRequest.newBuilder().setOpen(open.setPlots(plots)));
    return receive().orElseThrow().getReady();
  }

  void send(RunRequest.Builder request) {
    try {
      // If the stream has ended, the next read says why.
      call.write(request.build());
    } catch (StatusException | InterruptedException error) {
      throw failure(error);
    }
  }

  /** The next reply, or nothing after the last. */
  Optional<RunReply> receive() {
    try {
      return Optional.ofNullable(call.read());
    } catch (StatusException | InterruptedException error) {
      throw failure(error);
    }
  }

  @Override
  public void close() {
    channel.shutdownNow();
  }

  private static ChannelCredentials tls(Target target) throws IOException {
    if (target.certificate().isPresent() != target.key().isPresent()) {
      throw new BadInputException(
          "a client certificate needs its key: give both --client-cert and --client-key");
    }
    TlsChannelCredentials.Builder tls = TlsChannelCredentials.newBuilder();
    if (target.authority().isPresent()) {
      tls.trustManager(target.authority().get().stream());
    }
    if (target.certificate().isPresent()) {
      tls.keyManager(target.certificate().get().stream(), target.key().get().privateKey());
    }
    return tls.build();
  }

  private RuntimeException failure(Exception error) {
    Status status = Status.fromThrowable(error);
    if (status.getCode() == Status.Code.INVALID_ARGUMENT) {
      return new BadInputException(status.getDescription(), error);
    }
    String why =
        status.getCause() == null ? status.getDescription() : status.getCause().getMessage();
    String text =
        status.getCode() == Status.Code.UNAVAILABLE
            ? " does not answer ("
                + why
                + "): check that it runs, and that both sides use TLS or neither"
            : " says: " + why;
    return new UncheckedIOException(new IOException("the server at " + server + text, error));
  }
}
