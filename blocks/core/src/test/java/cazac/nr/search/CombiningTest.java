package cazac.nr.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cazac.channel.ChannelModel;
import cazac.dsp.BadInputException;
import cazac.dsp.Iq;
import cazac.nr.ssb.BurstPattern;
import cazac.nr.ssb.NrMib;
import cazac.nr.ssb.SsbSource;
import cazac.search.CellState;
import cazac.search.ReportTiming;
import cazac.testing.Rig;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The NR search on several antennas, and over several bursts. */
class CombiningTest {
  private static final double RATE_HZ = 7.68e6;
  private static final double SSB_HZ = 1842.05e6;
  private static final double LEVEL_DB = -20;
  private static final double DELAY = 900;

  private static SsbSearchConfig config(int antennas, double integrationS) {
    return new SsbSearchConfig(
            RATE_HZ,
            Optional.of(SSB_HZ),
            Optional.of(SSB_HZ),
            List.of(15),
            Optional.empty(),
            Optional.of(7500.0),
            1e-5,
            0)
        .withCombining(antennas, integrationS);
  }

  private static NrMib mib(int sfn) {
    return new NrMib(sfn, 0, 15, 6, 2, 9, 4, false, true);
  }

  private static float[] cell(int pci, int sfn, double ppm, int ms) {
    return Rig.take(
        SsbSource.open(
            new SsbSource.Burst(pci, BurstPattern.A, "0100", List.of(), 20, mib(sfn)),
            new SsbSource.Radio(RATE_HZ * (1 + 1e-6 * ppm), SSB_HZ, SSB_HZ, true, LEVEL_DB),
            0),
        7680 * ms);
  }

  private static ChannelModel noise(int antennas, int ms, double snrDb) {
    return new ChannelModel(RATE_HZ, 7680 * ms, antennas, new SplittableRandom(1))
        .noise(LEVEL_DB - snrDb, 3.6e6);
  }

  private static List<SsbEvent> cells(SsbSearchConfig config, int chunk, float[]... streams) {
    return Rig.<SsbEvent>run(
            listener -> new SsbDetector(config, new ReportTiming(2, RATE_HZ), 0, listener),
            chunk,
            streams)
        .events
        .stream()
        .filter(event -> event.state() == CellState.SUMMARY)
        .toList();
  }

  private static List<SsbEvent> cells(SsbSearchConfig config, float[]... streams) {
    return cells(config, 1 << 16, streams);
  }

  // The frame numbers count on in different ways: the last two carry, and the very last wraps.
  @ParameterizedTest
  @CsvSource({"0, 0", "3, 20", "126, -20", "1020, 10"})
  void fourBurstsGiveACellThatOneDoesNot(int sfn, double ppm) {
    float[][] streams = noise(1, 80, -11).add(cell(731, sfn, ppm, 80), 0, DELAY, 3000).streams();
    assertThat(cells(config(1, 0.02), streams)).isEmpty();
    assertThat(cells(config(1, 0.08), streams))
        .singleElement()
        .satisfies(
            cell -> {
              assertThat(cell.pci()).isEqualTo(731);
              assertThat(cell.mib()).isEqualTo(mib(sfn));
              assertThat((double) cell.frameStart()).isCloseTo(DELAY, within(2.0));
              assertThat(cell.cfoHz()).isCloseTo(3000, within(1000.0));
              assertThat(cell.strongest().index()).isEqualTo(1);
              assertThat(Iq.decibels(cell.strongest().snr())).isCloseTo(-11, within(1.5));
            });
  }

  @Test
  void combinedBurstsGiveAWeakCellUnderAStrongOne() {
    float[][] streams =
        noise(1, 80, 5)
            .add(cell(30, 8, 0, 80), 0, DELAY, 3000)
            .add(cell(31, 8, 0, 80), -16, DELAY + 1, 3000)
            .streams();
    assertThat(cells(config(1, 0.02), streams)).extracting(SsbEvent::pci).containsExactly(30);
    assertThat(cells(config(1, 0.08), streams)).extracting(SsbEvent::pci).containsExactly(30, 31);
  }

  @Test
  void combiningDoesNotDependOnHowTheStreamIsCut() {
    float[][] streams = noise(1, 170, -9.5).add(cell(5, 0, 0, 170), 0, DELAY, 0).streams();
    assertThat(cells(config(1, 0.08), 777, streams))
        .hasSize(1)
        .isEqualTo(cells(config(1, 0.08), 1 << 20, streams));
  }

  @Test
  void combinedNoiseGivesNoCell() {
    assertThat(cells(config(2, 0.08), noise(2, 320, 0).streams())).isEmpty();
  }

  @Test
  void fourAntennasGiveACellThatNoneOfThemDoesAlone() {
    float[][] streams = noise(4, 5, -10.5).add(cell(1007, 40, 0, 5), 0, DELAY, -2000).streams();
    for (float[] stream : streams) {
      assertThat(cells(config(1, 0.02), stream)).isEmpty();
    }
    assertThat(cells(config(4, 0.02), streams))
        .singleElement()
        .satisfies(
            cell -> {
              assertThat(cell.pci()).isEqualTo(1007);
              assertThat(Iq.decibels(cell.strongest().power())).isCloseTo(LEVEL_DB, within(1.5));
            });
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aSilentAntennaDoesNotHideTheCell(int silent) {
    float[][] streams = noise(2, 5, -3).add(cell(9, 0, 0, 5), 0, DELAY, 0).streams();
    Arrays.fill(streams[silent], 0);
    assertThat(cells(config(2, 0.02), streams)).extracting(SsbEvent::pci).containsExactly(9);
  }

  @Test
  void norDoesOneThatHoldsOnlyStrongNoise() {
    float[] signal = noise(1, 5, 0).add(cell(9, 0, 0, 5), 0, DELAY, 0).streams()[0];
    assertThat(cells(config(2, 0.02), Rig.scaled(Rig.noise(7680 * 5, 7), 10), signal))
        .extracting(SsbEvent::pci)
        .containsExactly(9);
  }

  @Test
  void anIntegrationBetweenTwoBurstsIsRefused() {
    assertThatThrownBy(() -> cells(config(1, 0.05), new float[2]))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("integration", "0.05", "0.08");
  }
}
