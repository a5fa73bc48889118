package cazac.nr.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import cazac.channel.ChannelModel;
import cazac.dsp.BadInputException;
import cazac.dsp.Iq;
import cazac.nr.ssb.BurstPattern;
import cazac.nr.ssb.SsbSource;
import cazac.search.CellState;
import cazac.search.ReportTiming;
import cazac.testing.Rig;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The NR search behind a radio with spurs and a crystal error, and the choice of a cell. */
class CheapRadioTest {
  private static final double RATE_HZ = 7.68e6;
  private static final double N78_HZ = 3619.2e6;

  // The middle one of three raster points that lie 100 kHz apart.
  private static final double N7_HZ = 2654.55e6;

  private static SsbSearchConfig config(Double centreHz, Double ssbHz, Integer... scsKhz) {
    return new SsbSearchConfig(
        RATE_HZ,
        Optional.ofNullable(centreHz),
        Optional.ofNullable(ssbHz),
        List.of(scsKhz),
        Optional.empty(),
        Optional.empty(),
        1e-5,
        2);
  }

  private static float[] cell(int pci, BurstPattern pattern, double ppm, int ms) {
    return Rig.take(
        SsbSource.open(
            new SsbSource.Burst(pci, pattern, "1000", List.of(), 20, Ssbs.MIB),
            new SsbSource.Radio(RATE_HZ * (1 + 1e-6 * ppm), N78_HZ, N78_HZ, true, -20),
            0),
        7680 * ms);
  }

  private static ChannelModel noise(int ms, double levelDb) {
    return new ChannelModel(RATE_HZ, 7680 * ms, 1, new SplittableRandom(ms)).noise(levelDb, 7.2e6);
  }

  private static Rig<SsbEvent> run(SsbSearchConfig config, float[] iq) {
    return Rig.run(
        listener -> new SsbDetector(config, new ReportTiming(2, 0.05 * RATE_HZ), 0, listener), iq);
  }

  private static List<SsbEvent> cells(Rig<SsbEvent> rig) {
    return rig.events.stream().filter(event -> event.state() == CellState.SUMMARY).toList();
  }

  @ParameterizedTest
  @CsvSource({"0, 40, 1", "412345, 20, 1", "-1234567, 25, 45"})
  void aSpurDoesNotBlindIt(double spurHz, double overCellDb, int ms) {
    float[] iq = noise(ms, -25).add(cell(7, BurstPattern.C, 0, ms), 0, 2000, 5000).streams()[0];
    Iq.addScaled(
        Rig.scaled(Iq.tone(7680 * ms, 0, spurHz / RATE_HZ), overCellDb - 20), 1, iq, 7680 * ms);
    assertThat(cells(run(config(N78_HZ, N78_HZ, 30), iq)))
        .singleElement()
        .satisfies(
            cell -> {
              assertThat(cell.pci()).isEqualTo(7);
              assertThat(Iq.decibels(cell.strongest().snr())).isCloseTo(5, within(2.0));
            });
  }

  @ParameterizedTest
  @CsvSource({"20, 3619.2e6", "-20, 3619.2e6", "20,"})
  void aCellIsFollowedAtTwentyPpmByDefault(double ppm, Double centreHz) {
    double cfoHz = -1e-6 * ppm * N78_HZ;
    Rig<SsbEvent> rig =
        run(
            config(centreHz, null, 15),
            noise(250, -20).add(cell(7, BurstPattern.A, ppm, 250), 0, 1000, cfoHz).streams()[0]);
    assertThat(rig.notices).isEmpty();
    assertThat(rig.events.stream().map(SsbEvent::state).distinct())
        .containsExactly(CellState.FOUND, CellState.TRACKED, CellState.SUMMARY);
    assertThat(cells(rig).get(0).cfoHz()).isCloseTo(cfoHz, within(500.0));
    SsbEvent last = rig.events.get(rig.events.size() - 2);
    assertThat(last.frameStart()).isGreaterThan(20 * 76_800);
    assertThat(Math.IEEEremainder(last.frameStart() - 1000.0, 76_800 * (1 + 1e-6 * ppm)))
        .isCloseTo(0, within(3.0));
  }

  @ParameterizedTest
  @CsvSource({"3000, false", "-48000, true", "50000, true", "53000, true", "-75000, true"})
  void amongCloseRasterPointsACellIsListedOnceAndRightlyOrWithAWarning(
      double cfoHz, boolean warns) {
    Rig<SsbEvent> rig =
        run(
            config(N7_HZ, null, 15),
            noise(65, -20).add(cell(7, BurstPattern.A, 0, 65), 0, 1000, cfoHz).streams()[0]);
    assertThat(cells(rig)).hasSize(1);
    assertThat(rig.notices).hasSize(warns ? 1 : 0);
    SsbEvent cell = cells(rig).get(0);
    double listedHz = cell.place().frequencyHz().orElseThrow();
    assertThat(listedHz + cell.cfoHz()).isCloseTo(N7_HZ + cfoHz, within(500.0));
    if (Math.abs(cfoHz) < 49e3) {
      assertThat(listedHz).isEqualTo(N7_HZ);
    } else if (listedHz != N7_HZ) {
      assertThat(rig.notices.get(0)).contains("ssb_freq 2654550000");
    }
  }

  @Test
  void aLaterCellOnAnotherRasterPointIsFoundAtTheRadiosError() {
    float[] iq =
        noise(60, -30)
            .add(cell(1, BurstPattern.A, 0, 60), 0, 1000, 60e3)
            .add(cell(2, BurstPattern.A, 0, 10), 0, 7680 * 50, 1.44e6 + 60e3)
            .streams()[0];
    assertThat(cells(run(config(N78_HZ, null, 15), iq)))
        .extracting(SsbEvent::pci, cell -> cell.place().offsetHz())
        .containsExactlyInAnyOrder(tuple(1, 0.0), tuple(2, 1.44e6));
  }

  @Test
  void aRasterSearchKeepsTryingTheWholeRangeForACellThatComesLate() {
    float[] iq =
        noise(400, -30).add(cell(1, BurstPattern.A, 0, 170), 0, 7680 * 230, -60e3).streams()[0];
    assertThat(cells(run(config(N78_HZ, null, 15), iq)))
        .extracting(SsbEvent::pci)
        .containsExactly(1);
  }

  private static float[] site(double offsetHz) {
    return noise(2, -50)
        .add(cell(30, BurstPattern.A, 0, 2), 0, 0, offsetHz)
        .add(cell(61, BurstPattern.A, 0, 2), -10, 3.5, offsetHz)
        .streams()[0];
  }

  @ParameterizedTest
  @CsvSource({"3619.2e6", ","})
  void aWeakCellAtAnOffsetIsReportedAlone(Double centreHz) {
    Rig<SsbEvent> rig =
        run(config(centreHz, null, 15, 30).withOffset(-1e6).withPci(61), site(-1e6 + 900));
    assertThat(rig.events).extracting(SsbEvent::pci).containsExactly(61, 61);
    assertThat(rig.events.get(0).cfoHz()).isCloseTo(900, within(200.0));
    assertThat(rig.events.get(0).place().frequencyHz().isPresent()).isEqualTo(centreHz != null);
  }

  @Test
  void whenItFindsNothingItNamesWhatHelps() {
    SsbSearchConfig usual = config(N78_HZ, N78_HZ, 15);
    assertThat(run(usual.withPci(5), site(0)).notices)
        .singleElement()
        .asString()
        .contains("with PCI 5", "only PCI 30, 61:");
    assertThat(run(usual, site(120e3)).notices)
        .singleElement()
        .asString()
        .contains("Cell 30", "--max-cfo 130000");
    assertThat(run(usual, site(1e6)).notices)
        .singleElement()
        .asString()
        .contains("in place of ssb_freq", "cazac scan")
        .containsPattern("--offset (999|1000)\\d00\\)")
        .doesNotContain("--max-cfo");
    assertThat(run(config(N78_HZ, N78_HZ, 30), site(0)).notices)
        .singleElement()
        .asString()
        .contains("--scs 15")
        .doesNotContain("--offset");
    float[] swapped = site(0);
    for (int n = 1; n < swapped.length; n += 2) {
      swapped[n] = -swapped[n];
    }
    assertThat(run(usual, swapped).notices)
        .singleElement()
        .asString()
        .contains("Cell 30", "swapped");
  }

  @Test
  void anOffsetOutsideTheStreamOrBesideAFrequencyIsRefused() {
    assertThatThrownBy(config(null, null, 15).withOffset(3e6)::places)
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("offset 3000000", "raise the rate");
    assertThatThrownBy(config(N78_HZ, N78_HZ, 15).withOffset(1e6)::places)
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("offset 1000000", "ssb_freq 3619200000", "leave one out");
  }
}
