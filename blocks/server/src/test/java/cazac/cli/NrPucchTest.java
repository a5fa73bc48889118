package cazac.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NrPucchTest {
  @Test
  void aRecordingGivesTheFrequencyOfItsPhaseTerm(@TempDir Path folder) {
    Path file = folder.resolve("a.sigmf");
    String options = " nr-pucch --prbs 6 --scs 30 --ack-bits 2 --second-hop-prb 5";
    Cli.run("generate" + options + " --ack 10 --center-freq 3500.01M -o", file).out();
    Cli run = Cli.run("detect" + options + " --json", file);
    assertThat(run.json())
        .hasSize(20)
        .allMatch(event -> event.get("ack").getAsString().equals("10"));
    assertThat(run.err()).isEmpty();
  }

  @Test
  void everyTrialOfAStrongUserIsFoundAt30Khz() {
    assertThat(
            Cli.run(
                    "simulate nr-pucch --prbs 6 --scs 30 --format 0 --snr 20 --trials 5 --noise-trials 0")
                .out())
        .contains("\n20,5,1.00000,");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "generate|--format 0 --occ 1|no cover code, got occ 1",
        "generate|--sr|set ack_bits to 0, or use format 0",
        "generate|--ack-bits 2 --ack 1|with ack_bits 2, ack",
        "generate|--start-symbol 3 --symbols 12|start_symbol must be 0 to 2 for 12 symbols",
        "generate|--start-symbol 12|start_symbol must be 0 to 10 for 4 symbols",
        "detect|--format 0 --symbols 4|symbols must be 1 to 2, got 4",
        "detect|--cyclic-shifts 0,0 --occs 1|repeat a shift for each of its codes"
      })
  void aForbiddenCombinationIsRefused(String command, String options, String message) {
    String rest = command.equals("generate") ? " -o -" : " --rate 7.68M --sample-type cf32 -";
    assertThat(Cli.run(command + " nr-pucch " + options + rest).refusal()).contains(message);
  }
}
