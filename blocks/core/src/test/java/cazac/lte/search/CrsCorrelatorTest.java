package cazac.lte.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cazac.lte.CyclicPrefix;
import cazac.lte.Duplex;
import cazac.lte.downlink.CellIdentity;
import cazac.lte.downlink.Crs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CrsCorrelatorTest {
  private static CrsCorrelator correlate(CellIdentity sent, CellIdentity assumed, double errorHz) {
    Window window =
        Downlinks.window(
            0, Downlinks.send(sent, new Timing(300.4, 1, 20e3 + errorHz), 2 * Downlinks.FRAME));
    CrsCorrelator correlator = new CrsCorrelator(window);
    correlator.correlate(
        assumed, new Crs(assumed.pci(), assumed.cp(), 6), new Timing(300.4, 1, 20e3));
    return correlator;
  }

  @ParameterizedTest
  @CsvSource({"FDD,NORMAL,730,30", "FDD,EXTENDED,-1560,30", "TDD,NORMAL,-190,80"})
  void itConfirmsTheCellAndMeasuresWhatIsLeftOfTheOffset(
      Duplex duplex, CyclicPrefix cp, double errorHz, double toleranceHz) {
    CellIdentity cell = new CellIdentity(211, duplex, cp);
    CrsCorrelator correlator = correlate(cell, cell, errorHz);
    assertThat(correlator.offsetHz()).isCloseTo(errorHz, within(toleranceHz));
    assertThat(correlator.evidence()).isGreaterThan(25);
  }

  @ParameterizedTest
  @ValueSource(ints = {212, 217})
  void anotherIdHasNoEvidenceEvenOnTheSameSubcarriers(int pci) {
    assertThat(correlate(Downlinks.fdd(211), Downlinks.fdd(pci), 0).evidence()).isLessThan(4);
  }
}
