package cazac.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cazac.block.Listener;
import cazac.block.Tuning;
import cazac.lte.Duplex;
import cazac.search.CellState;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Queue;
import org.junit.jupiter.api.Test;

class ScanPlanTest {
  /** Carries out the steps that a survey asks for. */
  private static final class Radio implements Listener<SurveyEvent> {
    final Queue<Tuning> asked = new ArrayDeque<>();
    final List<Double> tuned = new ArrayList<>();
    final List<Double> shares = new ArrayList<>();
    final List<String> notices = new ArrayList<>();
    final List<SurveyEvent> rows = new ArrayList<>();
    final Air air;
    final double rateHz;
    final CellSurvey survey;
    long sample;

    Radio(double rateHz, Air air, double fromHz, double toHz) {
      this.air = air;
      this.rateHz = rateHz;
      SurveyConfig.Range range = new SurveyConfig.Range(fromHz, toHz, Optional.empty(), 0.04);
      survey =
          new CellSurvey(
              SurveyConfig.of(rateHz).withTechnology(Technology.LTE).withRange(range), 0, this);
    }

    /** Gives a share of the next step's samples. */
    void step(double share) {
      Tuning tuning = asked.remove();
      tuned.add(tuning.centreHz());
      float[] iq = air.receive(tuning.centreHz(), share * (double) tuning.samples() / rateHz, 0);
      sample += 1000;
      survey.resume(sample, OptionalDouble.of(tuning.centreHz()));
      survey.accept(new float[][] {iq}, iq.length / 2);
      sample += iq.length / 2;
    }

    Radio scan() {
      while (!asked.isEmpty()) {
        step(1);
      }
      return this;
    }

    @Override
    public void tune(Tuning tuning) {
      asked.add(tuning);
    }

    @Override
    public void scanned(double share) {
      shares.add(share);
    }

    @Override
    public void notice(String text) {
      notices.add(text);
    }

    @Override
    public void event(SurveyEvent event) {
      if (event.state() == CellState.SUMMARY) {
        rows.add(event);
      }
    }
  }

  @Test
  void eachCellIsListedOnceThoughOtherStepsShowItOrItsAlias() {
    Air air = new Air(2.4e6, 130).lte(11, 801e6, 35).lte(11, 803.5e6, 0).lte(12, 805e6, 0);
    Radio radio = new Radio(2.4e6, air, 801e6, 805e6).scan();
    assertThat(radio.rows)
        .map(CellSurveyTest::text)
        .containsExactly("LTE 11 20 6250", "LTE 11 20 6275", "LTE 12 20 6290");
    assertThat(radio.rows.get(0).crystalPpm().orElseThrow()).isCloseTo(130, within(0.2));
    assertThat(radio.shares).isSorted().endsWith(1.0).containsOnlyOnce(1.0);
    assertThat(radio.notices).isEmpty();
  }

  @Test
  void aStepThatIsCutShortIsVisitedAgain() {
    Radio radio = new Radio(1.92e6, new Air(1.92e6, 0).lte(5, 806e6, 0), 806e6, 806e6);
    radio.step(0.05);
    // The client goes on at the same frequency after an overflow, and is cut short again.
    radio.survey.resume(radio.sample + 500, OptionalDouble.empty());
    radio.scan();
    assertThat(radio.tuned).hasSizeGreaterThan(1).containsOnly(806e6);
    assertThat(radio.rows).map(CellSurveyTest::text).containsExactly("LTE 5 20 6300");
    assertThat(radio.notices).isEmpty();
  }

  @Test
  void aStepThatIsAlwaysCutShortIsGivenUpWithAWarning() {
    Radio radio = new Radio(1.92e6, new Air(1.92e6, 0), 806e6, 806e6);
    radio.step(0.2);
    for (int n = 0; n < 4; n++) {
      radio.survey.resume(radio.sample + 500L * (n + 1), OptionalDouble.empty());
    }
    assertThat(radio.shares).containsExactly(1.0);
    assertThat(radio.notices.get(0)).contains("dropped samples at 806000000 Hz every time");
  }

  @Test
  void saysWhatTheRadioCouldNotReachAndWhereAnInterruptedScanEnded() {
    Radio radio = new Radio(2.4e6, new Air(2.4e6, 0).lte(5, 801.4e6, 0), 800e6, 820e6);
    radio.survey.unreachable(radio.asked.remove().centreHz());
    radio.step(1);
    radio.survey.finish();
    assertThat(radio.rows).hasSize(1);
    assertThat(radio.notices)
        .containsExactly(
            "The radio could not be tuned to 1 of the steps, so cells between 800.0 and 800.9 MHz are missing. Check its range.",
            "The scan has ended early, so cells between 801.8 and 820.0 MHz may be missing.");
  }

  @Test
  void returnsToACarrierThatNoStepHasHeldWholeForItsSib1() {
    Air air = new Air(3.84e6, 0).lte(Air.withSib1(Air.cell(5, Duplex.FDD, 15), 20), 802e6, 10);
    Radio radio = new Radio(3.84e6, air, 800e6, 804e6).scan();
    assertThat(radio.tuned).endsWith(802e6);
    assertThat(radio.rows).singleElement().matches(row -> row.cell().sib1().isPresent());
  }
}
