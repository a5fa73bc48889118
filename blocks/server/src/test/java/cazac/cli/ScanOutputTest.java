package cazac.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cazac.v1.CellState;
import cazac.v1.CellSurveyEvent;
import cazac.v1.CellSurveyMib;
import cazac.v1.DuplexMode;
import cazac.v1.LteSib1;
import cazac.v1.Technology;
import com.google.protobuf.DynamicMessage;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** What a scan writes, given the detector's events. */
class ScanOutputTest {
  private static final CellSurveyEvent BARE =
      CellSurveyEvent.newBuilder()
          .setState(CellState.CELL_STATE_SUMMARY)
          .setTechnology(Technology.TECHNOLOGY_LTE)
          .setDuplex(DuplexMode.DUPLEX_MODE_FDD)
          .setPci(7)
          .setOffsetHz(-4_174_900)
          .setPowerDb(-31.26)
          .setSnrDb(8)
          .setMib(CellSurveyMib.newBuilder().setPrbs(50).setPorts(2))
          .build();
  private static final CellSurveyEvent LTE =
      BARE.toBuilder()
          .setFreqHz(806e6)
          .setBand("20")
          .setEarfcn(6300)
          .setSib1(
              LteSib1.newBuilder()
                  .addPlmns("262-01")
                  .addPlmns("262-02")
                  .setTac(65535)
                  .setCellIdentity(268_435_455))
          .build();
  private static final CellSurveyEvent NR =
      BARE.toBuilder()
          .setTechnology(Technology.TECHNOLOGY_NR)
          .clearDuplex()
          .setScs(15)
          .setPci(1007)
          .setFreqHz(816.05e6)
          .setBand("n20")
          .setGscn(2039)
          .setMib(CellSurveyMib.newBuilder().setKSsb(6))
          .build();

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final Console console =
      new Console(InputStream.nullInputStream(), out, new PrintStream(err, true, UTF_8), false);
  private final ScanResults results = new ScanResults(console, true);

  @TempDir Path folder;

  @Test
  void theTableHasOnlyTheColumnsThatSomeCellFills() throws IOException {
    assertThat(write(List.of(BARE)))
        .isEqualTo(
            """
            Type     PCI   Offset  Width  Ports  Power  SNR
                              MHz    MHz          dBFS   dB
            LTE FDD    7  -4.1749     10      2  -31.3  8.0
            """);
  }

  @Test
  void aFullTableFitsAWideTerminal() throws IOException {
    List<String> lines = write(List.of(LTE, NR)).lines().toList();
    assertThat(lines).hasSize(4).allMatch(line -> line.length() <= 120);
    assertThat(lines.get(2).replaceAll(" +", " "))
        .isEqualTo(
            "LTE FDD 7 806.000 -4.1749 20 6300 - 10 2 -31.3 8.0 262-01,262-02 65535 268435455");
    assertThat(lines.get(3).replaceAll(" +", " "))
        .isEqualTo("NR 15 kHz 1007 816.050 -4.1749 n20 - 2039 - - -31.3 8.0 - - -");
  }

  @Test
  void doubtfulCellsAreMarkedAndTheMarksExplained() throws IOException {
    List<String> lines =
        write(
                List.of(
                    LTE,
                    LTE.toBuilder().setAlias(true).build(),
                    NR.toBuilder().clearGscn().clearMib().build()))
            .lines()
            .toList();
    assertThat(lines.get(2)).endsWith("268435455");
    assertThat(lines.get(3)).endsWith("  alias");
    assertThat(lines.get(4)).endsWith("  off raster, no MIB");
    assertThat(lines.subList(6, lines.size()))
        .extracting(line -> line.substring(0, line.indexOf(':')))
        .containsExactly("alias", "off raster", "no MIB");
  }

  @Test
  void theOffsetsOfARadiosStepsAreLeftOut() throws IOException {
    results.scanned(1);
    assertThat(write(List.of(LTE))).contains("Frequency").doesNotContain("Offset");
  }

  @Test
  void aSummaryReplacesWhatWasFound() throws IOException {
    CellSurveyEvent found = BARE.toBuilder().setState(CellState.CELL_STATE_FOUND).build();
    results.event(DynamicMessage.newBuilder(found).build());
    assertThat(results.cells()).containsExactly(found);
    assertThat(write(List.of(LTE), "--json").lines()).singleElement().asString().contains("6300");
  }

  @Test
  void csvHasAColumnForEachInnerField() throws IOException {
    Path file = folder.resolve("cells.csv");
    assertThat(write(List.of(LTE, NR), "-o", file.toString())).startsWith("Type");
    List<Map<String, String>> rows =
        CSVFormat.DEFAULT
            .builder()
            .setHeader()
            .get()
            .parse(new StringReader(Files.readString(file)))
            .stream()
            .map(CSVRecord::toMap)
            .toList();
    assertThat(rows.get(0))
        .containsAllEntriesOf(
            Map.of(
                "technology",
                "lte",
                "freq_hz",
                "806000000",
                "offset_hz",
                "-4174900",
                "mib_prbs",
                "50",
                "sib1_plmns",
                "262-01;262-02",
                "gscn",
                "",
                "sib1_cell_identity",
                "268435455"));
    assertThat(rows.get(1)).containsEntry("mib_k_ssb", "6").containsEntry("sib1_tac", "");
  }

  @Test
  void withoutCellsCsvKeepsItsHeader() throws IOException {
    assertThat(write(List.of(), "--csv").lines())
        .singleElement()
        .asString()
        .startsWith("technology,pci,offset_hz,freq_hz,band,earfcn,gscn,");
  }

  @Test
  void theLastCrystalEstimateIsExplained() throws IOException {
    write(
        List.of(
            LTE.toBuilder().setCrystalPpm(3).build(), LTE.toBuilder().setCrystalPpm(-50).build()));
    assertThat(err.toString(UTF_8)).contains("50.0 ppm slow", "40.3 kHz too high", "add -50 ppm");
  }

  @Test
  void thePlotShadesACarrierWhereItLies() throws IOException {
    float[] points = new float[2 * 3000];
    for (int n = 0; n < 3000; n++) {
      points[2 * n] = 791 + n / 100f;
      points[2 * n + 1] = -60;
    }
    results.plot("panorama", points);
    Path file = folder.resolve("band.png");
    write(List.of(LTE), "--plot", file.toString());
    BufferedImage image = ImageIO.read(file.toFile());
    int[] shaded =
        IntStream.range(0, image.getWidth())
            .filter(x -> isReddish(image.getRGB(x, image.getHeight() / 2)))
            .toArray();
    // 10 MHz in the middle of 30, less the margins.
    assertThat((double) shaded.length / image.getWidth()).isBetween(0.26, 0.34);
    assertThat((double) shaded[shaded.length / 2] / image.getWidth()).isBetween(0.48, 0.54);
  }

  private static boolean isReddish(int rgb) {
    return ((rgb >> 16) & 0xff) > (rgb & 0xff) + 20;
  }

  private String write(List<CellSurveyEvent> cells, String... options) throws IOException {
    cells.forEach(results::event);
    ScanOutput output = CommandLine.populateCommand(new ScanOutput(), options);
    output.check();
    output.write(console, results);
    return out.toString(UTF_8);
  }
}
