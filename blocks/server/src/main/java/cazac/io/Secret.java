package cazac.io;

import cazac.dsp.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * A token, a key or a certificate, from a file or the environment. It never prints its contents.
 */
public final class Secret {
  private final String origin;
  private final String text;

  private Secret(String origin, String text) {
    this.origin = origin;
    this.text = text.strip();
  }

  /**
   * From the given file, else from the variable, else from the file that the variable with _FILE
   * names.
   */
  public static Optional<Secret> find(Path file, String variable, Map<String, String> environment) {
    String value = environment.getOrDefault(variable, "");
    if (file == null && !value.isBlank()) {
      return Optional.of(new Secret(variable, value));
    }
    String name = file == null ? environment.getOrDefault(variable + "_FILE", "") : file.toString();
    return name.isBlank()
        ? Optional.empty()
        : Optional.of(
            new Secret(
                name,
                Texts.decode(
                    name, Texts.bytes(name, InputStream.nullInputStream()), Optional.empty())));
  }

  /** As the value of an authorization header. */
  public String bearer() {
    if (!text.matches("[!-~]+")) {
      throw new BadInputException(
          "the token in "
              + origin
              + " must be one word of ASCII: make one with 'openssl rand -hex 32'");
    }
    return "Bearer " + text;
  }

  /** As a certificate in PEM. */
  public InputStream stream() {
    return pem("-----BEGIN CERTIFICATE-----", "a certificate in PEM");
  }

  public InputStream privateKey() {
    return pem(
        "-----BEGIN PRIVATE KEY-----",
        "an unencrypted PKCS #8 key in PEM, as 'openssl pkey' writes it");
  }

  @Override
  public String toString() {
    return origin;
  }

  private InputStream pem(String mark, String what) {
    if (!text.contains(mark)) {
      throw new BadInputException(origin + " must hold " + what);
    }
    return new ByteArrayInputStream((text + "\n").getBytes(StandardCharsets.UTF_8));
  }
}
