package cazac.correlate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RandomPhasorSumTest {
  @ParameterizedTest
  @CsvSource({"4,1", "12,1", "12,0.8", "40,0.8"})
  void randomPhasesPassAsOftenAsStated(int count, double decay) {
    SplittableRandom random = new SplittableRandom(1);
    RandomPhasorSum sum = new RandomPhasorSum();
    float[] phasors = new float[2 * count];
    int passed = 0;
    for (int trial = 0; trial < 20_000; trial++) {
      double length = 1;
      for (int n = 0; n < count; n++) {
        double phase = random.nextDouble(2 * Math.PI);
        phasors[2 * n] = (float) (length * Math.cos(phase));
        phasors[2 * n + 1] = (float) (length * Math.sin(phase));
        length *= decay;
      }
      passed += sum.isRarerThan(0.01, phasors, count) ? 1 : 0;
    }
    assertThat(passed).isBetween(150, 250);
  }

  @Test
  void phasorsInLineAreRareUnlessThereIsOnlyOne() {
    float[] inLine = {1, 0, 2, 0, 1, 0, 3, 0, 1, 0};
    assertThat(new RandomPhasorSum().isRarerThan(1e-9, inLine, 5)).isTrue();
    assertThat(new RandomPhasorSum().isRarerThan(0.1, inLine, 1)).isFalse();
    assertThat(new RandomPhasorSum().isRarerThan(0.1, new float[10], 5)).isFalse();
  }
}
