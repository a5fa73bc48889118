package cazac.control.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import cazac.testing.Signals;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DespreaderTest {
  @ParameterizedTest
  @CsvSource({"0,0,0,true", "5,1,0.3,true", "11,2,0.72,true", "7,3,0.45,false"})
  void itFitsPayloadDelayAndEnergyAndSubtractsThem(
      int shift, int payload, double delay, boolean hasCodebook) {
    float[][] block = Blocks.noise(2, 1);
    Blocks.add(block, shift, payload, delay, 3);
    Despreader fit = new Despreader(Blocks.user(shift, hasCodebook), block, Blocks.FORMAT);
    fit.start(0);
    assertThat(fit.fit(-8, 54)).isCloseTo(2 * 12 * 14 * 9, withinPercentage(6));
    assertThat((double) fit.delay / Despreader.STEPS).isCloseTo(delay, within(0.03));
    if (hasCodebook) {
      assertThat(fit.payload).isEqualTo(payload);
    }
    fit.addToBlock(-1);
    assertThat(Signals.errorDb(block[1], Blocks.noise(2, 1)[1])).isLessThan(-12);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.25, 0.5})
  void aLateNeighbourLeaksAsTheDirichletKernelSays(double delay) {
    float[][] block = new float[1][2 * Grid.SIZE];
    Blocks.add(block, 4, 2, delay, 1);
    Despreader fit = new Despreader(Blocks.user(3, true), block, Blocks.FORMAT);
    fit.start(0);
    double kernel = Math.sin(Math.PI * (1 - delay)) / (12 * Math.sin(Math.PI * (1 - delay) / 12));
    assertThat(fit.fitAt(0)).isCloseTo(12 * 14 * kernel * kernel, within(0.01));
  }
}
