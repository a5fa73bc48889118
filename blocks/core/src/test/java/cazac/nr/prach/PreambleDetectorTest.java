package cazac.nr.prach;

import static cazac.nr.prach.Cells.LEVEL_DB;
import static cazac.nr.prach.Cells.cell;
import static cazac.nr.prach.Cells.channel;
import static cazac.nr.prach.Cells.send;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import cazac.block.Listener;
import cazac.block.Synchronisation;
import cazac.channel.ChannelModel;
import cazac.channel.Fading;
import cazac.nr.uplink.NrCarrier;
import cazac.sequence.RestrictedSet;
import cazac.testing.Rig;
import cazac.testing.Signals;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PreambleDetectorTest {
  private static Rig<PreambleEvent> run(
      NrPrachCell cell, Synchronisation sync, int chunk, float[]... streams) {
    return Rig.run(
        listener ->
            sync.mode() == Synchronisation.Mode.SEARCH
                ? PreambleDetector.search(cell, streams.length, 1e-6, sync, 0, listener)
                : PreambleDetector.inStep(cell, streams.length, 1e-6, sync, 0, listener),
        chunk,
        streams);
  }

  private static Rig<PreambleEvent> run(NrPrachCell cell, float[]... streams) {
    return run(cell, Synchronisation.NONE, 4096, streams);
  }

  // Without the search for a signal that is out of step, which takes most of the time.
  private static List<PreambleEvent> detect(
      NrPrachCell cell, double falseAlarm, float[]... streams) {
    List<PreambleEvent> events = new ArrayList<>();
    Rig.<PreambleEvent>run(
        unused ->
            PreambleDetector.inStep(
                cell,
                streams.length,
                falseAlarm,
                Synchronisation.NONE,
                0,
                Listener.eventsOnly(events::add)),
        streams);
    return events;
  }

  private static int time(PreambleEvent event) {
    return event.timing().orElseThrow().timeIndex();
  }

  private static double delayUs(PreambleEvent event) {
    return event.timing().orElseThrow().delayUs();
  }

  @Test
  void anyConfigurationGivesOneDetectionInItsOccasion() {
    SplittableRandom random = new SplittableRandom(1);
    for (int index = 0; index < 256; index += 5) {
      int scs = random.nextBoolean() ? 15 : 30;
      NrPrachOccasions occasions = new NrPrachOccasions(index % 2 == 0, index, scs);
      int first = IntStream.range(0, 160).filter(occasions::startIn).findFirst().orElseThrow();
      NrPrachCell cell =
          new NrPrachCell(
              new NrCarrier(7.68e6, 360 / scs, scs, first),
              occasions,
              random.nextInt(138),
              random.nextInt(3, 16),
              RestrictedSet.NONE,
              0,
              1);
      int preamble = random.nextInt(64);
      int time = random.nextInt(occasions.times().size());
      int subframes = cell.format().isLong() ? 4 : 1;
      float[] sent = send(cell, preamble, time, 0, 0.7, subframes);
      float[][] iq =
          channel(cell, subframes, 1, index)
              .add(sent, 0, 0, 0)
              .noise(LEVEL_DB - random.nextInt(100), cell.bandwidthHz())
              .streams();
      List<PreambleEvent> events =
          detect(cell, 1e-7, iq).stream()
              .filter(event -> event.timing().orElseThrow().subframe() == 0)
              .toList();
      assertThat(events)
          .as("config_index %d", index)
          .extracting(PreambleEvent::preamble, PreambleDetectorTest::time)
          .containsExactly(tuple(preamble, time));
      assertThat(delayUs(events.get(0))).isCloseTo(0.7, within(0.08));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "217, NONE, -13, 6000",
    "106, NONE, 0, -6000",
    "86, A, -10, 6700",
    "86, B, -10, -11700",
    "27, B, 0, 2334"
  })
  void aFrequencyOffsetIsMeasuredAndMovesNoDelay(
      int configIndex, RestrictedSet set, double snrDb, double cfoHz) {
    NrPrachCell cell =
        new NrPrachCell(
            NrCarrier.standard(24, 15),
            new NrPrachOccasions(true, configIndex, 15),
            0,
            3,
            set,
            0,
            1);
    float[][] iq =
        channel(cell, 1, 2, 1)
            .add(send(cell, 5, 0, 0, 1, 1), 0, 0, cfoHz)
            .noise(LEVEL_DB - snrDb, cell.bandwidthHz())
            .streams();
    List<PreambleEvent> events = detect(cell, 1e-6, iq);
    assertThat(events).extracting(PreambleEvent::preamble).containsExactly(5);
    assertThat(events.get(0).cfoHz()).isCloseTo(cfoHz, within(0.03 * cell.subcarrierHz()));
    assertThat(events.get(0).snrDb()).isCloseTo(snrDb, within(1.5));
    assertThat(delayUs(events.get(0))).isCloseTo(1, within(0.08));
  }

  @ParameterizedTest
  @ValueSource(ints = {Cells.A1, Cells.B4})
  void twelveEqualPreamblesAreAllFoundOnOneAntenna(int configIndex) {
    NrPrachCell cell = cell(15, configIndex, 11);
    ChannelModel channel = channel(cell, 1, 1, 1);
    List<Integer> preambles = IntStream.range(0, 12).map(n -> 5 * n + 1).boxed().toList();
    preambles.forEach(p -> channel.add(send(cell, p, 0, 0, p / 20.0, 1), 0, 0, 3 * p));
    assertThat(detect(cell, 1e-6, channel.noise(LEVEL_DB - 10, cell.bandwidthHz()).streams()))
        .extracting(PreambleEvent::preamble)
        .isEqualTo(preambles);
  }

  @Test
  void aCrowdThatCannotBeResolvedIsReported() {
    NrPrachCell cell = cell(15, Cells.A1, 11);
    ChannelModel channel = channel(cell, 1, 1, 1);
    IntStream.range(0, 50).forEach(p -> channel.add(send(cell, p, 0, 0, p / 20.0, 1), 0, 0, 0));
    Rig<PreambleEvent> rig = run(cell, channel.noise(LEVEL_DB - 10, cell.bandwidthHz()).streams());
    assertThat(rig.notices).anyMatch(text -> text.contains("preambles may be missing"));
    assertThat(rig.events).allMatch(event -> event.preamble() < 50);
  }

  @Test
  void everyOccasionIsWatchedAndEmptyOnesStaySilentWithoutNoise() {
    NrPrachCell cell = cell(new NrCarrier(7e6, 24, 15, 0), Cells.A1, 1, 0, 2);
    float[] iq = send(cell, 9, 2, 0, 0, 1);
    Signals.addAt(iq, 0, 0.03, send(cell, 30, 3, 1, 0, 1));
    Signals.addAt(iq, 0, 0.03, send(cell, 31, 5, 0, 0, 1));
    Rig<PreambleEvent> rig = run(cell, iq);
    assertThat(rig.events)
        .extracting(PreambleEvent::preamble, PreambleDetectorTest::time, PreambleEvent::freqIndex)
        .containsExactly(tuple(9, 2, 0), tuple(30, 3, 1), tuple(31, 5, 0));
    assertThat(rig.notices).isEmpty();
  }

  @Test
  void aRadiosImageInAnotherOccasionIsNoPreamble() {
    // Root 1 mirrors into 138, which this cell has too.
    NrPrachCell cell = cell(NrCarrier.standard(24, 15), Cells.A1, 2, 0, 2);
    float[] iq = send(cell, 9, 2, 0, 0, 1);
    IntStream.range(0, iq.length / 2).forEach(n -> iq[2 * n] *= 1.15f);
    for (Synchronisation sync : List.of(Synchronisation.NONE, Synchronisation.search(30e3))) {
      assertThat(run(cell, sync, 4096, iq).events)
          .extracting(PreambleEvent::preamble, PreambleEvent::freqIndex)
          .containsExactly(tuple(9, 0));
    }
  }

  @Test
  void theFalsePeaksOfAFadingChannelAreSeldomReported() {
    // Root 129 has its false peaks on the neighbouring preambles.
    NrPrachCell cell = cell(NrCarrier.standard(6, 15), Cells.F0, 1, 0, 1);
    float[] sent = send(cell, 30, 0, 0, 2, 1);
    ChannelModel channel = channel(cell, 1, 2, 1);
    int alone = 0;
    for (int trial = 0; trial < 40; trial++) {
      channel
          .clear()
          .add(sent, 0, 0, 400, Fading.named("tdlc300-100"))
          .noise(LEVEL_DB - 20, cell.bandwidthHz());
      alone +=
          detect(cell, 1e-6, channel.streams()).stream()
                  .map(PreambleEvent::preamble)
                  .toList()
                  .equals(List.of(30))
              ? 1
              : 0;
    }
    assertThat(alone).isGreaterThanOrEqualTo(35);
  }

  @ParameterizedTest
  @CsvSource({"106, 1, 6", "146, 3, 3", "234, 2, 7"})
  void noiseGivesFewerFalseAlarmsThanAllowed(int configIndex, int antennas, int occasions) {
    NrPrachCell cell = cell(15, configIndex, 8);
    float[][] noise =
        IntStream.range(0, antennas)
            .mapToObj(a -> Rig.scaled(Rig.noise(Cells.samples(cell, 100), a), 20 * a))
            .toArray(float[][]::new);
    long alarms =
        detect(cell, 0.2, noise).stream()
            .map(event -> List.of(event.timing().orElseThrow().subframe(), time(event)))
            .distinct()
            .count();
    assertThat(alarms / (100.0 * occasions)).isBetween(0.005, 0.2);
  }

  @Test
  void aPreambleThatIsLaterThanItsPrefixBringsAWarning() {
    NrPrachCell cell = cell(15, Cells.A1, 15);
    assertThat(run(cell, send(cell, 3, 0, 0, 15, 1)).notices)
        .anyMatch(text -> text.contains("15.0 us late, which is more than its prefix of 9.9 us"));
  }

  // The zones reach from -0.62 to 7.53 us, and from -0.29 to 0.67 us.
  @ParameterizedTest
  @CsvSource({"9, -1", "9, -0.4", "9, 7.3", "9, 8", "1, 0.5", "1, 10"})
  void aWarningComesJustWhenTheTimingGivesAnotherPreamble(int zone, double delayUs) {
    NrPrachCell cell = cell(15, Cells.A1, zone);
    Rig<PreambleEvent> rig =
        run(
            cell,
            channel(cell, 1, 1, 1)
                .add(send(cell, 41, 1, 0, delayUs, 1), 0, 0, 0)
                .noise(LEVEL_DB - 5, cell.bandwidthHz())
                .streams());
    assertThat(rig.notices.stream().anyMatch(text -> text.contains("out of step")))
        .isEqualTo(rig.events.get(0).preamble() != 41);
  }

  // 20 ppm at 3.6 GHz.
  @ParameterizedTest
  @ValueSource(ints = {Cells.F0, Cells.B4})
  void anOffsetBeyondTheRangeIsWarnedOf(int configIndex) {
    NrPrachCell cell = cell(15, configIndex, 9);
    float[][] iq =
        channel(cell, 2, 1, 1)
            .add(send(cell, 41, 0, 0, 3, 1), 0, 0, 72_000)
            .noise(LEVEL_DB - 10, cell.bandwidthHz())
            .streams();
    Rig<PreambleEvent> narrow = run(cell, Synchronisation.search(30e3), 4096, iq);
    assertThat(narrow.events).extracting(PreambleEvent::ambiguous).containsExactly(true);
    assertThat(narrow.notices).singleElement().asString().containsPattern("be 7[12]\\d{3} Hz off");
    assertThat(run(cell, iq).notices)
        .singleElement()
        .asString()
        .containsPattern("start-sample 1[12]\\.\\d --first-subframe 0 --cfo 7[12]\\d{3}");
    Rig<PreambleEvent> wide = run(cell, Synchronisation.search(100e3), 4096, iq);
    assertThat(wide.events)
        .extracting(PreambleEvent::preamble, PreambleEvent::ambiguous)
        .containsExactly(tuple(41, false));
    assertThat(wide.notices).isEmpty();
  }

  // With the occasions on the radio's DC offset, and far from it.
  @ParameterizedTest
  @CsvSource({"10, 2", "37, 1"})
  void aRadiosErrorsAreToldOrFoundOrWarnedOf(int freqOffset, int fdm) {
    NrPrachCell cell = cell(new NrCarrier(10e6, 52, 15, 0), Cells.A2_B2, 8, freqOffset, fdm);
    float[] iq =
        channel(cell, 4, 1, 1)
            .add(send(cell, 41, 2, fdm - 1, 2, 3), 0, 1234.5, -17300)
            .noise(LEVEL_DB - 10, cell.bandwidthHz())
            .streams()[0];
    Signals.addTone(iq, 0.03, 0, 0);
    Rig<PreambleEvent> told = run(cell, Synchronisation.told(1234.5, -17300, 0), 4096, iq);
    Rig<PreambleEvent> searched = run(cell, Synchronisation.search(30e3), 4096, iq);
    // The third occasion starts at 17568 Ts.
    double first = 1234.5 + 10 * (17568 / 30.72 + 2);
    for (Rig<PreambleEvent> rig : List.of(told, searched)) {
      assertThat(rig.notices).isEmpty();
      assertThat(rig.events).hasSize(3);
      for (int n = 0; n < 3; n++) {
        PreambleEvent event = rig.events.get(n);
        assertThat(List.of(event.preamble(), event.freqIndex())).containsExactly(41, fdm - 1);
        assertThat((double) event.sample()).isCloseTo(first + 10_000 * n, within(1.5));
        assertThat(event.snrDb()).isCloseTo(10, within(2.5));
      }
    }
    assertThat(told.events.get(0).timing().orElseThrow().advance(30)).isEqualTo(8);
    assertThat(searched.locks.get(0).cfoHz()).isCloseTo(-17300, within(100.0));
    assertThat(run(cell, Synchronisation.search(30e3), 777, iq).events)
        .extracting(PreambleEvent::sample)
        .isEqualTo(searched.events.stream().map(PreambleEvent::sample).toList());
    assertThat(run(cell, iq).notices).anyMatch(text -> text.contains("out of step"));
  }

  @Test
  void aSearchIsSureOfBurstsThatFillEverySubframe() {
    NrPrachCell cell = cell(15, Cells.F3, 5);
    Rig<PreambleEvent> rig =
        run(
            cell,
            Synchronisation.search(30e3),
            4096,
            channel(cell, 4, 1, 1).add(send(cell, 18, 0, 0, 0, 3), 0, 1131, 0).streams());
    assertThat(rig.events)
        .extracting(PreambleEvent::sample, PreambleEvent::preamble, PreambleEvent::ambiguous)
        .containsExactly(
            tuple(1131L, 18, false), tuple(8811L, 18, false), tuple(16491L, 18, false));
  }
}
