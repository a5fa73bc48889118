package cazac.lte.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cazac.block.Listener;
import cazac.channel.ChannelModel;
import cazac.dsp.BadInputException;
import cazac.dsp.Iq;
import cazac.lte.cell.CellSource;
import cazac.lte.cell.CellSourceConfig;
import cazac.search.CellState;
import cazac.testing.Rig;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The choice of a carrier and a cell, and the advice that leads to it. */
class CellChoiceTest {
  private static final double RATE_HZ = 3.84e6;
  private static final int COUNT = 30 * 3840;
  private static final CellSearchConfig USUAL = CellSearchConfig.of(RATE_HZ, 15e3);

  private static float[] cell(int pci) {
    return Rig.take(
        new CellSource(
            CellSourceConfig.of(Downlinks.fdd(pci), Downlinks.MIB, 0.1, pci).withRate(RATE_HZ), 0),
        COUNT);
  }

  // Cell 30, and its weak sector 31.
  private static float[] site(double offsetHz) {
    return new ChannelModel(RATE_HZ, COUNT, 1, new SplittableRandom(1))
        .add(cell(30), 0, 100, offsetHz)
        .add(cell(31), -12, 100, offsetHz)
        .noise(-35, 1.08e6)
        .streams()[0];
  }

  private static Rig<CellEvent> run(CellSearchConfig config, float[] iq) {
    return Rig.run(listener -> new CellDetector(config, 0, listener), iq);
  }

  @ParameterizedTest
  @CsvSource({"-1234567", "201234"})
  void aWeakSectorAwayFromTheCentreIsReportedAloneBesideADcSpur(double offsetHz) {
    float[] iq = site(offsetHz + 700);
    Iq.addScaled(Iq.tone(COUNT, 0, 0), 5, iq, COUNT);
    Rig<CellEvent> rig = run(USUAL.withOffset(offsetHz).withPci(31), iq);
    assertThat(rig.notices).isEmpty();
    assertThat(rig.events)
        .extracting(CellEvent::state)
        .containsExactly(CellState.FOUND, CellState.SUMMARY);
    assertThat(rig.events)
        .allSatisfy(
            event -> {
              assertThat(event.cell().pci()).isEqualTo(31);
              assertThat(event.cfoHz()).isCloseTo(700, within(100.0));
            });
  }

  @Test
  void theOtherCellsAreNamedIfTheWantedOneIsMissing() {
    Rig<CellEvent> rig = run(USUAL.withPci(5), site(0));
    assertThat(rig.events).isEmpty();
    assertThat(rig.notices)
        .singleElement()
        .asString()
        .contains("with PCI 5", "only PCI 30, 31:")
        .doesNotContain("--offset");
  }

  @ParameterizedTest
  @CsvSource({
    "-142000, 'raise max_cfo (--max-cfo 150000), or set offset (--offset -142000)'",
    "1000000, ': set offset (--offset 1000000)'"
  })
  void aClippedCarrierOutOfRangeIsBlamedOnItsPlace(double offsetHz, String advice) {
    float[] iq = Rig.scaled(site(offsetHz), 25);
    for (int n = 0; n < iq.length; n++) {
      iq[n] = Math.max(-1, Math.min(1, iq[n]));
    }
    assertThat(run(USUAL, iq).notices)
        .singleElement()
        .asString()
        .contains("Cell 30", advice, "cazac scan")
        .doesNotContain("clips", "swapped");
  }

  @Test
  void swappedIAndQAreNamedOnlyIfThatHidesACell() {
    float[] iq = site(500e3);
    for (int n = 1; n < iq.length; n += 2) {
      iq[n] = -iq[n];
    }
    assertThat(run(USUAL, iq).notices).singleElement().asString().contains("Cell 30", "swapped");
    assertThat(run(USUAL, Rig.noise(COUNT, 1)).notices)
        .singleElement()
        .asString()
        .contains("cazac scan")
        .doesNotContain("swapped", "clips", "--offset");
  }

  @Test
  void itLooksNoFurtherForAListenerThatWantsNoDiagnosis() {
    List<String> notices = new ArrayList<>();
    CellDetector detector =
        new CellDetector(
            USUAL,
            0,
            new Listener<>() {
              @Override
              public void event(CellEvent event) {}

              @Override
              public void notice(String text) {
                notices.add(text);
              }

              @Override
              public boolean wantsDiagnosis() {
                return false;
              }
            });
    detector.accept(new float[][] {site(1e6)}, COUNT);
    detector.finish();
    assertThat(notices)
        .singleElement()
        .asString()
        .contains("No LTE cell")
        .doesNotContain("Cell 30");
  }

  @Test
  void anOffsetThatTheStreamDoesNotHoldIsRefused() {
    assertThatThrownBy(() -> USUAL.withOffset(-2e6))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("-2000000", "1920000", "raise the rate");
  }
}
