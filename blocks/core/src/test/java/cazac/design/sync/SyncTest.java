package cazac.design.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import cazac.channel.ChannelModel;
import cazac.channel.Fading;
import cazac.dsp.Iq;
import cazac.search.CellReport;
import cazac.search.CellState;
import cazac.search.ReportTiming;
import cazac.sequence.GolayPair;
import cazac.sequence.Metrics;
import cazac.testing.Rig;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SyncTest {
  private static final int FRAME = 19200;

  private static float[] send(SyncFormat format, int cellId, int bit, int count) {
    return Rig.take(new SyncSource(format, cellId, bit, -15, 0), count);
  }

  private static List<CellReport<SyncMeasurement>> run(SyncFormat format, int chunk, float[] iq) {
    return Rig.<CellReport<SyncMeasurement>>run(
            listener -> new SyncDetector(format, 1e-6, new ReportTiming(1, 0), 0, listener),
            chunk,
            iq)
        .events;
  }

  private static List<CellReport<SyncMeasurement>> cells(SyncFormat format, float[] iq) {
    return run(format, 1 << 16, iq).stream()
        .filter(entry -> entry.state() == CellState.SUMMARY)
        .toList();
  }

  private static ChannelModel channelModel(int count, long seed) {
    return new ChannelModel(1.92e6, count, 1, new SplittableRandom(seed));
  }

  @ParameterizedTest
  @EnumSource
  void theFrankProductHasAPerfectAutocorrelation(Psc.Repeated repeated) {
    Psc psc = new Psc(Psc.Design.FRANK, repeated, Psc.Arrangement.CONCATENATED, 4);
    IntStream.range(0, 4)
        .forEach(group -> assertThat(Metrics.sidelobe(psc.chips(group, 0), true)).isLessThan(1e-6));
  }

  @Test
  void theRepeatedGolaySequenceIsThePatents() {
    float[] chips = SyncFormat.of(Psc.Design.FRANK).psc().chips(0, 0);
    assertThat(IntStream.range(0, 8).map(n -> Math.round(chips[2 * n])))
        .containsExactly(1, 1, 1, -1, 1, 1, -1, 1);
  }

  @Test
  void theDefaultPairsAreWhatTheSearchFindsAndTheLongCodesAreAPairToo() {
    assertThat(GolaySearch.best(32, 4)).extracting(GolaySearch.Rated::pair).isEqualTo(Psc.PAIRS);
    Psc single = new Psc(Psc.Design.GOLAY, Psc.Repeated.GOLAY, Psc.Arrangement.SINGLE, 1);
    GolayPair longer = new GolayPair(List.of(32, 4, 2, 8, 1, 16), 8);
    assertThat(single.chips(0, 1)).containsExactly(longer.samples(true), within(0f));
    assertThat(single.chips(0, 0)).containsExactly(longer.samples(false), within(0f));
  }

  @Property(tries = 20, seed = "1")
  void theFastCorrelatorEqualsTheDirectOne(
      @ForAll @IntRange(max = 3) int order,
      @ForAll @IntRange(max = 31) int signs,
      @ForAll boolean first) {
    GolayPair pair = new GolayPair(Psc.PAIRS.get(order).delays(), signs);
    GolayCorrelator correlator = new GolayCorrelator(pair, 1, 100);
    float[] iq = Rig.noise(100, signs);
    float[] direct = new float[2];
    correlator.correlate(iq, 100);
    for (int n = 0; n + 32 <= 100; n++) {
      Iq.dot(Rig.slice(iq, n, 32), pair.samples(first), 32, direct);
      assertThat(Rig.slice(correlator.result(first), n, 1)).containsExactly(direct, within(1e-4f));
    }
  }

  @ParameterizedTest
  @EnumSource
  void noTwoBaseSequencesAreAlike(Ssc.Base base) {
    List<float[]> all =
        IntStream.range(0, 504).mapToObj(n -> new Ssc(base, 2).chips(n / 2, n % 2)).toList();
    assertThat(
            IntStream.range(0, 504)
                .mapToDouble(
                    a ->
                        IntStream.range(0, a)
                            .mapToDouble(b -> Rig.likeness(all.get(a), all.get(b)))
                            .max()
                            .orElse(0))
                .max()
                .orElseThrow())
        .isLessThan(0.7);
  }

  @ParameterizedTest
  @EnumSource(names = {"FRANK", "GOLAY"})
  void everyCellIdSurvivesALoopback(Psc.Design design) {
    SyncFormat format = SyncFormat.of(design);
    SplittableRandom random = new SplittableRandom(1);
    ChannelModel channelModel = channelModel(FRAME, 1);
    for (int id = 0; id < 504; id++) {
      double delay = random.nextDouble(9000);
      double cfoHz = random.nextDouble(-12e3, 12e3);
      List<CellReport<SyncMeasurement>> found =
          cells(
              format,
              channelModel
                  .clear()
                  .add(send(format, id, id % format.psc().bitValues(), FRAME), 0, delay, cfoHz)
                  .noise(-25, 1.92e6)
                  .streams()[0]);
      CellReport<SyncMeasurement> cell = found.get(found.size() - 1);
      assertThat(found).extracting(entry -> entry.measurement().cellId()).containsOnly(id);
      assertThat(cell.measurement().bit()).isEqualTo(id % format.psc().bitValues());
      assertThat((double) cell.frameStart()).isCloseTo(delay, within(1.0));
      assertThat(cell.cfoHz()).isCloseTo(cfoHz, within(300.0));
    }
  }

  @Property(tries = 150, seed = "1")
  void everyFormatSurvivesAtAnySnr(
      @ForAll Psc.Design design,
      @ForAll Psc.Repeated repeated,
      @ForAll Psc.Arrangement arrangement,
      @ForAll Ssc.Base base,
      @ForAll @IntRange(max = 2) int groups,
      @ForAll @IntRange(min = 1, max = 3) int order,
      @ForAll boolean onSubcarriers,
      @ForAll boolean uneven,
      @ForAll @IntRange(max = 503) int id,
      @ForAll @IntRange(max = 12) int prefix,
      @ForAll @IntRange(min = 5, max = 90) int snrDb,
      @ForAll @IntRange(min = -5000, max = 5000) int cfoHz) {
    SyncFormat format =
        new SyncFormat(
            new Psc(design, repeated, arrangement, 1 << groups),
            new Ssc(base, 1 << order),
            onSubcarriers,
            prefix,
            uneven,
            0.96e6,
            1.92e6);
    int bit = id / 7 % format.psc().bitValues();
    float[] iq =
        channelModel(2 * FRAME, id)
            .add(send(format, id, bit, 3 * FRAME), 0, -100.3 - 30 * id, cfoHz)
            .noise(-15 - snrDb, 1.92e6)
            .streams()[0];
    assertThat(cells(format, iq))
        .extracting(
            cell -> cell.measurement().cellId(),
            cell -> cell.measurement().bit(),
            CellReport::frameStart)
        .containsExactly(tuple(id, bit, FRAME - 100 - 30L * id));
  }

  @ParameterizedTest
  @CsvSource({"FRANK,0", "FRANK,40", "GOLAY,0", "GOLAY,7000"})
  void findsSeveralCellsAlsoAtOneTiming(Psc.Design design, int apart) {
    SyncFormat format = SyncFormat.of(design);
    ChannelModel channelModel = channelModel(8 * FRAME, 1);
    IntStream.range(0, 3)
        .forEach(
            n ->
                channelModel.add(
                    send(format, 100 * n + n, 0, 8 * FRAME), -3 * n, 500 + n * apart, 4000));
    assertThat(cells(format, channelModel.noise(-25, 1.92e6).streams()[0]))
        .extracting(cell -> cell.measurement().cellId())
        .containsExactly(0, 101, 202);
  }

  @ParameterizedTest
  @CsvSource({"FRANK,100,awgn", "GOLAY,-100,awgn", "GOLAY,0,etu70", "FRANK,30,etu70"})
  void bearsClockErrorAndEchoesAndMarksEveryFrame(Psc.Design design, double ppm, String channel) {
    SyncFormat format = SyncFormat.of(design);
    SyncFormat fast =
        new SyncFormat(
            format.psc(), format.ssc(), false, 4, false, 0.96e6, 1.92e6 * (1 + 1e-6 * ppm));
    float[] iq =
        channelModel(20 * FRAME, 1)
            .add(send(fast, 77, 0, 20 * FRAME), 0, 3000, -11e3, Fading.named(channel))
            .noise(-25, 1.92e6)
            .streams()[0];
    List<CellReport<SyncMeasurement>> events = run(format, 999, iq);
    assertThat(events)
        .isEqualTo(run(format, 1 << 20, iq))
        .hasSize(21)
        .allMatch(event -> event.measurement().cellId() == 77);
    IntStream.range(0, 20)
        .forEach(
            n ->
                assertThat((double) events.get(n).sample())
                    .isCloseTo(
                        3000 + n * FRAME * (1 + 1e-6 * ppm),
                        within(channel.equals("awgn") ? 1.0 : 10.0)));
    assertThat(run(format, 999, Rig.scaled(iq, -90)))
        .extracting(CellReport::sample)
        .isEqualTo(events.stream().map(CellReport::sample).toList());
  }

  @Test
  void reportsALostCellAndNothingOnNoise() {
    SyncFormat format = SyncFormat.of(Psc.Design.GOLAY);
    float[] iq =
        channelModel(80 * FRAME, 1)
            .add(send(format, 5, 0, 8 * FRAME), 0, 0, 0)
            .noise(-15, 1.92e6)
            .streams()[0];
    assertThat(run(format, 5000, iq))
        .filteredOn(event -> event.state() != CellState.TRACKED)
        .extracting(CellReport::state)
        .containsExactly(CellState.FOUND, CellState.LOST, CellState.SUMMARY);
  }
}
