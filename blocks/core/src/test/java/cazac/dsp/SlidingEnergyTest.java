package cazac.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import cazac.testing.Signals;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SlidingEnergyTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 16, 128})
  void eachWeightIsTheReciprocalOfAPlainSumEvenAfterALoudBurst(int length) {
    float[] block = Signals.addAt(Signals.noise(512, 1, 1), 40, 1e5, Signals.qpsk(30, 2));
    Arrays.fill(block, 2 * 300, 2 * 450, 0);
    float[] weights = new float[512 - length];
    new SlidingEnergy(512, length, 0.01f).weigh(block, 3, weights);
    for (int n = 0; n < weights.length; n++) {
      double energy = length * Signals.power(block, n, length);
      assertThat((double) weights[n]).isCloseTo(1 / (3 * (energy + 0.01)), withinPercentage(0.001));
    }
  }
}
