package cazac.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Recordings as other programs save them. Their bytes are laid out here, not by our writers. */
class RecordingsTest {
  private static final String DETECT = "detect lte-cell --max-cfo 0 --json";
  private static final float[] CELL = samples("lte-cell --pci 77");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cf32_le", "cf32_be", "cf64_le", "cf64_be", "ci32_le", "ci32_be", "ci16_le", "ci16_be",
        "cu32_le", "cu32_be", "cu16_le", "cu16_be", "ci8", "cu8"
      })
  void everyComplexSigmfTypeGivesTheSameCellAndLevel(String type) throws IOException {
    assertIsTheCell(
        Cli.run(DETECT, sigmf("'core:datatype': '" + type + "'", "", encode(CELL, type))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"r.SIGMF-META", "r.SigMF-Data"})
  void eitherFileNamesARecordingWithABomAndAnOldVersion(String name) throws IOException {
    Files.writeString(
        folder.resolve("r.SIGMF-META"),
        "\ufeff{'global': {'core:version': '0.0.1', 'core:datatype': 'cf32'}, 'capture': [{'core:sample_rate': 1.92e6}]}"
            .replace('\'', '"'));
    Files.write(folder.resolve("r.SigMF-Data"), encode(CELL, "cf32_le"));
    assertIsTheCell(Cli.run(DETECT, folder.resolve(name)));
  }

  @Test
  void twentyFourBitsInThirtyTwoKeepTheirLevel() throws IOException {
    float[] small = CELL.clone();
    for (int n = 0; n < small.length; n++) {
      small[n] /= 256;
    }
    Cli run = Cli.run(DETECT, sigmf("'core:datatype': 'ci32_le'", "", encode(small, "ci32_le")));
    assertIsTheCell(run);
    assertThat(run.err()).contains("24-bit");
  }

  @Test
  void eachCaptureOnAnotherFrequencyIsSearchedAnew() throws IOException {
    ByteArrayOutputStream both = new ByteArrayOutputStream();
    both.writeBytes(encode(CELL, "cf32_le"));
    both.writeBytes(new byte[5]);
    both.writeBytes(encode(samples("lte-cell --pci 78"), "cf32_le"));
    String captures =
        "{'core:sample_start': 0, 'core:frequency': 806e6}, {'core:sample_start': 19200, 'core:frequency': 816e6, 'core:header_bytes': 5}";
    List<JsonObject> cells =
        Cli.run(DETECT, sigmf("'core:datatype': 'cf32_le'", captures, both.toByteArray())).json();
    assertThat(cells)
        .extracting(
            cell ->
                cell.get("pci")
                    + " "
                    + cell.get("frame_start")
                    + " "
                    + cell.get("rx_freq").getAsLong())
        .containsExactly("77 0 806000000", "78 19200 816000000");
  }

  @Test
  void channelsAreAntennas() throws IOException {
    float[] second = samples("lte-prach --preamble 9");
    float[] both = new float[2 * second.length];
    for (int n = 0; n < second.length; n += 2) {
      System.arraycopy(second, n, both, 2 * n + 2, 2);
    }
    Path file =
        sigmf("'core:datatype': 'ci16_le', 'core:num_channels': 2", "", encode(both, "ci16_le"));
    assertThat(Cli.run("detect lte-prach --json", file).json())
        .isNotEmpty()
        .allMatch(event -> event.get("preamble").getAsInt() == 9);
    assertThat(Cli.run("detect sequence", file).refusal()).contains("takes one antenna, got 2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"w.sigmf", "w.sigmf-meta"})
  void whatIsWrittenAsSigmfNeedsNoOptionsToBeRead(String name) {
    Cli.run("generate lte-cell --pci 77 -o", folder.resolve(name)).out();
    assertIsTheCell(Cli.run(DETECT, folder.resolve(name)));
  }

  @Test
  void annotationsJoinTheMetadataOnceAndLeaveTheRest() throws IOException {
    Path meta =
        sigmf("'core:datatype': 'cf32_le', 'lab:bench': [1, null]", "", encode(CELL, "cf32_le"));
    for (int n = 0; n < 2; n++) {
      assertIsTheCell(Cli.run(DETECT, meta, "--annotate", meta));
    }
    JsonObject root = JsonParser.parseString(Files.readString(meta)).getAsJsonObject();
    assertThat(root.getAsJsonObject("global").get("lab:bench")).hasToString("[1,null]");
    assertThat(root.getAsJsonArray("annotations"))
        .singleElement()
        .asString()
        .contains("\"core:sample_start\":0", "\"pci\":77");
  }

  @ParameterizedTest
  @CsvSource({"RIFF, 1, cu8", "RIFF, 1, ci16_le", "RIFF, 3, cf32_le", "RF64, 1, ci16_le"})
  void aWavFileStatesItsRateAndType(String magic, int format, String type) throws IOException {
    assertIsTheCell(
        Cli.run(DETECT, Files.write(folder.resolve("a.WAV"), wav(magic, format, 2, type))));
  }

  @Test
  void theNrSearchTakesItsCentreFromTheRecording() {
    Path file = folder.resolve("nr.sigmf-meta");
    Cli.run(
            "generate nr-ssb --pci 600 --rate 15.36M --center-freq 3.6G --ssb-freq 3601.92M -o",
            file)
        .out();
    for (String options : List.of("", " --ssb-freq 3601.92M")) {
      assertThat(Cli.run("detect nr-ssb --json" + options, file).json())
          .singleElement()
          .asString()
          .contains("\"pci\":600", "\"gscn\":7917");
    }
  }

  @Test
  void aGqrxNameStatesTheRate() throws IOException {
    assertIsTheCell(
        Cli.run(
            DETECT,
            Files.write(
                folder.resolve("gqrx_20260101_120000_806000000_1920000_fc.raw"),
                encode(CELL, "cf32_le"))));
  }

  @Test
  void theMirrorImageOfAnotherGroupIsNoProofOfSwappedIAndQ() throws IOException {
    // Groups 0 and 29 have the roots 2 and 45 of length 47.
    Path file = folder.resolve("srs.sigmf-data");
    Cli.run("generate nr-srs --prbs 8 --bandwidth-config 1 --pci 0 --subframes 2 -o", file);
    assertThat(
            Cli.run(
                    "detect nr-srs --prbs 8 --bandwidth-config 1 --pci 29 --users 0,1,2,3,4,5,6,7 --pfa 1e-12",
                    file)
                .err())
        .contains("Either the ID or the hopping is wrong, or I and Q are swapped");
  }

  @Test
  void swappedIAndQAreNamedAndMendedByAFlag() throws IOException {
    float[] swapped = new float[CELL.length];
    for (int n = 0; n < CELL.length; n++) {
      swapped[n] = CELL[n ^ 1];
    }
    Path file = sigmf("'core:datatype': 'cf32_le'", "", encode(swapped, "cf32_le"));
    Cli plain = Cli.run(DETECT, file);
    assertThat(plain.out()).isEmpty();
    assertThat(plain.err()).contains("I and Q are swapped", "add --swap-iq");
    assertIsTheCell(Cli.run(DETECT + " --swap-iq", file));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lte-cell",
        "lte-prach",
        "lte-dmrs",
        "lte-srs",
        "lte-pucch",
        "psc-ssc",
        "shift-control",
        "nr-ssb",
        "sequence"
      })
  void aFewNanSamplesAreReportedAndCostNoDetection(String signal) throws IOException {
    float[] damaged = samples(signal + " --rate 7.68M --subframes 40");
    int clean =
        Cli.run(
                "detect " + signal + " --rate 7.68M --json",
                sigmf("'core:datatype': 'cf32_le'", "", encode(damaged, "cf32_le")))
            .json()
            .size();
    for (int n = 3801; n < damaged.length; n += 2_011) {
      damaged[n] = n % 2 == 0 ? Float.NaN : Float.POSITIVE_INFINITY;
    }
    Cli run =
        Cli.run(
            "detect " + signal + " --rate 7.68M --json",
            sigmf("'core:datatype': 'cf32_le'", "", encode(damaged, "cf32_le")));
    assertThat(run.json()).isNotEmpty().hasSize(clean);
    assertThat(run.err()).contains("NaN");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'core:datatype': 'rf32_le' | real-valued samples (rf32_le)",
        "'core:datatype': 'cf16_le' | got 'cf16_le'",
        "'core:datatype': 'cf32_le', 'core:sample_rate': 250e3 | got 250000",
        "'core:datatype': 'cf32_le', 'core:sample_rate': null | give it with --rate",
        "'core:datatype': 'cf32_le', 'core:dataset': '../other' | a file beside it",
        "'core:datatype': 'cf32_le',, | is not valid JSON"
      })
  void metadataThatLeavesDoubtIsRefused(String global, String cause) throws IOException {
    assertThat(Cli.run(DETECT, sigmf(global, "", new byte[800])).refusal()).contains(cause);
  }

  @Test
  void aMonoWavAndAnUnknownExtensionAreRefused() throws IOException {
    assertThat(
            Cli.run(DETECT, Files.write(folder.resolve("m.wav"), wav("RIFF", 1, 1, "ci16_le")))
                .refusal())
        .contains("real samples");
    assertThat(
            Cli.run(DETECT + " --rate 1.92M", Files.write(folder.resolve("a.bin"), new byte[80]))
                .refusal())
        .contains("--sample-type");
  }

  private void assertIsTheCell(Cli run) {
    JsonObject plain =
        Cli.withInput(encode(CELL, "cf32_le"), false, DETECT + " --rate 1.92M --sample-type cf32 -")
            .json()
            .get(0);
    assertThat(run.json())
        .singleElement()
        .satisfies(
            cell -> {
              assertThat(cell.get("pci").getAsInt()).isEqualTo(77);
              assertThat(cell.get("frame_start").getAsInt()).isZero();
              assertThat(cell.get("power_db").getAsDouble())
                  .isCloseTo(plain.get("power_db").getAsDouble(), within(0.2));
            });
  }

  private Path sigmf(String global, String captures, byte[] data) throws IOException {
    Files.write(folder.resolve("r.sigmf-data"), data);
    String text =
        "{'global': {'core:sample_rate': 1920000, " + global + "}, 'captures': [" + captures + "]}";
    return Files.writeString(folder.resolve("r.sigmf-meta"), text.replace('\'', '"'));
  }

  private static byte[] wav(String magic, int format, int channels, String type) {
    byte[] data = encode(CELL, type);
    int bytes = data.length / CELL.length;
    boolean large = magic.equals("RF64");
    ByteBuffer file = ByteBuffer.allocate(data.length + 200).order(ByteOrder.LITTLE_ENDIAN);
    file.put(ascii(magic)).putInt(-1).put(ascii("WAVE"));
    file.put(ascii(large ? "ds64" : "JUNK"))
        .putInt(28)
        .putLong(0)
        .putLong(data.length)
        .putLong(0)
        .putInt(0);
    file.put(ascii("fmt "))
        .putInt(16)
        .putShort((short) format)
        .putShort((short) channels)
        .putInt(1_920_000)
        .putInt(1_920_000 * channels * bytes)
        .putShort((short) (channels * bytes))
        .putShort((short) (8 * bytes));
    file.put(ascii("auxi")).putInt(3).putInt(0);
    file.put(ascii("data")).putInt(large ? -1 : data.length).put(data).put(ascii("LIST")).putInt(0);
    return Arrays.copyOf(file.array(), file.position());
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }

  private static byte[] encode(float[] iq, String type) {
    int bits = Integer.parseInt(type.replaceAll("\\D", ""));
    ByteBuffer out = ByteBuffer.allocate(iq.length * bits / 8);
    long half = 1L << (bits - 1);
    for (float value : iq) {
      long word =
          type.startsWith("cf64")
              ? Double.doubleToLongBits(value)
              : type.startsWith("cf32")
                  ? Float.floatToIntBits(value)
                  : Math.round((double) value * half) + (type.startsWith("cu") ? half : 0);
      for (int shift = 0; shift < bits; shift += 8) {
        out.put((byte) (word >> (type.endsWith("_be") ? bits - 8 - shift : shift)));
      }
    }
    return out.array();
  }

  private static float[] samples(String options) {
    byte[] bytes = Cli.run("generate " + options + " --sample-type cf32 -o -").bytes();
    float[] iq = new float[bytes.length / Float.BYTES];
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().get(iq);
    return iq;
  }
}
