package cazac.preamble.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import cazac.sequence.RestrictedSet;
import cazac.testing.Signals;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PreambleFinderTest {
  private static final int LENGTH = ShortPreambles.LENGTH;
  private static final double SAMPLE_S = 1 / (7500.0 * LENGTH);
  private static final List<Integer> SHIFTS = List.of(0, 15, 30, 45, 60, 75, 90, 105, 120);
  private static final PreambleSet PLAIN =
      new PreambleSet(
          LENGTH,
          15,
          RestrictedSet.NONE,
          List.of(
              new PreambleSet.Root(25, 0, SHIFTS, ShortPreambles.spectrum(25, 0)),
              new PreambleSet.Root(60, 9, SHIFTS, ShortPreambles.spectrum(60, 0))));

  private static List<Detection> find(PreambleSet preambles, double lead, float[] iq) {
    return new PreambleFinder(preambles, ShortPreambles.residual(iq), SAMPLE_S, lead, 1e-4)
        .find(-419);
  }

  @Test
  void itGivesThePreambleWithItsDelayOffsetAndSnr() {
    List<Detection> found =
        find(
            PLAIN,
            1.5,
            ShortPreambles.inNoise(ShortPreambles.send(60, 45, 1.5 + 6.2, 0.2), 0.1, 1));
    assertThat(found)
        .extracting(Detection::root, Detection::preamble)
        .containsExactly(tuple(60, 12));
    assertThat(found.get(0).delay()).isCloseTo(6.2, within(0.05));
    assertThat(found.get(0).offset()).isCloseTo(0.2, within(0.04));
    assertThat(found.get(0).snr()).isCloseTo(10, withinPercentage(25));
  }

  @Test
  void subtractionUncoversAPreambleUnderTheCrossCorrelationOfAnother() {
    float[] iq =
        Signals.addAt(
            ShortPreambles.send(60, 0, 2.5, 0), 0, 0.08, ShortPreambles.send(25, 75, 9, 0));
    assertThat(find(PLAIN, 0, ShortPreambles.inNoise(iq, 0.003, 1)))
        .extracting(Detection::preamble)
        .containsExactly(5, 9);
  }

  @Test
  void anEchoInTheNextZoneBelongsToItsPreamble() {
    float[] iq =
        Signals.addAt(
            ShortPreambles.send(25, 30, 12, 0), 0, 0.6, ShortPreambles.send(25, 30, 16, 0));
    List<Detection> found = find(PLAIN, 0, ShortPreambles.inNoise(iq, 0.1, 1));
    assertThat(found).extracting(Detection::preamble).containsExactly(2);
    assertThat(found.get(0).delay()).isCloseTo(12, within(0.2));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1.05, 0.6})
  void inAHighSpeedCellAFalsePeakCountsForItsPreamble(double offset) {
    // Root 4 has its false peaks 35 samples away, clear of the two zones.
    PreambleSet restricted =
        new PreambleSet(
            LENGTH,
            15,
            RestrictedSet.A,
            List.of(new PreambleSet.Root(4, 0, List.of(0, 15), ShortPreambles.spectrum(4, 0))));
    List<Detection> found =
        find(restricted, 0, ShortPreambles.inNoise(ShortPreambles.send(4, 15, 5, offset), 0.2, 1));
    assertThat(found).extracting(Detection::preamble).containsExactly(1);
    assertThat(found.get(0).delay()).isCloseTo(5, within(0.1));
    assertThat(found.get(0).offset()).isCloseTo(offset, within(0.06));
  }

  @Test
  void noiseGivesSomewhatFewerFalseAlarmsThanAllowed() {
    Residual residual = new Residual(LENGTH, 1);
    PreambleFinder finder = new PreambleFinder(PLAIN, residual, SAMPLE_S, 0, 0.1);
    int alarms = 0;
    for (int trial = 0; trial < 500; trial++) {
      ShortPreambles.load(residual, ShortPreambles.noise(1, trial));
      alarms += finder.find(-419).isEmpty() ? 0 : 1;
    }
    assertThat(alarms).isBetween(10, 50);
  }
}
