package cazac.design.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import cazac.testing.Rig;
import cazac.testing.Signals;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PartialCorrelatorTest {
  private static final int COUNT = 4500;

  // The Golay correlator matches each chip with the pulse 1, 2, 1 around its own sample.
  private static float[] half(SyncFormat format, float[] waveform, int half) {
    float[] replica = new float[2 * 130];
    if (format.psc().design() != Psc.Design.GOLAY) {
      return Signals.addAt(replica, 1 + 64 * half, 1, Rig.slice(waveform, 64 * half, 64));
    }
    float[] chips = format.psc().chips(0, 0);
    for (int chip = 32 * half; chip < 32 * (half + 1); chip++) {
      Signals.addAt(replica, 2 * chip, chips[2 * chip], new float[] {1, 0, 2, 0, 1, 0});
    }
    return replica;
  }

  @ParameterizedTest
  @EnumSource
  void itAddsThePowersOfTheTwoHalvesCorrelationsTimesTheWeight(Psc.Design design) {
    SyncFormat format = SyncFormat.of(design);
    float[] waveform = new Codes(format).waveform(0, 0);
    float[] iq = Signals.noise(COUNT, 1, 1);
    float[] weights = new float[COUNT];
    for (int n = 0; n < COUNT; n++) {
      weights[n] = 1 + n % 3;
    }
    float[] out = new float[COUNT];
    new PartialCorrelator(format, 0, 0, waveform).correlate(iq, COUNT, weights, out);
    float[] first = half(format, waveform, 0);
    float[] second = half(format, waveform, 1);
    // Only ratios matter to the search, so the transforms of 2048 points are not scaled.
    double scale = design == Psc.Design.GOLAY ? 1 : 2048.0 * 2048;
    for (int n = 1; n < COUNT - 130; n++) {
      double sum =
          Signals.correlationPower(iq, n - 1, first) + Signals.correlationPower(iq, n - 1, second);
      // A block of 1920 starts has no sample before its first, so the pulse is cut there.
      if (design != Psc.Design.GOLAY || n % 1920 != 0) {
        assertThat((double) out[n])
            .as("start %d", n)
            .isCloseTo(scale * weights[n] * sum, withinPercentage(0.1));
      }
    }
  }
}
