package cazac.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cazac.band.Band;
import cazac.block.Detector;
import cazac.block.Listener;
import cazac.dsp.BadInputException;
import cazac.lte.CyclicPrefix;
import cazac.lte.Duplex;
import cazac.lte.cell.CellSource;
import cazac.lte.cell.CellSourceConfig;
import cazac.lte.downlink.CellIdentity;
import cazac.lte.downlink.Mib;
import cazac.nr.ssb.BurstPattern;
import cazac.search.CellState;
import cazac.testing.Rig;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class CellSurveyTest {
  @Test
  void listsLteAndNrAnywhereInTheStreamAtALargeCrystalError() {
    float[] iq =
        new Air(7.68e6, -125)
            .lte(301, 2137.4e6, 0)
            .lte(Air.cell(302, Duplex.FDD, 6), 2137.4e6, -4)
            .nr(777, BurstPattern.A, 20, 2140.85e6, 0)
            .receive(2140e6);
    List<SurveyEvent> rows = survey(SurveyConfig.of(7.68e6).withCentre(2140e6), iq);
    assertThat(rows)
        .map(CellSurveyTest::text)
        .containsExactly("LTE 301 1 274", "LTE 302 1 274", "NR 777 n1 5351");
    assertThat(rows.get(0).cell().offsetHz())
        .isCloseTo(2137.4e6 / (1 - 125e-6) - 2140e6, within(100.0));
    assertThat(rows.get(0).channel().orElseThrow().frequencyHz()).isEqualTo(2137.4e6);
    assertThat(rows.get(2).crystalPpm().orElseThrow()).isCloseTo(-125, within(0.1));
    assertThat(rows).noneMatch(SurveyEvent::alias);
  }

  @Test
  void theTimingOfAnNrCellAloneGivesTheCrystalAndSoTheGscn() {
    // 100 ppm are 214 kHz here, which is two raster points further.
    float[] iq = new Air(5e6, 100).nr(5, BurstPattern.A, 20, 2140.85e6, 5).receive(2140.5e6);
    List<SurveyEvent> rows = survey(SurveyConfig.of(5e6).withCentre(2140.5e6), iq);
    assertThat(rows).map(CellSurveyTest::text).containsExactly("NR 5 n1 5351");
    assertThat(rows.get(0).crystalPpm().orElseThrow()).isCloseTo(100, within(0.1));
  }

  @Test
  void aLongerSsbPeriodFindsABurstThatComesLate() {
    float[] iq = new Air(3.84e6, 0).nr(9, BurstPattern.A, 80, 700e6, 5).receive(700e6, 0.085, 0.07);
    SurveyConfig config =
        new SurveyConfig(
            3.84e6,
            OptionalDouble.empty(),
            Optional.empty(),
            Optional.of(Technology.NR),
            0.08,
            2,
            1e-4);
    assertThat(survey(config, iq)).map(row -> row.cell().pci()).containsExactly(9);
  }

  @Test
  void aCellOffTheRasterGetsNoChannelNumber() {
    float[] iq = new Air(1.92e6, 40).lte(7, 806.337e6, 5).receive(806e6);
    SurveyEvent row = survey(SurveyConfig.of(1.92e6).withCentre(806e6), iq).get(0);
    assertThat(row.channel().orElseThrow().number()).isEmpty();
    assertThat(row.channel().orElseThrow().frequencyHz()).isCloseTo(806.337e6, within(1500.0));
    assertThat(row.crystalPpm().orElseThrow()).isCloseTo(40, within(2.0));
  }

  @Test
  void needsNoFrequencyAndGivesTheSameHoweverTheStreamIsCut() {
    float[] iq = new Air(2.048e6, 0).lte(Air.cell(44, Duplex.TDD, 6), -411e3, 0).receive(0, 0.2, 0);
    Function<Listener<SurveyEvent>, Detector> maker =
        listener -> new CellSurvey(SurveyConfig.of(2.048e6), 0, listener);
    List<SurveyEvent> events = Rig.run(maker, 777, iq).events;
    assertThat(events).map(SurveyEvent::state).containsExactly(CellState.FOUND, CellState.SUMMARY);
    assertThat(events.get(1).channel()).isEmpty();
    assertThat(events.get(1).cell().offsetHz()).isCloseTo(-411e3, within(100.0));
    assertThat(Rig.run(maker, 100_000, iq).events).isEqualTo(events);
  }

  @Test
  void aCarrierThatComesLaterIsFoundByTheNextSearch() {
    float[] iq = new Air(1.92e6, 0).lte(3, 200e3, 5).receive(0, 0.3, 0.1);
    SurveyConfig config =
        new SurveyConfig(
            1.92e6, OptionalDouble.empty(), Optional.empty(), Optional.empty(), 0.02, 0.2, 1e-4);
    assertThat(survey(config, iq)).map(row -> row.cell().pci()).containsExactly(3);
  }

  @Test
  void findsEmptyCellsWithoutAnyNoise() {
    for (int pci = 299; pci < 305; pci++) {
      CellIdentity cell = new CellIdentity(pci, Duplex.FDD, CyclicPrefix.NORMAL);
      CellSourceConfig config = CellSourceConfig.of(cell, new Mib(6, 1, 0, false, 2, 0), 0, 0);
      float[] iq = Rig.take(new CellSource(config, 0), 38_400);
      assertThat(survey(SurveyConfig.of(1.92e6), iq))
          .map(row -> row.cell().pci())
          .containsExactly(pci);
    }
  }

  @Test
  void findsACellThatTheEdgeOfTheStreamCuts() {
    float[] iq = new Air(1.92e6, 0).lte(21, 850e3, 5).receive(0);
    SurveyEvent row = survey(SurveyConfig.of(1.92e6), iq).get(0);
    assertThat(row.cell().offsetHz()).isCloseTo(850e3, within(100.0));
    assertThat(row.alias()).isTrue();
  }

  @Test
  void theImageOfAStrongCellIsNoCell() {
    float[] iq = new Air(3.84e6, 0).lte(100, 900e3, 45).receive(0);
    // A gain error of 20 % on Q leaves the image at -19 dB.
    for (int n = 1; n < iq.length; n += 2) {
      iq[n] *= 0.8f;
    }
    assertThat(survey(SurveyConfig.of(3.84e6), iq))
        .map(row -> row.cell().pci())
        .containsExactly(100);
  }

  @Test
  void aCarrierThatIsFoldedIntoAnotherIsMarked() {
    float[] iq =
        new Air(5.76e6, 0).lte(Air.cell(1, Duplex.FDD, 25), 0, 3).lte(50, 4.2e6, 20).receive(0);
    assertThat(survey(SurveyConfig.of(5.76e6).withTechnology(Technology.LTE), iq))
        .map(row -> row.cell().pci() + " " + row.alias())
        .containsExactly("50 true", "1 false");
  }

  @Test
  void sib1NamesTheBandAndShowsAWrongCentre() {
    float[] iq =
        new Air(1.92e6, 0)
            .lte(Air.withSib1(Air.cell(8, Duplex.FDD, 6), 66), 2140e6, 10)
            .receive(2140e6);
    SurveyConfig config = SurveyConfig.of(1.92e6);
    assertThat(survey(config.withCentre(2140e6), iq))
        .map(CellSurveyTest::text)
        .containsExactly("LTE 8 66 66736");
    assertThat(
            Rig.<SurveyEvent>run(
                    listener -> new CellSurvey(config.withCentre(806e6), 0, listener), iq)
                .notices)
        .singleElement()
        .asString()
        .contains("names band 66, which does not hold 806.0 MHz");
  }

  @Test
  void noiseAndDamagedSamplesGiveAHintAndNoCell() {
    float[] iq = Rig.scaled(Rig.noise(307_200, 1), -50);
    iq[1000] = Float.NaN;
    Rig<SurveyEvent> rig =
        Rig.run(listener -> new CellSurvey(SurveyConfig.of(3.84e6), 0, listener), iq);
    assertThat(rig.events).isEmpty();
    assertThat(rig.notices).hasSize(2);
    assertThat(rig.notices.get(0)).contains("NaN");
    assertThat(rig.notices.get(1)).contains("Level -50.0 dBFS", "raise the gain");
  }

  @Test
  void refusesARateThatHoldsNoSsb() {
    assertThatThrownBy(
            () -> SurveyConfig.of(2.4e6).withRange(SurveyConfig.Range.of(Band.named("n78"))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("from 9625000 on, got 2400000");
  }

  static String text(SurveyEvent row) {
    SurveyEvent.Channel channel = row.channel().orElseThrow();
    return "%s %d %s %d"
        .formatted(
            row.cell().technology(),
            row.cell().pci(),
            channel.bands().get(0),
            channel.number().orElse(-1));
  }

  private static List<SurveyEvent> survey(SurveyConfig config, float[] iq) {
    return Rig.<SurveyEvent>run(listener -> new CellSurvey(config, 0, listener), iq).events.stream()
        .filter(event -> event.state() == CellState.SUMMARY)
        .toList();
  }
}
