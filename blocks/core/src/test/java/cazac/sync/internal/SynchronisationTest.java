package cazac.sync.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cazac.block.Alignment;
import cazac.block.LockEvent;
import cazac.block.SteerableDetector;
import cazac.block.Synchronisation;
import cazac.channel.ChannelModel;
import cazac.channel.Fading;
import cazac.channel.internal.FreeRunningRadio.Errors;
import cazac.design.control.ShiftControl;
import cazac.dsp.Iq;
import cazac.lte.CyclicPrefix;
import cazac.lte.control.ControlCell;
import cazac.lte.control.ControlDetector;
import cazac.lte.control.Pucch;
import cazac.lte.control.PucchFormat;
import cazac.lte.sounding.Dmrs;
import cazac.lte.sounding.SoundingDetector;
import cazac.lte.sounding.SoundingEvent;
import cazac.lte.uplink.BaseSequences;
import cazac.lte.uplink.Carrier;
import cazac.testing.Control;
import cazac.testing.Rig;
import cazac.testing.Uplink;
import cazac.testing.Uplink.Report;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The uplink detectors behind a free-running radio. */
class SynchronisationTest {
  private static final Synchronisation SEARCH = Synchronisation.search(30e3);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dmrs",
        "dmrs-wide",
        "srs",
        "srs-hopping",
        "pucch-1a",
        "pucch-2",
        "shift-control",
        "prach"
      })
  void toldTheErrorsItReportsWhatItWouldWithoutThem(String name) {
    Uplink uplink = Uplink.named(name, 1);
    float[] iq = uplink.withNoise(uplink.send(40), 15, 1);
    Errors errors = new Errors(1234, -61_000, 80, 0);
    List<Report> aligned = uplink.detect(Synchronisation.NONE, iq).events;
    Rig<Report> told =
        uplink.detect(Synchronisation.told(errors.received(0), -61_000, 80), errors, iq);
    assertThat(told.events).hasSameSizeAs(aligned).isNotEmpty();
    assertThat(told.notices).noneMatch(text -> text.contains("--"));
    for (int n = 0; n < aligned.size(); n++) {
      assertThat(told.events.get(n).what()).isEqualTo(uplink.expected());
      assertThat(told.events.get(n).delayUs()).isCloseTo(aligned.get(n).delayUs(), within(0.1));
      assertThat((double) told.events.get(n).sample())
          .isCloseTo(errors.received((double) aligned.get(n).sample()), within(1.5));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dmrs",
        "dmrs-wide",
        "srs",
        "srs-hopping",
        "pucch-1a",
        "pucch-2",
        "shift-control",
        "prach"
      })
  void aSearchLocksOnTheFirstTransmissionAtTenDecibels(String name) {
    for (int seed = 0; seed < 4; seed++) {
      Uplink uplink = Uplink.named(name, seed);
      float[] iq = uplink.withNoise(uplink.send(60), 10, seed);
      Errors errors =
          new Errors(
              777 + 9001 * seed,
              seed % 2 == 0 ? 30e3 - 3100 * seed : -30e3,
              seed < 2 ? 50 : -50,
              0);
      List<Report> aligned = uplink.detect(Synchronisation.NONE, iq).events;
      Rig<Report> found = uplink.detect(SEARCH, errors, iq);
      assertThat(found.events)
          .hasSameSizeAs(aligned)
          .allMatch(event -> event.what().equals(uplink.expected()));
      assertThat(found.locks).extracting(LockEvent::state).containsExactly(LockEvent.State.LOCKED);
      assertThat(found.locks.get(0).cfoHz()).isCloseTo(errors.cfoHz(), within(900.0));
      assertThat(found.locks.get(0).ambiguous()).isFalse();
      assertThat((double) found.events.get(aligned.size() - 1).sample())
          .isCloseTo(
              errors.received((double) aligned.get(aligned.size() - 1).sample()),
              within(1e-6 * uplink.carrier().rateHz()));
    }
  }

  @Test
  void aSignalThatBeginsAfterLongNoiseIsFoundFromItsStart() {
    Uplink uplink = Uplink.named("pucch-1a", 3);
    for (int silentSubframes : new int[] {137, 170}) {
      float[] iq = join(new float[2 * (1920 * silentSubframes + 500)], uplink.send(40));
      assertThat(
              uplink.detect(SEARCH, new Errors(0, 21e3, 0, 0), uplink.withNoise(iq, 10, 1)).events)
          .hasSize(40);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"srs", "pucch-1a"})
  void aSearchFollowsADriftAndMeasuresTheClock(String name) {
    Uplink uplink = Uplink.named(name, 5);
    Rig<Report> found =
        uplink.detect(
            SEARCH, new Errors(5, 9000, -43, 1000), uplink.withNoise(uplink.send(2100), 10, 1));
    assertThat(found.locks)
        .extracting(LockEvent::state)
        .containsExactly(LockEvent.State.LOCKED, LockEvent.State.TRACKED, LockEvent.State.TRACKED);
    LockEvent last = found.locks.get(2);
    assertThat(last.cfoHz()).isCloseTo(9000 + 1000 * last.sample() / 1.92e6, within(400.0));
    assertThat(last.alignment().orElseThrow().clockPpm()).isCloseTo(-43, within(0.5));
    assertThat(found.events).allMatch(event -> event.what().equals(uplink.expected()));
  }

  @ParameterizedTest
  @CsvSource({"dmrs, 11", "dmrs, 1920", "shift-control, 21", "pucch-1a, 700"})
  void droppedSamplesCostTheLockAndGiveNoWrongUser(String name, int dropped) {
    Uplink uplink = Uplink.named(name, 2);
    float[] iq = uplink.withNoise(uplink.send(100), 10, 1);
    int cut = 50 * 1920;
    Rig<Report> found =
        uplink.detect(
            SEARCH, join(Rig.slice(iq, 0, cut), Rig.slice(iq, cut + dropped, cut - dropped)));
    assertThat(found.locks)
        .extracting(LockEvent::state)
        .containsExactly(LockEvent.State.LOCKED, LockEvent.State.LOST, LockEvent.State.LOCKED);
    assertThat(found.events)
        .hasSizeGreaterThanOrEqualTo(98)
        .allMatch(event -> event.what().equals(uplink.expected()));
  }

  @Test
  void theLockIsLostSomeTimeAfterTheSignalEnds() {
    Uplink uplink = Uplink.named("srs", 1);
    List<LockEvent> locks =
        uplink.detect(
                SEARCH, uplink.withNoise(join(uplink.send(30), new float[2 * 1920 * 500]), 10, 1))
            .locks;
    assertThat(locks)
        .extracting(LockEvent::state)
        .containsExactly(LockEvent.State.LOCKED, LockEvent.State.LOST);
    assertThat(locks.get(1).sample() / 1920).isBetween(420L, 440L);
  }

  @Test
  void aSearchGivesTheSameHoweverTheStreamIsCut() {
    Uplink uplink = Uplink.named("pucch-2", 1);
    float[] iq = uplink.withNoise(join(new float[2 * 30_001], uplink.send(50)), 10, 1);
    Iq.rotate(iq, iq.length / 2, 0, 0.004);
    assertThat(
            Rig.<Report>run(listener -> uplink.detector().make(SEARCH, listener), 333, iq).events)
        .hasSize(50)
        .isEqualTo(uplink.detect(SEARCH, iq).events);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dmrs", "srs", "shift-control", "prach"})
  void aStrongDcOffsetDoesNoHarm(String name) {
    Uplink uplink = Uplink.named(name, 1);
    float[] iq = uplink.withNoise(uplink.send(40), 10, 1);
    int expected = uplink.detect(Synchronisation.NONE, iq).events.size();
    Iq.rotate(iq, iq.length / 2, 0, 11e3 / 1.92e6);
    Iq.addScaled(Iq.tone(iq.length / 2, 0.1, 0), 0.5f, iq, iq.length / 2);
    for (Synchronisation sync : List.of(SEARCH, Synchronisation.told(0, 11e3, 0))) {
      assertThat(uplink.detect(sync, iq).events)
          .hasSize(expected)
          .allMatch(event -> event.what().equals(uplink.expected()));
    }
  }

  @Test
  void aUserThatIsNotWatchedDoesNotPassForOneThatIs() {
    Dmrs dmrs =
        new Dmrs(Carrier.standard(6), CyclicPrefix.NORMAL, BaseSequences.of(9, false), 0, 3, 0);
    Uplink uplink = Uplink.sounding("dmrs", dmrs, 4);
    Rig<SoundingEvent> found =
        Rig.run(
            listener -> new SoundingDetector(dmrs, List.of(3), 1, 1e-6, SEARCH, 0, listener),
            uplink.withNoise(uplink.send(40), 15, 1));
    assertThat(found.events).isEmpty();
    assertThat(found.locks).isEmpty();
    assertThat(found.notices).anyMatch(text -> text.startsWith("No DMRS found"));
  }

  @Test
  void usersThatOnlyTheirTimingPartsAreAmbiguous() {
    // Without hopping, a user half a subframe later is the same user of the next block.
    ShiftControl design =
        new ShiftControl(
            Carrier.standard(6),
            1,
            ShiftControl.Base.ZADOFF_CHU,
            ShiftControl.Hopping.NONE,
            1,
            false,
            ShiftControl.Payload.ACK,
            0);
    Uplink uplink =
        Uplink.control(
            "",
            design.cell(),
            design.user(3),
            new ControlDetector.Watch(
                List.of(design.user(3), design.user(15)), List.of(), 1, 2.7, 1e-6));
    assertThat(
            uplink
                .detect(SEARCH, uplink.withNoise(uplink.send(60), 15, 1))
                .locks
                .get(0)
                .ambiguous())
        .isTrue();
  }

  @Test
  void severalUsersOfOneBlockAreAllDecoded() {
    Pucch pucch =
        new Pucch(Carrier.standard(6), CyclicPrefix.NORMAL, 150, false, 2, 0, 0, Set.of());
    List<ControlCell.User> users =
        Stream.of(0, 1, 7, 8, 14, 17)
            .map(resource -> pucch.user(PucchFormat.F1B, resource, 0, 0))
            .toList();
    Uplink uplink =
        Uplink.control(
            "",
            pucch.cell(),
            users.get(0),
            new ControlDetector.Watch(
                users,
                pucch.interferers(PucchFormat.F1B, users),
                1,
                4.8,
                1e-6,
                pucch.otherFormats(users)));
    ChannelModel channel = new ChannelModel(1.92e6, 60 * 1920, 1, new SplittableRandom(1));
    users.forEach(
        user -> channel.add(Control.send(pucch.cell(), user, user.id() % 4, 60), -5, 0, 0));
    assertThat(
            uplink.detect(
                    SEARCH,
                    new Errors(4000, 25e3, 30, 0),
                    uplink.withNoise(channel.streams()[0], 15, 1))
                .events)
        .extracting(Report::what)
        .hasSize(360)
        .containsOnly(
            "user 0 sends 0",
            "user 1 sends 1",
            "user 7 sends 3",
            "user 8 sends 0",
            "user 14 sends 2",
            "user 17 sends 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dmrs", "srs", "pucch-1a"})
  void anOffsetBeyondTheRangeGivesNoDetection(String name) {
    Uplink uplink = Uplink.named(name, 1);
    Rig<Report> found =
        uplink.detect(SEARCH, new Errors(50, 52e3, 0, 0), uplink.withNoise(uplink.send(40), 15, 1));
    assertThat(found.events).isEmpty();
    assertThat(found.notices).anyMatch(text -> text.contains("--max-cfo"));
  }

  @ParameterizedTest
  @CsvSource({
    "dmrs, 0, 8500",
    "dmrs, 1920, 0",
    "srs, 777, 0",
    "pucch-1a, 0, 1700",
    "shift-control, 21, 0",
    "prach, 0, 1100",
    "prach, 777, 0"
  })
  void aSignalOutOfStepIsNamedWithValuesThatMendIt(String name, int lead, double cfoHz) {
    Uplink uplink = Uplink.named(name, 1);
    float[] iq = uplink.withNoise(uplink.send(40), 10, 1);
    Errors errors = new Errors(lead, cfoHz, 0, 0);
    String warning =
        uplink.detect(Synchronisation.NONE, errors, iq).notices.stream()
            .filter(text -> text.contains("out of step"))
            .findAny()
            .orElseThrow();
    Matcher values =
        Pattern.compile("--start-sample (\\S+) --first-subframe (\\d+) --cfo (-?\\d+)")
            .matcher(warning);
    assertThat(values.find()).isTrue();
    double start = Double.parseDouble(values.group(1)) - 1920.0 * Integer.parseInt(values.group(2));
    assertThat(
            uplink.detect(
                    Synchronisation.told(start, Double.parseDouble(values.group(3)), 0), errors, iq)
                .events)
        .isNotEmpty()
        .allMatch(event -> event.what().equals(uplink.expected()));
  }

  @Test
  void aClockErrorIsNamedOnceTheSignalHasDriftedAway() {
    Uplink uplink = Uplink.named("pucch-1a", 1);
    assertThat(
            uplink.detect(
                    Synchronisation.NONE,
                    new Errors(0, 0, 20, 0),
                    uplink.withNoise(uplink.send(900), 10, 1))
                .notices)
        .anyMatch(text -> text.contains("out of step"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dmrs", "srs", "pucch-1a", "shift-control", "prach"})
  void anAlignedSignalGivesNoWarningUnderFading(String name) {
    for (int seed = 0; seed < 4; seed++) {
      Uplink uplink = Uplink.named(name, seed);
      float[] faded =
          new ChannelModel(1.92e6, 40 * 1920, 1, new SplittableRandom(seed))
              .add(uplink.send(40), 0, 0, 270, Fading.named("eva70"))
              .streams()[0];
      assertThat(
              uplink.detect(Synchronisation.NONE, uplink.withNoise(faded, 5 + 5 * seed, seed))
                  .notices)
          .isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"dmrs", "pucch-1a", "prach"})
  void noiseGivesOneNoticeWithItsLevel(String name) {
    Uplink uplink = Uplink.named(name, 1);
    for (Synchronisation sync : List.of(Synchronisation.NONE, SEARCH)) {
      Rig<Report> found = uplink.detect(sync, Rig.scaled(Rig.noise(96_000, 1), -30));
      assertThat(found.locks).isEmpty();
      assertThat(found.notices)
          .singleElement()
          .asString()
          .contains("found in 0.05 s. Level -30.0 dBFS");
    }
  }

  @Test
  void theToldValuesCanChangeWhileItRuns() {
    Uplink uplink = Uplink.named("pucch-1a", 1);
    float[] iq = uplink.withNoise(uplink.send(20), 10, 1);
    Iq.rotate(iq, iq.length / 2, 0, 20e3 / 1.92e6);
    Rig<Report> rig = new Rig<>();
    SteerableDetector detector =
        (SteerableDetector) uplink.detector().make(Synchronisation.told(300, -5000, 0), rig);
    detector.accept(new float[][] {Rig.slice(iq, 0, 19_000)}, 19_000);
    assertThat(rig.events).isEmpty();
    assertThat(detector.steer(new Alignment(0, 0, 5e6, 0))).isFalse();
    assertThat(detector.steer(new Alignment(0, 0, 20e3, 0))).isTrue();
    detector.accept(new float[][] {Rig.slice(iq, 19_000, 19_400)}, 19_400);
    detector.finish();
    assertThat(rig.events).hasSize(10).allMatch(event -> event.what().equals(uplink.expected()));
  }

  private static float[] join(float[] first, float[] second) {
    float[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }
}
