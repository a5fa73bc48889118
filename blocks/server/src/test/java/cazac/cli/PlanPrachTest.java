package cazac.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanPrachTest {
  private static final String PLAIN =
      "name,radius_km,speed_kmh,x_km,y_km\nSüd,1.5,50,0,0\n=A1,4.25,300,2.5,0\n";

  private static Cli plan(String csv, Object... options) {
    return Cli.withInput(csv.getBytes(StandardCharsets.UTF_8), false, "plan prach -", options);
  }

  @Test
  void choosesZoneAndSetAndKeepsAFormulaAsText() {
    assertThat(plan(PLAIN).out().lines())
        .satisfiesExactly(
            header ->
                assertThat(header)
                    .endsWith(
                        "y_km,root_sequence_index,zero_correlation_zone,high_speed,preamble_format,roots"),
            slow -> assertThat(slow).startsWith("Süd,1.5,50,0,0,").contains(",3,false,0,"),
            fast -> assertThat(fast).startsWith("'=A1,").contains(",5,true,0,"));
    assertThat(plan(plan(PLAIN).out(), "--json").json().get(1).get("name").getAsString())
        .isEqualTo("=A1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsWhatASpreadsheetSaves(String charset) {
    String saved =
        "\ufeffCells, west;;;;\r\n;;;;\r\n Name ;Radius (km);SPEED (km/h);X;Y\r\nSüd;1,5;50;0;0\r\n\r\n=A1;4,250;300;2,5;0\r\n;;;;\r\n";
    assertThat(Cli.withInput(saved.getBytes(Charset.forName(charset)), false, "plan prach -").out())
        .isEqualTo(plan(PLAIN).out());
  }

  @Test
  void aGridReusesRootsFarApartAndPassesItsOwnCheck() {
    String csv =
        IntStream.range(0, 900)
            .mapToObj(n -> "c%d,4,0,%d,%d".formatted(n, 6 * (n % 30), 6 * (n / 30)))
            .collect(Collectors.joining("\n", "name,radius,speed,x,y\n", ""));
    List<JsonObject> cells = plan(csv, "--json").json();
    for (int a = 0; a < 900; a++) {
      for (int b = 0; b < a; b++) {
        if (Math.hypot(a % 30 - b % 30, a / 30 - b / 30) < 10) {
          assertThat(
                  Collections.disjoint(
                      cells.get(a).getAsJsonArray("roots").asList(),
                      cells.get(b).getAsJsonArray("roots").asList()))
              .isTrue();
        }
      }
    }
    assertThat(plan(plan(csv).out(), "--check").out()).isEmpty();
  }

  @Test
  void aCheckNamesTheCollision() {
    Cli run =
        plan(
            "name,radius,neighbours,rsi,zero_correlation_zone\na,9,b c,0,12\nb,1,,9,1\nc,1,,10,1",
            "--check");
    assertThat(run.status()).isEqualTo(1);
    assertThat(new String(run.bytes(), StandardCharsets.UTF_8))
        .isEqualTo("cell,neighbour,roots\na,b,671\n");
  }

  @Test
  void withoutRoomItNamesTheCellsInTheWay() {
    Cli run =
        plan(
            IntStream.range(0, 14)
                .mapToObj(n -> "c" + n + ",90,52.5,13.4")
                .collect(Collectors.joining("\n", "name,radius,lat,lon\n", "")));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err())
        .containsPattern("no room for c\\d+\\. The roots .* are held by (c\\d+, ){12}c\\d+\\.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "name,size/a,1|no header with the columns name and radius_km",
        "name,radius/a,1|x_km and y_km",
        "name,radius,x,y/a,big,0,0|row 2: radius must be a plain number, got 'big'",
        "name,radius,x,y/a,1,5,0,0|row 2: it has more cells than the header",
        "name,radius,x,y/a,1,\"1,234\",0|thousands mark",
        "name,radius,x,y/a,1,0,0/a,1,0,0|two cells are named a",
        "name,radius,neighbours/a,1,b|a names the neighbour b",
        "name,radius,speed,x,y/a,50,300,0,0|a: the high-speed set reaches 32.8 km"
      })
  void badTablesAreRefused(String csv, String message) {
    assertThat(plan(csv.replace('/', '\n')).refusal()).contains(message);
  }

  @Test
  void nrCellsGetTheFormatAndSetThatServeThem() {
    String csv =
        """
        name,radius,speed,x,y,preamble_format
        town,2,50,0,0,
        rail,3,200,1,0,
        fast,3,350,2,0,
        jet,3,900,3,0,
        sea,60,30,4,0,
        hall,0.3,3,5,0,b4
        street,0.15,50,5,0,A1/B1
        """;
    Cli run = plan(csv, "--signal=nr-prach", "--frequency=3.5G", "--prach-scs=30", "--duplex=tdd");
    assertThat(run.err()).isEmpty();
    List<JsonObject> cells = plan(run.out(), "--frequency=3.5G", "--json").json();
    assertThat(cells)
        .map(cell -> text(cell, "preamble_format") + " " + text(cell, "restricted_set"))
        .containsExactly("0 none", "0 a", "0 b", "3 a", "1 none", "B4 none", "A1/B1 none");
    // B4: (2.0 + 2.34 us) at 4.17 samples a microsecond, and two more, need N_CS 23.
    assertThat(text(cells.get(5), "zero_correlation_zone")).isEqualTo("11");
    cells.forEach(
        cell -> assertRootsFromTheEdge(cell, "nr-prach", "duplex", "config_index", "prach_scs"));
    assertThat(plan(run.out(), "--check").out()).isEmpty();
  }

  @Test
  void lteCellsTakeSetBOnlyIfAllowed() {
    String csv = "name,radius,speed,x,y\nslow,2,50,0,0\nrail,3,300,1,0\nfast,3,500,2,0\n";
    assertThat(plan(csv).out()).doesNotContain("restricted_set");
    assertThat(plan(csv).err()).contains("fast: its preambles bear 472 km/h", "--set-b");
    String planned = plan(csv, "--set-b").out();
    assertThat(plan(planned).out().lines().map(line -> line.split(",", -1).length).distinct())
        .hasSize(1);
    List<JsonObject> cells = plan(planned, "--json").json();
    assertThat(cells).map(cell -> text(cell, "restricted_set")).containsExactly("none", "a", "b");
    cells.forEach(cell -> assertRootsFromTheEdge(cell, "lte-prach", "high_speed"));
    assertThat(plan(planned, "--check").out()).isEmpty();
  }

  @Test
  void onlySequencesOfOneLengthCollide() {
    // Logical root 0 is 1 at length 139, and logical root 22 is 1 at length 839.
    Cli run =
        plan(
            "name,radius,x,y,rsi,zero_correlation_zone,preamble_format\n"
                + "a,0.1,0,0,22,1,0\nb,0.1,0,0,0,8,A2\nc,0.1,0,0,137,1,C0",
            "--check",
            "--signal=nr-prach",
            "--prach-scs=15");
    assertThat(run.status()).isZero();
    Cli wrapped =
        plan(
            "name,radius,x,y,rsi,zero_correlation_zone\nb,0.1,0,0,0,8\nc,0.1,0,0,137,2",
            "--check",
            "--signal=nr-prach",
            "--format=C2",
            "--prach-scs=15");
    assertThat(new String(wrapped.bytes(), StandardCharsets.UTF_8)).endsWith("b,c,1\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--format B4|add --signal nr-prach",
        "--signal nr-prach --format B4|format B4 needs a spacing",
        "--signal nr-prach --format B2|A2/B2",
        "--signal nr-prach --format B4 --prach-scs 30|=A1: format B4 at 30 kHz reaches 1.93 km",
        "--signal nr-prach --order pairs|only the 3gpp order"
      })
  void badOptionsAreRefused(String options, String message) {
    assertThat(plan(PLAIN, (Object[]) options.split(" ", -1)).refusal()).contains(message);
  }

  // The last preamble comes from the cell's edge, and has the last of its roots.
  private static void assertRootsFromTheEdge(JsonObject cell, String signal, String... columns) {
    Object[] options =
        Stream.concat(
                Stream.of("root_sequence_index", "zero_correlation_zone", "restricted_set"),
                Stream.of(columns))
            .filter(name -> !text(cell, name).equals("false"))
            .map(name -> "--" + name.replace('_', '-') + "=" + text(cell, name))
            .map(option -> option.replace("=true", ""))
            .toArray();
    String common = signal + " --prbs 25 --rate 7.68M --sample-type cf32";
    double delayUs = 6.671 * cell.get("radius_km").getAsDouble();
    byte[] samples =
        Cli.run(
                "generate " + common + " --subframes 10 --preamble 63 -o - --delay-us " + delayUs,
                options)
            .bytes();
    JsonArray roots = cell.getAsJsonArray("roots");
    assertThat(Cli.withInput(samples, false, "detect " + common + " --json -", options).json())
        .as(text(cell, "name"))
        .isNotEmpty()
        .allSatisfy(
            event -> {
              assertThat(text(event, "preamble")).isEqualTo("63");
              assertThat(event.get("root")).isEqualTo(roots.get(roots.size() - 1));
            });
  }

  private static String text(JsonObject row, String name) {
    return row.get(name).getAsString();
  }

  @Test
  void aSourceNeedsOnlyTheReportedBits() {
    JsonObject report =
        Cli.run("plan report --start 40 --radius 5 --encoding prefix --json").json().get(0);
    assertThat(report.get("roots").toString()).isEqualTo("[21,22,818,817]");
    String bits = report.get("bits").getAsString();
    byte[] samples =
        Cli.run("generate lte-prach --preamble 40 --sample-type cf32 -o - --report", bits).bytes();
    assertThat(
            Cli.withInput(
                    samples,
                    false,
                    "detect lte-prach --rate 1.92M --sample-type cf32 --json - --report",
                    bits)
                .out())
        .contains("\"preamble\":40,\"root\":818");
  }
}
