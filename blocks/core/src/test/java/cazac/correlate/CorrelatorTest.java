package cazac.correlate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cazac.block.Feed;
import cazac.channel.ChannelModel;
import cazac.dsp.Iq;
import cazac.sequence.Fit;
import cazac.sequence.GolayPair;
import cazac.sequence.Sequences;
import cazac.testing.Rig;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CorrelatorTest {
  private static final List<float[]> BANK =
      List.of(
          Sequences.gold(128, 1),
          Fit.NONE.zadoffChu(127, 25),
          new GolayPair(GolayPair.halving(256), 0).samples(true));

  private static Rig<Match> run(
      List<float[]> bank, double maxCfoHz, double falseAlarm, int chunk, float[] iq) {
    return Rig.run(
        listener ->
            new Correlator(
                new Correlator.Config(bank, 1e6, maxCfoHz, falseAlarm, false), 0, listener),
        chunk,
        iq);
  }

  private static ChannelModel channelModel(int length) {
    return new ChannelModel(1e6, length, 1, new SplittableRandom(1));
  }

  @Property(tries = 60, seed = "1")
  void eachBurstIsFoundOnceAtAnyGainChunkAndSnr(
      @ForAll @IntRange(min = 1, max = 5000) int chunk,
      @ForAll @IntRange(min = -150, max = 150) int gainDb,
      @ForAll @DoubleRange(min = 0, max = 2000) double start,
      @ForAll @IntRange(min = 0, max = 200) int snrDb) {
    ChannelModel channelModel = channelModel(9000);
    IntStream.range(0, 3).forEach(n -> channelModel.add(BANK.get(n), 0, start + 2100 * n, 0));
    float[] iq = channelModel.noise(-snrDb, 1e6).streams()[0];
    List<Match> matches = run(BANK, 0, 1e-9, 9000, iq).events;
    assertThat(run(BANK, 0, 1e-9, chunk, iq).events).isEqualTo(matches);
    List<Match> scaled = run(BANK, 0, 1e-9, chunk, Rig.scaled(iq, gainDb)).events;
    assertThat(scaled).extracting(Match::index).containsExactly(0, 1, 2);
    for (Match match : scaled) {
      assertThat(match.sample() + match.fraction())
          .isCloseTo(start + 2100 * match.index(), within(0.15));
      assertThat(match.metric()).isCloseTo(matches.get(match.index()).metric(), within(1e-4));
      assertThat(match.powerDb()).isCloseTo(gainDb, within(1.5));
    }
  }

  @Tag("both-ffts")
  @Test
  void aSearchMeasuresOffsetPhaseAndSnr() {
    float[] iq = Rig.scaled(Rig.noise(3000, 1), -10);
    float[] burst = Sequences.gold(512, 1);
    Iq.rotate(burst, 512, 0.1 - 0.0311 * 255.5, 0.0311);
    for (int n = 0; n < burst.length; n++) {
      iq[2000 + n] += burst[n];
    }
    assertThat(run(List.of(Sequences.gold(512, 1)), 0, 1e-9, 999, iq).events).isEmpty();
    assertThat(run(List.of(Sequences.gold(512, 1)), 40e3, 1e-9, 999, iq).events)
        .singleElement()
        .satisfies(
            match -> {
              assertThat(match.sample()).isEqualTo(1000);
              assertThat(match.cfoHz()).isCloseTo(31100, within(40.0));
              assertThat(match.phase()).isCloseTo(0.2 * Math.PI, within(0.05));
              assertThat(match.snrDb()).isCloseTo(10, within(0.5));
            });
  }

  @Test
  void burstsMayTouchEachOtherAndBothEnds() {
    float[] iq =
        Rig.take(new RepeatingSource(BANK.get(1), 127, 0, Feed.always(-10.0), 0), 20 * 127);
    assertThat(run(BANK, 0, 1e-9, 100, iq).events)
        .extracting(Match::sample)
        .isEqualTo(LongStream.range(0, 20).mapToObj(n -> 127 * n).toList());
  }

  @Test
  void twoSequencesOnTopOfEachOtherAreBothFound() {
    float[] iq =
        channelModel(2000)
            .add(BANK.get(0), 0, 500, 0)
            .add(BANK.get(1), -1, 520, 0)
            .noise(-20, 1e6)
            .streams()[0];
    assertThat(run(BANK, 0, 1e-9, 100, iq).events)
        .extracting(Match::sample)
        .containsExactly(500L, 520L);
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 128})
  void noiseGivesTheStatedRateOfFalseAlarms(int length) {
    assertThat(
            run(
                    List.of(Sequences.gold(length, 1), Sequences.gold(length, 2)),
                    0,
                    2e-4,
                    5000,
                    Rig.noise(1_000_000, 1))
                .events
                .size())
        .isBetween(150, 240);
  }

  @Test
  void allocatesNothingWhileItFindsNothing() {
    float[][] noise = {Rig.noise(100_000, 1)};
    Correlator correlator =
        new Correlator(new Correlator.Config(BANK, 1e6, 0, 1e-12, true), 0, match -> {});
    Runnable work = () -> correlator.accept(noise, 100_000);
    // The vector loops allocate until the JIT has compiled them, which takes any number of rounds.
    assertThat(
            LongStream.generate(() -> Rig.allocatedBy(work))
                .limit(1000)
                .anyMatch(bytes -> bytes < 4000))
        .isTrue();
  }
}
