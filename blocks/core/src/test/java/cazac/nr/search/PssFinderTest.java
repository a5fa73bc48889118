package cazac.nr.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import cazac.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PssFinderTest {
  @ParameterizedTest
  @CsvSource({"0,0,0", "301,100.4,-0.8", "1007,1100,0.7"})
  void theBestPeakHasTheSectorTheTimeAndTheNearestOffset(int pci, double delay, double offset) {
    PssFinder finder =
        new PssFinder(Ssbs.history(Ssbs.send(pci, "1000", delay, offset), 0), Ssbs.SIZE);
    finder.load(50);
    PssFinder.Peak best = finder.find(0, 4).get(0);
    assertThat(best.sector()).isEqualTo(pci % 3);
    // Half a step of each grid: 256 / 160 samples, and half a subcarrier.
    assertThat(best.time()).isCloseTo(Ssbs.START + delay, within(0.81));
    assertThat(best.frequency() * Ssbs.SIZE).isCloseTo(offset, within(0.251));
    // At 0 dB the PSS is half of its band, less what the grids lose.
    assertThat(best.metric()).isBetween(0.25f, 0.6f);
  }

  @Test
  void anSsbAwayFromTheCentreIsFoundOnlyThere() {
    PssFinder finder = new PssFinder(Ssbs.history(Ssbs.send(5, "1000", 0, 6), 0), Ssbs.SIZE);
    finder.load(0);
    assertThat(finder.find(6.0 / Ssbs.SIZE, 1).get(0).time()).isCloseTo(Ssbs.START, within(0.81));
    assertThat(finder.find(0, 1)).isEmpty();
  }

  @Test
  void noisePassesAboutAsOftenAsTheThresholdImplies() {
    int blocks = 200;
    int hop = PssFinder.HOP * Ssbs.SIZE;
    PssFinder finder =
        new PssFinder(Signals.history(Signals.noise((blocks + 1) * hop, 1, 1)), Ssbs.SIZE);
    int peaks = 0;
    for (int block = 0; block < blocks; block++) {
      finder.load((long) block * hop);
      peaks += finder.find(0, 8).size();
    }
    double tries = blocks * 3.0 * 8 * PssFinder.HOP * PssFinder.POINTS_PER_SYMBOL;
    assertThat((double) peaks)
        .isCloseTo(tries * Math.exp(-PssFinder.THRESHOLD), withinPercentage(50));
  }
}
