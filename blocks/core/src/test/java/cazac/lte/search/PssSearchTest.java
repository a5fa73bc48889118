package cazac.lte.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PssSearchTest {
  private static final int COUNT = 2 * Downlinks.FRAME;

  @ParameterizedTest
  @CsvSource({"0,-44e3", "301,23e3", "500,1e3"})
  void theCellIsAmongTheBestPeaksOnceAndNearItsOffset(int pci, double cfoHz) {
    Window window =
        Downlinks.window(0, Downlinks.send(Downlinks.fdd(pci), new Timing(4321, 1, cfoHz), COUNT));
    PssSearch search = new PssSearch(window);
    List<PssSearch.Peak> peaks = search.search(50e3);
    assertThat(peaks)
        .hasSizeLessThanOrEqualTo(PssSearch.MAX_PEAKS)
        .isSortedAccordingTo(Comparator.comparingDouble(peak -> -peak.metric()));
    List<PssSearch.Peak> right =
        peaks.stream()
            .filter(
                peak -> peak.sector() == pci % 3 && Math.abs(peak.timing().cfoHz() - cfoHz) < 10e3)
            .filter(
                peak ->
                    Math.abs(
                            Math.IEEEremainder(
                                peak.timing().start() - 4321 - Downlinks.PSS_START, 9600))
                        < 1.5)
            .toList();
    assertThat(right).hasSize(1).isSubsetOf(peaks.subList(0, 3));
    assertThat(right.get(0).timing().cfoHz()).isCloseTo(cfoHz, within(700.0));
    assertThat(right.get(0).metric()).isGreaterThan(search.noiseMetric(50e3));
  }

  @Test
  void theBestPeakOfNoiseLiesALittleUnderTheNoiseMetric() {
    PssSearch search = new PssSearch(Downlinks.window(0, new float[2 * COUNT]));
    double best = search.search(50e3).get(0).metric();
    assertThat(best / search.noiseMetric(50e3)).isBetween(0.6, 1.0);
  }
}
