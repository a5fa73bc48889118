package cazac.lte.uplink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cazac.block.Feed;
import cazac.block.LockEvent;
import cazac.block.Synchronisation;
import cazac.channel.internal.FreeRunningRadio;
import cazac.channel.internal.FreeRunningRadio.Errors;
import cazac.dsp.Iq;
import cazac.lte.CyclicPrefix;
import cazac.lte.Duplex;
import cazac.lte.cell.CellSource;
import cazac.lte.cell.CellSourceConfig;
import cazac.lte.downlink.CellIdentity;
import cazac.lte.downlink.Mib;
import cazac.lte.prach.PrachCell;
import cazac.lte.prach.PrachDetector;
import cazac.lte.prach.PrachEvent;
import cazac.lte.prach.PrachWriter;
import cazac.testing.Rig;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DownlinkSynchroniserTest {
  private static final double RATE = 1.92e6;
  private static final int SFN = 1021;
  private static final int SKIPPED = 4321;

  // A preamble in subframe 1 of every even frame, so the frame number matters.
  private static PrachCell cell(int firstSubframe) {
    return PrachCell.of(new Carrier(RATE, 6, firstSubframe), 0, 22, 1, false);
  }

  private static float[] downlink(int pci, Duplex duplex, int subframes, int late) {
    CellSourceConfig config =
        CellSourceConfig.of(
            new CellIdentity(pci, duplex, CyclicPrefix.NORMAL),
            new Mib(6, 1, SFN, false, 2, 0),
            0.5,
            1);
    return Rig.take(new CellSource(config, SKIPPED + late), 1920 * subframes);
  }

  private static float[] uplink(int subframes, double delayUs) {
    PrachCell cell = cell(10 * SFN);
    return Rig.take(
        new BurstSource<>(
            cell.carrier(),
            new PrachWriter(cell, 0),
            Feed.always(new PrachWriter.Preamble(19, delayUs, -20)),
            SKIPPED),
        1920 * subframes);
  }

  private static Rig<PrachEvent> run(
      OptionalInt pci, double startSample, OptionalDouble ratio, float[] uplink, float[] downlink) {
    DownlinkSynchroniser.Config config =
        new DownlinkSynchroniser.Config(RATE, 1, pci, 100e3, startSample, 0, ratio);
    float[] noisy = Rig.scaled(Rig.noise(uplink.length / 2, 1), -30);
    Iq.addScaled(uplink, 1, noisy, uplink.length / 2);
    return Rig.run(
        listener ->
            new FreeRunningRadio(
                new Errors(0, -41e3, 35, 0),
                RATE,
                2,
                new DownlinkSynchroniser(
                    config,
                    (identity, alignment, first) ->
                        new PrachDetector(
                            cell(alignment.firstSubframe()),
                            1,
                            1e-7,
                            Synchronisation.told(
                                alignment.startSample(), alignment.cfoHz(), alignment.clockPpm()),
                            first,
                            listener),
                    0,
                    listener)),
        noisy,
        downlink);
  }

  @Test
  void takesFrameNumberTimingClockAndOffsetAcrossTheWrapOfTheFrameNumber() {
    float[] uplink = uplink(300, 3);
    Iq.rotate(uplink, uplink.length / 2, 0, 0.05 * 41e3 / RATE);
    Rig<PrachEvent> rig =
        run(
            OptionalInt.empty(),
            0,
            OptionalDouble.of(0.95),
            uplink,
            downlink(33, Duplex.FDD, 300, 0));
    assertThat(rig.notices).isEmpty();
    assertThat(rig.events)
        .hasSize(15)
        .allMatch(
            event ->
                event.preamble() == 19
                    && Math.abs(event.timing().orElseThrow().delayUs() - 3) < 0.15);
    assertThat(rig.events.get(14).timing().orElseThrow().subframe()).isEqualTo(9 + 14 * 20);
    assertThat(rig.locks).singleElement().extracting(LockEvent::pci).isEqualTo(OptionalInt.of(33));
  }

  @Test
  void followsTheStrongestCellUnlessOneIsNamed() {
    float[] both = downlink(33, Duplex.FDD, 100, 0);
    Iq.addScaled(downlink(200, Duplex.FDD, 100, 5), 0.6f, both, both.length / 2);
    for (int pci : new int[] {33, 200}) {
      Rig<PrachEvent> rig =
          run(
              pci == 33 ? OptionalInt.empty() : OptionalInt.of(pci),
              0,
              OptionalDouble.of(1),
              uplink(100, 3),
              both);
      assertThat(rig.locks.get(0).pci()).hasValue(pci);
      assertThat(rig.events.get(0).timing().orElseThrow().delayUs())
          .isCloseTo(pci == 33 ? 3 : 3 + 5 / 1.92, within(0.3));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {-3000, 3000})
  void theStartSampleCorrectsInputsThatBeginApart(int late) {
    assertThat(
            run(
                    OptionalInt.empty(),
                    late,
                    OptionalDouble.of(1),
                    uplink(100, 3),
                    downlink(33, Duplex.FDD, 100, late))
                .events)
        .hasSize(5)
        .allMatch(
            event ->
                event.preamble() == 19
                    && Math.abs(event.timing().orElseThrow().delayUs() - 3) < 0.2);
  }

  @Test
  void inTddTheUplinkIsEarlyByTheStandardsOffset() {
    assertThat(
            run(
                    OptionalInt.empty(),
                    0,
                    OptionalDouble.empty(),
                    uplink(100, 3 - 624 / 30.72),
                    downlink(33, Duplex.TDD, 100, 0))
                .events)
        .hasSize(5)
        .allMatch(
            event ->
                event.preamble() == 19
                    && Math.abs(event.timing().orElseThrow().delayUs() - 3) < 0.2);
  }

  @Test
  void saysWhatItLeavesOutWithoutTheNamedCell() {
    Rig<PrachEvent> rig =
        run(
            OptionalInt.of(5),
            0,
            OptionalDouble.empty(),
            uplink(100, 3),
            downlink(33, Duplex.FDD, 100, 0));
    assertThat(rig.events).isEmpty();
    assertThat(rig.notices)
        .hasSize(2)
        .anyMatch(text -> text.contains("cell 33, but pci is 5"))
        .anyMatch(text -> text.startsWith("Samples 0 to 192006 "));
  }

  @Test
  void reportsTheLossOfTheCell() {
    float[] downlink = Arrays.copyOf(downlink(33, Duplex.FDD, 160, 0), 2 * 1920 * 800);
    Rig<PrachEvent> rig =
        run(OptionalInt.empty(), 0, OptionalDouble.of(1), uplink(800, 3), downlink);
    assertThat(rig.locks)
        .extracting(LockEvent::state)
        .containsExactly(LockEvent.State.LOCKED, LockEvent.State.LOST);
    assertThat(rig.notices).anyMatch(text -> text.contains("are left out"));
  }
}
