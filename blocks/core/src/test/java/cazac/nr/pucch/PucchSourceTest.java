package cazac.nr.pucch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import cazac.block.Feed;
import cazac.dsp.Iq;
import cazac.nr.pucch.PucchSource.Transmission;
import cazac.nr.uplink.NrCarrier;
import cazac.sequence.GoldSequence;
import cazac.sequence.Sequences;
import cazac.testing.Rig;
import cazac.testing.Signals;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PucchSourceTest {
  // Subframe 3 of its frame at 30 kHz: 128 samples a symbol, and prefixes of 11 and 9.
  private static final NrCarrier CARRIER = new NrCarrier(3.84e6, 6, 30, 13);
  private static final int SLOT_IN_FRAME = 7;
  private static final double LEVEL_DB = -20;

  // TS 38.213 tables 9.2.3-3, 9.2.3-4, 9.2.5-1 and 9.2.5-2. The lowest bit of ack is b(0).
  @ParameterizedTest
  @CsvSource({
    "0,0,true,0", "1,0,false,0", "1,1,false,6", "1,0,true,3", "1,1,true,9", "2,0,false,0",
    "2,2,false,3", "2,3,false,6", "2,1,false,9", "2,0,true,1", "2,2,true,4", "2,3,true,7",
    "2,1,true,10"
  })
  void format0PutsItsPayloadIntoTheShift(int bits, int ack, boolean sr, int shift) {
    float[] sent =
        send(2, true, new Transmission(new PucchUser(5, 0, bits, sr), ack, sr, LEVEL_DB));
    assertSymbol(sent, 12, 0, 5 + shift, 0);
    assertSymbol(sent, 13, 1, 5 + shift, 0);
    assertThat(Iq.energy(sent, 1920, 2 + 137 * 12)).isZero();
  }

  // The cover of each symbol in twelfths of a cycle (TS 38.211 table 6.3.2.4.1-2), with DMRS and
  // data in turn, and the phase of the data in eighths.
  @ParameterizedTest
  @CsvSource({
    "7, 2, 2, 1, 3, 0 0 0 8 6 4 6 0 0 0 8 6 4 6",
    "7, 1, 1, 1, 5, 0 0 6 4 0 8 6 0 0 6 4 0 8 6",
    "2, 0, 2, 2, 7, 0 0 0 0 0",
    "8, 3, 0, 0, 1, 0 0 6 6 6 6 0 0",
    "12, 1, 1, 0, 1, 0 0 2 2 4 4 6 6 8 8 10 10"
  })
  void format1CoversItsDmrsAndItsData(
      int firstHop, int occ, int bits, int ack, int eighths, String covers) {
    String[] twelfths = covers.split(" ", -1);
    Transmission word =
        new Transmission(new PucchUser(5, occ, bits, false), ack, bits == 0, LEVEL_DB);
    float[] sent = send(twelfths.length, firstHop < twelfths.length, word);
    for (int n = 0; n < twelfths.length; n++) {
      double cycles = Integer.parseInt(twelfths[n]) / 12.0 + n % 2 * eighths / 8.0;
      assertSymbol(sent, 14 - twelfths.length + n, n < firstHop ? 0 : 1, 5, cycles);
    }
  }

  @Test
  void aSourceThatStartsLaterContinuesTheSameStream() {
    NrPucch pucch = Cell.changed(Cell.pucch(30, 14, true), new NrCarrier(4e6, 6, 30, 0));
    Feed<Transmission> feed =
        Feed.always(new Transmission(new PucchUser(1, 1, 2, false), 2, false, LEVEL_DB));
    assertThat(Rig.take(new PucchSource(pucch, feed, 4321), 5000))
        .containsExactly(
            Rig.slice(Rig.take(new PucchSource(pucch, feed, 0), 9321), 4321, 5000), within(1e-5f));
  }

  @Test
  void forbiddenCombinationsAreRefusedWithTheirValues() {
    NrPucch format0 = Cell.pucch(15, 2, true);
    NrPucch format1 = Cell.pucch(15, 14, true);
    PucchUser plain = new PucchUser(0, 0, 1, false);
    Map<String, ThrowingCallable> refusals =
        Map.ofEntries(
            Map.entry("symbols must be 4 to 14, got 3", () -> Cell.pucch(15, 3, false)),
            Map.entry("one symbol cannot hop to second_hop_prb 5", () -> Cell.pucch(15, 1, true)),
            Map.entry(
                "second_hop_prb must be 0 to 4 on this carrier, got 5",
                () -> Cell.changed(format1, NrCarrier.standard(5, 15))),
            Map.entry(
                "rate must be at least",
                () -> Cell.changed(format1, new NrCarrier(2e6, 25, 15, 0))),
            Map.entry(
                "no cover code, got occ 1", () -> format0.check(new PucchUser(0, 1, 1, false))),
            Map.entry(
                "occ must be 0 to 2 with 14 symbols and hopping, got 3",
                () -> format1.check(new PucchUser(0, 3, 1, false))),
            Map.entry(
                "request beside ack_bits 1", () -> format1.check(new PucchUser(0, 0, 1, true))),
            Map.entry("ack must be 0 to 1, got 2", () -> new Transmission(plain, 2, false, 0)),
            Map.entry(
                "nothing to send",
                () -> new Transmission(new PucchUser(0, 0, 0, false), 0, false, 0)),
            Map.entry(
                "cyclic_shift 0 and 6 would both send on shift 6",
                () -> watch(1, plain, new PucchUser(6, 0, 1, false)).check(format0)),
            Map.entry(
                "max_delay_us must be under 5.56",
                () -> watch(6, plain, new PucchUser(1, 0, 1, false)).check(format1)));
    refusals.forEach(
        (message, call) ->
            assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message));
  }

  private static PucchWatch watch(double maxDelayUs, PucchUser... users) {
    return new PucchWatch(List.of(users), 1, OptionalDouble.of(maxDelayUs), 0.01);
  }

  private static float[] send(int symbols, boolean hops, Transmission word) {
    NrPucch pucch = Cell.changed(Cell.pucch(30, symbols, hops), CARRIER);
    return Rig.take(new PucchSource(pucch, Feed.always(word), 0), 3840);
  }

  // One symbol of the subframe's second slot, by TS 38.211 6.3.2.2, 5.3.1 and 5.4.
  private static void assertSymbol(float[] sent, int symbol, int hop, int shift, double cycles) {
    GoldSequence groups = new GoldSequence(Cell.HOPPING_ID / 30);
    groups.skip(8 * (2 * SLOT_IN_FRAME + hop));
    GoldSequence shifts = new GoldSequence(Cell.HOPPING_ID);
    shifts.skip(8 * (14 * SLOT_IN_FRAME + symbol));
    float[] base = Sequences.nrBase(12, (groups.next(8) + Cell.HOPPING_ID) % 30, 0);
    int body = 1920 + 11 + 137 * symbol;
    float[] values =
        Signals.mixed(
            base,
            Math.sqrt(Iq.powerRatio(LEVEL_DB) / 12),
            cycles - Cell.CENTRE_HZ * body / 3.84e6 % 1,
            (shift + shifts.next(8)) / 12.0);
    int first = 12 * (hop == 0 ? 1 : 5) - 36;
    assertThat(Rig.slice(sent, body - 9, 137))
        .containsExactly(
            Signals.addSymbol(new float[2 * 137], 9, 9, 128, k -> first + k, values),
            within(1e-4f));
  }
}
