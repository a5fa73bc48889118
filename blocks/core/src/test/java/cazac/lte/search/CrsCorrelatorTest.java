package cazac.lte.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cazac.lte.CyclicPrefix;
import cazac.lte.Duplex;
import cazac.lte.downlink.CellIdentity;
import cazac.lte.downlink.Crs;
import java.util.Arrays;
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

  @ParameterizedTest
  @CsvSource({"FDD,NORMAL,730,50", "FDD,EXTENDED,-1560,50", "TDD,NORMAL,-190,8"})
  void eightFramesTogetherConfirmAWeakCell(
      Duplex duplex, CyclicPrefix cp, double errorHz, double least) {
    CellIdentity cell = new CellIdentity(211, duplex, cp);
    CrsCorrelator correlator =
        new CrsCorrelator(
            Downlinks.window(
                -13, Downlinks.send(cell, new Timing(300.4, 1, errorHz), Window.CAPACITY)));
    correlator.correlate(cell, Track.crs(cell), new Timing(300.4, 1, 0));
    assertThat(correlator.evidence()).isGreaterThan(least);
  }

  // An idle cell without noise is the same in every frame, which adding up frames must not reward.
  @ParameterizedTest
  @ValueSource(doubles = {0, 5, 3017})
  void aSignalThatRepeatsGivesOtherIdsNoMoreEvidenceThanNoise(double apart) {
    Timing timing = new Timing(300, 1, 0);
    CrsCorrelator correlator =
        new CrsCorrelator(
            Downlinks.window(
                40, Downlinks.send(Downlinks.fdd(0), Downlinks.MIB, 0, timing, Window.CAPACITY)));
    double[] evidence = new double[503];
    for (int pci = 1; pci < 504; pci++) {
      CellIdentity other = Downlinks.fdd(pci);
      correlator.correlate(other, Track.crs(other), timing.from(apart));
      evidence[pci - 1] = correlator.evidence();
    }
    // An exponential passes 3 in 5 % of the cases, and 10 in one of 22,000.
    assertThat(Arrays.stream(evidence).filter(value -> value > 3).count()).isLessThan(25);
    assertThat(Arrays.stream(evidence).max().orElseThrow()).isLessThan(10);
  }
}
