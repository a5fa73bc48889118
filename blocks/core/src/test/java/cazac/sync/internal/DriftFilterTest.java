package cazac.sync.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class DriftFilterTest {
  @Test
  void findsTheRateOfANoisyRamp() {
    SplittableRandom random = new SplittableRandom(1);
    DriftFilter filter = DriftFilter.ofDelay(0, 0);
    for (int n = 1; n <= 500; n++) {
      filter.update(n / 1e3, 37e-6 * n / 1e3 + 0.3e-6 * random.nextGaussian(), 0.3e-6);
    }
    assertThat(filter.rate()).isCloseTo(37e-6, within(0.5e-6));
    assertThat(filter.valueAt(0.6)).isCloseTo(37e-6 * 0.6, within(0.2e-6));
    assertThat(filter.deviationAt(0.5)).isLessThan(0.1e-6).isLessThan(filter.deviationAt(2));
  }

  @Test
  void anOutlierMovesItByNoMoreThanThreeDeviations() {
    DriftFilter filter = new DriftFilter(0, 0, 1, 0, 0, 0);
    filter.update(1, 1e6, 1);
    assertThat(filter.valueAt(1)).isCloseTo(3 * Math.sqrt(2) / 2, within(1e-9));
  }
}
