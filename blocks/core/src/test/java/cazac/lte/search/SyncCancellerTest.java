package cazac.lte.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import cazac.lte.downlink.CellIdentity;
import cazac.testing.Signals;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SyncCancellerTest {
  private static final CellIdentity CELL = Downlinks.fdd(30);
  private static final Timing TIMING = new Timing(400, 1, 3e3);
  private static final int COUNT = 4 * Downlinks.FRAME;

  // Over all half frames, in the symbol that starts at a time of each.
  private static double power(Window window, int start) {
    return IntStream.range(0, 8)
        .mapToDouble(half -> Downlinks.power(window, 400 + 9600 * half + start, 128))
        .average()
        .orElseThrow();
  }

  @Test
  void itLeavesNoiseInPlaceOfPssAndSssAndMeasuresBoth() {
    float[] direct = Downlinks.send(CELL, TIMING, COUNT);
    Window window = Downlinks.window(15, Signals.addAt(direct.clone(), 4, 0.5, direct));
    double payload = power(window, 3000);
    SyncCanceller canceller = new SyncCanceller(window);
    canceller.cancel(Downlinks.known(CELL, TIMING));
    assertThat(power(window, Downlinks.PSS_START))
        .isCloseTo(Downlinks.noisePower(15), withinPercentage(15));
    assertThat(power(window, Downlinks.PSS_START - 137))
        .isCloseTo(Downlinks.noisePower(15), withinPercentage(15));
    assertThat(power(window, 3000)).isEqualTo(payload);
    assertThat(canceller.power()).isCloseTo(1.25 * Downlinks.POWER, withinPercentage(8));
    assertThat(canceller.noisePower())
        .isCloseTo(Downlinks.POWER / Math.pow(10, 1.5), withinPercentage(15));
  }

  @Test
  void anotherCellsCopyOfThePssStaysUntilThatCellIsCancelled() {
    CellIdentity other = Downlinks.fdd(333);
    Window window =
        Downlinks.window(
            30,
            Signals.addAt(
                Downlinks.send(CELL, TIMING, COUNT), 0, 0.5, Downlinks.send(other, TIMING, COUNT)));
    SyncCanceller first = new SyncCanceller(window);
    SyncCanceller second = new SyncCanceller(window);
    first.cancel(Downlinks.known(CELL, TIMING));
    assertThat(power(window, Downlinks.PSS_START))
        .isCloseTo(0.25 * Downlinks.POWER * 62 / 72, withinPercentage(30));
    second.cancel(Downlinks.known(other, TIMING));
    first.cancelAgain();
    second.cancelAgain();
    assertThat(power(window, Downlinks.PSS_START)).isLessThan(1.5 * Downlinks.noisePower(30));
  }
}
