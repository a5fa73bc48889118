package cazac.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The cases of ES 2 448 597, through the planner and the PRACH blocks. */
class RootReportsTest {
  private static final String STREAM = " --rate 1.92M --sample-type cf32";
  private static final String CELLS =
      "name,radius_km,speed_kmh,x_km,y_km\na,1.5,50,0,0\nb,6,300,2,0\nc,70,0,4,0\n";

  private static Cli generate(String options) {
    Cli run = Cli.run("generate lte-prach " + options + STREAM + " --subframes 3 -o -");
    assertThat(run.status()).as(run.err()).isZero();
    return run;
  }

  private static Cli detect(byte[] samples, String options) {
    return Cli.withInput(samples, false, "detect lte-prach " + options + STREAM + " --json -");
  }

  private static JsonObject only(Cli run) {
    assertThat(run.json()).hasSize(1);
    return run.json().get(0);
  }

  private static Cli plan(String csv, String options) {
    return Cli.withInput(csv.getBytes(StandardCharsets.UTF_8), false, "plan prach - " + options);
  }

  // Fig. 22 has N = 37. Its entries 0 to 7 are the roots 36 18 12 9 22 6 21 23, with false peaks 1
  // to 8 samples away. The report holds the first entry, 0, and the count less one, 7.
  @ParameterizedTest
  @CsvSource({"0,36", "12,18", "24,12", "63,6"})
  void aHighSpeedCellTakesTheRootsOfFigure22(int preamble, int root) {
    String cell =
        "--sequence-length 37 --root-order doppler --high-speed --report 000000000111 --report-encoding start-count";
    JsonObject event = only(detect(generate(cell + " --preamble " + preamble).bytes(), cell));
    assertThat(event.get("preamble").getAsInt()).isEqualTo(preamble);
    assertThat(event.get("root").getAsInt()).isEqualTo(root);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--count 8", "--shift 46", "--radius 5"})
  void everyReportOfAHighSpeedCellHoldsAtAnOffsetOfOneSubcarrier(String subject) {
    List<JsonObject> reports =
        Cli.run("plan report --order doppler --high-speed --start 99 --json " + subject).json();
    assertThat(reports)
        .extracting(row -> row.get("encoding").getAsString())
        .contains("start-count", "start-shift");
    for (JsonObject report : reports) {
      String cell =
          "--root-order doppler --high-speed --report %s --report-encoding %s"
              .formatted(report.get("bits").getAsString(), report.get("encoding").getAsString());
      byte[] samples = generate(cell + " --preamble 63 --delay-us 5").bytes();
      JsonObject event = only(detect(samples, cell + " --cfo 1250"));
      List<Integer> roots =
          report.getAsJsonArray("roots").asList().stream().map(root -> root.getAsInt()).toList();
      assertThat(roots.get(0) * 100 % 839).as("eq. 6").isEqualTo(838);
      assertThat(event.get("root").getAsInt()).isEqualTo(roots.get(roots.size() - 1));
      assertThat(event.get("preamble").getAsInt()).isEqualTo(63);
      assertThat(event.get("delay_us").getAsDouble()).isCloseTo(5, within(0.3));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"--order doppler", "--report"})
  void theReportOfAPlannedCellSendsWhatItsIndexAndZoneDo(String options) {
    List<JsonObject> cells = plan(CELLS, options + " --json").json();
    assertThat(cells).hasSize(3);
    for (JsonObject cell : cells) {
      String common =
          "--preamble 63 --root-order "
              + cell.get("root_order").getAsString()
              + (cell.get("high_speed").getAsBoolean() ? " --high-speed" : "");
      Cli reported = generate(common + " --report " + cell.get("root_report").getAsString());
      Cli indexed =
          generate(
              "%s --root-sequence-index %s --zero-correlation-zone %s"
                  .formatted(
                      common, cell.get("root_sequence_index"), cell.get("zero_correlation_zone")));
      assertThat(reported.bytes()).isEqualTo(indexed.bytes());
    }
  }

  @Test
  void aPlanKeepsItsOrder() {
    String planned = plan(CELLS, "--order doppler").out();
    assertThat(plan(planned, "--json").json())
        .isEqualTo(plan(CELLS, "--order doppler --json").json());
    assertThat(plan(planned, "--check").out()).isEmpty();
    assertThat(plan(planned, "--check --order pairs").refusal()).contains("doppler, not pairs");
    assertThat(plan(planned, "--order 3gpp").out()).doesNotContain("root_report");
  }

  @Test
  void bitsThatFitTwoEncodingsGetAWarning() {
    String cell = "--report 10011110011";
    Cli sent = generate(cell);
    Cli heard = detect(sent.bytes(), cell);
    assertThat(only(heard).get("root").getAsInt()).isEqualTo(717);
    for (Cli run : List.of(sent, heard, Cli.run("plan report --decode 10011110011"))) {
      assertThat(run.err())
          .containsOnlyOnce("read as prefix (root 717,")
          .contains("preset (roots 21 22 818 817,");
    }
    assertThat(generate(cell + " --report-encoding preset").err()).doesNotContain("also fits");
    // Both encodings of 13 bits mean the same.
    assertThat(generate("--report 0000101000011").err()).doesNotContain("also fits");
  }

  // Fig. 16: the roots 1, 2, N - 1 and N - 2 are two pairs.
  @ParameterizedTest
  @CsvSource({
    "5,1,--pfa 1e-3",
    "20,2,--pfa 1e-3",
    "37,838,--pfa 1e-3",
    "63,837,--pfa 1e-3",
    "37,838,--search"
  })
  void thePairedCorrelatorFindsWhatTheFftDoes(int preamble, int root, String options) {
    String cell = "--report 00100000000 --report-encoding prefix";
    byte[] samples = generate(cell + " --delay-us 7.3 --preamble " + preamble).bytes();
    JsonObject paired = only(detect(samples, cell + " " + options + " --correlator paired"));
    assertThat(paired.get("preamble").getAsInt()).isEqualTo(preamble);
    assertThat(paired.get("root").getAsInt()).isEqualTo(root);
    assertThat(paired.get("sample"))
        .isEqualTo(only(detect(samples, cell + " " + options)).get("sample"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "plan report --high-speed --shift 300|at a shift of 300",
        "plan report --high-speed --length 37 --count 2|2 entries from 0 on",
        "detect lte-prach --correlator paired --gcl-row 1 --rate 1.92M --sample-type cf32 -|gcl_row to 0, not 1"
      })
  void badInputNamesTheValue(String line, String message) {
    assertThat(Cli.run(line).refusal()).contains(message);
  }
}
