package cazac.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cazac.dsp.BadInputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextSamplesTest {
  private static final float[] SAMPLES = {0.5f, -0.25f, -1, 2};

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.5,-0.25\n-1,2",
        "0.5\t-0.25\r\n\r\n-1\t2\r\n",
        "  5e-1  -2.5E-1\r -1  +2\r",
        "I;Q\n0,5;-0,25\n-1;2\n",
        "sep=,\n\"I (V)\",\"Q (V)\"\n\"0,5\",\"-0,25\"\n\"-1\",\"2\"\n",
        "A capture\n\nQ,n,I\n-0.25,7,0.5\n# a note\n2,3,-1\n",
        "Time,CH1,CH2\n0,0.5,\u22120.25\n1,-1,2\n",
        "Points,2\n\uff10.5,-0.25\n#7,7\n-1,2\n",
        "0.5 - 0.25i\n-1 + 2i\n"
      })
  void theUsualLayoutsGiveTheSameSamples(String text) throws IOException {
    assertThat(Reading.of(write(text)).channels()).containsExactly(SAMPLES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aByteOrderMarkIsNoPartOfTheFirstNumber(String charset) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.csv"), "\ufeff0.5,-0.25\n-1,2\n", Charset.forName(charset));
    assertThat(Reading.of(file).channels()).containsExactly(SAMPLES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"4,2", "d, B"})
  void columnsAreChosenByNumberOrTitle(String choice) throws IOException {
    assertThat(Reading.of(write("A,B,C,D\n9,-0.25,9,0.5\n8,2,8,-1\n"), choice).channels())
        .containsExactly(SAMPLES);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,2,3/4,5,6                | does not say which are I and Q
          Magnitude,Phase/1,2/3,4    | does not say which are I and Q
          1/2/3                      | one column of real samples
          I,Q/1,2/3/4,5              | line 3: it has 1 cells
          I,Q/1,2/3,x                | line 3: column 2 must be a plain number, got 'x'
          1,x/3,4                    | line 1: each cell must be a number
          I,Q/NA,2/3,4               | line 2: each cell must be a number
          ca. 1.5,2/3,4              | line 1: each cell must be a number
          1,2/#VALUE!,4/5,6          | line 2: column 1 must be a plain number
          I;Q/1.234;987/5;-2.001     | thousands marks
          I;Q/1.5;2/1,5;2            | line 3: '1,5' has another mark
          I,Q                        | no rows of numbers
          """)
  void whatLeavesDoubtIsRefused(String lines, String message) {
    assertThatThrownBy(() -> Reading.of(write(lines.replace('/', '\n'))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void timesGiveTheRateAndAJumpInThemIsReported() throws IOException {
    StringBuilder text = new StringBuilder("Time (us),I,Q\n");
    for (int n = 0; n < 1200; n++) {
      text.append((n < 1100 ? n : n + 5) / 2.0).append(",1,0\n");
    }
    Reading read = Reading.of(write(text.toString()));
    assertThat(read.rateHz()).hasValue(2e6);
    assertThat(read.warnings()).singleElement().asString().contains("line 1102");
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("a.csv"), text);
  }
}
