package cazac.preamble.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cazac.testing.Signals;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DelayProfilesTest {
  private static final int LENGTH = ShortPreambles.LENGTH;
  private static final float[][] ROOTS = {
    ShortPreambles.spectrum(25, 0), ShortPreambles.spectrum(60, 0)
  };

  private static double[] profile(int root, float[]... antennas) {
    DelayProfiles profiles = new DelayProfiles(ShortPreambles.residual(antennas), ROOTS);
    profiles.prepare();
    float[] profile = profiles.of(root);
    return IntStream.range(0, profiles.size).mapToDouble(n -> profile[n]).toArray();
  }

  @Test
  void aPathGivesTheDirichletKernelAtItsDelayLessItsShiftInEachBranch() {
    float[] path = ShortPreambles.send(60, 30, 4.4, 0);
    double[] profile = profile(1, path, Signals.mixed(path, 0.01, 0.5, 0));
    assertThat(profile.length).isGreaterThan(3 * LENGTH / 2);
    for (int n = 0; n < profile.length; n++) {
      double apart = Math.PI * ((double) n * LENGTH / profile.length - (4.4 - 30));
      double kernel = Math.sin(apart) / Math.sin(apart / LENGTH);
      assertThat(profile[n]).isCloseTo(2 * kernel * kernel / LENGTH, within(0.05));
    }
  }

  @Test
  void noiseAndOtherRootsGiveAMeanOfOneForEachBranchAndNoPeak() {
    double[] profile = profile(0, ShortPreambles.noise(5, 1), ShortPreambles.send(60, 0, 4.4, 0));
    assertThat(Arrays.stream(profile).average().orElseThrow()).isCloseTo(2, within(1e-3));
    assertThat(Arrays.stream(profile).max().orElseThrow()).isLessThan(14);
  }
}
