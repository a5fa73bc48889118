package cazac.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cazac.server.Access;
import cazac.server.Server;
import cazac.server.Usage;
import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScanCommandTest {
  private static final int SUBFRAMES = 20;
  private static final byte[] FIRST = cell(77);
  private static final byte[] SECOND = cell(301);
  private static final String RAW = "scan --rate 1.92M --sample-type cs8 -";

  @TempDir Path folder;

  @Test
  void aCellThatIsVisitedTwiceHasOneRow() throws IOException {
    assertThat(places(Cli.run("scan --json", retuned())))
        .containsExactly("77 at 6300", "301 at 6400");
  }

  @Test
  void aGivenCentreMovesWithTheRetunes() throws IOException {
    assertThat(places(Cli.run("scan --json --center-freq 796M", retuned())))
        .containsExactly("77 at 6200", "301 at 6300");
  }

  @Test
  void secondsEndTheScan() throws IOException {
    assertThat(places(Cli.run("scan --json --seconds 0.02", retuned())))
        .containsExactly("77 at 6300");
  }

  @Test
  void aServerGivesTheSameTableAndPlot() throws IOException {
    Path here = folder.resolve("here.png");
    Path there = folder.resolve("there.png");
    Access open =
        new Access(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
    try (Server server =
        new Server(InetAddress.getLoopbackAddress(), 0, 0, open, Usage.Limits.usual())) {
      assertThat(
              Cli.run("scan --server 127.0.0.1:" + server.port(), retuned(), "--plot", there).out())
          .contains("806.000", "816.000")
          .isEqualTo(Cli.run("scan", retuned(), "--plot", here).out());
    }
    assertThat(there).hasSameBinaryContentAs(here);
  }

  @Test
  void swappedIAndQAreNamedAndMendedByAFlag() {
    byte[] swapped = new byte[FIRST.length];
    for (int n = 0; n < FIRST.length; n++) {
      swapped[n] = FIRST[n ^ 1];
    }
    Cli plain = Cli.withInput(swapped, false, RAW);
    assertThat(plain.out()).isEmpty();
    assertThat(plain.err()).contains("add --swap-iq");
    assertThat(Cli.withInput(swapped, false, RAW + " --swap-iq").out()).contains("LTE FDD   77");
  }

  @Test
  void anEmptyInputHasNoCellAndNoPlot() {
    Path plot = folder.resolve("none.png");
    Cli run = Cli.withInput(new byte[0], false, RAW, "--plot", plot);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).containsIgnoringCase("no cell").contains("none.png is not drawn");
    assertThat(plot).doesNotExist();
  }

  @Test
  void onlyATerminalShowsProgress() throws IOException {
    Path file = retuned();
    String line = "scan --seconds 0.001";
    assertThat(Cli.withInput(new byte[0], true, line, file).err()).contains("s to go");
    assertThat(Cli.run(line, file).err()).doesNotContain("\r");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "scan | needs a recording or a radio",
        "scan --band 20 | --device driver=rtlsdr",
        "scan --band 20 a.cs8 | a.cs8 is a recording",
        "scan --from 791M --to 821M a.cs8 | a.cs8 is a recording",
        "scan --device driver=none a.cs8 | got both",
        "scan --device driver=none --band 20 --swap-iq | are for a recording",
        "scan a.cs8 b.cs8 | one antenna, got 2 files",
        "scan --json --csv a.cs8 | exclude each other",
        "scan --plot a.jpg a.cs8 | end a.jpg with .png",
        "scan -o no/such/folder.csv a.cs8 | cannot write no/such/folder.csv",
        "scan --sample-type cs8 - | give it with --rate"
      })
  void aBadRequestIsRefusedWithTheRemedy(String line, String message) {
    assertThat(Cli.run(line).refusal()).contains(message);
  }

  /** A recording that goes from one cell to another, and back. */
  private Path retuned() throws IOException {
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    List.of(FIRST, SECOND, FIRST).forEach(data::writeBytes);
    Files.write(folder.resolve("r.sigmf-data"), data.toByteArray());
    return Files.writeString(
        folder.resolve("r.sigmf-meta"),
        """
        {"global": {"core:sample_rate": 1920000, "core:datatype": "ci8"}, "captures": [
          {"core:sample_start": 0, "core:frequency": 806e6},
          {"core:sample_start": %d, "core:frequency": 816e6},
          {"core:sample_start": %d, "core:frequency": 806e6}]}
        """
            .formatted(1920 * SUBFRAMES, 2 * 1920 * SUBFRAMES));
  }

  private static List<String> places(Cli run) {
    return run.json().stream()
        .map((JsonObject cell) -> cell.get("pci") + " at " + cell.get("earfcn"))
        .toList();
  }

  /** With a step of noise, as from an 8-bit radio. */
  private static byte[] cell(int pci) {
    byte[] iq =
        Cli.run("generate lte-cell --sample-type cs8 -o - --subframes", SUBFRAMES, "--pci", pci)
            .bytes();
    Random random = new Random(pci);
    for (int n = 0; n < iq.length; n++) {
      iq[n] = (byte) Math.max(-127, Math.min(127, iq[n] + random.nextInt(3) - 1));
    }
    return iq;
  }
}
