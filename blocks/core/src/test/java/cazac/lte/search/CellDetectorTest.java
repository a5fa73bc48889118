package cazac.lte.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cazac.channel.ChannelModel;
import cazac.dsp.Iq;
import cazac.lte.CyclicPrefix;
import cazac.lte.Duplex;
import cazac.lte.cell.CellSource;
import cazac.lte.cell.CellSourceConfig;
import cazac.lte.downlink.CellIdentity;
import cazac.lte.downlink.Mib;
import cazac.search.CellState;
import cazac.testing.Rig;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellDetectorTest {
  private static final double RATE_HZ = 1.92e6;
  private static final int MS = 1920;

  // Of a loaded cell, in 1.08 MHz.
  private static final double LEVEL_DB = -15;
  private static final double BAND_HZ = 1.08e6;

  private static CellSourceConfig cell(int pci, double load) {
    return CellSourceConfig.of(
        new CellIdentity(pci, Duplex.FDD, CyclicPrefix.NORMAL),
        new Mib(6, 2, 500, false, 2, 0),
        load,
        pci);
  }

  private static float[] signal(CellSourceConfig config, int count) {
    return Rig.take(new CellSource(config, 0), count);
  }

  private static ChannelModel channelModel(int count) {
    return new ChannelModel(RATE_HZ, count, 1, new SplittableRandom(count));
  }

  private static Rig<CellEvent> search(double rateHz, double maxCfoHz, float[] iq) {
    return Rig.run(
        listener -> new CellDetector(CellSearchConfig.of(rateHz, maxCfoHz), 0, listener), iq);
  }

  private static List<CellEvent> cells(double maxCfoHz, float[] iq) {
    return summaries(search(RATE_HZ, maxCfoHz, iq));
  }

  private static List<CellEvent> summaries(Rig<CellEvent> rig) {
    return rig.events.stream().filter(event -> event.state() == CellState.SUMMARY).toList();
  }

  @Tag("both-ffts")
  @ParameterizedTest
  @CsvSource({
    "0,FDD,NORMAL,6,1,1.92e6", "503,FDD,EXTENDED,15,4,2.048e6",
    "167,TDD,NORMAL,50,2,20e6", "335,TDD,EXTENDED,100,1,1.2e6"
  })
  void findsLayoutAndMibBlindly(
      int pci, Duplex duplex, CyclicPrefix cp, int prbs, int ports, double rateHz) {
    CellIdentity identity = new CellIdentity(pci, duplex, cp);
    Mib mib = new Mib(prbs, ports, 1022, true, 1, 0x2a5);
    int count = (int) (0.045 * rateHz);
    float[] iq =
        Rig.take(
            new CellSource(CellSourceConfig.of(identity, mib, 1, 1).withRate(rateHz), 1000), count);
    Iq.rotate(iq, count, 0, -41e3 / rateHz);
    List<CellEvent> cells = summaries(search(rateHz, 100e3, iq));
    assertThat(cells).extracting(CellEvent::cell).containsExactly(identity);
    assertThat(cells.get(0).mib()).contains(mib.after(1));
    assertThat(cells.get(0).cfoHz()).isCloseTo(-41e3, within(20.0));
    assertThat((double) cells.get(0).frameStart())
        .isCloseTo(0.01 * rateHz - 1000, within(rateHz / 1e6));
  }

  @ParameterizedTest
  @CsvSource({"120,-99e3", "-120,-60e3", "0,99e3"})
  void measuresClockOffsetAndSnrBesideADcSpike(double ppm, double cfoHz) {
    ChannelModel channelModel =
        channelModel(160 * MS)
            .add(signal(cell(7, 1).withRate(RATE_HZ * (1 + 1e-6 * ppm)), 160 * MS), 0, 0, cfoHz);
    float[] iq = channelModel.noise(LEVEL_DB, BAND_HZ).streams()[0];
    for (int n = 0; n < iq.length; n += 2) {
      iq[n] += 2;
    }
    List<CellEvent> cells = cells(100e3, iq);
    assertThat(cells).extracting(event -> event.cell().pci()).containsExactly(7);
    assertThat(cells.get(0).clockPpm().orElseThrow()).isCloseTo(ppm, within(2.0));
    assertThat(cells.get(0).cfoHz()).isCloseTo(cfoHz, within(50.0));
    assertThat(cells.get(0).snrDb()).isCloseTo(0, within(1.0));
    assertThat(cells.get(0).powerDb()).isCloseTo(LEVEL_DB, within(1.0));
    assertThat(cells.get(0).mib()).isPresent();
  }

  @ParameterizedTest
  @CsvSource({"31,0,32,0,0", "33,-3,36,-6,0", "200,-12,86,-15,4000"})
  void findsSectorsOfOneSiteAndWeakCells(
      int second, double secondDb, int third, double thirdDb, int delay) {
    ChannelModel channelModel =
        channelModel(80 * MS).add(signal(cell(30, 0.1), 80 * MS), 0, 100, 3000);
    channelModel.add(signal(cell(second, 0.1), 80 * MS), secondDb, 100, 3000);
    channelModel.add(signal(cell(third, 0.1), 80 * MS), thirdDb, 100 + delay, 3000);
    assertThat(cells(7500, channelModel.noise(LEVEL_DB - 20, BAND_HZ).streams()[0]))
        .extracting(event -> event.cell().pci())
        .containsExactlyInAnyOrder(30, second, third);
  }

  @Test
  void findsNineInTenCellsAtMinusTenDecibels() {
    SplittableRandom random = new SplittableRandom(1);
    ChannelModel channelModel = channelModel(80 * MS);
    int found = 0;
    for (int trial = 0; trial < 20; trial++) {
      int pci = random.nextInt(504);
      channelModel
          .clear()
          .add(
              signal(cell(pci, 1), 90 * MS),
              0,
              -random.nextDouble(10 * MS),
              random.nextDouble(-1e5, 1e5));
      List<CellEvent> cells = cells(100e3, channelModel.noise(LEVEL_DB + 10, BAND_HZ).streams()[0]);
      found += cells.size() == 1 && cells.get(0).cell().pci() == pci ? 1 : 0;
    }
    assertThat(found).isGreaterThanOrEqualTo(18);
  }

  @Property(tries = 25, seed = "1")
  void fiveMillisecondsAreEnough(
      @ForAll @IntRange(max = 503) int pci, @ForAll @IntRange(max = 19199) int first) {
    ChannelModel channelModel =
        channelModel(5 * MS)
            .add(signal(cell(pci, 1), 15 * MS), 0, -first, 12e3)
            .noise(LEVEL_DB - 15, BAND_HZ);
    assertThat(cells(100e3, channelModel.streams()[0]))
        .extracting(event -> event.cell().pci())
        .containsExactly(pci);
  }

  @Property(tries = 8, seed = "1")
  void chunksAndGainDoNotMatter(
      @ForAll @IntRange(min = 1, max = 50000) int chunk,
      @ForAll @IntRange(min = -120, max = 90) int gainDb) {
    float[] iq =
        channelModel(100 * MS)
            .add(signal(cell(9, 1).withRate(2e6), 100 * MS), 0, 77, 900)
            .noise(-15, BAND_HZ)
            .streams()[0];
    List<CellEvent> want = search(2e6, 0, iq).events;
    Rig<CellEvent> cut =
        Rig.run(listener -> new CellDetector(CellSearchConfig.of(2e6, 0), 0, listener), chunk, iq);
    assertThat(cut.events).isEqualTo(want).hasSize(2);
    CellEvent scaled = search(2e6, 0, Rig.scaled(iq, gainDb)).events.get(1);
    assertThat(scaled)
        .usingRecursiveComparison()
        .comparingOnlyFields("cell", "frameStart", "mib")
        .isEqualTo(want.get(1));
    assertThat(scaled.snrDb()).isCloseTo(want.get(1).snrDb(), within(0.01));
    assertThat(scaled.powerDb()).isCloseTo(want.get(1).powerDb() + gainDb, within(0.01));
  }

  @Test
  void followsCellsAsTheyComeAndGo() {
    ChannelModel channelModel =
        channelModel(1200 * MS).add(signal(cell(1, 0.5), 400 * MS), 0, 0, 0);
    channelModel
        .add(signal(cell(2, 0.5), 1000 * MS), -3, 203 * MS, 0)
        .noise(LEVEL_DB - 10, BAND_HZ);
    assertThat(search(RATE_HZ, 0, channelModel.streams()[0]).events)
        .filteredOn(event -> event.state() == CellState.FOUND || event.state() == CellState.LOST)
        .extracting(event -> event.state() + " " + event.cell().pci())
        .containsExactly("FOUND 1", "FOUND 2", "LOST 1");
  }

  @Test
  void saysWhyItFindsNothing() {
    float[] noise = Rig.noise(400 * MS, 1);
    float[] clipped = noise.clone();
    for (int n = 0; n < clipped.length; n++) {
      clipped[n] = Math.max(-1, Math.min(1, clipped[n]));
    }
    Rig<CellEvent> quiet = search(RATE_HZ, 100e3, Rig.scaled(noise, -50));
    assertThat(quiet.events).isEmpty();
    assertThat(quiet.notices)
        .singleElement()
        .asString()
        .contains("Level -50.0 dBFS", "raise the gain");
    assertThat(search(RATE_HZ, 0, clipped).notices)
        .singleElement()
        .asString()
        .contains("The input clips");
    assertThat(search(RATE_HZ, 0, new float[20 * MS]).notices)
        .singleElement()
        .asString()
        .contains("every sample is zero");
  }

  @Test
  void reportsSamplesThatAreNoNumbersAndGoesOn() {
    float[] iq = signal(cell(5, 0), 20 * MS);
    iq[1000] = Float.NaN;
    Rig<CellEvent> rig = search(RATE_HZ, 0, iq);
    assertThat(rig.notices).singleElement().asString().contains("NaN");
    assertThat(summaries(rig)).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {49_152, 106_496, 126_976, 137_216, 141_312})
  void aCellThatBeginsLateInAWindowIsFoundThereWithItsExactTiming(int seam) {
    float[] iq = signal(cell(4, 0), 160 * MS);
    System.arraycopy(signal(cell(2, 0), seam), 0, iq, 0, 2 * seam);
    assertThat(search(RATE_HZ, 0, iq).events)
        .filteredOn(event -> event.cell().pci() == 4 && event.state() == CellState.FOUND)
        .singleElement()
        .satisfies(
            found -> {
              assertThat(found.frameStart() % (10 * MS)).isZero();
              assertThat(found.frameStart()).isBetween(seam - 10L * MS, seam + 10L * MS);
            });
  }
}
