package cazac.lte.prach;

import static cazac.lte.prach.PrachSourceTest.send;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cazac.block.Feed;
import cazac.block.Source;
import cazac.channel.ChannelModel;
import cazac.channel.Fading;
import cazac.design.roots.RootOrder;
import cazac.dsp.Kernels;
import cazac.lte.Duplex;
import cazac.lte.uplink.BurstSource;
import cazac.lte.uplink.Carrier;
import cazac.sequence.Gcl;
import cazac.sequence.RestrictedSet;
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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrachDetectorTest {
  private static final double BAND_HZ = 1.08e6;

  private static PrachCell cell(int configIndex, int root, int zone, boolean highSpeed) {
    return PrachCell.of(Carrier.standard(6), configIndex, root, zone, highSpeed);
  }

  private static ChannelModel channelModel(int subframes, int antennas) {
    return new ChannelModel(1.92e6, 1920 * subframes, antennas, new SplittableRandom(1));
  }

  private static List<PrachEvent> detect(PrachCell cell, double falseAlarm, float[]... streams) {
    return Rig.<PrachEvent>run(
            listener -> new PrachDetector(cell, streams.length, falseAlarm, 0, listener), streams)
        .events;
  }

  private static List<PrachEvent> search(PrachCell cell, int chunk, float[] iq) {
    return Rig.<PrachEvent>run(listener -> new PrachSearch(cell, 1, 1e-6, 0, listener), chunk, iq)
        .events;
  }

  @Property(tries = 300, seed = "1")
  void onePreambleGivesOneDetectionAtAnySnrAndDelay(
      @ForAll @IntRange(max = 3) int format,
      @ForAll @IntRange(max = 14) int zone,
      @ForAll boolean highSpeed,
      @ForAll @IntRange(max = 837) int root,
      @ForAll @IntRange(max = 63) int preamble,
      @ForAll @IntRange(min = -8, max = 150) int snrDb,
      @ForAll @DoubleRange(min = 0, max = 1) double depth) {
    PrachCell cell = cell(16 * format + 3, root, zone, highSpeed);
    double delayUs =
        -1 + depth * Math.min(cell.format().prefix() / 1.92, cell.preambles().zone() * 0.953 - 1);
    ChannelModel channelModel =
        channelModel(5, 1)
            .add(send(cell, preamble, delayUs, 5), 0, 0, 0)
            .noise(-15 - snrDb, BAND_HZ);
    List<PrachEvent> events = detect(cell, 1e-7, channelModel.streams());
    assertThat(events).extracting(PrachEvent::preamble).containsExactly(preamble);
    assertThat(events.get(0).timing().orElseThrow().delayUs()).isCloseTo(delayUs, within(0.2));
  }

  @Tag("both-ffts")
  @ParameterizedTest
  @CsvSource({"false,0", "false,-500", "true,625", "true,-1340", "true,1800"})
  void aFrequencyOffsetIsMeasuredAndRaisesNoFalsePreamble(boolean highSpeed, double cfoHz) {
    for (int snrDb : new int[] {0, 20, 100}) {
      PrachCell cell = cell(3, highSpeed ? 384 : 0, 1, highSpeed);
      ChannelModel channelModel =
          channelModel(2, 2).add(send(cell, 20, 4, 2), 0, 0, cfoHz).noise(-15 - snrDb, BAND_HZ);
      List<PrachEvent> events = detect(cell, 1e-6, channelModel.streams());
      assertThat(events).extracting(PrachEvent::preamble).containsExactly(20);
      assertThat(events.get(0).cfoHz()).isCloseTo(cfoHz, within(50.0));
      assertThat(events.get(0).timing().orElseThrow().advance()).isEqualTo(8);
      assertThat(events.get(0).snrDb()).isBetween(Math.min(snrDb - 1.0, 14), snrDb + 1.0);
    }
  }

  @Property(tries = 100, seed = "1")
  void setBBearsTwoSubcarriersOfOffset(
      @ForAll @IntRange(max = 12) int zone,
      @ForAll @IntRange(max = 837) int root,
      @ForAll @IntRange(max = 63) int preamble,
      @ForAll @IntRange(min = -3, max = 60) int snrDb,
      @ForAll @IntRange(min = -2900, max = 2900) int cfoHz) {
    PrachCell cell =
        PrachCell.of(
            Carrier.standard(6),
            new Occasions(Duplex.FDD, 0, 3, 6, 0),
            root,
            zone,
            RestrictedSet.B);
    ChannelModel channelModel =
        channelModel(2, 2).add(send(cell, preamble, 4, 2), 0, 0, cfoHz).noise(-15 - snrDb, BAND_HZ);
    List<PrachEvent> events = detect(cell, 1e-7, channelModel.streams());
    assertThat(events).extracting(PrachEvent::preamble).containsExactly(preamble);
    assertThat(events.get(0).cfoHz()).isCloseTo(cfoHz, within(125.0));
    assertThat(events.get(0).timing().orElseThrow().delayUs()).isCloseTo(4, within(0.2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"awgn", "etu5"})
  void aPreambleTwentyDecibelsUnderAnotherRootIsFound(String channel) {
    PrachCell cell = cell(3, 22, 10, false);
    ChannelModel channelModel =
        channelModel(2, 1)
            .add(send(cell, 5, 33.3, 2), 0, 0, 200, Fading.named(channel))
            .add(send(cell, 40, 7, 2), -20, 0, 0);
    List<PrachEvent> events = detect(cell, 1e-6, channelModel.noise(-35, BAND_HZ).streams());
    assertThat(events).extracting(PrachEvent::preamble).containsExactly(5, 40);
    assertThat(events.get(1).timing().orElseThrow().delayUs()).isCloseTo(7, within(0.1));
  }

  @Test
  void usersOnEachOthersFalsePeaksAreAllFound() {
    // Root 129 has its false peaks 13 samples away, just where the next preamble is.
    PrachCell cell = cell(3, 0, 1, false);
    ChannelModel channelModel = channelModel(2, 1);
    for (int trial = 0; trial < 20; trial++) {
      channelModel.clear();
      IntStream.range(10, 30)
          .forEach(preamble -> channelModel.add(send(cell, preamble, 0, 2), 0, 0, 0));
      assertThat(detect(cell, 1e-6, channelModel.noise(-15, BAND_HZ).streams()))
          .extracting(PrachEvent::preamble)
          .isEqualTo(IntStream.range(10, 30).boxed().toList());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1,1,false,14",
    "8,1,false,14",
    "2,12,false,14",
    "3,3,true,14",
    "1,5,true,44",
    "1,0,false,14"
  })
  void theThresholdHoldsItsFalseAlarmRateAtUnequalGains(
      int antennas, int zone, boolean highSpeed, int configIndex) {
    float[][] noise =
        IntStream.range(0, antennas)
            .mapToObj(a -> Rig.scaled(Rig.noise(1920 * 600, a), 20 * a))
            .toArray(float[][]::new);
    double occasions = configIndex == 14 ? 600 : 300;
    long alarms =
        detect(cell(configIndex, 384, zone, highSpeed), 0.2, noise).stream()
            .map(e -> e.timing().orElseThrow().subframe())
            .distinct()
            .count();
    assertThat(alarms / occasions).isBetween(0.01, 0.2);
  }

  @Test
  void tddReportsEachOccasionInFrequencyAndFormat4() {
    PrachCell cell = PrachSourceTest.tdd(55, 1, 25, 15);
    Source second =
        new BurstSource<>(
            cell.carrier(),
            new PrachWriter(cell, 1),
            Feed.always(new PrachWriter.Preamble(9, 3, -15)),
            0);
    float[] iq = send(cell, 63, -1, 10);
    Kernels.addScaled(Rig.take(second, 76800), 1, iq, iq.length);
    assertThat(detect(cell, 1e-6, iq))
        .extracting(
            e -> e.timing().orElseThrow().subframe() + " " + e.freqIndex() + " " + e.preamble())
        .containsExactly("1 0 63", "1 1 9", "6 0 63", "6 1 9");
  }

  @ParameterizedTest
  @CsvSource({
    "PAIRS,839,DFT,0",
    "DOPPLER,211,DFT,0",
    "DOPPLER_PAIRS,37,DFT,0",
    "INVERSE,839,DFT,3",
    "PAIRS,839,HADAMARD,3"
  })
  void thePatentsOrdersAndGclPreamblesSurviveALoopback(
      RootOrder order, int length, Gcl.Matrix matrix, int row) {
    PrachCell usual = cell(3, 0, 1, false);
    PrachCell cell =
        new PrachCell(
            usual.carrier(),
            usual.occasions(),
            Preambles.from(order.roots(length), 5, length, 13, false, new Gcl(matrix, 4, row)));
    for (int preamble = 0; preamble < 64; preamble += 7) {
      assertThat(detect(cell, 1e-6, send(cell, preamble, 2, 2)))
          .extracting(PrachEvent::preamble)
          .containsExactly(preamble);
    }
  }

  @Property(tries = 20, seed = "1")
  void chunksGainAndALateStartDoNotMatter(
      @ForAll @IntRange(min = 1, max = 20000) int chunk,
      @ForAll @IntRange(min = -120, max = 90) int gainDb,
      @ForAll boolean resampled) {
    PrachCell cell = PrachCell.of(new Carrier(resampled ? 2.5e6 : 3.84e6, 6, 0), 13, 0, 6, false);
    float[] iq = send(cell, 33, 11, 6);
    Kernels.addScaled(Rig.noise(iq.length / 2, 1), 0.2f, iq, iq.length);
    List<PrachEvent> want = detect(cell, 1e-6, iq);
    assertThat(
            Rig.<PrachEvent>run(
                    listener -> new PrachDetector(cell, 1, 1e-6, 0, listener), chunk, iq)
                .events)
        .isEqualTo(want)
        .hasSize(3);
    float[] rest = Rig.scaled(Rig.slice(iq, 1001, iq.length / 2 - 1001), gainDb);
    List<PrachEvent> got =
        Rig.<PrachEvent>run(listener -> new PrachDetector(cell, 1, 1e-6, 1001, listener), rest)
            .events;
    assertThat(got)
        .extracting(PrachEvent::sample)
        .isEqualTo(want.stream().map(PrachEvent::sample).toList());
    assertThat(got.get(2).snrDb()).isCloseTo(want.get(2).snrDb(), within(0.1));
  }

  @Property(tries = 60, seed = "1")
  void aSearchFindsEachBurstOnceWhereverItIs(
      @ForAll @IntRange(max = 3) int format,
      @ForAll @IntRange(min = 1, max = 14) int zone,
      @ForAll boolean highSpeed,
      @ForAll @IntRange(max = 63) int preamble,
      @ForAll @IntRange(min = -1900, max = 3000) int shift,
      @ForAll @IntRange(min = 5, max = 100) int snrDb) {
    PrachCell cell = cell(16 * format + 6, 22, zone, highSpeed);
    float[] iq =
        channelModel(12, 1)
            .add(send(cell, preamble, 0, 10), 0, shift, highSpeed ? 1000 : 100)
            .noise(-15 - snrDb, BAND_HZ)
            .streams()[0];
    List<PrachEvent> events = search(cell, 1000 + shift / 2, iq);
    assertThat(events).extracting(PrachEvent::preamble).containsExactly(preamble, preamble);
    assertThat(events.get(1).sample()).isCloseTo(6 * 1920L + shift, within(1L));
  }

  @Test
  void aSearchPartsBurstsThatFollowEachOtherOffCentre() {
    Carrier carrier = new Carrier(5e6, 25, 0);
    PrachCell cell =
        new PrachCell(
            carrier, new Occasions(Duplex.FDD, 0, 14, 25, 3), cell(3, 22, 9, false).preambles());
    assertThat(search(cell, 4096, send(cell, 50, 60, 10)))
        .extracting(PrachEvent::sample)
        .isEqualTo(LongStream.range(0, 10).mapToObj(n -> 5000 * n + 300).toList());
  }

  @Test
  void aCutOccasionAndNanAreReported() {
    PrachCell cell = cell(14, 0, 1, false);
    float[] iq = Rig.slice(send(cell, 1, 0, 2), 0, 3000);
    iq[2000] = Float.NaN;
    Rig<PrachEvent> rig = Rig.run(listener -> new PrachDetector(cell, 1, 1e-3, 0, listener), iq);
    assertThat(rig.events).hasSize(1);
    assertThat(String.join(" ", rig.notices))
        .contains("NaN", "ends within the signal of subframe 1");
  }
}
