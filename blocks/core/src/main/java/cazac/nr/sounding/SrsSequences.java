package cazac.nr.sounding;

import cazac.dsp.Iq;
import cazac.nr.uplink.NrCarrier;
import cazac.sequence.Sequences;
import cazac.sequence.internal.BaseSequenceHopping;
import java.util.HashMap;
import java.util.Map;

/** The sequence of each symbol of a frame (TS 38.211 6.4.1.4.2). Not thread-safe. */
final class SrsSequences {
  private record Base(int length, int group, int number) {}

  private final SrsResource resource;
  private final BaseSequenceHopping hopping;
  private final int subframeSymbols;
  private final int[] groups;
  private final Map<Integer, int[]> numbers = new HashMap<>();
  private final Map<Base, float[]> bases = new HashMap<>();

  SrsSequences(SrsResource resource) {
    this.resource = resource;
    SrsResource.Sequence sequence = resource.sequence();
    hopping =
        BaseSequenceHopping.ofWholeId(
            sequence.id(), sequence.groupHopping(), sequence.sequenceHopping());
    subframeSymbols = NrCarrier.SLOT_SYMBOLS * resource.carrier().slots();
    groups = hopping.groups(10 * subframeSymbols);
  }

  /** Where in its frame a symbol of a subframe of the cycle lies. */
  int place(int cycle, int symbol) {
    return cycle % 10 * subframeSymbols + symbol;
  }

  /** The base sequence at such a place, which the caller must not change. */
  float[] base(int length, int place) {
    int number = numbers.computeIfAbsent(length, n -> hopping.numbers(groups.length, n))[place];
    return bases.computeIfAbsent(
        new Base(length, groups[place], number),
        base -> Sequences.nrBase(base.length(), base.group(), base.number()));
  }

  /** Writes what a user sends in a symbol of a subframe, rotated by a phase in cycles. */
  void write(int cycle, int symbol, int shift, double cycles, float[] out) {
    System.arraycopy(base(resource.length(), place(cycle, symbol)), 0, out, 0, out.length);
    Iq.rotate(out, resource.length(), cycles, (double) shift / resource.comb().shifts());
  }
}
