package cazac.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import cazac.testing.Rig;
import cazac.testing.Signals;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrontEndTest {
  private static final FrontEnd.Band BAND = new FrontEnd.Band(300e3, 500e3, 1.92e6);

  private static float[] read(FrontEnd frontEnd, long from, int count) {
    float[] out = new float[2 * count];
    frontEnd.history().read(0, from, count, out);
    return out;
  }

  private static FrontEnd run(double rateHz, long firstSample, int chunk, float[] iq) {
    FrontEnd frontEnd = new FrontEnd(1, rateHz, BAND, firstSample, warning -> {});
    for (int done = 0; done < iq.length / 2; done += chunk) {
      int count = Math.min(chunk, iq.length / 2 - done);
      frontEnd.accept(new float[][] {Rig.slice(iq, done, count)}, count, () -> {});
    }
    frontEnd.finish();
    return frontEnd;
  }

  @ParameterizedTest
  @CsvSource({"7.68e6,0,20000", "7.68e6,1001,777", "10e6,123457,9000", "2.048e6,50,333"})
  void aToneInTheBandKeepsItsLevelAndTimeAtTheWorkingRate(
      double rateHz, long firstSample, int chunk) {
    FrontEnd frontEnd =
        run(
            rateHz,
            firstSample,
            chunk,
            Signals.tone(20000, 0.5, 410e3 / rateHz * firstSample, 410e3 / rateHz));
    assertThat(frontEnd.origin() + frontEnd.skew())
        .isCloseTo(firstSample * 1.92e6 / rateHz, within(1e-6));
    assertThat(frontEnd.history().end() - frontEnd.origin())
        .isEqualTo((long) Math.ceil(20000 * 1.92e6 / rateHz));
    long from = frontEnd.origin() + 100;
    double frequency = 110e3 / 1.92e6;
    float[] expected = Signals.tone(3000, 0.5, frequency * (from + frontEnd.skew()), frequency);
    assertThat(Signals.errorDb(read(frontEnd, from, 3000), expected)).isLessThan(-60);
  }

  @Test
  void aToneThatWouldAliasIntoTheBandIsRejected() {
    FrontEnd frontEnd = run(7.68e6, 0, 20000, Signals.tone(20000, 1, 0, (410e3 + 1.92e6) / 7.68e6));
    assertThat(Signals.power(read(frontEnd, 100, 3000))).isLessThan(1e-6);
  }

  @Test
  void workingTimesMapToTheInputSamplesThatItHasHad() {
    FrontEnd frontEnd = run(7.68e6, 1000, 500, new float[2 * 2000]);
    assertThat(frontEnd.inputs()).isEqualTo(3000);
    assertThat(frontEnd.inputTime(300.3)).isCloseTo(1201.2, within(1e-9));
    assertThat(List.of(frontEnd.inputAt(0), frontEnd.inputAt(300.3), frontEnd.inputAt(1e6)))
        .containsExactly(1000L, 1201L, 2999L);
  }

  @Test
  void dcAndASpurAreRemovedAndTheRestComesAtUnitPower() {
    int count = 16384;
    float[] signal = Signals.noise(count, 0.01, 1);
    float[] iq = Signals.addTone(Signals.addTone(signal.clone(), 0.5, 0, 0), 0.3, 0, 0.125);
    float[] out = new float[2 * count];
    assertThat(Signals.frontEnd(iq).readWithoutSpurs(0, 0, count, out))
        .isCloseTo(0.01, withinPercentage(3));
    assertThat(Signals.errorDb(out, Signals.mixed(signal, 10, 0, 0))).isLessThan(-30);
  }

  @Test
  void theLevelCoversOnlyTheInputWhileItIsMeasured() {
    FrontEnd frontEnd = new FrontEnd(1, 7.68e6, BAND, 0, warning -> {});
    frontEnd.accept(new float[][] {Signals.tone(9000, 0.9, 0, 0.4)}, 9000, () -> {});
    frontEnd.measureLevel(true);
    frontEnd.accept(new float[][] {Signals.tone(9000, 0.1, 0, 0.4)}, 9000, () -> {});
    assertThat(frontEnd.level().levelDb()).isCloseTo(-20, within(0.01));
  }
}
