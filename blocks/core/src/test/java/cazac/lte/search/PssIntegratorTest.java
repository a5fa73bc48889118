package cazac.lte.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.Comparator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PssIntegratorTest {
  @ParameterizedTest
  @ValueSource(doubles = {-110, 70})
  void itFollowsAWeakPssAlongItsClockError(double ppm) {
    Timing sent = new Timing(3000, 1 + 1e-6 * ppm, 0);
    Window window = Downlinks.window(-6, Downlinks.send(Downlinks.fdd(5), sent, Window.CAPACITY));
    PssCorrelator correlator = new PssCorrelator(window);
    PssIntegrator integrator = new PssIntegrator(window, correlator);
    correlator.prepare();
    integrator.search(0, 1);
    PssSearch.Peak best =
        Collections.max(integrator.all, Comparator.comparingDouble(PssSearch.Peak::metric));
    assertThat(best.sector()).isEqualTo(2);
    assertThat(1e6 * (best.timing().clockRatio() - 1)).isCloseTo(ppm, within(12.0));
    assertThat(
            Math.IEEEremainder(
                best.timing().start() - sent.at(Downlinks.PSS_START), 9600 * sent.clockRatio()))
        .isCloseTo(0, within(1.5));
    // The PSS holds 62 / 4 of a symbol's 62 / 4 + 128 units of energy, and noise matches 1 / 128.
    assertThat(best.metric()).isCloseTo(1 + 128 * 15.5 / 143.5, withinPercentage(25));
  }
}
