package cazac.design.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import cazac.testing.Signals;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SscDetectorTest {
  private static final SyncFormat FORMAT = Cells.format(Psc.Design.FRANK, 1, 0);

  private static SscDetector detector(double start, float[] iq) {
    return new SscDetector(FORMAT, new Codes(FORMAT), Cells.bursts(FORMAT, start, iq), 20);
  }

  @ParameterizedTest
  @CsvSource({"0,0", "249,7e3", "250,-7e3", "503,3e3"})
  void itReadsTheIdAndSubtractsTheCell(int id, double cfoHz) {
    float[] iq = Cells.inNoise(Cells.send(FORMAT, id, 0, 3000, cfoHz), 10);
    SscDetector detector = detector(3000, iq);
    assertThat(detector.detect()).isPositive();
    List<SscDetector.Cell> cells = detector.decide();
    assertThat(cells).extracting(SscDetector.Cell::id).containsExactly(id);
    // A subcarrier has twice a sample's SNR, since the code fills half the band.
    assertThat(cells.get(0).power() / cells.get(0).noise()).isCloseTo(20, withinPercentage(20));
    detector.cancel();
    assertThat(Signals.power(iq, 3000 + 9600, 2 * 136))
        .isCloseTo(Cells.POWER / 10, withinPercentage(20));
  }

  @Test
  void cellsThatShareTheTimingAndThePscAreToldApart() {
    float[] iq =
        Signals.addAt(
            Cells.send(FORMAT, 41, 0, 3000, 1e3), 0, 0.7, Cells.send(FORMAT, 302, 0, 3000, 1e3));
    SscDetector detector = detector(3000, Cells.inNoise(iq, 10));
    detector.detect();
    assertThat(detector.decide()).extracting(SscDetector.Cell::id).containsExactly(41, 302);
  }

  @Test
  void neitherNoiseNorTheWrongHalfOfTheFrameGivesACell() {
    float[] iq = Cells.inNoise(Cells.send(FORMAT, 41, 0, 3000, 0), 10);
    assertThat(detector(6000, iq).detect()).isZero();
    assertThat(detector(3000 + 9600, iq).detect()).isZero();
  }
}
