package cazac.preamble.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cazac.design.roots.PairedCorrelator;
import cazac.testing.Signals;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PairedProfilesTest {
  private static final int LENGTH = ShortPreambles.LENGTH;
  private static final List<Integer> ROOTS = List.of(60, 25, LENGTH - 60);

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void eachRootOfAPairOrAloneGivesTheDirichletKernelInEachBranch(int sent) {
    float[] path = ShortPreambles.send(ROOTS.get(sent), 30, 4.4, 0);
    Residual residual = ShortPreambles.residual(path, Signals.mixed(path, 0.01, 0.5, 0));
    PairedProfiles profiles = new PairedProfiles(residual, ROOTS, PairedCorrelator::new);
    profiles.prepare();
    profiles.of(0);
    float[] profile = profiles.of(sent);
    assertThat(profile).hasSize(2 * LENGTH);
    for (int n = 0; n < profile.length; n++) {
      double apart = Math.PI * (n / 2.0 - (4.4 - 30));
      double kernel = Math.sin(apart) / Math.sin(apart / LENGTH);
      assertThat((double) profile[n]).isCloseTo(2 * kernel * kernel / LENGTH, within(0.05));
    }
  }
}
