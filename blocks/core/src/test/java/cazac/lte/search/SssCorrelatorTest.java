package cazac.lte.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import cazac.dsp.Peaks;
import cazac.lte.downlink.CellIdentity;
import cazac.testing.Signals;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SssCorrelatorTest {
  private static final CellIdentity CELL = Downlinks.fdd(301);

  private static SssCorrelator accumulate(double gain, Timing assumed) {
    float[] iq = Downlinks.send(CELL, new Timing(500, 1, 1000), 2 * Downlinks.FRAME);
    Window window = Downlinks.window(3, Signals.mixed(iq, gain, 0, 0));
    SyncSymbols symbols = new SyncSymbols(window);
    symbols.read(CELL, assumed);
    SssCorrelator correlator = new SssCorrelator(window);
    correlator.fit(symbols);
    correlator.accumulate(symbols);
    return correlator;
  }

  private static float[] scores(SssCorrelator correlator) {
    float[] scores = new float[2 * 168];
    correlator.scoreAll(1, scores);
    return scores;
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void theCellsGroupAndHalfFrameScoreHighest(int parity) {
    SssCorrelator correlator = accumulate(1, new Timing(500 + 9600 * parity, 1, 1000));
    float[] scores = scores(correlator);
    assertThat(Peaks.greatest(scores, 0, scores.length)).isEqualTo(168 * parity + 100);
    // Two half frames add up to an SNR of 4 on each of 124 values.
    assertThat(correlator.score(301, parity)).isCloseTo(124 * 4 / 5.0, withinPercentage(10));
    assertThat((double) scores[168 * parity + 100])
        .isCloseTo(correlator.score(301, parity), withinPercentage(0.01));
  }

  @Test
  void anOffsetShowsAsThePhaseOverOneSymbol() {
    SssCorrelator correlator = accumulate(1, new Timing(500, 1, 0));
    correlator.score(301, 0);
    assertThat(correlator.phaseCycles()).isCloseTo(-1000 * 137 / Downlinks.RATE_HZ, within(0.02));
  }

  @Test
  void anExcludedCellNoLongerScores() {
    SssCorrelator correlator = accumulate(1, new Timing(500, 1, 1000));
    correlator.exclude(301);
    assertThat(correlator.score(301, 0)).isLessThan(1);
  }

  @Test
  void noiseScoresOneOnAverage() {
    float[] scores = scores(accumulate(0, new Timing(500, 1, 0)));
    assertThat(
            IntStream.range(0, scores.length).mapToDouble(n -> scores[n]).average().orElseThrow())
        .isCloseTo(1, within(0.25));
  }
}
