package cazac.lte.search;

import static cazac.lte.search.Downlinks.FRAME;
import static cazac.lte.search.Downlinks.RATE_HZ;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import cazac.dsp.BadInputException;
import cazac.dsp.Iq;
import cazac.search.CellState;
import cazac.testing.Rig;
import cazac.testing.Signals;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The cell search in windows that are longer than 80 ms. */
class IntegrationTimeTest {
  private static final CellSearchConfig USUAL = CellSearchConfig.of(RATE_HZ, 15e3);
  private static final CellSearchConfig LONG = USUAL.withIntegration(0.32);

  private static float[] noisy(float[] iq, double snrDb) {
    Signals.addNoise(iq, Downlinks.noisePower(snrDb), 1);
    return iq;
  }

  private static List<CellEvent> events(CellSearchConfig config, int chunk, float[] iq) {
    return Rig.<CellEvent>run(listener -> new CellDetector(config, 0, listener), chunk, iq).events;
  }

  private static List<CellEvent> cells(CellSearchConfig config, float[] iq) {
    return events(config, 1 << 16, iq).stream()
        .filter(event -> event.state() == CellState.SUMMARY)
        .toList();
  }

  @Test
  void itFindsMostCellsThatEightyMillisecondsMiss() {
    int usual = 0;
    int found = 0;
    for (int trial = 0; trial < 9; trial++) {
      double ppm = 25 * trial - 100;
      Timing sent = new Timing(4000.4, 1 + 1e-6 * ppm, -9000);
      float[] iq = Downlinks.send(Downlinks.fdd(402), sent, 32 * FRAME);
      Signals.addNoise(iq, Downlinks.noisePower(-17), trial);
      usual += cells(USUAL, Rig.slice(iq, 0, 8 * FRAME)).size();
      for (CellEvent cell : cells(LONG, iq)) {
        found++;
        assertThat(cell.cell()).isEqualTo(Downlinks.fdd(402));
        assertThat(Math.IEEEremainder(cell.frameStart() - sent.start(), FRAME * sent.clockRatio()))
            .isCloseTo(0, within(2.0));
        assertThat(cell.cfoHz()).isCloseTo(-9000, within(100.0));
        assertThat(cell.clockPpm().orElseThrow()).isCloseTo(ppm, within(3.0));
        assertThat(cell.snrDb()).isCloseTo(-17, within(2.0));
      }
    }
    assertThat(found).isBetween(usual + 5, 9);
  }

  @Test
  void anIdleCellKeepsItsPowerAndItsMibAndHasNoCopies() {
    float[] iq =
        Downlinks.send(Downlinks.fdd(7), Downlinks.MIB, 0, new Timing(100, 1, 300), 41 * FRAME);
    assertThat(cells(LONG, noisy(iq, 30)))
        .singleElement()
        .satisfies(
            cell -> {
              assertThat(cell.mib()).contains(Downlinks.MIB);
              assertThat(cell.powerDb()).isCloseTo(Iq.decibels(Downlinks.POWER), within(0.3));
              assertThat(cell.snrDb()).isCloseTo(30, within(2.0));
            });
  }

  @Test
  void aWeakCellIsFollowedHoweverTheStreamIsCut() {
    float[] iq =
        noisy(Downlinks.send(Downlinks.fdd(88), new Timing(50, 1 + 60e-6, 0), 130 * FRAME), -16);
    List<CellEvent> events = events(LONG, 1001, iq);
    assertThat(events)
        .extracting(event -> event.cell().pci(), CellEvent::state)
        .containsExactly(
            tuple(88, CellState.FOUND), tuple(88, CellState.TRACKED), tuple(88, CellState.SUMMARY));
    assertThat(events(LONG, 1 << 22, iq)).isEqualTo(events);
  }

  @Test
  void noiseAndSilenceGiveNoCell() {
    assertThat(cells(LONG, Rig.noise(70 * FRAME, 3))).isEmpty();
    assertThat(cells(LONG, new float[80 * FRAME])).isEmpty();
  }

  @Test
  void anotherTimeNeedsANewDetector() {
    CellDetector detector = new CellDetector(USUAL, 0, event -> {});
    assertThat(detector.reconfigure(USUAL.withIntegration(0.08))).isTrue();
    assertThat(detector.reconfigure(LONG)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1, 0.72, Double.NaN})
  void aTimeThatIsNoMultipleOfEightyMillisecondsIsRefused(double seconds) {
    assertThatThrownBy(() -> USUAL.withIntegration(seconds))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("integration", "0.32");
  }
}
