package cazac.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options that put an uplink detector in step, as a user gives them. */
class FreeRunningTest {
  private static final String DETECT = "detect lte-pucch --rate 1.92M --pfa 1e-6";

  @TempDir Path folder;

  private Path recording(String name, String options) throws IOException {
    byte[] bytes =
        Cli.run("generate " + options + " --subframes 90 --sample-type cf32 -o -").bytes();
    return Files.write(folder.resolve(name), Arrays.copyOfRange(bytes, 8 * 5000, bytes.length));
  }

  @Test
  void plainJsonKeepsToDetectionsAndEventsAddTheLock() throws IOException {
    Path file = recording("ul.cf32", "lte-pucch --pci 7");
    assertThat(Cli.run(DETECT + " --pci 7 --search --json", file).json())
        .hasSize(87)
        .allMatch(
            event ->
                event.get("ack").getAsString().equals("1")
                    && !event.get("ambiguous").getAsBoolean());
    JsonObject lock = Cli.run(DETECT + " --pci 7 --search --json --events", file).json().get(0);
    assertThat(lock.get("state").getAsString()).isEqualTo("locked");
    assertThat(lock.get("start_sample").getAsDouble()).isCloseTo(760, within(0.2));
    assertThat(lock.get("first_subframe").getAsInt()).isEqualTo(3);
  }

  @Test
  void onlyASearchHasAColumnForAmbiguity() throws IOException {
    Path file = recording("ul.cf32", "lte-pucch");
    assertThat(Cli.run(DETECT + " --search", file).out()).contains("Ambiguous");
    assertThat(Cli.run(DETECT + " --start-sample -5000", file).out())
        .contains("ACK")
        .doesNotContain("Ambiguous");
  }

  @Test
  void theDownlinkGivesTheCellId() throws IOException {
    Cli run =
        Cli.run(
            DETECT + " --json --downlink",
            recording("dl.cf32", "lte-cell --pci 301"),
            recording("ul.cf32", "lte-pucch --pci 301"));
    assertThat(run.json()).hasSize(87);
    assertThat(run.err()).isEmpty();
  }

  @Test
  void oneStreamCanBeBothDirections() throws IOException {
    byte[] bytes = Files.readAllBytes(recording("dl.cf32", "lte-cell --pci 301 --duplex tdd"));
    assertThat(
            Cli.withInput(
                    bytes, false, DETECT + " --json --events --sample-type cf32 --downlink - -")
                .json()
                .get(0)
                .get("pci")
                .getAsInt())
        .isEqualTo(301);
  }

  @Test
  void refusesTwoWaysAtOnce() {
    assertThat(Cli.run(DETECT + " --search --downlink a.cf32 b.cf32").refusal())
        .contains("leave out search");
  }

  @ParameterizedTest
  @CsvSource({
    "lte-dmrs, none",
    "lte-srs, none",
    "lte-dmrs, told",
    "lte-pucch, downlink",
    "lte-srs, search"
  })
  void aSimulationFindsAStrongSignal(String signal, String way) {
    assertThat(
            Cli.run("simulate " + signal + " --snr 15 --trials 10 --noise-trials 0 --sync " + way)
                .out())
        .contains("15,10,1.00000");
  }
}
