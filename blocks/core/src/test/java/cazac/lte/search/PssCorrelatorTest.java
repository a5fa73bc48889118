package cazac.lte.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cazac.testing.Signals;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class PssCorrelatorTest {
  private static final int COUNT = 3000;

  // TS 36.211 6.11.1, at an offset of two steps, which is one subcarrier.
  private static float[] replica(int sector) {
    int root = List.of(25, 29, 34).get(sector);
    float[] bins = new float[2 * 63];
    for (int n = 0; n < 63; n++) {
      Signals.add(bins, n, n == 31 ? 0 : 1, 0, -root * n * (n + 1) / 126.0);
    }
    return Signals.addSymbol(new float[256], 0, 0, 128, k -> k - 31 + 1, bins);
  }

  @Test
  void theMatchIsTheSquaredCosineWithEachPssAveragedOverTheAntennas() {
    float[] cell = Downlinks.send(Downlinks.fdd(7), new Timing(60, 1, 15e3), COUNT);
    Window window = Downlinks.window(10, cell.clone(), Signals.mixed(cell, 0.5, 0.3, 0));
    PssCorrelator correlator = new PssCorrelator(window);
    float[][] matches = new float[3][COUNT];
    correlator.prepare();
    correlator.new Worker().correlate(2, matches);
    for (int sector = 0; sector < 3; sector++) {
      float[] replica = replica(sector);
      float[] expected = new float[COUNT - 128];
      for (int n = 0; n < expected.length; n++) {
        for (int antenna = 0; antenna < 2; antenna++) {
          float[] iq = window.samples(antenna);
          double energies = 128 * Signals.power(iq, n, 128) * 128 * Signals.power(replica);
          expected[n] += (float) (Signals.correlationPower(iq, n, replica) / energies / 2);
        }
      }
      assertThat(Arrays.copyOf(matches[sector], expected.length))
          .containsExactly(expected, within(1e-4f));
    }
    assertThat(matches[1][60 + Downlinks.PSS_START]).isGreaterThan(0.6f);
  }
}
