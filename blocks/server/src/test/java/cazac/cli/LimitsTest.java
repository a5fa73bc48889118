package cazac.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cazac.dsp.BadInputException;
import cazac.io.Sheet;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
  @TempDir private Path folder;
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  // With the socket's bad port, a missing check could not fill the disk.
  @Test
  void generateRefusesWhatTheDiskCannotHold() {
    String line =
        "generate lte-cell --ports 2 --split-ports --rate 250M --subframes 1e10 -o zmq+push://127.0.0.1:x -o";
    assertThat(Cli.run(line, folder.resolve("a.cf32")).refusal())
        .contains("subframes 1e10 would write 20.0 PB", "a.cf32", "free: lower it");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void filesOnOneDiskCountTogetherAndDevicesNotAtAll() throws IOException {
    double each = 0.6 * (double) Files.getFileStore(folder).getUsableSpace();
    Console console = console(OutputStream.nullOutputStream());
    Limits.checkSpace(console, Map.of(folder + "/a", each, "/dev/null", 1e18, "-", 1e18), "it", "");
    assertThatThrownBy(
            () ->
                Limits.checkSpace(
                    console, Map.of(folder + "/a", each, folder + "/b", each), "it", ""))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void aPlanMayHaveItsLimitOfRowsAndNoMore() {
    String full = "name,radius,neighbours\n" + "a,1\n".repeat(100_000);
    assertThatCode(() -> new CellSheet("cells", full.getBytes(UTF_8), Optional.empty(), text -> {}))
        .doesNotThrowAnyException();
    assertThat(Cli.withInput((full + "a,1\n").getBytes(UTF_8), false, "plan prach -").refusal())
        .contains("100002 lines, and a table may have 100000 rows: split it");
  }

  @Test
  void theTableOfASequenceMayBeLonger() {
    byte[] table = ("re,im\n" + "1,0\n".repeat(100_001)).getBytes(UTF_8);
    assertThat(Sheet.read("it", table, Optional.empty(), List.of(List.of("re"))).rows())
        .hasSize(100_001);
  }

  @Test
  void workBeyondTheMemoryIsRefusedWithBothRemedies() {
    assertThatThrownBy(() -> Limits.checkMemory(2e15, "pool 7", "lower pool"))
        .hasMessageContainingAll("pool 7 needs about 2.0 PB", "lower pool", "-Xmx");
  }

  @Test
  void sequencesThatOverlapInTooManyWaysAreRefused() {
    assertThat(Cli.run("sequence zadoff-chu --length 200001 --against length=100001").refusal())
        .contains("200001 and 100001 overlap in 8334 ways");
  }

  @Test
  void runningOutOfMemoryIsOneLine() {
    OutputStream greedy =
        new OutputStream() {
          @Override
          public void write(int value) {
            throw new OutOfMemoryError("Java heap space");
          }
        };
    assertThat(Main.run(console(greedy), "sequence", "zadoff-chu")).isEqualTo(1);
    assertThat(err.toString(UTF_8))
        .startsWith("cazac: out of memory")
        .contains("-Xmx")
        .hasLineCount(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "generate lte-cell --subframes 1e10 --sample-type cs8 -o -",
        "sequence zadoff-chu",
        "plan root-order",
        "design golay --length 8",
        "simulate sequence --snr 0 --trials 1"
      })
  void aClosedPipeEndsTheCommandQuietly(String line) throws IOException {
    assertThat(intoClosedPipe(line)).isEqualTo(141);
    assertThat(err.toString(UTF_8)).isEmpty();
  }

  @Test
  void aFileThatAClosedPipeHasCostIsNamed() throws IOException {
    intoClosedPipe("sequence zadoff-chu -o " + folder.resolve("written.csv"));
    assertThat(err.toString(UTF_8)).isEmpty();
    intoClosedPipe("simulate sequence --snr 0 --trials 1 -o " + folder.resolve("lost.csv"));
    assertThat(err.toString(UTF_8)).contains("nothing is written to " + folder.resolve("lost.csv"));
  }

  @Test
  void aFullDiskIsNoClosedPipe() throws IOException {
    try (OutputStream full = Files.newOutputStream(Path.of("/dev/full"))) {
      assertThat(Main.run(console(full), "sequence", "zadoff-chu")).isEqualTo(1);
    }
    assertThat(err.toString(UTF_8)).startsWith("cazac: cannot write standard output");
  }

  private int intoClosedPipe(String line) throws IOException {
    Pipe pipe = Pipe.open();
    pipe.source().close();
    try (OutputStream out = Channels.newOutputStream(pipe.sink())) {
      return Main.run(console(out), line.split(" ", -1));
    }
  }

  private Console console(OutputStream out) {
    return new Console(
        InputStream.nullInputStream(), out, new PrintStream(err, true, UTF_8), false);
  }
}
