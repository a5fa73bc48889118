package cazac.lte.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import cazac.lte.CyclicPrefix;
import cazac.lte.Duplex;
import cazac.lte.downlink.CellIdentity;
import cazac.lte.downlink.Crs;
import cazac.lte.downlink.Mib;
import cazac.lte.downlink.Pbch;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BroadcastCancellerTest {
  private static final Timing TIMING = new Timing(200, 1, -6e3);
  private static final double NOISE = Downlinks.noisePower(20);

  // The first four symbols of slot 1, in the second frame.
  private static final int PBCH_START = 200 + Downlinks.FRAME + 960;
  private static final int PBCH_LENGTH = 4 * 137;

  private static Window cancel(Duplex duplex, int ports, boolean knowsMib) {
    CellIdentity cell = new CellIdentity(250, duplex, CyclicPrefix.NORMAL);
    Mib mib = new Mib(6, ports, 7, false, 2, 0);
    Window window = Downlinks.window(20, Downlinks.send(cell, mib, 0, TIMING, 2 * Downlinks.FRAME));
    assertThat(subframePower(window, 4)).isGreaterThan(3 * NOISE);
    SyncEstimate sync = Downlinks.known(cell, TIMING);
    Crs crs = new Crs(250, cell.cp(), 6);
    SubframeReader reader = new SubframeReader(window);
    reader.select(sync, crs);
    new BroadcastCanceller(window, reader)
        .cancel(
            sync, crs, new Pbch(250, cell.cp()), knowsMib ? Optional.of(mib) : Optional.empty());
    return window;
  }

  private static double subframePower(Window window, int subframe) {
    return Downlinks.power(window, 200 + 1920 * subframe, 1920);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void withTheMibOnlyNoiseIsLeftOfCrsAndPbch(int ports) {
    Window window = cancel(Duplex.FDD, ports, true);
    assertThat(subframePower(window, 4)).isCloseTo(NOISE, withinPercentage(10));
    assertThat(Downlinks.power(window, PBCH_START, PBCH_LENGTH))
        .isCloseTo(NOISE, withinPercentage(20));
  }

  @Test
  void withoutTheMibThePbchStays() {
    Window window = cancel(Duplex.FDD, 2, false);
    assertThat(subframePower(window, 4)).isCloseTo(NOISE, withinPercentage(10));
    assertThat(Downlinks.power(window, PBCH_START, PBCH_LENGTH))
        .isCloseTo(Downlinks.POWER * 240 / 288 + NOISE, withinPercentage(15));
  }

  @Test
  void nothingIsAddedWhereATddCellIsSilent() {
    // The special subframe ends its downlink before symbol 11, which would hold a CRS.
    int symbol11 = 200 + 1920 + 960 + 138 + 3 * 137;
    assertThat(Downlinks.power(cancel(Duplex.TDD, 2, true), symbol11, 137))
        .isCloseTo(NOISE, withinPercentage(30));
  }
}
