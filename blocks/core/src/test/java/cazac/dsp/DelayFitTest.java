package cazac.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import cazac.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DelayFitTest {
  private static final int BINS = 72;

  @ParameterizedTest
  @CsvSource({"3.37,3", "-10.81,-10.3", "0.25,0.9"})
  void itMovesToThePathFromWithinItsMainLobe(double delay, double start) {
    float[][] estimates = {Signals.tone(BINS, 2, 0.3, -delay / BINS)};
    assertThat(new DelayFit(BINS).refinePeak(estimates, start)).isCloseTo(delay, within(2e-3));
  }

  @Test
  void inNoiseTwoBranchesReachTheCramerRaoBound() {
    DelayFit fit = new DelayFit(BINS);
    int trials = 400;
    double squares = 0;
    for (int trial = 0; trial < trials; trial++) {
      float[][] estimates = {
        Signals.addNoise(Signals.tone(BINS, 1, 0, -5.3 / BINS), 1, trial),
        Signals.addNoise(Signals.tone(BINS, 1, 0.5, -5.3 / BINS), 1, trials + trial)
      };
      squares += Math.pow(fit.refinePeak(estimates, 5) - 5.3, 2);
    }
    // The variance is 3 / (2 pi^2 E / N0), and each bin of each branch adds 1 to E / N0.
    assertThat(squares / trials)
        .isCloseTo(3 / (2 * Math.PI * Math.PI * 2 * BINS), withinPercentage(25));
  }
}
