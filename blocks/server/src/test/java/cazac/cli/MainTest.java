package cazac.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cazac.dsp.BadInputException;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class MainTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final Console console =
      new Console(
          InputStream.nullInputStream(),
          OutputStream.nullOutputStream(),
          new PrintStream(err, true, UTF_8),
          false);

  @Test
  void badInputIsOneLineAndStatusTwo() throws Exception {
    assertThat(Main.failed(console, new BadInputException("pci must be 0 to 503"))).isEqualTo(2);
    assertThat(err.toString(UTF_8)).isEqualTo("cazac: pci must be 0 to 503\n");
  }

  @Test
  void anyOtherIllegalArgumentKeepsItsTrace() {
    IllegalArgumentException fault = new IllegalArgumentException("bound must be positive");
    assertThatThrownBy(() -> Main.failed(console, fault)).isSameAs(fault);
    assertThat(err.size()).isZero();
  }
}
