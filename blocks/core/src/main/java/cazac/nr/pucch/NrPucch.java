package cazac.nr.pucch;

import cazac.dsp.BadInputException;
import cazac.dsp.Checks;
import cazac.nr.uplink.NrCarrier;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What the users of one PUCCH block have in common (TS 38.211 6.3.2).
 *
 * @param format 0 or 1
 * @param hoppingId hoppingId, or else the cell's ID
 * @param secondHopPrb empty without hopping within the slot
 * @param centreHz the carrier frequency of the phase term (TS 38.211 5.4), or 0 for none. If it is
 *     empty there is none either, and a detector warns where that may give wrong bits.
 */
public record NrPucch(
    NrCarrier carrier,
    int format,
    int hoppingId,
    boolean groupHopping,
    int startPrb,
    OptionalInt secondHopPrb,
    int startSymbol,
    int symbols,
    OptionalDouble centreHz) {
  public NrPucch {
    Checks.oneOf("format", format, List.of(0, 1));
    Checks.inRange("hopping_id", hoppingId, 0, 1023);
    Checks.inRange("center_freq", centreHz.orElse(0), 0, 1e12);
    Checks.inRange(
        "in format " + format + ", symbols",
        symbols,
        format == 0 ? 1 : 4,
        format == 0 ? 2 : NrCarrier.SLOT_SYMBOLS);
    if (startSymbol < 0 || startSymbol + symbols > NrCarrier.SLOT_SYMBOLS) {
      throw new BadInputException(
          "start_symbol must be 0 to %d for %d symbols to fit into the slot, got %d: lower one of them"
              .formatted(NrCarrier.SLOT_SYMBOLS - symbols, symbols, startSymbol));
    }
    checkPrb(carrier, "start_prb", startPrb);
    if (secondHopPrb.isPresent()) {
      if (symbols == 1) {
        throw new BadInputException(
            "one symbol cannot hop to second_hop_prb %d: leave that out, or set symbols to 2"
                .formatted(secondHopPrb.getAsInt()));
      }
      checkPrb(carrier, "second_hop_prb", secondHopPrb.getAsInt());
    }
  }

  /** Refuses a user that this format and length do not allow. */
  public void check(PucchUser user) {
    if (format == 0 && user.occ() != 0) {
      throw new BadInputException(
          "format 0 has no cover code, got occ %d: leave it out, or use format 1"
              .formatted(user.occ()));
    }
    if (user.occ() >= covers()) {
      throw new BadInputException(
          "occ must be 0 to %d with %d symbols %s hopping, got %d: lower it%s"
              .formatted(
                  covers() - 1,
                  symbols,
                  secondHopPrb.isPresent() ? "and" : "and no",
                  user.occ(),
                  secondHopPrb.isPresent() ? ", or leave out second_hop_prb" : ", or add symbols"));
    }
    if (format == 1 && user.ackBits() > 0 && user.srOccasion()) {
      throw new BadInputException(
          "format 1 cannot hold a scheduling request beside ack_bits %d: set ack_bits to 0, or use format 0. A terminal that has both sends its bits on the request's resource"
              .formatted(user.ackBits()));
    }
  }

  /** How many users can share a cyclic shift: the data symbols of the first hop in format 1. */
  public int covers() {
    return format == 0 ? 1 : firstHop() / 2;
  }

  /** The delay that looks like one cyclic shift. */
  public double shiftUs() {
    return 1e6 / carrier.subcarrierHz() / NrCarrier.PRB_SUBCARRIERS;
  }

  /** The symbols before the hop, or all. */
  int firstHop() {
    return secondHopPrb.isPresent() ? symbols / 2 : symbols;
  }

  /** The lowest subcarrier of one of its symbols. */
  int subcarrier(int symbol) {
    return carrier.subcarrier(symbol < firstHop() ? startPrb : secondHopPrb.orElseThrow());
  }

  /** The place in the subframe of one of its symbols in a slot of that. */
  int inSubframe(int slot, int symbol) {
    return slot * NrCarrier.SLOT_SYMBOLS + startSymbol + symbol;
  }

  int slotsPerFrame() {
    return 10 * carrier.slots();
  }

  /** The number in the frame of a slot of a subframe of the cycle. */
  int slotInFrame(int cycle, int slot) {
    return cycle % 10 * carrier.slots() + slot;
  }

  private static void checkPrb(NrCarrier carrier, String name, int prb) {
    if (prb < 0 || prb >= carrier.prbs()) {
      throw new BadInputException(
          "%s must be 0 to %d on this carrier, got %d: lower it, or raise prbs"
              .formatted(name, carrier.prbs() - 1, prb));
    }
    carrier.checkCovers(prb, 1);
  }
}
