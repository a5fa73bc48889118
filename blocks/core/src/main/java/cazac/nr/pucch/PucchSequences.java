package cazac.nr.pucch;

import cazac.control.internal.BlockFormat;
import cazac.control.internal.BlockUser;
import cazac.control.internal.Codebook;
import cazac.control.internal.Grid;
import cazac.control.internal.Spreading;
import cazac.dsp.Iq;
import cazac.nr.uplink.NrCarrier;
import cazac.sequence.GoldSequence;
import cazac.sequence.Sequences;
import cazac.sequence.internal.BaseSequenceHopping;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The base sequences, cover codes and modulation of a PUCCH block (TS 38.211 6.3.2, 6.4.1.3.1). */
final class PucchSequences {
  // Table 6.3.2.4.1-2 at length 4, in half cycles. Its other lengths are the rows of a DFT.
  private static final int[][] WALSH = {{0, 0, 0, 0}, {0, 1, 0, 1}, {0, 0, 1, 1}, {0, 1, 1, 0}};

  // Format 0's shift by the number of bits and by the payload (TS 38.213 9.2.3 and 9.2.5).
  private static final int[][] PAYLOAD_SHIFTS = {{0}, {0, 6, 3, 9}, {0, 9, 3, 6, 1, 10, 4, 7}};

  private static final float DIAGONAL = (float) Math.sqrt(0.5);

  private final NrPucch pucch;
  private final BlockFormat format;
  private final float[][][] bases;

  PucchSequences(NrPucch pucch) {
    this.pucch = pucch;
    // Each symbol of format 0 has a gain of its own, so the phase between them does not matter.
    format =
        pucch.format() == 0
            ? new BlockFormat(pucch.symbols(), 1, BlockFormat.Covers.NONE)
            : new BlockFormat(pucch.symbols(), pucch.firstHop(), BlockFormat.Covers.INTERLEAVED);
    bases = new float[pucch.slotsPerFrame()][pucch.symbols()][];
    int[] groups =
        new BaseSequenceHopping(pucch.hoppingId(), 0, pucch.groupHopping(), false, 0)
            .groups(2 * bases.length);
    GoldSequence shifts = new GoldSequence(pucch.hoppingId());
    for (int slot = 0; slot < bases.length; slot++) {
      for (int inSlot = 0; inSlot < NrCarrier.SLOT_SYMBOLS; inSlot++) {
        int shift = shifts.next(8) % Grid.SHIFTS;
        int symbol = inSlot - pucch.startSymbol();
        if (symbol >= 0 && symbol < pucch.symbols()) {
          int group = groups[2 * slot + (symbol < pucch.firstHop() ? 0 : 1)];
          bases[slot][symbol] = shifted(Sequences.nrBase(Grid.SHIFTS, group, 0), shift);
        }
      }
    }
  }

  static float[] shifted(float[] base, int shift) {
    float[] values = base.clone();
    Iq.rotate(values, Grid.SHIFTS, 0, (double) shift / Grid.SHIFTS);
    return values;
  }

  BlockFormat format() {
    return format;
  }

  /** The base sequence of a symbol in a slot of the frame, with the shift that all users have. */
  float[] base(int slot, int symbol) {
    return bases[slot][symbol];
  }

  /** The cyclic shifts on which a user may send, before their hopping. */
  IntStream shifts(PucchUser user) {
    return pucch.format() == 0
        ? payloadShifts(user).map(shift -> (user.cyclicShift() + shift) % Grid.SHIFTS)
        : IntStream.of(user.cyclicShift());
  }

  BlockUser inBlock(int id, PucchUser user) {
    return new BlockUser(id, Optional.of(codebook(user)), List.of(spreading(user)));
  }

  Codebook codebook(PucchUser user) {
    if (pucch.format() == 0) {
      return Codebook.ofShifts(format, payloadShifts(user).toArray());
    }
    // BPSK or QPSK on the odd symbols (TS 38.211 5.1). A request alone is the bit 0.
    return Codebook.ofSymbols(
        user.ackBits(),
        format,
        (payload, symbol, out) -> {
          if (symbol % 2 == 1) {
            out[0] = DIAGONAL * (1 - 2 * (payload & 1));
            out[1] = user.ackBits() < 2 ? out[0] : DIAGONAL * (1 - (payload & 2));
          }
        });
  }

  Spreading spreading(PucchUser user) {
    Spreading spreading = new Spreading(format.symbols());
    for (int symbol = 0; symbol < format.symbols(); symbol++) {
      spreading.set(symbol, user.cyclicShift(), 1, coverCycles(user.occ(), symbol), false, false);
    }
    return spreading;
  }

  // The DMRS and the data of a hop each have a code of their own length.
  private double coverCycles(int occ, int symbol) {
    int hop = format.hopOf(symbol);
    int first = format.start(hop) + (symbol - format.start(hop)) % 2;
    int length = (format.end(hop) - first + 1) / 2;
    int m = (symbol - first) / 2;
    return length == WALSH.length ? WALSH[occ][m] / 2.0 : (double) occ * m / length;
  }

  private static IntStream payloadShifts(PucchUser user) {
    return IntStream.of(PAYLOAD_SHIFTS[user.ackBits()]).limit(user.payloads());
  }
}
