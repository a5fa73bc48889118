package cazac.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The cases of ES 2 712 089 and ES 2 770 310, through the control blocks. */
class ControlPatentsTest {
  // Rows 0 to 2 of table 19 of ES 2 770 310.
  private static final String TABLE_19 =
      """
      phases
      -1 3 -1 1 1 -3 -3 -1 -3 -3 3 -1
      -1 3 1 3 1 -1 -1 3 -3 -1 -3 -1
      -1 -3 1 1 1 1 3 1 -1 1 -3 -1
      """;

  private static byte[] generate(String line, Object... more) {
    Cli run = Cli.run("generate " + line + " --rate 1.92M --sample-type cf32 -o -", more);
    assertThat(run.status()).as(run.err()).isZero();
    return run.bytes();
  }

  private static List<String> detect(byte[] samples, String id, String line, Object... more) {
    return Cli.withInput(
            samples,
            false,
            "detect " + line + " --rate 1.92M --sample-type cf32 --pfa 1e-6 --json -",
            more)
        .json()
        .stream()
        .filter(event -> event.has("subframe") && event.get("subframe").getAsInt() == 1)
        .map(event -> text(event, id) + " " + text(event, "ack") + " " + text(event, "cqi"))
        .toList();
  }

  private static String text(JsonObject event, String key) {
    return event.has(key) && !event.get(key).isJsonNull() ? event.get(key).getAsString() : "-";
  }

  private static FloatBuffer floats(byte[] samples) {
    return ByteBuffer.wrap(samples).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
  }

  // Paragraphs 41 to 47: 2 ACK bits, 8 CQI bits or both, each kind at its own power.
  @Test
  void usersWithAckWithCqiAndWithBothShareABlock() {
    String cell =
        "shift-control --cell-id 7 --ack-users 0,3 --cqi-users 1 --ack-offset -3 --ack-cqi-offset 2";
    byte[] samples = generate(cell + " --users 0,1,2,3 --ack 10,01,00 --cqi 10110011,00001111");
    assertThat(detect(samples, "user", cell))
        .containsExactly("0 10 -", "1 - 10110011", "2 01 00001111", "3 00 -");
  }

  @Test
  void aFullBlockOfMixedPayloadsIsDecoded() {
    String cell = "shift-control --payload cqi --ack-users 12,15,18,21 --ack-cqi-users 13,16,19,22";
    byte[] samples = generate(cell + " --users 12,13,14,15,16,17,18,19,20,21,22,23");
    List<String> heard = detect(samples, "user", cell + " --blocks 1");
    assertThat(heard).hasSize(12);
    for (int n = 0; n < 12; n++) {
      assertThat(heard.get(n))
          .isEqualTo((12 + n) + List.of(" 11 -", " 11 00000000", " - 00000000").get(n % 3));
    }
  }

  @Test
  void severalUsersAreTheSumOfEachAloneAndShareTheLevel() {
    FloatBuffer both =
        floats(
            generate(
                "shift-control --users 4,9 --ack-users 4 --cqi-users 9 --ack 01 --cqi 11000101"));
    FloatBuffer ack = floats(generate("shift-control --user 4 --payload ack --ack 01"));
    FloatBuffer cqi = floats(generate("shift-control --user 9 --payload cqi --cqi 11000101"));
    for (int n = 0; n < 2 * 1920; n++) {
      assertThat(both.get(n) * Math.sqrt(2)).isCloseTo(ack.get(n) + cqi.get(n), within(1e-5));
    }
  }

  @Test
  void aSimulationTakesInterferersWithOtherPayloads() {
    Cli run =
        Cli.run(
            "simulate shift-control --payload ack --cqi-users 1 --ack-cqi-users 2 --snr 0 --trials 20"
                + " --noise-trials 0 --interferer user=1 --interferer user=2");
    assertThat(run.out()).startsWith("snr_db,trials,detection,").contains("\n0,20,1.00000,");
  }

  // PCI 31 has group 1.
  @Test
  void pucchSendsTheRowOfADesignedSet(@TempDir Path folder) throws IOException {
    Path set = Files.writeString(folder.resolve("set.csv"), TABLE_19);
    String cell = "lte-pucch --pci 31 --format 1b --resource 7";
    byte[] samples = generate(cell + " --ack 10", "--base-sequences", set);
    assertThat(detect(samples, "resource", cell, "--base-sequences", set))
        .containsExactly("7 10 -");

    // A cyclic shift and a gain leave the second differences of the phases as they are.
    int[] row = {-1, 3, 1, 3, 1, -1, -1, 3, -3, -1, -3, -1};
    for (int k = 0; k + 2 < row.length; k++) {
      double sent = phase(samples, k) - 2 * phase(samples, k + 1) + phase(samples, k + 2);
      double printed = Math.PI / 4 * (row[k] - 2 * row[k + 1] + row[k + 2]);
      assertThat(Math.IEEEremainder(sent - printed, 2 * Math.PI)).isCloseTo(0, within(0.01));
    }
  }

  // Of a subcarrier of the lowest resource block, in the first symbol.
  private static double phase(byte[] samples, int subcarrier) {
    FloatBuffer iq = floats(samples).position(2 * 10).slice();
    double re = 0;
    double im = 0;
    for (int n = 0; n < 128; n++) {
      double angle = -2 * Math.PI * (subcarrier - 35.5) * n / 128;
      re += iq.get(2 * n) * Math.cos(angle) - iq.get(2 * n + 1) * Math.sin(angle);
      im += iq.get(2 * n) * Math.sin(angle) + iq.get(2 * n + 1) * Math.cos(angle);
    }
    return Math.atan2(im, re);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "shift-control --ack-users 1 --cqi-users 1|each user once, got [1, 1]",
        "shift-control --users 2,2|each user once, got [2, 2]",
        "shift-control --users 0,1,2 --cqi-users 1 --ack 10|4 bits, in parts of [2, 0, 2]",
        "shift-control --users 0,72|control block 6",
        "lte-pucch --base-sequences 1,1,-1|some of length 12, got the lengths [3]",
        "lte-pucch --base-sequences 1,1,1,1,1,1,1,1,1,1,1,0|constant magnitude"
      })
  void badInputNamesTheValue(String line, String message) {
    assertThat(Cli.run("generate " + line + " --sample-type cf32 -o -").refusal())
        .contains(message);
  }
}
