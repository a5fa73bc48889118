package cazac.nr.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cazac.dsp.SampleHistory;
import cazac.testing.Signals;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellIdentifierTest {
  private static CellIdentifier identifier(SampleHistory history, double falseAlarm) {
    return new CellIdentifier(new SsbReader(history, Ssbs.SIZE), 1, falseAlarm);
  }

  @ParameterizedTest
  @CsvSource({"0,0.4", "500,-3.3", "1007,5.8"})
  void aRoughPeakGivesTheIdAndTheExactTime(int pci, double delay) {
    CellIdentifier.Identity cell =
        identifier(Ssbs.history(Ssbs.send(pci, "1000", delay, 0.4), 0), 1e-4)
            .identify(List.of(new SsbReader.Position(pci % 3, Ssbs.START, 0.25 / Ssbs.SIZE)), 0)
            .orElseThrow();
    assertThat(cell.pci()).isEqualTo(pci);
    assertThat(cell.positions().get(0).time()).isCloseTo(Ssbs.START + delay, within(0.25));
  }

  @Test
  void thePssMustHaveThePowerThatIsAskedFor() {
    CellIdentifier identifier = identifier(Ssbs.history(Ssbs.send(9, "1000", 0, 0), 0), 1e-4);
    SsbReader.Position position = new SsbReader.Position(0, Ssbs.START, 0);
    // At 0 dB, the PSS explains half of its 127 subcarriers.
    assertThat(identifier.identify(List.of(position), 48)).isPresent();
    assertThat(identifier.identify(List.of(position), 80)).isEmpty();
  }

  @Test
  void noisePassesNoMoreOftenThanAllowed() {
    CellIdentifier identifier = identifier(Signals.history(Signals.noise(300_000, 1, 1)), 0.1);
    long passes =
        IntStream.range(1, 1000)
            .filter(
                n ->
                    identifier
                        .identify(List.of(new SsbReader.Position(n % 3, 290.0 * n, 0)), 0)
                        .isPresent())
            .count();
    assertThat(passes).isBetween(20L, 100L);
  }
}
