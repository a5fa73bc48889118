package cazac.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cazac.testing.Signals;
import org.junit.jupiter.api.Test;

class LevelMeterTest {
  private final LevelMeter meter = new LevelMeter();

  @Test
  void theLevelIsTheMeanPowerSinceTheLastReset() {
    meter.accept(Signals.tone(100, 1, 0, 0), 100);
    meter.reset();
    assertThat(meter.levelDb()).isEqualTo(Double.NEGATIVE_INFINITY);
    meter.accept(Signals.tone(100, 0.2, 0, 0.1), 100);
    meter.accept(new float[600], 300);
    assertThat(meter.levelDb()).isCloseTo(-20, within(1e-3));
    assertThat(meter.clippedShare()).isZero();
  }

  @Test
  void clippedNoiseHasTheShareThatTheNormalDistributionGives() {
    float[] iq = Signals.noise(20000, 2 * 0.5 * 0.5, 1);
    for (int n = 0; n < iq.length; n++) {
      iq[n] = Math.max(-1, Math.min(127 / 128f, iq[n]));
    }
    meter.accept(iq, 20000);
    // Each of I and Q stays within 1.98 deviations with the probability 0.9523.
    assertThat(meter.clippedShare()).isCloseTo(1 - 0.9523 * 0.9523, within(0.006));
  }

  @Test
  void floatsBeyondFullScaleAreNotClipped() {
    meter.accept(Signals.tone(100, 10, 0, 0.1), 100);
    assertThat(meter.levelDb()).isCloseTo(20, within(1e-3));
    assertThat(meter.clippedShare()).isZero();
  }

  @Test
  void aSampleThatIsNoNumberCountsAsSilence() {
    meter.accept(new float[] {0.5f, 0, Float.NaN, 0}, 2);
    assertThat(meter.levelDb()).isCloseTo(10 * Math.log10(0.125), within(1e-3));
  }
}
