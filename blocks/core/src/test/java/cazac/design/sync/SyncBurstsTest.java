package cazac.design.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cazac.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyncBurstsTest {
  private static final SyncFormat FORMAT = Cells.format(Psc.Design.GOLAY, 1, 0);

  @ParameterizedTest
  @CsvSource({"3000.4,0,9e3", "2997.7,20,-11e3", "3002,-15,0"})
  void itFitsTheTimingTheClockErrorAndTheOffset(double start, double ppm, double cfoHz) {
    float[] iq =
        Cells.inNoise(Cells.send(Cells.format(Psc.Design.GOLAY, 1, ppm), 7, 0, start, cfoHz), 5);
    SyncBursts bursts = Cells.bursts(FORMAT, 3000, iq);
    assertThat(bursts.numbers).containsExactly(0, 1, 2, 3, 4, 5, 6, 7);
    assertThat(bursts.start).isCloseTo(start, within(0.15));
    assertThat(bursts.period).isCloseTo(Cells.FRAME * (1 + 1e-6 * ppm), within(0.06));
    assertThat(bursts.offset * 1.92e6).isCloseTo(cfoHz, within(400.0));
  }

  @Test
  void itFindsAnEchoOnlyWhereThereIsOne() {
    float[] direct = Cells.send(FORMAT, 7, 0, 3000, 2e3);
    assertThat(Cells.bursts(FORMAT, 3000, Cells.inNoise(direct.clone(), 5)).ramps).hasSize(1);
    SyncBursts bursts =
        Cells.bursts(FORMAT, 3000, Cells.inNoise(Signals.addAt(direct.clone(), 5, 0.4, direct), 5));
    assertThat(bursts.ramps).hasSize(2);
    assertThat(Signals.errorDb(bursts.ramps.get(1), Signals.tone(64, 1, 0, -5 / 128.0)))
        .isLessThan(-60);
  }
}
