package cazac.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import cazac.testing.Signals;
import org.junit.jupiter.api.Test;

class PathFitTest {
  private static final int BINS = 72;

  private static PathFit fitTwoPaths() {
    PathFit fit = new PathFit(BINS, 2, 1e-4);
    for (int branch = 0; branch < 2; branch++) {
      float[] input = fit.input(branch);
      Signals.addTone(input, 1, 0.3 * branch, -4.3 / BINS);
      Signals.addTone(input, 0.3, 0.7 * branch, -17.65 / BINS);
      Signals.addNoise(input, 0.01, branch);
    }
    fit.fit(new double[0]);
    return fit;
  }

  @Test
  void itFindsTheDelaysAndPowersOfTwoPathsInNoise() {
    PathFit fit = fitTwoPaths();
    assertThat(fit.count()).isEqualTo(2);
    assertThat(fit.delay(0)).isCloseTo(4.3, within(0.02));
    assertThat(fit.delay(1)).isCloseTo(17.65, within(0.05));
    assertThat(fit.share(1) / fit.share(0)).isCloseTo(0.09, withinPercentage(15));
    assertThat(fit.noiseShare()).isCloseTo(0.01 / 1.1, withinPercentage(25));
  }

  @Test
  void aPathIsRenderedAtTheInputsScale() {
    float[] out = new float[2 * BINS];
    fitTwoPaths().render(0, 1, 4, out);
    assertThat(Signals.errorDb(out, Signals.tone(BINS, 1, 0.3, -0.3 / BINS))).isLessThan(-30);
  }

  @Test
  void aPathThatIsAddedStaysInItsRangeAndCanBeDropped() {
    PathFit fit = fitTwoPaths();
    double noise = fit.noiseShare();
    fit.add(40, 46);
    assertThat(fit.delay(2)).isBetween(40.0, 46.0);
    assertThat(fit.evidence(2)).isLessThan(10);
    fit.dropLast();
    assertThat(fit.noiseShare()).isCloseTo(noise, withinPercentage(0.01));
  }

  @Test
  void noiseGivesAPathAboutAsOftenAsAsked() {
    PathFit fit = new PathFit(240, 1, 0.05);
    int alarms = 0;
    for (int trial = 0; trial < 1000; trial++) {
      System.arraycopy(Signals.noise(240, 1, trial), 0, fit.input(0), 0, 480);
      fit.fit(new double[0]);
      alarms += fit.count() > 0 ? 1 : 0;
    }
    assertThat(alarms).isBetween(25, 70);
  }
}
