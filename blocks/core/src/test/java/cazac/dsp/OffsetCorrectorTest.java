package cazac.dsp;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OffsetCorrectorTest {
  @ParameterizedTest
  @CsvSource({"100, 1", "100.37, 1", "99.5, 1.0003"})
  void aToneComesOutAtTheNewTimesWithoutOffsetAndDc(double time, double step) {
    float[] input = Iq.tone(5000, 0, 0.25 + 0.02);
    Iq.addScaled(Iq.tone(5000, 0, 0), 2, -1, input, 5000);
    FrontEnd frontEnd = new FrontEnd(1, 1e6, FrontEnd.Band.whole(1e6), 0, text -> {});
    frontEnd.accept(new float[][] {input}, 5000, () -> {});
    OffsetCorrector corrector = frontEnd.newCorrector(0.3e6);
    corrector.load(-7, 4000, time, step, 0.02);
    float[] error = new float[8000];
    corrector.output().read(0, -7, 4000, error);
    Iq.addScaled(Iq.tone(4000, 0.25 * time, 0.25 * step), -1, error, 4000);
    assertThat(Iq.decibels(Iq.peakPower(error, 4000))).isLessThan(-50);
  }
}
