package cazac.lte.search;

import static cazac.lte.search.Downlinks.FRAME;
import static cazac.lte.search.Downlinks.RATE_HZ;
import static org.assertj.core.api.Assertions.assertThat;

import cazac.dsp.Iq;
import cazac.search.CellState;
import cazac.testing.Rig;
import cazac.testing.Signals;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How soon a cell is found that comes on the air while another one is followed. */
class SearchIntervalTest {
  private static final double INTERVAL_S = 0.16;
  private static final double WINDOW_S = 0.08;

  @ParameterizedTest
  @CsvSource({
    // Within the Doppler shift of a train, on either side of a step and at the ends of the range.
    "-22400, -23900, 1.5, 1",
    "3700, 5200, 1.5, 1",
    "30000, 31000, 1.5, 1",
    "-30000, -31000, 1.5, 1",
    // Far from it, just after the start and long after.
    "-22400, 25000, 0.2, 1",
    "-22400, 25000, 2.6, 8"
  })
  void itIsFoundWithinSoManyIntervals(
      double firstHz, double secondHz, double startS, int intervals) {
    double latestS = startS + intervals * INTERVAL_S + WINDOW_S;
    int count = (int) (latestS * RATE_HZ) + 8 * FRAME;
    float[] iq = Downlinks.send(Downlinks.fdd(5), new Timing(100, 1, firstHz), count);
    float[] second =
        Downlinks.send(Downlinks.fdd(301), new Timing(startS * RATE_HZ + 77, 1, secondHz), count);
    Iq.addScaled(second, 0.5f, 0, iq, count);
    Signals.addNoise(iq, Downlinks.noisePower(10), 1);
    CellSearchConfig config = new CellSearchConfig(RATE_HZ, 1, 30e3, 1e-6, INTERVAL_S, 1, 1);
    assertThat(Rig.<CellEvent>run(to -> new CellDetector(config, 0, to), 1 << 16, iq).events)
        .filteredOn(event -> event.state() == CellState.FOUND && event.cell().pci() == 301)
        .singleElement()
        .satisfies(event -> assertThat(event.sample() / RATE_HZ).isLessThanOrEqualTo(latestS));
  }
}
