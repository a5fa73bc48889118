package cazac.correlate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cazac.channel.ChannelModel;
import cazac.dsp.Iq;
import cazac.sequence.Fit;
import cazac.testing.Rig;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The correlator with a sequence that fills an eighth of the band. */
class ColouredNoiseTest {
  private static final float[] NARROW =
      new OfdmSymbol(512, 1, false, 0).modulate(Fit.NONE.zadoffChu(63, 25));

  private static Rig<Match> run(float[] sequence, double falseAlarm, int chunk, float[] iq) {
    return Rig.run(
        listener ->
            new Correlator(
                new Correlator.Config(List.of(sequence), 1e6, 0, falseAlarm, false), 0, listener),
        chunk,
        iq);
  }

  private static float[] lowPassNoise(int count, double pole) {
    float[] iq = Rig.noise(count, 1);
    for (int n = 2; n < iq.length; n++) {
      iq[n] += (float) (pole * iq[n - 2]);
    }
    return Iq.normalised(iq);
  }

  private static void add(float[] burst, float gain, float[] iq, int start) {
    for (int n = 0; n < burst.length; n++) {
      iq[2 * start + n] += gain * burst[n];
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 0.6, 0.95})
  void falseAlarmsStayWithinTheStatedRate(double pole) {
    assertThat(run(NARROW, 2e-5, 5000, lowPassNoise(1_000_000, pole)).events).hasSizeBetween(1, 20);
  }

  @Test
  void aCarrierThatComesAndGoesIsNoSequence() {
    float[] iq = Rig.scaled(Rig.noise(500_000, 2), -20);
    float[] carrier = lowPassNoise(500_000, 0.9);
    for (int start = 0; start < 490_000; start += 10_000) {
      add(Rig.slice(carrier, start, 700), 1, iq, start);
    }
    assertThat(run(NARROW, 1e-9, 5000, iq).events).isEmpty();
  }

  @Tag("both-ffts")
  @Test
  void burstsUnderACarrierAreFoundAtAnyGainAndChunk() {
    float[] iq = lowPassNoise(100_000, 0.9);
    add(NARROW, 1.2f, iq, 20_000);
    add(NARROW, 1.2f, iq, 70_001);
    List<Match> matches = run(NARROW, 1e-9, 100_000, iq).events;
    assertThat(matches).hasSize(2);
    assertThat((double) matches.get(0).sample()).isCloseTo(20_000, within(2.0));
    assertThat((double) matches.get(1).sample()).isCloseTo(70_001, within(2.0));
    for (int gainDb : new int[] {-150, 150}) {
      assertThat(run(NARROW, 1e-9, 777, Rig.scaled(iq, gainDb)).events).hasSize(2);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 333, 4097})
  void peaksAtTheThresholdDoNotDependOnTheChunks(int chunk) {
    float[] iq = lowPassNoise(200_000, 0.05);
    assertThat(run(NARROW, 1e-3, chunk, iq).events)
        .hasSizeGreaterThan(20)
        .isEqualTo(run(NARROW, 1e-3, 200_000, iq).events);
  }

  // A matched filter finds about 89 % of these bursts at 1e-9. The phases of 13 bins alone find
  // few.
  @Test
  void whiteNoiseKeepsTheSensitivityOfAMatchedFilter() {
    float[] symbol = new OfdmSymbol(256, 1, false, 0).modulate(Fit.NONE.zadoffChu(13, 3));
    float[] iq = Rig.noise(400_000, 3);
    for (int n = 0; n < 200; n++) {
      add(symbol, (float) Math.sqrt(30.0 / 256), iq, 2000 * n + 500);
    }
    assertThat(run(symbol, 1e-9, 5000, iq).events).hasSizeBetween(150, 200);
  }

  @ParameterizedTest
  @CsvSource({"63,0,0", "63,0.5,0", "63,0.3,400", "13,0,0", "13,0.5,0", "13,0.3,400"})
  void aBurstInSilenceIsFound(int length, double delay, double cfoHz) {
    float[] symbol = new OfdmSymbol(512, 1, false, 36).modulate(Fit.NONE.zadoffChu(length, 5));
    float[] iq = new float[2 * 20_000];
    ChannelModel burst =
        new ChannelModel(1e6, 700, 1, new SplittableRandom(1)).add(symbol, 0, 50 + delay, cfoHz);
    add(burst.streams()[0], 1, iq, 11_950);
    assertThat(run(symbol, 1e-9, 5000, iq).events)
        .singleElement()
        .satisfies(match -> assertThat((double) match.sample()).isCloseTo(12_000, within(4.0)));
  }

  @Test
  void aStrongPeakThatIsDroppedIsMentionedOnce() {
    float[] symbol = new OfdmSymbol(256, 1, false, 0).modulate(Fit.NONE.zadoffChu(7, 1));
    Rig<Match> rig = run(symbol, 1e-9, 5000, lowPassNoise(200_000, 0.95));
    assertThat(rig.events).isEmpty();
    assertThat(rig.notices).singleElement().asString().contains("raise pfa");
  }
}
