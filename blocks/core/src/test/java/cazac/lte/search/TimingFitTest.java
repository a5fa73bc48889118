package cazac.lte.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cazac.lte.downlink.CellIdentity;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimingFitTest {
  @ParameterizedTest
  @CsvSource({"1002.3,0,0", "996.6,40,20", "1000.5,-100,-80"})
  void itCorrectsTheFrameStartAndTheClockError(double start, double ppm, double roughPpm) {
    CellIdentity cell = Downlinks.fdd(44);
    Window window =
        Downlinks.window(
            3, Downlinks.send(cell, new Timing(start, 1 + 1e-6 * ppm, 5e3), 4 * Downlinks.FRAME));
    Timing rough = new Timing(1000, 1 + 1e-6 * roughPpm, 4e3);
    SyncSymbols symbols = new SyncSymbols(window);
    symbols.read(cell, rough);
    Timing fitted = new TimingFit(window).refine(cell, rough, symbols);
    assertThat(fitted.start()).isCloseTo(start, within(0.15));
    assertThat(1e6 * (fitted.clockRatio() - 1)).isCloseTo(ppm, within(3.0));
  }
}
