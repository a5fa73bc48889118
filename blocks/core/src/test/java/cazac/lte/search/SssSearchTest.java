package cazac.lte.search;

import static org.assertj.core.api.Assertions.assertThat;

import cazac.lte.CyclicPrefix;
import cazac.lte.Duplex;
import cazac.lte.downlink.CellIdentity;
import cazac.testing.Signals;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SssSearchTest {
  private static final Timing SENT = new Timing(700, 1, 8e3);

  // On the PSS of the second half frame, at the nearest offset of the PSS search.
  private static List<PssSearch.Peak> peak(int sector, int pssStart) {
    return List.of(new PssSearch.Peak(sector, new Timing(700 + 9600 + pssStart, 1, 7500), 10));
  }

  // The PSS is the last symbol of slot 0 in FDD, and the third of subframe 1 in TDD.
  @ParameterizedTest
  @CsvSource({
    "0,FDD,NORMAL,832",
    "503,FDD,EXTENDED,832",
    "167,TDD,NORMAL,2204",
    "334,TDD,EXTENDED,2272"
  })
  void aPssPeakGivesTheIdTheLayoutAndTheFrameTiming(
      int pci, Duplex duplex, CyclicPrefix cp, int pssStart) {
    CellIdentity cell = new CellIdentity(pci, duplex, cp);
    Window window = Downlinks.window(-3, Downlinks.send(cell, SENT, 2 * Downlinks.FRAME));
    SssSearch.Hypothesis best =
        new SssSearch(window).search(peak(pci % 3, pssStart), List.of()).get(0);
    assertThat(best.cell()).isEqualTo(cell);
    assertThat(Math.IEEEremainder(best.timing().start() - 700, Downlinks.FRAME)).isZero();
  }

  @Test
  void aKnownCellGivesWayToAWeakerOneWithTheSamePss() {
    float[] iq = Downlinks.send(Downlinks.fdd(30), SENT, 2 * Downlinks.FRAME);
    Signals.addAt(iq, 0, 0.5, Downlinks.send(Downlinks.fdd(333), SENT, 2 * Downlinks.FRAME));
    SssSearch search = new SssSearch(Downlinks.window(10, iq));
    assertThat(search.search(peak(0, 832), List.of()).get(0).cell().pci()).isEqualTo(30);
    assertThat(search.search(peak(0, 832), List.of(Downlinks.known(Downlinks.fdd(30), SENT))))
        .extracting(hypothesis -> hypothesis.cell().pci())
        .startsWith(333)
        .doesNotContain(30);
  }
}
