package cazac.lte.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cazac.channel.ChannelModel;
import cazac.channel.Fading;
import cazac.dsp.BadInputException;
import cazac.dsp.Iq;
import cazac.lte.CyclicPrefix;
import cazac.lte.Duplex;
import cazac.lte.Numerology;
import cazac.lte.TddPattern;
import cazac.lte.cell.CellSource;
import cazac.lte.cell.CellSourceConfig;
import cazac.lte.cell.SiConfig;
import cazac.lte.cell.SiConfig.Assignment;
import cazac.lte.downlink.CellIdentity;
import cazac.lte.downlink.Mib;
import cazac.lte.rrc.Sib1;
import cazac.lte.rrc.Sib2;
import cazac.search.CellState;
import cazac.testing.Rig;
import cazac.testing.Signals;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From the source to the events. The stages' own tests hold them to the standard. */
class SystemInformationTest {
  private static final double LEVEL_DB = -15;
  private static final int MS = Numerology.SUBFRAME;
  private static final Sib1 SIB1 = sib1(Optional.empty());

  @ParameterizedTest
  @CsvSource({
    "6, 1, FDD, NORMAL, false, 1, LOCALISED_1A, 1.92e6",
    "6, 4, TDD, EXTENDED, true, 0, DISTRIBUTED_1C, 2.048e6",
    "15, 2, FDD, EXTENDED, false, 1, DISTRIBUTED_1A, 3.84e6",
    "15, 4, TDD, NORMAL, true, 6, DISTRIBUTED_1C, 3e6",
    "25, 4, FDD, NORMAL, true, 1, DISTRIBUTED_1C, 4.8e6",
    "50, 2, TDD, NORMAL, false, 2, SECOND_GAP_1A, 9.6e6",
    "75, 1, FDD, NORMAL, false, 1, SECOND_GAP_1C, 15.36e6"
  })
  void itReadsEveryKindOfCell(
      int prbs,
      int ports,
      Duplex duplex,
      CyclicPrefix cp,
      boolean extendedPhich,
      int tddConfig,
      Assignment assignment,
      double rateHz) {
    TddPattern tdd = new TddPattern(tddConfig, 6);
    Sib1 sib1 = sib1(Optional.of(tdd).filter(pattern -> duplex == Duplex.TDD));
    CellSourceConfig cell =
        new CellSourceConfig(
            new CellIdentity(5 * prbs + ports, duplex, cp),
            new Mib(prbs, ports, 1023, extendedPhich, 3, 0),
            tdd,
            1,
            0,
            LEVEL_DB,
            false,
            rateHz,
            Optional.of(new SiConfig(sib1, sib2(3), assignment)));
    CellEvent summary = last(detect(rateHz, receive(cell, 38, 1, 8, Fading.NONE)));
    assertThat(summary.sib1().orElseThrow())
        .usingRecursiveComparison()
        .ignoringFields("hex")
        .isEqualTo(sib1);
    assertThat(summary.sib2().orElseThrow())
        .usingRecursiveComparison()
        .ignoringFields("hex")
        .isEqualTo(sib2(3));
  }

  @Test
  void itReadsSib1InDeepNoiseAndThroughFading() {
    CellSourceConfig cell = cell(25, 3);
    assertThat(last(detect(7.68e6, receive(cell, 80, 1, -4, Fading.NONE))).sib1()).isPresent();
    assertThat(last(detect(7.68e6, receive(cell, 40, 2, 2, Fading.named("etu70")))).sib1())
        .isPresent();
  }

  @Test
  void aSib2BeforeTheFirstSib1Counts() {
    float[] iq = Rig.take(new CellSource(cell(6, 3), 7L * MS), 17 * MS);
    CellEvent summary = last(detect(1.92e6, iq));
    assertThat(summary.sib1()).isEmpty();
    assertThat(summary.sib2()).isPresent();
    assertThat(summary.siMessages().get(0).sample()).isEqualTo(3 * MS);
    assertThat(summary.siMessages().get(0).sfn()).isEqualTo(1);
  }

  @Test
  void aChangeIsReportedAtOnceHoweverTheStreamIsCut() {
    float[] iq = Rig.take(new CellSource(cell(6, 3), 0), 320 * MS);
    float[] later = Rig.take(new CellSource(cell(6, 4), 160L * MS), 160 * MS);
    System.arraycopy(later, 0, iq, later.length, later.length);
    List<CellEvent> events = detect(1.92e6, iq).events;
    assertThat(events)
        .extracting(CellEvent::state)
        .containsExactly(CellState.FOUND, CellState.TRACKED, CellState.SUMMARY);
    assertThat(events)
        .extracting(event -> event.sib2().orElseThrow().prach().rootSequenceIndex())
        .containsExactly(3, 4, 4);
    assertThat(events.get(1).sample()).isEqualTo(160 * MS);
    assertThat(
            Rig.<CellEvent>run(rig -> new CellDetector(config(1.92e6, 1), 0, rig), 997, iq).events)
        .isEqualTo(events);
  }

  @Test
  void itCanBeSwitchedOnInTheMiddleOfAStream() {
    long first = 1_000_003;
    CellSource source = new CellSource(cell(15, 3), first);
    Rig<CellEvent> rig = new Rig<>();
    CellDetector detector = new CellDetector(config(3.84e6, 1).withSib(false), first, rig);
    detector.accept(new float[][] {Rig.take(source, 200 * MS)}, 200 * MS);
    assertThat(last(rig).sib1()).isEmpty();
    assertThat(detector.reconfigure(config(3.84e6, 1))).isTrue();
    detector.accept(new float[][] {Rig.take(source, 200 * MS)}, 200 * MS);
    detector.finish();
    assertThat(last(rig).sib2()).isPresent();
  }

  @Test
  void aRateThatIsTooLowIsNamedOnce() {
    Rig<CellEvent> rig =
        detect(1.92e6, Rig.take(new CellSource(cell(25, 3).withRate(1.92e6), 0), 170 * MS));
    assertThat(last(rig).siMessages()).isEmpty();
    assertThat(rig.notices).singleElement().asString().contains("cell 77", "4515000", "7680000");
  }

  @Test
  void aCellThatSendsNoneGivesNone() {
    CellSourceConfig plain = CellSourceConfig.of(cell(6, 3).cell(), cell(6, 3).mib(), 1, 0);
    CellEvent summary = last(detect(1.92e6, receive(plain, 400, 1, 10, Fading.NONE)));
    assertThat(summary.mib()).isPresent();
    assertThat(summary.siMessages()).isEmpty();
  }

  @Test
  void aSpurAndDamagedSamplesDoNotStopIt() {
    float[] iq = Rig.take(new CellSource(cell(15, 3), 0), 160 * MS);
    Signals.addTone(iq, 0.1, 0, -0.2511);
    Arrays.fill(iq, 20 * MS, 24 * MS, Float.NaN);
    CellEvent summary = last(detect(3.84e6, iq));
    assertThat(summary.sib1()).isPresent();
    assertThat(summary.sib2()).isPresent();
  }

  @Test
  void theSourceRefusesWhatItCannotSend() {
    assertThatThrownBy(() -> SiConfig.of(SIB1, sib2(838)))
        .isInstanceOf(BadInputException.class)
        .hasMessage("root_sequence_index must be 0 to 837, got 838");
    assertThatThrownBy(
            () -> cell(25, 3).withSi(new SiConfig(SIB1, sib2(3), Assignment.SECOND_GAP_1C)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("got 25");
  }

  @ParameterizedTest
  @CsvSource({"7.68e6, -1.2e6, true", "8e6, 1.1e6, true", "7.68e6, 2e6, false"})
  void aCarrierAwayFromTheCentreIsReadIfTheRateHoldsIt(
      double rateHz, double offsetHz, boolean held) {
    float[] iq = receive(cell(25, 3).withRate(rateHz), 38, 1, 8, Fading.NONE)[0];
    Iq.rotate(iq, iq.length / 2, 0, offsetHz / rateHz);
    Iq.addScaled(Iq.tone(iq.length / 2, 0, 0), 3, iq, iq.length / 2);
    Rig<CellEvent> rig =
        Rig.run(
            listener -> new CellDetector(config(rateHz, 1).withOffset(offsetHz), 0, listener), iq);
    assertThat(last(rig).cfoHz()).isBetween(12.9e3, 13.1e3);
    assertThat(last(rig).sib2().isPresent()).isEqualTo(held);
    if (held) {
      assertThat(rig.notices).isEmpty();
    } else {
      assertThat(rig.notices).singleElement().asString().contains("2000000 Hz", "8515000 S/s");
    }
  }

  private static Sib1 sib1(Optional<TddPattern> tdd) {
    return new Sib1(List.of("001-01", "999-070", "001-02"), 513, 0xabcdef1, true, 71, tdd);
  }

  private static Sib2 sib2(int root) {
    return new Sib2(
        new Sib2.Prach(6, root, 11, true, 2),
        new Sib2.Dmrs(true, false, 29, 5),
        new Sib2.Pucch(3, 2, 6, 2047),
        Optional.of(new Sib2.Srs(7, 5, true, false)),
        CyclicPrefix.NORMAL,
        OptionalInt.of(133200),
        OptionalInt.of(6));
  }

  private static CellSourceConfig cell(int prbs, int root) {
    return CellSourceConfig.of(
            new CellIdentity(77, Duplex.FDD, CyclicPrefix.NORMAL),
            new Mib(prbs, 1, 0, false, 2, 0),
            1,
            0)
        .withSi(SiConfig.of(SIB1, sib2(root)));
  }

  private static float[][] receive(
      CellSourceConfig cell, int ms, int antennas, double snrDb, Fading fading) {
    int count = (int) (cell.rateHz() * ms / 1000);
    return new ChannelModel(cell.rateHz(), count, antennas, new SplittableRandom(1))
        .add(Rig.take(new CellSource(cell, 0), count), 0, 123.4, 13e3, fading)
        .noise(LEVEL_DB - snrDb, cell.mib().prbs() * Numerology.PRB_HZ)
        .streams();
  }

  private static CellSearchConfig config(double rateHz, int antennas) {
    return new CellSearchConfig(rateHz, antennas, 15e3, 1e-6, 0.4, 1, 0.4, true);
  }

  private static Rig<CellEvent> detect(double rateHz, float[]... streams) {
    return Rig.run(rig -> new CellDetector(config(rateHz, streams.length), 0, rig), streams);
  }

  private static CellEvent last(Rig<CellEvent> rig) {
    return rig.events.get(rig.events.size() - 1);
  }
}
