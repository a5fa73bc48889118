package cazac.design.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cazac.dsp.Peaks;
import cazac.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PscSearchTest {
  @ParameterizedTest
  @CsvSource({"FRANK,0,0,0", "GOLAY,1,100,9e3", "GOLAY,0,-70,-6e3"})
  void theSentCodesBestCandidateHasItsTimingAndClockError(
      Psc.Design design, int bit, double ppm, double cfoHz) {
    SyncFormat format = Cells.format(design, 2, 0);
    float[] iq = Cells.inNoise(Cells.send(Cells.format(design, 2, ppm), 7, bit, 5000, cfoHz), 0);
    float[] curve = new float[1920];
    PscSearch.Candidate best =
        new PscSearch(format, new Codes(format), Cells.COUNT)
            .search(iq, Cells.COUNT, curve).stream()
                .filter(candidate -> candidate.group() == 1 && candidate.bit() == bit)
                .findFirst()
                .orElseThrow();
    // Both bursts of a frame hold the same PSC.
    assertThat(Math.IEEEremainder(best.start() - 5000, 9600)).isCloseTo(0, within(1.5));
    assertThat(best.period()).isCloseTo(Cells.FRAME * (1 + 1e-6 * ppm), within(0.7));
    // The PSC follows the SSC and two prefixes, and the curve has a point for ten samples.
    assertThat(Peaks.greatest(curve, 0, curve.length) % 960).isEqualTo((5000 + 128 + 16) / 10);
  }

  @Test
  void aLoudPayloadDoesNotOutweighThePsc() {
    SyncFormat format = Cells.format(Psc.Design.FRANK, 1, 0);
    float[] iq = Cells.inNoise(Cells.send(format, 7, 0, 5000, 0), 0);
    Signals.addAt(iq, 7000, 1, Signals.noise(5000, 1000 * Cells.POWER, 2));
    PscSearch.Candidate best =
        new PscSearch(format, new Codes(format), Cells.COUNT).search(iq, Cells.COUNT, null).get(0);
    assertThat(Math.IEEEremainder(best.start() - 5000, 9600)).isCloseTo(0, within(1.5));
  }
}
