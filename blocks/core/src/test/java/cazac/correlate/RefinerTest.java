package cazac.correlate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cazac.dsp.SampleHistory;
import cazac.testing.Signals;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefinerTest {
  private static final double RATE_HZ = 1e6;
  private static final int LENGTH = 255;
  private static final float[] SEQUENCE = Signals.qpsk(LENGTH, 1);

  // The sequence through a sinc interpolator, with the phase 1 rad in its middle.
  private static SampleHistory received(double start, double cfoHz, double noisePower) {
    float[] iq = new float[2 * 500];
    for (int n = 0; n < 500; n++) {
      for (int k = 0; k < LENGTH; k++) {
        double x = Math.PI * (n - start - k);
        double sinc = x == 0 ? 1 : Math.sin(x) / x;
        iq[2 * n] += (float) (sinc * SEQUENCE[2 * k]);
        iq[2 * n + 1] += (float) (sinc * SEQUENCE[2 * k + 1]);
      }
    }
    double frequency = cfoHz / RATE_HZ;
    double cycles = 1 / (2 * Math.PI) - frequency * (start + (LENGTH - 1) / 2.0);
    return Signals.history(
        Signals.addNoise(Signals.mixed(iq, 0.1, cycles, frequency), noisePower, 2));
  }

  @ParameterizedTest
  @CsvSource({"100,0,0", "100.3,700,0", "99.55,-20900,-20000", "100.7,5300,6000"})
  void itMeasuresTimeFrequencyPhaseAndLevelBetweenTheSearchsPoints(
      double start, double cfoHz, double coarseHz) {
    Match match =
        new Refiner(SEQUENCE)
            .refine(received(start, cfoHz, 1e-3), 100, 3, coarseHz / RATE_HZ, RATE_HZ);
    assertThat(match.index()).isEqualTo(3);
    assertThat(match.sample()).isEqualTo(Math.round(start));
    assertThat(match.sample() + match.fraction()).isCloseTo(start, within(0.03));
    assertThat(match.cfoHz()).isCloseTo(cfoHz, within(100.0));
    assertThat(match.phase()).isCloseTo(1, within(0.05));
    assertThat(match.powerDb()).isCloseTo(-20, within(0.4));
    assertThat(match.snrDb()).isCloseTo(10, within(0.8));
    assertThat(match.metric()).isCloseTo(10 / 11.0, within(0.02));
  }
}
