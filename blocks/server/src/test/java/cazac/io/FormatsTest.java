package cazac.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cazac.dsp.BadInputException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "NumpyFile/complex64.npy,,",
    "NumpyFile/complex128-big.npy,,",
    "NumpyFile/fields.npy,,",
    "NumpyFile/float32-rows.npy,,",
    "NumpyFile/float64-fortran.npy,,",
    "NumpyFile/int16-pairs-big.npy,,",
    "NumpyFile/int8-pairs.npy,,",
    "MatFile/compressed.mat, 1.92e6, 806e6",
    "MatFile/i-and-q.mat,,",
    "MatFile/int16-pairs.mat,,",
    "SdriqFile/16-bits.sdriq, 1.92e6, 5.8e9",
    "SdriqFile/24-bits.sdriq, 1.92e6, 5.8e9",
    "MetaFile/inline.dat, 1.92e6, 806e6",
    "TextFile/complex.txt,,",
    "TextFile/savetxt.txt,,",
    "TextFile/scope.csv, 1.92e6,"
  })
  void itsContentTellsEachFormatUnderAnyNameAndInAPipe(String seed, Double rateHz, Double centreHz)
      throws IOException {
    Path misnamed = Files.copy(Seeds.path(seed), folder.resolve("capture.cu8"));
    for (Reading read :
        Arrays.asList(Reading.of(misnamed), Reading.ofPipe(Files.readAllBytes(misnamed)))) {
      assertThat(read.channels()).containsExactly(Reading.SAMPLES);
      assertThat(read.rateHz()).isEqualTo(stated(rateHz));
      assertThat(read.centreHz()).isEqualTo(stated(centreHz));
      assertThat(read.warnings()).isEmpty();
    }
  }

  @Test
  void theShorterSideOfAComplexMatrixHoldsTheAntennas() throws IOException {
    assertThat(Reading.of(Seeds.path("NumpyFile/two-antennas.npy")).channels())
        .containsExactly(Reading.SAMPLES, Reading.negated());
  }

  @Test
  void aMatFileWithSeveralVariablesNeedsAChoice() throws IOException {
    Path file = Seeds.path("MatFile/several.mat");
    assertRefused(file, "rx (12 by 1), tx (1 by 12): choose with --variable");
    assertThat(Reading.of(file, "tx").channels()).containsExactly(Reading.negated());
    assertThatThrownBy(() -> Reading.of(file, "y")).hasMessageContaining("no vector or matrix y");
  }

  @Test
  void version73IsRefusedWithTheWayToSaveItAgain() throws IOException {
    String header = "%-124s\0\2IM".formatted("MATLAB 7.3 MAT-file, Platform: GLNXA64");
    assertRefused(
        write("a.mat", Arrays.copyOf(header.getBytes(StandardCharsets.ISO_8859_1), 1024)), "'-v7'");
  }

  @Test
  void aHeaderCannotAskForMoreMemoryThanItsFileFills() throws IOException {
    byte[] mat = Files.readAllBytes(Seeds.path("MatFile/int16-pairs.mat"));
    // The rows, and the bytes of the values.
    ByteBuffer.wrap(mat).order(ByteOrder.LITTLE_ENDIAN).putInt(160, 1 << 24).putInt(180, 1 << 26);
    assertRefused(write("a.mat", mat), "damaged");
    String npy =
        Files.readString(Seeds.path("NumpyFile/float32-rows.npy"), StandardCharsets.ISO_8859_1)
            .replace("(2, 12), }" + " ".repeat(10), "(2, 999999999999), }");
    assertRefused(write("a.npy", npy.getBytes(StandardCharsets.ISO_8859_1)), "is cut short");
  }

  @Test
  void realSamplesAreRefused() {
    assertRefused(Seeds.path("NumpyFile/real.npy"), "7 by 1 real numbers");
  }

  @ParameterizedTest
  @ValueSource(strings = {"NumpyFile/complex64.npy", "MetaFile/inline.dat"})
  void aFileThatIsCutShortSaysSo(String seed) throws IOException {
    byte[] whole = Files.readAllBytes(Seeds.path(seed));
    Reading read = Reading.of(write("cut", Arrays.copyOf(whole, whole.length - 8)));
    assertThat(read.channels()).containsExactly(Arrays.copyOf(Reading.SAMPLES, 22));
    assertThat(read.warnings()).singleElement().asString().contains("8 bytes are missing");
  }

  // The sink was given a tag of no meaning at sample 5, a retune at 7, and a later time at 10.
  @ParameterizedTest
  @ValueSource(strings = {"inline.dat", "detached.dat", "detached.dat.hdr"})
  void onlyARetuneOrAJumpInTimeBreaksAFileOfTheMetaSink(String name) throws IOException {
    Reading read = Reading.of(Seeds.path("MetaFile/" + name));
    assertThat(read.channels()).containsExactly(Reading.SAMPLES);
    assertThat(read.breaks()).containsExactly(7L, 10L);
  }

  @Test
  void aDamagedSdrangelHeaderNamesTheWayAroundIt() throws IOException {
    byte[] file = Files.readAllBytes(Seeds.path("SdriqFile/16-bits.sdriq"));
    file[1]++;
    assertRefused(write("a.sdriq", file), "--skip-bytes 32");
  }

  @Test
  void aWavFileIsReadToItsEndAfterItsLengthHasWrapped() throws IOException {
    Path file = write("long.wav", wav(400, new byte[0]));
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.seek(44 + (1L << 32) + 396);
      sparse.write(new byte[] {0, 0x40, 0, 0x20});
      sparse.write("LIST\4\0\0\0INFO".getBytes(StandardCharsets.US_ASCII));
    }
    Reading end = Reading.after(file, (1L << 30) + 99);
    assertThat(end.channels()).containsExactly(new float[] {0.5f, 0.25f});
    assertThat(end.warnings()).singleElement().asString().contains("wraps at 4 GiB");
  }

  @Test
  void aChunkAfterTheSamplesGivesTheCentreAndNoSamples() throws IOException {
    ByteBuffer auxi = ByteBuffer.allocate(8 + 68).order(ByteOrder.LITTLE_ENDIAN);
    auxi.put("auxi".getBytes(StandardCharsets.US_ASCII)).putInt(68).putInt(8 + 32, 806_000_000);
    byte[] file = wav(400, auxi.array());
    assertThat(Reading.of(write("a.wav", file)).centreHz()).hasValue(806e6);
    assertThat(Reading.ofPipe(file).channels()).containsExactly(new float[200]);
  }

  @Test
  void weakCu8SamplesOfAnUnknownExtensionAreNotTakenForText() throws IOException {
    byte[] noise = new byte[4000];
    Random random = new Random(1);
    for (int n = 0; n < noise.length; n++) {
      noise[n] = (byte) Math.round(127.4 + 3 * random.nextGaussian());
    }
    assertRefused(write("capture.bin", noise), "give --sample-type");
  }

  private static byte[] wav(int dataBytes, byte[] tail) {
    ByteBuffer file =
        ByteBuffer.allocate(44 + dataBytes + tail.length).order(ByteOrder.LITTLE_ENDIAN);
    file.put("RIFF\0\0\0\0WAVEfmt ".getBytes(StandardCharsets.US_ASCII)).putInt(16);
    file.putChar((char) 1).putChar((char) 2).putInt(1_920_000).putInt(7_680_000);
    file.putChar((char) 4).putChar((char) 16);
    file.put("data".getBytes(StandardCharsets.US_ASCII)).putInt(dataBytes);
    return file.put(44 + dataBytes, tail).array();
  }

  private static OptionalDouble stated(Double value) {
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  private Path write(String name, byte[] bytes) throws IOException {
    return Files.write(folder.resolve(name), bytes);
  }

  private static void assertRefused(Path file, String message) {
    assertThatThrownBy(() -> Reading.of(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
