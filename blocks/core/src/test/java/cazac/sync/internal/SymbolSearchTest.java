package cazac.sync.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cazac.dsp.Iq;
import cazac.sequence.Sequences;
import cazac.testing.Rig;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The stages of the acquisition, on symbols that the test writes out as sums of tones. */
class SymbolSearchTest {
  private static final int START = 700;
  private static final int CYCLE = 3;
  private static final double OFFSET_HZ = -20_300;

  private final KnownSignal signal =
      KnownSignal.of(
          10,
          cycle -> List.of(KnownSymbol.of(421, -20, 1, Sequences.lteBase(24, cycle, 0))),
          SymbolFormat.scFdma(9),
          true);
  private final float[][] samples = {Rig.scaled(Rig.noise(Acquisition.SPAN * 1920, 1), -3)};

  @Test
  void theCoarseSearchFindsTimeCycleAndOffset() {
    send();
    CoarseSearch coarse = new CoarseSearch(List.of(signal), 1, 1, 30e3);
    coarse.load(samples, 0);
    Hypothesis best = coarse.search(List.of(signal), false).get(0);
    assertThat(best.time()).isCloseTo(START, within(2.0));
    assertThat(best.cycle()).isEqualTo(CYCLE);
    assertThat(best.offsetHz()).isEqualTo(-22_500);
  }

  @Test
  void theFineSearchConvergesFromTheEdgeOfACoarseCell() {
    send();
    FineSearch fine = new FineSearch(1, signal);
    Hypothesis found =
        fine.refine(
                samples,
                fine.refine(
                        samples,
                        new Hypothesis(signal, START + 1.5, CYCLE, OFFSET_HZ + 3500, 0),
                        true)
                    .hypothesis(),
                true)
            .hypothesis();
    assertThat(found.time()).isCloseTo(START, within(0.2));
    assertThat(found.offsetHz()).isCloseTo(OFFSET_HZ, within(300.0));
  }

  @Test
  void theGateSkipsSteadyNoiseAndOpensForASignal() {
    CoarseSearch coarse = new CoarseSearch(List.of(signal), 1, 1, 30e3);
    coarse.load(samples, 0);
    assertThat(coarse.search(List.of(signal), false)).isEmpty();
    assertThat(Stream.of(false, true, true).map(coarse::isWorthSearching))
        .containsExactly(true, true, false);
    send();
    coarse.load(samples, 0);
    assertThat(coarse.isWorthSearching(true)).isTrue();
  }

  private void send() {
    for (int subframe = 0; subframe < 21; subframe++) {
      float[] values = Sequences.lteBase(24, (CYCLE + subframe) % 10, 0);
      float[] symbol = new float[2 * 137];
      for (int k = 0; k < 24; k++) {
        double frequency = (k - 20 + 0.5) / 128 + OFFSET_HZ / 1.92e6;
        Iq.addScaled(
            Iq.tone(137, -9 * frequency, frequency),
            values[2 * k] / 5,
            values[2 * k + 1] / 5,
            symbol,
            137);
      }
      for (int n = 0; n < symbol.length; n++) {
        samples[0][2 * (START + 1920 * subframe + 421 - 9) + n] += symbol[n];
      }
    }
  }
}
