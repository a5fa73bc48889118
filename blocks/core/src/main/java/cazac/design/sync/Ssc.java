package cazac.design.sync;

import cazac.dsp.Checks;
import cazac.sequence.Fit;
import cazac.sequence.GolayPair;
import cazac.sequence.Sequences;
import java.util.List;

/**
 * The secondary synchronisation codes: a base sequence times a PSK symbol. Cell ID c has the symbol
 * {@code c mod order}, and the base {@code 2 (c div order)} in the first burst of a frame and the
 * next in the second, which gives the frame timing.
 */
public record Ssc(Base base, int order) {
  public static final int CELL_IDS = 504;

  // The first from 64 on.
  private static final int PRIME = 67;

  // 504 sequences from 66 roots take eight cyclic shifts, evenly spread over the 64 chips.
  private static final int SHIFT_CHIPS = 8;

  // An odd number with mixed bits, so that neighbouring indices start the register far apart. It is
  // part of the signal.
  private static final int SEED_MULTIPLIER = 0x5bd1e995;

  // Paths through the six delays of which no two are each other's reverse.
  private static final List<String> DELAY_ORDERS =
      List.of("012345", "024135", "031425", "140253", "205314", "304152", "152043", "421503");

  public enum Base {
    PN,
    CAZAC,
    GOLAY
  }

  public Ssc {
    Checks.oneOf("the order of the modulation", order, List.of(2, 4, 8));
  }

  /** The pairs of base sequences. */
  public int pairs() {
    return CELL_IDS / order;
  }

  /** A base sequence, for the first or second burst. */
  public float[] chips(int pair, int burst) {
    int index = 2 * pair + burst;
    return switch (base) {
      case PN -> Sequences.gold(Psc.LENGTH, SEED_MULTIPLIER * (index + 1));
      case CAZAC ->
          Fit.cyclic(
              Fit.TRUNCATE.zadoffChu(Psc.LENGTH, index % (PRIME - 1) + 1),
              index / (PRIME - 1) * SHIFT_CHIPS,
              Psc.LENGTH);
      case GOLAY ->
          new GolayPair(
                  DELAY_ORDERS
                      .get(index % 8)
                      .chars()
                      .mapToObj(digit -> 1 << (digit - '0'))
                      .toList(),
                  index / 8)
              .samples(true);
    };
  }

  /** A symbol's phase in cycles. QPSK lies on the diagonals. */
  public double phaseCycles(int symbol) {
    return (symbol + (order == 4 ? 0.5 : 0)) / order;
  }

  /**
   * The former name of a symbol's phase.
   *
   * @deprecated Use {@link #phaseCycles}.
   */
  @Deprecated
  public double turns(int symbol) {
    return phaseCycles(symbol);
  }
}
