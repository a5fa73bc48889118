package cazac.nr.pucch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cazac.block.Detector;
import cazac.block.Listener;
import cazac.block.LockEvent;
import cazac.block.Source;
import cazac.block.SteerableDetector;
import cazac.block.Synchronisation;
import cazac.channel.ChannelModel;
import cazac.nr.pucch.PucchDetector.Reception;
import cazac.nr.search.SsbSearchConfig;
import cazac.nr.ssb.BurstPattern;
import cazac.nr.ssb.NrMib;
import cazac.nr.ssb.SsbSource;
import cazac.nr.uplink.NrCarrier;
import cazac.nr.uplink.SsbSynchroniser;
import cazac.testing.Rig;
import cazac.testing.Signals;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The three ways to be in step, on a radio with an odd rate, a poor crystal and a DC offset. */
class CheapRadioTest {
  private static final double PPM = 20;
  private static final double CFO_HZ = -17_300;
  private static final double START = 345.4;
  private static final int SUBFRAMES = 45;
  private static final PucchUser USER = new PucchUser(3, 0, 2, false);

  @ParameterizedTest
  @CsvSource({"15, 14", "30, 2"})
  void itTakesTheErrorsThatItIsTold(int scs, int symbols) {
    NrPucch pucch = pucch(scs, symbols, 2.048e6 * scs / 15);
    Rig<Reception> rig = detect(pucch, Synchronisation.told(START, CFO_HZ, PPM));
    assertHasEverySlot(pucch, rig);
    assertThat(rig.locks).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"15, 1", "15, 14", "30, 2", "30, 14"})
  void aSearchFindsThem(int scs, int symbols) {
    NrPucch pucch = pucch(scs, symbols, 2.048e6 * scs / 15);
    Rig<Reception> rig = detect(pucch, Synchronisation.search(30e3));
    assertHasEverySlot(pucch, rig);
    assertThat(rig.locks).extracting(LockEvent::state).containsExactly(LockEvent.State.LOCKED);
    assertThat(rig.locks.get(0).cfoHz()).isCloseTo(CFO_HZ, within(400.0));
    assertThat(rig.locks.get(0).ambiguous()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"A, 1, 4e6", "C, 14, 8e6"})
  void theSsbGivesThem(BurstPattern pattern, int symbols, double rateHz) {
    NrPucch pucch = pucch(pattern.scsKhz(), symbols, rateHz);
    Source ssb =
        SsbSource.open(
            new SsbSource.Burst(
                Cell.HOPPING_ID,
                pattern,
                "1000",
                List.of(),
                10,
                new NrMib(0, 0, 30, 0, 2, 0, 0, false, true)),
            new SsbSource.Radio(rateHz * (1 + 1e-6 * PPM), 3600e6, 3600e6, true, Cell.LEVEL_DB),
            0);
    Rig<Reception> rig =
        Rig.run(listener -> following(pucch, listener), uplink(pucch), received(pucch, ssb));
    assertHasEverySlot(pucch, rig);
  }

  @ParameterizedTest
  @CsvSource({"15, 14", "30, 1"})
  void withoutAnyOfThemItSaysWhereTheSignalLies(int scs, int symbols) {
    assertThat(detect(pucch(scs, symbols, 2.048e6 * scs / 15), Synchronisation.NONE).notices)
        .anySatisfy(
            text ->
                assertThat(text)
                    .startsWith("The PUCCH is out of step")
                    .containsPattern(
                        "--start-sample 34[4-8]\\.\\d --first-subframe 0 --cfo -17\\d\\d\\d"));
  }

  private static void assertHasEverySlot(NrPucch pucch, Rig<Reception> rig) {
    // The input ends within the last subframe.
    assertThat(rig.events)
        .hasSize((SUBFRAMES - 1) * pucch.carrier().slots())
        .allMatch(Cell::isRight)
        .allMatch(event -> Math.abs(event.delayUs()) < 0.25 * pucch.shiftUs());
    assertThat(rig.notices).allMatch(text -> text.startsWith("The input ends"));
  }

  private static NrPucch pucch(int scs, int symbols, double rateHz) {
    return Cell.changed(Cell.pucch(scs, symbols, symbols > 1), new NrCarrier(rateHz, 6, scs, 0));
  }

  private static Rig<Reception> detect(NrPucch pucch, Synchronisation sync) {
    return Rig.run(listener -> detector(pucch, sync, 0, listener), uplink(pucch));
  }

  private static SteerableDetector detector(
      NrPucch pucch, Synchronisation sync, long first, Listener<Reception> listener) {
    PucchWatch watch = new PucchWatch(List.of(USER), 1, OptionalDouble.empty(), 1e-3);
    return new PucchDetector(pucch, watch, sync, first, listener);
  }

  private static Detector following(NrPucch pucch, Listener<Reception> listener) {
    SsbSearchConfig search =
        new SsbSearchConfig(
            pucch.carrier().rateHz(),
            Optional.empty(),
            Optional.empty(),
            List.of(pucch.carrier().scsKhz()),
            Optional.empty(),
            Optional.of(20e3),
            1e-5,
            2);
    return new SsbSynchroniser(
        new SsbSynchroniser.Config(search, 1, OptionalInt.empty(), 0, 0, OptionalDouble.of(1), 0),
        (pci, at, first) ->
            detector(
                pucch,
                Synchronisation.told(at.startSample(), at.cfoHz(), at.clockPpm()),
                first,
                listener),
        0,
        listener);
  }

  private static float[] uplink(NrPucch pucch) {
    NrCarrier nominal = pucch.carrier();
    NrCarrier fast = new NrCarrier(nominal.rateHz() * (1 + 1e-6 * PPM), 6, nominal.scsKhz(), 0);
    return received(pucch, Cell.source(Cell.changed(pucch, fast), USER));
  }

  private static float[] received(NrPucch pucch, Source source) {
    NrCarrier carrier = pucch.carrier();
    int count = (int) (SUBFRAMES * carrier.rateHz() / 1000);
    float[] samples =
        new ChannelModel(carrier.rateHz(), count, 1, new SplittableRandom(1))
            .add(Rig.take(source, count), 0, START, CFO_HZ)
            .noise(Cell.LEVEL_DB - 12, 12 * carrier.subcarrierHz())
            .streams()[0];
    return Signals.addTone(samples, 0.01, 0, 0);
  }
}
