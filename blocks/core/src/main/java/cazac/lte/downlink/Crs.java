package cazac.lte.downlink;

import cazac.lte.CyclicPrefix;
import cazac.sequence.GoldSequence;

/**
 * A cell's reference signals over one frame (TS 36.211 6.10.1). Symbols count from the start of a
 * frame, and may lie outside it.
 */
public final class Crs {
  public static final int SPACING = 6;

  // The standard's N_RB^max,DL.
  private static final int MAX_PRBS = 110;

  private static final float AMPLITUDE = (float) Math.sqrt(0.5);

  private final int pci;
  private final int perSlot;
  private final float[][] values;

  /** Covers the central {@code prbs} resource blocks, whose values no bandwidth changes. */
  public Crs(int pci, CyclicPrefix cp, int prbs) {
    this.pci = pci;
    perSlot = cp.symbolsPerSlot();
    values = new float[20 * perSlot][];
    for (int symbol = 0; symbol < values.length; symbol++) {
      if (offset(0, symbol) >= 0 || offset(2, symbol) >= 0) {
        int time = 7 * (symbol / perSlot + 1) + symbol % perSlot + 1;
        int normal = cp == CyclicPrefix.NORMAL ? 1 : 0;
        GoldSequence bits = new GoldSequence(1024 * time * (2 * pci + 1) + 2 * pci + normal);
        bits.skip(2 * (MAX_PRBS - prbs));
        values[symbol] = new float[4 * prbs];
        for (int n = 0; n < 4 * prbs; n++) {
          values[symbol][n] = AMPLITUDE * (1 - 2 * bits.next());
        }
      }
    }
  }

  /** The lowest subcarrier of a port's signal in a symbol, or -1 if it has none there. */
  public int offset(int port, int symbol) {
    int inSlot = Math.floorMod(symbol, perSlot);
    int half;
    if (port < 2 && (inSlot == 0 || inSlot == perSlot - 3)) {
      half = port + (inSlot == 0 ? 0 : 1);
    } else if (port >= 2 && inSlot == 1) {
      half = port + Math.floorDiv(symbol, perSlot);
    } else {
      return -1;
    }
    return (3 * (half & 1) + pci) % SPACING;
  }

  /** One value for every sixth subcarrier. Callers must not change them. */
  public float[] values(int symbol) {
    return values[Math.floorMod(symbol, values.length)];
  }
}
