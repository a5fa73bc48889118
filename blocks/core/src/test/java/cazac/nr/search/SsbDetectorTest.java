package cazac.nr.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import cazac.block.Detector;
import cazac.channel.ChannelModel;
import cazac.dsp.Iq;
import cazac.nr.ssb.BurstPattern;
import cazac.nr.ssb.NrMib;
import cazac.nr.ssb.Ssb;
import cazac.nr.ssb.SsbSource;
import cazac.search.CellState;
import cazac.search.ReportTiming;
import cazac.testing.Rig;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SsbDetectorTest {
  private static final double SSB_HZ = 3619.2e6;
  private static final double RATE_HZ = 7.68e6;
  private static final NrMib MIB = new NrMib(1023, 0, 30, 17, 3, 9, 4, true, false);
  private static final SsbSearchConfig AT_SSB = config(RATE_HZ, SSB_HZ, Optional.of(SSB_HZ));

  private static SsbSearchConfig config(double rateHz, double centreHz, Optional<Double> ssbHz) {
    return new SsbSearchConfig(
        rateHz,
        Optional.of(centreHz),
        ssbHz,
        List.of(15, 30),
        Optional.empty(),
        Optional.empty(),
        1e-5,
        0.3);
  }

  private static SsbSource.Burst burst(int pci, BurstPattern pattern, String bitmap) {
    return new SsbSource.Burst(pci, pattern, bitmap, List.of(), 20, MIB);
  }

  private static float[] send(
      SsbSource.Burst burst, double rateHz, double centreHz, double ssbHz, double ms) {
    return Rig.take(
        SsbSource.open(burst, new SsbSource.Radio(rateHz, centreHz, ssbHz, true, -20), 0),
        (int) (rateHz * ms / 1000));
  }

  private static float[] send(SsbSource.Burst burst, double ms) {
    return send(burst, RATE_HZ, SSB_HZ, SSB_HZ, ms);
  }

  private static ChannelModel channelModel(double rateHz, double ms, long seed) {
    return new ChannelModel(rateHz, (int) (rateHz * ms / 1000), 1, new SplittableRandom(seed));
  }

  private static Rig<SsbEvent> run(SsbSearchConfig config, int chunk, float[] samples) {
    return Rig.run(
        listener ->
            new SsbDetector(config, new ReportTiming(2, 0.05 * config.rateHz()), 0, listener),
        chunk,
        samples);
  }

  private static List<SsbEvent> cells(SsbSearchConfig config, float[] samples) {
    return run(config, 1 << 16, samples).events.stream()
        .filter(event -> event.state() == CellState.SUMMARY)
        .toList();
  }

  @Test
  void everyIdIsFound() {
    List<Integer> found = new ArrayList<>();
    Detector detector =
        new SsbDetector(
            AT_SSB,
            new ReportTiming(100, 1e9),
            0,
            event -> {
              if (event.state() == CellState.FOUND) {
                found.add(event.pci());
              }
            });
    for (int pci = 0; pci < Ssb.CELL_IDS; pci++) {
      detector.accept(new float[][] {send(burst(pci, BurstPattern.C, "1000"), 0.3)}, 2304);
    }
    detector.finish();
    assertThat(found.stream().sorted())
        .containsExactlyElementsOf(IntStream.range(0, Ssb.CELL_IDS).boxed().toList());
  }

  @Tag("both-ffts")
  @ParameterizedTest
  @CsvSource({
    "A, 0010, 0, 3.84e6, 1842.05e6, 0",
    "A, 0001, 1, 5e6, 1842.05e6, 0.3e6",
    "A, 00000010, 1, 7.68e6, 3619.2e6, -1e6",
    "B, 1000, 1, 10e6, 2112.05e6, 0.5e6",
    "C, 00000001, 0, 23.04e6, 3619.2e6, 5.4321e6",
    "C, 1000, 0, 20e6, 2496.15e6, -3e6"
  })
  void aCellOnTheRasterIsFoundAndMeasured(
      BurstPattern pattern,
      String bitmap,
      int halfFrame,
      double rateHz,
      double ssbHz,
      double offsetHz) {
    NrMib mib = MIB.after(halfFrame);
    float[] sent =
        send(
            new SsbSource.Burst(731, pattern, bitmap, List.of(), 20, mib),
            rateHz,
            ssbHz - offsetHz,
            ssbHz,
            10);
    ChannelModel channelModel =
        channelModel(rateHz, 10, 1).add(sent, 0, -200.3, 6500).noise(-40, 240e3 * pattern.scsKhz());
    assertThat(cells(config(rateHz, ssbHz - offsetHz, Optional.empty()), channelModel.streams()[0]))
        .singleElement()
        .satisfies(
            cell -> {
              assertThat(cell.pci()).isEqualTo(731);
              assertThat(cell.mib()).isEqualTo(mib);
              assertThat(cell.place().frequencyHz()).contains(ssbHz);
              assertThat(cell.place().pattern()).isEqualTo(pattern);
              assertThat(cell.frameStart()).isEqualTo(-200);
              assertThat(cell.cfoHz()).isCloseTo(6500, within(150.0));
              assertThat(cell.strongest().index()).isEqualTo(bitmap.indexOf('1'));
              assertThat(Iq.decibels(cell.strongest().power())).isCloseTo(-20, within(0.3));
              assertThat(Iq.decibels(cell.strongest().snr())).isCloseTo(20, within(1.0));
            });
  }

  @Test
  void anyPhaseFromSymbolToSymbolGivesTheSameCell() {
    float[] samples = send(burst(5, BurstPattern.C, "1000"), 1);
    SplittableRandom random = new SplittableRandom(1);
    for (int first = 4; first + 274 < 2000; first += 274) {
      float[] symbol = Rig.slice(samples, first, 274);
      Iq.rotate(symbol, 274, random.nextDouble(), 0);
      System.arraycopy(symbol, 0, samples, 2 * first, symbol.length);
    }
    assertThat(cells(AT_SSB, samples))
        .singleElement()
        .satisfies(
            cell -> {
              assertThat(cell.mib()).isEqualTo(MIB);
              assertThat(cell.cfoHz()).isCloseTo(0, within(20.0));
            });
  }

  @Test
  void eachBeamHasItsPower() {
    SsbSource.Burst burst =
        new SsbSource.Burst(
            9,
            BurstPattern.C,
            "10110001",
            List.of(-12.0, 0.0, -6.0, -1.0, 0.0, 0.0, 0.0, -20.0),
            20,
            MIB);
    SsbEvent cell =
        cells(
                AT_SSB,
                channelModel(RATE_HZ, 45, 1)
                    .add(send(burst, 45), 0, 0, 0)
                    .noise(-50, 7.2e6)
                    .streams()[0])
            .get(0);
    assertThat(cell.beams())
        .extracting(Beams.Beam::index, beam -> Math.round(Iq.decibels(beam.power())))
        .containsExactly(tuple(0, -32L), tuple(2, -26L), tuple(3, -21L), tuple(7, -40L));
    assertThat(cell.strongest().index()).isEqualTo(3);
  }

  @Test
  void cellsThatSendAtOnceAreAllFound() {
    ChannelModel channelModel =
        channelModel(RATE_HZ, 1, 1)
            .noise(-50, 7.2e6)
            .add(send(burst(30, BurstPattern.C, "1000"), 1), 0, 0, 900)
            .add(send(burst(61, BurstPattern.C, "1000"), 1), -8, 3.5, 900)
            .add(send(burst(93, BurstPattern.C, "1000"), 1), -15, 0.4, 900);
    assertThat(cells(AT_SSB, channelModel.streams()[0]))
        .extracting(SsbEvent::pci)
        .containsExactly(30, 61, 93);
  }

  @Test
  void oneSsbAtMinusFourDecibelsIsEnough() {
    SplittableRandom random = new SplittableRandom(1);
    long right =
        IntStream.range(0, 100)
            .filter(
                trial -> {
                  ChannelModel channelModel =
                      channelModel(RATE_HZ, 1, trial)
                          .add(
                              send(burst(10 * trial, BurstPattern.C, "1000"), 1),
                              0,
                              random.nextDouble(3000),
                              trial % 2 == 0 ? 15e3 : -15e3)
                          .noise(-16, 7.2e6);
                  return cells(AT_SSB, channelModel.streams()[0]).stream()
                      .anyMatch(cell -> cell.pci() == 10 * trial && cell.mib().equals(MIB));
                })
            .count();
    assertThat(right).isGreaterThanOrEqualTo(90);
  }

  @Test
  void aCellIsFoundTrackedAndLostAndALateOneIsStillFound() {
    double rateHz = 11.52e6;
    float[] late =
        send(
            new SsbSource.Burst(2, BurstPattern.A, "1000", List.of(), 160, MIB),
            rateHz,
            SSB_HZ,
            SSB_HZ + 2.88e6,
            400);
    ChannelModel channelModel =
        channelModel(rateHz, 500, 1)
            .noise(-40, rateHz)
            .add(send(burst(1, BurstPattern.C, "1000"), rateHz, SSB_HZ, SSB_HZ, 410), 0, 1000, 0)
            .add(late, 0, 0.2 * rateHz + 50_000, 0);
    List<SsbEvent> events =
        run(config(rateHz, SSB_HZ, Optional.empty()), 50_000, channelModel.streams()[0]).events;
    List<SsbEvent> first = events.stream().filter(event -> event.pci() == 1).toList();
    assertThat(first.stream().map(SsbEvent::state).distinct())
        .containsExactly(CellState.FOUND, CellState.TRACKED, CellState.LOST, CellState.SUMMARY);
    assertThat(first)
        .allSatisfy(
            event -> {
              assertThat(event.frameStart() % 115_200).isEqualTo(1000);
              assertThat(event.mib().sfn()).isEqualTo((1023 + event.frameStart() / 115_200) % 1024);
            });
    assertThat(events).anyMatch(event -> event.pci() == 2 && event.state() == CellState.FOUND);
  }

  @Property(tries = 10, seed = "1")
  void resultsDependNeitherOnChunksNorOnGain(
      @ForAll @IntRange(min = 1, max = 30_000) int chunk,
      @ForAll @IntRange(min = -200, max = 200) int gainDb) {
    float[] samples =
        channelModel(RATE_HZ, 25, 1)
            .add(send(burst(77, BurstPattern.C, "0110"), 25), 0, 123.4, -4000)
            .noise(-22, 7.2e6)
            .streams()[0];
    List<SsbEvent> plain = run(AT_SSB, 1 << 20, samples).events;
    assertThat(run(AT_SSB, chunk, samples).events).isNotEmpty().isEqualTo(plain);
    assertThat(run(AT_SSB, chunk, Rig.scaled(samples, gainDb)).events)
        .extracting(SsbEvent::frameStart)
        .containsExactlyElementsOf(plain.stream().map(SsbEvent::frameStart).toList());
  }

  @Test
  void noiseAndSilenceGiveNoCellAndAHint() {
    for (float[] samples : List.of(Rig.noise(1_000_000, 1), new float[20_000], new float[2])) {
      Rig<SsbEvent> rig = run(AT_SSB, 4096, samples);
      assertThat(rig.events).isEmpty();
      assertThat(rig.notices).singleElement().asString().contains("No NR cell found", "max_cfo");
    }
  }
}
