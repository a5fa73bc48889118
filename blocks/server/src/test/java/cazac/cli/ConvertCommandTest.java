package cazac.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cazac.io.SampleType;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertCommandTest {
  @TempDir private Path folder;
  private Path two;

  // Four samples of two channels at 4 S/s, with a retune before the last.
  @BeforeEach
  void record() throws IOException {
    Files.write(
        folder.resolve("two.sigmf-data"),
        new byte[] {1, 2, -1, -2, 3, 4, -3, -4, 5, 6, -5, -6, 7, 8, -7, -8});
    two =
        Files.writeString(
            folder.resolve("two.sigmf-meta"),
            """
            {"global": {"core:datatype": "ci8", "core:sample_rate": 4, "core:num_channels": 2},
             "captures": [{"core:sample_start": 0, "core:frequency": 806e6},
                          {"core:sample_start": 3, "core:frequency": 816e6}]}
            """);
  }

  @Test
  void eachChannelGoesToItsOwnFileAndType() throws IOException {
    Cli run =
        Cli.run(
            "convert --seconds 0.5 --swap-iq",
            two,
            "-o",
            folder + "/a.cs8",
            "-o",
            folder + "/b.cs16");
    assertThat(run.err()).isEqualTo("cazac: wrote 2 samples at 4 S/s, centred on 806000000 Hz\n");
    assertThat(Files.readAllBytes(folder.resolve("a.cs8"))).containsExactly(2, 1, 4, 3);
    assertThat(Files.readAllBytes(folder.resolve("b.cs16")))
        .containsExactly(0, -2, 0, -1, 0, -4, 0, -3);
  }

  @Test
  void sigmfKeepsTheRetunesOfAnExcerpt() throws IOException {
    Cli.run("convert --start 0.5 --output-type cs8", two, "-o", folder + "/cut.sigmf-meta").out();
    assertThat(Files.readAllBytes(folder.resolve("cut.sigmf-data")))
        .containsExactly(5, 6, -5, -6, 7, 8, -7, -8);
    JsonObject meta =
        JsonParser.parseString(Files.readString(folder.resolve("cut.sigmf-meta")))
            .getAsJsonObject();
    assertThat(meta.get("captures"))
        .isEqualTo(
            JsonParser.parseString(
                "[{'core:sample_start': 0, 'core:frequency': 806e6}, {'core:sample_start': 1, 'core:frequency': 816e6}]"));
  }

  @Test
  void whatRawSamplesLoseIsReported() {
    assertThat(Cli.run("convert", two, "-o", folder + "/a.cs8", "-o", folder + "/b.cs8").err())
        .contains("the centre moves to 816000000 Hz at sample 3");
    byte[] loud = new byte[16];
    SampleType.CF32.encode(new float[] {2, 0.5f, -3, 0}, 2, loud);
    Cli run = Cli.withInput(loud, false, "convert - --sample-type cf32 --output-type cs8 -o -");
    assertThat(run.bytes()).containsExactly(127, 64, -128, 0);
    assertThat(run.err()).contains("2 values lie beyond full scale");
  }

  @Test
  void aGivenTypeWinsOverTheOutputsExtension() throws IOException {
    Path file = folder.resolve("a.cf32");
    assertThat(Cli.run("generate lte-cell --subframes 1 --sample-type cs16 -o", file).err())
        .contains("is written as cs16, although its extension says cf32");
    assertThat(Files.size(file)).isEqualTo(1920 * 4);
    Cli.run("convert --sample-type cs16 --output-type cs8", file, "-o", file).out();
    assertThat(Files.size(file)).isEqualTo(1920 * 2);
  }

  @Test
  void aRefusalLeavesTheOldFile() throws IOException {
    Path old = Files.writeString(folder.resolve("old.cf32"), "old");
    assertThat(Cli.run("convert", two, "-o", old).refusal()).contains("the input has 2 channels");
    assertThat(Cli.run("convert - --sample-type cs8 -o", old).refusal())
        .contains("holds no samples");
    assertThat(Cli.run("convert", two, "-o", folder + "/a.wav").refusal())
        .contains("cannot be written");
    assertThat(old).hasContent("old");
  }
}
