package cazac.nr.pucch;

import cazac.control.internal.BlockDecoder;
import cazac.control.internal.BlockFormat;
import cazac.control.internal.Grid;
import cazac.dsp.Iq;
import cazac.nr.uplink.internal.SlotLayout;
import cazac.ofdm.internal.SubcarrierReader;
import java.util.Arrays;

/**
 * Demodulates the block of one slot, and takes out its base sequences and the phase term. Not
 * thread-safe.
 */
final class PucchReader {
  // What leaks from anywhere in the stream, against what leaks from the next block. That puts the
  // limit 70 dB down, where the aliases of the demodulator lie.
  private static final double STREAM_LEAK = 1e-3;

  private final NrPucch pucch;
  private final BlockFormat format;
  private final SlotLayout layout;
  private final SubcarrierReader reader;
  private final float[][] bases;
  private final float[] values = new float[2 * Grid.SHIFTS];

  PucchReader(NrPucch pucch, PucchSequences sequences, SlotLayout layout, SubcarrierReader reader) {
    this.pucch = pucch;
    this.layout = layout;
    this.reader = reader;
    format = sequences.format();
    bases = new float[pucch.slotsPerFrame()][];
    Arrays.setAll(bases, slot -> Grid.of(pucch.symbols(), symbol -> sent(sequences, slot, symbol)));
  }

  /**
   * Fills a {@link Grid} for each antenna, and returns the energy around the block.
   *
   * @param start the history's index at the start of the subframe
   */
  double read(long start, int cycle, int slot, float[][] grids) {
    double beside = 0;
    for (int antenna = 0; antenna < grids.length; antenna++) {
      for (int symbol = 0; symbol < format.symbols(); symbol++) {
        long bodyStart = start + layout.bodyStart(pucch.inSubframe(slot, symbol));
        int first = pucch.subcarrier(symbol);
        int hop = format.hopOf(symbol);
        if (symbol == format.start(hop)) {
          reader.transform(antenna, bodyStart);
          reader.pick(first, Grid.SHIFTS, 1, values);
          beside += format.length(hop) * energyAround(first);
        } else {
          reader.read(antenna, bodyStart, first, Grid.SHIFTS, 1, values);
        }
        Grid.put(values, symbol, grids[antenna]);
      }
      Iq.multiplyConjugate(
          grids[antenna], bases[pucch.slotInFrame(cycle, slot)], grids[antenna], Grid.SIZE);
    }
    return beside;
  }

  private double energyAround(int first) {
    return energyWithin(first, 1)
        + BlockDecoder.FAR_LEAK * energyWithin(first, BlockDecoder.FAR_PRBS)
        + STREAM_LEAK * reader.energy(-layout.size() / 2, layout.size());
  }

  private double energyWithin(int first, int prbs) {
    return reader.energy(first - prbs * Grid.SHIFTS, (2 * prbs + 1) * Grid.SHIFTS);
  }

  private float[] sent(PucchSequences sequences, int slot, int symbol) {
    float[] base = sequences.base(slot, symbol).clone();
    int inSubframe = pucch.inSubframe(slot % pucch.carrier().slots(), symbol);
    Iq.rotate(base, Grid.SHIFTS, layout.phaseCycles(inSubframe, pucch.centreHz().orElse(0)), 0);
    return base;
  }
}
