package cazac.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cazac.catalogue.SequenceSets;
import cazac.dsp.BadInputException;
import cazac.dsp.Iq;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SequenceFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NumpyFile/complex128-big.npy",
        "NumpyFile/float32-rows.npy",
        "NumpyFile/int8-pairs.npy",
        "MatFile/compressed.mat",
        "MatFile/several.mat:rx",
        "SdriqFile/24-bits.sdriq",
        "MetaFile/inline.dat",
        "MetaFile/detached.dat",
        "TextFile/complex.txt",
        "TextFile/savetxt.txt",
        "TextFile/scope.csv"
      })
  void everyFormatOfRecordingsHoldsASequence(String seed) {
    assertIsOnly(sequences(Seeds.path(seed)), Reading.SAMPLES);
  }

  @Test
  void aRealVectorIsASequenceAndAComplexMatrixHasOneInEachRow() {
    assertThat(sequences(Seeds.path("NumpyFile/real.npy")).get(0))
        .hasSize(14)
        .startsWith(1, 0, 1, 0, 1, 0, -1, 0);
    assertIsOnly(
        sequences(Seeds.path("NumpyFile/two-antennas.npy")).subList(1, 2), Reading.negated());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1,0\n0,1\n-1,0\n", "I,Q\n1,0\n0,1\n-1,0\n", "1;0\r\n0;1\r\n-1;0", "1,1j,-1\n"})
  void rowsOfTwoNumbersAreIAndQ(String text) throws IOException {
    assertIsOnly(
        sequences(Files.writeString(folder.resolve("own.csv"), text)),
        new float[] {1, 0, 0, 1, -1, 0});
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\n \n", "\ufeff"})
  void anEmptyFileIsRefused(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("own.csv"), text);
    assertThatThrownBy(() -> sequences(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("own.csv is empty");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {",0\n0,1\n-1,0\n", "n/a,0\n0,1\n-1,0\n", "1,0\n0,1\n,0\n", "1,0\n0,1\n1,\n"})
  void aRowWithAMissingValueIsRefused(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("own.csv"), text);
    assertThatThrownBy(() -> sequences(file)).hasMessageContaining(", line ");
  }

  @Test
  void aServerOpensNoFile() {
    assertThatThrownBy(
            () -> SequenceSets.parse("samples", "file:" + Seeds.path("NumpyFile/complex64.npy")))
        .hasMessageContaining("a server opens no files");
  }

  private static List<float[]> sequences(Path file) {
    return SequenceSets.parse(
        "samples", SequenceFile.pack(file.toString(), InputStream.nullInputStream()));
  }

  private static void assertIsOnly(List<float[]> set, float[] expected) {
    assertThat(set).hasSize(1);
    assertThat(set.get(0)).containsExactly(Iq.normalised(expected.clone()), within(1e-6f));
  }
}
