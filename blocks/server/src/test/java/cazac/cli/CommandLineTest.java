package cazac.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"a.cf32", "a.cs16", "a.cs8", "a.cu8", "with space.CFILE"})
  void aGeneratedFileIsDetected(String name) {
    Path file = folder.resolve(name);
    assertThat(
            Cli.run("generate lte-cell --pci 33 --duplex tdd --sfn 8 --rate 2.4M -o", file).out())
        .isEmpty();
    JsonObject cell = Cli.run("detect lte-cell --rate 2.4e6 --json", file).json().get(0);
    assertThat(cell.toString())
        .contains("\"pci\":33,\"duplex\":\"tdd\"", "\"frame_start\":0", "\"sfn\":8");
  }

  @Test
  void standardStreamsWorkAndOnlyATerminalSeesProgress() {
    byte[] samples = Cli.run("generate lte-cell --pci 4 --sample-type cs16 -o -").bytes();
    assertThat(samples).hasSize(4 * 19200);
    String line = "detect lte-cell --rate 1.92M --sample-type cs16 -";
    Cli piped = Cli.withInput(samples, false, line);
    assertThat(piped.out().lines()).hasSize(2).first().asString().contains("PCI", "Offset (Hz)");
    assertThat(piped.err()).isEmpty();
    assertThat(Cli.withInput(samples, true, line).err()).contains("s of signal");
  }

  @Test
  void findingNothingIsNoFailureAndAHalfSampleIsReported() {
    Cli run =
        Cli.withInput(new byte[80003], false, "detect lte-cell --rate 1.92M --sample-type cf32 -");
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("last 3 bytes are left out", "every sample is zero");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "generate lte-cell --pci 504 -o -|pci must be 0 to 503, got 504",
        "generate lte-cell --prbs 7 -o -|prbs must be 6, 15, 25, 50, 75 or 100 PRB, got 7",
        "generate lte-cell -o -|give --sample-type",
        "generate lte-cell --ports 2 --split-ports -o -|give 2 streams",
        "generate lte-cell -o /no/such/a.cf32|no such file or folder",
        "detect lte-cell --rate 1.92M none.cf32|cannot read none.cf32",
        "detect lte-cell --sample-type cu8 -|give it with --rate",
        "detect lte-cell --max-cof 3 -|--max-cfo",
        "detect wifi|lte-cell",
        "simulate lte-cell --snr 3:x|snr must be a number, got 'x'",
        "simulate lte-cell --snr 0 --channel moon|such as etu70 or tdlc300-100, got moon",
        "simulate lte-cell --snr 0 --pci 999|pci must be 0 to 503",
        "simulate lte-cell --snr 0 --curve pic=3|got pic=3",
        "serve --host 0.0.0.0|--insecure"
      })
  void badInputNamesTheValueAndTheRemedy(String line, String message) {
    assertThat(Cli.run(line).refusal()).contains(message);
  }

  @Test
  void aFullDiskIsAFailure() {
    Cli run = Cli.run("generate lte-cell --sample-type cf32 -o /dev/full");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("cannot write /dev/full");
  }

  @Test
  void aSimulatedSearchIsNotToldThePciAndSoCountsOtherCellsAsFalseAlarms() {
    String line =
        "simulate lte-cell --pci 5 --interferer pci=1 --snr 10 --trials 2 --noise-trials 0 --subframes 10 --max-cfo 0";
    assertThat(Cli.run(line).out()).contains("\n10,2,1.00000,0.15811,1.00000,1.00000,");
  }

  @Test
  void aSimulationIsRepeatableAndWritesItsFiles() throws IOException {
    String line = "simulate lte-cell --snr -30,10 --trials 6 --subframes 10 --max-cfo 0";
    String csv =
        Cli.run(line, "-o", folder.resolve("a.csv"), "--plot", folder.resolve("a.png")).out();
    assertThat(csv)
        .contains(
            "\n-30,6,0.00000,0.00000,0.45926,", "\n10,6,1.00000,0.54074,1.00000,", "\nnoise,6,");
    assertThat(Cli.run(line).out())
        .isEqualTo(csv)
        .isEqualTo(Files.readString(folder.resolve("a.csv")));
    assertThat(javax.imageio.ImageIO.read(folder.resolve("a.png").toFile()).getWidth())
        .isPositive();
  }
}
