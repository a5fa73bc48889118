package cazac.server;

import static org.assertj.core.api.Assertions.assertThat;

import cazac.catalogue.Shape;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PacingTest {
  @ParameterizedTest
  @CsvSource({
    "1.92e6, 1, true, 4e9, 1920000",
    "30.72e6, 1, false, 4e9, 4194304",
    "30.72e6, 1, true, 4e9, 16777216",
    "30.72e6, 2, true, 4e9, 8388608",
    "30.72e6, 1, true, 512e6, 8000000",
    "30.72e6, 1, true, 100e6, 4194304"
  })
  void aRadioGetsTheLargerWindowAsFarAsTheMemoryAllows(
      double rateHz, int streams, boolean live, double memoryBytes, int samples) {
    Pacing pacing = Pacing.forDetector(new Shape(rateHz, streams), live, (long) memoryBytes);
    assertThat(pacing.windowSamples()).isEqualTo(samples);
  }
}
