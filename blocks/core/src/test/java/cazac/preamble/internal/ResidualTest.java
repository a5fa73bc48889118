package cazac.preamble.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import cazac.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResidualTest {
  private static final float[] ROOT = ShortPreambles.spectrum(25, 0);

  @Test
  void aPathIsMeasuredAndSubtractedAtAntennasOfAnyLevel() {
    float[] path = ShortPreambles.send(25, 0, 7.3, 0);
    Residual residual =
        ShortPreambles.residual(
            ShortPreambles.inNoise(path, 0.25, 1),
            Signals.mixed(ShortPreambles.inNoise(path, 0.25, 2), 1000, 0.4, 0));
    assertThat(residual.energy()).isEqualTo(2);
    assertThat(residual.refinePeak(ROOT, 7)).isCloseTo(7.3, within(0.04));
    // At an SNR of 4, the path holds 4 / 5 of each branch.
    assertThat(residual.energyAt(0)).isCloseTo(1.6, within(0.07));
    assertThat(residual.evidenceAt(0)).isCloseTo(2 * 138 * Math.log(5), withinPercentage(10));
    assertThat(residual.subtract(0)).isCloseTo(1.6, within(0.07));
    assertThat(residual.energy()).isCloseTo(0.4, within(0.07));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.4, -0.15, 0.25})
  void anOffsetIsReadFromTheFalsePeaksAndSubtractedWithThem(double offset) {
    Residual residual =
        ShortPreambles.residual(
            ShortPreambles.inNoise(ShortPreambles.send(25, 0, 7.3, offset), 0.01, 1));
    residual.refinePeak(ROOT, 7);
    for (int alias = -1; alias <= 1; alias++) {
      double sinc = Math.sin(Math.PI * (offset - alias)) / (Math.PI * (offset - alias));
      assertThat(residual.energyAt(alias)).isCloseTo(sinc * sinc, within(0.025));
    }
    assertThat(residual.offset(false)).isCloseTo(offset, within(0.02));
    residual.subtract(offset);
    assertThat(residual.energy()).isLessThan(0.04);
  }

  @Test
  void aSilentAntennaAddsNothing() {
    float[] path = ShortPreambles.send(25, 0, 7.3, 0);
    Residual residual = ShortPreambles.residual(new float[path.length], path);
    assertThat(residual.refinePeak(ROOT, 7)).isCloseTo(7.3, within(0.01));
    assertThat(residual.energyAt(0)).isCloseTo(1, within(1e-3));
  }
}
