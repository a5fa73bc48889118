package cazac.lte.control;

import cazac.control.internal.BlockUser;
import cazac.dsp.BadInputException;
import cazac.lte.CyclicPrefix;
import cazac.lte.Numerology;
import cazac.lte.TddPattern;
import cazac.lte.uplink.Carrier;
import cazac.lte.uplink.Subcarriers;
import java.util.List;
import java.util.Optional;

/**
 * A cell's control region: blocks of 12 subcarriers that hop between the carrier's edges.
 *
 * @param bases the base sequence in each symbol of a frame, with any shift that all users have
 * @param tdd empty in an FDD cell
 */
public record ControlCell(
    Carrier carrier, CyclicPrefix cp, List<float[]> bases, Optional<TddPattern> tdd) {
  public static final int SHIFTS = Numerology.PRB_SUBCARRIERS;

  /**
   * One user of a block.
   *
   * @param codebook absent for an interferer whose scrambling is unknown; its data is any QPSK
   * @param bySubframe of the frame
   */
  public record User(int id, int block, Optional<Codebook> codebook, List<Spreading> bySubframe) {
    BlockUser inBlock() {
      return new BlockUser(
          id,
          codebook.map(book -> book.words),
          bySubframe.stream().map(spreading -> spreading.symbols).toList());
    }
  }

  /** In an FDD cell. */
  public ControlCell(Carrier carrier, CyclicPrefix cp, List<float[]> bases) {
    this(carrier, cp, bases, Optional.empty());
  }

  /** Whether a subframe of the cycle has the region. In TDD only the uplink subframes do. */
  public boolean sendsIn(int cycle) {
    return tdd.isEmpty() || tdd.get().isUplink(cycle % 10);
  }

  /** Refuses a block that the carrier or its rate does not hold. */
  public void check(int block) {
    if (block >= carrier.prbs()) {
      throw new BadInputException(
          "that lies in control block %d, and %d resource blocks hold no more than as many: take a lower one, or raise prbs"
              .formatted(block, carrier.prbs()));
    }
    carrier.checkCovers(block / 2, carrier.prbs() - block / 2 * 2);
  }

  /** TS 36.211 5.4.3. */
  Subcarriers subcarriers(int block, int symbol) {
    boolean low = (block + symbol / cp.symbolsPerSlot()) % 2 == 0;
    return new Subcarriers(
        carrier.subcarrier(low ? block / 2 : carrier.prbs() - 1 - block / 2), SHIFTS, 1);
  }

  float[] base(int cycle, int symbol) {
    return bases.get(cycle % 10 * cp.symbolsPerSubframe() + symbol);
  }
}
