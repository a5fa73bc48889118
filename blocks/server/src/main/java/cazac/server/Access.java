package cazac.server;

import cazac.dsp.BadInputException;
import cazac.io.Secret;
import io.grpc.InsecureServerCredentials;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerCredentials;
import io.grpc.ServerInterceptor;
import io.grpc.Status;
import io.grpc.TlsServerCredentials;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Objects;
import java.util.Optional;

/**
 * Who may use a server: its certificate and key, the authority of its clients' certificates, and a
 * token.
 */
public record Access(
    Optional<Secret> certificate,
    Optional<Secret> key,
    Optional<Secret> clientAuthority,
    Optional<Secret> token) {
  public static final Access OPEN =
      new Access(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
  public static final Metadata.Key<String> HEADER =
      Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER);

  public Access {
    if (certificate.isPresent() != key.isPresent()
        || (clientAuthority.isPresent() && key.isEmpty())) {
      throw new BadInputException(
          "TLS needs both a certificate and its key: give --tls-cert and --tls-key");
    }
    token.ifPresent(Secret::bearer);
  }

  public boolean encrypts() {
    return certificate.isPresent();
  }

  /** Whether it is fit for a network that others can reach. */
  public boolean isSecure() {
    return encrypts() && (token.isPresent() || clientAuthority.isPresent());
  }

  ServerCredentials credentials() throws IOException {
    if (!encrypts()) {
      return InsecureServerCredentials.create();
    }
    TlsServerCredentials.Builder tls =
        TlsServerCredentials.newBuilder()
            .keyManager(certificate.get().stream(), key.orElseThrow().privateKey());
    if (clientAuthority.isPresent()) {
      tls.trustManager(clientAuthority.get().stream())
          .clientAuth(TlsServerCredentials.ClientAuth.REQUIRE);
    }
    return tls.build();
  }

  ServerInterceptor gate() {
    return new ServerInterceptor() {
      @Override
      public <Q, A> ServerCall.Listener<Q> interceptCall(
          ServerCall<Q, A> call, Metadata headers, ServerCallHandler<Q, A> next) {
        if (token.isEmpty()
            || MessageDigest.isEqual(bytes(headers.get(HEADER)), bytes(token.get().bearer()))) {
          return next.startCall(call, headers);
        }
        call.close(
            Status.UNAUTHENTICATED.withDescription(
                "the token is missing or wrong: set CAZAC_TOKEN, or name a token file"),
            new Metadata());
        return new ServerCall.Listener<>() {};
      }
    };
  }

  private static byte[] bytes(String text) {
    return Objects.toString(text, "").getBytes(StandardCharsets.UTF_8);
  }
}
