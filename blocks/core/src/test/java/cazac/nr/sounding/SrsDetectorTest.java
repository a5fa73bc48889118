package cazac.nr.sounding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cazac.block.Listener;
import cazac.block.LockEvent;
import cazac.block.Synchronisation;
import cazac.channel.ChannelModel;
import cazac.channel.Fading;
import cazac.channel.internal.FreeRunningRadio;
import cazac.dsp.Iq;
import cazac.nr.uplink.NrCarrier;
import cazac.testing.Rig;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SrsDetectorTest {
  private static final Soundings TWO_SYMBOLS = Soundings.of(NrCarrier.standard(8, 30), 1, 2, 2, 3);

  private static Synchronisation search(double clockPpm) {
    return new Synchronisation(Synchronisation.Mode.SEARCH, 0, 0, clockPpm, OptionalDouble.empty());
  }

  private static float[] received(Soundings sender, double snrDb, double cfoHz) {
    return sender.air(1, snrDb, 1).add(sender.send(3), 0, 0, cfoHz).streams()[0];
  }

  // Without the search for a signal that is out of step, which takes most of the time.
  private static Rig<SrsEvent> quickly(
      Soundings signal, SrsDetector.Watch watch, int chunk, float[]... streams) {
    return Rig.run(
        rig ->
            new SrsDetector(
                signal.resource(), watch, Synchronisation.NONE, 0, Listener.eventsOnly(rig::event)),
        chunk,
        streams);
  }

  @ParameterizedTest
  @CsvSource({"15,2,1,1,7.68e6", "30,4,2,8,10e6", "30,2,4,2,11.52e6"})
  void separatesEveryShiftAtUnequalPowers(
      int scs, int combSize, int symbols, int antennas, double rateHz) {
    Soundings signal = Soundings.of(new NrCarrier(rateHz, 24, scs, 0), 6, combSize, symbols, 1);
    int shifts = signal.resource().comb().shifts();
    ChannelModel air = signal.air(antennas, 30, 2);
    for (int shift = 1; shift < shifts; shift++) {
      air.add(signal.send(shift), -6 * (shift % 4), 0.03e-6 * shift * rateHz, 100);
    }
    assertThat(quickly(signal, signal.everyone(antennas), 999, air.streams()).events)
        .hasSize((shifts - 1) * signal.reports())
        .allSatisfy(
            event -> {
              assertThat(event.shift()).isPositive();
              assertThat(event.delayUs()).isCloseTo(0.03 * event.shift(), within(0.02));
              assertThat(event.powerDb())
                  .isCloseTo(Soundings.LEVEL_DB - 6 * (event.shift() % 4), within(0.7));
            });
  }

  @Test
  void aWiderZoneKeepsALongEchoInTheEstimate() {
    Soundings signal = Soundings.of(NrCarrier.standard(24, 30), 6, 4, 4, 1).with(3.6e9);
    // The echo is 16 samples or 1.04 us late, where the next shift's zone lies.
    float[] iq = signal.air(1, 20, 3).streams()[0];
    float[] sent = signal.send(3);
    for (int n = 0; n < sent.length; n++) {
      iq[n] += sent[n];
      iq[n + 32] += sent[n] / 2;
    }
    float[] expected = Iq.tone(72, 0, 0);
    Iq.addScaled(Iq.tone(72, 144 * 16 / 512.0, -4 * 16 / 512.0), 0.5f, expected, 72);
    Iq.scale(expected, 0.1f, 72);
    assertThat(quickly(signal, Soundings.only(3, 3), 4096, iq).events)
        .hasSize(2)
        .allSatisfy(event -> assertThat(event.channel()).containsExactly(expected, within(0.005f)));
    assertThat(quickly(signal, signal.everyone(1), 4096, iq).events)
        .extracting(SrsEvent::shift)
        .containsExactly(2, 3, 2, 3);
  }

  @ParameterizedTest
  @CsvSource({"1,3,true", "1,2 3,true", "2,3,false", "2,1 3,false"})
  void echoesBeyondTheZoneAreWarnedOf(int zoneShifts, String watched, boolean warns) {
    Soundings signal = Soundings.of(NrCarrier.standard(24, 30), 6, 2, 1, 10);
    List<Integer> shifts = Stream.of(watched.split(" ")).map(Integer::valueOf).toList();
    ChannelModel air = signal.air(1, 25, 6);
    // User 2 never sends, and the last tap of this channel lies in its zone.
    shifts.stream()
        .filter(shift -> shift != 2)
        .forEach(shift -> air.add(signal.send(shift), 0, 0, 0, Fading.named("tdlc300-300")));
    Rig<SrsEvent> rig =
        signal.detect(new SrsDetector.Watch(shifts, zoneShifts, 1, 1e-7), air.streams());
    assertThat(rig.notices)
        .hasSize(warns ? 1 : 0)
        .allMatch(notice -> notice.matches(".*user 3, which ends at 1.67 us.*user 2. Raise.*"));
  }

  @Test
  void aWideBandKeepsEveryPathOfSeveralUsers() {
    Soundings signal = Soundings.of(NrCarrier.standard(106, 30), 25, 2, 1, 1);
    List<Integer> shifts = List.of(0, 2, 4, 6);
    ChannelModel air = signal.air(1, 20, 7);
    for (int shift : shifts) {
      float[] sent = signal.send(shift);
      IntStream.range(0, 12).forEach(path -> air.add(sent, -10.8, 11 * path, 0));
    }
    assertThat(
            quickly(signal, new SrsDetector.Watch(shifts, 2, 1, 1e-7), 4096, air.streams()).events)
        .hasSize(8)
        .allSatisfy(event -> assertThat(event.snrDb()).isCloseTo(20, within(1.0)));
  }

  @Test
  void reportsEachHop() {
    Soundings signal =
        Soundings.of(new NrCarrier(7.68e6, 16, 30, 0), 4, 4, 4, 1)
            .with(new SrsResource.Band(4, 2, 0, 0, 0))
            .with(new SrsResource.Timing(9, 4, 2, 1, 0));
    assertThat(quickly(signal, signal.everyone(1), 4096, received(signal, 20, 0)).events)
        .map(event -> List.of((int) event.slot(), event.symbol(), event.startPrb()))
        .containsExactly(List.of(0, 9, 0), List.of(0, 11, 8), List.of(1, 9, 4), List.of(1, 11, 12));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void noiseGivesNoMoreFalseAlarmsThanAsked(int symbols) {
    Soundings signal = Soundings.of(NrCarrier.standard(4, 15), 0, 4, symbols, 500);
    SrsDetector.Watch watch = new SrsDetector.Watch(List.of(0, 3, 6, 9), 1, 1, 0.02);
    assertThat(quickly(signal, watch, 4096, Rig.noise(signal.samples(), 4)).events.size())
        .isBetween(8, 45);
  }

  @ParameterizedTest
  @CsvSource({
    "3500.01e6,3500.01e6,",
    "3500.01e6,0,a missing center_freq",
    "0,3500.01e6,center_freq 3500010000"
  })
  void aWrongCarrierFrequencyChangesOnlyTheCommonPhaseAndWarns(
      double sentHz, double givenHz, String warning) {
    Rig<SrsEvent> rig =
        TWO_SYMBOLS
            .with(givenHz)
            .detect(TWO_SYMBOLS.everyone(1), received(TWO_SYMBOLS.with(sentHz), 20, 2000));
    assertThat(rig.events)
        .hasSize(6)
        .allSatisfy(
            event -> {
              assertThat(event.shift()).isEqualTo(3);
              assertThat(event.powerDb()).isCloseTo(Soundings.LEVEL_DB, within(0.5));
              assertThat(Rig.likeness(event.channel(), Iq.tone(48, 0, 0))).isGreaterThan(0.99);
            });
    if (warning == null) {
      assertThat(rig.notices).isEmpty();
    } else {
      assertThat(rig.notices).singleElement().asString().contains(warning);
    }
  }

  @Test
  void aTwinOnTheOtherCombIsNoFrequencyOffset() {
    for (int seed = 0; seed < 3; seed++) {
      ChannelModel air =
          TWO_SYMBOLS
              .air(1, 15, seed)
              .add(TWO_SYMBOLS.send(3), 0, 0, 0)
              .add(TWO_SYMBOLS.with(new SrsResource.Comb(2, 1)).send(3), -6, 0, 0);
      Rig<SrsEvent> rig = TWO_SYMBOLS.detect(Soundings.only(3, 1), air.streams());
      assertThat(rig.events).hasSize(6);
      assertThat(rig.notices).noneMatch(notice -> notice.contains("center_freq"));
    }
  }

  @Test
  void wrongParametersAndOffsetsAreWarnedOf() {
    float[] iq = received(TWO_SYMBOLS, 30, 0);
    SrsDetector.Watch watch = TWO_SYMBOLS.everyone(1);
    assertThat(TWO_SYMBOLS.with(new SrsResource.Timing(10, 4, 1, 1, 0)).detect(watch, iq).notices)
        .anyMatch(notice -> notice.contains("only some of the 4 symbols"));
    Rig<SrsEvent> narrower =
        TWO_SYMBOLS.with(new SrsResource.Band(0, 0, 3, 0, 0)).detect(watch, iq);
    assertThat(narrower.events).isEmpty();
    assertThat(narrower.notices).isNotEmpty();
    // One step of the comb looks like another shift.
    assertThat(TWO_SYMBOLS.detect(watch, received(TWO_SYMBOLS, 30, 60e3)).notices)
        .anyMatch(notice -> notice.matches(".*out of step.*--cfo (599|600)\\d\\d\\..*"));
  }

  @ParameterizedTest
  @CsvSource({"2,1,45,0", "4,1,-45,0", "4,5,45,0", "4,40,-45,-44"})
  void aSearchKeepsTheUserOnAFreeRunningRadio(
      int combSize, int period, double clockPpm, double givenPpm) {
    Soundings signal =
        Soundings.of(NrCarrier.standard(8, 30), 1, combSize, 1, period > 5 ? 70 : 30)
            .with(new SrsResource.Timing(11, 2, 1, period, 0));
    float[] iq = received(signal.with(3500.01e6), 20, 0);
    Rig<SrsEvent> rig =
        signal.detect(
            signal.everyone(1),
            search(givenPpm),
            new FreeRunningRadio.Errors(777, -17300, clockPpm, 0),
            iq);
    assertThat(rig.events).hasSize(signal.reports()).allMatch(event -> event.shift() == 3);
    assertThat(rig.locks).singleElement().matches(lock -> !lock.ambiguous());
    assertThat(rig.locks).map(LockEvent::cfoHz).allMatch(hz -> Math.abs(hz + 17300) < 500);
    assertThat(rig.notices).singleElement().asString().contains("a missing center_freq");
  }

  @Test
  void aUserThatDriftsIntoTheNextZoneIsWarnedOf() {
    Soundings signal = Soundings.of(NrCarrier.standard(8, 30), 1, 2, 1, 150);
    Rig<SrsEvent> rig =
        signal.detect(
            signal.everyone(1),
            Synchronisation.NONE,
            new FreeRunningRadio.Errors(0, 0, 20, 0),
            received(signal, 20, 0));
    assertThat(rig.events).extracting(SrsEvent::shift).contains(3, 2);
    assertThat(rig.notices).anyMatch(notice -> notice.contains("out of step"));
  }

  @Test
  void aSearchWarnsOfAPeriodThatIsTooLongForItsZones() {
    Soundings signal =
        Soundings.of(NrCarrier.standard(4, 30), 0, 4, 1, 1)
            .with(new SrsResource.Timing(13, 1, 1, 40, 0));
    assertThat(
            signal.detect(
                    signal.everyone(1),
                    search(0),
                    new FreeRunningRadio.Errors(0, 0, 0, 0),
                    signal.send(0))
                .notices)
        .anyMatch(notice -> notice.startsWith("A clock error of 28 ppm"));
  }

  @Test
  void aToldDetectorBearsASpurOnItsCentralSubcarrier() {
    Soundings signal = Soundings.of(new NrCarrier(5e6, 8, 30, 0), 1, 4, 1, 4);
    float[] iq = signal.air(1, 25, 5).add(signal.send(3), 0, 10.5, 0).streams()[0];
    IntStream.range(0, iq.length).forEach(n -> iq[n] += 0.05f);
    Rig<SrsEvent> rig =
        Rig.run(
            listener ->
                new SrsDetector(
                    signal.resource(),
                    signal.everyone(1),
                    Synchronisation.told(10.5, 0, 0),
                    0,
                    listener),
            iq);
    assertThat(rig.events).hasSize(8).allMatch(event -> event.shift() == 3 && event.snrDb() > 19);
  }
}
