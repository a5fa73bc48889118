package cazac.nr.pucch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cazac.block.Synchronisation;
import cazac.channel.Fading;
import cazac.nr.pucch.PucchDetector.Reception;
import cazac.testing.Rig;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PucchDetectorTest {
  private static final PucchUser ONE_BIT = new PucchUser(3, 0, 1, false);
  private static final PucchUser TWO_BITS = new PucchUser(3, 0, 2, false);

  @ParameterizedTest
  @CsvSource({
    "15, 1, false, 0, 2, true",
    "30, 1, false, 0, 0, false",
    "30, 2, true, 0, 1, true",
    "15, 2, false, 0, 2, false",
    "15, 14, true, 2, 2, false",
    "30, 14, false, 6, 1, false",
    "30, 4, true, 0, 1, false",
    "15, 9, true, 1, 0, false"
  })
  void everySlotGivesItsPayloadDelayAndSnr(
      int scs, int symbols, boolean hops, int occ, int bits, boolean sr) {
    PucchUser user = new PucchUser(7, occ, bits, sr);
    NrPucch pucch = Cell.pucch(scs, symbols, hops);
    int slots = scs / 15;
    List<Reception> events =
        new Cell(pucch, 12, 1, 1).add(user, 15, 0.2).detect(List.of(user), 1e-3).events;
    assertThat(events).hasSize(12 * slots).allMatch(Cell::isRight);
    for (int n = 0; n < events.size(); n++) {
      Reception event = events.get(n);
      assertThat(event.slot()).isEqualTo(n);
      assertThat(event.subframe()).isEqualTo(n / slots);
      assertThat(event.delayUs()).isCloseTo(0.2 * pucch.shiftUs(), within(0.1 * pucch.shiftUs()));
      assertThat((double) event.sample())
          .isCloseTo(1920 * (n + (14 - symbols) / 14.0) + 2, within(3.0));
    }
    assertThat(events.stream().mapToDouble(Reception::snrDb).average().orElseThrow())
        .isCloseTo(15, within(1.5));
  }

  @ParameterizedTest
  @CsvSource({"2, 3, 1, 1", "14, 12, 2, 3"})
  void usersOfOneBlockAreToldApartAndASilentOneIsNotReported(
      int symbols, int shifts, int step, int covers) {
    List<PucchUser> users =
        IntStream.range(0, shifts / step * covers)
            .mapToObj(n -> new PucchUser(n / covers * step, n % covers, 2, false))
            .toList();
    Cell cell = new Cell(Cell.pucch(15, symbols, true), 10, 2, 2);
    for (int n = 1; n < users.size(); n++) {
      cell.add(users.get(n), 12 + n % 3 * 3, 0.05 * (n % 4));
    }
    assertThat(cell.detect(users, 1e-4).events)
        .hasSize(10 * (users.size() - 1))
        .allMatch(Cell::isRight)
        .noneMatch(event -> event.user().equals(users.get(0)));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 14})
  void aStrongerUserThatIsNotWatchedNeitherHidesNorFakesOne(int symbols) {
    Cell cell =
        new Cell(Cell.pucch(15, symbols, true), 20, 2, 3)
            .add(new PucchUser(4, 0, 1, false), 22, 0.2);
    assertThat(cell.detect(List.of(ONE_BIT), 1e-4).events).isEmpty();
    Rig<Reception> rig = cell.add(ONE_BIT, 10, 0).detect(List.of(ONE_BIT), 1e-4);
    assertThat(rig.events).hasSize(20).allMatch(Cell::isRight);
    assertThat(rig.notices).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1, -2", "14, -13"})
  void eightAntennasFindWhatOneMisses(int symbols, double snrDb) {
    NrPucch pucch = Cell.pucch(15, symbols, false);
    Cell one = new Cell(pucch, 40, 1, 4).add(ONE_BIT, snrDb, 0);
    assertThat(one.detect(List.of(ONE_BIT), 1e-3).events).hasSizeLessThan(25);
    Cell eight = new Cell(pucch, 40, 8, 4).add(ONE_BIT, snrDb, 0);
    assertThat(eight.detect(List.of(ONE_BIT), 1e-3).events).hasSize(40).allMatch(Cell::isRight);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 8", "4, 1", "14, 2"})
  void noiseGivesAboutTheStatedFalseAlarms(int symbols, int antennas) {
    Cell cell = new Cell(Cell.pucch(30, symbols, symbols > 1), 200, antennas, 5);
    // 40 are stated, with a deviation of 6.
    assertThat(cell.detect(List.of(TWO_BITS), 0.1).events).hasSizeBetween(8, 52);
  }

  @ParameterizedTest
  @CsvSource({"30, 2", "15, 14"})
  void aStrongUserInFadingBringsNoWarning(int scs, int symbols) {
    Rig<Reception> rig =
        new Cell(Cell.pucch(scs, symbols, true), 50, 2, 6)
            .add(ONE_BIT, 30, 0, Fading.named("tdlc300-100"))
            .detect(List.of(ONE_BIT), 1e-3);
    assertThat(rig.events).hasSize(50 * scs / 15).allMatch(Cell::isRight);
    assertThat(rig.notices).isEmpty();
  }

  @Test
  void twoBitsAreNotTakenForOne() {
    Rig<Reception> rig =
        new Cell(Cell.pucch(15, 14, true), 30, 1, 7)
            .add(TWO_BITS, 15, 0)
            .detect(List.of(ONE_BIT), 1e-3);
    // 00 and 11 are the very symbols of 0 and 1.
    assertThat(rig.events)
        .isNotEmpty()
        .allMatch(event -> Cell.payload(TWO_BITS, event.slot()) == 3 * event.ack());
  }

  @Test
  void format0BearsAnyPhaseTerm() {
    Rig<Reception> rig = expecting(Cell.pucch(15, 2, false), OptionalDouble.empty());
    assertThat(rig.events).hasSize(10).allMatch(Cell::isRight);
    assertThat(rig.notices).isEmpty();
  }

  @Test
  void format1WarnsOfAMissingFrequency() {
    // This one's term is half a cycle a symbol, so the signal itself shows nothing.
    Rig<Reception> rig =
        expecting(Cell.changed(Cell.pucch(15, 14, true), hz(250_000.5)), OptionalDouble.empty());
    assertThat(rig.events).hasSize(10).noneMatch(Cell::isRight);
    assertThat(rig.notices).singleElement().asString().startsWith("center_freq is not given");
  }

  // Whatever the rotation, the bits of a signal without a term are right, or there is a warning.
  @ParameterizedTest
  @ValueSource(ints = {4, 7, 14})
  void format1NeverGivesWrongBitsSilentlyForASourceWithoutATerm(int symbols) {
    NrPucch sent = Cell.changed(Cell.pucch(15, symbols, true), OptionalDouble.of(0));
    int wrong = 0;
    for (int step = 0; step <= 10; step++) {
      Rig<Reception> rig = expecting(sent, hz(60_000 + step / 20.0));
      if (rig.events.size() < 10 || !rig.events.stream().allMatch(Cell::isRight)) {
        wrong++;
        assertThat(rig.notices).as("step " + step).anyMatch(text -> text.contains("center_freq"));
      }
    }
    assertThat(wrong).isBetween(5, 9);
  }

  @Test
  void format1NamesAWrongFrequency() {
    assertThat(expecting(Cell.pucch(30, 14, false), OptionalDouble.of(3500.007e6)).notices)
        .filteredOn(text -> text.startsWith("The PUCCH rotates"))
        .singleElement()
        .asString()
        .contains("center_freq 3500007000");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 14})
  void theEventsDoNotDependOnHowTheStreamIsCut(int symbols) {
    Cell cell = new Cell(Cell.pucch(30, symbols, symbols > 1), 3, 2, 8).add(TWO_BITS, 10, 0.1);
    for (Synchronisation sync : List.of(Synchronisation.NONE, Synchronisation.told(0.3, 50, 2))) {
      List<Reception> whole = cell.detect(cell.pucch, TWO_BITS, sync, 1 << 16).events;
      assertThat(whole).hasSize(6);
      for (int chunk : new int[] {1, 137, 3841}) {
        assertThat(cell.detect(cell.pucch, TWO_BITS, sync, chunk).events).isEqualTo(whole);
      }
    }
  }

  // The frequency whose phase term has so many cycles in a symbol of 15 kHz.
  private static OptionalDouble hz(double cycles) {
    return OptionalDouble.of(cycles * 1.92e6 / 137);
  }

  private static Rig<Reception> expecting(NrPucch sent, OptionalDouble centreHz) {
    return new Cell(sent, 10, 1, 9)
        .add(TWO_BITS, 15, 0)
        .detect(Cell.changed(sent, centreHz), TWO_BITS, Synchronisation.NONE, 1 << 16);
  }
}
