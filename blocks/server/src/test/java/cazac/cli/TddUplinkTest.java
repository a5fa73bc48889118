package cazac.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TddUplinkTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lte-srs|--config-index 0|[1, 1, 6, 6]",
        "lte-srs|--tdd-config 3 --special-subframe 0 --config-index 4|[1, 3]",
        "lte-srs|--prbs 15 --config-index 2 --max-up-pts|[1, 2, 6, 7]",
        "lte-pucch|--tdd-config 6 --shortened --srs-subframe-config 1|[2, 3, 4, 7, 8]"
      })
  void aGeneratedFrameIsDetected(String signal, String options, String subframes) {
    String common = signal + " --duplex tdd --rate 3.84M --sample-type cf32 " + options;
    byte[] samples = Cli.run("generate " + common + " -o -").bytes();
    List<Integer> found =
        Cli.withInput(samples, false, "detect " + common + " --json -").json().stream()
            .map(event -> event.get("subframe").getAsInt())
            .filter(subframe -> subframe < 10)
            .toList();
    assertThat(found).hasToString(subframes);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "generate lte-srs --config-index 637 -o -|config_index must be 0 to 636, got 637",
        "generate lte-srs --duplex tdd --config-index 14 -o -|downlink with tdd_config 1",
        "generate lte-srs --duplex tdd --cp extended --special-subframe 8 -o -|0 to 7, got 8",
        "detect lte-srs --duplex tdd --rate 1.92M --search -|search needs an SRS",
        "generate lte-pucch --duplex tdd --shortened --srs-subframe-config 14 -o -|0 to 13, got 14"
      })
  void badInputNamesTheValue(String line, String message) {
    assertThat(Cli.run(line, "--sample-type", "cf32").refusal()).contains(message);
  }
}
