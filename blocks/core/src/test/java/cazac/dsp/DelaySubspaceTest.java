package cazac.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import cazac.testing.Signals;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DelaySubspaceTest {
  private static final int COUNT = 72;
  private static final int ESTIMATES = 8;

  private final DelaySubspace subspace =
      new DelaySubspace(
          IntStream.range(0, COUNT).mapToDouble(k -> k / 128.0).toArray(),
          IntStream.rangeClosed(-8, 24).mapToDouble(n -> n / 2.0).toArray(),
          ESTIMATES);

  // Two paths of the powers 1 and 0.25, whose phases differ between estimates.
  private static float[] channel(int estimate, int first, int step) {
    float[] channel = new float[2 * COUNT / step];
    Signals.addTone(channel, 1, 0.13 * estimate - first * 1.0 / 128, -step * 1.0 / 128);
    return Signals.addTone(channel, 0.5, 0.38 * estimate - first * 9.5 / 128, -step * 9.5 / 128);
  }

  @ParameterizedTest
  @CsvSource({"0,1", "2,3"})
  void itKeepsOnlyTheNoiseOnThePathsAndFillsInBetweenPilots(int first, int step) {
    float[][] estimates = new float[ESTIMATES][];
    Arrays.setAll(estimates, e -> Signals.addNoise(channel(e, first, step), 0.1, e));
    subspace.fit(estimates, ESTIMATES, first, step);
    assertThat(subspace.noisePower()).isCloseTo(0.1, withinPercentage(20));
    assertThat(subspace.signalPower()).isCloseTo(1.25, withinPercentage(10));
    float[] out = new float[2 * COUNT];
    double error = 0;
    for (int e = 0; e < ESTIMATES; e++) {
      subspace.project(estimates[e], out);
      error += Signals.power(Signals.addAt(out, 0, -1, channel(e, 0, 1))) / ESTIMATES;
    }
    // Two of the pilots' dimensions remain.
    assertThat(error).isLessThan(2 * (0.1 * 2 * step / COUNT));
  }

  @Test
  void anEstimateOfNoiseAloneShrinksUnderItsProjection() {
    subspace.fit(new float[][] {Signals.addNoise(Signals.tone(COUNT, 1, 0, 0), 0.1, 1)}, 1, 0, 1);
    float[] out = new float[2 * COUNT];
    double power = 0;
    for (int trial = 0; trial < 1000; trial++) {
      subspace.project(Signals.noise(COUNT, 1, 10 + trial), out);
      power += Signals.power(out) / 1000;
    }
    // The projection's energy x is exponential, and the mean of (x - 1)^2 / x over x > 1 is E1(1).
    assertThat(power * COUNT).isCloseTo(0.219, within(0.06));
  }
}
